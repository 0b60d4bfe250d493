namespace PrecisionDeming.Instruments;

/// <summary>A sample's consensus value μ, and P, the reciprocal of its variance.</summary>
internal readonly record struct Location(double Value, double Precision);

/// <summary>
/// instruments.md#the-model, in a <see cref="ReadingFrame"/>. A variance is an instrument's scale times t + (1 − t)·fitted²,
/// which is κ²(ρ² + fitted²) with both ends of ρ in reach.
/// </summary>
internal sealed class ConsensusModel
{
    /// <summary>Scatter below this share of the readings is the arithmetic's own.</summary>
    private const double LeastSd = 1e-11;

    private const int MaxSteps = 100;

    private static readonly double LeastLogScale = 2 * Math.Log(LeastSd);

    /// <summary>No κ² falls below a hundredth of the largest.</summary>
    private static readonly double LogScaleSpan = Math.Log(100);

    private readonly double _origin;
    private readonly double[] _precisions;

    /// <param name="frame">The readings.</param>
    /// <param name="t">The shape.</param>
    /// <param name="parameters">The heights of all lines at the origin, then their slopes, then the logs of the scales.</param>
    public ConsensusModel(ReadingFrame frame, double t, double[] parameters)
    {
        (Frame, T, Parameters, Count, _origin) = (frame, t, parameters, frame.Instruments, frame.Origin);
        _precisions = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            _precisions[i] = Math.Exp(-LogScales[i]);
        }
    }

    public ReadingFrame Frame { get; }

    public double T { get; }

    public double[] Parameters { get; }

    public int Count { get; }

    /// <summary>Whether every reading lies on its line.</summary>
    public bool IsExact => Largest(LogScales) <= LeastLogScale;

    public bool AllRise => Enumerable.Range(0, Count).All(instrument => Slope(instrument) > 0);

    private ReadOnlySpan<double> LogScales => Parameters.AsSpan(2 * Count);

    /// <summary>Identical instruments with a constant SD.</summary>
    public static ConsensusModel Start(ReadingFrame frame)
    {
        double[] parameters = new double[3 * frame.Instruments];
        parameters.AsSpan(frame.Instruments, frame.Instruments).Fill(1);
        return new(frame, 1, parameters);
    }

    public static void RaiseScalesToFloor(double[] parameters)
    {
        Span<double> scales = parameters.AsSpan(parameters.Length / 3 * 2);
        double floor = Math.Max(Largest(scales) - LogScaleSpan, LeastLogScale);
        foreach (ref double scale in scales)
        {
            scale = Math.Max(scale, floor);
        }
    }

    public ConsensusModel With(double[] parameters) => new(Frame, T, parameters);

    public ConsensusModel AtShape(double t) => new(Frame, t, Parameters);

    public double Height(int instrument) => Parameters[instrument];

    public double Slope(int instrument) => Parameters[Count + instrument];

    public double Scale(int instrument) => 1 / _precisions[instrument];

    public bool IsAtFloor(int instrument) => LogScales[instrument] <= Largest(LogScales) - LogScaleSpan;

    public double Fitted(int instrument, double mu) => Height(instrument) + Slope(instrument) * mu;

    public double Residual(in Measured cell, double mu) => cell.Value - Fitted(cell.Instrument, mu);

    /// <summary>The reciprocal of a mean's variance.</summary>
    public double Weight(in Measured cell, double mu) =>
        cell.Replicates * _precisions[cell.Instrument] / Shape(_origin + Fitted(cell.Instrument, mu));

    /// <summary>The share that a reading has in its sample's consensus.</summary>
    public double Leverage(in Measured cell, Location at) =>
        Slope(cell.Instrument) * Slope(cell.Instrument) * Weight(cell, at.Value) / at.Precision;

    /// <summary>Σr²/v of a sample.</summary>
    public double Misfit(ReadOnlySpan<Measured> row, double mu)
    {
        double sum = 0;
        foreach (ref readonly Measured cell in row)
        {
            sum += Residual(cell, mu) * Residual(cell, mu) * Weight(cell, mu);
        }

        return sum;
    }

    /// <summary>The restricted likelihood, Σ(ln v + r²/v) + Σ ln P.</summary>
    public double Loss()
    {
        double loss = 0;
        foreach (Measured[] row in Frame.Rows)
        {
            Location at = Locate(row);
            loss += Misfit(row, at.Value) + Math.Log(at.Precision);
            foreach (Measured cell in row)
            {
                loss -= Math.Log(Weight(cell, at.Value));
            }
        }

        return loss;
    }

    /// <summary>
    /// The μ that is the weighted mean under its own weights, by Newton's method within a bracket; NaN if there is none. It
    /// starts from the readings alone, so it does not depend on the path of the fit.
    /// </summary>
    public Location Locate(ReadOnlySpan<Measured> row)
    {
        double sum = 0, total = 0;
        foreach (ref readonly Measured cell in row)
        {
            double weight = cell.Replicates * _precisions[cell.Instrument] * Slope(cell.Instrument);
            sum += weight * (cell.Value - Height(cell.Instrument));
            total += weight * Slope(cell.Instrument);
        }

        double mu = sum / total, low = double.NegativeInfinity, high = double.PositiveInfinity;
        bool settled = false;
        for (int step = 0; step < MaxSteps && double.IsFinite(mu); step++)
        {
            var (score, precision, bend) = Score(row, mu);
            if (settled)
            {
                return new(mu, precision);
            }

            (low, high) = score > 0 ? (mu, high) : (low, mu);
            double move = score / Math.Max(precision + bend, precision / 4);
            settled = move * move * precision < 1e-12 || Math.Abs(move) < 1e-15 * Math.Abs(mu);
            bool bisect = !settled && double.IsFinite(high - low) && (step > 20 || mu + move <= low || mu + move >= high);
            mu = bisect ? (low + high) / 2 : mu + move;
        }

        return new(double.NaN, double.NaN);
    }

    private static double Largest(ReadOnlySpan<double> values)
    {
        double largest = double.NegativeInfinity;
        foreach (double value in values)
        {
            largest = Math.Max(largest, value);
        }

        return largest;
    }

    private double Shape(double fitted) => T + (1 - T) * fitted * fitted;

    /// <summary>Σβr/v; P; and the rest of minus the derivative of Σβr/v, which comes from the change in v.</summary>
    private (double Score, double Precision, double Bend) Score(ReadOnlySpan<Measured> row, double mu)
    {
        double score = 0, precision = 0, bend = 0;
        foreach (ref readonly Measured cell in row)
        {
            double slope = Slope(cell.Instrument), fitted = Fitted(cell.Instrument, mu), inverse = 1 / Shape(_origin + fitted);
            double weight = slope * cell.Replicates * _precisions[cell.Instrument] * inverse;
            double term = weight * (cell.Value - fitted);
            score += term;
            precision += weight * slope;
            bend += term * slope * (_origin + fitted) * inverse;
        }

        return (score, precision, 2 * (1 - T) * bend);
    }
}
