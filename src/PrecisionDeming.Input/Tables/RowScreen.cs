namespace PrecisionDeming.Input;

/// <summary>Finds the rows among the data that are not samples: summaries, repeats of the header, and rows out of line.</summary>
internal sealed class RowScreen
{
    private const string Summary = "a summary row, not a sample";
    private const int LongestFooter = 12;

    private readonly Dictionary<int, string> reasons = [];
    private readonly Table table;
    private readonly IReadOnlyList<Column> results;
    private readonly Column? id;
    private readonly Column[] labels;

    public RowScreen(Table table, IReadOnlyList<Column> results, Column? id, Remarks remarks)
    {
        (this.table, this.results, this.id) = (table, results, id);
        labels = [.. table.Columns.Where(column => column == id || !results.Contains(column))];
        foreach (int row in table.MisalignedRows)
        {
            reasons[row] = "its cells do not line up with the columns (a delimiter inside a value, or a missing cell)";
        }

        if (table.MisalignedRows.Count > 0)
        {
            remarks.Warn("misaligned-rows", $"The cells of {Wording.Count(reasons.Count, "row")} do not line up with the columns "
                + $"and were left out, the first in row {table.RowNumber(reasons.Keys.Min())}. Put values that hold the delimiter in quotes.");
        }

        FindHeaders(remarks);
        FindLabelledSummaries();
        FindUnlabelledSummaries();
    }

    /// <summary>Why the row is not a sample; null when it may be one.</summary>
    public string? Reason(int row) => reasons.Count == 0 ? null : reasons.GetValueOrDefault(row);

    private static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');

    private void FindHeaders(Remarks remarks)
    {
        var names = results.SelectMany(column => column.Aliases.Append(column.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        int first = -1;
        for (int row = 0; row < table.RowCount; row++)
        {
            if (lookup.Contains(table.Cell(row, results[0])) && IsHeader(row, names))
            {
                reasons[row] = "a repeat of the header";
                first = first < 0 ? row : first;
            }
        }

        if (first >= 0)
        {
            remarks.Warn("repeated-header", $"The header comes again in row {table.RowNumber(first)}. "
                + "The rows above and below it were read as one table; if they are separate studies, split them.");
        }
    }

    private bool IsHeader(int row, HashSet<string> names)
    {
        if (!results.All(column => names.Contains(table.Text(row, column) ?? "")))
        {
            return false;
        }

        // Under a header such as "1, 2", a sample may well have those results.
        if (results.All(column => table.Read(row, column).IsNumber) && id is not null && !Repeats(id))
        {
            return false;
        }

        return results.All(Repeats) ? true : throw new InputException($"Row {table.RowNumber(row)} of {table.Source.Place} "
            + "repeats the header with the columns in another order. Put all rows in one order, or split the file.");

        bool Repeats(Column column) =>
            column.Aliases.Append(column.Name).Any(name => Vocabulary.SameName(name, table.Text(row, column) ?? ""));
    }

    private void FindLabelledSummaries()
    {
        for (int row = 0; row < table.RowCount; row++)
        {
            if (Label(row) is [_, ..] label
                && (Vocabulary.IsSummary(label) || (Reason(row - 1) == Summary && Vocabulary.MayBeSummary(label))))
            {
                reasons[row] = Summary;
            }
        }

        // Short words count only in the run of such rows that ends the table.
        for (int row = table.RowCount - 1; row > 0 && row >= table.RowCount - LongestFooter; row--)
        {
            if (Vocabulary.MayBeSummary(Label(row)) && (IsSetApart(row) || Reason(row + 1) == Summary || HasDigit(FirstLabel())))
            {
                reasons[row] = Summary;
            }
            else if (Reason(row) is null && results.All(column => table.Read(row, column).IsNumber))
            {
                break;
            }
        }
    }

    // A statistic's name stands in the id column or, where that is blank, first in the row. "Total" twice running is an analyte.
    private ReadOnlySpan<char> Label(int row)
    {
        if (id is not null && table.Cell(row, id) is [_, ..] name)
        {
            return char.IsAsciiDigit(name[^1]) ? default : name;
        }

        foreach (var column in labels)
        {
            if (table.Cell(row, column) is [_, ..] cell)
            {
                bool repeated = (row > 0 && cell.SequenceEqual(table.Cell(row - 1, column)))
                    || (row + 1 < table.RowCount && cell.SequenceEqual(table.Cell(row + 1, column)));
                return repeated || char.IsAsciiDigit(cell[^1]) ? default : cell;
            }
        }

        return default;
    }

    private ReadOnlySpan<char> FirstLabel() => id is null ? default : table.Cell(0, id);

    private bool IsSetApart(int row) => table.RowNumber(row) - table.RowNumber(row - 1) > 1
        && (row < 2 || table.RowNumber(row - 1) - table.RowNumber(row - 2) == 1);

    // In any language, or without a label: a last row that stands apart and holds the mean or sum of those above it.
    private void FindUnlabelledSummaries()
    {
        int start = Math.Max(3, table.RowCount - LongestFooter);
        for (int row = start; row < table.RowCount; row++)
        {
            bool apart = id is null ? IsSetApart(row) : !HasDigit(table.Cell(row, id)) && (HasDigit(FirstLabel()) || IsSetApart(row));
            if (Reason(row) is null && apart && results.All(column => IsMeanOrSum(row, column)))
            {
                reasons[row] = Summary;
            }
            else if (Reason(row) is null && Reason(row - 1) == Summary && !IsSetApart(row) && IsFooter(row))
            {
                reasons[row] = Summary;
            }
        }
    }

    private bool IsFooter(int row) => id is null
        ? labels.Length == 0
        : !HasDigit(table.Cell(row, id)) && HasDigit(FirstLabel());

    private bool IsMeanOrSum(int last, Column column)
    {
        double stated = table.Read(last, column).Value, sum = 0;
        int count = 0;
        for (int row = 0; row < last && !double.IsNaN(stated); row++)
        {
            if (Reason(row) is null && table.Read(row, column) is { IsNumber: true } reading)
            {
                sum += reading.Value;
                count++;
            }
        }

        var cell = table.Cell(last, column);
        int decimals = cell.LastIndexOfAny('.', ',') is >= 0 and int point ? cell.Length - point - 1 : 0;
        double rounding = Math.Clamp(0.51 * Math.Pow(10, -decimals), 1e-12 * Math.Abs(stated), 0.01 * Math.Abs(stated));
        return count > 2 && (Math.Abs(stated - (sum / count)) <= rounding || Math.Abs(stated - sum) <= rounding);
    }
}
