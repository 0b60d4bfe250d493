namespace PrecisionDeming.Input;

/// <summary>Warns of ids that may join the rows of different samples.</summary>
internal static class SharedIds
{
    private const int FewestSamples = 5;
    private const int SampleSize = 1000;

    public static void WarnOfPlaceholders(SampleSource source, TableSamples samples, Remarks remarks)
    {
        if (samples.PlaceholderRows is [var first, _, ..] rows)
        {
            remarks.Doubt("placeholder-ids", $"An id such as {Wording.Quote(source.Table.Cell(first, source.Id!))} names no one "
                + $"sample, so {Wording.Rows(source.Table, rows)} were not joined by it. Give them their ids in full.");
        }
    }

    /// <summary>Warns when the rows of one id differ about as much as samples do, as when cup numbers are used again.</summary>
    public static void WarnOfUnlikeRows(SampleSource source, TableSamples samples, Remarks remarks)
    {
        int[] kept = samples.Kept;
        var methods = samples.Methods;
        if (!source.Merges || kept.Length < FewestSamples || !Array.Exists(kept, IsJoined))
        {
            return;
        }

        // Half the usual step from one sample to the next: a scale that a skewed range does not inflate.
        int[] some = kept[..Math.Min(kept.Length, SampleSize)];
        double[] limits = Array.ConvertAll(methods, method =>
            some.Skip(1).Zip(some, (a, b) => Math.Abs(method.Mean(a) - method.Mean(b))).Order().ElementAt(some.Length / 2) / 2);

        // A few wide samples may just be high ones, so they must also be wide for their level; a third of all need not.
        bool many = 3 * some.Count(sample => IsWide(sample, 0)) > some.Length;
        const double WideCv = 0.25;
        List<int> rows = [.. samples.FirstRows.Where((_, i) => IsWide(kept[i], many ? 0 : WideCv))];
        if (rows.Count > 0)
        {
            string ids = Wording.List(rows.Take(5).Select(row => source.Table.Text(row, source.Id)!));
            remarks.Doubt("shared-ids-differ", $"Rows with the same {source.Id!.Quoted} differ about as much as samples do, for "
                + $"{Wording.Count(rows.Count, "id")} ({ids}{(rows.Count > 5 ? " and more" : "")}). They were averaged as "
                + "replicates; if they are different samples, give each an id of its own.");
        }

        bool IsJoined(int sample) => Array.Exists(methods, method => HasRows(method, sample));

        bool IsWide(int sample, double cv) =>
            IsJoined(sample) && Enumerable.Range(0, methods.Length).All(method => IsWideIn(method, sample, cv));

        bool IsWideIn(int method, int sample, double cv) => !HasRows(methods[method], sample)
            || Math.Sqrt(methods[method].Variance(sample))
                > Math.Max(limits[method], cv * Math.Abs(methods[method].Mean(sample)));
    }

    private static bool HasRows(MethodReadings method, int sample) => method.Count(sample) > method.Columns.Readings.Count;
}
