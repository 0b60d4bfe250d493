using System.Runtime.CompilerServices;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Profiles;

/// <summary>One shape of a <see cref="VarianceCurve"/>, with the scale that suits it best.</summary>
internal readonly record struct VariancePoint(double T, double Loss, double Gradient, double Scale, double ScaleRate)
    : IShapePoint<VariancePoint>
{
    public double Curvature { get; init; }

    public VariancePoint NudgedTo(double t) => this with { T = t, Scale = Scale + ScaleRate * (t - T) };
}

/// <summary>
/// The loss Σ d(s²/v + ln v) of observed variances s² under v = scale·(t + (1 − t)u)ᵖ, with the scale profiled out. It serves
/// precision studies, and with squared residuals and d = 1 it is the paper's equation 9.
/// </summary>
internal sealed class VarianceCurve : IShapeCurve<VariancePoint>
{
    private double[] _levels = [];
    private double[] _variances = [];
    private double[] _weights = [];
    private int _count;

    /// <summary>p.</summary>
    public double Exponent { get; set; } = 1;

    /// <summary>Empties the curve and makes room for <paramref name="capacity"/> observations.</summary>
    public void Reset(int capacity)
    {
        Lanes.Reserve(ref _levels, capacity);
        Lanes.Reserve(ref _variances, capacity);
        Lanes.Reserve(ref _weights, capacity);
        _count = 0;
    }

    public void Add(double u, double variance, double degreesOfFreedom)
    {
        (_levels[_count], _variances[_count], _weights[_count]) = (u, variance, degreesOfFreedom);
        _count++;
    }

    public VariancePoint? At(double t, VariancePoint? near = null, double tolerance = 0)
    {
        Lanes.Pad(_levels, _count);
        Lanes.Pad(_variances, _count);
        var pass = new Pass(this, t);
        Lanes.Run(ref pass);
        return double.IsFinite(pass.Point.Loss) && double.IsFinite(pass.Point.Gradient) ? pass.Point : null;
    }

    private struct Pass(VarianceCurve curve, double t) : IPass
    {
        public VariancePoint Point { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (levels, variances, weights, count, p) =
                (curve._levels, curve._variances, curve._weights, curve._count, curve.Exponent);
            T one = T.Of(1), constant = T.Of(t), growing = T.Of(1 - t);
            T total = default, ratios = default, ratioRates = default, logs = default, logRates = default;
            for (int i = 0; i < count; i += T.Width)
            {
                T u = T.Load(levels, i), d = T.Load(weights, i) * T.Live(count - i);
                T shape = constant + growing * u, inverse = one / shape, log = T.Log(shape);
                T logRate = (one - u) * inverse;
                T ratio = d * T.Load(variances, i) * (p == 1 ? inverse : InversePower(log, p));
                total += d;
                ratios += ratio;
                ratioRates += ratio * logRate;
                logs += d * log;
                logRates += d * logRate;
            }

            double df = total.Sum(), scale = ratios.Sum() / df, scaleRate = -p * ratioRates.Sum() / df;
            Point = new(
                t, df * (1 + Math.Log(scale)) + p * logs.Sum(), df * scaleRate / scale + p * logRates.Sum(), scale, scaleRate);
        }

        [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
        private static T InversePower<T>(T log, double p)
            where T : struct, ILanes<T> => T.Exp(T.Of(-p) * log);
    }
}
