using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>When flagged samples get a calibrated P, which takes up to 999 simulated studies.</summary>
public enum OutlierCalibration
{
    /// <summary>In about two seconds: 999 studies up to 10,000 samples, fewer up to 50,000, and none above.</summary>
    WithinBudget,

    /// <summary>With 999 studies and every step of the screen in each, however long it takes.</summary>
    Always,

    /// <summary>Never: flagged samples are then only suspects.</summary>
    Never,
}

/// <summary>How outliers are searched for.</summary>
public sealed record OutlierOptions
{
    /// <summary>
    /// K, the most outliers to look for. The default is 5% of the samples, at most 25. It is cut to a quarter of them.
    /// </summary>
    public int? MaxOutliers
    {
        get;
        init => field = value is not < 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxOutliers), value, "K must be 1 or more.");
    }

    /// <summary>The Bonferroni P below which samples are flagged. The default is 0.01.</summary>
    public double Threshold { get; init => field = Require.Probability(value, nameof(Threshold)); } = 0.01;

    /// <summary>When the screen calibrates its P values. The ESD test needs no calibration.</summary>
    public OutlierCalibration Calibration { get; init; }

    /// <summary>The calibrated P at or below which a flagged sample is confirmed. The default is 0.05.</summary>
    public double ConfirmationThreshold
    {
        get;
        init => field = Require.Probability(value, nameof(ConfirmationThreshold));
    } = 0.05;

    /// <summary>The seed of the simulated studies.</summary>
    public int Seed { get; init; } = RandomStream.DefaultSeed;

    internal int MaxOutliersFor(int count) => Math.Min(MaxOutliers ?? Math.Clamp(count / 20, 1, 25), count / 4);
}
