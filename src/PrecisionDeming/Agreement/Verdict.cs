namespace PrecisionDeming;

/// <summary>How the confidence interval of a bias lies against the allowable bias.</summary>
public enum Verdict
{
    /// <summary>The interval crosses an allowable limit, or there is no interval.</summary>
    Inconclusive,

    /// <summary>The interval lies wholly inside the allowable limits.</summary>
    Acceptable,

    /// <summary>The interval lies wholly outside the allowable limits.</summary>
    Unacceptable,
}
