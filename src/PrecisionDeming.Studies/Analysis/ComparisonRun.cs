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
        List<MethodChooser> studies = Prepare(asked, context);
        List<MethodChoice> choices = studies.ConvertAll(study => study.ChooseForFit(request));
        var analyses = new List<AnalysisResult>();
        for (int i = 0; i < studies.Count; i++)
        {
            analyses.Add(new PairAnalysis(studies[i], choices[i], request, context).Run(context.Work.Part(i, studies.Count)));
        }

        if (asked.Definition.Chain)
        {
            Chains.FollowGroups(analyses);
        }

        return Result(asked, context, request, studies, analyses);
    }

    public static ComparisonResult Compare(StudyRequest asked, RunContext context)
    {
        var request = new ComparisonRequest(asked.Definition with { Method = null, OutlierTest = OutlierTest.None });
        List<MethodChooser> studies = Prepare(asked, context);
        var analyses = new List<AnalysisResult>();
        var recommendations = new List<Recommendation>();
        foreach (MethodChooser study in studies)
        {
            var evidence = new Dictionary<string, MethodAdvice.Evidence>();
            foreach (StudyMethod method in StudyMethod.Lines)
            {
                var analysis = new PairAnalysis(study, study.Choose(method), request, context);
                analyses.Add(analysis.Run(context.Work.Part(analyses.Count, studies.Count * StudyMethod.Lines.Count)));
                if (analysis.Advice is { } found)
                {
                    evidence[method.Name] = found;
                }
            }

            var (advised, reason) = MethodAdvice.For(evidence);
            recommendations.Add(new(study.Prepared.Study.Name, advised, reason));
        }

        return Result(asked, context, request, studies, analyses) with { Recommendations = recommendations };
    }

    private static ComparisonResult Result(
        StudyRequest asked, RunContext context, ComparisonRequest request,
        List<MethodChooser> studies, List<AnalysisResult> analyses)
    {
        List<SettingsInForce> settings = studies.ConvertAll(study => study.Prepared.Settings);
        var left = new Leftovers(studies.ConvertAll(study => study.Prepared.Study), settings, asked.Definition);
        analyses[0] = analyses[0] with { Warnings = [.. left.Warnings, .. analyses[0].Warnings] };
        IgnoredSettings.AddTo(analyses, asked, settings, context);
        return new()
        {
            Run = Record(asked, context, request, analyses),
            Analyses = analyses,
            NotCompared = left.All,
            Reservation = left.Reservation,
        };
    }

    /// <summary>Everything that can be refused is refused here, before any long work starts.</summary>
    private static List<MethodChooser> Prepare(StudyRequest asked, RunContext context)
    {
        IReadOnlyList<PairedData> studies = Pooling.AddTo(asked.ReadStudies(context), asked.Definition);
        SettingsInForce[] settings = SettingsInForce.Assign([.. studies.Select(AnalysisNames.Of)], asked.Definition, context);
        Pooling.Check(studies, settings, asked.Definition);
        PreparedData[] prepared = [.. studies.Zip(settings, (pairs, own) => new PreparedData(pairs, own))];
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
