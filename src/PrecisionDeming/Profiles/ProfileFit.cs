using MathNet.Numerics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Profiles;

namespace PrecisionDeming;

/// <summary>A precision profile fitted to replicates or to a precision study.</summary>
public sealed class ProfileFit
{
    private ProfileFit(PrecisionLevel[] levels, PrecisionProfile profile)
    {
        Profile = profile;
        LowestLevel = levels.Min(level => level.Mean);
        HighestLevel = levels.Max(level => level.Mean);

        // A variance of 0 has no logarithm. Any stand-in shifts every form's deviance alike, and this one is free of the unit.
        double smallest = levels.Where(level => level.Variance > 0).Min(level => level.Variance);
        double expected = 0;
        foreach (PrecisionLevel level in levels)
        {
            double v = profile.VarianceAt(level.Mean), d = level.DegreesOfFreedom;
            Deviance += d * (level.Variance / v - 1 - Math.Log(Math.Max(level.Variance, smallest) / v));
            expected += d * (Math.Log(d / 2) - SpecialFunctions.DiGamma(d / 2));
        }

        if (!double.IsFinite(Deviance))
        {
            throw Failures.ProfileNotConverged();
        }

        int parameters = profile.Parameters.Count;
        Aic = Deviance + 2 * parameters;
        GoodnessOfFitP = levels.Length > parameters && levels.All(level => level.Variance > 0)
            ? Distribution.ChiSquaredUpperP(Deviance * levels.Length / expected, levels.Length - parameters)
            : null;
    }

    /// <summary>The fitted profile.</summary>
    public PrecisionProfile Profile { get; }

    /// <summary>The lowest concentration that it was fitted on.</summary>
    public double LowestLevel { get; }

    /// <summary>The highest concentration that it was fitted on.</summary>
    public double HighestLevel { get; }

    /// <summary>Σ d(s²/v − 1 − ln(s²/v)) over the levels. In the logarithm, the smallest positive s² stands in for 0.</summary>
    public double Deviance { get; }

    /// <summary>The deviance plus twice the number of parameters. Lower is better.</summary>
    public double Aic { get; }

    /// <summary>
    /// The chi-squared P of the deviance, corrected for few degrees of freedom. Small values say that the form does not fit.
    /// It is <see langword="null"/> when a variance is 0 or no level is spare.
    /// </summary>
    public double? GoodnessOfFitP { get; }

    /// <summary>Fits one form. No parameter is negative, and an exponent lies between 0.1 and 10.</summary>
    /// <exception cref="FitException">The form has too many parameters for these levels, or does not converge.</exception>
    public static ProfileFit Of(
        IEnumerable<PrecisionLevel> levels, ProfileForm form, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(levels);
        PrecisionLevel[] all = [.. levels];
        return new(all, ProfileFitter.Fit(all, form, cancellationToken));
    }

    /// <summary>Fits all six forms and ranks them.</summary>
    public static ProfileRanking Rank(IEnumerable<PrecisionLevel> levels, CancellationToken cancellationToken = default) =>
        Rank(levels, ProfileNotation.Forms, cancellationToken);

    internal static ProfileRanking Rank(
        IEnumerable<PrecisionLevel> levels, IReadOnlyList<ProfileForm> forms, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(levels);
        PrecisionLevel[] all = [.. levels];
        var fits = new List<ProfileFit>();
        var failures = new Dictionary<ProfileForm, FitFailure>();
        foreach (ProfileForm form in forms)
        {
            try
            {
                fits.Add(Of(all, form, cancellation));
            }
            catch (FitException exception)
            {
                failures[form] = exception.Failure;
            }
        }

        // Forms that reduce to the same curve tie but for rounding; the stable sort then keeps the simpler first.
        double least = fits.Count > 0 ? fits.Min(fit => fit.Aic) : 0;
        return new([.. fits.OrderBy(fit => Math.Round(fit.Aic - least, 6))], failures);
    }
}

/// <summary>The forms fitted to one set of levels.</summary>
public sealed class ProfileRanking
{
    internal ProfileRanking(IReadOnlyList<ProfileFit> fits, IReadOnlyDictionary<ProfileForm, FitFailure> failures) =>
        (Fits, Failures) = (fits, failures);

    /// <summary>The forms that could be fitted, lowest <see cref="ProfileFit.Aic"/> first. It may be empty.</summary>
    public IReadOnlyList<ProfileFit> Fits { get; }

    /// <summary>Why each of the other forms could not.</summary>
    public IReadOnlyDictionary<ProfileForm, FitFailure> Failures { get; }
}
