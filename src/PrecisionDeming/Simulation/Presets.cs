namespace PrecisionDeming.Simulation;

/// <summary>The simulation studies of Hawkins and Kraker.</summary>
internal static class Presets
{
    public const string AverageLambdaLinnet = "linnet-average-lambda";

    /// <summary>σ and κ of the paper's three vitamin D instruments.</summary>
    private static readonly (double Sigma, double Kappa)[] Instruments = [(0.5478, 0.0247), (0.8944, 0.0831), (1.1392, 0.0400)];

    public static IReadOnlyList<string> Names { get; } = ["table1", "figure1", "linnet-bias"];

    public static IReadOnlyList<Scenario> Named(string name) => name switch
    {
        "table1" => [Row(1, 1), Row(2, 2), Row(3, 3), Row(1, 2), Row(1, 3), Row(2, 3), Row(4, 4), Row(5, 5), Row(6, 6)],
        "figure1" => [Figure1()],
        "linnet-bias" => [Appendix("far from identity", 2, 1.5), Appendix("identity", 0, 1)],
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    /// <summary>Instruments 4 to 6 are 1 to 3 with the same σ and κ in the linear-SD form.</summary>
    private static PrecisionProfile Instrument(int number)
    {
        var (sigma, kappa) = Instruments[(number - 1) % Instruments.Length];
        return number <= Instruments.Length
            ? PrecisionProfile.RockeLorenzato(sigma, kappa)
            : PrecisionProfile.LinearSd(sigma, kappa);
    }

    private static Scenario Row(int x, int y)
    {
        var scenario = new Scenario($"{x} {y}", 100, Concentrations.Geometric(8, 80), new(0, 1), Instrument(x), Instrument(y));
        NamedMethod[] general = x == y ? [] : [new(AverageLambdaLinnet, RegressionMethod.Linnet(scenario.AverageLambda))];
        return scenario with
        {
            Levels = [12],
            Methods =
            [
                new(scenario.Known), new(RegressionMethod.PassingBablok()), new(RegressionMethod.Linnet()), .. general,
                new(RegressionMethod.RockeLorenzato()),
            ],
        };
    }

    private static Scenario Figure1()
    {
        var profile = PrecisionProfile.RockeLorenzato(5, 0.1);
        var scenario = new Scenario("figure 1", 100, Concentrations.Geometric(20, 100), new(0, 1), profile, profile);
        return scenario with { Methods = [new(scenario.Known), new(RegressionMethod.RockeLorenzato())] };
    }

    private static Scenario Appendix(string name, double intercept, double slope)
    {
        var profile = PrecisionProfile.ConstantCv(0.2);
        return new(name, 120, Concentrations.Geometric(1, 10), new(intercept, slope), profile, profile)
        {
            Methods = [new(RegressionMethod.Linnet()), new(RegressionMethod.ConstantCv())],
        };
    }
}
