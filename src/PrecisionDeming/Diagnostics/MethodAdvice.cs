namespace PrecisionDeming.Diagnostics;

/// <summary>choosing.md#what-compare-recommends: which method suits a study, from the tests on its residuals.</summary>
internal static class MethodAdvice
{
    /// <summary>For the tests that choose between profiles, where a wrong choice costs little.</summary>
    private const double Usual = 0.05;

    /// <summary>For the tests that would rule out every Deming method.</summary>
    private const double Strict = 0.01;

    /// <summary>A method's name, or null when none suits, and the reason as a sentence.</summary>
    /// <param name="fitted">By name, each method that gave a fit, with its diagnostics unless the samples lie on its line.</param>
    public static (string? Method, string Reason) For(IReadOnlyDictionary<string, ResidualDiagnostics?> fitted)
    {
        bool hasDeming = fitted.ContainsKey("rl");
        if (!fitted.TryGetValue(hasDeming ? "rl" : "passing-bablok", out ResidualDiagnostics? residuals))
        {
            return (null, "No method can be recommended, because these data give no fit whose residuals could be examined.");
        }

        if (residuals is not { Profile: var profile })
        {
            return (null, "The samples lie exactly on a line, so there is nothing to choose between the methods.");
        }

        if (residuals.CurvatureP < Strict)
        {
            return (
                null,
                $"No straight line suits these data, because the relation is curved ({P(residuals.CurvatureP)}): "
                + "compare over a narrower range.");
        }

        if (fitted.ContainsKey("passing-bablok") && (residuals.ShapiroWilkP < Strict || !hasDeming))
        {
            return ("passing-bablok", hasDeming
                ? $"Passing-Bablok suits these data, because the residuals are not normal ({P(residuals.ShapiroWilkP)}) and it "
                    + "resists outliers."
                : "Passing-Bablok suits these data, because the weighted Deming fit failed and it needs no model of the errors.");
        }

        if (fitted.GetValueOrDefault("known")?.Profile.ConstantSdP is >= Usual and var shapeP)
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

    private static string P(double? p) => p < 0.001 ? "P < 0.001" : FormattableString.Invariant($"P = {p:G2}");
}
