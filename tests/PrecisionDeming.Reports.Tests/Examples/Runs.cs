using System.Text;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Tests.Examples;

/// <summary>A result of every kind, by name, and the ways to turn one into text.</summary>
internal static class Runs
{
    public static TheoryData<string> Kinds =>
    [
        "fit", "failed", "several", "compare", "profile", "simulate", "plan", "validate", "everything", "differences",
        "instruments", "reference", "profiles",
    ];

    public static RunResult Of(string kind) => kind switch
    {
        "fit" => Analyses.Fit(),
        "failed" => Analyses.Fit(Analyses.Failed()),
        "several" => Analyses.Fit(Analyses.Analysis() with { Name = "Lot A" }, Analyses.Failed() with { Name = "Lot B" }),
        "compare" => Analyses.Compare(),
        "profile" => Profile(),
        "simulate" => Simulation(),
        "plan" => Plan(),
        "everything" => Real(StudyTask.Fit, "duplicates.csv", Judged with
        {
            X = "Old 1",
            XReplicates = ["Old 2"],
            Y = "New 1",
            YReplicates = ["New 2"],
            Between = new(5, 90),
            Exclusions = [Exclusion.OfSample("S03", "clot")],
            Corrections = [new(2, "New 1", "33", "typing error")],
        }),
        "differences" => Real(StudyTask.Fit, "lot-check.csv", Judged with { Method = StudyMethod.Differences, Log = true }),
        "instruments" =>
            Real(StudyTask.Instruments, "instruments.csv", Judged with { Corrections = [new(2, "Main", "593", "")] }),
        "reference" => Real(StudyTask.Instruments, "instruments.csv", Judged with { Reference = "Main" }),
        "profiles" => Real(StudyTask.Profile, "export.csv", new() { By = "Analyte", Id = "Sample", Value = "Result" }),
        _ => Validation(1.0860),
    };

    private static StudyDefinition Judged =>
        new() { Levels = [12, 30], AllowableBias = new(percent: 5), AllowableError = new(percent: 15) };

    /// <summary>The result of a real run on one of the examples.</summary>
    public static RunResult Real(StudyTask task, string example, StudyDefinition study) =>
        Real(task, study, Repository.PathOf("examples/" + example));

    public static RunResult Real(StudyTask task, StudyDefinition study, params StudyFile[] files) =>
        new StudyRequest(task, study, files).Run(new(Host.Program, null, CancellationToken.None) { WantsPlots = true });

    public static RunResult WithAppendix(this RunResult result) =>
        result with { Run = result.Run with { Labels = result.Run.Labels with { Appendix = true } } };

    public static string Text(RunResult result, TextOptions? options = null)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        TextOutput.Write(result, writer, options ?? new());
        return writer.ToString();
    }

    /// <summary>The terminal's text without its wrapping and padding.</summary>
    public static string Words(RunResult result, TextOptions? options = null) => Squeeze(Text(result, options));

    public static string Squeeze(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public static string Json(RunResult result, bool includeSamples)
    {
        using var stream = new MemoryStream();
        JsonOutput.Write(result, stream, includeSamples);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static ProfileResult Profile()
    {
        double[] levels = [8, 15, 30, 60, 120];
        var best = new ProfileFormResult
        {
            Model = "rl",
            Parameters = new Dictionary<string, double> { ["sigma"] = 0.707107, ["kappa"] = 0.0632456 },
            Formula = "rl:sigma=0.707107,kappa=0.0632456",
            Deviance = 3.2149,
            Aic = 7.2149,
            GoodnessOfFitP = 0.36,
            Precision = [.. levels.Select(level => Analyses.Precision(level))],
            Curve = [.. Enumerable.Range(8, 113).Select(level => Analyses.Precision(level))],
        };
        return new()
        {
            Run = Analyses.Run,
            Unit = "ng/mL",
            Account = new(6, 5, []),
            Range = new(8, 120),
            Profiles = [best, best with { Model = "linear-sd", Aic = 8.5, GoodnessOfFitP = null }],
            NotFitted = [new("sadler", new("not-converged", "The fit did not converge."))],
            Levels = [.. best.Precision.Select((at, i) => new ObservedLevel(i + 2, null, at.Level, at.Sd, at.CvPercent, 19))],
            Excluded = [new(7, null, "n/a", "not a number")],
        };
    }

    public static SimulationResult Simulation()
    {
        var rl = new SimulatedMethod(
            "rl", 1, 2, Performance(0, 0.2066), Performance(1, 0.0085), [Performance(12, 0.1354)],
            new(5, Spread(3.6, 0.9)), new(0.1, Spread(0.069, 0.02)));
        var scenario = new ScenarioResult
        {
            Name = "1 against 1",
            N = 100,
            Runs = 1000,
            Seed = 1,
            Range = new(8, 80),
            Spacing = "geometric",
            TrueIntercept = 0,
            TrueSlope = 1,
            XProfile = "rl:sigma=5,kappa=0.1",
            YProfile = "rl:sigma=5,kappa=0.1",
            DecisionLevels = [12],
            Confidence = 95,
            MeanCorrelation = 0.9973,
            Methods =
            [
                rl, rl with { Method = "passing-bablok", Sigma = null, Kappa = null },
                new("linnet", 1, 1000, null, null, [], null, null),
            ],
            Outliers = new(0, null, 0, 30.2, 5.6),
        };
        return new() { Run = Analyses.Run with { Inputs = [] }, Scenarios = [scenario] };
    }

    public static PlanResult Plan() => new()
    {
        Run = Analyses.Run with { Inputs = [] },
        N = 84,
        MaxN = 5000,
        Goal = "a half-width of at most 0.5 at 12",
        Assumptions = ["The true line is Y = X."],
        Method = "rl",
        Confidence = 95,
        Checks = [new(84, 1000, 0, 91.3, [new(12, 0.4987, 0.5712)])],
    };

    public static ValidationResult Validation(double? found) => new()
    {
        Run = Analyses.Run with { Inputs = [] },
        Environment = [new("System", "Linux")],
        Cases = [new("Three points", "derived by hand", [new("slope", 1.08608, found, 0.001)])],
    };

    private static Performance Performance(double truth, double rmse) =>
        new(truth, rmse / 20, rmse, 98.5, 94.7, Spread(truth, rmse));

    private static Spread Spread(double mean, double sd) =>
        new(
            mean, sd, mean - 3.4 * sd, mean - 2.6 * sd, mean - 0.67 * sd, mean, mean + 0.67 * sd, mean + 2.6 * sd,
            mean + 3.2 * sd);
}
