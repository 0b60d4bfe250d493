namespace PrecisionDeming.Input;

/// <summary>Reads the columns that qualify a result: a &lt; or &gt; of its own, or a status such as Cancelled.</summary>
internal sealed class FlagColumns
{
    private readonly Table _table;
    private readonly Dictionary<int, Column> _unclear = [];
    private readonly Dictionary<int, Column> _voided = [];

    /// <summary>Takes from <paramref name="numbers"/> each result that a sign of its own marks as a limit.</summary>
    public FlagColumns(Table table, Dictionary<Column, NumberColumn> numbers, IReadOnlyList<Column> results, Column?[] labels)
    {
        _table = table;
        var signs = new Dictionary<Column, List<int>>();
        foreach (var column in table.Columns)
        {
            if (!numbers.ContainsKey(column) && Array.IndexOf(labels, column) < 0 && Scan(column) is [_, ..] rows)
            {
                signs[column] = rows;
            }
        }

        if (signs.Count > 0)
        {
            Assign(signs, numbers, results);
        }
    }

    /// <summary>Warns of the rows that were used in spite of a sign or a status.</summary>
    public void Warn(List<int> used, Remarks remarks)
    {
        if (Describe(_unclear, used) is { } signs)
        {
            remarks.Doubt("qualifier-unclear", $"{signs}, and it is not clear which result that belongs to. The numbers were "
                + "used as written; if one is a limit, put the sign in its cell, as in <5.");
        }

        if (Describe(_voided, used) is { } states)
        {
            remarks.Doubt("result-status", $"{states}, but the numbers there were used. If they are not results, leave them out "
                + $"with {Term.Where} or {Term.Exclusions}.");
        }
    }

    // "<5.2" is a reference range more often than a flag, so a sign counts alone, or before a word as in ">Test".
    private static bool IsSign(ReadOnlySpan<char> cell, bool headed) => cell[0] is '<' or '>' or '≤' or '≥' or '＜' or '＞'
        && (cell[1..].TrimStart("<>=").IsEmpty || (headed && !Names.HasDigit(cell) && cell[^1] != '>'));

    private List<int> Scan(Column column)
    {
        bool headed = HeaderWords.IsFlag(column);
        var signs = new List<int>();
        var status = StatusColumn.Of(column, headed);
        ReadOnlySpan<char> harmless = default;
        for (int row = 0; row < _table.RowCount; row++)
        {
            var cell = _table.Cell(row, column);
            if (!cell.IsEmpty && IsSign(cell, headed))
            {
                signs.Add(row);
            }
            else if (!cell.IsEmpty && !cell.SequenceEqual(harmless))
            {
                if (status.Voids(cell))
                {
                    _voided.TryAdd(row, column);
                }
                else
                {
                    harmless = cell;
                }
            }
        }

        return signs;
    }

    private void Assign(Dictionary<Column, List<int>> signs, Dictionary<Column, NumberColumn> numbers, IReadOnlyList<Column> used)
    {
        List<Column> results = [.. used.Union(_table.Kinds.Measured.Except(signs.Keys))];
        HashSet<int> flags =
            [.. _table.Columns.Except(results).Where(c => signs.ContainsKey(c) || HeaderWords.IsFlag(c)).Select(c => c.Index)];
        bool before = used.All(result => flags.Contains(result.Index - 1));
        bool after = used.All(result => flags.Contains(result.Index + 1));
        foreach (var (column, rows) in signs)
        {
            var words = Names.Of(column);
            var named = results.FindAll(result => Names.Of(result) is [_, ..] name && name.TrueForAll(words.Contains));
            int longest = named.Count == 0 ? 0 : named.Max(result => Names.Of(result).Count);
            var best = named.FindAll(result => Names.Of(result).Count == longest);
            var owner = best is [var one] && HeaderWords.IsFlag(column) ? one
                : !HeaderWords.IsAnyFlag(column) ? null
                : used is [var only] && (HeaderWords.IsFlag(column) || Math.Abs(column.Index - only.Index) == 1) ? only
                : before != after ? results.Find(result => result.Index == column.Index + (before ? 1 : -1))
                : null;
            foreach (int row in rows)
            {
                if (owner is null)
                {
                    _unclear.TryAdd(row, column);
                }
                else
                {
                    numbers.GetValueOrDefault(owner)?.MarkAsLimit(row, column);
                }
            }
        }
    }

    private string? Describe(Dictionary<int, Column> marks, List<int> used) =>
        marks.Count > 0 && used.FindAll(marks.ContainsKey) is [var first, ..] rows
            ? $"{marks[first].Quoted} holds {Wording.Quote(_table.Cell(first, marks[first]))}"
                + $"{(rows.Count > 1 ? " or the like" : "")} in {Wording.Rows(_table, rows)}"
            : null;
}
