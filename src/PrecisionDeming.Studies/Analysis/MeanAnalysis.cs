using PrecisionDeming.Agreement;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The analysis without a line, in which the bias is the mean difference.</summary>
internal static class MeanAnalysis
{
    /// <exception cref="FitException">There are too few samples or runs.</exception>
    public static MethodAnswer Run(AnalysisResult described, PreparedData prepared, ComparisonRequest request, RunContext context)
    {
        // A percentage of a logarithm means nothing.
        var (samples, settings) = (prepared.Samples, prepared.Settings);
        var model = new MeanDifference(samples, request.Inference.Confidence, settings.Log ? false : null);
        Differences? percent = settings.Log ? null : model.Percent;
        var outliers = new OutlierAnalysis(prepared, request);
        outliers.Run(model);
        Estimate Predicted(double level) => model.BiasAt(level).Shifted(level);
        AnalysisResult result = described with
        {
            IntervalMethod = Spelling.Of(model.RunCount is null ? IntervalMethod.Analytic : IntervalMethod.Jackknife),
            Resolution = new(samples.XReadings.Resolution?.Step, samples.YReadings.Resolution?.Step, null),
            DecisionLevels = settings.AtEach(Predicted),
            Differences = SingleResults.Describe(model.Absolute, percent, (!model.IsInPercent, model.IsInPercent)),
            Outliers = outliers.Result,
            Warnings = [.. described.Warnings, .. outliers.Warnings],
        };
        return new(result, model, outliers.Search, (level, _) => model.AgreementAt(level), finding => (
            PlotData.Samples(prepared, model.Absolute, percent),
            context.WantsPlots ? new(PlotData.Line(prepared, finding.Agreement, Predicted), []) : null));
    }
}
