using PrecisionDeming.Numerics;

namespace PrecisionDeming.Bends;

/// <summary>methods.md#straightness: a natural cubic spline through residuals, and the test of whether it bends.</summary>
internal sealed class ResidualCurve
{
    /// <summary>Where the knots stand among the positions, for five, four and three of them.</summary>
    private static readonly double[][] Quantiles = [[0.05, 0.275, 0.5, 0.725, 0.95], [0.05, 0.35, 0.65, 0.95], [0.1, 0.5, 0.9]];

    /// <summary>The samples that each of those needs.</summary>
    private static readonly int[] SamplesNeeded = [20, 12, 6];

    private readonly double[] _knots;
    private readonly LeastSquares _fit;
    private readonly int _firstTested;
    private (double Confidence, double Multiplier) _limits;

    private ResidualCurve(double[] knots, int firstTested, double[] positions, double[] residuals, double[] weights)
    {
        (_knots, _firstTested, _fit) = (knots, firstTested, new(knots.Length));
        double[] row = new double[knots.Length + 1];
        for (int i = 0; i < positions.Length; i++)
        {
            WriteTerms(positions[i], row);
            row[^1] = residuals[i];
            _fit.Add(row, weights[i]);
        }
    }

    public double P => _fit.TestP(_firstTested);

    /// <summary>With as many knots as the samples bear; null when they do not bear three.</summary>
    public static ResidualCurve? Bend(double[] positions, double[] residuals, double[] weights)
    {
        double[] sorted = Statistics.Sorted(positions);
        for (int plan = 0; plan < Quantiles.Length; plan++)
        {
            double[] knots = new double[Quantiles[plan].Length];
            bool apart = sorted.Length >= SamplesNeeded[plan];
            for (int k = 0; apart && k < knots.Length; k++)
            {
                knots[k] = Statistics.Quantile(sorted, (1 + Quantiles[plan][k] * (sorted.Length - 1)) / (sorted.Length + 1));
                apart = k == 0 || knots[k] - knots[k - 1] > 1e-9 * Math.Abs(knots[k]);
            }

            if (apart && new ResidualCurve(knots, 2, positions, residuals, weights) is { _fit.IsDetermined: true } curve)
            {
                return curve;
            }
        }

        return null;
    }

    /// <summary>A straight line, whose slope is tested; null when the positions have no spread.</summary>
    public static ResidualCurve? Trend(double[] positions, double[] residuals, double[] weights) =>
        Extent.Of(positions) is { HasSpread: true } extent
        && new ResidualCurve([extent.Min, extent.Max], 1, positions, residuals, weights) is { _fit.IsDetermined: true } line
            ? line
            : null;

    /// <summary>The curve's height, with limits from Student's t.</summary>
    public Estimate At(double position, double confidence)
    {
        if (_limits.Confidence != confidence)
        {
            _limits = (confidence, Distribution.StudentMultiplier(confidence, _fit.DegreesOfFreedom));
        }

        var (value, error) = Predict(position);
        return Estimate.Symmetric(value, error, _limits.Multiplier);
    }

    public double Height(double position) => Predict(position).Value;

    private (double Value, double StandardError) Predict(double position)
    {
        double[] row = new double[_knots.Length];
        WriteTerms(position, row);
        return _fit.Predict(row);
    }

    /// <summary>1, the position, and a cubic for each knot but the last two that is straight beyond the outer knots.</summary>
    private void WriteTerms(double position, double[] row)
    {
        double last = _knots[^1], span = last - _knots[0];
        double Cube(double knot) => position > knot && (position - knot) / span is var reach ? reach * reach * reach : 0;

        // Past the last knot the difference of cubes is written out, as it would cancel for a far position.
        double Rise(double knot) => position <= last
            ? Cube(knot) * span / (last - knot)
            : (3 * (position - last) * (position - knot) + (last - knot) * (last - knot)) / (span * span);
        (row[0], row[1]) = (1, (position - _knots[0]) / span);
        for (int k = 0; k < _knots.Length - 2; k++)
        {
            row[k + 2] = Rise(_knots[k]) - Rise(_knots[^2]);
        }
    }
}
