using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>
/// Single readings against the allowable total error. <c>Samples</c> has the sample of each index of the error.
/// </summary>
internal sealed record InstrumentSpread(TotalError Error, int[] Samples, int? Instrument)
{
    /// <summary>
    /// instruments.md#the-verdict. The highest reading less the lowest is held against the limit at their median, which no wild
    /// reading can widen. With a reference each other instrument is judged by itself, and the worst comes first.
    /// <paramref name="readings"/> has the single readings of each instrument and sample.
    /// </summary>
    /// <exception cref="FitException">No sample can be judged.</exception>
    public static InstrumentSpread[] Of(
        double[][][] readings, int? reference, AllowableBias allowable, double requiredPercent, double confidence)
    {
        int[] all = [.. Enumerable.Range(0, readings[0].Length)];
        if (reference is not { } standard)
        {
            double[][] sorted = Array.ConvertAll(all, sample => readings.SelectMany(own => own[sample]).Order().ToArray());
            double Median(int sample) => sorted[sample][(sorted[sample].Length - 1) / 2];
            return [Judge(all, Median, sample => [Median(sample) + sorted[sample][^1] - sorted[sample][0]], null)];
        }

        var each =
            from other in Enumerable.Range(0, readings.Length)
            let shared = Array.FindAll(all, sample => readings[standard][sample].Length > 0 && readings[other][sample].Length > 0)
            where other != standard && shared.Length > 0
            select Judge(shared, sample => Statistics.Mean(readings[standard][sample]), sample => readings[other][sample], other);
        return each.OrderBy(one => one.Error.PercentWithin.Value).ToArray() is [_, ..] judged
            ? judged
            : throw Failures.TooFewSamples(0, 1, "Total error");

        InstrumentSpread Judge(int[] samples, Func<int, double> x, Func<int, double[]> y, int? instrument)
        {
            double[] centres = [.. samples.Select(x)];
            return new(
                new(new(centres, centres), i => y(samples[i]), allowable, requiredPercent, confidence), samples, instrument);
        }
    }
}
