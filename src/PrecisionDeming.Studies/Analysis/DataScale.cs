using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>Narrows a study to the samples that its settings ask for, and puts them on the scale of the analysis.</summary>
internal static class DataScale
{
    /// <summary>
    /// The samples whose mean of X and Y lies in the range; the rest are listed. With <paramref name="keepsFarOff"/>, also those
    /// whose X lies in it and whose mean does not only because Y is off by more than a tenth of the range.
    /// </summary>
    public static PairedData Within(this PairedData study, ValueRange? range, bool keepsFarOff = false)
    {
        if (range is not var (low, high))
        {
            return study;
        }

        double slack = Extent.Resolution * Math.Max(Math.Abs(low), Math.Abs(high));
        bool Holds(double value) => value >= low - slack && value <= high + slack;
        bool IsOutside(int i) => !Holds((study.X[i] + study.Y[i]) / 2)
            && !(keepsFarOff && Holds(study.X[i]) && Math.Abs(study.Y[i] - study.X[i]) > 0.1 * (high - low));
        PairedData narrowed = Dropping(study, IsOutside, $"the mean of X and Y is not between {low} and {high}");

        // A censored sample has no mean to be within the range, but its other result can still contradict it.
        var near = study.Censored.Where(sample => new[] { sample.X, sample.Y }.Any(side => side.IsExact && Holds(side.Low)));
        return narrowed with { Censored = [.. near.Select(sample => sample with { IsAside = true })] };
    }

    /// <summary>A result of 0 or less still says that the method found less than in any other sample.</summary>
    public static PairedData Positive(this PairedData study)
    {
        bool Lacks(int i) => (study.XReadings?[i].Min() ?? study.X[i]) <= 0 || (study.YReadings?[i].Min() ?? study.Y[i]) <= 0;
        PairedData positive = Dropping(study, Lacks, "a result is not above 0, so it has no logarithm");
        if (positive.X.Length == 0)
        {
            return positive with { Censored = [] };
        }

        var (x, y) = (positive.X.Min(), positive.Y.Min());
        static Bounds Known(Bounds result, double lowest) =>
            result.High <= 0 ? Bounds.Below(lowest, false) with { Text = $"{result}" } : result;
        var dropped = Enumerable.Range(0, study.X.Length).Where(Lacks)
            .Select(i => new CensoredSample(study.Rows[i], study.Ids[i], Bounds.Exactly(study.X[i]), Bounds.Exactly(study.Y[i])))
            .Where(sample => sample.X.High <= 0 || sample.Y.High <= 0);
        return positive with
        {
            Censored = [.. study.Censored.Concat(dropped)
                .Select(each => each with { X = Known(each.X, x), Y = Known(each.Y, y) })],
        };
    }

    /// <summary>Replicates become the mean and the variance of their logarithms. Every reading must be above 0.</summary>
    public static PairedData InLogs(this PairedData study)
    {
        static Bounds Log(Bounds result) =>
            result with { Low = Math.Log10(Math.Max(result.Low, 0)), High = Math.Log10(result.High), Text = $"{result}" };
        static double[] Logs(double[] values) => Array.ConvertAll(values, Math.Log10);
        static double[] Means(double[][]? logs, double[] plain) =>
            logs is null ? Logs(plain) : Array.ConvertAll(logs, each => Statistics.Mean(each));
        static double[]? Variances(double[][]? logs) =>
            logs?.Select(each => each.Length > 1 ? PrecisionLevel.FromReplicates(each).Variance : 0).ToArray();
        double[][]? x = study.XReadings?.Select(Logs).ToArray(), y = study.YReadings?.Select(Logs).ToArray();
        return study with
        {
            X = Means(x, study.X),
            Y = Means(y, study.Y),
            XVariances = Variances(x),
            YVariances = Variances(y),
            XReadings = x,
            YReadings = y,
            Censored = [.. study.Censored.Select(sample => sample with { X = Log(sample.X), Y = Log(sample.Y) })],
            Groups = [.. study.Groups.Select(groups => groups.Scaled(Math.Log10, Math.Log10))],
        };
    }

    public static PairedSamples ToSamples(this PairedData study) => new(
        new Readings(study.X, study.XCounts, study.XSd) { Variances = study.XVariances },
        new Readings(study.Y, study.YCounts, study.YSd) { Variances = study.YVariances },
        study.Runs is { IsNamed: true } runs ? runs.Of : null);

    /// <summary>The study as it is analysed, and the same as the library takes it.</summary>
    public static (PairedData Study, PairedSamples Samples) OnScale(this PairedData study, bool inLogs)
    {
        if (!inLogs)
        {
            return (study, study.ToSamples());
        }

        PairedData positive = study.Positive(), logs = positive.InLogs();
        var (before, after) = (positive.ToSamples(), logs.ToSamples());
        return (logs, new(after.XReadings.AsLogsOf(before.XReadings), after.YReadings.AsLogsOf(before.YReadings), after.Runs));
    }

    private static PairedData Dropping(PairedData study, Func<int, bool> unwanted, string reason) =>
        Enumerable.Range(0, study.X.Length).Where(unwanted).ToList() is [_, ..] samples ? study.Without(samples, reason) : study;
}
