namespace PrecisionDeming.Instruments;

/// <summary>instruments.md#the-verdict: the samples whose readings lie too far apart.</summary>
internal static class InstrumentSpread
{
    /// <summary>
    /// The highest reading less the lowest is held against the limit at their median, which no wild reading can widen. With a
    /// reference, each other reading is held against that one's. <c>Samples</c> has the sample of each index of the result.
    /// </summary>
    /// <exception cref="FitException">No sample can be judged.</exception>
    public static (TotalError Error, int[] Samples) Judge(
        InstrumentReadings readings, int? reference, AllowableBias allowable, double requiredPercent, double confidence)
    {
        int[] samples = reference is { } standard ? readings.SamplesOf(standard) : readings.Usable;
        double[][] others = Array.ConvertAll(samples, sample =>
            readings.InstrumentsOf(sample).Where(i => i != reference).Select(i => readings[sample, i]).Order().ToArray());
        double[] x =
        [
            .. samples.Select(
                (sample, i) => reference is { } own ? readings[sample, own] : others[i][(others[i].Length - 1) / 2]),
        ];
        double[] Judged(int i) => reference is null ? [x[i] + others[i][^1] - others[i][0]] : others[i];
        return (new(new(x, x), Judged, allowable, requiredPercent, confidence), samples);
    }
}
