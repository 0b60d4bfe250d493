using PrecisionDeming.Numerics;
using PrecisionDeming.Simulation;

namespace PrecisionDeming.Studies.Simulation;

/// <summary>The part of a simulation that makes the assay realistic, and counts how its whole analysis comes out.</summary>
internal static class VerdictRates
{
    public static Realities Realities(SimulationDefinition asked, int samples)
    {
        int? days = Catalogue.Days.Whole(asked.Days, asked.NamesRuns ? 3 : 2, samples);
        if (days is null)
        {
            Catalogue.DayCvPercent.Forbid(asked.DayCvPercent, $"needs {Catalogue.Days}.");
            Catalogue.NamesRuns.Forbid(asked.NamesRuns ? true : null, $"needs {Catalogue.Days}.");
        }

        return new(
            Catalogue.Step.Checked(asked.Step, "a step above 0, such as 0.1", step => step > 0) ?? 0,
            Catalogue.BendPercent.Fraction(asked.BendPercent, -90, 90) ?? 0,
            Catalogue.HumpPercent.Fraction(asked.HumpPercent, -90, 90) ?? 0,
            days ?? 0, Catalogue.DayCvPercent.Fraction(asked.DayCvPercent, 0, 50) ?? 0);
    }

    public static AssayResult? Describe(Scenario scenario) => scenario.Realities is var assay && assay != default
        ? new(assay.Step, 100 * assay.Bend, 100 * assay.Hump, assay.Days, 100 * assay.DayCv, scenario.NamesRuns)
        : null;

    public static ScenarioResult AddTo(
        ScenarioResult result, Scenario scenario, SimulationDefinition asked, Simulator simulator,
        InferenceOptions limits, Work work)
    {
        if (scenario.Levels.Count == 0)
        {
            Catalogue.AllowableBias.Forbid(
                asked.AllowableBias, $"needs a decision level to judge the bias at. Add {Catalogue.Levels}.");
        }

        var question = new JudgementOptions
        {
            Levels = scenario.Levels,
            AllowableBias = asked.AllowableBias,
        };
        double? Judged(double rate) => asked.AllowableBias is null ? null : 100 * rate;
        AnalysisRates Rates(int index)
        {
            RegressionMethod method = scenario.Methods[index].Method;
            var found = VerdictTrial.Run(
                scenario, method, simulator, limits,
                question with { LambdaIsKnown = asked.Lambda is not null && method.Lambda is not null },
                work.Part(index, scenario.Methods.Count));
            return new(
                found.Failures, Judged(found.LineAcceptable), Judged(found.Acceptable), Judged(found.Robust), 100 * found.Curved,
                100 * found.NotNormal, 100 * found.Outlier, 100 * found.RoundingWarned, 100 * found.CoveredOverLambda,
                100 * found.WithinAgreement);
        }

        return result with { Methods = [.. result.Methods.Select((method, index) => method with { Rates = Rates(index) })] };
    }
}
