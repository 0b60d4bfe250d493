namespace PrecisionDeming.Input;

/// <summary>The rows of a grid that head its data.</summary>
/// <param name="Main">The header; null when there is none.</param>
/// <param name="Upper">The upper row of a two-row header, whose names span several columns.</param>
/// <param name="Units">The units row.</param>
/// <param name="FirstData">The first row of data.</param>
/// <param name="IsGuess">The header holds only numbers, and could be a sample.</param>
internal sealed record HeaderRows(int? Main, int? Upper, int? Units, int FirstData, bool IsGuess = false);

/// <summary>Finds the commonest pattern of numbers in a row, then the row that best names the columns above its first rows.</summary>
internal sealed class HeaderFinder
{
    private const int SampleRows = 300;

    private readonly Grid grid;
    private readonly int[] typicalRows;
    private readonly int[] numeric;
    private readonly int[] filled;

    private HeaderFinder(Grid grid)
    {
        this.grid = grid;
        var patterns = new Dictionary<string, List<int>>();
        List<int> best = [];
        int bestWeight = 0;
        for (int row = 0; row < Math.Min(grid.RowCount, SampleRows); row++)
        {
            int[] columns = NumericColumns(row);
            string key = string.Join(' ', columns);
            var rows = patterns.TryGetValue(key, out var known) ? known : patterns[key] = [];
            rows.Add(row);
            if (rows.Count * Math.Min(columns.Length, 3) is var weight && weight > bestWeight)
            {
                (best, bestWeight) = (rows, weight);
            }
        }

        typicalRows = [.. best];
        numeric = best.Count == 0 ? [] : NumericColumns(best[0]);
        filled = best.Count == 0 ? [] : Filled(best[best.Count / 2]);
    }

    public static HeaderRows Find(Grid grid) => new HeaderFinder(grid).Find();

    private HeaderRows Find()
    {
        if (typicalRows.Length == 0)
        {
            int widest = Enumerable.Range(0, Math.Min(grid.RowCount, SampleRows)).MaxBy(row => Filled(row).Length);
            return new(widest, null, null, widest + 1);
        }

        // Lines such as "Lots, 123, 456" above the header look like data, so the search goes a little past the first such row.
        int first = typicalRows[0], best = -1, highest = 0;
        for (int row = 0; row <= typicalRows[Math.Min(3, typicalRows.Length / 2)]; row++)
        {
            int score = Score(row);
            if (score > highest || (score > 0 && score == highest && (row < first || best < row - 1) && Text(row) != Text(best)))
            {
                (best, highest) = (row, score);
            }
        }

        if (best >= 0)
        {
            return Around(best);
        }

        if (NamesLots(first))
        {
            return Around(first) with { IsGuess = true };
        }

        while (first > 0 && Filled(first - 1).Length > 1 && numeric.Any(column => IsResultOrMissing(first - 1, column)))
        {
            first--;
        }

        return new(null, null, first > 0 && IsUnits(first - 1) ? first - 1 : null, first);
    }

    private HeaderRows Around(int main)
    {
        int? upper = null;
        if (IsLowerLine(main + 1, main))
        {
            upper = main++;
        }
        else if (IsUpperLine(main - 1, main))
        {
            upper = main - 1;
        }

        bool units = main + 1 < grid.RowCount && IsUnits(main + 1);
        return new(main, upper, units ? main + 1 : null, main + (units ? 2 : 1));
    }

    private int Score(int row)
    {
        int[] cells = Filled(row);
        int words = cells.Count(column => IsHeaderWord(row, column));
        bool headsResults = numeric.Any(column => IsLabel(row, column));
        bool holdsResults = numeric.Any(column => Vocabulary.IsResultLike(grid.Cell(row, column)));
        if (cells.Length < Math.Min(2, filled.Length) || 2 * cells.Length < filled.Length || IsUnits(row)
            || (words == 0 && (holdsResults || !headsResults || HasSampleId(row))))
        {
            return 0;
        }

        return (2 * filled.Count(column => IsLabel(row, column))) + filled.Intersect(cells).Count() + Math.Min(words, 1);
    }

    // A word that fills its column, such as "Patient" in a column of sample types, is data.
    private bool IsHeaderWord(int row, int column)
    {
        string text = grid.Cell(row, column).ToString();
        return Vocabulary.IsHeaderWord(text) && (text.Length > 1 || numeric.Contains(column))
            && !text.AsSpan().ContainsAnyInRange('0', '9')
            && 4 * typicalRows.Count(other => other != row && grid.Cell(other, column).SequenceEqual(text)) < typicalRows.Length;
    }

    private bool HasSampleId(int row) => filled.Except(numeric).Take(1).Any(column =>
        grid.Cell(row, column) is [_, ..] cell && cell.ContainsAnyInRange('0', '9')
        && cell.TrimEnd("0123456789").SequenceEqual(grid.Cell(typicalRows[^1], column).TrimEnd("0123456789")));

    // Whole numbers that no sample comes near are lot numbers or years.
    private bool NamesLots(int row) => typicalRows.Length > 3 && numeric.All(column =>
    {
        var reading = NumberText.Parse(grid.Cell(row, column));
        double largest = typicalRows.Skip(1).Max(other => Math.Abs(NumberText.Parse(grid.Cell(other, column)).Under(DecimalMark.Point)));
        bool decimals = typicalRows.Count(other => NumberText.Parse(grid.Cell(other, column)).IsWhole) < typicalRows.Length / 2;
        bool year = reading.Value is >= 1990 and <= 2100;
        return reading.IsWhole && !HasSampleId(row)
            && ((reading.Value >= 1000 && reading.Value > (decimals ? 3 : 20) * largest) || (year && decimals));
    });

    private bool IsUnits(int row)
    {
        string[] cells = [.. numeric.Select(column => grid.Cell(row, column).ToString()).Where(cell => cell.Length > 0)];
        bool labelled = Filled(row) is [var first, ..] && Vocabulary.Key(grid.Cell(row, first)) is "unit" or "units" or "einheit";
        return cells.Length > 0 && !cells.Any(cell => NumberText.Parse(cell).IsNumber) && !HasSampleId(row)
            && (labelled || cells.All(cell => cell is "-" or ['(', .., ')'] or ['[', .., ']'] || Suffixes.AsUnit(cell) is not null))
            && cells.Any(cell => cell != "-");
    }

    // Under the header: "Rep 1, Rep 2" or "1, 2" in a row that has no sample id.
    private bool IsLowerLine(int row, int header)
    {
        if (row >= grid.RowCount || IsUnits(row) || !grid.Cell(row, filled[0]).IsEmpty || Filled(row).Length < 2)
        {
            return false;
        }

        return Filled(row).All(column => IsLabel(row, column))
            || (numeric.Any(column => grid.Cell(header, column).IsEmpty)
                && Filled(row).All(column => grid.Cell(row, column) is [>= '1' and <= '9']));
    }

    // Over the header: names that tell its repeated ones apart, or that stand only over the results.
    private bool IsUpperLine(int row, int header)
    {
        if (row < 0 || grid.Number(header) - grid.Number(row) > 1 || Filled(row) is not [_, _, ..] cells)
        {
            return false;
        }

        string[] names = [.. Filled(header).Select(column => grid.Cell(header, column).ToString())];
        return names.Distinct().Count() < names.Length || (cells[0] > filled[0] && cells.All(numeric.Contains));
    }

    private bool IsLabel(int row, int column) =>
        grid.Cell(row, column) is [var first, ..] cell && !Vocabulary.IsResultLike(cell)
        && (!Vocabulary.IsMissing(cell) || cell is "Na" or "#")
        && (!char.IsAsciiDigit(first) || Vocabulary.Key(cell).Count(char.IsLetter) > 1 || Vocabulary.IsDate(cell));

    private bool IsResultOrMissing(int row, int column) => !grid.Cell(row, column).IsEmpty && !IsLabel(row, column);

    private string Text(int row) => TableBuilder.RowText(grid, row);

    private int[] Filled(int row) => [.. Enumerable.Range(0, grid.Width(row)).Where(column => !grid.Cell(row, column).IsEmpty)];

    private int[] NumericColumns(int row) =>
        [.. Enumerable.Range(0, grid.Width(row)).Where(column => NumberText.Parse(grid.Cell(row, column)).IsNumber)];
}
