using PrecisionDeming.Cli.Profiles;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Analysis;

/// <summary>
/// The one path from a request to its result, for <c>fit</c> and <c>compare</c>, on the command line and on the page.
/// </summary>
internal static class ComparisonRun
{
    public static ComparisonResult Fit(RunContext context)
    {
        var request = new ComparisonRequest(context.Arguments);
        List<PreparedStudy> studies = Prepare(context, request);
        List<MethodChoice> choices = studies.ConvertAll(study => study.ChooseForFit(request, context.Arguments));
        var analyses = new List<AnalysisResult>();
        for (int i = 0; i < studies.Count; i++)
        {
            analyses.Add(new StudyAnalysis(studies[i], choices[i], request, context).Run(context.Work.Part(i, studies.Count)));
        }

        return new() { Run = Record(context, request, analyses, comparesMethods: false), Analyses = analyses };
    }

    public static ComparisonResult Compare(RunContext context)
    {
        var request = new ComparisonRequest(context.Arguments) { OutlierTest = "none" };
        List<PreparedStudy> studies = Prepare(context, request);
        var analyses = new List<AnalysisResult>();
        var recommendations = new List<Recommendation>();
        foreach (PreparedStudy study in studies)
        {
            int first = analyses.Count, total = studies.Count * Methods.Names.Count;
            foreach (string method in Methods.Names)
            {
                var analysis = new StudyAnalysis(study, study.Choose(method), request, context);
                analyses.Add(analysis.Run(context.Work.Part(analyses.Count, total)));
            }

            recommendations.Add(MethodAdvice.For(analyses[first..]));
        }

        RunRecord run = Record(context, request, analyses, comparesMethods: true);
        return new() { Run = run, Analyses = analyses, Recommendations = recommendations };
    }

    /// <summary>Everything that can be refused is refused here, before any long work starts.</summary>
    private static List<PreparedStudy> Prepare(RunContext context, ComparisonRequest request)
    {
        IReadOnlyList<Study> studies = StudyReader.Read(
            context.ReadData(), InputOptions.Studies(context.Arguments), context.Work.Cancellation);
        StudySettings[] settings = StudySettings.Assign(studies, request.Shared, context);
        var profiles = new ProfileSources(context);
        return [.. studies.Select((study, i) => new PreparedStudy(study, settings[i], profiles, context.Work.Cancellation))];
    }

    private static RunRecord Record(
        RunContext context, ComparisonRequest request, List<AnalysisResult> analyses, bool comparesMethods)
    {
        string? Used(Func<AnalysisResult, string?> setting) =>
            string.Join(", ", analyses.Select(setting).OfType<string>().Distinct()) is [_, ..] all ? all : null;
        return context.Record(
            (AnalysisOptions.Method, comparesMethods ? null : Used(analysis => analysis.Method)),
            (AnalysisOptions.Lambda, Used(analysis => analysis.LambdaSource == "default" ? "1" : analysis.LambdaSource)),
            (AnalysisOptions.Confidence, request.Inference.Percent()),
            (AnalysisOptions.Ci, Used(analysis => analysis.IntervalMethod)),
            (AnalysisOptions.Resamples, Used(analysis => analysis.Bootstrap is { } drawn ? $"{drawn.Resamples}" : null)),
            (AnalysisOptions.Seed, request.Inference.Seed),
            (AnalysisOptions.Outliers, Used(analysis => analysis.Outliers?.Method)),
            (AnalysisOptions.MaxOutliers, Used(analysis => analysis.Outliers is { } search ? $"{search.MaxOutliers}" : null)),
            (AnalysisOptions.OutlierThreshold, Used(analysis => analysis.Outliers is { } search ? $"{search.Threshold}" : null)),
            (AnalysisOptions.Calibration, Used(analysis => analysis.Outliers?.Method == "screen" ? "auto" : null)));
    }
}
