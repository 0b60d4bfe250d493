using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Bends;

/// <summary>methods.md#a-bent-relation: T(v) = asinh(v/ρ), on which an SD of √(σ² + κ²v²) with σ/κ = ρ is even.</summary>
internal readonly record struct EvenScale(double Rho)
{
    /// <summary>More samples than this add nothing that matters to ρ.</summary>
    private const int MostSamples = 2000;

    private const int Passes = 2;

    /// <summary>A residual counts for so many typical ones at most, so that a gross error does not set the scale.</summary>
    private const double Clip = 5;

    public double To(double value) => Math.Asinh(value / Rho);

    public double From(double position) => Rho * Math.Sinh(position);

    /// <summary>How much of the measurand's unit one unit of the scale is, at a value.</summary>
    public double Stretch(double value) => double.Hypot(Rho, value);

    /// <summary>From the residuals about a spline, because a bend spoils the ρ of a straight line.</summary>
    public static EvenScale Of(double[] allX, double[] allY, ResidualShape start)
    {
        (double X, double Y)[] pairs = [.. allX.Zip(allY)];
        Array.Sort(pairs);
        int count = Math.Min(pairs.Length, MostSamples);
        double[] x = new double[count], y = new double[count], even = new double[count];
        for (int i = 0; i < count; i++)
        {
            (x[i], y[i]) = pairs[(int)((long)i * (pairs.Length - 1) / (count - 1))];
            even[i] = 1;
        }

        var extent = Extent.Of(x).Union(Extent.Of(y));
        EvenScale scale = For(start, extent);
        for (int pass = 0; pass < Passes; pass++)
        {
            double[] s = new double[count], d = new double[count];
            for (int i = 0; i < count; i++)
            {
                (s[i], d[i]) = ((scale.To(x[i]) + scale.To(y[i])) / 2, scale.To(y[i]) - scale.To(x[i]));
            }

            if (ResidualCurve.Bend(s, d, even) is not { } spline)
            {
                break;
            }

            for (int i = 0; i < count; i++)
            {
                d[i] -= spline.Height(s[i]);
            }

            double most = Clip * Statistics.Mean(Array.ConvertAll(d, Math.Abs));
            for (int i = 0; i < count; i++)
            {
                s[i] = scale.From(s[i]);
                d[i] = Math.Clamp(d[i], -most, most) * scale.Stretch(s[i]);
            }

            scale = For(ResidualShape.Of(s, d), extent);
        }

        return scale;
    }

    /// <summary>Beyond these bounds the scale is a logarithm, or the plain values, to every digit that matters.</summary>
    private static EvenScale For(ResidualShape shape, Extent extent) => new(Math.Clamp(
        shape.Kappa > 0 ? shape.Sigma / shape.Kappa : double.MaxValue,
        Math.Max(extent.Floor, extent.SmallestMagnitude / 100),
        100 * extent.LargestMagnitude));
}
