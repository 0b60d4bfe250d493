using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The methods paragraph, ready to paste into a paper. It tells only of what the result shows was done.</summary>
internal sealed class MethodsText(RunRecord run)
{
    private const int MostParagraphs = 20;

    private readonly Citations _citations = new();

    /// <summary>Studies that were analysed alike share a paragraph.</summary>
    public Section Of(IReadOnlyList<Study> studies)
    {
        var fitted = studies.Where(study => study.Fitted.Count > 0).ToList();
        var groups = fitted.GroupBy(study => Paragraph(study, alone: studies.Count == 1), study => study.Lead.Name).ToList();
        var paragraphs = groups.Take(MostParagraphs)
            .Select(group => groups.Count == 1 ? group.Key : $"{Names.List(group)}: {group.Key}");
        string[] rest = groups.Count > MostParagraphs
            ? ["The other analyses have settings of their own, which the JSON report gives."]
            : [];
        return _citations.Methods([.. paragraphs, .. rest]) with { IsChapter = studies.Count > 1 };
    }

    private string Paragraph(Study study, bool alone)
    {
        var lead = study.Lead;
        string subject = alone
            ? $"{lead.Y} (Y) was compared with {lead.X} (X) on {Digits.Count(lead.N, "sample")}"
            : "The candidate method (Y) was compared with the comparative method (X)";
        var fitted = study.Fitted;
        string fits = fitted is [var only]
            ? $"{subject} by {Method(only)}. Confidence limits ({Digits.Plain(lead.Confidence)}%) came from {Limits(only)}."
            : $"{subject} by these methods, with {Digits.Plain(lead.Confidence)}% confidence limits: " +
                $"{string.Join("; ", fitted.Select(analysis => $"{Method(analysis)}, with limits from {Limits(analysis)}"))}.";
        string?[] sentences =
        [
            fits, Verdict(lead, alone), Residuals(lead.Residuals), Outliers(lead.Outliers),
            lead.Differences is null ? null
                : $"Differences were summarised by their mean and 95% limits of agreement " +
                    $"{_citations.Cite(Citations.BlandAltman)}.",
            $"Calculations used PrecisionDeming {run.Version}.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private string Method(AnalysisResult analysis)
    {
        string source = analysis.LambdaSource == "replicates" ? ", estimated from the replicates" : "";
        string lambda = analysis.Lambda is { } value
            ? $" (λ = {Digits.Plain(value, 4)}, the {analysis.LambdaMeaning}{source})"
            : "";
        string profiles = analysis.GivenProfiles is { } given
            ? $" (X: {given.X.Formula ?? given.X.Source}; Y: {given.Y.Formula ?? given.Y.Source})"
            : "";
        return analysis.Method switch
        {
            "rl" => $"precision-profile weighted Deming regression {_citations.Cite(Citations.HawkinsKraker)}, with a " +
                $"Rocke-Lorenzato variance profile, σ² + κ²μ², estimated from the data by maximum likelihood{lambda}",
            "known" => $"precision-profile weighted Deming regression {_citations.Cite(Citations.HawkinsKraker)} with " +
                $"given profiles{profiles}",
            "constant-cv" => $"weighted Deming regression for a constant CV {_citations.Cite(Citations.HawkinsKraker)}{lambda}",
            "constant-sd" => $"unweighted Deming regression {_citations.Cite(Citations.Linnet1993)}{lambda}",
            "linnet" => $"Linnet's weighted Deming regression {_citations.Cite(Citations.Linnet1990)}{lambda}",
            "passing-bablok" => $"Passing-Bablok regression {_citations.Cite(Citations.PassingBablok)}",
            "passing-bablok-equivariant" => $"equivariant Passing-Bablok regression {_citations.Cite(Citations.Bablok1988)}",
            "theil-sen" => $"Theil-Sen regression {_citations.Cite(Citations.Sen)}",
            "ols" => $"ordinary least squares {_citations.Cite(Citations.Linnet1993)}",
            "wls" => $"least squares weighted by 1/X² {_citations.Cite(Citations.Linnet1993)}",
            var other => other,
        };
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
            var method => $"the {Names.Interval(method)}{resamples}",
        };
    }

    private static string? Verdict(AnalysisResult analysis, bool alone)
    {
        string size = alone && StudyFacts.Allowable(analysis) is { } allowable ? $" ({allowable})" : "";
        return analysis.Verdict is null ? null
            : "Bias at a decision level was judged acceptable if its confidence interval lay wholly inside the allowable " +
                $"bias{size}, unacceptable if wholly outside, and otherwise inconclusive.";
    }

    private string? Residuals(ResidualsResult? residuals)
    {
        if (residuals is null)
        {
            return null;
        }

        string?[] tests =
        [
            residuals.CurvatureP is null ? null : "for curvature by a weighted quadratic term",
            residuals.CusumP is null ? null : $"for linearity by the CUSUM test {_citations.Cite(Citations.PassingBablok)}",
            $"for the shape of their scatter by likelihood ratio {_citations.Cite(Citations.HawkinsKraker)}",
            (residuals.ShapiroWilkP, residuals.QqrP) switch
            {
                (null, null) => null,
                (null, _) => $"for normality by the QQr test {_citations.Cite(Citations.HawkinsEsquivel)}",
                (_, null) => $"for normality by the Shapiro-Wilk test {_citations.Cite(Citations.Royston)}",
                _ => $"for normality by the Shapiro-Wilk {_citations.Cite(Citations.Royston)} and QQr " +
                    $"{_citations.Cite(Citations.HawkinsEsquivel)} tests",
            },
        ];
        return $"Residuals were tested {Names.List(tests.OfType<string>())}.";
    }

    private string? Outliers(OutliersResult? outliers)
    {
        if (outliers is null)
        {
            return null;
        }

        string test = outliers.Method == "esd"
            ? $"{OutlierBlocks.Test(outliers)} {_citations.Cite(Citations.Rosner)}"
            : $"forward removal and backward reinclusion {_citations.Cite(Citations.HawkinsKraker)}";
        string calibration = outliers.Calibration is { Status: "done" } done
            ? $" A flagged sample counted as confirmed if its P value, calibrated on {Digits.Count(done.Simulations)} " +
                $"simulated outlier-free studies {_citations.Cite(Citations.BesagClifford)}, was at most " +
                $"{Digits.Plain(done.Threshold)}."
            : "";
        return $"Outliers (at most {Digits.Count(outliers.MaxOutliers)}) were sought by {test} at a threshold of " +
            $"{Digits.Plain(outliers.Threshold)}; none was removed from the main fit.{calibration}";
    }
}
