using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>A means of getting standard errors and limits.</summary>
public enum IntervalMethod
{
    /// <summary>Refits without each sample in turn, with limits from Student's t.</summary>
    Jackknife,

    /// <summary>Percentiles of refits to resampled samples.</summary>
    Bootstrap,

    /// <summary>The bootstrap's percentiles, corrected for bias and skew.</summary>
    BootstrapBca,

    /// <summary>The textbook formulas of least squares, or the ranks of the pairwise slopes.</summary>
    Analytic,
}

/// <summary>How <see cref="LineFit.Infer"/> gets its limits.</summary>
public sealed record InferenceOptions
{
    internal const int MinResamples = 99;
    internal const int MaxResamples = 1_000_000;

    /// <summary>The means, or <see langword="null"/> for the regression method's usual one.</summary>
    public IntervalMethod? Method { get; init; }

    /// <summary>The confidence of the limits, as a fraction. The default is 0.95.</summary>
    public double Confidence { get; init => field = Require.Confidence(value, nameof(Confidence)); } = 0.95;

    /// <summary>The number of bootstrap resamples, from 99 to 1,000,000. The default is 1,999.</summary>
    public int Resamples
    {
        get;
        init => field = value is >= MinResamples and <= MaxResamples
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Resamples), value, "Resamples must be from 99 to 1,000,000.");
    } = 1999;

    /// <summary>One seed gives one result, whatever the order of the samples and the number of threads.</summary>
    public int Seed { get; init; } = RandomStream.DefaultSeed;
}
