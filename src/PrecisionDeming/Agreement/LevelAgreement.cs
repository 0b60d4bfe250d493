using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Agreement;

/// <summary>methods.md#limits-at-a-level: where Y − X of single readings lies, by the residuals' profile.</summary>
internal sealed class LevelAgreement
{
    /// <summary>Beyond the samples the profile is hardly known, and the limits would have no bound.</summary>
    private const double FewestDf = 8;

    private readonly LineFit _fit;
    private readonly ResidualShape _shape;
    private readonly double _multiplier;
    private readonly Func<double, double, double> _averagedAway;
    private readonly Func<double, double>? _coarseDf;

    /// <summary>The variance of Y − X over that of Y − βX.</summary>
    private readonly double _toDifference;

    public LevelAgreement(LineFit fit)
    {
        int count = fit.Samples.Count;
        (_fit, _multiplier) = (fit, Distribution.StudentMultiplier(Differences.Coverage, count - 4));
        _shape = fit.Rounding.IsCoarse ? ResidualShape.Of(fit.Columns.Xs, fit.Rounding.SpreadResiduals()) : fit.Scatter;
        _coarseDf = fit.Rounding.IsCoarse ? DegreesOfFreedom() : null;
        _averagedAway = AveragedAway(fit.Samples);
        for (int i = 0; i < count; i++)
        {
            _toDifference += fit.IsExact
                ? 0
                : (fit.Latent.G[i] + fit.Latent.H[i]) / fit.Latent.ResidualVariance(i, fit.Slope) / count;
        }
    }

    /// <summary>
    /// methods.md#limits-at-a-level: whether flat limits of agreement hold across the range, in the unit and in percent. They do
    /// when the SD changes little, or threefold at most and by what may be chance,
    /// and the bias drifts by no more than one SD each way.
    /// </summary>
    public static (bool Absolute, bool Percent) AreEven(LineFit fit)
    {
        var (low, high, _, _) = Extent.Of(fit.Columns.Xs);
        var (bottom, top) = (fit.Scatter.SdAt(low), fit.Scatter.SdAt(high));
        var (first, last) = (fit.Predict(low) - low, fit.Predict(high) - high);
        ResidualProfile? tests = fit.Method.Knowledge == ErrorKnowledge.Given ? null : fit.Diagnose()?.Profile;
        static bool IsEven(double? p, double a, double b, double drift) =>
            (p >= 0.05 || Math.Max(a, b) <= 1.5 * Math.Min(a, b)) && Math.Max(a, b) <= 3 * Math.Min(a, b)
                && Math.Abs(drift) <= a + b;
        return (
            IsEven(tests?.ConstantSdP, bottom, top, last - first),
            low > 0 && IsEven(tests?.ConstantCvP, bottom / low, top / high, last / high - first / low));
    }

    /// <summary>The variance that taking means of replicates removed from Y − X, given what X and Y read.</summary>
    public static Func<double, double, double> AveragedAway(PairedSamples samples)
    {
        var (ofX, ofY) = (AveragedAway(samples.XReadings), AveragedAway(samples.YReadings));
        return (x, y) => ofX(x) + ofY(y);
    }

    public (double Lower, double Upper) At(double level, Estimate bias)
    {
        int count = _fit.Samples.Count;
        double variance = _toDifference * Math.Pow(_shape.SdAt(level), 2), fitted = _fit.Predict(level), multiplier = _multiplier;
        if (_coarseDf is not null)
        {
            // Spreading the readings added the variance of rounding a second time.
            double rounding = Math.Pow(_fit.Rounding.SdAt(level), 2);
            double spread = Math.Max(variance, 2 * rounding);
            variance = spread - rounding;
            double df = Math.Max(_coarseDf(level) * Math.Pow(variance / spread, 2), FewestDf);
            multiplier = Distribution.StudentMultiplier(Differences.Coverage, Math.Min(df, count - 4));
        }

        variance += _averagedAway(level, fitted);
        double reach = multiplier * Math.Sqrt(variance * count / (count - 2) + Math.Pow(bias.StandardError ?? 0, 2));
        return (bias.Value - reach, bias.Value + reach);
    }

    /// <summary>
    /// How well the profile is known at a level, from its information about σ² and κ². At the low end of a skewed range it rests
    /// on a few samples, and taking the rounding out of it leaves less still.
    /// </summary>
    private Func<double, double> DegreesOfFreedom()
    {
        double reference = Extent.Of(_fit.Columns.Xs).LargestMagnitude, a = 0, b = 0, c = 0;
        (double Constant, double Growing) Shares(double x) =>
            Math.Pow(_shape.SdAt(reference) / _shape.SdAt(x), 2) is var weight
                ? (weight, weight * Math.Pow(x / reference, 2))
                : default;
        foreach (double x in _fit.Columns.Xs)
        {
            var (constant, growing) = Shares(x);
            (a, b, c) = (a + constant * constant, b + constant * growing, c + growing * growing);
        }

        return level => Shares(level) is var (u, v) && (a * c - b * b) / (c * u * u - 2 * b * u * v + a * v * v) is > 0 and var df
            ? df
            : 0;
    }

    private static Func<double, double> AveragedAway(Readings readings)
    {
        PrecisionLevel[] levels = readings.Levels();
        PrecisionProfile? profile = levels.Length == 0 ? null
            : FitException.OrNull(() => ProfileFit.Of(levels, ProfileForm.RockeLorenzato).Profile)
                ?? FitException.OrNull(() => ProfileFit.Of(levels, ProfileForm.ConstantSd).Profile);
        double share = readings.AveragedShare;
        return level => share * profile?.VarianceAt(level) ?? 0;
    }
}
