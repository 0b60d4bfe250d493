namespace PrecisionDeming.Studies.Settings;

/// <summary>Reads the cells of a settings table, where a comma may part two numbers as well as mark decimals.</summary>
internal sealed class SettingsNumbers
{
    private readonly Table _table;
    private readonly Column[] _ranges;
    private readonly DecimalEvidence _evidence = new();
    private readonly bool _commaIsDecimal;

    public SettingsNumbers(Table table, Column[] lists, Column[] singles, Column[] ranges)
    {
        (_table, _ranges) = (table, ranges);
        bool shown = table.Source.Delimiter?.Character == ';';
        foreach (var column in lists.Concat(singles))
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                string[] parts = Limits.LimitText.NamesSource(table.Text(row, column) ?? "") ? [] : Split(row, column);
                foreach (string part in parts)
                {
                    // "3,9" alone could be two levels; "0,5", "3,9; 7,0" and a lambda of "2,5" could not.
                    var parsed = parts.Length == 1 ? table.Read(row, column) : NumberText.Parse(part);
                    _evidence.Add(parsed);
                    shown |= parsed is { Mark: DecimalMark.Comma, IsAmbiguous: false }
                        && (parts.Length > 1 || singles.Contains(column) || part[0] == '0');
                }
            }
        }

        _commaIsDecimal = table.Source.Decimal is { } mark ? mark == DecimalMark.Comma : shown && _evidence.Points == 0;
    }

    public List<ParsedNumber> Read(int row, Column column)
    {
        if (_table.Read(row, column) is { IsNumber: true, Mark: null, IsFlagged: false } plain
            && !_table.Cell(row, column).Contains(' ') && !_table.Cell(row, column)
                .EndsWith("pct", StringComparison.OrdinalIgnoreCase))
        {
            return [plain];
        }

        return [.. Split(row, column).SelectMany(part => ReadPart(part, row, column))];
    }

    public double? Within(int row, Column column) => Read(row, column) switch
    {
        [] => null,
        [{ Value: > 1 and <= 100 } share] => share.Value,
        _ => throw Bad(row, column, "give one percentage up to 100, such as 95"),
    };

    public ValueRange? Range(int row, Column column) => Read(row, column) switch
    {
        [] => null,
        [var low, var high] when low.Value < high.Value => new(low.Value, high.Value),
        _ => throw Bad(row, column, "give two rising numbers, as in 10 to 100"),
    };

    public bool? YesOrNo(int row, Column column) => _table.Text(row, column)?.ToLowerInvariant() switch
    {
        null => null,
        "yes" or "y" or "true" or "1" => true,
        "no" or "n" or "false" or "0" => false,
        _ => throw Bad(row, column, "write yes or no"),
    };

    public InputException Bad(int row, Column column, string remedy) => new(
        $"In {_table.Source.Place}, row {_table.RowNumber(row)}, column {column.Quoted}: "
        + $"{Wording.Quote(_table.Cell(row, column))} cannot be used; {remedy}.");

    private string[] Split(int row, Column column) =>
        _table.Cell(row, column).ToString().Replace("±", "", StringComparison.Ordinal)
            .Replace("pct", "%", StringComparison.OrdinalIgnoreCase)
        .Split(_ranges.Contains(column)
            ? [":", " to ", ";"]
            : [";", "|", ", ", "\n", " or ", " and "], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private IEnumerable<ParsedNumber> ReadPart(string part, int row, Column column)
    {
        var parsed = NumberText.Parse(part);
        if (!parsed.IsNumber)
        {
            // Not one number, so spaces part several; so do commas, as in 5,12,30, where they cannot be decimal marks.
            string[] pieces =
                part.Split(part.Contains(' ') || _commaIsDecimal ? ' ' : ',', StringSplitOptions.RemoveEmptyEntries);
            return pieces.Length > 1
                ? pieces.SelectMany(piece => ReadPart(piece, row, column))
                : throw Bad(row, column, "write numbers with semicolons between them");
        }

        bool spaced = part.AsSpan().IndexOf(' ') is > 0 and int space && char.IsAsciiDigit(part[space + 1]);
        var mark = part.Contains(',') ? (_commaIsDecimal && parsed.Mark == DecimalMark.Comma ? parsed.Mark : null)
            : parsed.IsAmbiguous ? _evidence.Settle(DecimalMark.Point, _table.Source, () => _evidence)
            : DecimalMark.Point;
        return mark is { } settled && !spaced && !parsed.IsFlagged
            ? [parsed with { Value = parsed.Under(settled) }]
            : throw Bad(row, column, "it can be read in two ways, so put semicolons between numbers, use one decimal mark "
                + "throughout, and leave out thousands separators");
    }
}
