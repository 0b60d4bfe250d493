using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Decisions;

/// <summary>methods.md#a-correction: the straight correction that puts Y on X's scale, and what it would achieve.</summary>
internal sealed class Recalibration
{
    /// <summary>A method without quick refits leaves out single samples up to this many, and tenths of a larger study.</summary>
    private const int MostSingleRefits = 200, Parts = 10;

    private readonly BiasModel _model;

    private Recalibration(BiasModel model, Line line) =>
        (_model, Intercept, Slope) = (model, -line.Intercept / line.Slope, 1 / line.Slope);

    public double Intercept { get; }

    public double Slope { get; }

    /// <summary>Null where Y does not rise with X.</summary>
    public static Recalibration? Of(BiasModel model) => LineOf(model) is { Slope: > 0 } line ? new(model, line) : null;

    /// <summary>
    /// The total error of the results, each corrected by the fit without it. <paramref name="readings"/> gives the single
    /// readings of a sample's Y.
    /// </summary>
    /// <exception cref="FitException">A refit failed.</exception>
    public TotalError? Achieves(
        Func<int, double[]>? readings, AllowableBias allowable, double requiredPercent, double confidence, Work work)
    {
        PairedSamples samples = _model.Samples;
        Line[] lines = LinesWithoutEach(work);
        double[] Corrected(int i) =>
            Array.ConvertAll(
                readings?.Invoke(i) ?? [samples.YReadings.Values[i]], y => (y - lines[i].Intercept) / lines[i].Slope);
        return Array.TrueForAll(lines, line => line.Slope > 0)
            ? new(samples, Corrected, allowable, requiredPercent, confidence)
            : null;
    }

    private static Line LineOf(BiasModel model) => model switch
    {
        LineModel line => line.Line.Solution.Line,
        MeanDifference mean => LineOf(mean, mean.Used.Mean.Value),
        _ => throw new ArgumentException("Only a line or a mean difference gives a correction.", nameof(model)),
    };

    private static Line LineOf(MeanDifference model, double mean) =>
        model.IsInPercent ? new(0, MeanDifference.Ratio(mean)) : new(mean, 1);

    private Line[] LinesWithoutEach(Work work)
    {
        PairedSamples samples = _model.Samples;
        if (_model is LineModel { Line: var quick } && samples.Runs is null && !quick.IsExact
            && quick.Method.IntervalMethods.Contains(IntervalMethod.Jackknife))
        {
            return quick.LeaveOneOut(work).Lines;
        }

        var lines = new Line[samples.Count];
        IReadOnlyList<double> differences = (_model as MeanDifference)?.Used.Values ?? [];
        double total = differences.Sum();
        foreach (int[] part in PartsOf(samples))
        {
            work.Cancellation.ThrowIfCancellationRequested();
            Line line = _model switch
            {
                MeanDifference mean => LineOf(mean, (total - part.Sum(i => differences[i])) / (samples.Count - part.Length)),
                LineModel { Line: { IsExact: false } fit } =>
                    Deming.Fit(samples.Without(part), fit.Method, work.Cancellation).Solution.Line,
                _ => LineOf(_model),
            };
            Array.ForEach(part, i => lines[i] = line);
        }

        return lines;
    }

    /// <summary>
    /// Samples of one run share its shift, so they leave together. The parts do not depend on the order of rows.
    /// </summary>
    private IEnumerable<int[]> PartsOf(PairedSamples samples)
    {
        int parts = _model is MeanDifference || samples.Count <= MostSingleRefits ? samples.Count : Parts;
        return Enumerable.Range(0, samples.Count).OrderBy(i => (samples.XReadings.Values[i], samples.YReadings.Values[i])).Index()
            .GroupBy(
                each => samples.Runs?[each.Item] ?? each.Index % parts, each => each.Item, (_, members) => members.ToArray());
    }
}
