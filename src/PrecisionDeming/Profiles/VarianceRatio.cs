using PrecisionDeming.Numerics;
using PrecisionDeming.Profiles;

namespace PrecisionDeming;

/// <summary>λ: the variance of a single X reading over that of a single Y reading. Some other tools use its inverse.</summary>
public sealed record VarianceRatio
{
    private VarianceRatio(double xOverY) => XOverY = IsValid(xOverY)
        ? xOverY
        : throw new ArgumentOutOfRangeException(nameof(xOverY), xOverY, "The ratio of the variances must be from 1e-30 to 1e30.");

    /// <summary>λ = 1: the methods are equally precise.</summary>
    public static VarianceRatio One { get; } = new(1);

    /// <summary>The variance of X over the variance of Y.</summary>
    public double XOverY { get; }

    /// <summary>λ = x/y.</summary>
    public static VarianceRatio FromVariances(double x, double y) => new(Require.Positive(x) / Require.Positive(y));

    /// <summary>λ = (x/y)², from two SDs or two CVs.</summary>
    public static VarianceRatio FromSds(double x, double y) => new(Math.Pow(Require.Positive(x) / Require.Positive(y), 2));

    /// <summary>Estimates λ from replicates of both methods: one Rocke-Lorenzato shape, with a scale for each.</summary>
    /// <exception cref="FitException">A method has no replicates that differ.</exception>
    public static VarianceRatio FromReplicates(IEnumerable<PrecisionLevel> x, IEnumerable<PrecisionLevel> y)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        var (xScale, yScale) = ProfileFitter.FitSharedShape([.. x], [.. y]);
        return FromVariances(xScale, yScale);
    }

    /// <summary>A ratio of variances from a handful of repeats could be wrong tenfold, which is worse than assuming 1.</summary>
    internal static bool CanRestOn(PrecisionLevel[] levels)
    {
        const int LeastDegreesOfFreedom = 5;
        return levels.Sum(level => level.DegreesOfFreedom) >= LeastDegreesOfFreedom && levels.Any(level => level.Variance > 0);
    }

    internal static bool IsValid(double xOverY) => xOverY is >= 1e-30 and <= 1e30;
}
