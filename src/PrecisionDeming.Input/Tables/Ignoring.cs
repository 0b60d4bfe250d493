namespace PrecisionDeming.Input;

/// <summary>Takes out of the files what the user has said to ignore, before any reader or check sees them.</summary>
internal static class Ignoring
{
    /// <summary>Changes the files, and gives a phrase for each thing that went, such as <c>column "Pass"</c>.</summary>
    public static List<string> Apply(InputFile[] files, IReadOnlyList<string> names)
    {
        Table[] tables = [.. files.SelectMany(file => file.Tables)];
        var (columns, sheets, gone) = (new List<(Table Table, Column Column)>(), new List<string>(), new List<string>());
        foreach (string name in names)
        {
            // A sheet may head its results with its own name.
            List<(Table Table, Column Column)> found =
            [
                .. from table in tables
                   where !Vocabulary.SameName(table.Sheet ?? "", name)
                   let column = table.TryFind(name, Term.Ignore)
                   where column is not null
                   select (table, column),
            ];
            string? sheet = tables.SelectMany(Sheets).FirstOrDefault(own => Vocabulary.SameName(own, name));
            if (sheet is not null && !found.Exists(each => each.Column.AnswersTo(name)))
            {
                sheets.Add(sheet);
                gone.Add($"sheet {Wording.Quote(sheet)}");
                continue;
            }

            columns.AddRange(found is [] ? [(tables[0], tables[0].Find(name, Term.Ignore))] : found);
            gone.AddRange(found.Select(each => $"column {each.Column.Quoted}"));
        }

        var ofTable = columns.Distinct().ToLookup(each => each.Table, each => each.Column);
        for (int i = 0; i < files.Length; i++)
        {
            files[i] = Without(files[i], ofTable, sheets);
        }

        return [.. gone.Distinct()];
    }

    /// <summary>Its own sheet, and those that could not be made into tables.</summary>
    private static IEnumerable<string> Sheets(Table table) =>
        table.Remarks.Warnings.Select(SheetOf).Prepend(table.Sheet).OfType<string>();

    private static string? SheetOf(InputWarning warning) =>
        warning.NotCompared is { Kind: PartKind.Sheet } part ? part.Name : null;

    private static InputFile Without(InputFile file, ILookup<Table, Column> columns, List<string> sheets)
    {
        Table Rest(Table table)
        {
            Remarks remarks = table.Remarks.Copy();
            remarks.Warnings.RemoveAll(warning => SheetOf(warning) is { } sheet && sheets.Contains(sheet));
            return table.Without([.. columns[table]], remarks);
        }

        Table[] kept = [.. file.Tables.Where(table => !sheets.Contains(table.Sheet ?? "")).Select(Rest)];
        kept = Array.FindAll(kept, table => table.Columns.Count > 0);
        Array.ForEach(kept, table => table.Siblings = kept);
        return kept.Length > 0 ? file with { Tables = kept } : throw new InputException(
            $"{Term.Ignore} leaves nothing of {Wording.File(file.Name)}. Name only what holds no results.", Term.Ignore);
    }
}
