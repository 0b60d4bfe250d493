using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>The result of <c>profile</c>. Its JSON is a saved profile.</summary>
internal sealed record ProfileResult : RunResult
{
    public string? Unit { get; init; }

    [JsonPropertyName("reading")]
    public required RowAccount Account { get; init; }

    /// <summary>The range of the levels' means: where the profiles can be trusted.</summary>
    public required ValueRange Range { get; init; }

    /// <summary>The forms that could be fitted, best first.</summary>
    public required IReadOnlyList<ProfileFormResult> Profiles { get; init; }

    public required IReadOnlyList<UnfittedForm> NotFitted { get; init; }

    public required IReadOnlyList<ObservedLevel> Levels { get; init; }

    /// <summary>Whether every claim is verified at every level; null without claims.</summary>
    public bool? Verified => Verdict is { } verdict ? verdict == PrecisionDeming.Verdict.Acceptable : null;

    public override Standing Standing => Standing.Of(Standings.Root, [Standings.Of("precision", this)]);

    public IReadOnlyList<ExcludedRow> Excluded { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary>One fitted form.</summary>
internal sealed record ProfileFormResult
{
    /// <summary>"sd", "cv", "rl", "linear-sd", "power" or "sadler".</summary>
    public required string Model { get; init; }

    public required IReadOnlyDictionary<string, double> Parameters { get; init; }

    /// <summary>The form with its parameters, as a study takes it.</summary>
    public required string Formula { get; init; }

    public required double Deviance { get; init; }

    public required double Aic { get; init; }

    /// <summary>
    /// Small when the levels scatter about this form more than their degrees of freedom explain; null without a test.
    /// </summary>
    public double? GoodnessOfFitP { get; init; }

    /// <summary>SD and CV at a few levels across the range, the same levels for every form.</summary>
    public required IReadOnlyList<PrecisionPoint> Precision { get; init; }

    [JsonIgnore]
    public IReadOnlyList<PrecisionPoint> Curve { get; init; } = [];
}

internal sealed record UnfittedForm(string Model, Notice Failure);

internal sealed record ObservedLevel(int Row, string? Id, double Mean, double Sd, double? CvPercent, double Df)
{
    /// <summary>The number of runs, where they are known. <c>Sd</c> is then the within-laboratory SD.</summary>
    public int? Runs { get; init; }

    /// <summary>The SD within a run, where runs are known and one has two readings.</summary>
    public double? RepeatabilitySd { get; init; }

    public double? RepeatabilityCvPercent { get; init; }

    public LevelClaims? Claims { get; init; }
}

/// <summary>The result of <c>profile</c> for each value of a column. At least one group has a profile.</summary>
internal sealed record ProfileGroupsResult : RunResult
{
    public required IReadOnlyList<ProfileGroup> Groups { get; init; }

    public override Standing Standing => Standing.Of(Standings.Root, [.. Groups.Select(group => group.Standing)]);
}

/// <summary>A group that gives no level has a <c>Failure</c> and its <c>Excluded</c> rows in place of a profile.</summary>
internal sealed record ProfileGroup(string Name, ProfileResult? Profile, Notice? Failure, IReadOnlyList<ExcludedRow> Excluded)
{
    [JsonIgnore]
    public Standing Standing => Profile is { } own ? Standings.Of(Name, own) : Standing.Failed(Name, Failure?.Message ?? "");
}
