using System.Globalization;
using System.Text;

namespace PrecisionDeming.Reports.Text;

/// <summary>Lays a report out as plain text, with no colour or cursor codes, so that it can be piped and pasted.</summary>
internal sealed class TextRenderer(TextWriter writer, int width)
{
    private const int Gap = 2;

    private readonly int _width = Math.Max(40, width);

    public void Write(Report report)
    {
        Wrapped("", report.Title);
        for (int i = 0; i < report.Sections.Count; i++)
        {
            var section = report.Sections[i];
            if (i > 0 || section.Heading is not null || section.Blocks[0] is Banner)
            {
                writer.WriteLine();
            }

            if (section.Heading is { } heading)
            {
                Wrapped(section.IsChapter ? "== " : "", heading);
            }

            Write(section.Blocks);
        }
    }

    private void Write(IReadOnlyList<Block> blocks)
    {
        for (int i = 0; i < blocks.Count; i++)
        {
            if (i > 0 && blocks[i] is not Paragraph { Tone: Tone.Note } && (StandsApart(blocks[i]) || StandsApart(blocks[i - 1])))
            {
                writer.WriteLine();
            }

            switch (blocks[i])
            {
                case Paragraph paragraph:
                    Wrapped("", paragraph.Text);
                    break;
                case Banner banner:
                    Wrapped("", $"{banner.Headline}. {banner.Detail}");
                    break;
                case Bullets bullets:
                    Write(bullets);
                    break;
                case Facts facts:
                    Write(facts);
                    break;
                case ReportTable table:
                    Write(table);
                    break;
            }
        }
    }

    private static bool StandsApart(Block block) => block is ReportTable or Banner or Facts or Paragraph { Tone: Tone.Note };

    private void Write(Bullets bullets)
    {
        foreach (var item in bullets.Items)
        {
            Wrapped(item.Tone is Tone.Caution or Tone.Bad ? "! " : "- ", item.Text);
        }
    }

    private void Write(Facts facts)
    {
        int labelWidth = 0;
        foreach (var fact in facts.Items)
        {
            labelWidth = Math.Max(labelWidth, fact.Label.Length);
        }

        foreach (var fact in facts.Items)
        {
            Wrapped(PlainText.Visible(fact.Label).PadRight(labelWidth + Gap), fact.Value);
        }
    }

    private void Write(ReportTable table)
    {
        if (table.Caption is { } caption)
        {
            Wrapped("", caption);
        }

        var layout = new TableLayout(table, _width - Gap * (table.Columns.Count - 1), PlainText.Visible, Columns);
        WriteRow(table, layout, layout.HeadingLines);
        foreach (var row in table.Rows)
        {
            WriteRow(table, layout, column => layout.Lines(row[column], column));
        }
    }

    private void WriteRow(ReportTable table, TableLayout layout, Func<int, List<string>> linesOf)
    {
        var cells = new List<string>[table.Columns.Count];
        int height = 1;
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = linesOf(i);
            height = Math.Max(height, cells[i].Count);
        }

        for (int line = 0; line < height; line++)
        {
            var text = new StringBuilder();
            for (int i = 0; i < cells.Length; i++)
            {
                string part = line < cells[i].Count ? cells[i][line] : "";
                int padding = Math.Max(0, (int)(layout.Widths[i] - Columns(part)));
                int before = table.Columns[i].Kind == ColumnKind.Text ? 0 : padding;
                text.Append(' ', before).Append(part).Append(' ', padding - before + Gap);
            }

            writer.WriteLine(text.ToString().TrimEnd());
        }
    }

    private void Wrapped(string prefix, string text)
    {
        foreach (string line in PlainText.Wrap(PlainText.Visible(text), Math.Max(20, _width - prefix.Length), Columns))
        {
            writer.WriteLine(prefix + line);
            prefix = new string(' ', prefix.Length);
        }
    }

    // East Asian letters and emoji take two columns, and combining marks none.
    private static double Columns(string text)
    {
        int columns = 0;
        foreach (char c in text)
        {
            columns += c switch
            {
                < '\u0300' => 1,
                (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3') => 2,
                (>= '\uF900' and <= '\uFAFF') or (>= '\uFF01' and <= '\uFF60') => 2,
                _ => char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0 : 1,
            };
        }

        return columns;
    }
}
