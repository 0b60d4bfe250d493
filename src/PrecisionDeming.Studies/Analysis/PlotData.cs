using PrecisionDeming.Diagnostics;
using PrecisionDeming.Input;
using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The per-sample values and the curves that reports draw, so that a report computes nothing itself.</summary>
internal static class PlotData
{
    private const int CurveSteps = 48;

    /// <summary>Above this, the bootstrap that a median of slopes needs for its band is not run for a plot alone.</summary>
    private const int MaxSamplesForBand = 1000;

    public static SampleValues Readings(Study study) => new()
    {
        Row = study.Rows,
        Id = study.Ids,
        X = study.X,
        Y = study.Y,
        XReplicates = study.XCounts,
        YReplicates = study.YCounts,
    };

    public static SampleValues Samples(
        Study study, LineFit fit, ResidualDiagnostics? diagnostics, Differences absolute, Differences? percent, LineFit? refit,
        Work work)
    {
        // What is only drawn may be missing without taking the result with it.
        SampleInfluence? influence = FitException.OrNull(() => fit.Influence(null, work.Cancellation));
        return Readings(study) with
        {
            Latent = fit.LatentValues,
            Fitted = fit.FittedValues,
            Residual = fit.Residuals,
            ScaledResidual = diagnostics?.ScaledResiduals,
            NormalScore = diagnostics is null ? null : Normality.Scores([.. diagnostics.ScaledResiduals]),
            RefitScaledResidual = FitException.OrNull(() => refit?.Diagnose()?.Scale(refit, fit.Samples)),
            LeaveOneOutResidual = influence?.LeaveOneOutResiduals,
            InterceptInfluence = influence?.OnIntercept,
            SlopeInfluence = influence?.OnSlope,
            PairMean = fit.PerSample(i => (study.X[i] + study.Y[i]) / 2),
            Difference = absolute.Values,
            PercentDifference = percent?.Values,
        };
    }

    public static Curves Curves(PreparedStudy prepared, FittedLine line, MethodChoice choice)
    {
        var data = Extent.Of(prepared.Study.X);
        Extent extent = prepared.Settings.Levels.Count > 0 ? data.Union(Extent.Of([.. prepared.Settings.Levels])) : data;
        double[] levels = Levels(extent.Min, extent.Max);
        bool affordable = line.Inference.Covariance is not null || line.Inference.Resampling is not null
            || line.Fit.Samples.Count <= MaxSamplesForBand;
        LevelResult[] band = (affordable ? FitException.OrNull(() => Array.ConvertAll(levels, line.At)) : null)
            ?? Array.ConvertAll(levels, line.WithoutLimitsAt);
        double[] measured = Levels(data.Min, data.Max);
        var profiles = ProfilesOf(prepared.Study, line.Fit, choice);
        return new(band, [.. profiles.Select(named => new ProfileCurve(named.Name, Points(named.Profile, measured)))]);
    }

    /// <summary>
    /// Levels from low to high, evenly spaced on a linear axis and, where they can be, on a logarithmic one too.
    /// </summary>
    public static double[] Levels(double low, double high)
    {
        var levels = new SortedSet<double> { low, high };
        for (int step = 1; step < CurveSteps; step++)
        {
            double fraction = (double)step / CurveSteps;
            levels.Add(low + (high - low) * fraction);
            levels.Add(low > 0 ? Math.Clamp(low * Math.Pow(high / low, fraction), low, high) : low);
        }

        return [.. levels];
    }

    public static PrecisionPoint[] Points(PrecisionProfile profile, IEnumerable<double> levels) =>
        [.. levels.Select(level => new PrecisionPoint(level, profile.SdAt(level), CvPercent(profile.SdAt(level), level)))
            .Where(point => double.IsFinite(point.Sd))];

    public static double? CvPercent(double sd, double level) => level > 0 ? 100 * sd / level : null;

    private static IEnumerable<(string Name, PrecisionProfile Profile)> ProfilesOf(
        Study study, LineFit fit, MethodChoice choice) =>
        fit.Profile is not { } profile ? choice.Profiles
        : fit.Method.Lambda == VarianceRatio.One ? [("Both methods", profile.OfY)]
        : [(study.XName, profile.OfX), (study.YName, profile.OfY)];
}
