using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>
/// methods.md#several-fixed-points: with a gross error among few samples, one shape can have several fixed points, of which the
/// scan follows only the one that grows out of the constant-SD line. This seeks the others.
/// </summary>
internal static class RivalSearch
{
    /// <summary>Up to this many samples a fit takes the best of them. The outlier screen never fits so few.</summary>
    public const int MaxMended = 14;

    /// <summary>Up to this many, they are sought for a warning.</summary>
    public const int MaxSought = 60;

    /// <summary>A fixed point whose loss is this far above the best is rejected by the likelihood ratio, and no rival.</summary>
    private const double FarLoss = 4;

    /// <summary>Slopes that differ by less than this part belong to one fixed point.</summary>
    private const double SameSlope = 1e-3;

    /// <summary>Whether some residual is a large part of its own readings, and more than noise near 0.</summary>
    public static bool HasGrossError(SampleColumns samples, ShapeFrame frame, LinePoint best)
    {
        Line line = frame.Origin.ToLine(best.Line);
        double top = Math.Min(Extent.Of(samples.Xs).LargestMagnitude, Extent.Of(samples.Ys).LargestMagnitude);
        double nearZero = Math.Min(2 * Math.Sqrt(frame.MeanSquare * best.T), 0.1 * top);
        for (int i = 0; i < samples.Count; i++)
        {
            double size = Math.Abs(samples.Y[i]) + Math.Abs(line.Slope * samples.X[i]) + nearZero;
            if (Math.Abs(line.Residual(samples.X[i], samples.Y[i])) > 0.25 * size)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The minima, best first, that lie on other fixed points than the scan met. It tries the two shapes where they matter, the
    /// best one and the least one, from the readings and from lines of many slopes.
    /// </summary>
    public static LinePoint[] Find(ShapeSolver solver, SampleColumns samples, ShapeFrame frame, LinePoint best)
    {
        var rivals = new List<LinePoint>();
        ShapeCurve curve = solver.Curve;
        curve.Attach(samples, frame);
        LinePoint? scanned = null;
        for (int node = 0; node < frame.Grid.Count; node++)
        {
            scanned = curve.At(frame.Grid[node], scanned, ShapeSearch<LinePoint>.Rough);
        }

        Seek(frame.Grid.Min, best.T == frame.Grid.Min ? best : curve.At(frame.Grid.Min, scanned, ShapeSearch<LinePoint>.Fine));
        if (best.T > frame.Grid.Min && best.T < 1)
        {
            Seek(best.T, best);
        }

        return [.. rivals.Where(rival => rival.Loss < best.Loss + FarLoss && Differ(rival, best)).OrderBy(rival => rival.Loss)];

        void Seek(double t, LinePoint? known)
        {
            List<LinePoint> met = known is { } own ? [own] : [];
            foreach (FixedPointStart? start in Starts(samples))
            {
                if (curve.Iterate(t, ShapeSearch<LinePoint>.Fine, start) is { } point
                    && met.TrueForAll(old => Differ(point, old)))
                {
                    // A descent may slip from this fixed point to another, or to none.
                    met.Add(point);
                    LinePoint? end = solver.Search.Descend(frame.Grid, t, point, 0);
                    rivals.Add(end?.Loss < point.Loss && Differ(end.Value, best) ? end.Value : point);
                }
            }
        }
    }

    private static bool Differ(LinePoint a, LinePoint b) => Math.Abs(a.Line.Slope / b.Line.Slope - 1) > SameSlope;

    /// <summary>A cold start, then lines through the samples' medians, with slopes about the ratio of their spreads.</summary>
    private static IEnumerable<FixedPointStart?> Starts(SampleColumns samples)
    {
        static (double Median, double Spread) Place(double[] values)
        {
            double median = OrderStatistics.Median(values);
            return (median, OrderStatistics.Median(Array.ConvertAll(values, value => Math.Abs(value - median))));
        }

        var (x, y) = (Place([.. samples.Xs]), Place([.. samples.Ys]));
        double ratio = y.Spread / x.Spread;
        yield return null;
        foreach (double factor in double.IsNormal(ratio) ? [1, 0.5, 2, 0.125, 8] : Array.Empty<double>())
        {
            var line = new Line(y.Median - factor * ratio * x.Median, factor * ratio);
            yield return new(line, IsProjected: true);
            yield return new(line, IsProjected: false);
        }
    }
}
