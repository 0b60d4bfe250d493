namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The methods paragraph, ready to paste into a paper. It tells only of what the result shows was done.</summary>
internal sealed class MethodsText(RunRecord run, IReadOnlyList<MethodSet> sets)
{
    public const string Curve = "local quadratic regression of the differences, on a scale that makes their scatter even";

    private const int MostNames = 6;

    private readonly Citations _citations = new();
    private readonly List<MethodSet> _fitted = [.. sets.Where(set => set.Fitted.Count > 0)];

    /// <summary>How many different λ's or profiles each method was given.</summary>
    private readonly Dictionary<string, int> _precisions = sets
        .SelectMany(set => set.Fitted)
        .GroupBy(fit => fit.Method, fit => (fit.Lambda, fit.GivenProfiles))
        .ToDictionary(group => group.Key, group => group.Distinct().Count());

    private bool Alone => sets.Count == 1;

    public Section Section()
    {
        if (_fitted.Count == 0)
        {
            return new(null, []);
        }

        // A sentence that holds for only some of the analyses names them.
        Func<MethodSet, string?>[] topics =
        [
            Fits,
            set => Verdict(set.Lead),
            set => Checks(set.Lead),
            set => Singles(set.Lead),
            set => Residuals(set.Lead),
            set => set.Lead.Resolution?.Coarse == true
                ? "The tests for outliers and of normality allowed for the rounding of the results."
                : null,
            set => Outliers(set.Lead.Outliers),
            set => Calibration(set.Lead.Outliers?.Calibration),
            set => set.Lead.Differences is null
                ? null
                : $"Differences were summarised by their mean and 95% limits of agreement {Cite(Literature.BlandAltman)}"
                    + (set.Lead.Differences.Single is null
                        ? "."
                        : $", also for single readings {Cite(Literature.BlandAltman1999)}."),
        ];
        var sentences = topics
            .SelectMany(topic => _fitted.GroupBy(topic, set => set.Lead.Name).Where(names => names.Key is not null))
            .Select(names => names.Count() == _fitted.Count ? names.Key : Qualified(names.Key!, [.. names]));
        string paragraph = $"{string.Join(' ', sentences)} Calculations used PrecisionDeming {run.Version}.";
        return new("Methods", [new Paragraph(paragraph), .. _citations.References()]) { IsChapter = !Alone };
    }

    private static string Qualified(string sentence, List<string> names) =>
        $"For {Captions.Some(names, MostNames)}, {char.ToLowerInvariant(sentence[0])}{sentence[1..]}";

    private static string? Checks(AnalysisResult analysis)
    {
        string[] views =
            [.. (analysis.Checks?.All ?? []).Where(check => check.DecisionLevels.Count > 0).Select(check => check.View)
            .OfType<string>()];
        string curve = analysis.IsLocal ? $"As the relation bent, the bias and the limits of agreement came from {Curve}. " : "";
        string checks = analysis.Verdict is null || views.Length == 0 ? "" : $"The verdict was checked {Captions.List(views)}.";
        return (curve + checks).TrimEnd() is [_, ..] text ? text : null;
    }

    private static string? Singles(AnalysisResult analysis) => analysis.TotalError is { } total
        ? $"Single results were judged acceptable if at least {Digits.Plain(total.RequiredPercent)}% lay within the allowable "
            + "total error."
        : null;

    private string Cite(string work) => _citations.Cite(work);

    private string Fits(MethodSet set)
    {
        var lead = set.Lead;
        string subject = Alone
            ? $"{lead.Y} (Y) was compared with {lead.X} (X) on {Digits.Count(lead.N, "sample")}"
            : "The candidate method (Y) was compared with the comparative method (X)";
        subject += lead.Log ? ", as log10 of the results," : "";
        string confidence = $"{Digits.Plain(lead.Confidence)}%";
        return set.Fitted is [var only]
            ? $"{subject} by {Method(only)}. Confidence limits ({confidence}) came from {Limits(only)}."
            : $"{subject} by these methods, with {confidence} confidence limits: " +
                $"{string.Join("; ", set.Fitted.Select(fit => $"{Method(fit)}, with limits from {Limits(fit)}"))}.";
    }

    private string Method(AnalysisResult analysis)
    {
        bool shared = _precisions[analysis.Method] == 1;
        string source = analysis.LambdaSource == "replicates" ? ", estimated from the replicates" : "";
        string lambda = analysis.Lambda is not { } value ? ""
            : shared ? $" (λ = {Digits.Plain(value, 4)}, the {analysis.LambdaMeaning}{source})"
            : $" (each analysis with its own λ, the {analysis.LambdaMeaning}{source})";
        string profiles = shared && analysis.GivenProfiles is { } given
            ? $" (X: {Digits.Formula(given.X.Formula) ?? given.X.Source}; Y: {Digits.Formula(given.Y.Formula) ?? given.Y.Source})"
            : "";
        StudyMethod method = analysis.Described;
        return method.Phrase.Replace("{cite}", Cite(method.Citation)) + lambda + profiles;
    }

    private static string Limits(AnalysisResult analysis)
    {
        string resamples = analysis.Bootstrap is { } bootstrap
            ? $" ({Digits.Count(bootstrap.Resamples, "resample")}, seed {Digits.Whole(analysis.Seed)})"
            : "";
        return analysis.IntervalMethod switch
        {
            "analytic" or null when analysis.Bootstrap is null => "the method's formulas",
            "analytic" or null => $"the method's formulas or, where it has none, the bootstrap{resamples}",
            var method => $"the {Captions.Interval(method)}{(analysis.Runs is null ? "" : " of whole runs")}{resamples}",
        };
    }

    private string? Verdict(AnalysisResult analysis)
    {
        string size = Alone && SampleFacts.Allowable(analysis, analysis.AllowableBias) is { } allowable ? $" ({allowable})" : "";
        return analysis.Verdict is null ? null
            : "Bias at a decision level was judged acceptable if its confidence interval lay wholly inside the allowable " +
                $"bias{size}, unacceptable if wholly outside, and otherwise inconclusive.";
    }

    private string? Residuals(AnalysisResult analysis)
    {
        if (analysis.Residuals is not { } residuals)
        {
            return null;
        }

        string?[] tests =
        [
            analysis.Checks?.Straightness is null ? null : "for straightness by an F test of a natural cubic spline",
            residuals.CusumP is null ? null : $"for linearity by the CUSUM test {Cite(Literature.PassingBablok)}",
            $"for the shape of their scatter by likelihood ratio {Cite(Literature.HawkinsKraker)}",
            (residuals.ShapiroWilkP, residuals.QqrP) switch
            {
                (null, null) => null,
                (null, _) => $"for normality by the QQr test {Cite(Literature.HawkinsEsquivel)}",
                (_, null) => $"for normality by the Shapiro-Wilk test {Cite(Literature.Royston)}",
                _ => $"for normality by the Shapiro-Wilk {Cite(Literature.Royston)} and QQr " +
                    $"{Cite(Literature.HawkinsEsquivel)} tests",
            },
        ];
        return $"Residuals were tested {Captions.List(tests.OfType<string>())}.";
    }

    private string? Outliers(OutliersResult? outliers)
    {
        if (outliers is null)
        {
            return null;
        }

        string test = outliers.Method == "esd"
            ? $"{OutlierBlocks.Test(outliers)} {Cite(Literature.Rosner)}"
            : $"forward removal and backward reinclusion {Cite(Literature.HawkinsKraker)}";
        string most = Alone ? $" (at most {Digits.Count(outliers.MaxOutliers)})" : "";
        return $"Outliers{most} were sought by {test} at a threshold of {Digits.Plain(outliers.Threshold)}; " +
            "none was removed from the main fit.";
    }

    private string? Calibration(CalibrationResult? calibration) => calibration is { Status: "done" }
        ? "A flagged sample counted as confirmed if its P value, calibrated on simulated outlier-free studies " +
            $"{Cite(Literature.BesagClifford)}, was at most {Digits.Plain(calibration.Threshold)}."
        : null;
}
