using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Weighted;

/// <summary>The variances of single readings, g for X and h for Y, given each sample's true values.</summary>
internal abstract class ErrorModel
{
    /// <summary>Whether X is taken to have no error, as in least squares.</summary>
    public virtual bool XIsExact => false;

    /// <summary>Replaces true X values by g and true Y values by h, in padded arrays.</summary>
    public abstract void ToVariances(double[] x, double[] y, int count);

    /// <summary>g = λ(σ² + κ²μ²) and h = σ² + κ²ν², which includes constant SD and constant CV.</summary>
    public static ProfileErrors RockeLorenzato(double sigma, double kappa, double lambda) =>
        new(PrecisionProfile.ScaledRockeLorenzato(sigma, kappa, lambda), PrecisionProfile.RockeLorenzato(sigma, kappa));
}

internal sealed class ProfileErrors(PrecisionProfile xProfile, PrecisionProfile yProfile) : ErrorModel
{
    public override void ToVariances(double[] x, double[] y, int count)
    {
        xProfile.ToVariances(x, count);
        yProfile.ToVariances(y, count);
    }
}

/// <summary>methods.md#other-methods: both variances follow the square of one consensus concentration.</summary>
internal sealed class LinnetErrors(double lambda) : ErrorModel
{
    public override void ToVariances(double[] x, double[] y, int count)
    {
        double xShare = 1 / (1 + lambda), yShare = lambda / (1 + lambda);
        for (int i = 0; i < Lanes.Padded(count); i++)
        {
            double consensus = xShare * x[i] + yShare * y[i];
            y[i] = consensus * consensus;
            x[i] = lambda * y[i];
        }
    }
}

/// <summary>X has no error, and the variance of Y follows a profile of X.</summary>
internal sealed class LeastSquaresErrors(PrecisionProfile profile) : ErrorModel
{
    public override bool XIsExact => true;

    public override void ToVariances(double[] x, double[] y, int count)
    {
        Array.Copy(x, y, Lanes.Padded(count));
        profile.ToVariances(y, count);
        Array.Clear(x, 0, Lanes.Padded(count));
    }
}
