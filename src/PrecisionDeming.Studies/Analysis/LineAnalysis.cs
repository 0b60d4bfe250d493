using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The analysis by a method that fits a line: its limits, its residuals and its outliers.</summary>
internal sealed class LineAnalysis(PreparedData prepared, MethodChoice choice, ComparisonRequest request, RunContext context)
{
    /// <summary>Above this, the bootstrap that a median of slopes needs for its band is not run for a plot alone.</summary>
    private const int MaxSamplesForBand = 1000;

    /// <exception cref="FitException">There is no line, or it has no limits.</exception>
    public MethodAnswer Run(AnalysisResult described, RegressionMethod method, Work work)
    {
        // Where methods are compared, one that lacks the means asked for keeps its own.
        InferenceOptions options = request.Inference.Method is { } wanted && !request.MeansOf(choice.Method).Contains(wanted)
            ? request.Inference with { Method = null }
            : request.Inference;
        int parts = request.Definition.OutlierTest == OutlierTest.None ? 1 : 2;
        var line = new FittedLine(prepared.Samples, method, options, prepared.Settings, work.Part(0, parts));
        var (fit, inference) = (line.Fit, line.Inference);
        ResidualDiagnostics? diagnostics = fit.Diagnose(options.Confidence);
        work.Cancellation.ThrowIfCancellationRequested();
        var (absolute, percent) = prepared.Differences(options.Confidence);
        var outliers = new OutlierAnalysis(prepared, request);
        outliers.Run(line, absolute, percent, work.Part(parts - 1, parts));
        AnalysisResult result = described with
        {
            IntervalMethod = inference.IsLinearTime ? "linear-jackknife" : Spelling.Of(inference.Method),
            Bootstrap = inference.Resampling is { } drawn ? new(drawn.Requested, drawn.Failed) : null,
            Pearson = fit.Pearson,
            Spearman = fit.Spearman,
            Resolution = new(
                fit.Samples.XReadings.Resolution?.Step, fit.Samples.YReadings.Resolution?.Step, fit.Rounding.IsCoarse),
            Intercept = line.Intercept,
            Slope = inference.Slope,
            Covariance = inference.Covariance,
            IdentityP = inference.IdentityP,
            Profile = line.Profile,
            DecisionLevels = line.Levels,
            Residuals = diagnostics is { Profile: var shape }
                ? new(
                    diagnostics.ScaledSd, diagnostics.ShapiroWilkP, diagnostics.QqrP, diagnostics.CurvatureP, diagnostics.CusumP,
                    new(shape.Sigma, shape.Kappa, shape.ConstantSdP, shape.ConstantCvP))
                { LooksNormal = diagnostics.LooksNormal }
                : null,
            Differences = SingleResults.Describe(absolute, percent, LevelAgreement.AreEven(fit)),
            Outliers = outliers.Result,
            Warnings =
            [
                .. described.Warnings, .. Notices.From([.. fit.Warnings, .. inference.Warnings, .. diagnostics?.Warnings ?? []]),
                .. outliers.Warnings,
            ],
        };
        return new(result, new LineModel(inference), outliers.Search, inference.AgreementAbout, finding => (
            PlotData.Samples(prepared, absolute, percent).WithLine(fit, outliers.Refit, work.Quiet),
            context.WantsPlots ? Curves(line, finding) : null));
    }

    private Curves Curves(FittedLine line, MethodAnswer finding)
    {
        bool affordable = line.Inference.Covariance is not null || line.Inference.Resampling is not null
            || line.Fit.Samples.Count <= MaxSamplesForBand;
        List<LevelResult> band =
            (affordable ? FitException.OrNull(
                () => PlotData.Line(prepared, finding.Agreement, line.Inference.PredictionAt)) : null)
            ?? PlotData.Line(prepared, finding.Agreement, level => new(line.Fit.Predict(level), null, null, null));
        var data = Extent.Of(prepared.Pairs.X);
        double[] measured = PlotData.Levels(data.Min, data.Max);
        IEnumerable<(string Name, PrecisionProfile Profile)> profiles = line.Fit.Profile is not { } profile ? choice.Profiles
            : line.Fit.Method.Lambda == VarianceRatio.One ? [("Both methods", profile.OfY)]
            : [(prepared.Pairs.XName, profile.OfX), (prepared.Pairs.YName, profile.OfY)];
        return new(band, [.. profiles.Select(named => new ProfileCurve(named.Name, PlotData.Points(named.Profile, measured)))]);
    }
}
