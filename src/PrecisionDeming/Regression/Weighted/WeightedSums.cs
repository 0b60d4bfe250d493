using System.Runtime.CompilerServices;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Weighted;

/// <summary>
/// The sums that minimise Σ e²/(h + β²g) while g and h are held: step 2 of methods.md#the-line-for-given-profiles.
/// </summary>
internal struct WeightedSums(SampleColumns samples, double[] gs, double[] hs, Origin origin, LineStep line) : IPass
{
    /// <summary>Σwe and Σwez, z being the true value's distance from the origin. Both are 0 at the minimum.</summary>
    public LineStep Equations { get; private set; }

    /// <summary>Half the second derivatives where those are positive definite, else their Gauss-Newton part.</summary>
    public Information Information { get; private set; }

    public double SumOfSquares { get; private set; }

    /// <summary>
    /// The textbook Deming line of the weighted samples at their mean ratio of variances. It is the answer when that ratio
    /// is constant, and otherwise a start that treats X and Y alike.
    /// </summary>
    public static LineStep ClosedForm(SampleColumns samples, double[] gs, double[] hs, Origin origin, double roughSlope)
    {
        double total = 0, sx = 0, sy = 0, sxx = 0, syy = 0, sxy = 0, sg = 0, sh = 0;
        for (int i = 0; i < samples.Count; i++)
        {
            double weight = 1 / (hs[i] + roughSlope * roughSlope * gs[i]);
            double x = samples.X[i] - origin.X, y = samples.Y[i] - origin.Y;
            total += weight;
            sx += weight * x;
            sy += weight * y;
            sxx += weight * x * x;
            syy += weight * y * y;
            sxy += weight * x * y;
            sg += weight * gs[i];
            sh += weight * hs[i];
        }

        (sxx, syy, sxy) = (sxx - sx * (sx / total), syy - sy * (sy / total), sxy - sx * (sy / total));
        double lambda = sg / sh, gap = sxx - lambda * syy, root = double.Hypot(gap, 2 * Math.Sqrt(lambda) * sxy);
        double slope = gap >= 0 ? 2 * sxy / (gap + root) : (root - gap) / (2 * lambda * sxy);
        return Math.Abs(sxy) > Extent.Resolution * Math.Sqrt(sxx) * Math.Sqrt(syy)
            ? new((sy - slope * sx) / total, slope)
            : throw Failures.NoSlope();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        var (xs, ys, count) = (samples.X, samples.Y, samples.Count);
        T x0 = T.Of(origin.X), y0 = T.Of(origin.Y), height = T.Of(line.Height), slope = T.Of(line.Slope);
        T first = default, second = default, squares = default, a11 = default, a12 = default, a22 = default, bend = default;
        for (int i = 0; i < count; i += T.Width)
        {
            T g = T.Load(gs, i), x = T.Load(xs, i) - x0, residual = T.Load(ys, i) - y0 - height - slope * x;
            T weight = T.Live(count - i) / (T.Load(hs, i) + slope * slope * g), pull = weight * residual;
            T offset = slope * g * pull, far = x + offset + offset;
            first += pull;
            second += pull * (x + offset);
            squares += pull * residual;
            a11 += weight;
            a12 += weight * far;
            a22 += weight * far * far;
            bend += g * pull * pull;
        }

        (Equations, SumOfSquares) = (new(first.Sum(), second.Sum()), squares.Sum());
        var gaussNewton = new Information(a11.Sum(), a12.Sum(), a12.Sum(), a22.Sum());
        var newton = gaussNewton with { A22 = gaussNewton.A22 - bend.Sum() };
        Information = newton.Determinant > 0.1 * gaussNewton.Determinant ? newton : gaussNewton;
    }
}
