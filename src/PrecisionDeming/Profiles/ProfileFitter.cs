using MathNet.Numerics;
using MathNet.Numerics.Optimization;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Profiles;

/// <summary>
/// methods.md#profiles-from-replicates: fits each form as scale·(t + (1 − t)u)ᵖ. As t stays between 0 and 1, no parameter
/// is negative, and the variance is positive at every concentration but 0.
/// </summary>
internal sealed class ProfileFitter
{
    private const double MinExponent = 0.1;
    private const double MaxExponent = 10;
    private const int ExponentCells = 24;

    private readonly PrecisionLevel[] _levels;
    private readonly Extent _extent;
    private readonly VarianceCurve _curve = new();
    private readonly CancellationToken _cancellation;

    private ProfileFitter(PrecisionLevel[] levels, Extent extent, CancellationToken cancellation)
    {
        if (!levels.Any(level => level.Variance > 0))
        {
            throw levels.Length == 0 ? Failures.TooFewLevels(0, 1) : Failures.NoVariation();
        }

        (_levels, _extent, _cancellation) = (levels, extent, cancellation);
    }

    /// <summary>The concentration at which u is 1.</summary>
    private double Reference => _extent.LargestMagnitude > 0 ? _extent.LargestMagnitude : 1;

    public static PrecisionProfile Fit(PrecisionLevel[] levels, ProfileForm form, CancellationToken cancellation)
    {
        // With as many parameters as levels, a form would pass through every point and say nothing.
        int parameters = ProfileNotation.ParameterNames(form).Length;
        int distinct = levels.DistinctBy(level => Math.Abs(level.Mean)).Count();
        if (distinct == 0 || (parameters > 1 && distinct <= parameters))
        {
            throw Failures.TooFewLevels(distinct, parameters);
        }

        return new ProfileFitter(levels, ExtentOf(levels), cancellation).Fit(form);
    }

    /// <summary>The two scales of one Rocke-Lorenzato shape, fitted to both sets of levels.</summary>
    public static (double X, double Y) FitSharedShape(PrecisionLevel[] x, PrecisionLevel[] y) => FitShared(x, y).Scales;

    /// <summary>The same, as a profile for each.</summary>
    public static (PrecisionProfile X, PrecisionProfile Y) FitSharedProfiles(PrecisionLevel[] x, PrecisionLevel[] y)
    {
        var (scales, t, reference) = FitShared(x, y);
        PrecisionProfile Scaled(double scale) =>
            PrecisionProfile.ScaledRockeLorenzato(Math.Sqrt(t), Math.Sqrt(1 - t) / reference, scale);
        return (Scaled(scales.X), Scaled(scales.Y));
    }

    private static ((double X, double Y) Scales, double T, double Reference) FitShared(PrecisionLevel[] x, PrecisionLevel[] y)
    {
        Extent extent = ExtentOf([.. x, .. y]);
        ProfileFitter xFitter = new(x, extent, default), yFitter = new(y, extent, default);
        xFitter.Load(2);
        double t = Minimise(new SharedCurve(xFitter._curve, yFitter._curve), yFitter.Load(2)).T;
        return ((xFitter.ScaleAt(t), yFitter.ScaleAt(t)), t, xFitter.Reference);
    }

    private static Extent ExtentOf(PrecisionLevel[] levels) => Extent.Of([.. levels.Select(level => level.Mean)]);

    private static VariancePoint Minimise(IShapeCurve<VariancePoint> curve, ShapeGrid grid) =>
        new ShapeSearch<VariancePoint>(curve).FindMinima(grid) is [var best, ..] ? best : throw Failures.ProfileNotConverged();

    private PrecisionProfile Fit(ProfileForm form)
    {
        if (form is ProfileForm.ConstantSd or ProfileForm.ConstantCv)
        {
            Load(2);
            return form == ProfileForm.ConstantSd ? PrecisionProfile.ConstantSd(Math.Sqrt(ScaleAt(1)))
                : _extent.Min > 0 ? PrecisionProfile.ConstantCv(Math.Sqrt(ScaleAt(0)) / Reference)
                : throw Failures.CvAtZero();
        }

        double j = form is ProfileForm.Power or ProfileForm.Sadler ? FindExponent(form) : 2;
        var (t, _, _, scale, _) = FitShape(form, j);
        double root = Math.Pow(scale, 1 / j);
        double[] values = form switch
        {
            ProfileForm.RockeLorenzato => [Math.Sqrt(scale * t), Math.Sqrt(scale * (1 - t)) / Reference],
            ProfileForm.Power => [scale * t, scale * (1 - t) / Math.Pow(Reference, j), j],
            _ => [root * t, root * (1 - t) / Reference, j],
        };
        return values.All(double.IsFinite) && values[0] + values[1] > 0
            ? ProfileNotation.Create(form, values)
            : throw Failures.ProfileNotConverged();
    }

    /// <summary>Scans j on a log scale, as the loss may have several minima, and refines each dip.</summary>
    private double FindExponent(ProfileForm form)
    {
        const double Inward = 1e-4;
        double Loss(double logJ) => FitShape(form, Math.Exp(logJ)).Loss;
        double[] nodes = Generate.LinearSpaced(ExponentCells + 1, Math.Log(MinExponent), Math.Log(MaxExponent));
        double[] losses = [.. nodes.Select(Loss)];
        if (FitShape(form, Math.Exp(nodes[Array.IndexOf(losses, losses.Min())])).T == 1)
        {
            // The variance is constant, and every exponent gives it.
            return 2;
        }

        double best = Enumerable.Range(0, nodes.Length)
            .Where(at => (at == 0 || losses[at] < losses[at - 1]) && (at == ExponentCells || losses[at] <= losses[at + 1]))
            .Select(at => at == 0 ? (Loss(nodes[0] + Inward) < losses[0] ? Refine(0, 1) : nodes[0])
                : at == ExponentCells ? (Loss(nodes[at] - Inward) < losses[at] ? Refine(at - 1, 1) : nodes[at])
                : Refine(at - 1, 2))
            .MinBy(Loss);
        return best > nodes[0] && best < nodes[^1] ? Math.Exp(best) : throw Failures.ProfileNotConverged();

        double Refine(int first, int cells)
        {
            try
            {
                var objective = ObjectiveFunction.ScalarValue(Loss);
                return GoldenSectionMinimizer.Minimum(objective, nodes[first], nodes[first + cells], 1e-7, 100).MinimizingPoint;
            }
            catch (OptimizationException)
            {
                throw Failures.ProfileNotConverged();
            }
        }
    }

    /// <summary>The power and Rocke-Lorenzato forms raise the concentration to j; the other two raise the sum.</summary>
    private VariancePoint FitShape(ProfileForm form, double j)
    {
        _cancellation.ThrowIfCancellationRequested();
        bool raisesLevel = form is ProfileForm.Power or ProfileForm.RockeLorenzato;
        _curve.Exponent = raisesLevel ? 1 : j;
        return Minimise(_curve, Load(raisesLevel ? j : 1));
    }

    private ShapeGrid Load(double power)
    {
        double U(double level) => Math.Pow(Math.Min(Math.Abs(level) / Reference, 1), power);
        _curve.Reset(_levels.Length);
        foreach (PrecisionLevel level in _levels)
        {
            _curve.Add(U(level.Mean), level.Variance, level.DegreesOfFreedom);
        }

        // The floor is needed only where the loss is unbounded: at a mean of 0 whose replicates are identical.
        bool unbounded = _levels.Any(level => level is { Mean: 0, Variance: 0 });
        return new ShapeGrid(U(_extent.SmallestMagnitude), 1, unbounded ? U(_extent.Floor) : 0);
    }

    private double ScaleAt(double t) => _curve.At(t)?.Scale ?? throw Failures.ProfileNotConverged();

    private sealed class SharedCurve(VarianceCurve x, VarianceCurve y) : IShapeCurve<VariancePoint>
    {
        public VariancePoint? At(double t, VariancePoint? near, double tolerance) =>
            x.At(t) is { } first && y.At(t) is { } second
                ? first with { Loss = first.Loss + second.Loss, Gradient = first.Gradient + second.Gradient }
                : null;
    }
}
