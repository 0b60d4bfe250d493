using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>The precision observed at one concentration: a row of a precision study, or the replicates of one sample.</summary>
public sealed record PrecisionLevel
{
    private PrecisionLevel(double mean, double variance, double degreesOfFreedom) =>
        (Mean, Variance, DegreesOfFreedom) =
            (Require.Finite(mean), Require.NotNegative(variance), Require.Positive(degreesOfFreedom));

    /// <summary>The concentration.</summary>
    public double Mean { get; }

    /// <summary>The variance of a single reading. It is 0 for identical replicates, which are ordinary data.</summary>
    public double Variance { get; }

    /// <summary>The degrees of freedom of the variance: n − 1 for n replicates.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>A level from its variance.</summary>
    public static PrecisionLevel FromVariance(double mean, double variance, double degreesOfFreedom) =>
        new(mean, variance, degreesOfFreedom);

    /// <summary>A level from its SD.</summary>
    public static PrecisionLevel FromSd(double mean, double sd, double degreesOfFreedom) =>
        new(mean, Math.Pow(Require.NotNegative(sd), 2), degreesOfFreedom);

    /// <summary>A level from two or more readings of one sample.</summary>
    public static PrecisionLevel FromReplicates(params ReadOnlySpan<double> readings)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(readings.Length, 2);

        // The mean of three equal decimals need not equal them, which would leave a variance of rounding error.
        double sd = Extent.Of(readings).HasSpread ? Statistics.Sd(readings) : 0;
        return FromSd(Statistics.Mean(readings), sd, readings.Length - 1);
    }
}
