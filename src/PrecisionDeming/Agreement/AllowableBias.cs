using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>
/// The largest bias that is clinically acceptable: an amount, a percentage of the level, or the greater of the two.
/// </summary>
public sealed record AllowableBias
{
    /// <summary>Give either limit or both.</summary>
    /// <param name="absolute">In the measurand's unit.</param>
    /// <param name="percent">10 for 10%.</param>
    public AllowableBias(double? absolute = null, double? percent = null)
    {
        if (absolute is null && percent is null)
        {
            throw new ArgumentException("Give an absolute limit, a percentage, or both.");
        }

        Absolute = absolute is { } amount ? Require.Positive(amount, nameof(absolute)) : null;
        Percent = percent is { } share ? Require.Positive(share, nameof(percent)) : null;
    }

    /// <summary>The limit in the measurand's unit.</summary>
    public double? Absolute { get; }

    /// <summary>The limit as a percentage of the level.</summary>
    public double? Percent { get; }

    /// <summary>
    /// The verdict of several levels together: unacceptable if any is, acceptable if all are, else inconclusive.
    /// </summary>
    public static Verdict Overall(IEnumerable<Verdict> verdicts)
    {
        ArgumentNullException.ThrowIfNull(verdicts);
        bool any = false, all = true;
        foreach (Verdict verdict in verdicts)
        {
            if (verdict == Verdict.Unacceptable)
            {
                return verdict;
            }

            (any, all) = (true, all && verdict == Verdict.Acceptable);
        }

        return any && all ? Verdict.Acceptable : Verdict.Inconclusive;
    }

    /// <summary>The allowable bias at a level, in the measurand's unit.</summary>
    public double At(double level) => Math.Max(Absolute ?? 0, (Percent ?? 0) / 100 * Math.Abs(Require.Finite(level)));

    /// <summary>Compares the confidence interval of the bias at a level with ± the allowable bias there.</summary>
    public Verdict Judge(LineInference inference, double level)
    {
        ArgumentNullException.ThrowIfNull(inference);
        return Judge(inference.BiasAt(level), level);
    }

    /// <summary>methods.md#logarithms: the amount is in log₁₀ already, and a percentage is the ratio 1 + p, either way.</summary>
    internal AllowableBias InLogs() => new(Math.Max(Absolute ?? 0, double.Log10P1((Percent ?? 0) / 100)));

    internal Verdict Judge(Estimate bias, double level)
    {
        // A limit that equals the allowable bias as a decimal is inside it, whichever way the doubles round.
        double limit = At(level) + Extent.Resolution * Math.Abs(level);
        return bias.Lower >= -limit && bias.Upper <= limit ? Verdict.Acceptable
            : bias.Lower > limit || bias.Upper < -limit ? Verdict.Unacceptable
            : Verdict.Inconclusive;
    }
}
