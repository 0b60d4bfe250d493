using PrecisionDeming.Agreement;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>
/// How often the two methods put a sample on the same side of a level. A result at the level counts as above it.
/// </summary>
public sealed class Concordance
{
    /// <summary>methods.md#concordance. A censored sample counts where both its sides are certain.</summary>
    internal Concordance(PairedSamples samples, IEnumerable<(Interval X, Interval Y)>? censored, double level, double confidence)
    {
        int[] counts = new int[4];
        double[] xs = samples.XReadings.Values, ys = samples.YReadings.Values;
        for (int i = 0; i < xs.Length; i++)
        {
            counts[(Reaches(xs[i], level) ? 1 : 0) + (Reaches(ys[i], level) ? 2 : 0)]++;
        }

        if (censored is not null)
        {
            foreach (var (x, y) in censored)
            {
                if (Reach(x, level) is { } byX && Reach(y, level) is { } byY)
                {
                    counts[(byX ? 1 : 0) + (byY ? 2 : 0)]++;
                    Censored++;
                }
            }
        }

        (Neither, OnlyX, OnlyY, Both) = (counts[0], counts[1], counts[2], counts[3]);
        PositiveAgreement = Shares.Wilson(Both, Both + OnlyX, confidence);
        NegativeAgreement = Shares.Wilson(Neither, Neither + OnlyY, confidence);
    }

    /// <summary>The samples at or above the level by both methods.</summary>
    public int Both { get; }

    /// <summary>Those at or above it by X alone.</summary>
    public int OnlyX { get; }

    /// <summary>Those at or above it by Y alone.</summary>
    public int OnlyY { get; }

    /// <summary>Those below it by both.</summary>
    public int Neither { get; }

    /// <summary>Of the samples at or above the level by X, the percentage that Y puts there too; null without any.</summary>
    public Estimate? PositiveAgreement { get; }

    /// <summary>Of the samples below the level by X, the percentage that Y puts there too; null without any.</summary>
    public Estimate? NegativeAgreement { get; }

    /// <summary>How many of the counted samples have a censored result.</summary>
    internal int Censored { get; }

    /// <summary>Counts the samples. The shares have Wilson's limits, and <paramref name="confidence"/> is a fraction.</summary>
    /// <exception cref="FitException">A reading is not finite.</exception>
    public static Concordance At(PairedSamples samples, double level, double confidence = 0.95)
    {
        ArgumentNullException.ThrowIfNull(samples);
        Regression.Admission.RequireUsable(samples, "Concordance", 0);
        return new(samples, null, Require.Finite(level), Require.Confidence(confidence));
    }

    /// <summary>A mean or a converted result that equals the level as a decimal is at it.</summary>
    private static bool Reaches(double value, double level) => value >= level - Extent.Resolution * Math.Abs(level);

    /// <summary>Null when the result may lie on either side.</summary>
    private static bool? Reach(Interval result, double level) =>
        Reaches(result.Low, level) ? true
        : !Reaches(result.High, level) || (!result.IncludesHigh && Reaches(-result.High, -level)) ? false
        : null;
}
