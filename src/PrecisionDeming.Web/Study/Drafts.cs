using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Analysis;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web.Study;

/// <summary>The report for the screen: in full, or as a draft that lacks the slow parts and says which.</summary>
internal static class Drafts
{
    /// <summary>The result or, if it has slow parts, a draft and their names.</summary>
    public static (RunResult Result, IReadOnlyList<string> Pending) First(StudyRequest request, Func<RunContext> context)
    {
        // Checked before the draft's own values replace the user's.
        StudyDefinition asked = request.Definition;
        context().Host.Run(() => new ComparisonRequest(asked));
        StudyRequest hurried = request with
        {
            Definition = asked with { Calibration = OutlierCalibration.Never, Resamples = InferenceSettings.FewestResamples },
        };
        RunContext plain = context();
        plain.WantsPlots = false;
        IReadOnlyList<AnalysisResult> trial = ((ComparisonResult)hurried.Run(plain)).Analyses;
        List<string> pending = [];
        if (trial.Any(analysis => analysis.Bootstrap is not null))
        {
            pending.Add("limits");
        }

        if (asked.Calibration != OutlierCalibration.Never && trial.Any(each => each.Outliers?.Calibration is not null))
        {
            pending.Add("calibration");
        }

        if (pending.Count == 0)
        {
            return (request.Run(context()), pending);
        }

        var draft = (ComparisonResult)hurried.Run(context());
        draft = draft with
        {
            Run = draft.Run with { Settings = [] },
            Analyses = [.. draft.Analyses.Select(each => WithoutVerdict(pending is ["limits", ..] ? WithoutLimits(each) : each))],
        };
        return (draft, pending);
    }

    /// <summary>A verdict rests on the limits and on which outliers are confirmed, so a draft has none.</summary>
    private static AnalysisResult WithoutVerdict(AnalysisResult analysis) => analysis with
    {
        IsDraft = true,
        LineVerdict = null,
        Outlook = null,
        Checks = null,
        TotalError = null,
        DecisionLevels = [.. analysis.DecisionLevels.Select(level => level with { Verdict = null, LineVerdict = null })],
        Outliers = analysis.Outliers is { } outliers ? outliers with { Refit = null } : null,
    };

    /// <summary>Limits from a handful of resamples, and all that follows from them, never leave the server.</summary>
    private static AnalysisResult WithoutLimits(AnalysisResult analysis) => analysis with
    {
        IntervalMethod = null,
        Bootstrap = null,
        Covariance = null,
        IdentityP = null,
        Intercept = analysis.Intercept is { } intercept ? Bare(intercept) : null,
        Slope = analysis.Slope is { } slope ? Bare(slope) : null,
        DecisionLevels = [.. analysis.DecisionLevels.Select(Bare)],
        Curves = analysis.Curves is { } curves ? curves with { Line = [.. curves.Line.Select(Bare)] } : null,
        Warnings = [],
    };

    private static Estimate Bare(Estimate estimate) => new(estimate.Value, null, null, null);

    private static LevelResult Bare(LevelResult level) => level with
    {
        Predicted = Bare(level.Predicted),
        Bias = Bare(level.Bias),
        PercentBias = level.PercentBias is { } percent ? Bare(percent) : null,
        Ratio = null,
        Local = level.Local is { } near ? Bare(near) : null,
        Agreement = null,
    };
}
