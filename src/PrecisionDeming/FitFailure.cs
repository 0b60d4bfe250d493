namespace PrecisionDeming;

/// <summary>Why there is no result. Later releases may add reasons.</summary>
public enum FailureReason
{
    /// <summary>There are too few samples, or too few levels for a profile.</summary>
    TooFewSamples,

    /// <summary>A reading is NaN, infinite, or too large or too small to compute with.</summary>
    NotFinite,

    /// <summary>All readings of one method are equal.</summary>
    NoSpread,

    /// <summary>X and Y are not related, so no slope can be told from another.</summary>
    NoAssociation,

    /// <summary>The method weights by 1/concentration², and a reading is 0 or negative.</summary>
    ReadingNotPositive,

    /// <summary>A profile or an SD gives a variance that is not a positive number.</summary>
    VarianceNotPositive,

    /// <summary>The iteration did not settle.</summary>
    NoConvergence,

    /// <summary>The line exists, but the refits that give its limits do not.</summary>
    RefitFailed,
}

/// <summary>Why these data give no result.</summary>
public sealed class FitFailure
{
    private readonly Func<string, string> _describe;

    internal FitFailure(FailureReason reason, string message)
        : this(reason, null, _ => message)
    {
    }

    internal FitFailure(FailureReason reason, int? sampleIndex, Func<string, string> describe) =>
        (Reason, SampleIndex, _describe) = (reason, sampleIndex, describe);

    /// <summary>The kind of failure.</summary>
    public FailureReason Reason { get; }

    /// <summary>The zero-based index of the sample at fault, when one is.</summary>
    public int? SampleIndex { get; }

    /// <summary>The cause and the remedy, in sentences.</summary>
    public string Message => Describe(FormattableString.Invariant($"the sample at index {SampleIndex}"));

    /// <inheritdoc/>
    public override string ToString() => Message;

    /// <summary>The message, with the caller's own name for the sample at fault.</summary>
    internal string Describe(string sample) => _describe(sample);
}

/// <summary>Thrown when the data give no result. Mistakes in arguments throw <see cref="ArgumentException"/> instead.</summary>
public sealed class FitException : Exception
{
    internal FitException(FitFailure failure)
        : base(failure.Message) => Failure = failure;

    /// <summary>What went wrong.</summary>
    public FitFailure Failure { get; }

    /// <summary>The step's result, or null where the data give none and that is an outcome in itself.</summary>
    internal static T? OrNull<T>(Func<T?> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (FitException)
        {
            return null;
        }
    }
}
