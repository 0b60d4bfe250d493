using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>Applies one method to one study. A failure is a result too, so that the other analyses of a run go on.</summary>
internal sealed class StudyAnalysis(PreparedStudy prepared, MethodChoice choice, ComparisonRequest request, RunContext context)
{
    /// <summary>Known once the analysis has run.</summary>
    public ResidualDiagnostics? Diagnostics { get; private set; }

    public AnalysisResult Run(Work work)
    {
        AnalysisResult described = Describe();
        try
        {
            return choice.Failure is null ? Analyse(described, work) : Failed(described, choice.Failure);
        }
        catch (FitException exception)
        {
            return Failed(described, prepared.Describe(exception.Failure));
        }
    }

    private static ValueRange? RangeOf(double[] values) =>
        values.Length > 0 && Extent.Of(values) is var extent ? new(extent.Min, extent.Max) : null;

    private static DifferenceResult Summary(Differences differences) =>
        new(differences.Mean, differences.LowerLimit, differences.UpperLimit, differences.Median, differences.Sd);

    private AnalysisResult Describe()
    {
        var (study, settings) = (prepared.Study, prepared.Settings);
        return new()
        {
            Name = study.Name,
            X = study.XName,
            Y = study.YName,
            Unit = prepared.Unit,
            Method = choice.Method.Name,
            Lambda = choice.Method.Lambda?.XOverY,
            LambdaSource = choice.LambdaSource,
            Confidence = request.Inference.Percent(),
            Seed = request.Inference.Seed,
            N = study.X.Length,
            Reading = new(study.RowsRead, study.RowsUsed, study.Notes),
            XRange = RangeOf(study.X),
            YRange = RangeOf(study.Y),
            AllowableBias = settings.Allowable is { } allowable ? new(allowable.Absolute, allowable.Percent) : null,
            Excluded = Notices.From(study.Excluded),
            GivenProfiles = choice.Given,
            Warnings = [.. Notices.From(study.Warnings), .. settings.Warnings, .. prepared.UnitWarnings, .. choice.Warnings],
        };
    }

    private AnalysisResult Failed(AnalysisResult described, Notice failure) => described with
    {
        Failure = failure,
        SampleValues = context.WantsSamples || context.WantsPlots ? PlotData.Readings(prepared.Study) : null,
    };

    private AnalysisResult Analyse(AnalysisResult described, Work work)
    {
        // Among the methods of compare, one that lacks the means asked for keeps its own.
        InferenceOptions options = request.Inference.Method is { } wanted && !choice.Method.IntervalMethods.Contains(wanted)
            ? request.Inference with { Method = null }
            : request.Inference;
        int parts = request.Definition.OutlierTest == OutlierTest.None ? 1 : 2;
        var line = new FittedLine(prepared.Samples, choice.Method, options, prepared.Settings, work.Part(0, parts));
        var (fit, inference) = (line.Fit, line.Inference);
        ResidualDiagnostics? diagnostics = Diagnostics = fit.Diagnose(options.Confidence);
        work.Cancellation.ThrowIfCancellationRequested();
        var absolute = Differences.Absolute(fit.Samples, options.Confidence);
        var percent = Differences.Percent(fit.Samples, options.Confidence);
        var outliers = new OutlierAnalysis(prepared, request, line);
        outliers.Run(diagnostics, absolute, percent, work.Part(parts - 1, parts));
        AnalysisResult result = described with
        {
            IntervalMethod = inference.IsLinearTime ? "linear-jackknife" : Spelling.Of(inference.Method),
            Bootstrap = inference.Resampling is { } drawn ? new(drawn.Requested, drawn.Failed) : null,
            Pearson = fit.Pearson,
            Spearman = fit.Spearman,
            Verdict = line.Verdict,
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
                : null,
            Differences = new(Summary(absolute), percent is null ? null : Summary(percent)),
            Outliers = outliers.Result,
            Warnings =
            [
                .. described.Warnings, .. Notices.From([.. fit.Warnings, .. inference.Warnings, .. diagnostics?.Warnings ?? []]),
                .. DesignWarnings(described), .. outliers.Warnings,
            ],
        };

        // Last, because a plot's band may draw resamples that the result itself must not depend on.
        return !context.WantsSamples && !context.WantsPlots ? result : result with
        {
            SampleValues = PlotData.Samples(prepared.Study, fit, diagnostics, absolute, percent, outliers.Refit, work.Quiet),
            Curves = context.WantsPlots ? PlotData.Curves(prepared, line, choice) : null,
        };
    }

    private IEnumerable<Notice> DesignWarnings(AnalysisResult described)
    {
        if (Notices.FewSamples(described.N) is { } few)
        {
            yield return few;
        }

        foreach (double level in prepared.Settings.Levels)
        {
            if (described.XRange is { } range && Notices.OutsideRange(level, range) is { } outside)
            {
                yield return outside;
            }
        }

        if (prepared.Settings is { Allowable: not null, Levels.Count: 0 })
        {
            yield return new(
                "no-levels", "There is an allowable bias but no decision level to judge it at, so there is no verdict.");
        }
    }
}
