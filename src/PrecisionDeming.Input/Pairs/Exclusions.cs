using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>Finds the rows that the user leaves out.</summary>
internal static class Exclusions
{
    private static Term Option => Term.Exclusions;

    /// <summary>For each table, the user's words for each row named, which may be empty.</summary>
    /// <remarks>A row's number is looked for in the first <paramref name="numbered"/> tables, those of the first file.</remarks>
    public static Dictionary<int, string>[] Find(
        IReadOnlyList<ExclusionRequest> requests, IReadOnlyList<(Table Table, Column? Id)> tables, int numbered)
    {
        Dictionary<int, string>[] reasons = [.. tables.Select(_ => new Dictionary<int, string>())];
        if (requests.Count == 0)
        {
            return reasons;
        }

        var places = new Dictionary<string, List<(int Table, int Row)>>();
        foreach (var (target, _) in requests.SelectMany(Splits))
        {
            places[target] = [];
        }

        var byId = places.GetAlternateLookup<ReadOnlySpan<char>>();
        var padded = new List<(string Number, int Table, int Row)>();
        for (int index = 0; index < tables.Count; index++)
        {
            var (table, id) = tables[index];
            for (int row = 0; id is not null && row < table.RowCount; row++)
            {
                if (table.Cell(row, id) is [_, ..] name && byId.TryGetValue(name, out var rows))
                {
                    rows.Add((index, row));
                }
                else if (table.Sheet is not null && table.Cell(row, id) is ['0', ..] cell
                    && byId.ContainsKey(cell.TrimStart('0')))
                {
                    padded.Add((cell.TrimStart('0').ToString(), index, row));
                }
            }
        }

        // A workbook may show the number 140 as 000140. The number names it too, unless it is an id or could be several.
        foreach (var same in padded.GroupBy(each => each.Number).Where(same => places[same.Key].Count == 0
            && same.DistinctBy(each => tables[each.Table].Table.Text(each.Row, tables[each.Table].Id)).Count() == 1))
        {
            places[same.Key].AddRange(same.Select(each => (each.Table, each.Row)));
        }

        (Table, Column?)[] first = [.. tables.Take(numbered)];
        foreach (ExclusionRequest request in requests)
        {
            var (rows, reason) = Splits(request)
                .Select(split =>
                    (Rows: places[split.Target] is [_, ..] named ? named : ByNumber(split.Target, first), split.Reason))
                .FirstOrDefault(match => match.Rows.Count > 0);
            foreach (var (table, row) in rows ?? throw Unmatched(request.Target, tables[0].Id))
            {
                reasons[table][row] = reason;
            }
        }

        return reasons;
    }

    // Ids and reasons may both hold colons, so each colon is tried, the longest id first.
    private static IEnumerable<(string Target, string Reason)> Splits(ExclusionRequest asked)
    {
        string request = asked.Target;
        yield return (request.Trim(), asked.Reason?.Trim() ?? "");
        for (int at = request.Length - 1; at > 0 && asked.Reason is null; at--)
        {
            if (request[at] == ':')
            {
                yield return (request[..at].Trim(), request[(at + 1)..].Trim());
            }
        }
    }

    private static List<(int Table, int Row)> ByNumber(string target, (Table Table, Column? Id)[] tables)
    {
        int bang = target.LastIndexOf('!');
        if (!target.StartsWith("row=", StringComparison.OrdinalIgnoreCase)
            || !int.TryParse(target.AsSpan(Math.Max(4, bang + 1)), CultureInfo.InvariantCulture, out int number))
        {
            return [];
        }

        var found = new List<(int Table, int Row)>();
        for (int index = 0; index < tables.Length; index++)
        {
            var table = tables[index].Table;
            if ((bang < 0 || Vocabulary.SameName(table.Sheet ?? "", target[4..bang])) && table.RowWithNumber(number) is { } row)
            {
                found.Add((index, row));
            }
        }

        return found.Count <= 1 ? found : throw new InputException($"Several sheets have a row {number}. Say which, as in "
            + $"{Term.Exclusions} {Wording.Quote($"row={tables[found[0].Table].Table.Sheet}!{number}")}.", Option);
    }

    private static InputException Unmatched(string request, Column? id) => new(
        $"{Term.Exclusions} {Wording.Quote(request)} matches no sample. "
        + (id is null ? $"The table has no id column: name one with {Term.Id}" : $"Give an id as it stands in column {id.Quoted}")
        + ", or give a row of results as row=N.", Option);
}
