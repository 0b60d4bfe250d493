namespace PrecisionDeming.Input;

/// <summary>The samples that two instruments or more have measured, in order of first appearance.</summary>
internal sealed record InstrumentData
{
    /// <summary>Sheet and group as far as they tell studies apart; the instruments' names for a lone study.</summary>
    public required string Name { get; init; }

    public required string? Group { get; init; }

    public required string? Sheet { get; init; }

    /// <summary>The unit, when the same one is stated for all instruments.</summary>
    public required string? Unit { get; init; }

    /// <summary>Those with a reading of some sample that is used, in order of appearance.</summary>
    public required IReadOnlyList<string> Instruments { get; init; }

    /// <summary>Each sample's first row, as a spreadsheet numbers it, in the first file that has a reading of it.</summary>
    public required int[] Rows { get; init; }

    public required IReadOnlyList<string?> Ids { get; init; }

    /// <inheritdoc cref="PairedData.Runs"/>
    public required RunLabels? Runs { get; init; }

    /// <inheritdoc cref="PairedData.Days"/>
    public int? Days { get; init; }

    public required IReadOnlyList<FlawedSample> Flawed { get; init; }

    /// <summary>The columns that may tell groups apart, for two of the instruments.</summary>
    public required Func<int, int, IReadOnlyList<SampleGroups>> Groups { get; init; }

    /// <inheritdoc cref="PairedData.NotCompared"/>
    public IReadOnlyList<LoneGroup> NotCompared { get; init; } = [];

    /// <summary>For each instrument and sample, the mean of its readings; NaN where there is none.</summary>
    public required double[][] Means { get; init; }

    /// <summary>How many readings each mean rests on.</summary>
    public required int[][] Counts { get; init; }

    /// <summary>Those readings, and any that are limits such as &lt;3 or cannot be read.</summary>
    public required Bounds[][][] Singles { get; init; }

    /// <summary>For an instrument and a sample, each reading that is a number, with its row.</summary>
    public required Func<int, int, IEnumerable<(int Row, double Reading)>> Cells { get; init; }

    /// <inheritdoc cref="PairedData.Excluded"/>
    public required IReadOnlyList<UnusedRow> Excluded { get; init; }

    /// <inheritdoc cref="PairedData.RowsRead"/>
    public required int RowsRead { get; init; }

    public required int RowsUsed { get; init; }

    /// <inheritdoc cref="PairedData.Notes"/>
    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<InputWarning> Warnings { get; init; }
}
