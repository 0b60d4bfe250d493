namespace PrecisionDeming.Input;

/// <summary>Finds the rows among the data that are not samples: summaries, headers, other tables, rows out of line.</summary>
internal sealed class RowScreen
{
    public const string RepeatedHeader = "a repeat of the header";

    private readonly Dictionary<int, string> _reasons = [];
    private readonly HashSet<int> _filtered = [];
    private readonly Table _table;
    private readonly IReadOnlyList<Column> _results;
    private readonly Column? _id;

    public RowScreen(Table table, IReadOnlyList<Column> results, Column? id, Column? by, RowConditions where, Remarks remarks)
    {
        (_table, _results, _id) = (table, results, id);
        foreach (int row in table.MisalignedRows)
        {
            _reasons[row] = "its cells do not line up with the columns (a delimiter inside a value, or a missing cell)";
        }

        if (table.MisalignedRows.Count > 0)
        {
            remarks.Doubt(
                "misaligned-rows", $"The cells of {Wording.Count(_reasons.Count, "row")} do not line up with the columns "
                + $"and were left out, the first in row {table.RowNumber(_reasons.Keys.Min())}. Put values that hold the "
                + "delimiter in quotes.");
        }

        FindHeaders(remarks);
        var summaries = new SummaryRows(table, results, id, _reasons);
        summaries.Find(remarks);
        for (int row = 0; !where.IsEmpty && row < table.RowCount; row++)
        {
            if (where.Reason(table, row) is { } reason && _reasons.TryAdd(row, reason))
            {
                _filtered.Add(row);
            }
        }

        if (!new FurtherTables(table, results, id, by, _reasons).Find(remarks))
        {
            summaries.WarnOfTrailingRows(remarks);
        }
    }

    /// <summary>Why the row is not a sample; null when it may be one.</summary>
    public string? Reason(int row) => _reasons.Count == 0 ? null : _reasons.GetValueOrDefault(row);

    /// <summary>Whether the row is a sample's, but fails a condition of the user's.</summary>
    public bool IsFiltered(int row) => _filtered.Contains(row);

    private void FindHeaders(Remarks remarks)
    {
        var names = _results.SelectMany(column => column.Aliases.Append(column.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        bool numbered = names.Any(name => name is [>= '0' and <= '9', ..]);
        int first = -1;
        for (int row = 0; row < _table.RowCount; row++)
        {
            var cell = _table.Cell(row, _results[0]);
            bool digit = cell is [>= '0' and <= '9', ..];
            if ((numbered || !digit) && lookup.Contains(cell) && IsHeader(row, names))
            {
                _reasons[row] = RepeatedHeader;

                // Right under the header it parts no rows from others.
                first = first < 0 && row > 0 ? row : first;
            }
        }

        if (first >= 0)
        {
            remarks.Doubt("repeated-header", $"The header comes again in row {_table.RowNumber(first)}. "
                + "The rows above and below it were read as one table; if they are separate studies, split them.");
        }
    }

    private bool IsHeader(int row, HashSet<string> names)
    {
        if (!_results.All(column => names.Contains(_table.Text(row, column) ?? "")))
        {
            return false;
        }

        // Under a header such as "1, 2", a sample may well have those results.
        if (_results.All(column => _table.Read(row, column).IsNumber) && _id is not null && !Repeats(_id))
        {
            return false;
        }

        return _results.All(Repeats) ? true : throw new InputException($"Row {_table.RowNumber(row)} of {_table.Source.Place} "
            + "repeats the header with the columns in another order. Put all rows in one order, or split the file.");

        bool Repeats(Column column) =>
            column.Aliases.Append(column.Name).Any(name => Vocabulary.SameName(name, _table.Text(row, column) ?? ""));
    }
}
