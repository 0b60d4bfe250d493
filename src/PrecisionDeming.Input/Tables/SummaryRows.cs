namespace PrecisionDeming.Input;

/// <summary>Finds the rows that hold statistics or details of the study, and adds them to <paramref name="reasons"/>.</summary>
internal sealed class SummaryRows(Table table, IReadOnlyList<Column> results, Column? id, Dictionary<int, string> reasons)
{
    private const string Summary = "a summary row, not a sample";
    private const string Detail = "a detail of the study, not a sample";
    private const int LongestFooter = 12;

    // Statistics are often worked out to the right of the results, on the rows of real samples.
    private readonly Column[] _labels = [.. table.Columns.TakeWhile(column => !results.Contains(column))];

    public void Find(Remarks remarks)
    {
        for (int row = 0; row < Math.Min(table.RowCount - 1, LongestFooter) && Vocabulary.IsDetail(Label(row)); row++)
        {
            reasons[row] = Detail;
        }

        FindLabelledSummaries();
        FindUnlabelledSummaries(remarks);
    }

    /// <summary>Warns of a short block of results after a blank row, whose ids are missing or unlike those above it.</summary>
    public void WarnOfTrailingRows(Remarks remarks)
    {
        int start = FooterStart();
        if (start == table.RowCount)
        {
            return;
        }

        int[] above = [.. table.SampleRows().Where(row => row < start && Reason(row) is null)];
        HashSet<string> shapes = [.. above.Select(Shape)];
        bool onlyGap = table.RowNumber(start - 1) - table.RowNumber(0) == start - 1;
        List<int> odd = [.. Enumerable.Range(start, table.RowCount - start)
            .Where(row => Reason(row) is null && results.All(column => table.Read(row, column).IsNumber))];
        if (odd.Count > 0 && 3 * odd.Count <= start
            && (id is null ? onlyGap && odd.Count <= LongestFooter / 2 : odd.All(IsUnlike)))
        {
            remarks.Doubt("trailing-rows", $"After a blank row, the table ends with {Wording.Rows(table, odd)}, with no id like "
                + "those above. The numbers there were read as results; if they are statistics or controls, remove them.");
        }

        // Where the ids follow no pattern, as names do not, only a missing one stands out.
        bool IsUnlike(int row) => !shapes.Contains(Shape(row)) && (Shape(row) == "" || 3 * shapes.Count <= above.Length);

        string Shape(int row) => Names.Shape(table.Text(row, id));
    }

    private string? Reason(int row) => reasons.GetValueOrDefault(row);

    // The first of the last few rows that follows a blank row; the row count when none does.
    private int FooterStart()
    {
        int row = Math.Min(table.RowCount, Math.Max(3, table.RowCount - LongestFooter));
        while (row < table.RowCount && !table.IsSetApart(row))
        {
            row++;
        }

        return row;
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

        // Among other words a statistic counts only at the end, and not where the samples' own names hold one.
        bool telling = !Vocabulary.MentionsSummary(FirstLabel());
        for (int row = FooterStart(); row < table.RowCount; row++)
        {
            if ((telling && Vocabulary.MentionsSummary(Label(row))) || Vocabulary.IsDetail(Label(row)))
            {
                reasons[row] = Vocabulary.IsDetail(Label(row)) ? Detail : Summary;
            }
        }

        // Short words count only in the run of such rows that ends the table.
        for (int row = table.RowCount - 1; row > 0 && row >= table.RowCount - LongestFooter; row--)
        {
            bool apart = table.IsSetApart(row) || Reason(row + 1) == Summary || Names.HasDigit(FirstLabel());
            if ((apart && Vocabulary.MayBeSummary(Label(row)))
                || (telling && FirstLabel() is [.., >= '0' and <= '9'] && Vocabulary.MentionsSummary(Label(row))))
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

        foreach (var column in _labels)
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

    // In any language, or without a label: a last row that stands apart and holds the mean or sum of those above it.
    private void FindUnlabelledSummaries(Remarks remarks)
    {
        for (int row = Math.Max(3, table.RowCount - LongestFooter); row < table.RowCount; row++)
        {
            if (Reason(row) is not null)
            {
                continue;
            }

            bool oddId = id is not null && !Names.HasDigit(table.Cell(row, id)) && Names.HasDigit(FirstLabel());
            bool follows = Reason(row - 1) == Summary && !table.IsSetApart(row)
                && (oddId || (id is null && _labels.Length == 0));

            // Without an odd id to go by, whole numbers such as sodium results equal their mean too easily.
            bool apart = oddId || (table.IsSetApart(row) && (id is null || !Names.HasDigit(table.Cell(row, id)))
                && table.RowCount - row <= LongestFooter / 2 && !results.All(column => table.Read(row, column).IsWhole));
            if (follows)
            {
                reasons[row] = Summary;
            }
            else if (apart && results.All(column => IsMeanOrSum(row, column)))
            {
                reasons[row] = Summary;
                remarks.Doubt("summary-guessed", $"Row {table.RowNumber(row)} holds the mean or sum of the rows above it, so it "
                    + "was taken as the start of a summary. If it is a sample, give it an id like the others.");
            }
        }
    }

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
