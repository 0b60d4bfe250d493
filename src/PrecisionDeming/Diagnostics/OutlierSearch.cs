namespace PrecisionDeming;

/// <summary>
/// What a search for outliers found, and the way there. <see cref="PairedSamples.Without"/> gives the samples for a refit.
/// </summary>
public sealed class OutlierSearch
{
    internal OutlierSearch(
        int maxOutliers, IReadOnlyList<Suspect> forward, IReadOnlyList<Suspect> reincluded, IReadOnlyList<Suspect> flagged,
        int simulations) =>
        (MaxOutliers, Forward, Reincluded, Flagged, Simulations) = (maxOutliers, forward, reincluded, flagged, simulations);

    /// <summary>K, the most outliers that were looked for.</summary>
    public int MaxOutliers { get; }

    /// <summary>The samples in the order that they were set aside.</summary>
    public IReadOnlyList<Suspect> Forward { get; }

    /// <summary>Those that went back in, in that order.</summary>
    public IReadOnlyList<Suspect> Reincluded { get; }

    /// <summary>Those that stayed out, in the order of the samples.</summary>
    public IReadOnlyList<Suspect> Flagged { get; }

    /// <summary>The number of simulated studies behind the calibrated P values; 0 when there are none.</summary>
    public int Simulations { get; }

    /// <summary>What a reader of this search must know.</summary>
    public IReadOnlyList<FitWarning> Warnings =>
        Believed.Length == MaxOutliers ? [PrecisionDeming.Warnings.AllFlagged(MaxOutliers)] : [];

    /// <summary>Whether the search is the screen, and every sample that it flags has a calibrated P.</summary>
    internal bool IsCalibrated => IsScreen && (Flagged.Count == 0 || Simulations > 0);

    internal bool IsScreen { get; init; }

    /// <summary>
    /// The samples that count as outliers: all that are flagged, but for those that a calibrated P puts down to chance.
    /// </summary>
    internal int[] Believed =>
        Array.ConvertAll([.. Flagged.Where(suspect => suspect.IsConfirmed != false)], suspect => suspect.Index);
}

/// <summary>One sample at one step of a search for outliers.</summary>
public sealed record Suspect
{
    internal Suspect(int index, double z, double bonferroniP) => (Index, Z, BonferroniP) = (index, z, bonferroniP);

    /// <summary>The sample's zero-based index.</summary>
    public int Index { get; }

    /// <summary>Its distance in SDs; infinite when all other samples lie exactly on a line.</summary>
    public double Z { get; }

    /// <summary>
    /// The P of Z, times the number of samples retained. The screen's are far too small: only a calibrated P confirms.
    /// </summary>
    public double BonferroniP { get; }

    /// <summary>
    /// The chance that a clean study shows anything as extreme; null unless the screen flagged and calibrated the sample.
    /// </summary>
    public double? CalibratedP { get; internal init; }

    /// <summary>Whether the calibrated P confirms an outlier; null without one.</summary>
    public bool? IsConfirmed { get; internal init; }
}
