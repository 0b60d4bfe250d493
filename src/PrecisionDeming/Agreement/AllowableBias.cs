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

    private AllowableBias(string source) => Source = source;

    /// <summary>The limit in the measurand's unit.</summary>
    public double? Absolute { get; }

    /// <summary>The limit as a percentage of the level.</summary>
    public double? Percent { get; }

    /// <summary>
    /// Where the figures come from, as the command spells it, such as <c>bv:5,8.1</c>; null for the user's own.
    /// </summary>
    internal string? Source { get; init; }

    /// <summary>Whether the figures are still to be looked up in its <see cref="Source"/>.</summary>
    internal bool IsPending => Absolute is null && Percent is null;

    /// <summary>The desirable bias by biological variation: 0.25·√(CVI² + CVG²) percent.</summary>
    /// <param name="withinSubjectCv">CVI, in percent.</param>
    /// <param name="betweenSubjectCv">CVG, in percent.</param>
    public static AllowableBias FromBiologicalVariation(double withinSubjectCv, double betweenSubjectCv) =>
        new(percent: 0.25 * double.Hypot(Require.Positive(withinSubjectCv), Require.Positive(betweenSubjectCv)))
        {
            Source = FormattableString.Invariant($"bv:{withinSubjectCv},{betweenSubjectCv}"),
        };

    /// <summary>The desirable total error by biological variation: that bias plus 1.65 · 0.5 · CVI percent.</summary>
    /// <param name="withinSubjectCv">CVI, in percent.</param>
    /// <param name="betweenSubjectCv">CVG, in percent.</param>
    public static AllowableBias TotalErrorFromBiologicalVariation(double withinSubjectCv, double betweenSubjectCv)
    {
        AllowableBias bias = FromBiologicalVariation(withinSubjectCv, betweenSubjectCv);
        return new(percent: bias.Percent + 1.65 * 0.5 * withinSubjectCv) { Source = bias.Source };
    }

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
    /// <exception cref="InvalidOperationException">It is a limit that only a study can look up.</exception>
    public double At(double level) => IsPending
        ? throw new InvalidOperationException("This limit has no figures until a study looks it up for its analyte.")
        : Math.Max(Absolute ?? 0, (Percent ?? 0) / 100 * Math.Abs(Require.Finite(level)));

    /// <summary>Compares the confidence interval of the bias at a level with ± the allowable bias there.</summary>
    public Verdict Judge(LineInference inference, double level)
    {
        ArgumentNullException.ThrowIfNull(inference);
        return Judge(inference.BiasAt(level), level);
    }

    internal static AllowableBias Pending(string source) => new(source);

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
