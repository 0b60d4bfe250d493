using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The per-sample values and the curves that reports draw, so that a report computes nothing itself.</summary>
internal static class PlotData
{
    private const int CurveSteps = 48;

    public static SampleValues Readings(PreparedData prepared) => new()
    {
        Row = prepared.Pairs.Rows,
        Id = prepared.Pairs.Ids,
        X = prepared.Pairs.X,
        Y = prepared.Pairs.Y,
        XReplicates = prepared.Samples.XReadings.Counts,
        YReplicates = prepared.Samples.YReadings.Counts,
        ExcludedByUser = prepared.ExcludedPoints(),
    };

    public static SampleValues Samples(PreparedData prepared, Differences absolute, Differences? percent) =>
        Readings(prepared) with
        {
            PairMean = [.. prepared.Pairs.X.Select((x, i) => (x + prepared.Pairs.Y[i]) / 2)],
            Difference = absolute.Values,
            Pearson = LeastPearson([prepared.Pairs.X, prepared.Pairs.Y]),
            PercentDifference = percent?.Values,
            PercentOfX = prepared.Settings.Own is { AllowableError: not null, Log: false }
            ? [.. absolute.Values.Select((difference, i) => 100 * difference / Math.Abs(prepared.Pairs.X[i]))]
            : null,
        };

    public static SampleValues WithLine(this SampleValues samples, LineFit fit, LineFit? refit, Work work)
    {
        // What is only drawn may be missing without taking the result with it.
        SampleInfluence? influence = FitException.OrNull(() => fit.Influence(null, work.Cancellation));
        IReadOnlyList<double>? scaled = fit.Diagnose()?.ScaledResiduals;
        return samples with
        {
            Latent = fit.LatentValues,
            Fitted = fit.FittedValues,
            Residual = fit.Residuals,
            ScaledResidual = scaled,
            NormalScore = scaled is null ? null : Normality.Scores([.. scaled]),
            RefitScaledResidual = FitException.OrNull(() => refit?.Diagnose()?.Scale(refit, fit.Samples)),
            LeaveOneOutResidual = influence?.LeaveOneOutResiduals,
            InterceptInfluence = influence?.OnIntercept,
            SlopeInfluence = influence?.OnSlope,
        };
    }

    /// <summary>The bias and its limits over the range of the data and the decision levels.</summary>
    public static List<LevelResult> Line(
        PreparedData prepared, Func<double, Estimate, (double Lower, double Upper)>? agreement, Func<double, Estimate> predicted)
    {
        SettingsInForce settings = prepared.Settings;
        var extent = Extent.Of([.. prepared.Pairs.X, .. settings.Levels.Select(settings.Position)]);
        return
        [
            .. from position in Levels(extent.Min, extent.Max)
               let level = settings.Result(settings.Level(position), position, predicted(position))
               select level with
               {
                   Agreement = AgreementResult.Of(agreement?.Invoke(position, level.Bias)),
                   AllowableError = settings.ErrorLimit?.At(position),
               },
        ];
    }

    /// <summary>
    /// The same by the curve that was judged, or by the more flexible shape that speaks against a straight model.
    /// </summary>
    public static List<LevelResult> Bent(PreparedData prepared, Judgement judgement, CheckResult? check) =>
        judgement.Curve is { } curve ? Line(prepared, curve.AgreementAbout, at => curve.BiasAt(at).Shifted(at))
        : judgement.Case.Shape is { } test && check is { IsRejected: true } or { Holds: false }
            ? Line(prepared, null, at => test.BiasAt(at, judgement.Case.Model.Confidence).Shifted(at))
        : [];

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

    /// <summary>The lowest correlation of any two of the columns, each pair over the samples that it has. A gap is NaN.</summary>
    public static double? LeastPearson(double[][] columns) =>
    (
        from i in Enumerable.Range(0, columns.Length)
        from other in columns.Skip(i + 1)
        let both = columns[i].Zip(other).Where(pair => double.IsFinite(pair.First + pair.Second)).ToArray()
        where both.Length > 2
        let r = Statistics.Pearson(Array.ConvertAll(both, pair => pair.First), Array.ConvertAll(both, pair => pair.Second))
        where double.IsFinite(r)
        select (double?)r
    ).Min();

    public static double? CvPercent(double sd, double level) => level > 0 ? 100 * sd / level : null;
}
