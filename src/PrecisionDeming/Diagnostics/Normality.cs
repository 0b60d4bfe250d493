using MathNet.Numerics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Diagnostics;

/// <summary>Tests of normality, on five or more sorted values that are not all equal.</summary>
internal static class Normality
{
    /// <summary>Both P values come from curves fitted to simulations, which do not reach further.</summary>
    public const int MaxCount = 5000;

    /// <summary>Both P values, for values in any order; neither exists for too many values, or for equal ones.</summary>
    public static (double? ShapiroWilk, double? Qqr) Tests(double[] values) =>
        values.Length <= MaxCount && Statistics.Sorted(values) is var sorted && sorted[0] < sorted[^1]
            ? (ShapiroWilkP(sorted), QqrP(sorted))
            : (null, null);

    /// <summary>The normal quantile that stands against the value of a zero-based rank in a QQ plot.</summary>
    public static double Score(int rank, int count) => Distribution.NormalQuantile((rank + 0.5) / count);

    /// <summary>Each value's <see cref="Score"/>, in the order of the values.</summary>
    public static double[] Scores(ReadOnlySpan<double> values)
    {
        var (scores, places) = Statistics.Order(values);
        for (int rank = 0; rank < places.Length; rank++)
        {
            scores[places[rank]] = Score(rank, places.Length);
        }

        return scores;
    }

    /// <summary>
    /// Hawkins and Esquivel, doi 10.1093/jalm/jfad109: the correlation of the QQ plot, transformed to normality.
    /// </summary>
    public static double QqrP(ReadOnlySpan<double> sorted)
    {
        int n = sorted.Length;
        double r = Statistics.Pearson(sorted, Tabulate(n, rank => Score(rank, n)));
        double y = (Math.Pow(1 - r, -0.1) - 1) / -0.1, l = Math.Log(n + 30);
        return Distribution.NormalCdf(-(y - 1.99182 + 1.80221 * l) / (0.67168 + 0.02561 * l));
    }

    /// <summary>Shapiro and Wilk's W, with the weights and the P value of Royston (1995).</summary>
    public static double ShapiroWilkP(ReadOnlySpan<double> sorted)
    {
        int n = sorted.Length;
        double logGap = Math.Log(1 - Math.Pow(Statistics.Pearson(sorted, RoystonWeights(n)), 2));
        if (n >= 12)
        {
            double mean = Polynomial.Evaluate(Math.Log(n), -1.5861, -0.31082, -0.083751, 0.0038915);
            return Distribution.NormalCdf(
                (mean - logGap) / Math.Exp(Polynomial.Evaluate(Math.Log(n), -0.4803, -0.082676, 0.0030302)));
        }

        double gamma = 0.459 * n - 2.273, smallMean = Polynomial.Evaluate(n, 0.544, -0.39978, 0.025054, -0.0006714);
        double smallSd = Math.Exp(Polynomial.Evaluate(n, 1.3822, -0.77857, 0.062767, -0.0020322));
        return logGap < gamma ? Distribution.NormalCdf((smallMean + Math.Log(gamma - logGap)) / smallSd) : 0;
    }

    private static double[] RoystonWeights(int n)
    {
        double[] weights = Tabulate(n, rank => Distribution.NormalQuantile((rank + 0.625) / (n + 0.25)));
        double squares = Statistics.CrossProduct(weights, weights), norm = Math.Sqrt(squares), u = 1 / Math.Sqrt(n);
        double[] outer =
        [
            weights[^1] / norm + Polynomial.Evaluate(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
            weights[^2] / norm + Polynomial.Evaluate(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633),
        ];
        int corrected = n > 5 ? 2 : 1;
        double innerShare = 1;
        for (int i = 0; i < corrected; i++)
        {
            squares -= 2 * weights[i] * weights[i];
            innerShare -= 2 * outer[i] * outer[i];
        }

        for (int i = 0; i < n; i++)
        {
            weights[i] = i < corrected ? -outer[i]
                : i >= n - corrected ? outer[n - 1 - i]
                : weights[i] * Math.Sqrt(innerShare / squares);
        }

        return weights;
    }

    private static double[] Tabulate(int count, Func<int, double> value)
    {
        double[] values = new double[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = value(i);
        }

        return values;
    }
}
