namespace PrecisionDeming.Input;

/// <summary>Picks the sheets that hold the columns asked for.</summary>
internal static class SheetChoice
{
    /// <summary>The columns of each table that has them. When none has, the largest table's refusal is the one given.</summary>
    public static List<(Table Table, T Columns, Remarks Remarks)> Matching<T>(InputFile file, Func<Table, Remarks, T> findColumns)
    {
        var matches = new List<(Table Table, T Columns, Remarks Remarks)>();
        var refusals = new List<(Table Table, InputException Error)>();
        foreach (var table in file.Tables)
        {
            try
            {
                var remarks = table.Remarks.Copy();
                matches.Add(table.RowCount > 0
                    ? (table, findColumns(table, remarks), remarks)
                    : throw table.Lacks($"There are no rows of results in {table.Source.Place}.", null));
            }
            catch (InputException error) when (error.LacksColumns)
            {
                refusals.Add((table, error));
            }
        }

        if (matches.Count == 0)
        {
            throw refusals.MaxBy(refusal => (refusal.Table.RowCount, refusal.Table.Columns.Count)).Error;
        }

        foreach (var (table, error) in refusals)
        {
            string message = $"Sheet {Wording.Quote(table.Sheet)} was not used.";
            if (HasResults(table, matches[0].Table))
            {
                matches[0].Remarks.Skip(PartKind.Sheet, table.Sheet ?? "", file.Name, $"{message} {error.Message}");
            }
            else
            {
                matches[0].Remarks.Note($"{message} It holds no table with the columns needed.");
            }
        }

        return matches;
    }

    /// <summary>The one table that has the columns.</summary>
    public static (Table Table, T Columns, Remarks Remarks) Single<T>(InputFile file, Func<Table, Remarks, T> findColumns)
    {
        var matches = Matching(file, findColumns);
        return matches.Count == 1 ? matches[0] : throw new InputException(
            $"Several sheets of {Wording.File(file.Name)} could be meant: {Wording.List(matches.Select(m => m.Table.Sheet!))}. "
            + $"Choose one with {Term.Sheet}, or save it as a file of its own.", Term.Sheet);
    }

    /// <summary>A few numbers in one column are a cover sheet's, unless the study itself has only one column of results.</summary>
    private static bool HasResults(Table table, Table used) => table.Kinds.Measured.Count switch
    {
        0 => false,
        1 when used.Kinds.Measured.Count > 1 => table.RowCount >= Grid.FewestResults,
        _ => table.RowCount > 1,
    };
}
