using System.Diagnostics.CodeAnalysis;

namespace PrecisionDeming.Input;

/// <summary>The samples of one comparison. Every array has one element for each sample, in order of first appearance.</summary>
internal sealed record PairedData
{
    /// <summary>Sheet, group and candidate as far as they tell studies apart; "Y against X" for a lone study.</summary>
    public required string Name { get; init; }

    public required string? Group { get; init; }

    public required string? Sheet { get; init; }

    public required string XName { get; init; }

    public required string YName { get; init; }

    /// <summary>The headers of each method's further columns of replicates.</summary>
    public required (string[] X, string[] Y) FurtherColumns { get; init; }

    /// <summary>The unit, when the file states the same one for both methods.</summary>
    public required string? Unit { get; init; }

    /// <summary>The unit that the file states for each method.</summary>
    public required (string? X, string? Y) Units { get; init; }

    /// <summary>Each sample's first row in the first file, as a spreadsheet numbers it.</summary>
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

    /// <summary>
    /// The stated SD of one X reading: the root mean square over replicates, or any value that is not positive.
    /// </summary>
    public required double[]? XSd { get; init; }

    /// <summary>The same for Y.</summary>
    public required double[]? YSd { get; init; }

    /// <summary>Each sample's single readings of X; null when all are single.</summary>
    public required double[][]? XReadings { get; init; }

    /// <summary>Each sample's single readings of Y; null when all are single.</summary>
    public required double[][]? YReadings { get; init; }

    /// <summary>Each sample's run; null when no column is named for it and none is plainly one.</summary>
    public required RunLabels? Runs { get; init; }

    /// <summary>On how many days the samples were measured, where the file shows it.</summary>
    public required int? Days { get; init; }

    /// <summary>The pairs in which a result is a limit, such as &lt;3, or cannot be read.</summary>
    public required IReadOnlyList<CensoredSample> Censored { get; init; }

    public required IReadOnlyList<SampleGroups> Groups { get; init; }

    /// <summary>The groups of the whole run that only one file has.</summary>
    public IReadOnlyList<LoneGroup> NotCompared { get; init; } = [];

    /// <summary>The rows behind the samples, for each file.</summary>
    public required IReadOnlyList<SampleRows> Sources { get; init; }

    /// <summary>By file and in row order, at most one entry a row.</summary>
    public required IReadOnlyList<UnusedRow> Excluded { get; init; }

    /// <summary>Equals <see cref="RowsUsed"/> plus the entries of <see cref="Excluded"/> whose row was not used.</summary>
    public required int RowsRead { get; init; }

    public required int RowsUsed { get; init; }

    /// <summary>How the file was read, in whole sentences.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<InputWarning> Warnings { get; init; }

    /// <summary>The study less the samples with these indices, whose rows are all listed with the reason.</summary>
    public PairedData Without(IReadOnlyList<int> samples, string reason)
    {
        HashSet<int> gone = [.. samples];
        int[] kept = [.. Enumerable.Range(0, X.Length).Where(sample => !gone.Contains(sample))];
        ArgumentOutOfRangeException.ThrowIfNotEqual(kept.Length + gone.Count, X.Length, nameof(samples));
        var listed = Excluded.ToDictionary(entry => (entry.File, entry.Row));
        foreach (var entry in Sources.SelectMany(source => source.List(gone, reason)))
        {
            listed[(entry.File, entry.Row)] = entry;
        }

        SampleRows[] sources = [.. Sources.Select(source => source.Only(kept))];
        bool xReplicated = XCounts is not null && Array.Exists(kept, sample => XCounts[sample] > 1);
        bool yReplicated = YCounts is not null && Array.Exists(kept, sample => YCounts[sample] > 1);
        return this with
        {
            Rows = Cut(Rows),
            Ids = sources[0],
            X = Cut(X),
            Y = Cut(Y),
            XCounts = xReplicated ? Cut(XCounts) : null,
            YCounts = yReplicated ? Cut(YCounts) : null,
            XVariances = xReplicated ? Cut(XVariances) : null,
            YVariances = yReplicated ? Cut(YVariances) : null,
            XSd = Cut(XSd),
            YSd = Cut(YSd),
            XReadings = xReplicated ? Cut(XReadings) : null,
            YReadings = yReplicated ? Cut(YReadings) : null,
            Runs = Runs?.Only(kept),
            Groups = [.. Groups.Select(groups => groups.Only(kept))],
            Sources = sources,
            Excluded = [.. listed.Values.OrderBy(entry => (entry.File, entry.Row))],
            RowsUsed = RowsRead - listed.Values.Count(entry => !entry.RowUsed),
        };

        [return: NotNullIfNotNull(nameof(values))]
        T[]? Cut<T>(T[]? values) => values is null ? null : Array.ConvertAll(kept, sample => values[sample]);
    }
}
