using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>Narrows a study to the samples that its settings ask for, and puts them on the scale of the analysis.</summary>
internal static class DataScale
{
    /// <summary>
    /// The samples whose mean of X and Y lies in the range; the rest are listed. With <paramref name="keepsFarOff"/>, also those
    /// whose X lies in it and whose mean does not only because Y is off by more than a tenth of the range.
    /// </summary>
    public static PairedData Within(this PairedData pairs, ValueRange? range, bool keepsFarOff = false)
    {
        if (range is not var (low, high))
        {
            return pairs;
        }

        double slack = Extent.Resolution * Math.Max(Math.Abs(low), Math.Abs(high));
        bool Holds(double value) => value >= low - slack && value <= high + slack;
        bool IsOutside(int i) => !Holds((pairs.X[i] + pairs.Y[i]) / 2)
            && !(keepsFarOff && Holds(pairs.X[i]) && Math.Abs(pairs.Y[i] - pairs.X[i]) > 0.1 * (high - low));
        // A censored sample has no mean to be within the range, but its other result can still contradict it.
        bool MayLieInside(Bounds[] sides) => sides.Any(side => side.IsExact)
            ? sides.Any(side => side.IsExact && Holds(side.Low))
            : sides.Any(side => side.IsUnknown);
        var near = pairs.Censored.Where(sample => MayLieInside([sample.X, sample.Y]));
        return pairs.Without(
            Enumerable.Range(0, pairs.X.Length).Where(IsOutside), $"the mean of X and Y is not between {low} and {high}",
            near.Select(sample => sample with { IsAside = true }));
    }

    /// <summary>A result of 0 or less still says that the method found less than in any other sample.</summary>
    private static PairedData Positive(this PairedData pairs)
    {
        const string Reason = "a result is not above 0, so it has no logarithm";
        var lacks = Enumerable.Range(0, pairs.X.Length).ToLookup(i => pairs.Methods.Any(method => method.Numbers(i).Min() <= 0));
        if (!lacks[false].Any())
        {
            return pairs.Without(lacks[true], Reason, []);
        }

        var (x, y) = (lacks[false].Min(i => pairs.X[i]), lacks[false].Min(i => pairs.Y[i]));
        static Bounds Known(Bounds result, double lowest) =>
            result.High <= 0 ? Bounds.Below(lowest, false) with { Text = $"{result}" } : result;
        var dropped = lacks[true]
            .Select(i => new CensoredSample(pairs.Rows[i], pairs.Ids[i], Bounds.Exactly(pairs.X[i]), Bounds.Exactly(pairs.Y[i])))
            .Where(sample => sample.X.High <= 0 || sample.Y.High <= 0);
        return pairs.Without(
            lacks[true], Reason,
            pairs.Censored.Concat(dropped).Select(each => each with { X = Known(each.X, x), Y = Known(each.Y, y) }));
    }

    public static PairedSamples ToSamples(this PairedData pairs) =>
        new(Means(pairs.OfX, pairs.X), Means(pairs.OfY, pairs.Y), pairs.Runs is { IsNamed: true } runs ? runs.Of : null);

    /// <summary>The study as it is analysed, and the same as the library takes it.</summary>
    public static (PairedData Pairs, PairedSamples Samples) OnScale(this PairedData pairs, bool inLogs)
    {
        if (!inLogs)
        {
            return (pairs, pairs.ToSamples());
        }

        static double Log(double result) => Math.Log10(Math.Max(result, 0));
        PairedData positive = pairs.Positive(), logs = positive.Mapped(Log, Log);
        var (before, after) = (positive.ToSamples(), logs.ToSamples());
        return (logs, new(after.XReadings.AsLogsOf(before.XReadings), after.YReadings.AsLogsOf(before.YReadings), after.Runs));
    }

    private static Readings Means(MethodReadings method, double[] means)
    {
        double[]? sds = method.Columns.Sd is null ? null : method.Each(method.Sd);
        return method.IsReplicated
            ? new(means, method.Each(method.Count), sds) { Variances = method.Each(method.Variance) }
            : new(means, null, sds);
    }
}
