using PrecisionDeming.Agreement;
using PrecisionDeming.Bends;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>
/// The bias at each level from the samples near it, for a relation that bends. Its limits are about twice as wide as a line's.
/// Immutable and safe to share between threads.
/// </summary>
public sealed class BiasCurve
{
    private const int MostSteps = 60;
    private const int NodeCount = 48;

    private readonly LineFit _line;
    private readonly double _confidence;
    private readonly EvenScale _scale;

    /// <summary>Each sample's position and difference on the even scale, and its run, in rising order of position.</summary>
    private readonly double[] _s, _d;
    private readonly int[]? _runs;
    private readonly Lazy<(double[] X, double[] D)> _nodes;
    private readonly Lazy<double> _sd;
    private readonly Lazy<Func<double, double, double>> _averagedAway;

    /// <summary>methods.md#a-bent-relation.</summary>
    /// <param name="line">It gives the share of X in the error, and the rounding.</param>
    /// <param name="samples">Its own, or those of another view of the study.</param>
    /// <param name="confidence">A fraction.</param>
    /// <param name="shareOfX">In place of the line's.</param>
    /// <exception cref="FitException">There are too few samples.</exception>
    internal BiasCurve(LineFit line, PairedSamples samples, double confidence, double? shareOfX = null)
    {
        Regression.Admission.RequireUsable(samples, "A curve");
        double[] x = samples.XReadings.Values, y = samples.YReadings.Values;
        (_line, Samples, _confidence, _scale) = (line, samples, confidence, EvenScale.Of(x, y, line.Scatter));
        ShareOfX = shareOfX ?? ShareIn(line, _scale);
        var points = new (double S, double D, int Run)[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            double d = _scale.To(y[i]) - _scale.To(x[i]);
            points[i] = (_scale.To(x[i]) + ShareOfX * d, d, samples.Runs?[i] ?? 0);
        }

        Array.Sort(points);
        (_s, _d) = (Array.ConvertAll(points, point => point.S), Array.ConvertAll(points, point => point.D));
        _runs = samples.Runs is null ? null : Array.ConvertAll(points, point => point.Run);
        (_nodes, _sd, _averagedAway) = (new(Nodes), new(Sd), new(() => LevelAgreement.AveragedAway(samples)));
    }

    internal PairedSamples Samples { get; }

    /// <summary>X's share of the variance of a difference. With this weight a position's error is unrelated to it.</summary>
    internal double ShareOfX { get; }

    private double Freedom => Math.Max(_s.Length - 1 - 2.0 * _s.Length / LocalQuadratic.Neighbours(_s.Length), 2);

    /// <summary>
    /// Y − X where X reads <paramref name="level"/>. It has no limits where the samples near the level give none, as far
    /// outside their range.
    /// </summary>
    public Estimate BiasAt(double level) => Estimate(Require.Finite(level));

    /// <summary>The 95% limits of agreement about the curve: where Y − X of single readings is expected at a level.</summary>
    public (double Lower, double Upper) AgreementAt(double level) => AgreementAbout(level, BiasAt(level));

    internal (double Lower, double Upper) AgreementAbout(double level, Estimate bias)
    {
        double variance = Math.Pow(SdAt(level), 2) + _averagedAway.Value(level, level + bias.Value);
        double reach = Distribution.StudentMultiplier(Differences.Coverage, Freedom)
            * Math.Sqrt(variance + Math.Pow(bias.StandardError ?? 0, 2));
        return (bias.Value - reach, bias.Value + reach);
    }

    /// <summary>What Y is expected to read, quickly enough to ask for every sample.</summary>
    internal double Expected(double x) => _scale.From(_scale.To(x) + Interpolated(_scale.To(x)));

    internal double SdAt(double x) => Math.Max(_sd.Value * _scale.Stretch(Expected(x)), _line.Rounding.SdAt(x));

    internal BiasCurve For(PairedSamples samples, double? shareOfX = null) =>
        new(_line, samples, _confidence, shareOfX ?? ShareOfX);

    private static double ShareIn(LineFit line, EvenScale scale) => line.IsExact ? 0.5 : line.PerSample(i =>
    {
        double ofX = line.Latent.G[i] / Math.Pow(scale.Stretch(line.Columns.X[i]), 2);
        return ofX / (ofX + line.Latent.H[i] / Math.Pow(scale.Stretch(line.Columns.Y[i]), 2));
    }).Average();

    /// <summary>At a sparse end of the range a few samples may give no limits, and the window then doubles.</summary>
    private Estimate Estimate(double level)
    {
        var (at, range) = (_scale.To(level), Extent.Of(Samples.XReadings.Values));
        var (low, high) = (_scale.To(range.Min), _scale.To(range.Max));
        bool isNear = Math.Abs(at - Math.Clamp(at, low, high)) <= (high - low) / 10;
        int neighbours = LocalQuadratic.Neighbours(_s.Length);
        Estimate? found = Among(neighbours, level);
        while (found is null && isNear && neighbours < _s.Length)
        {
            found = Among(neighbours *= 2, level);
        }

        return found ?? new(Expected(level) - level, null, null, null);
    }

    private Estimate? Among(int neighbours, double level)
    {
        double target = _scale.To(level), position = target + ShareOfX * Interpolated(target), damping = 1, last = 0;
        for (int step = 0; step < MostSteps && LocalQuadratic.At(_s, _d, position, neighbours) is { } fit; step++)
        {
            double rise = 1 - ShareOfX * fit.Slope, miss = target - (position - ShareOfX * fit.Height);
            if (Math.Abs(miss) > 1e-7 * fit.Reach)
            {
                damping /= miss * last < 0 && Math.Abs(miss) > Math.Abs(last) / 2 ? 2 : 1;
                position += damping * Math.Clamp(miss / Math.Max(rise, 0.25), -fit.Reach, fit.Reach);
                last = miss;
                continue;
            }

            double predicted = _scale.From(target + fit.Height), stretch = _scale.Stretch(predicted);
            var (variance, df) = fit.Uncertainty(_runs, Math.Pow(_line.Rounding.SdAt(level) / stretch, 2));
            if (!(rise > 0 && df >= 1) || Math.Abs(position - Math.Clamp(position, _s[0], _s[^1])) > fit.Reach / 3)
            {
                break;
            }

            double error = Math.Sqrt(variance) / rise, reach = Distribution.StudentMultiplier(_confidence, df) * error;
            var (lower, upper) = (_scale.From(target + fit.Height - reach), _scale.From(target + fit.Height + reach));
            return double.IsFinite(upper - lower)
                ? new(predicted - level, error * stretch, lower - level, upper - level)
                : null;
        }

        return null;
    }

    /// <summary>The curve at samples that are evenly spaced in rank and in position, against X on the even scale.</summary>
    private (double[] X, double[] D) Nodes()
    {
        var places = new SortedSet<int>();
        for (int k = 0; k <= NodeCount; k++)
        {
            int near = Array.BinarySearch(_s, _s[0] + (_s[^1] - _s[0]) * k / NodeCount);
            places.Add(Math.Min(near < 0 ? ~near : near, _s.Length - 1));
            places.Add((int)((long)k * (_s.Length - 1) / NodeCount));
        }

        double[] d = [.. places.Select(i => LocalQuadratic.At(_s, _d, _s[i])?.Height ?? _d[i])];
        double[] x = [.. places.Select((i, k) => _s[i] - ShareOfX * d[k])];
        Array.Sort(x, d);
        return (x, d);
    }

    private double Interpolated(double position)
    {
        var (x, d) = _nodes.Value;
        int found = Array.BinarySearch(x, position), above = found < 0 ? ~found : found;
        return found >= 0 || above == 0 ? d[above]
            : above == x.Length ? d[^1]
            : double.Lerp(d[above - 1], d[above], (position - x[above - 1]) / (x[above] - x[above - 1]));
    }

    private double Sd()
    {
        double squares = 0;
        for (int i = 0; i < _s.Length; i++)
        {
            squares += Math.Pow(_d[i] - Interpolated(_s[i] - ShareOfX * _d[i]), 2);
        }

        return Math.Sqrt(squares / Freedom);
    }
}
