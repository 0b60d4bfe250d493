namespace PrecisionDeming.Input;

/// <summary>Keeps the rows whose cell in a column is the value or, if not <c>IsEqual</c>, is anything else.</summary>
internal sealed record RowCondition(string Column, string Value, bool IsEqual)
{
    public override string ToString() => $"{Column}{(IsEqual ? "=" : "!=")}{Value}";
}

/// <summary>The user's conditions on one table. A row must meet all, but any one of the values wanted in a column.</summary>
internal sealed class RowConditions
{
    private readonly (Column Column, RowCondition[] Conditions, string Reason)[] _tests;

    /// <param name="table">The table.</param>
    /// <param name="conditions">The conditions.</param>
    /// <param name="optional">A condition on a column that the table lacks is for another file.</param>
    public RowConditions(Table table, IEnumerable<RowCondition> conditions, bool optional = false) => _tests =
    [
        .. from condition in conditions
           let column = optional ? table.TryFind(condition.Column, Term.Where) : table.Find(condition.Column, Term.Where)
           where column is not null
           group condition by (column, Wanted: condition.IsEqual ? null : condition) into same
           select (same.Key.column, same.ToArray(), $"it does not meet the condition {Wording.Cut(string.Join(" or ", same))}"),
    ];

    public bool IsEmpty => _tests.Length == 0;

    public IEnumerable<Column> Columns => _tests.Select(test => test.Column);

    /// <summary>The columns that are held to a value, and so hold no results.</summary>
    public IEnumerable<Column> Fixed => _tests.Where(test => test.Conditions[0].IsEqual).Select(test => test.Column);

    /// <summary>Refuses a condition that no table can test or that leaves no row; warns of a value that no row has.</summary>
    public static void Check(
        IReadOnlyList<RowCondition> conditions, IReadOnlyList<(Table Table, RowConditions Where)> tables, Remarks remarks)
    {
        foreach (var condition in conditions)
        {
            var places = tables.SelectMany(each => each.Where._tests.Where(test => test.Conditions.Contains(condition))
                .Select(test => (each.Table, test.Column))).ToList();
            if (places.Count == 0)
            {
                throw tables[0].Table.Lacks($"No file has a column {Wording.Quote(condition.Column)}.", Term.Where);
            }

            if (places.Exists(
                at => Rows(at.Table).Any(row => Vocabulary.SameText(at.Table.Cell(row, at.Column), condition.Value))))
            {
                continue;
            }

            var (table, column) = places[0];
            string[] values = [.. table.SampleRows().Select(row => table.Text(row, column)).OfType<string>().Distinct()];
            string message = $"No row has {Wording.Quote(condition.Value)} in column {column.Quoted}."
                + $"{Wording.Suggest(condition.Value, values)} Its values include {Wording.List(values.Take(10))}.";
            bool leavesRows = tables.Any(each => !each.Where.IsEmpty
                && Rows(each.Table).Any(row => each.Where.Reason(each.Table, row) is null));
            remarks.Doubt("where-unmatched", leavesRows ? message : throw new InputException(message, Term.Where));
        }

        static IEnumerable<int> Rows(Table table) => Enumerable.Range(0, table.RowCount);
    }

    /// <summary>Why the row is left out; null when it is kept.</summary>
    public string? Reason(Table table, int row)
    {
        foreach (var (column, conditions, reason) in _tests)
        {
            bool holds = false;
            foreach (var condition in conditions)
            {
                holds |= Vocabulary.SameText(table.Cell(row, column), condition.Value);
            }

            if (holds != conditions[0].IsEqual)
            {
                return reason;
            }
        }

        return null;
    }
}
