using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>
/// instruments.md#the-model: jackknife limits. Their t has the degrees of freedom of the least well supported line concerned.
/// </summary>
internal sealed class InstrumentLimits
{
    private readonly double[][] _deleted;
    private readonly LineDesign[] _designs;

    public InstrumentLimits(InstrumentFit fit, double confidence, double[][] deleted)
    {
        (Fit, Confidence, _deleted) = (fit, confidence, deleted);
        _designs = [.. Enumerable.Range(0, fit.Model.Count).Select(fit.DesignOf)];
    }

    public InstrumentFit Fit { get; }

    public double Confidence { get; }

    /// <summary>Each sample's run, where the limits allow for shifts between runs.</summary>
    public int[]? Runs { get; init; }

    public int? RunCount => Runs is null ? null : _deleted.Length;

    private ReadingFrame Frame => Fit.Model.Frame;

    public Estimate Intercept(int instrument) => Bias(instrument, 0);

    public Estimate Slope(int instrument) =>
        Jackknife(parameters => parameters[_designs.Length + instrument], _designs[instrument].SlopeFreedom);

    /// <summary>What an instrument reads at a consensus level, less that level.</summary>
    public Estimate Bias(int instrument, double level)
    {
        double mu = Frame.FromLevel(Require.Finite(level));
        return Jackknife(
            parameters => Frame.Unit * (Reads(parameters, instrument, mu) - mu), Freedom(mu, instrument),
            RoundingError(mu, i => (i == instrument ? 1 : 0) - 1.0 / _designs.Length));
    }

    /// <summary>What <paramref name="y"/> reads less what <paramref name="x"/> reads, at a consensus level.</summary>
    public Estimate PairBias(int x, int y, double level)
    {
        double mu = Frame.FromLevel(Require.Finite(level));
        return OfPair(x, y, mu, parameters => Frame.Unit * (Reads(parameters, y, mu) - Reads(parameters, x, mu)));
    }

    /// <summary>What <paramref name="other"/> reads where <paramref name="reference"/> reads a level, less that level.</summary>
    public Estimate BiasAgainst(int reference, int other, double level)
    {
        double reading = Frame.FromLevel(Require.Finite(level));
        double Mu(double[] parameters) => (reading - parameters[reference]) / parameters[_designs.Length + reference];
        return OfPair(
            reference, other, Mu(Fit.Model.Parameters),
            parameters => Frame.Unit * (Reads(parameters, other, Mu(parameters)) - reading));
    }

    /// <summary>
    /// At a consensus level, the step from <paramref name="near"/> up to <paramref name="outer"/> less the step from
    /// <paramref name="far"/> up to <paramref name="near"/>, with its two-sided P.
    /// </summary>
    public (double Value, double P) GapExcess(int outer, int near, int far, double level)
    {
        double mu = Frame.FromLevel(level);
        var (value, error) = Spread(p => Reads(p, outer, mu) - 2 * Reads(p, near, mu) + Reads(p, far, mu));

        // The floor keeps the last digits of an exact fit from counting as a difference.
        double t = value / Math.Max(error, 1e-9);
        return (value * Frame.Unit, Distribution.StudentTwoSidedP(t, Capped(Freedom(mu, outer, near, far))));
    }

    private double Reads(double[] parameters, int instrument, double mu) =>
        parameters[instrument] + parameters[_designs.Length + instrument] * mu;

    private double Capped(double freedom) => Math.Min(freedom, RunCount - 1 ?? freedom);

    private double Freedom(double mu, params int[] instruments) => instruments.Min(i => _designs[i].FreedomAt(mu));

    /// <summary>
    /// The standard error that rounding alone gives a sum of the lines' heights, each with its factor. The jackknife finds less
    /// where coarse readings happen to agree.
    /// </summary>
    private double RoundingError(double mu, Func<int, double> factor) => Fit.IsExact ? 0 : Frame.Unit * Math.Sqrt(
        _designs.Select((design, i) => factor(i) * factor(i) * design.RoundingVarianceAt(mu)).Sum());

    private Estimate OfPair(int x, int y, double mu, Func<double[], double> statistic) =>
        Jackknife(statistic, Freedom(mu, x, y), RoundingError(mu, i => i == x || i == y ? 1 : 0));

    private Estimate Jackknife(Func<double[], double> statistic, double freedom, double leastError = 0)
    {
        var (value, error) = Spread(statistic);
        return Estimate.Symmetric(
            value, Math.Max(error, leastError), Distribution.StudentMultiplier(Confidence, Capped(freedom)));
    }

    private (double Value, double Error) Spread(Func<double[], double> statistic)
    {
        double value = statistic(Fit.Model.Parameters);
        double[] changes = Array.ConvertAll(_deleted, parameters => statistic(parameters) - value);
        return (value, Math.Sqrt(Statistics.CrossProduct(changes, changes) * (changes.Length - 1) / changes.Length));
    }
}
