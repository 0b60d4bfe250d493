using System.Numerics;
using PrecisionDeming.Regression.Slopes;

namespace PrecisionDeming.Tests.Regression.Slopes;

/// <summary>The three rules by brute force, on whole numbers and exact fractions.</summary>
internal sealed class ExactSlopes
{
    private readonly List<(BigInteger Rise, BigInteger Run)> _slopes = [];
    private readonly int _belowMinusOne;
    private readonly double _variance;

    public ExactSlopes(SlopeRule rule, BigInteger[] x, BigInteger[] y)
    {
        BigInteger largestX = x.Append(0).Max(BigInteger.Abs), largestY = y.Append(0).Max(BigInteger.Abs);
        var pairs = (from i in Enumerable.Range(0, x.Length)
                     from j in Enumerable.Range(0, i)
                     select (Rise: UnlessTied(y[i] - y[j], largestY), Run: UnlessTied(x[i] - x[j], largestX))).ToList();
        Mirrored = rule != SlopeRule.TheilSen && pairs.Sum(pair => pair.Rise.Sign * pair.Run.Sign) < 0;
        foreach (var (dy, dx) in pairs)
        {
            var rise = dx.IsZero || rule == SlopeRule.Equivariant ? BigInteger.Abs(dy) : dy * dx.Sign * (Mirrored ? -1 : 1);
            var run = BigInteger.Abs(dx);
            bool dropped = rule switch
            {
                SlopeRule.PassingBablok => UnlessTied(rise + run, BigInteger.Max(largestX, largestY)).IsZero,
                SlopeRule.Equivariant => rise.IsZero && run.IsZero,
                _ => run.IsZero,
            };
            if (!dropped)
            {
                _slopes.Add((rise, run));
            }
        }

        _slopes.Sort((a, b) => (a.Rise * b.Run).CompareTo(b.Rise * a.Run));
        _belowMinusOne = rule == SlopeRule.PassingBablok ? _slopes.Count(slope => slope.Rise < -slope.Run) : 0;
        static double Term(double t) => t * (t - 1) * ((2 * t) + 5);
        var tieSizes = x.Select(u => x.Count(v => UnlessTied(u - v, largestX).IsZero));
        _variance = (Term(x.Length) - (rule == SlopeRule.TheilSen ? tieSizes.Sum(size => Term(size) / size) : 0)) / 18;
    }

    public bool Mirrored { get; }

    public int Count => _slopes.Count;

    /// <summary>The two middle slopes, which are one when the count is odd.</summary>
    public (double? First, double? Second) Middle => Count == 0 ? (null, null) : (At((Count + 1) / 2), At((Count / 2) + 1));

    /// <summary>A double, exactly, in units of 2⁻²⁰⁰.</summary>
    public static BigInteger Whole(double value) => new(Math.ScaleB(value, 200));

    public (double? Lower, double? Upper) Limits(double z)
    {
        int m = (int)Math.Floor(((Count - (z * Math.Sqrt(_variance))) / 2) + 0.5);
        return m < 1 ? (null, null) : Mirrored ? (At(Count - m + 1), At(m)) : (At(m), At(Count - m + 1));
    }

    private static BigInteger UnlessTied(BigInteger difference, BigInteger largest) =>
        BigInteger.Abs(difference) * 1_000_000_000_000 <= largest ? 0 : difference;

    private double? At(int rank)
    {
        int index = rank + _belowMinusOne - 1;
        return index >= Count || _slopes[index].Run.IsZero
            ? null
            : Math.ScaleB((double)((_slopes[index].Rise << 200) / _slopes[index].Run), -200) * (Mirrored ? -1 : 1);
    }
}
