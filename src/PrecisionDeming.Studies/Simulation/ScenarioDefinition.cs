namespace PrecisionDeming.Studies;

/// <summary>How the true values spread over the range.</summary>
internal enum Spacing
{
    Geometric,
    Even,
}

/// <summary>A study whose truth is known: what a simulation and a plan both start from. Immutable.</summary>
public abstract record ScenarioDefinition
{
    private protected ScenarioDefinition()
    {
    }

    /// <summary>The lowest and highest true concentration. The samples are spread geometrically where it is above 0.</summary>
    public ValueRange? Range { get; init; }

    /// <summary>The true precision of X.</summary>
    public ProfileSource? XProfile { get; init; }

    /// <summary>The true precision of Y.</summary>
    public ProfileSource? YProfile { get; init; }

    /// <summary>The true intercept. The default is 0, or the pilot's.</summary>
    public double? Intercept { get; init; }

    /// <summary>The true slope. The default is 1, or the pilot's.</summary>
    public double? Slope { get; init; }

    /// <summary>The medical decision levels.</summary>
    public IReadOnlyList<double> Levels { get; init => field = [.. value]; } = [];

    /// <summary>The λ that the analysis is given. The default is 1.</summary>
    public VarianceRatio? Lambda { get; init; }

    /// <summary>The number of simulated studies. The default is 1,000.</summary>
    public int? Runs { get; init; }

    /// <summary>One seed gives one result, whatever the number of threads. The default is 1.</summary>
    public int? Seed { get; init; }

    internal Spacing? Spacing { get; init; }

    internal double? ConfidencePercent { get; init; }

    internal IntervalMethod? IntervalMethod { get; init; }

    internal int? Resamples { get; init; }

    internal ReportDetails Report { get; init; } = new();
}
