namespace PrecisionDeming.Input;

/// <summary>Finds where a table ends and another one starts under it, and adds the other's rows to the reasons.</summary>
internal sealed class FurtherTables(
    Table table, IReadOnlyList<Column> results, Column? id, Column? by, Dictionary<int, string> reasons)
{
    private const int TellingRows = 50;
    private const int MostHeads = 1000;

    private HashSet<string>? _shapes;

    /// <summary>Whether the head of another table was found, with results under it.</summary>
    public bool Find(Remarks remarks)
    {
        int unclear = -1, ended = -1, left = 0;
        bool afterGap = false;
        for (int row = 1, heads = 0; row < table.RowCount && heads < MostHeads; row++)
        {
            bool hasNumber = HasNumber(row);
            afterGap = !hasNumber && (afterGap || table.IsSetApart(row));
            if (hasNumber || reasons.ContainsKey(row) || !IsHead(row, afterGap))
            {
                continue;
            }

            heads++;
            int[] below = [.. Under(row).Where(HasNumber).Take(TellingRows)];
            if (below.Length > 0 && table.Source.Cells is null && !StartsGroup(row, below[0])
                && (HasOwnHeader(row, below[0], afterGap) || AreUnlike(row, below)))
            {
                ended = ended < 0 ? row : ended;
                string reason = $"it belongs to another table, which starts in row {table.RowNumber(row)}";
                foreach (int other in Under(row).Prepend(row).ToList())
                {
                    (reasons[other], row, left) = (reason, other, left + 1);
                }
            }
            else if (unclear < 0 && Enumerable.Range(row, table.RowCount - row).Any(IsWholeSample))
            {
                unclear = row;
            }
        }

        if (ended >= 0)
        {
            remarks.Doubt("second-table", $"{Head(ended)}, so {Wording.Count(left, "row")} from there on are listed and not "
                + $"used. If they belong to the study, name the whole block with {table.Source.CellsTerm}.");
            remarks.Warnings[^1] = remarks.Warnings[^1] with
            {
                NotCompared = new(PartKind.Block, $"the table from row {table.RowNumber(ended)}", table.Source.File),
            };
        }

        if (unclear >= 0)
        {
            remarks.Doubt("second-table", $"{Head(unclear)}, and the results under it were read with those above. If they do not "
                + $"belong, name the block that does with {table.Source.CellsTerm}.");
        }

        return ended >= 0 || unclear >= 0;
    }

    private string Head(int row) => $"Row {table.RowNumber(row)} ({table.RowText(row)}) looks like the head of another table";

    private bool HasNumber(int row)
    {
        for (int i = 0; i < results.Count; i++)
        {
            // Most rows start with a digit and end with one, which spares a large file the parsing.
            if (table.Cell(row, results[i]) is [_, ..] cell
                && ((char.IsAsciiDigit(cell[0]) && char.IsAsciiDigit(cell[^1])) || Vocabulary.IsResultLike(cell)))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsWholeSample(int row) => !reasons.ContainsKey(row) && results.All(column => table.Read(row, column).IsNumber);

    // The first table goes on where its header comes again.
    private IEnumerable<int> Under(int head) => Enumerable.Range(head + 1, table.RowCount - head - 1)
        .TakeWhile(row => reasons.GetValueOrDefault(row) != RowScreen.RepeatedHeader
            && table.GridRow(row) - table.GridRow(head) == row - head)
        .Where(row => !reasons.ContainsKey(row));

    private string[] Words(int row) =>
        [.. results.Select(column => table.Cell(row, column).ToString()).Where(cell => !Vocabulary.IsNoNumber(cell))];

    // A title after a blank row; or words where results should be, in a row that has no sample's id.
    private bool IsHead(int row, bool afterGap)
    {
        var label = id is null ? default : table.Cell(row, id);
        bool idsHaveDigits = id is not null && Names.HasDigit(table.Cell(0, id));
        if (Names.HasDigit(label) && (!afterGap || ShapesAbove(row).Contains(Names.Shape(label))))
        {
            return false;
        }

        string[] words = Words(row);
        return words.Length == 0
            ? afterGap && (idsHaveDigits || label.IsEmpty) && results.All(column => table.Cell(row, column).IsEmpty)
            : afterGap || HeaderWords.IsKnown(label.ToString())
                || (words.Length == results.Count && (words.Distinct().Count() > 1 || (!label.IsEmpty && idsHaveDigits)));
    }

    // Results under a group's name of their own join no others.
    private bool StartsGroup(int head, int firstResults) => table.Text(firstResults, by) is { } name
        && !Above(head).Any(row => Vocabulary.SameName(table.Text(row, by) ?? "", name));

    // Names over the results that are not this table's, where "lost, spilt" in a sample's row could not stand.
    private bool HasOwnHeader(int head, int firstResults, bool afterGap) => Enumerable.Range(head, firstResults - head).Any(row =>
    {
        string label = table.Text(row, id) ?? "";
        string[] words = [.. Words(row).Where(word => Suffixes.AsUnit(word) is null && !results.Any(own => own.AnswersTo(word)))];
        bool isNoSample = id is null || label == "" || (Names.HasDigit(table.Cell(0, id)) && !Names.HasDigit(label));
        return !reasons.ContainsKey(row) && words.Length > 0
            && (HeaderWords.IsKnown(label) || (afterGap && isNoSample && words.Length >= Math.Min(2, results.Count)));
    });

    // The rows below have ids of another pattern, or leave a column without numbers that those above fill.
    private bool AreUnlike(int head, int[] below)
    {
        int[] above = Above(head);
        bool patterned = id is not null && Names.HasDigit(table.Cell(0, id)) && 3 * ShapesAbove(head).Count <= above.Length;
        return (patterned && !below.Any(row => ShapesAbove(head).Contains(Names.Shape(table.Cell(row, id!)))))
            || (below.Length > 2 && results.Any(column => 2 * above.Count(row => table.Read(row, column).IsNumber) > above.Length
                && !below.Any(row => Vocabulary.IsResultLike(table.Cell(row, column)))));
    }

    private int[] Above(int head) =>
        [.. table.SampleRows().Where(row => row < head && !reasons.ContainsKey(row) && HasNumber(row))];

    private HashSet<string> ShapesAbove(int head) =>
        _shapes ??= [.. Above(head).Select(row => Names.Shape(table.Cell(row, id!)))];
}
