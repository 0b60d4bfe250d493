using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Analysis;

/// <summary>choosing.md#what-compare-recommends: which method suits a study, from the tests on its residuals.</summary>
internal static class MethodAdvice
{
    /// <summary>For the tests that choose between profiles, where a wrong choice costs little.</summary>
    private const double Usual = 0.05;

    /// <summary>For the tests that would rule out every Deming method.</summary>
    private const double Strict = 0.01;

    public static Recommendation For(IReadOnlyList<AnalysisResult> analyses)
    {
        AnalysisResult? Fitted(string method) =>
            analyses.FirstOrDefault(analysis => analysis.Method == method && analysis.Failure is null);
        Recommendation Advise(string? method, string reason) => new(analyses[0].Name, method, reason);
        AnalysisResult? basis = Fitted(Methods.Default) ?? Fitted("passing-bablok");
        if (basis?.Residuals is not { Profile: var profile } residuals)
        {
            return Advise(null, basis is null
                ? "No method can be recommended, because these data give no fit whose residuals could be examined."
                : "The samples lie exactly on a line, so there is nothing to choose between the methods.");
        }

        if (residuals.CurvatureP < Strict)
        {
            return Advise(
                null,
                $"No straight line suits these data, because the relation is curved ({P(residuals.CurvatureP)}): "
                + "compare over a narrower range.");
        }

        if (Fitted("passing-bablok") is not null && (residuals.ShapiroWilkP < Strict || basis.Method != Methods.Default))
        {
            return Advise("passing-bablok", basis.Method == Methods.Default
                ? $"Passing-Bablok suits these data, because the residuals are not normal ({P(residuals.ShapiroWilkP)}) and it "
                    + "resists outliers."
                : "Passing-Bablok suits these data, because the weighted Deming fit failed and it needs no model of the errors.");
        }

        if (Fitted(Methods.Known)?.Residuals?.Profile.ConstantSdP is >= Usual and var shapeP)
        {
            return Advise(
                Methods.Known,
                $"The given profiles suit these data, because the scatter follows their shape ({P(shapeP)}) along a "
                + "straight line.");
        }

        string tests =
            $"constant SD: {P(profile.ConstantSdP)}; constant CV: "
            + $"{(profile.ConstantCvP is null ? "not possible" : P(profile.ConstantCvP))}";
        return (profile.ConstantSdP >= Usual, profile.ConstantCvP >= Usual) switch
        {
            (true, false) when Fitted("constant-sd") is not null =>
                Advise(
                    "constant-sd",
                    $"Constant-SD Deming suits these data, because the scatter does not grow with concentration ({tests})."),
            (false, true) when Fitted("constant-cv") is not null =>
                Advise(
                    "constant-cv",
                    $"Constant-CV Deming suits these data, because the scatter is proportional to concentration ({tests})."),
            (false, false) =>
                Advise(
                    Methods.Default,
                    $"The estimated profile (rl) suits these data, because neither the SD nor the CV is constant ({tests})."),
            _ => Advise(
                Methods.Default,
                "The estimated profile (rl) suits these data, because it covers both a constant SD and a constant "
                + $"CV ({tests})."),
        };
    }

    private static string P(double? p) => p < 0.001 ? "P < 0.001" : FormattableString.Invariant($"P = {p:G2}");
}
