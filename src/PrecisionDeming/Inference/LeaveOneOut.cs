using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Inference;

/// <summary>methods.md#the-jackknife: the line without each sample in turn.</summary>
internal sealed class LeaveOneOut
{
    /// <summary>Above this many samples, the refits give way to their linear-time form.</summary>
    public const int MaxExact = 2000;

    private LeaveOneOut(Line[] lines, bool isLinearTime) =>
        (Lines, IsLinearTime, Covariance) = (lines, isLinearTime, LineCovariance.Of(lines, (lines.Length - 1.0) / lines.Length));

    public Line[] Lines { get; }

    public bool IsLinearTime { get; }

    public LineCovariance Covariance { get; }

    public static LeaveOneOut Of(LineFit fit, Work work) => Of(fit, fit.Samples.Count > MaxExact, work);

    public static LeaveOneOut Of(LineFit fit, bool approximate, Work work)
    {
        Refits refits = fit.Method.CreateRefits(fit.Columns, fit.Solution, work.Cancellation);
        var lines = new Line[fit.Samples.Count];
        List<int>? remaining = approximate && refits.Approximate(lines) is { } heavy ? WithMostInfluential(heavy, lines) : null;
        work.For(remaining?.Count ?? lines.Length, () =>
        {
            Func<int, Line> without = refits.CreateRefitter();
            return item =>
            {
                int index = remaining?[item] ?? item;
                try
                {
                    lines[index] = without(index);
                }
                catch (FitException exception)
                {
                    // An index in the cause counts the remaining samples, so it is not passed on.
                    throw Failures.RefitFailed(index, exception.Failure);
                }
            };
        });
        return new(lines, remaining is not null);
    }

    /// <summary>
    /// Adds the samples that carry a visible share of a variance, whose second-order error would show in it. The shares add up to
    /// 1, so there are at most a few hundred at any size.
    /// </summary>
    private static List<int> WithMostInfluential(List<int> heavy, Line[] lines)
    {
        const double VisibleShare = 0.003;
        var isHeavy = new HashSet<int>(heavy);
        Line[] mild = heavy.Count == 0 ? lines : [.. lines.Where((_, i) => !isHeavy.Contains(i))];
        var spread = LineCovariance.Of(mild, VisibleShare);
        Line mean = new(mild.Average(line => line.Intercept), mild.Average(line => line.Slope));
        double slopeLimit = Math.Sqrt(spread.SlopeVariance), interceptLimit = spread.SdAt(0);
        for (int i = 0; i < lines.Length; i++)
        {
            var (intercept, slope) = (lines[i].Intercept - mean.Intercept, lines[i].Slope - mean.Slope);
            if ((Math.Abs(slope) > slopeLimit || Math.Abs(intercept) > interceptLimit) && isHeavy.Add(i))
            {
                heavy.Add(i);
            }
        }

        return heavy;
    }
}
