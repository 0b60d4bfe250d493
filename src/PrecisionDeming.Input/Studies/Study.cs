namespace PrecisionDeming.Input;

/// <summary>The samples of one comparison. Every array has one element for each sample, in order of first appearance.</summary>
internal sealed record Study
{
    /// <summary>Sheet, group and candidate as far as they tell studies apart; "Y against X" for a lone study.</summary>
    public required string Name { get; init; }

    public required string? Group { get; init; }

    public required string? Sheet { get; init; }

    public required string XName { get; init; }

    public required string YName { get; init; }

    /// <summary>The unit, when the file states the same one for both methods.</summary>
    public required string? Unit { get; init; }

    /// <summary>Each sample's first row, as a spreadsheet numbers it.</summary>
    public required int[] Rows { get; init; }

    /// <summary>Each sample's id, or null where it has none. The text is made on demand.</summary>
    public required IReadOnlyList<string?> Ids { get; init; }

    /// <summary>The mean of each sample's X readings.</summary>
    public required double[] X { get; init; }

    /// <summary>The mean of each sample's Y readings.</summary>
    public required double[] Y { get; init; }

    /// <summary>How many readings each mean of X rests on; null when all are single.</summary>
    public required int[]? XCounts { get; init; }

    /// <summary>How many readings each mean of Y rests on; null when all are single.</summary>
    public required int[]? YCounts { get; init; }

    /// <summary>The sample variance of the X replicates (0 where the count is 1); null when all are single.</summary>
    public required double[]? XVariances { get; init; }

    /// <summary>The sample variance of the Y replicates (0 where the count is 1); null when all are single.</summary>
    public required double[]? YVariances { get; init; }

    /// <summary>The stated SD of one X reading: the root mean square over replicates, or any value that is not positive.</summary>
    public required double[]? XSd { get; init; }

    /// <summary>The same for Y.</summary>
    public required double[]? YSd { get; init; }

    /// <summary>In row order, at most one entry a row.</summary>
    public required IReadOnlyList<UnusedRow> Excluded { get; init; }

    /// <summary>Equals <see cref="RowsUsed"/> plus the entries of <see cref="Excluded"/> whose row was not used.</summary>
    public required int RowsRead { get; init; }

    public required int RowsUsed { get; init; }

    /// <summary>How the file was read, in whole sentences.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<InputWarning> Warnings { get; init; }
}
