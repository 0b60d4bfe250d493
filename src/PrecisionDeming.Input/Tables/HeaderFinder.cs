namespace PrecisionDeming.Input;

/// <summary>The rows of a grid that head its data.</summary>
/// <param name="Main">The header; null when there is none.</param>
/// <param name="Upper">The upper row of a two-row header, whose names span several columns.</param>
/// <param name="Units">The units row.</param>
/// <param name="FirstData">The first row of data.</param>
/// <param name="IsGuess">The header holds only numbers, and could be a sample.</param>
internal sealed record HeaderRows(int? Main, int? Upper, int? Units, int FirstData, bool IsGuess = false);

/// <summary>
/// Finds the commonest pattern of numbers in a row, then the row that best names the columns above its first rows.
/// </summary>
internal sealed class HeaderFinder
{
    private const int SampleRows = 300;

    // For a file with a wide block of statistics beside a few rows: beyond this, more numbers make a row no more typical.
    private const int TellingNumbers = 3;

    private readonly Grid _grid;
    private readonly int[] _typicalRows;
    private readonly int[] _numeric;
    private readonly int[] _filled;

    private HeaderFinder(Grid grid)
    {
        _grid = grid;
        var patterns = new Dictionary<string, List<int>>();
        List<int> best = [];
        int bestWeight = 0;
        for (int row = 0; row < Math.Min(grid.RowCount, SampleRows); row++)
        {
            int[] columns = NumericColumns(row);
            string key = string.Join(' ', columns);
            var rows = patterns.TryGetValue(key, out var known) ? known : patterns[key] = [];
            rows.Add(row);
            if (rows.Count * Math.Min(columns.Length, TellingNumbers) is var weight && weight > bestWeight)
            {
                (best, bestWeight) = (rows, weight);
            }
        }

        _typicalRows = [.. best];
        _numeric = best.Count == 0 ? [] : NumericColumns(best[0]);
        _filled = best.Count == 0 ? [] : Filled(best[best.Count / 2]);
    }

    public static HeaderRows Find(Grid grid) => new HeaderFinder(grid).Find();

    private HeaderRows Find()
    {
        if (_typicalRows.Length == 0)
        {
            int widest = Enumerable.Range(0, Math.Min(_grid.RowCount, SampleRows)).MaxBy(row => Filled(row).Length);
            return new(widest, null, null, widest + 1);
        }

        // Lines such as "Lots, 123, 456" above the header look like data, so the search goes a little past the first such row.
        int first = _typicalRows[0], best = -1, highest = 0;
        for (int row = 0; row <= _typicalRows[Math.Min(3, _typicalRows.Length / 2)]; row++)
        {
            int score = Score(row);
            if (score > highest || (score > 0 && score == highest && row <= first && Text(row) != Text(best)))
            {
                (best, highest) = (row, score);
            }
        }

        if (best >= 0)
        {
            return Around(best);
        }

        for (int row = Math.Max(0, first - 1); row <= first; row++)
        {
            if (NamesLots(row))
            {
                return Around(row) with { IsGuess = true };
            }
        }

        first = Enumerable.Range(0, first + 1)
            .First(row => _numeric.Any(column => IsResultOrMissing(row, column)) || HasSampleId(row));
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

        bool units = main + 1 < _grid.RowCount && IsUnits(main + 1);
        return new(main, upper, units ? main + 1 : null, main + (units ? 2 : 1));
    }

    private int Score(int row)
    {
        int[] cells = Filled(row);
        bool hasHeaderWord = cells.Any(column => IsHeaderWord(row, column));
        if (IsTooShort(cells) || IsUnits(row) || (!hasHeaderWord && MayBeSample(row)))
        {
            return 0;
        }

        // For any file: a name over a column of the data counts twice, and any cell over one counts once.
        int names = 2 * _filled.Count(column => IsLabel(row, column)), covered = _filled.Intersect(cells).Count();

        // For an export with lines such as "Site, North, Lab" on top: a word such as "Sample" breaks the tie.
        int tieBreak = hasHeaderWord ? 1 : 0;

        // For a lot comparison: "Sample, 4711, 4712" outranks a title line of words, as if its numbers were names.
        int lotNames = covered == _filled.Length && HeadsIds(row) ? 2 * _numeric.Length : 0;
        return names + covered + tieBreak + lotNames;
    }

    // For a report with a title or notes on top, which fill fewer than half of the columns.
    private bool IsTooShort(int[] cells) => cells.Length < Math.Min(2, _filled.Length) || 2 * cells.Length < _filled.Length;

    // For a file without a header, whose first sample may have QNS or <5 in place of numbers.
    private bool MayBeSample(int row) => _numeric.Any(column => Vocabulary.IsResultLike(_grid.Cell(row, column)))
        || !_numeric.Any(column => IsLabel(row, column)) || HasSampleId(row);

    private bool HeadsIds(int row) =>
        row <= _typicalRows[0] && IsHeaderWord(row, _filled[0]) && HeaderWords.IsId(_grid.Cell(row, _filled[0]).ToString());

    // A word that fills its column, such as "Patient" in a column of sample types, is data.
    private bool IsHeaderWord(int row, int column)
    {
        string text = _grid.Cell(row, column).ToString();
        return HeaderWords.IsKnown(text) && (text.Length > 1 || _numeric.Contains(column))
            && !text.AsSpan().ContainsAnyInRange('0', '9')
            && 4 * _typicalRows.Count(other => other != row && _grid.Cell(other, column).SequenceEqual(text))
                < _typicalRows.Length;
    }

    private bool HasSampleId(int row) => _filled.Except(_numeric).Take(1).Any(column =>
        _grid.Cell(row, column) is [_, ..] cell && cell.ContainsAnyInRange('0', '9')
        && cell.TrimEnd("0123456789").SequenceEqual(_grid.Cell(_typicalRows[^1], column).TrimEnd("0123456789")));

    // Whole numbers are lot numbers or years when they stand beside a name, or are unlike every result.
    private bool NamesLots(int row)
    {
        int[] others = [.. _typicalRows.Where(other => other > row)];
        bool besideName = _numeric.Any(column => IsLabel(row, column));
        bool oddId = _filled.Except(_numeric).Take(1)
            .Any(column => !HasDigit(row, column) && others.All(other => HasDigit(other, column)));
        return others.Length > 2 && !HasSampleId(row) && !IsUnits(row) && _numeric.Any(column => Read(row, column).IsWhole)
            && _numeric.All(column => IsLabel(row, column) || (Read(row, column) is { IsWhole: true, Value: > 0 and var value }
                && (besideName || IsUnlikeResults(value, column))));

        bool IsUnlikeResults(double value, int column)
        {
            double largest = others.Max(other => Math.Abs(Read(other, column).Under(DecimalMark.Point)));
            return 2 * others.Count(other => Read(other, column).IsWhole) < others.Length
                ? oddId || value is >= 1990 and <= 2100 || value > Math.Max(1000, 3 * largest)
                : value > Math.Max(1000, 20 * largest) || (oddId && value > Math.Max(1000, largest));
        }
    }

    private ParsedNumber Read(int row, int column) => NumberText.Parse(_grid.Cell(row, column));

    private bool HasDigit(int row, int column) => _grid.Cell(row, column).ContainsAnyInRange('0', '9');

    private bool IsUnits(int row)
    {
        string[] cells = [.. _numeric.Select(column => _grid.Cell(row, column).ToString()).Where(cell => cell.Length > 0)];
        bool labelled = Filled(row) is [var first, ..] && HeaderWords.IsUnit(_grid.Cell(row, first));
        return cells.Length > 0 && !cells.Any(cell => NumberText.Parse(cell).IsNumber) && !HasSampleId(row)
            && (labelled
                || cells.All(cell => cell is "-" or ['(', .., ')'] or ['[', .., ']'] || Suffixes.AsUnit(cell) is not null))
            && (cells.Any(cell => cell != "-") || _grid.Cell(row, _filled[0]).IsEmpty);
    }

    // Under the header: "Rep 1, Rep 2" or "1, 2" in a row that has no sample id.
    private bool IsLowerLine(int row, int header)
    {
        if (row >= _grid.RowCount || IsUnits(row) || !_grid.Cell(row, _filled[0]).IsEmpty || Filled(row).Length < 2)
        {
            return false;
        }

        // Statistics may stand beside the table.
        return Filled(row).All(column => IsLabel(row, column))
            || (Filled(row).Intersect(_filled).ToArray() is [_, _, ..] over && over.All(column => IsLabel(row, column)))
            || (_numeric.Any(column => _grid.Cell(header, column).IsEmpty)
                && Filled(row).All(column => _grid.Cell(row, column) is [>= '1' and <= '9']));
    }

    // Over the header: names that tell its repeated ones apart, or that stand only over the results.
    private bool IsUpperLine(int row, int header)
    {
        if (row < 0 || _grid.Number(header) - _grid.Number(row) > 1 || Filled(row) is not [_, _, ..] cells)
        {
            return false;
        }

        string[] names = [.. Filled(header).Select(column => _grid.Cell(header, column).ToString())];
        return names.Distinct().Count() < names.Length || (cells[0] > _filled[0] && cells.All(_numeric.Contains));
    }

    private bool IsLabel(int row, int column) =>
        _grid.Cell(row, column) is [var first, ..] cell && !Vocabulary.IsResultLike(cell)
        && (!Vocabulary.IsNoNumber(cell) || cell is "Na" or "#")
        && (!char.IsAsciiDigit(first) || Vocabulary.Key(cell).Count(char.IsLetter) > 1 || Vocabulary.IsDate(cell));

    private bool IsResultOrMissing(int row, int column) =>
        Vocabulary.IsResultLike(_grid.Cell(row, column))
        || (Filled(row).Length > 1 && !_grid.Cell(row, column).IsEmpty && !IsLabel(row, column));

    private string Text(int row) => TableBuilder.RowText(_grid, row);

    private int[] Filled(int row) => _grid.Filled(row);

    private int[] NumericColumns(int row) =>
        [.. Enumerable.Range(0, _grid.Width(row)).Where(column => Read(row, column).IsNumber)];
}
