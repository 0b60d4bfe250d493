namespace PrecisionDeming.Numerics;

/// <summary>
/// A weighted regression on a few terms, built row by row with Givens rotations. They keep the digits that normal equations
/// would lose when the terms span many decades, and need no memory for the rows.
/// </summary>
internal sealed class LeastSquares(int terms)
{
    /// <summary>The triangle R, with the rotated response as its last column.</summary>
    private readonly double[,] _triangle = new double[terms, terms + 1];
    private readonly double[] _sizes = new double[terms];
    private int _rows;
    private double _leftOver;

    public int DegreesOfFreedom => _rows - terms;

    /// <summary>Whether each term differs from what the earlier ones can make.</summary>
    public bool IsDetermined
    {
        get
        {
            bool determined = DegreesOfFreedom > 0;
            for (int k = 0; k < terms; k++)
            {
                determined &= _triangle[k, k] * _triangle[k, k] > 1e-20 * _sizes[k];
            }

            return determined;
        }
    }

    /// <summary>Adds a row, which is the terms and then the response, and overwrites it.</summary>
    public void Add(Span<double> row, double weight)
    {
        double root = Math.Sqrt(weight);
        for (int k = 0; k <= terms; k++)
        {
            row[k] *= root;
        }

        for (int k = 0; k < terms; k++)
        {
            _sizes[k] += row[k] * row[k];
        }

        for (int k = 0; k < terms; k++)
        {
            double length = Math.Sqrt(_triangle[k, k] * _triangle[k, k] + row[k] * row[k]);
            var (cos, sin) = length > 0 ? (_triangle[k, k] / length, row[k] / length) : (1, 0);
            for (int j = k; j <= terms; j++)
            {
                (_triangle[k, j], row[j]) = (cos * _triangle[k, j] + sin * row[j], cos * row[j] - sin * _triangle[k, j]);
            }
        }

        _leftOver += row[terms] * row[terms];
        _rows++;
    }

    /// <summary>P of the F test of the terms from <paramref name="first"/> on.</summary>
    public double TestP(int first)
    {
        double explained = 0;
        for (int k = first; k < terms; k++)
        {
            explained += _triangle[k, terms] * _triangle[k, terms];
        }

        return Distribution.FUpperP(
            explained / (terms - first) / (_leftOver / DegreesOfFreedom), terms - first, DegreesOfFreedom);
    }

    /// <summary>The fitted value for these terms, which are overwritten, and its standard error.</summary>
    public (double Value, double StandardError) Predict(Span<double> row)
    {
        double value = 0, leverage = 0;
        for (int k = 0; k < terms; k++)
        {
            for (int j = 0; j < k; j++)
            {
                row[k] -= _triangle[j, k] * row[j];
            }

            row[k] /= _triangle[k, k];
            value += row[k] * _triangle[k, terms];
            leverage += row[k] * row[k];
        }

        return (value, Math.Sqrt(leverage * _leftOver / DegreesOfFreedom));
    }
}
