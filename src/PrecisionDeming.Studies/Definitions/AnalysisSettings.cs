namespace PrecisionDeming.Studies;

/// <summary>What differs from one analyte to the next. Whatever is left out is taken from the study.</summary>
public sealed record AnalysisSettings
{
    /// <summary>The analysis, group, sheet or Y column that these settings are for, letter case aside.</summary>
    public required string Name { get; init; }

    /// <inheritdoc cref="StudyDefinition.Unit"/>
    public string? Unit { get; init; }

    /// <inheritdoc cref="StudyDefinition.Levels"/>
    public IReadOnlyList<double> Levels { get; init => field = [.. value]; } = [];

    /// <inheritdoc cref="StudyDefinition.AllowableBias"/>
    public AllowableBias? AllowableBias { get; init; }

    /// <inheritdoc cref="StudyDefinition.AllowableError"/>
    public AllowableBias? AllowableError { get; init; }

    /// <inheritdoc cref="StudyDefinition.WithinPercent"/>
    public double? WithinPercent { get; init; }

    /// <inheritdoc cref="StudyDefinition.ReferenceInterval"/>
    public ValueRange? ReferenceInterval { get; init; }

    /// <inheritdoc cref="StudyDefinition.Between"/>
    public ValueRange? Between { get; init; }

    /// <inheritdoc cref="StudyDefinition.Log"/>
    public bool? Log { get; init; }

    /// <inheritdoc cref="StudyDefinition.Lambda"/>
    public VarianceRatio? Lambda { get; init; }

    /// <inheritdoc cref="StudyDefinition.XFactor"/>
    public double? XFactor { get; init; }

    /// <inheritdoc cref="StudyDefinition.YFactor"/>
    public double? YFactor { get; init; }

    /// <inheritdoc cref="StudyDefinition.XProfile"/>
    public ProfileSource? XProfile { get; init; }

    /// <inheritdoc cref="StudyDefinition.YProfile"/>
    public ProfileSource? YProfile { get; init; }

    /// <summary>The names that another file has for this analyte.</summary>
    public IReadOnlyList<SameAnalyte> Same { get; init => field = [.. value]; } = [];
}
