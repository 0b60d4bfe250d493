namespace PrecisionDeming;

/// <summary>The profile σ² + κ²μ² of a single Y reading, as a fit estimated it. X's variance is λ times as large.</summary>
public sealed class FittedProfile
{
    private readonly double _lambda;

    internal FittedProfile(double likelihoodSigma, double likelihoodKappa, double lambda) =>
        (LikelihoodSigma, LikelihoodKappa, _lambda) = (likelihoodSigma, likelihoodKappa, lambda);

    /// <summary>
    /// σ as the likelihood gives it and the paper prints it: too small by √2, as n of the 2n readings fix the true values.
    /// </summary>
    public double LikelihoodSigma { get; }

    /// <summary>κ as the likelihood gives it: too small by √2.</summary>
    public double LikelihoodKappa { get; }

    /// <summary>The corrected σ: the SD near concentration 0.</summary>
    public double Sigma => Math.Sqrt(2) * LikelihoodSigma;

    /// <summary>The corrected κ: the CV, as a fraction, at high concentrations.</summary>
    public double Kappa => Math.Sqrt(2) * LikelihoodKappa;

    /// <summary>The corrected profile of X.</summary>
    public PrecisionProfile OfX => PrecisionProfile.ScaledRockeLorenzato(Sigma, Kappa, _lambda);

    /// <summary>The corrected profile of Y.</summary>
    public PrecisionProfile OfY => PrecisionProfile.RockeLorenzato(Sigma, Kappa);
}
