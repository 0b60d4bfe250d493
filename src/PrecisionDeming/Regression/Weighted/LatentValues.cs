using System.Runtime.CompilerServices;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Weighted;

/// <summary>
/// Each sample's estimated true value μ on a line, and the variances g and h of its two readings there: steps 1 and 3 of
/// methods.md#the-line-for-given-profiles. The buffers are reused from one set of samples to the next.
/// </summary>
internal sealed class LatentValues(CancellationToken cancellation)
{
    private double[] _offsets = [];
    private double[] _g = [];
    private double[] _h = [];

    /// <summary>μ − X.</summary>
    public double[] Offsets => _offsets;

    /// <summary>The variance of each X, replicates counted.</summary>
    public double[] G => _g;

    /// <summary>The variance of each Y, replicates counted.</summary>
    public double[] H => _h;

    /// <summary>The variance of a residual: the paper's equation 6.</summary>
    public double ResidualVariance(int index, double slope) => _h[index] + slope * slope * _g[index];

    /// <summary>Starts from the readings themselves as the true values.</summary>
    public void Start(SampleColumns samples, ErrorModel errors)
    {
        int padded = Reserve(samples.Count);
        Array.Clear(_offsets, 0, padded);
        Array.Copy(samples.X, _g, padded);
        Array.Copy(samples.Y, _h, padded);
        Weigh(samples, errors, null);
    }

    /// <summary>Starts from the values of a fit that had one more sample, at <paramref name="skipped"/>.</summary>
    public void StartFrom(LatentValues full, int fullCount, int skipped)
    {
        Reserve(fullCount);
        SampleColumns.CopyWithout(full._offsets, fullCount, [skipped], _offsets);
        SampleColumns.CopyWithout(full._g, fullCount, [skipped], _g);
        SampleColumns.CopyWithout(full._h, fullCount, [skipped], _h);
    }

    /// <summary>Finds the true values on a line that is held still.</summary>
    public void Project(SampleColumns samples, ErrorModel errors, Line line, double tolerance = Damping.Tightest)
    {
        Start(samples, errors);
        var damping = new Damping(tolerance);
        Move move;
        do
        {
            move = Step(samples, errors, line, damping.Factor);
        }
        while (!damping.HasSettled(move));
    }

    /// <summary>
    /// Moves the true values the given part of the way to equation 4, and takes the variances there. Returns the
    /// whole way, its size relative to the fitted values.
    /// </summary>
    public Move Step(SampleColumns samples, ErrorModel errors, Line line, double factor)
    {
        cancellation.ThrowIfCancellationRequested();
        var pass = new MovePass(this, samples, line, factor);
        Lanes.Run(ref pass);
        Weigh(samples, errors, line);
        return pass.Change;
    }

    private int Reserve(int count)
    {
        Lanes.Reserve(ref _offsets, count);
        Lanes.Reserve(ref _g, count);
        Lanes.Reserve(ref _h, count);
        return Lanes.Padded(count);
    }

    /// <summary>Turns the true values that stand in <see cref="G"/> and <see cref="H"/> into variances.</summary>
    private void Weigh(SampleColumns samples, ErrorModel errors, Line? line)
    {
        errors.ToVariances(_g, _h, samples.Count);
        var pass = new FactorPass(this, samples, errors.XIsExact);
        Lanes.Run(ref pass);
        for (int i = 0; !pass.AllPositive && i < samples.Count; i++)
        {
            double latent = samples.X[i] + _offsets[i];
            if (!errors.XIsExact && !(_g[i] > 0 && double.IsFinite(_g[i])))
            {
                throw double.IsFinite(latent) ? Failures.VarianceNotPositive(i, "X", latent, _g[i]) : Failures.NoConvergence();
            }

            if (!(_h[i] > 0 && double.IsFinite(_h[i])))
            {
                throw Failures.VarianceNotPositive(i, "Y", line?.At(latent) ?? samples.Y[i], _h[i]);
            }
        }
    }

    private struct MovePass(LatentValues values, SampleColumns samples, Line line, double factor) : IPass
    {
        public Move Change { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (xs, ys, offsets, gs, hs, count) = (samples.X, samples.Y, values._offsets, values._g, values._h, samples.Count);
            T intercept = T.Of(line.Intercept), slope = T.Of(line.Slope), part = T.Of(factor);
            T moves = default, sizes = default, drift = default;
            for (int i = 0; i < count; i += T.Width)
            {
                T x = T.Load(xs, i), y = T.Load(ys, i), offset = T.Load(offsets, i), g = T.Load(gs, i);
                T weight = T.Of(1) / (T.Load(hs, i) + slope * slope * g), residual = y - intercept - slope * x;
                T move = slope * g * weight * residual - offset;
                offset += part * move;
                offset.Store(offsets, i);
                (x + offset).Store(gs, i);
                (y - residual + slope * offset).Store(hs, i);
                weight *= T.Live(count - i);
                moves += weight * move * move;
                drift += weight * move * residual;
                sizes += weight * (slope * slope * x * x + y * y);
            }

            Lanes.Pad(gs, count);
            Lanes.Pad(hs, count);
            Change = new(Math.Abs(line.Slope) * Math.Sqrt(moves.Sum() / sizes.Sum()), false, drift.Sum() > 0);
        }
    }

    private struct FactorPass(LatentValues values, SampleColumns samples, bool xIsExact) : IPass
    {
        public bool AllPositive { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (gs, hs, xFactors, yFactors) = (values._g, values._h, samples.XFactor, samples.YFactor);
            T least = T.Of(1), total = default;
            for (int i = 0; i < samples.Count; i += T.Width)
            {
                T g = T.Load(gs, i) * T.Load(xFactors, i), h = T.Load(hs, i) * T.Load(yFactors, i);
                g.Store(gs, i);
                h.Store(hs, i);
                least = T.Min(least, xIsExact ? h : T.Min(g, h));
                total += g + h;
            }

            // least/|least| is 1 in every lane only when all are positive.
            AllPositive = double.IsFinite(total.Sum()) && (least / T.Abs(least)).Sum() == T.Width;
        }
    }
}
