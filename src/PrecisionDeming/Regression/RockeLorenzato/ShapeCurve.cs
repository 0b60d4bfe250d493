using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>The fixed point at one shape. <c>LineRate</c> is the derivative of its line in t.</summary>
internal readonly record struct LinePoint(double T, double Loss, double Gradient, LineStep Line, LineStep LineRate)
    : IShapePoint<LinePoint>
{
    public double Curvature { get; init; }

    public LinePoint NudgedTo(double t) => this with { T = t, Line = Line + (t - T) * LineRate };
}

/// <summary>
/// The loss of equation 8 as a function of the shape: at each t, the fixed point of the line and the true values, found by
/// Newton's method from a neighbouring shape, or by the plain iteration where that does not go smoothly.
/// </summary>
internal sealed class ShapeCurve(CancellationToken cancellation) : IShapeCurve<LinePoint>
{
    private const int MaxSweeps = 12;

    /// <summary>A Newton step longer than this, relative to the line, may be on its way to another fixed point.</summary>
    private const double LongestStep = 0.25;

    private SampleColumns _samples = new(0);
    private ShapeFrame _frame;
    private double[] _shares = [];
    private ShapePass _sweep;
    private LatentValues? _latent;
    private double _leastLoss;
    private double _hopelessBelow;
    private double _giveUpAt;

    /// <summary>Whether some shape since <see cref="Attach"/> needed the plain iteration.</summary>
    public bool MetDifficulty { get; private set; }

    public double[] Shares => _shares;

    /// <summary>W at the latest shape.</summary>
    public double SumOfSquares => _sweep.Squares.Value;

    private Information Information => new(
        -_sweep.First.ByLine.Height, -_sweep.First.ByLine.Slope, -_sweep.Second.ByLine.Height, -_sweep.Second.ByLine.Slope);

    /// <summary>
    /// Starts on new samples. Among many near 0, some have an unsteady true value once σ is far too small, and the plain
    /// iteration would spend most of a fit's time there. So the curve ends where Newton's method fails at a loss that is
    /// <paramref name="giveUpAt"/> above the best and rising. A gross outlier can hide the best minimum behind such a place.
    /// </summary>
    public void Attach(SampleColumns samples, ShapeFrame frame, double giveUpAt = double.PositiveInfinity)
    {
        (_samples, _frame, MetDifficulty) = (samples, frame, false);
        (_leastLoss, _hopelessBelow, _giveUpAt) = (double.PositiveInfinity, 0, giveUpAt);
        Lanes.Reserve(ref _shares, samples.Count);
        _shares.AsSpan(0, Lanes.Padded(samples.Count)).Fill(0.5);
    }

    public LinePoint? At(double t, LinePoint? near, double tolerance)
    {
        LineStep? start = near?.NudgedTo(t).Line ?? (t == 1 ? ConstantSdLine() : null);
        LinePoint? point = start is { } line ? Newton(t, line, tolerance) : null;
        if (point is null && near is { Gradient: < 0 } above && t < above.T && above.Loss > _leastLoss + _giveUpAt)
        {
            _hopelessBelow = above.T;
        }

        point ??= t < _hopelessBelow ? null : Iterate(t, tolerance);
        _leastLoss = Math.Min(_leastLoss, point?.Loss ?? _leastLoss);
        return point;
    }

    /// <summary>
    /// methods.md#large-studies: what leaving out a sample does to the line, and how much it changes the loss, at the latest
    /// shape, which must be <paramref name="point"/>.
    /// </summary>
    public (Deletion Deletion, double LossChange) Delete(int index, in LinePoint point)
    {
        double slope = point.Line.Slope, x = _samples.X[index], y = _samples.Y[index], share = _shares[index];
        double e = y - _frame.Origin.Y - point.Line.Height - slope * (x - _frame.Origin.X);
        double mu = x + share * e / slope, nu = y - (1 - share) * e, growth = (1 - point.T) / _frame.MeanSquare;
        double vMu = point.T + growth * mu * mu, vNu = point.T + growth * nu * nu;
        double weight = (1 - share) / (_samples.YFactor[index] * vNu);
        Deletion deletion = Information.Delete(weight, e, mu - _frame.Origin.X);

        int n = _samples.Count;
        double lost = deletion.Square / (1 - deletion.Leverage) - _sweep.Squares.ByLine.Dot(deletion.Step);
        double change = 2 * (n - 1) * Math.Log(1 - lost / SumOfSquares) - Math.Log(SumOfSquares * vMu * SumOfSquares * vNu);
        return (deletion, change + _sweep.Logs.ByLine.Dot(deletion.Step));
    }

    /// <summary>The plain iteration from a cold start or a given one, then one sweep for the derivatives.</summary>
    public LinePoint? Iterate(double t, double tolerance, FixedPointStart? start = null)
    {
        MetDifficulty = true;

        // It converges linearly, so its last step must be well below the error that is wanted.
        var solver = new FixedPointSolver(_frame.ErrorsAt(t), _latent ??= new(cancellation), 1e-3 * tolerance);
        Line line;
        try
        {
            line = start is { } given ? solver.SolveFrom(_samples, _frame.Origin, given) : solver.Solve(_samples).Line;
        }
        catch (FitException)
        {
            return null;
        }

        for (int i = 0; i < _samples.Count; i++)
        {
            _shares[i] = 1 - solver.Latent.H[i] / solver.Latent.ResidualVariance(i, line.Slope);
        }

        Lanes.Pad(_shares, _samples.Count);
        LineStep local = _frame.Origin.FromLine(line);
        _sweep = new ShapePass(_samples, _shares, _frame, local, t);
        Lanes.Run(ref _sweep);
        return Point(t, local, default);
    }

    private LinePoint? Newton(double t, LineStep line, double tolerance)
    {
        for (int sweep = 0; sweep < MaxSweeps; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            _sweep = new ShapePass(_samples, _shares, _frame, line, t);
            Lanes.Run(ref _sweep);
            Information information = Information;
            LineStep step = information.Solve(_sweep.First.Value, _sweep.Second.Value);
            double size = information.RelativeSize(step, line.Slope);
            if (_sweep.IsSoft || !(size < LongestStep && information is { Determinant: > 0, A11: > 0 }))
            {
                return null;
            }

            line += step;
            if (size + _sweep.ShareChange <= tolerance)
            {
                return Point(t, line, step);
            }
        }

        return null;
    }

    /// <summary>The loss is 2n ln W + Σ ln v(μ)v(ν), but for a constant. It is carried to the end of the last step.</summary>
    private LinePoint? Point(double t, LineStep line, LineStep lastStep)
    {
        double readings = 2 * _samples.Count, bySquares = readings / SumOfSquares;
        LineStep byLine = bySquares * _sweep.Squares.ByLine + _sweep.Logs.ByLine;
        LineStep rate = Information.Solve(_sweep.First.ByShape, _sweep.Second.ByShape);
        double loss = readings * Math.Log(SumOfSquares) + _sweep.Logs.Value + byLine.Dot(lastStep);
        double gradient = bySquares * _sweep.Squares.ByShape + _sweep.Logs.ByShape + byLine.Dot(rate);
        return double.IsFinite(loss) && double.IsFinite(gradient) ? new(t, loss, gradient, line, rate) : null;
    }

    private LineStep ConstantSdLine()
    {
        // The shares are free at this point, so they lend their buffer to X's variances.
        for (int i = 0; i < _samples.Count; i++)
        {
            _shares[i] = _frame.Lambda * _samples.XFactor[i];
        }

        LineStep line = WeightedSums.ClosedForm(_samples, _shares, _samples.YFactor, _frame.Origin, 1);
        for (int i = 0; i < _samples.Count; i++)
        {
            double xPart = line.Slope * line.Slope * _shares[i];
            _shares[i] = xPart / (xPart + _samples.YFactor[i]);
        }

        return line;
    }
}
