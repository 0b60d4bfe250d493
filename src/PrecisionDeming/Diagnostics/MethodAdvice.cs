using PrecisionDeming.Checks;

namespace PrecisionDeming.Diagnostics;

/// <summary>choosing.md#what-compare-recommends: which method suits a study, from the tests on its residuals.</summary>
internal static class MethodAdvice
{
    /// <summary>For the tests that choose between profiles, where a wrong choice costs little.</summary>
    private const double Usual = 0.05;

    /// <summary>For the tests that would rule out every Deming method.</summary>
    private const double Strict = 0.01;

    /// <summary>A method's name, or null when none suits, and the reason as a sentence.</summary>
    /// <param name="fitted">By name, each method that gave a fit, with the P of its test of straightness.</param>
    public static (string? Method, string Reason) For(IReadOnlyDictionary<string, Evidence> fitted)
    {
        bool hasDeming = fitted.ContainsKey("rl");
        if (!fitted.TryGetValue(hasDeming ? "rl" : "passing-bablok", out Evidence? basis))
        {
            return (null, "No method can be recommended, because these data give no fit whose residuals could be examined.");
        }

        if (basis.Fit.Diagnose() is not { Profile: var profile } residuals)
        {
            return (null, "The samples lie exactly on a line, so there is nothing to choose between the methods.");
        }

        if (basis.StraightnessP < Strict)
        {
            return (
                null,
                $"No straight line suits these data, because the relation is curved ({P(basis.StraightnessP)}): "
                + "compare over a narrower range.");
        }

        if (hasDeming && basis.Fit.Rounding.IsCoarse)
        {
            return (
                "rl",
                "The estimated profile (rl) suits these data, because the results have few digits: it bears that well, and "
                + "the medians of slopes do not.");
        }

        bool notNormal = residuals is { ShapiroWilkP: < Strict, NormalityP: < Strict };
        if (fitted.TryGetValue("passing-bablok", out Evidence? medians)
            && (!hasDeming || (notNormal && !medians.Fit.Method.SticksAtTies(medians.Fit))))
        {
            return ("passing-bablok", hasDeming
                ? $"Passing-Bablok suits these data, because the residuals are not normal ({P(residuals.ShapiroWilkP)}) and it "
                    + "resists outliers."
                : "Passing-Bablok suits these data, because the weighted Deming fit failed and it needs no model of the errors.");
        }

        if (fitted.GetValueOrDefault("known")?.Fit.Diagnose()?.Profile.ConstantSdP is >= Usual and var shapeP)
        {
            return (
                "known",
                $"The given profiles suit these data, because the scatter follows their shape ({P(shapeP)}) along a "
                + "straight line.");
        }

        string tests =
            $"constant SD: {P(profile.ConstantSdP)}; constant CV: "
            + $"{(profile.ConstantCvP is null ? "not possible" : P(profile.ConstantCvP))}";
        return (profile.ConstantSdP >= Usual, profile.ConstantCvP >= Usual) switch
        {
            (true, false) when fitted.ContainsKey("constant-sd") =>
                (
                    "constant-sd",
                    $"Constant-SD Deming suits these data, because the scatter does not grow with concentration ({tests})."),
            (false, true) when fitted.ContainsKey("constant-cv") =>
                (
                    "constant-cv",
                    $"Constant-CV Deming suits these data, because the scatter is proportional to concentration ({tests})."),
            (false, false) =>
                (
                    "rl",
                    $"The estimated profile (rl) suits these data, because neither the SD nor the CV is constant ({tests})."),
            _ => (
                "rl",
                "The estimated profile (rl) suits these data, because it covers both a constant SD and a constant "
                + $"CV ({tests})."),
        };
    }

    private static string P(double? p) => CheckWords.P(p);

    internal sealed record Evidence(LineFit Fit, double? StraightnessP);
}
