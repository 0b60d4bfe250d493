namespace PrecisionDeming.Reports.Composition;

/// <summary>What a per-sample number is measured in, which decides the digits that it is shown with.</summary>
internal enum SampleScale
{
    Reading,
    Count,
    Concentration,
    Standardised,
    Percent,
}

/// <summary>
/// A numeric column of per-sample values. <c>Key</c> names it in JSON and CSV; an appendix shows only the <c>Printed</c>.
/// </summary>
internal sealed record SampleColumn(
    string Key, string Heading, SampleScale Scale, bool Printed, Func<SampleValues, IReadOnlyList<double>?> Values)
{
    public static IReadOnlyList<SampleColumn> All { get; } =
    [
        new("x", "X", SampleScale.Reading, true, s => s.X),
        new("y", "Y", SampleScale.Reading, true, s => s.Y),
        new("xReplicates", "X replicates", SampleScale.Count, false, s => Widen(s.XReplicates)),
        new("yReplicates", "Y replicates", SampleScale.Count, false, s => Widen(s.YReplicates)),
        new("latent", "True value", SampleScale.Concentration, true, s => s.Latent),
        new("fitted", "Fitted Y", SampleScale.Concentration, true, s => s.Fitted),
        new("residual", "Residual", SampleScale.Concentration, true, s => s.Residual),
        new("scaledResidual", "Scaled residual", SampleScale.Standardised, true, s => s.ScaledResidual),
        new("normalScore", "Normal score", SampleScale.Standardised, false, s => s.NormalScore),
        new("refitScaledResidual", "Scaled residual, refit", SampleScale.Standardised, false, s => s.RefitScaledResidual),
        new("leaveOneOutResidual", "Left-out residual", SampleScale.Concentration, true, s => s.LeaveOneOutResidual),
        new("interceptInfluence", "Intercept influence", SampleScale.Standardised, true, s => s.InterceptInfluence),
        new("slopeInfluence", "Slope influence", SampleScale.Standardised, true, s => s.SlopeInfluence),
        new("pairMean", "Mean of X and Y", SampleScale.Concentration, false, s => s.PairMean),
        new("difference", "Y - X", SampleScale.Concentration, false, s => s.Difference),
        new("percentDifference", "Y - X, %", SampleScale.Percent, false, s => s.PercentDifference),
        new("percentOfX", "Y - X, % of X", SampleScale.Percent, false, s => s.PercentOfX) { IsLate = true },
        new("errorIndex", "Error index", SampleScale.Standardised, false, s => s.ErrorIndex) { IsLate = true },
    ];

    /// <summary>In a flat table it comes after the texts, so that the columns of the first release keep their places.</summary>
    public bool IsLate { get; private init; }

    public static SampleColumn Named(string key) => All.First(column => column.Key == key);

    private static double[]? Widen(IReadOnlyList<int>? counts) => counts?.Select(count => (double)count).ToArray();
}
