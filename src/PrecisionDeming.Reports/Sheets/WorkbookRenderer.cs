using System.Drawing;
using PrecisionDeming.Reports.Composition;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PrecisionDeming.Reports.Sheets;

/// <summary>Writes a workbook: the report on the first sheet, then each flat table. Numbers keep their full precision.</summary>
internal sealed class WorkbookRenderer(Spreadsheet book, int rowsPerSheet)
{
    public const int ExcelRows = 1_048_576;

    /// <summary>A sentence runs on over its empty neighbours, so a long one is split into rows that fit a screen.</summary>
    private const int LineLength = 140;

    private readonly StyleId _title = book.AddStyle(new() { Font = { Bold = true, Size = 14 } });
    private readonly StyleId _bold = book.AddStyle(new() { Font = { Bold = true } });
    private readonly StyleId _textHeading = book.AddStyle(Heading(HorizontalAlignment.Left));
    private readonly StyleId _numberHeading = book.AddStyle(Heading(HorizontalAlignment.Right));
    private readonly Dictionary<string, StyleId> _formats = [];

    public static void Write(Report report, IReadOnlyList<FlatTable> tables, Stream stream, int rowsPerSheet = ExcelRows) =>
        Task.Run(async () =>
        {
            await using var book = await Spreadsheet.CreateNewAsync(
                stream, new() { DocumentProperties = null, PreserveStringWhitespace = true });
            var renderer = new WorkbookRenderer(book, rowsPerSheet);
            await renderer.WriteAsync(report);
            foreach (var table in tables)
            {
                await renderer.WriteAsync(table);
            }

            await book.FinishAsync();
        }).GetAwaiter().GetResult();

    private static Style Heading(HorizontalAlignment alignment) => new()
    {
        Font = { Bold = true },
        Fill = { Color = Color.FromArgb(0xE4, 0xEA, 0xF1) },
        Alignment = { Horizontal = alignment, WrapText = true },
    };

    private static async Task WriteAsync(SheetWriter sheet, string text)
    {
        foreach (string line in PlainText.Wrap(text, LineLength, line => line.Length))
        {
            await sheet.AddAsync(SheetWriter.Text(line));
        }
    }

    private async Task WriteAsync(Report report)
    {
        var options = new WorksheetOptions { DefaultColumnWidth = 16, ShowGridlines = false };
        options.Column(1).Width = 36;
        var sheet = new SheetWriter(book, "Report", options, rowsPerSheet);
        await sheet.StartAsync();
        await sheet.AddAsync(SheetWriter.Text(report.Title, _title));
        foreach (var section in report.Sections)
        {
            if (section.Heading is { } heading)
            {
                await sheet.AddAsync(SheetWriter.Text(heading, section.IsChapter ? _title : _bold));
            }

            foreach (var block in section.Blocks)
            {
                await WriteAsync(sheet, block);
                await sheet.AddAsync();
            }
        }
    }

    private async Task WriteAsync(FlatTable flat)
    {
        var options = new WorksheetOptions { DefaultColumnWidth = 19, FrozenRows = 1 };
        var sheet = new SheetWriter(book, flat.Name, options, rowsPerSheet) { Headings = HeadingsOf(flat.Table) };
        await sheet.StartAsync();
        await WriteRowsAsync(sheet, flat.Table);
    }

    private async Task WriteAsync(SheetWriter sheet, Block block)
    {
        switch (block)
        {
            case Paragraph paragraph:
                await WriteAsync(sheet, paragraph.Text);
                break;
            case Banner banner:
                await sheet.AddAsync(SheetWriter.Text(banner.Headline, _bold));
                await WriteAsync(sheet, banner.Detail);
                break;
            case Bullets bullets:
                foreach (var item in bullets.Items)
                {
                    await WriteAsync(sheet, item.Text);
                }

                break;
            case Facts facts:
                foreach (var fact in facts.Items)
                {
                    await sheet.AddAsync(SheetWriter.Text(fact.Label, _bold), SheetWriter.Text(fact.Value));
                }

                break;
            case Signatures signatures:
                foreach (string role in signatures.Roles)
                {
                    await sheet.AddAsync();
                    await sheet.AddAsync(
                        SheetWriter.Text(role, _bold), SheetWriter.Text($"{new string('_', 40)}  Date {new string('_', 16)}"));
                }

                break;
            case ReportTable table:
                if (table.Caption is { } caption)
                {
                    await sheet.AddAsync(SheetWriter.Text(caption, _bold));
                }

                await sheet.AddAsync(HeadingsOf(table));
                await WriteRowsAsync(sheet, table);
                break;
        }
    }

    private async Task WriteRowsAsync(SheetWriter sheet, ReportTable table)
    {
        List<StyledCell> cells = [];
        foreach (var row in table.Rows)
        {
            cells.Clear();
            for (int i = 0; i < row.Length; i++)
            {
                var format = FormatOf(row[i]);
                cells.Add(row[i].Number is { } number ? SheetWriter.Number(number, format) : SheetWriter.Text(row[i].Text));
                if (table.Columns[i].Kind == ColumnKind.Estimate)
                {
                    cells.Add(SheetWriter.Number(row[i].Estimate?.Lower, format));
                    cells.Add(SheetWriter.Number(row[i].Estimate?.Upper, format));
                }
            }

            await sheet.AddAsync([.. cells]);
        }
    }

    private StyledCell[] HeadingsOf(ReportTable table) =>
    [
        .. table.Columns.SelectMany(column =>
            (column.Kind == ColumnKind.Estimate ? new[] { column.Heading, "Lower limit", "Upper limit" } : [column.Heading])
                .Select(heading => SheetWriter.Text(heading, column.Kind == ColumnKind.Text ? _textHeading : _numberHeading))),
    ];

    // The cell shows the decimals that the other formats show, and holds them all.
    private StyleId? FormatOf(ReportCell cell)
    {
        if (cell.Number is null || cell.Text.Length == 0)
        {
            return null;
        }

        int point = cell.Text.IndexOf('.');
        string format = cell.Text.AsSpan().ContainsAny('e', '<') ? "0.000E+00"
            : point < 0 ? "0"
            : "0." + new string('0', cell.Text.Length - point - 1);

        // A remark in brackets, unlike an estimate's limits, has no column of its own.
        format += cell is { Estimate: null, Limits: { } remark } ? $"\" {remark}\"" : "";
        if (!_formats.TryGetValue(format, out var style))
        {
            _formats[format] = style = book.AddStyle(new() { Format = NumberFormat.Custom(format) });
        }

        return style;
    }
}
