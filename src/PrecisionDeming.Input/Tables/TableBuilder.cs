namespace PrecisionDeming.Input;

/// <summary>What a table is built from.</summary>
internal sealed record TableCells(Grid Grid, TableSource Source, Remarks Remarks, IReadOnlyList<MergedCells> Merged)
{
    public Table Build() => TableBuilder.Build(Grid, Source, Remarks.Copy(), Merged);
}

/// <summary>Names the columns of a grid, and says what was made of the rows above the data.</summary>
internal static class TableBuilder
{
    public static Table Build(Grid grid, TableSource source, Remarks remarks, IReadOnlyList<MergedCells> merged)
    {
        var header = HeaderFinder.Find(grid);
        var alignment = RowAlignment.Of(grid, header, source);
        Describe(grid, header, remarks);
        if (alignment.HeaderShift > 0)
        {
            remarks.Doubt(
                "row-names", "The header is one cell shorter than the rows, so the first column was taken as row names.");
        }

        var columns = NameColumns(grid, header, alignment, source);
        var blocks = Blocks.Find(grid, header, columns, remarks);
        return new(grid, header.FirstData, source)
        {
            Columns = columns,
            Blocks = blocks,
            HeaderRow = header.Main is { } main ? grid.Number(main) : null,
            MisalignedRows = blocks is null
                ? alignment.Misaligned
                : [.. alignment.Misaligned.Select(row => Array.BinarySearch(blocks.Rows, header.FirstData + row))
                    .Where(row => row >= 0)],
            Merged = merged,
            Remarks = remarks,
        };
    }

    public static string RowText(Grid grid, int row) => Wording.Cut(string.Join(
        " | ", Enumerable.Range(0, grid.Width(row)).Select(column => grid.Shown(row, column)).Where(cell => cell != "")));

    private static List<Column> NameColumns(Grid grid, HeaderRows header, RowAlignment alignment, TableSource source)
    {
        var used = new List<bool>();
        for (int row = header.Upper ?? header.Main ?? header.FirstData; row < grid.RowCount; row++)
        {
            int width = alignment.Misaligned.Contains(row - header.FirstData) ? 0 : grid.Width(row);
            for (int index = 0; index < width; index++)
            {
                if (index == used.Count)
                {
                    used.Add(false);
                }

                used[index] = used[index] || !grid.Cell(row, index).IsEmpty;
            }
        }

        var columns = new List<Column>();
        string upper = "";
        for (int index = 0; index < used.Count; index++)
        {
            int cell = index - alignment.HeaderShift;
            string lower = Text(header.Main, cell), above = Text(header.Upper, cell);
            upper = above != "" || lower == "" ? above : upper;
            string both = $"{upper} {lower}".Trim(), name = upper == lower ? lower : both;
            var (bare, unit) = Suffixes.SplitHeader(name);
            unit = Text(header.Units, cell).Trim('(', ')', '[', ']', '-') is [_, ..] stated ? stated : unit;
            unit ??= source.Units?.GetValueOrDefault(index);
            if (used[index])
            {
                string[] aliases = [bare, upper, lower, both, Unquoted(bare), Unquoted(name)];
                aliases = [.. aliases.Where(alias => alias != "").Distinct()];
                columns.Add(new(index, name == "" ? $"Column {index + 1}" : name, unit, aliases));
            }
        }

        return columns;

        // Blood gas analysers write "pO2" (mmHg).
        static string Unquoted(string name) => name.Replace("\"", "", StringComparison.Ordinal);

        string Text(int? row, int cell) =>
            row is null || cell < 0 ? "" : Vocabulary.OneLine(grid.Cell(row.Value, cell).ToString());
    }

    private static void Describe(Grid grid, HeaderRows header, Remarks remarks)
    {
        int titles = header.Upper ?? header.Main ?? header.Units ?? header.FirstData;
        if (titles > 0)
        {
            string rows = titles == 1 ? $"Row {grid.Number(0)} was" : $"Rows {grid.Number(0)} to {grid.Number(titles - 1)} were";
            remarks.Note($"{rows} taken as a title or notes: {Wording.List(Enumerable.Range(0, titles).Take(3).Select(Text))}.");
        }

        if (header.Main is not { } main)
        {
            remarks.Note("No header was found, so the columns go by number.");
        }
        else if (header.IsGuess)
        {
            remarks.Doubt("numeric-header", $"Row {grid.Number(main)} ({Text(main)}) was taken as the header, as its numbers are "
                + "unlike the results. If it is a sample, put a header above it.");
        }
        else if (header.Upper is { } upper)
        {
            remarks.Note($"Rows {grid.Number(upper)} and {grid.Number(main)} together are the header.");
        }
        else if (grid.Number(main) > 1)
        {
            remarks.Note($"Row {grid.Number(main)} is the header.");
        }

        if (header.Units is { } units)
        {
            remarks.Note($"Row {grid.Number(units)} gives the units.");
        }

        string Text(int row) => RowText(grid, row);
    }
}
