using PrecisionDeming.Checks;
using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Decisions;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>What a method found, before it is judged: the result so far, and the means to ask it more.</summary>
/// <param name="Result">With the method's own figures.</param>
/// <param name="Model">The bias at any level.</param>
/// <param name="Outliers">The search for outliers, if one was made.</param>
/// <param name="Agreement">The limits of agreement at a position, about the bias there.</param>
/// <param name="Plots">Adds the per-sample values and, if asked, the curves.</param>
internal sealed record MethodAnswer(
    AnalysisResult Result, BiasModel Model, OutlierSearch? Outliers,
    Func<double, Estimate, (double Lower, double Upper)> Agreement,
    Func<MethodAnswer, (SampleValues Samples, Curves? Curves)> Plots)
{
    /// <summary>What takes the place of the model, where the relation bends.</summary>
    public BiasCurve? Curve { get; init; }
}

/// <summary>Applies one method to one study. A failure is a result too, so that the other analyses of a run go on.</summary>
internal sealed class PairAnalysis(MethodChooser chooser, MethodChoice choice, ComparisonRequest request, RunContext context)
{
    private readonly PreparedData _prepared = chooser.Prepared;

    /// <summary>What the advice on methods needs, once a line has been fitted.</summary>
    public MethodAdvice.Evidence? Advice { get; private set; }

    public AnalysisResult Run(Work work)
    {
        AnalysisResult described = Describe();
        try
        {
            return choice.Failure is null ? Analyse(described, work) : Failed(described, choice.Failure);
        }
        catch (FitException exception)
        {
            return Failed(described, _prepared.Describe(exception.Failure, choice.Method.HasLine));
        }
    }

    private static ValueRange? RangeOf(double[] values) =>
        values.Length > 0 && Extent.Of(values) is var extent ? new(extent.Min, extent.Max) : null;

    private static string[] Further(MethodReadings method) => [.. method.Columns.Readings.Skip(1).Select(column => column.Name)];

    private AnalysisResult Describe()
    {
        var (pairs, settings) = (_prepared.Pairs, _prepared.Settings);
        var own = new AnalysisResult
        {
            Name = pairs.Name,
            X = pairs.XName,
            Y = pairs.YName,
            FurtherColumns = (Further(pairs.OfX), Further(pairs.OfY)),
            Unit = _prepared.Unit,
            Log = settings.Log,
            Method = choice.Method.Name,
            Lambda = choice.Regression?.Lambda?.XOverY,
            LambdaSource = choice.LambdaSource,
            Seed = request.Inference.Seed,
            Between = settings.Own.Between,
            XRange = RangeOf(pairs.X),
            YRange = RangeOf(pairs.Y),
            AllowableBias = settings.BiasLimit is { } allowable ? new(allowable.Absolute, allowable.Percent) : null,
            OfferedLevels = settings.OfferedLevels,
            Pooled = pairs.Source.Name.IsPool,
            Data = settings.Own.Chain || context.IsLink ? _prepared : null,
            GivenProfiles = choice.Given,
            Warnings = [.. chooser.UnitWarnings, .. choice.Warnings],
        };
        return Descriptions.Of(own, pairs, settings, request.Inference);
    }

    private AnalysisResult Failed(AnalysisResult described, Notice failure) => described with
    {
        Failure = failure,
        SampleValues = context.WantsSamples || context.WantsPlots ? PlotData.Readings(_prepared) : null,
    };

    private AnalysisResult Analyse(AnalysisResult described, Work work)
    {
        described = described with { Warnings = [.. described.Warnings, .. DesignWarnings(described)] };
        MethodAnswer finding = choice.Regression is { } regression
            ? new LineAnalysis(_prepared, choice, request, context).Run(described, regression, work)
            : MeanAnalysis.Run(described, _prepared, request, context);
        var evidence = new Evidence(_prepared.Pairs, chooser.UnitWarnings);
        var judgement =
            new Judgement(finding.Model, Verdicts.Question(_prepared, choice, finding.Outliers, evidence), work.Quiet);
        Advice = finding.Model is LineModel line ? new(line.Line, judgement.Case.Shape?.P) : null;
        finding = judgement.Curve is { } curve ? finding with { Curve = curve } : finding;
        var singles = new SingleResults(_prepared, request.Inference.Confidence);
        AnalysisResult result = Verdicts.AddTo(finding.Result, judgement, _prepared.Settings, evidence);
        result = singles.AddTo(result, finding, judgement.Case, evidence);
        result = result with { Warnings = [.. result.Warnings, .. evidence.Warnings(judgement.Answers, result)] };
        result = Conversions.AddTo(result, finding.Model, judgement, _prepared, work.Quiet);
        if (!context.WantsSamples && !context.WantsPlots)
        {
            return result;
        }

        // Last, because a plot's band may draw resamples that the result itself must not depend on.
        var (samples, curves) = finding.Plots(finding);
        return result with
        {
            SampleValues = samples with
            {
                ErrorIndex = singles.ErrorIndices,
                Discordant = [.. evidence.Discordant(judgement.Answers)]
            },
            Curves = curves is null
                ? null
                : curves with { Bent = PlotData.Bent(_prepared, judgement, result.Checks?.Straightness) },
        };
    }

    private IEnumerable<Notice> DesignWarnings(AnalysisResult described)
    {
        // A check of single results alone, as of a new lot, is usually this small.
        SettingsInForce settings = _prepared.Settings;
        if (settings.Own is not { AllowableError: not null, AllowableBias: null } && Notices.FewSamples(described.N) is { } few)
        {
            yield return few;
        }

        foreach (double level in settings.Levels)
        {
            if (described.XRange is var (low, high)
                && Notices.OutsideRange(level, new(settings.Level(low), settings.Level(high))) is { } outside)
            {
                yield return outside;
            }
        }

        if (Notices.SuitsLogs(settings, _prepared.Pairs.X) is { } logs)
        {
            yield return logs;
        }

        if (settings.Own is { AllowableBias: not null, Levels.Count: 0 })
        {
            yield return new(
                "no-levels", "There is an allowable bias but no decision level to judge it at, so there is no verdict."
                + LimitLookup.Offer(settings));
        }
    }
}
