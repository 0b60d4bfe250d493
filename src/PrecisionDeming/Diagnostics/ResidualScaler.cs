using PrecisionDeming.Numerics;
using PrecisionDeming.Profiles;
using PrecisionDeming.Regression;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Diagnostics;

/// <summary>The SD √(σ² + κ²X²) of equation 9. Both are 0 for residuals that are all 0.</summary>
internal readonly record struct ResidualShape(double Sigma, double Kappa, double Loss)
{
    public double VarianceAt(double x) => Sigma * Sigma + Kappa * Kappa * x * x;

    public double SdAt(double x) => Math.Sqrt(VarianceAt(x));

    public static ResidualShape Of(ReadOnlySpan<double> x, ReadOnlySpan<double> residuals) => residuals.ContainsAnyExcept(0)
        ? new ResidualScaler(RegressionMethod.ConstantSd(), CancellationToken.None).FitShape(x, residuals)
        : default;
}

/// <summary>
/// methods.md#residuals: puts residuals on one scale. <see cref="Weigh"/> removes what is known about their variances, and
/// <see cref="FitShape"/> estimates the rest. The buffers are reused, so each thread has its own.
/// </summary>
internal sealed class ResidualScaler
{
    private readonly bool _profilesAreGiven;
    private readonly LatentValues _latent;
    private readonly VarianceCurve _curve = new();
    private readonly ShapeSearch<VariancePoint> _search;

    public ResidualScaler(RegressionMethod method, CancellationToken cancellation) =>
        (_profilesAreGiven, _latent, _search) = (method.Knowledge == ErrorKnowledge.Given, new(cancellation), new(_curve));

    /// <summary>Set where scaled residuals are wanted only to a few digits.</summary>
    public bool IsRough { get; init; }

    /// <summary>The minima of the latest <see cref="FitShape"/>, best first.</summary>
    public VariancePoint[] Minima { get; private set; } = [];

    /// <summary>The loss of the latest <see cref="FitShape"/> for a constant SD.</summary>
    public double? ConstantSdLoss => _curve.At(1)?.Loss;

    /// <summary>The same for a constant CV; null when some X is 0.</summary>
    public double? ConstantCvLoss => _curve.At(0)?.Loss;

    /// <summary>The variance of a sample's residual over what it would be for single readings.</summary>
    public static double ReplicateFactor(SampleColumns samples, LatentValues latent, int index, double slope) =>
        latent.ResidualVariance(index, slope)
        / (latent.H[index] / samples.YFactor[index] + slope * slope * latent.G[index] / samples.XFactor[index]);

    /// <summary>
    /// Writes the residuals of equation 7 for given profiles, and otherwise the residuals as single readings would have them.
    /// The samples need not be those that the solution was fitted to. Their true values are found unless they are given.
    /// </summary>
    public void Weigh(SampleColumns samples, Solution solution, double[] destination, LatentValues? given = null)
    {
        var (line, errors) = solution;
        for (int i = 0; i < samples.Count; i++)
        {
            destination[i] = line.Residual(samples.X[i], samples.Y[i]);
        }

        if (_profilesAreGiven || samples.HasFactors)
        {
            LatentValues latent = given ?? _latent;
            if (given is null)
            {
                latent.Project(samples, errors, line, IsRough ? LineSolver.RoughTolerance : Damping.Tightest);
            }

            for (int i = 0; i < samples.Count; i++)
            {
                destination[i] /= Math.Sqrt(
                    _profilesAreGiven
                        ? latent.ResidualVariance(i, line.Slope)
                        : ReplicateFactor(samples, latent, i, line.Slope));
            }
        }
    }

    /// <summary>
    /// Minimises equation 9 for residuals against X, with the floor that X alone gives. The search descends from
    /// <paramref name="starts"/>, the minima for very similar residuals, if there are any.
    /// </summary>
    public ResidualShape FitShape(ReadOnlySpan<double> x, ReadOnlySpan<double> residuals, VariancePoint[]? starts = null)
    {
        var extent = Extent.Of(x);
        double reference = extent.LargestMagnitude, inverse = 1 / reference;
        double U(double level) => level * inverse * (level * inverse);
        _curve.Reset(x.Length);
        for (int i = 0; i < x.Length; i++)
        {
            _curve.Add(U(x[i]), residuals[i] * residuals[i], 1);
        }

        var grid = new ShapeGrid(U(extent.SmallestMagnitude), 1, U(extent.Floor));
        Minima = [.. _search.FindMinima(grid, starts, IsRough)];
        return Minima is [var best, ..]
            ? new(Math.Sqrt(best.Scale * best.T), Math.Sqrt(best.Scale * (1 - best.T)) / reference, best.Loss)
            : throw Failures.NoConvergence();
    }
}
