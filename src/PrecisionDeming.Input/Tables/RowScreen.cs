namespace PrecisionDeming.Input;

/// <summary>Finds the rows among the data that are not samples: summaries, repeats of the header, and rows out of line.</summary>
internal sealed class RowScreen
{
    private readonly Dictionary<int, string> _reasons = [];
    private readonly Table _table;
    private readonly IReadOnlyList<Column> _results;
    private readonly Column? _id;

    public RowScreen(Table table, IReadOnlyList<Column> results, Column? id, Remarks remarks)
    {
        (_table, _results, _id) = (table, results, id);
        foreach (int row in table.MisalignedRows)
        {
            _reasons[row] = "its cells do not line up with the columns (a delimiter inside a value, or a missing cell)";
        }

        if (table.MisalignedRows.Count > 0)
        {
            remarks.Warn(
                "misaligned-rows", $"The cells of {Wording.Count(_reasons.Count, "row")} do not line up with the columns "
                + $"and were left out, the first in row {table.RowNumber(_reasons.Keys.Min())}. Put values that hold the "
                + "delimiter in quotes.");
        }

        int secondHead = FindHeaders(remarks);
        var summaries = new SummaryRows(table, results, id, _reasons);
        summaries.Find(remarks);
        if (!WarnOfSecondTable(secondHead, remarks))
        {
            summaries.WarnOfTrailingRows(remarks);
        }
    }

    /// <summary>Why the row is not a sample; null when it may be one.</summary>
    public string? Reason(int row) => _reasons.Count == 0 ? null : _reasons.GetValueOrDefault(row);

    // Marks the repeats of the header, and gives the first row that heads some other table, or -1.
    private int FindHeaders(Remarks remarks)
    {
        var names = _results.SelectMany(column => column.Aliases.Append(column.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var lookup = names.GetAlternateLookup<ReadOnlySpan<char>>();
        bool numbered = names.Any(name => name is [>= '0' and <= '9', ..]);
        int first = -1, other = -1;
        for (int row = 0; row < _table.RowCount; row++)
        {
            var cell = _table.Cell(row, _results[0]);
            bool digit = cell is [>= '0' and <= '9', ..];
            if ((numbered || !digit) && lookup.Contains(cell) && IsHeader(row, names))
            {
                _reasons[row] = "a repeat of the header";
                first = first < 0 ? row : first;
            }
            else if (!digit && other < 0 && StartsTable(row))
            {
                other = row;
            }
        }

        if (first >= 0)
        {
            remarks.Warn("repeated-header", $"The header comes again in row {_table.RowNumber(first)}. "
                + "The rows above and below it were read as one table; if they are separate studies, split them.");
        }

        return other;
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

    // Words where results should be, in a row that has no sample's id; or a title of its own after a blank row.
    private bool StartsTable(int row)
    {
        string label = _table.Text(row, _id) ?? "";
        if (Names.HasDigit(label) || row == 0)
        {
            return false;
        }

        if (_results.All(column => _table.Cell(row, column).IsEmpty))
        {
            return _table.IsSetApart(row) && _id is not null && label != "" && Names.HasDigit(_table.Cell(0, _id));
        }

        string[] cells = [.. _results.Select(column => _table.Cell(row, column).ToString())];
        return !cells.Any(cell => Vocabulary.IsMissing(cell) || Vocabulary.IsResultLike(cell))
            && (Vocabulary.IsHeaderWord(label) || _table.IsSetApart(row) || cells.Distinct().Count() > 1
                || (label != "" && Names.HasDigit(_table.Cell(0, _id!))));
    }

    private bool WarnOfSecondTable(int start, Remarks remarks)
    {
        for (int row = start + 1; start >= 0 && row < _table.RowCount; row++)
        {
            if (Reason(row) is null && _results.All(column => _table.Read(row, column).IsNumber))
            {
                remarks.Warn("second-table", $"Row {_table.RowNumber(start)} ({_table.RowText(start)}) looks like the head of "
                    + "another table, and the results under it were read with those above. If they do not belong, remove them.");
                return true;
            }
        }

        return false;
    }
}
