namespace PrecisionDeming.Input;

/// <summary>Where a value is known to lie. An open end is infinite; an ordinary number has both ends alike.</summary>
internal readonly record struct Bounds(double Low, double High, bool IncludesLow, bool IncludesHigh)
{
    public bool IsExact => Low == High;

    public static Bounds Exactly(double value) => new(value, value, true, true);

    public static Bounds Below(double limit, bool included) => new(double.NegativeInfinity, limit, false, included);

    public static Bounds Above(double limit, bool included) => new(limit, double.PositiveInfinity, included, false);

    /// <summary>The value within these bounds that is nearest to another.</summary>
    public double Nearest(double other) => Math.Clamp(other, Low, High);

    /// <summary>The wider of two limits on one side, which holds the mean of both; null when they are on two sides.</summary>
    public Bounds? Widened(Bounds other) => double.IsInfinity(Low) != double.IsInfinity(other.Low) ? null
        : other.Low < Low || other.High > High ? other
        : this;
}

/// <summary>A sample that is left out only because a result is a limit. <c>Row</c> is as a spreadsheet numbers it.</summary>
internal sealed record CensoredSample(int Row, string? Id, Bounds X, Bounds Y)
{
    /// <summary>It is no sample of the study in its own right, as when it is one replicate of a sample that is used.</summary>
    public bool IsAside { get; init; }
}
