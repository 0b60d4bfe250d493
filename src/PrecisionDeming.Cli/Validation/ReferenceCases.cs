using PrecisionDeming.Cli.Commands;

namespace PrecisionDeming.Cli.Validation;

/// <summary>A value at a path in the JSON output, such as <c>analyses.0.slope.se</c>.</summary>
internal sealed record Expectation(string Path, double Value, double Tolerance);

/// <summary>A file, the command that is run on it, and what must come out. <c>Options</c> are separated by spaces.</summary>
internal sealed record ReferenceCase(
    string Name, string Reference, CommandSpec Command, string Data, string Options, Expectation[] Expected);

/// <summary>The cases of <c>validate</c>. No expected value came from this program.</summary>
internal static class ReferenceCases
{
    /// <summary>A closed form is met to the precision that the iterations converge to.</summary>
    private const double Exact = 1e-9;

    /// <summary>Sxx = Syy = 10 and Sxy = 8 about the means (3, 3). The differences are 0, 1, −1, 1, −1.</summary>
    private const string Five = "x,y\n1,1\n2,3\n3,2\n4,5\n5,4\n";

    /// <summary>The slope between two points is the sum of their X: 3, 4, 5, 5, 6, 6, 7, 7, 8, 9.</summary>
    private const string Squares = "x,y\n1,1\n2,4\n3,9\n4,16\n5,25\n";

    /// <summary>Student's t for 95% with 3 degrees of freedom, from published tables.</summary>
    private const double T3 = 3.182446305284;

    public static IEnumerable<ReferenceCase> All => [.. Derived(), .. Simulated()];

    private static IEnumerable<ReferenceCase> Derived()
    {
        yield return Fit(
            "Deming, λ = 1", "Sxx = Syy, so the slope is 1; the differences have mean 0 and SD 1", Five, "--method constant-sd",
            ("slope.estimate", 1), ("intercept.estimate", 0), ("pearson", 0.8),
            ("differences.absolute.mean.se", 1 / Math.Sqrt(5)),
            ("differences.absolute.upperLimit.estimate", 1.959963984540));
        yield return Fit(
            "Deming, λ = 4", "the slope is the positive root of 32β² − 30β − 8", Five, "--method constant-sd --lambda 4",
            ("slope.estimate", (30 + Math.Sqrt(1924)) / 64));
        yield return Fit("Known profiles", "SDs of 2 and 1 are the same as λ = 4", Five, "--x-profile sd:2 --y-profile sd:1",
            ("slope.estimate", (30 + Math.Sqrt(1924)) / 64));
        yield return Fit("Least squares", "β = Sxy/Sxx, and the residual variance is 3.6/3", Five, "--method ols --level 3",
            ("slope.estimate", 0.8), ("intercept.estimate", 0.6), ("slope.se", Math.Sqrt(0.12)),
            ("slope.upper", 0.8 + T3 * Math.Sqrt(0.12)),
            ("decisionLevels.0.bias.estimate", 0), ("decisionLevels.0.bias.se", Math.Sqrt(0.24)));
        yield return Fit("Jackknife", "the five least-squares slopes without one sample are 42, 64, 56, 44 and 77, over 70", Five,
            "--method ols --ci jackknife",
            ("slope.se", Math.Sqrt(0.8 * (42 * 42 + 64 * 64 + 56 * 56 + 44 * 44 + 77 * 77 - 283 * 283 / 5.0)) / 70));
        yield return Fit("Passing-Bablok", "the ten slopes run from 3 to 9 with median 6", Squares, "--method passing-bablok",
            ("slope.estimate", 6), ("slope.lower", 3), ("slope.upper", 9), ("intercept.estimate", -8));
        yield return Fit(
            "Theil-Sen", "the same ten slopes", Squares, "--method theil-sen", ("slope.estimate", 6), ("intercept.estimate", -8));
        yield return Fit(
            "European file", "the first case, a tenth as large, with semicolons, decimal commas and a censored result",
            "Probe;Alt;Neu\nA;0,1;0,1\nB;0,2;0,3\nC;0,3;0,2\nD;<0,1;0,1\nE;0,4;0,5\nF;0,5;0,4\n", "--method constant-sd",
            ("n", 5), ("excluded.0.row", 5), ("slope.estimate", 1), ("differences.absolute.sd", 0.1));
        yield return new(
            "Precision profile", "Derived: every SD is exactly √(3² + (0.1·mean)²).", CommandList.Profile,
            "Mean,SD,df\n12.5,3.25,20\n22.5,3.75,20\n40,5,20\n72,7.8,20\n", "--model rl",
            [
                new("profiles.0.parameters.sigma", 3, Exact), new("profiles.0.parameters.kappa", 0.1, Exact),
                new("profiles.0.deviance", 0, Exact),
            ]);
    }

    private static IEnumerable<ReferenceCase> Simulated()
    {
        ILookup<string, Expectation> expected = Embedded("expected").Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => line.Split(','))
            .ToLookup(cells => cells[0], cells => new Expectation(cells[1], Number(cells[2]), Number(cells[3])));
        ReferenceCase Case(string name, string file, string options = "") => new(
            name,
            "Simulated data; values from a separate prototype written from the paper's equations.",
            CommandList.Fit,
            Embedded(file),
            options,
            [.. expected[file]]);
        yield return Case("Rocke-Lorenzato", "mixed");
        yield return Case("Rocke-Lorenzato, unit 1e-9", "mixed-tiny-unit");
        yield return Case("Rocke-Lorenzato, unit 1e9", "mixed-huge-unit");
        yield return Case("Rocke-Lorenzato with a blank", "with-blank");
        yield return Case("Rocke-Lorenzato, rounded low end", "rounded-low-end");
        yield return Case("Constant CV, far from identity", "far-from-identity", "--method constant-cv");
    }

    private static ReferenceCase Fit(
        string name, string derivation, string data, string options, params (string Path, double Value)[] expected) =>
        new(
            name, $"Derived: {derivation}.", CommandList.Fit, data, options,
            [.. expected.Select(item => new Expectation("analyses.0." + item.Path, item.Value, Exact))]);

    private static double Number(string text) => Spelling.Number(text) ?? double.NaN;

    private static string Embedded(string name)
    {
        using Stream stream = typeof(ReferenceCases).Assembly.GetManifestResourceStream($"validation/{name}.csv")
            ?? throw new InvalidOperationException($"The reference file {name}.csv is missing from this installation.");
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
