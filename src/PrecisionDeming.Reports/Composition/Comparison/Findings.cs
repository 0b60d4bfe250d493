using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>A diagnostic as a sentence. <c>Concern</c> names it in a few words when it should worry the reader.</summary>
internal sealed record Finding(string Sentence, string? Concern = null);

/// <summary>Says what the diagnostics mean. A test that finds nothing is never said to prove anything.</summary>
internal static class Findings
{
    private const double Significance = 0.05;

    public static List<Paragraph> Sentences(AnalysisResult analysis) =>
        Of(analysis).ConvertAll(finding => new Paragraph(finding.Sentence, finding.Concern is null ? Tone.Plain : Tone.Caution));

    /// <summary>The worrying findings and outliers, each in a few words.</summary>
    public static List<string> Concerns(AnalysisResult analysis) =>
        [.. Of(analysis).Select(finding => finding.Concern).OfType<string>(), .. OutlierBlocks.Counts(analysis)];

    private static List<Finding> Of(AnalysisResult analysis)
    {
        List<Finding?> findings = [];
        if (analysis.IdentityP is { } identity)
        {
            findings.Add(new(identity < Significance
                ? $"The line differs from Y = X by more than chance ({Digits.PIs(identity)})."
                : $"The line is within chance of Y = X ({Digits.PIs(identity)}); that does not show that the methods agree."));
        }

        if (analysis.Residuals is { } residuals)
        {
            findings.Add(Straightness(residuals));
            findings.AddRange(
                residuals.ScaledSd is { } sd
                    ? AgainstProfiles(sd, residuals.Profile)
                    : [Shape(analysis.Described, residuals.Profile)]);
            findings.Add(Normality(residuals));
        }

        if (analysis.Differences?.Absolute is { } differences)
        {
            string Text(Estimate estimate) => Cells.Of(estimate, 2, differences.Sd).Text;
            findings.Add(new(
                $"Y - X averages {Names.WithUnit(Text(differences.Mean), analysis.Unit)}; " +
                $"its 95% limits of agreement are {Text(differences.LowerLimit)} and {Text(differences.UpperLimit)}."));
        }

        return [.. findings.OfType<Finding>()];
    }

    private static Finding? Straightness(ResidualsResult residuals) =>
        Tests("curvature", residuals.CurvatureP, "CUSUM", residuals.CusumP) switch
        {
            null => null,
            { Rejected: true } tests => new(
                $"The relation looks curved ({tests.Text}), so a straight line may misstate the bias in part of the range.",
                "curvature"),
            var tests => new($"There is no sign that the relation is curved ({tests.Text})."),
        };

    private static Finding? Normality(ResidualsResult residuals) =>
        Tests("Shapiro-Wilk", residuals.ShapiroWilkP, "QQr", residuals.QqrP) switch
        {
            null => null,
            { Rejected: true } tests => new(
                $"The residuals do not look normal ({tests.Text}); outliers or skew may be the cause.", "residuals not normal"),
            var tests => new($"The residuals look normal ({tests.Text})."),
        };

    private static Finding[] AgainstProfiles(Estimate sd, ResidualProfileResult profile)
    {
        string times = Digits.Significant(sd.Value, sd.Value is > 0.8 and < 1.5 ? 3 : 2);
        string scatter = $"The scatter is {times} times what these profiles predict";
        string limits = sd is { Lower: { } lower, Upper: { } upper }
            ? $" (limits {Digits.Significant(lower)} to {Digits.Significant(upper)})"
            : "";
        var size = sd switch
        {
            { Lower: > 1 } => new Finding(
                $"{scatter}{limits}. The precision study has missed some of the variation of real samples, which can " +
                "bias the slope.",
                "more scatter than the profiles predict"),
            { Upper: < 1 } => new Finding(
                $"{scatter}{limits}, so they overstate the imprecision of these results.",
                "less scatter than the profiles predict"),
            _ => new Finding($"{scatter}{limits}, which is in keeping with them."),
        };
        string p = Digits.PIs(profile.ConstantSdP);
        var shape = profile.ConstantSdP < Significance
            ? new Finding(
                $"That factor grows with concentration ({p}), so the shape of the profiles does not hold. Compare with " +
                "the estimated profile (rl).",
                "profiles of the wrong shape")
            : new Finding($"That factor shows no rise with concentration ({p}), so the shape of the profiles still holds.");
        return [size, shape];
    }

    private static Finding Shape(StudyMethod method, ResidualProfileResult profile)
    {
        bool notSd = profile.ConstantSdP < Significance, notCv = profile.ConstantCvP < Significance;
        string sd = $"a constant SD ({Digits.PIs(profile.ConstantSdP)})";
        string? cv = profile.ConstantCvP is { } p ? $"a constant CV ({Digits.PIs(p)})" : null;
        string sentence = (notSd, notCv) switch
        {
            (true, _) when cv is null => $"The scatter grows with concentration: it does not fit {sd}.",
            (false, _) when cv is null => $"The scatter fits {sd}.",
            (true, true) => $"The scatter fits neither {sd} nor {cv}.",
            (true, false) => $"The scatter grows with concentration: it fits {cv}, not {sd}.",
            (false, true) => $"The scatter fits {sd}, not {cv}.",
            _ => $"The scatter fits either {sd} or {cv}.",
        };
        string? assumed = method.AssumedScatter switch
        {
            ProfileForm.ConstantSd when notSd => "SD",
            ProfileForm.ConstantCv when notCv => "CV",
            _ => null,
        };
        return assumed is null
            ? new(sentence)
            : new($"{sentence} This method assumes a constant {assumed}; the estimated profile (rl) does not.", $"{assumed} not constant");
    }

    private static TestPair? Tests(string firstName, double? first, string secondName, double? second)
    {
        List<string> parts = [];
        if (first is { } p)
        {
            parts.Add($"{firstName} {Digits.PIs(p)}");
        }

        if (second is { } q)
        {
            parts.Add($"{secondName} {Digits.PIs(q)}");
        }

        return parts.Count == 0 ? null : new(string.Join(", ", parts), first < Significance || second < Significance);
    }

    private sealed record TestPair(string Text, bool Rejected);
}
