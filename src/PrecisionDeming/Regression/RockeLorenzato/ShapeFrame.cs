using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>
/// What a Rocke-Lorenzato fit holds still while it searches. The jackknife's refits keep the full sample's frame.
/// </summary>
/// <param name="Lambda">The variance of X over that of Y.</param>
/// <param name="Origin">Where the line's height is measured.</param>
/// <param name="MeanSquare">M, the mean square of all readings, which makes t = ρ²/(ρ² + M) free of the unit.</param>
/// <param name="Floor">The least ρ.</param>
/// <param name="Grid">The shapes to scan.</param>
internal readonly record struct ShapeFrame(double Lambda, Origin Origin, double MeanSquare, double Floor, ShapeGrid Grid)
{
    public static ShapeFrame Of(SampleColumns samples, Extent x, Extent y, double lambda, double? floor)
    {
        double sum = 0;
        for (int i = 0; i < samples.Count; i++)
        {
            sum += samples.X[i] * samples.X[i] + samples.Y[i] * samples.Y[i];
        }

        Extent all = x.Union(y);
        double meanSquare = sum / (2 * samples.Count), leastRho = floor ?? all.Floor;
        double U(double level) => level * level / meanSquare;
        var grid = new ShapeGrid(U(all.SmallestMagnitude), U(all.LargestMagnitude), U(leastRho));
        return new(lambda, new(x.Anchor, y.Anchor), meanSquare, leastRho, grid);
    }

    /// <summary>σ and κ at shape <paramref name="t"/>, before the common scale.</summary>
    public (double Sigma, double Kappa) ShapeAt(double t) => (Math.Sqrt(t), Math.Sqrt((1 - t) / MeanSquare));

    public ErrorModel ErrorsAt(double t)
    {
        var (sigma, kappa) = ShapeAt(t);
        return ErrorModel.RockeLorenzato(sigma, kappa, Lambda);
    }
}
