using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>A rule counts <c>Count</c> slopes, and its rank r is rank r + <c>Shift</c> of the finite ones.</summary>
internal readonly record struct Ranking(long Count, long Shift, bool Mirrored)
{
    /// <summary>The two middle ranks among the finite slopes, which are equal for an odd count.</summary>
    public (long First, long Last) Middle => (((Count - 1) / 2) + Shift, (Count / 2) + Shift);

    /// <summary>From the numbers of pairs of each kind. Only the 1983 rule counts the slopes below −1 and at −1.</summary>
    public static Ranking Of(SlopeRule rule, long finite, long vertical, (long Below, long At) minusOne, bool mirrored) =>
        rule == SlopeRule.TheilSen
            ? new(finite, 0, false)
            : new(finite + vertical - minusOne.At, minusOne.Below + minusOne.At, mirrored);

    /// <summary>A selected slope as the line has it; null when it is infinite.</summary>
    public double? Report(double slope)
    {
        // Whether the limits include 1 must not hang on the last bit of a decimal.
        slope = Math.Abs(slope - 1) <= Extent.Resolution ? 1 : slope;

        // Adding 0 keeps −0 out of reports.
        return double.IsFinite(slope) ? (Mirrored ? -slope : slope) + 0.0 : null;
    }
}
