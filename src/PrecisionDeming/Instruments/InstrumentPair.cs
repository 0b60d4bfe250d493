using PrecisionDeming.Bends;
using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>
/// Two of several instruments, as the checks see them. The bias comes from the fit of them all. The scatter and the shape come
/// from the samples that the two share.
/// </summary>
internal sealed class InstrumentPair : BiasModel
{
    private readonly InstrumentJudge _judge;
    private readonly InstrumentLimits _limits;
    private readonly int _x, _y;
    private readonly Lazy<LineFit?> _line;

    public InstrumentPair(InstrumentJudge judge, InstrumentLimits limits, int x, int y)
    {
        (_judge, _limits, _x, _y) = (judge, limits, x, y);
        InstrumentFit fit = limits.Fit;
        Shared = SharedIn(fit.Readings, x, y);
        Samples = SamplesIn(fit.Readings, x, y, limits.Runs);
        _line = new(() => FitException.OrNull(() => Deming.Fit(
            Samples,
            RegressionMethod.RockeLorenzato(
                fit.IsExact ? null : VarianceRatio.FromVariances(fit.Model.Scale(x), fit.Model.Scale(y))),
            judge.Work.Cancellation)));
    }

    /// <summary>The indices, in the whole study, of the samples that both read.</summary>
    public int[] Shared { get; }

    public override Basis Basis => Basis.Line;

    public override PairedSamples Samples { get; }

    public override double Confidence => _limits.Confidence;

    public override int? RunCount => _limits.RunCount;

    public override LineFit? Line => _line.Value;

    /// <summary>A level must lie among the samples of both instruments, each of which may lack some.</summary>
    public override double[] Positions
    {
        get
        {
            double Scaled(int sample) => (Fit.Consensus(sample) ?? 0) is var mu && HasReference ? Fit.LineOf(_x).At(mu) : mu;
            double[] Of(int instrument) => Array.ConvertAll(Fit.Readings.SamplesOf(instrument), Scaled);
            var (first, second) = (Of(_x), Of(_y));
            var (low, high) = (Math.Max(first.Min(), second.Min()), Math.Min(first.Max(), second.Max()));
            return [low, high, .. first.Union(second).Where(position => position > low && position < high)];
        }
    }

    private InstrumentFit Fit => _limits.Fit;

    private bool HasReference => _judge.Question.Reference is not null;

    public static PairedSamples SamplesIn(InstrumentReadings readings, int x, int y, int[]? runs)
    {
        int[] shared = SharedIn(readings, x, y);
        Readings Of(int instrument) => new(
            Array.ConvertAll(shared, sample => readings[sample, instrument]),
            Array.Exists(shared, sample => readings.Replicates(sample, instrument) > 1)
                ? Array.ConvertAll(shared, sample => readings.Replicates(sample, instrument))
                : null);
        return new(Of(x), Of(y), runs is null ? null : Array.ConvertAll(shared, sample => runs[sample]));
    }

    public override double OnX(double level) => HasReference ? level : Fit.LineOf(_x).At(level);

    public override Estimate BiasAt(double level) =>
        HasReference ? _limits.BiasAgainst(_x, _y, level) : _limits.PairBias(_x, _y, level);

    public override double Expected(double x) => Fit.LineOf(_y).At((x - Fit.LineOf(_x).Intercept) / Fit.LineOf(_x).Slope);

    public override double SdAt(double x)
    {
        double Sd(int instrument, double at) =>
            Fit.ProfileOf(instrument) is var (sigma, kappa) ? double.Hypot(sigma, kappa * at) : 0;
        return Line?.ScatterAt(x) ?? double.Hypot(Sd(_x, x), Sd(_y, Expected(x)));
    }

    public override BiasModel For(Variation variation, PairedSamples samples, Work work) =>
        new InstrumentPair(_judge, _judge.LimitsFor(variation), _x, _y);

    /// <summary>
    /// Many pairs would show bends by chance, so a pair's counts only if some instrument bends against the rest.
    /// </summary>
    public override Straightness? TestShape(IReadOnlyList<int>? outliers, Work work) =>
        base.TestShape(outliers, work) is { } own ? own with { P = Math.Max(own.P, _judge.StraightnessP ?? 0) } : null;

    private static int[] SharedIn(InstrumentReadings readings, int x, int y) =>
        Array.FindAll(readings.SamplesOf(x), sample => readings.Has(sample, y));
}
