using PrecisionDeming.Simulation;
using PrecisionDeming.Studies.Simulation;

namespace PrecisionDeming.Studies;

/// <summary>Measures how well a method estimates the line in a scenario.</summary>
public sealed record SimulationDefinition : ScenarioDefinition
{
    /// <summary>The samples in each study. The default is 100.</summary>
    public int? SampleCount { get; init; }

    /// <summary>The method that fits each study. The default is <see cref="StudyMethod.RockeLorenzato"/>.</summary>
    public StudyMethod? Method { get; init; }

    internal static IReadOnlyList<string> PresetNames => Presets.Names;

    /// <summary>Every method, and Linnet's with the best single λ that someone who knew the profiles could give.</summary>
    internal static IReadOnlyList<string> MethodNames =>
        [.. StudyMethod.Lines.Select(method => method.Name), Presets.AverageLambdaLinnet];

    internal string? Preset { get; init; }

    /// <summary>Several of <see cref="MethodNames"/>, in place of <see cref="Method"/>.</summary>
    internal IReadOnlyList<string> Methods { get; init; } = [];

    internal bool Coverage { get; init; }

    internal int? PlantedOutliers { get; init; }

    internal double? OutlierSize { get; init; }

    /// <summary>Each study then gets the whole analysis, and the rates of its verdicts and findings are measured.</summary>
    internal bool Verdicts { get; init; }

    internal AllowableBias? AllowableBias { get; init; }

    internal double? Step { get; init; }

    internal double? BendPercent { get; init; }

    internal double? HumpPercent { get; init; }

    internal int? Days { get; init; }

    internal double? DayCvPercent { get; init; }

    internal bool NamesRuns { get; init; }

    /// <summary>Draws the studies, and fits each with its limits.</summary>
    /// <exception cref="StudyException">A setting cannot be used.</exception>
    /// <exception cref="FitException">A profile is not positive over the whole range.</exception>
    public SimulationSummary Run(IProgress<double>? progress = null, CancellationToken cancellationToken = default) => new(
        SimulationRun.Run(
            this with { Method = Method ?? StudyMethod.RockeLorenzato, Coverage = true },
            new(Host.Program, progress, cancellationToken)));
}

/// <summary>How well a method did over the simulated studies. The figures are null when every study failed.</summary>
public sealed class SimulationSummary : Reportable
{
    private readonly SimulatedMethod _method;

    internal SimulationSummary(SimulationResult details)
        : base(details) => _method = details.Scenarios[0].Methods[0];

    /// <summary>The studies that gave no fit, which the figures leave out.</summary>
    public int Failures => _method.Failures;

    /// <summary>The accuracy of the intercept.</summary>
    public Accuracy? Intercept => _method.Intercept is { } found ? new(found) : null;

    /// <summary>The accuracy of the slope.</summary>
    public Accuracy? Slope => _method.Slope is { } found ? new(found) : null;

    /// <summary>The accuracy of the line at each decision level.</summary>
    public IReadOnlyList<Accuracy> Levels => [.. _method.Levels.Select(found => new Accuracy(found))];
}

/// <summary>How near the estimates of one quantity came to its truth.</summary>
public sealed class Accuracy
{
    internal Accuracy(Performance found) => (MeanError, Rmse, CoveragePercent) = (found.Bias, found.Rmse, found.Coverage ?? 0);

    /// <summary>The mean of estimate minus truth.</summary>
    public double MeanError { get; }

    /// <summary>The root mean squared error.</summary>
    public double Rmse { get; }

    /// <summary>How often the 95% limits held the truth.</summary>
    public double CoveragePercent { get; }
}
