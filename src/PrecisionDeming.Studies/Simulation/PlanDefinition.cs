using PrecisionDeming.Studies.Simulation;

namespace PrecisionDeming.Studies;

/// <summary>Finds how many samples a study needs to reach a goal at every decision level.</summary>
public sealed record PlanDefinition : ScenarioDefinition
{
    /// <summary>The goal of showing the bias to be within this.</summary>
    public AllowableBias? AllowableBias { get; init; }

    /// <summary>The wanted chance of an acceptable verdict. The default is 90.</summary>
    public double? ChancePercent { get; init; }

    /// <summary>The goal of limits whose mean half-width is at most this.</summary>
    public AllowableBias? HalfWidth { get; init; }

    /// <summary>The method of the planned study. The default is <see cref="StudyMethod.RockeLorenzato"/>.</summary>
    public StudyMethod? Method { get; init; }

    /// <summary>Plans from the range and the profiles.</summary>
    /// <exception cref="StudyException">A setting cannot be used.</exception>
    /// <exception cref="FitException">A profile is not positive over the whole range.</exception>
    public StudyPlan Run(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new(PlanRun.Run(this, null, new(Host.Program, progress, cancellationToken)));

    /// <summary>Plans from a pilot study, which gives the range, the profiles and the true line.</summary>
    /// <exception cref="StudyException">A setting or the file cannot be used.</exception>
    /// <exception cref="FitException">The pilot gives no fit.</exception>
    public StudyPlan RunFromPilot(
        StudyDefinition pilot, StudyFile data, IProgress<double>? progress = null,
        CancellationToken cancellationToken = default) =>
        new(PlanRun.Run(this, new(StudyTask.Fit, pilot, [data]), new(Host.Program, progress, cancellationToken)));
}

/// <summary>The size that a study needs.</summary>
public sealed class StudyPlan : Reportable
{
    internal StudyPlan(PlanResult details)
        : base(details) => (SampleCount, Failure, Warnings) = (details.N, details.Failure, [.. details.Warnings]);

    /// <summary>The samples needed; null when no study reaches the goal.</summary>
    public int? SampleCount { get; }

    /// <summary>Why no study reaches the goal; null when one does.</summary>
    public Notice? Failure { get; }

    /// <summary>What a reader of this plan must know.</summary>
    public IReadOnlyList<Notice> Warnings { get; }
}
