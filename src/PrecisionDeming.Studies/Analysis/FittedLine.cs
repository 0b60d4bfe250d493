using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>A line with its limits and its verdicts: what the main fit and the fit without outliers both report.</summary>
internal sealed class FittedLine
{
    private readonly InferenceOptions _options;
    private readonly SettingsInForce _settings;

    /// <exception cref="FitException">There is no line, or it has no limits.</exception>
    public FittedLine(
        PairedSamples samples, RegressionMethod method, InferenceOptions options, SettingsInForce settings, Work work)
    {
        (_options, _settings) = (options, settings);
        Fit = Deming.Fit(samples, method, work.Cancellation);
        Inference = Fit.Infer(options, work.Progress, work.Cancellation);
        Intercept = Inference.Intercept;
        Levels = settings.AtEach(Inference.PredictionAt);
        if (Fit.Minus2LogLikelihood is { } likelihood)
        {
            FittedProfile? profile = Fit.Profile;
            Profile = new(
                new(profile?.LikelihoodSigma, profile?.LikelihoodKappa, likelihood),
                profile is null ? null : new(profile.Sigma, profile.Kappa));
        }
    }

    public LineFit Fit { get; }

    public LineInference Inference { get; }

    public Estimate Intercept { get; }

    public IReadOnlyList<LevelResult> Levels { get; }

    public FittedProfileResult? Profile { get; }

    public FittedLine Without(IEnumerable<int> indices, Work work) =>
        new(Fit.Samples.Without(indices), Fit.Method, _options, _settings, work);
}
