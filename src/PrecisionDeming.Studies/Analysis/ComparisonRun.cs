using PrecisionDeming.Diagnostics;
using PrecisionDeming.Studies.Decisions;
using PrecisionDeming.Studies.Profiles;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The one path from a definition to a comparison, by one method or by all, for every host.</summary>
internal static class ComparisonRun
{
    public static ComparisonResult Fit(StudyRequest asked, RunContext context)
    {
        var request = new ComparisonRequest(asked.Definition);
        List<MethodChooser> choosers = Prepare(asked, context);
        List<MethodChoice> choices = choosers.ConvertAll(chooser => chooser.ChooseForFit(request));
        var analyses = new List<AnalysisResult>();
        for (int i = 0; i < choosers.Count; i++)
        {
            analyses.Add(new PairAnalysis(choosers[i], choices[i], request, context).Run(context.Work.Part(i, choosers.Count)));
        }

        if (asked.Definition.Chain)
        {
            Chains.FollowGroups(analyses);
        }

        return Result(asked, context, request, choosers, analyses);
    }

    public static ComparisonResult Compare(StudyRequest asked, RunContext context)
    {
        var request = new ComparisonRequest(asked.Definition with { Method = null, OutlierTest = OutlierTest.None });
        List<MethodChooser> choosers = Prepare(asked, context);
        var analyses = new List<AnalysisResult>();
        var recommendations = new List<Recommendation>();
        foreach (MethodChooser chooser in choosers)
        {
            var evidence = new Dictionary<string, MethodAdvice.Evidence>();
            foreach (StudyMethod method in StudyMethod.Lines)
            {
                var analysis = new PairAnalysis(chooser, chooser.Choose(method), request, context);
                analyses.Add(analysis.Run(context.Work.Part(analyses.Count, choosers.Count * StudyMethod.Lines.Count)));
                if (analysis.Advice is { } found)
                {
                    evidence[method.Name] = found;
                }
            }

            var (advised, reason) = MethodAdvice.For(evidence);
            recommendations.Add(new(chooser.Prepared.Pairs.Name, advised, reason));
        }

        return Result(asked, context, request, choosers, analyses) with { Recommendations = recommendations };
    }

    private static ComparisonResult Result(
        StudyRequest asked, RunContext context, ComparisonRequest request,
        List<MethodChooser> choosers, List<AnalysisResult> analyses)
    {
        List<SettingsInForce> settings = choosers.ConvertAll(chooser => chooser.Prepared.Settings);
        Notice[] idle = IgnoredSettings.AddTo(analyses, asked, settings, context);
        var result = new ComparisonResult { Run = Record(asked, context, request, analyses), Analyses = analyses };
        var left = new Leftovers(choosers.ConvertAll(chooser => chooser.Prepared.Pairs), settings, asked.Definition);
        return (ComparisonResult)left.AddTo(result).With(idle);
    }

    /// <summary>Everything that can be refused is refused here, before any long work starts.</summary>
    private static List<MethodChooser> Prepare(StudyRequest asked, RunContext context)
    {
        IReadOnlyList<PairedData> groups = Pooling.AddTo(asked.ReadPairs(context), asked.Definition);
        SettingsInForce[] settings = SettingsInForce.Assign(groups, asked.Definition, context);
        Pooling.Check(groups, settings, asked.Definition);
        PreparedData[] prepared = [.. groups.Zip(settings, (pairs, own) => new PreparedData(pairs, own))];
        if (asked.Definition.Chain)
        {
            Chains.CheckGroups(prepared, asked.Definition);
        }

        var profiles = new ProfileSources(context, asked.Definition);
        return [.. prepared.Select(data => new MethodChooser(data, profiles, context.Cancellation))];
    }

    private static RunRecord Record(
        StudyRequest asked, RunContext context, ComparisonRequest request, List<AnalysisResult> analyses)
    {
        string? Used(Func<AnalysisResult, string?> setting) =>
            string.Join(", ", analyses.Select(setting).OfType<string>().Distinct()) is [_, ..] all ? all : null;
        return context.Record(
            asked.Definition,
            asked.Definition.Report,
            (Catalogue.Method, asked.Task == StudyTask.Compare ? null : Used(analysis => analysis.Method)),
            (Catalogue.Lambda, Used(analysis => analysis.LambdaSource == "default" ? "1" : analysis.LambdaSource)),
            (Catalogue.ConfidencePercent, request.Inference.Percent()),
            (Catalogue.IntervalMethod, Used(analysis => analysis.IntervalMethod)),
            (Catalogue.Resamples, Used(analysis => analysis.Bootstrap is { } drawn ? $"{drawn.Resamples}" : null)),
            (Catalogue.Seed, request.Inference.Seed),
            (Catalogue.OutlierTest, Used(analysis => analysis.Outliers?.Method)),
            (Catalogue.MaxOutliers, Used(analysis => analysis.Outliers is { } search ? $"{search.MaxOutliers}" : null)),
            (Catalogue.OutlierThreshold, Used(analysis => analysis.Outliers is { } search ? $"{search.Threshold}" : null)),
            (Catalogue.Calibration, Used(analysis => analysis.Outliers?.Method == "screen" ? "auto" : null)));
    }
}
