namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>A diagnostic as a sentence. <c>Concern</c> names it in a few words when it should worry the reader.</summary>
internal sealed record Finding(string Sentence, string? Concern = null)
{
    /// <summary>Whether the verdict and its checks make it needless.</summary>
    public bool IsRoutine { get; init; }

    /// <summary>The concern for a laboratory scientist, where it bears on the study and not only on the statistics.</summary>
    public string? Plain { get; init; }
}

/// <summary>Says what the diagnostics mean. A test that finds nothing is never said to prove anything.</summary>
internal static class Findings
{
    private const double Significance = 0.05;

    /// <summary>
    /// Unless they are wanted <paramref name="inFull"/>, a finding that says nothing new beside a verdict is left out.
    /// </summary>
    public static List<Paragraph> Sentences(AnalysisResult analysis, bool inFull) =>
    [
        .. Of(analysis).Where(finding => inFull || analysis.Verdict is null || !finding.IsRoutine)
            .Select(finding => new Paragraph(finding.Sentence, finding.Concern is null ? Tone.Plain : Tone.Caution)),
    ];

    /// <summary>The worrying findings and outliers, each in a few words.</summary>
    public static List<string> Concerns(AnalysisResult analysis) =>
        [.. Of(analysis).Select(finding => finding.Concern).OfType<string>(), .. OutlierBlocks.Counts(analysis)];

    public static IEnumerable<string> InPlainWords(AnalysisResult analysis) =>
        Of(analysis).Select(finding => finding.Plain).OfType<string>();

    private static List<Finding> Of(AnalysisResult analysis)
    {
        List<Finding?> findings = [];
        if (analysis.IdentityP is { } identity)
        {
            findings.Add(new(identity < Significance
                ? $"The line differs from Y = X by more than chance ({Digits.PIs(identity)})."
                : $"The line is within chance of Y = X ({Digits.PIs(identity)}); that does not show that the methods agree.")
            { IsRoutine = true });
        }

        findings.Add(Straightness(analysis));

        // At a bend the residuals of the line show the bend, and say nothing of the scatter.
        if (analysis is { Residuals: { } residuals, IsLocal: false })
        {
            findings.AddRange(
                residuals.ScaledSd is { } sd
                    ? AgainstProfiles(sd, residuals.Profile)
                    : [analysis.Log ? ShapeOfLogs(residuals.Profile) : Shape(analysis.Described, residuals.Profile)]);
            findings.Add(Normality(residuals));
            findings.Add(Rounding(analysis));
        }

        findings.Add(AgreementBlocks.Flat(analysis) is { } flat ? new(flat) { IsRoutine = true } : null);
        return [.. findings.OfType<Finding>()];
    }

    private static Finding? Straightness(AnalysisResult analysis)
    {
        if (analysis.Checks?.Straightness is not { } test)
        {
            return null;
        }

        string p =
            Digits.PIs(test.P ?? 1)
                + (test.OutliersLeftOut > 0 ? $", without {Digits.Count(test.OutliersLeftOut ?? 0, "outlier")}" : "");
        return (test.IsRejected, analysis.Described.HasLine) switch
        {
            (true, _) when analysis.IsLocal => new(test.Message, "a bend") { Plain = test.Message },
            (true, true) => new(
                $"The relation looks curved ({p}), so a straight line may misstate the bias in part of the range.", "curvature")
            { Plain = test.Message },
            (true, false) => new($"The difference changes with concentration ({p}), so a line may suit better.", "a trend")
            { Plain = test.Message },
            (false, _) when test.Holds == false => null,
            (false, true) => new($"There is no sign that the relation is curved ({p}).") { IsRoutine = true },
            _ => new($"There is no sign that the difference changes with concentration ({p}).") { IsRoutine = true },
        };
    }

    private static Finding? Normality(ResidualsResult residuals)
    {
        string tests = $"Shapiro-Wilk {Digits.PIs(residuals.ShapiroWilkP ?? 1)}, QQr {Digits.PIs(residuals.QqrP ?? 1)}";
        return residuals.LooksNormal switch
        {
            null => null,
            false =>
                new($"The residuals do not look normal ({tests}); outliers or skew may be the cause.", "residuals not normal"),
            _ when residuals.ShapiroWilkP < Significance || residuals.QqrP < Significance =>
                new("The residuals look normal, once the rounding of the results is allowed for.") { IsRoutine = true },
            _ => new($"The residuals look normal ({tests}).") { IsRoutine = true },
        };
    }

    private static Finding? Rounding(AnalysisResult analysis) => analysis.Resolution is { Coarse: true } steps
        ? new(
            "The results are rounded to "
            + $"{Captions.List(new[] { steps.X, steps.Y }.OfType<double>().Select(step => Digits.Plain(step, 4)).Distinct())}, "
            + "which is not small against their scatter. The tests allow for it.")
        : null;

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
                "more scatter than the profiles predict")
            { Plain = $"The results scatter {times} times as much as the given precision predicts, which can bias the slope." },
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
            { Plain = "The scatter grows with concentration faster than the given precision predicts." }
            : new Finding($"That factor shows no rise with concentration ({p}), so the shape of the profiles still holds.");
        return [size, shape];
    }

    // A constant SD of the logarithms is a constant CV of the results. A CV of logarithms means nothing.
    private static Finding ShapeOfLogs(ResidualProfileResult profile) => new(profile.ConstantSdP < Significance
        ? $"The scatter of the logarithms grows with concentration ({Digits.PIs(profile.ConstantSdP)})."
        : $"The logarithms fit a constant SD ({Digits.PIs(profile.ConstantSdP)}), which is a constant CV of the results.");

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
            : new($"{sentence} This method assumes a constant {assumed}; the estimated profile (rl) does not.",
                $"{assumed} not constant")
            { Plain = $"The method of analysis assumes a constant {assumed}, which these results do not have." };
    }
}
