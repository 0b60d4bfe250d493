using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Running;

/// <summary>Checks the settings of the confidence limits, for every kind of definition.</summary>
internal static class InferenceSettings
{
    public const int FewestResamples = InferenceOptions.MinResamples;

    public static InferenceOptions Options(double? percent, IntervalMethod? method, int? resamples, int? seed)
    {
        var defaults = new InferenceOptions();
        return new()
        {
            Method = method,
            Confidence = Math.Min(Catalogue.ConfidencePercent.Fraction(percent, 50, 99.9999) ?? defaults.Confidence, 0.999999),
            Resamples = Catalogue.Resamples.Whole(resamples, InferenceOptions.MinResamples, InferenceOptions.MaxResamples)
                ?? defaults.Resamples,
            Seed = Catalogue.Seed.Whole(seed, 0, int.MaxValue) ?? RandomStream.DefaultSeed,
        };
    }

    /// <summary>The confidence as the user typed it, without the error of dividing by 100 and multiplying again.</summary>
    public static double Percent(this InferenceOptions options) => Math.Round(100 * options.Confidence, 10);

    public static void RequireSupport(string method, IReadOnlyList<IntervalMethod> supported, InferenceOptions options)
    {
        if (options.Method is { } wanted && !supported.Contains(wanted))
        {
            string choices = string.Join(" or ", supported.Select(means => Spelling.Of(means)));
            throw Catalogue.IntervalMethod.Refuse(Spelling.Of(wanted), $"{choices} for the method {method}");
        }
    }

    /// <summary>λ as users give it: one number.</summary>
    public static VarianceRatio? Lambda(double ratio) =>
        VarianceRatio.IsValid(ratio) ? VarianceRatio.FromVariances(ratio, 1) : null;
}
