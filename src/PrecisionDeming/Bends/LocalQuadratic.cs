using PrecisionDeming.Numerics;

namespace PrecisionDeming.Bends;

/// <summary>methods.md#a-bent-relation: the weighted quadratic through the points nearest to one position.</summary>
internal sealed class LocalQuadratic
{
    /// <summary>The window reaches this far past the k-th point, so that the point keeps some weight.</summary>
    private const double Margin = 1.15;

    private readonly double[] _s, _d;
    private readonly double _at;
    private readonly int _first, _end;
    private readonly double[] _inverse = new double[6];
    private readonly double[] _coefficients = new double[3];
    private readonly bool _isDetermined;

    private LocalQuadratic(double[] s, double[] d, double at, int neighbours)
    {
        (_s, _d, _at) = (s, d, at);
        int first = 0;
        for (int last = s.Length - neighbours; first < last;)
        {
            int middle = (first + last) / 2;
            (first, last) = at - s[middle] > s[middle + neighbours] - at ? (middle + 1, last) : (first, middle);
        }

        Reach = Margin * Math.Max(at - s[first], s[first + neighbours - 1] - at);
        for (_first = first; _first > 0 && at - s[_first - 1] < Reach;)
        {
            _first--;
        }

        for (_end = first + neighbours; _end < s.Length && s[_end] - at < Reach;)
        {
            _end++;
        }

        Span<double> m = stackalloc double[5], right = stackalloc double[3];
        for (int i = _first; i < _end; i++)
        {
            double u = U(i), term = 1 - u * u;
            for (int power = 0; power < 5; power++, term *= u)
            {
                m[power] += term;
                if (power < 3)
                {
                    right[power] += term * d[i];
                }
            }
        }

        ReadOnlySpan<double> cofactors =
        [
            m[2] * m[4] - m[3] * m[3], m[2] * m[3] - m[1] * m[4], m[1] * m[3] - m[2] * m[2],
            m[0] * m[4] - m[2] * m[2], m[1] * m[2] - m[0] * m[3], m[0] * m[2] - m[1] * m[1],
        ];
        double determinant = m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2];
        _isDetermined = _end - _first > 3 && determinant > 1e-10 * m[0] * m[2] * m[4];
        for (int k = 0; k < cofactors.Length; k++)
        {
            _inverse[k] = cofactors[k] / determinant;
        }

        (_coefficients[0], _coefficients[1], _coefficients[2]) = Solve(right[0], right[1], right[2]);
    }

    public double Height => _coefficients[0];

    public double Slope => _coefficients[1] / Reach;

    /// <summary>Half the width of the window.</summary>
    public double Reach { get; }

    public static int Neighbours(int count) => Math.Min(count, Math.Max(12, (int)Math.Round(0.8 * Math.Pow(count, 0.8))));

    /// <summary>
    /// <paramref name="s"/> is in rising order. The window grows until it holds three different positions; null if none does.
    /// </summary>
    public static LocalQuadratic? At(double[] s, double[] d, double at, int fewest = 0)
    {
        for (int k = Math.Clamp(fewest, Neighbours(s.Length), s.Length); ; k = Math.Min(s.Length, k + (k + 1) / 2))
        {
            var fit = new LocalQuadratic(s, d, at, k);
            if (fit._isDetermined || k == s.Length)
            {
                return fit._isDetermined ? fit : null;
            }
        }
    }

    /// <summary>
    /// The variance of the height, from each point's own residual, and its degrees of freedom. With <paramref name="runs"/> it
    /// allows for their shifts. No point's variance is taken to be below <paramref name="least"/> on average.
    /// </summary>
    public (double Variance, double Df) Uncertainty(int[]? runs, double least)
    {
        Span<double> m = stackalloc double[5];
        for (int i = _first; i < _end; i++)
        {
            double u = U(i), term = (1 - u * u) * (1 - u * u);
            for (int power = 0; power < 5; power++, term *= u)
            {
                m[power] += term;
            }
        }

        double variance = 0, squares = 0, fourths = 0;
        var byRun = new Dictionary<int, double>();
        for (int i = _first; i < _end; i++)
        {
            double u = U(i), weight = 1 - u * u;
            var (p, q, r) = Solve(1, u, u * u);
            double ofFit = p * p * m[0] + 2 * p * q * m[1] + (2 * p * r + q * q) * m[2] + 2 * q * r * m[3] + r * r * m[4];
            double ofResidual = Math.Max(1 - 2 * weight * (p + u * (q + u * r)) + ofFit, Extent.Resolution);
            double residual = _d[i] - (_coefficients[0] + u * (_coefficients[1] + u * _coefficients[2]));
            double share = weight * p, part = share * residual / Math.Sqrt(ofResidual);
            (variance, squares, fourths) = (variance + part * part, squares + share * share, fourths + Math.Pow(share, 4));
            if (runs is not null)
            {
                byRun[runs[i]] = byRun.GetValueOrDefault(runs[i]) + part;
            }
        }

        double df = Math.Min(squares * squares / fourths, _end - _first - 3);
        if (runs is not null)
        {
            double count = byRun.Count;
            (variance, df) =
                (Math.Max(variance, byRun.Values.Sum(sum => sum * sum) * count / (count - 1)), Math.Min(df, count - 1));
        }

        return (Math.Max(variance, squares * least), df);
    }

    private double U(int index) => (_s[index] - _at) / Reach;

    private (double, double, double) Solve(double a, double b, double c) => (
        _inverse[0] * a + _inverse[1] * b + _inverse[2] * c,
        _inverse[1] * a + _inverse[3] * b + _inverse[4] * c,
        _inverse[2] * a + _inverse[4] * b + _inverse[5] * c);
}
