using System.Diagnostics.CodeAnalysis;

namespace PrecisionDeming;

/// <summary>Fits the line that relates a new measurement method (Y) to an established one (X).</summary>
/// <example><code>
/// var fit = Deming.Fit(x, y);
/// Estimate bias = fit.Jackknife().BiasAt(12);
/// </code></example>
public static class Deming
{
    /// <summary>Fits single readings by precision-profile weighted Deming regression: Rocke-Lorenzato, λ = 1.</summary>
    /// <exception cref="FitException">These data give no fit.</exception>
    public static LineFit Fit(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        Fit(new PairedSamples(x, y), RegressionMethod.RockeLorenzato());

    /// <summary>Fits the samples by the given method.</summary>
    /// <exception cref="FitException">These data give no fit.</exception>
    public static LineFit Fit(PairedSamples samples, RegressionMethod method, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(samples);
        ArgumentNullException.ThrowIfNull(method);
        return new LineFit(samples, method, method.CreateSolver(cancellationToken));
    }

    /// <summary>Fits the samples by the given method, or says why they give no fit.</summary>
    public static bool TryFit(
        PairedSamples samples,
        RegressionMethod method,
        [NotNullWhen(true)] out LineFit? fit,
        [NotNullWhen(false)] out FitFailure? failure,
        CancellationToken cancellationToken = default)
    {
        try
        {
            (fit, failure) = (Fit(samples, method, cancellationToken), null);
            return true;
        }
        catch (FitException exception)
        {
            (fit, failure) = (null, exception.Failure);
            return false;
        }
    }
}
