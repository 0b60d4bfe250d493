using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>Where a value is known to lie. An open end is infinite; an ordinary number has both ends alike.</summary>
internal sealed record Bounds(double Low, double High, bool IncludesLow, bool IncludesHigh)
{
    /// <summary>What is known of a cell that cannot be read.</summary>
    public static Bounds Anywhere => new(double.NegativeInfinity, double.PositiveInfinity, false, false);

    /// <summary>The cell as it was typed, where it is no number.</summary>
    public string? Text { get; init; }

    public bool IsExact => Low == High;

    public bool IsUnknown => double.IsInfinity(Low) && double.IsInfinity(High);

    public static Bounds Exactly(double value) => new(value, value, true, true);

    public static Bounds Below(double limit, bool included) => new(double.NegativeInfinity, limit, false, included);

    public static Bounds Above(double limit, bool included) => new(limit, double.PositiveInfinity, included, false);

    /// <summary>The value within these bounds that is nearest to another.</summary>
    public double Nearest(double other) => Math.Clamp(other, Low, High);

    /// <summary>On another scale, by a rising function. It keeps its text as it was typed.</summary>
    public Bounds Mapped(Func<double, double> scale) => this with { Low = scale(Low), High = scale(High), Text = $"{this}" };

    /// <summary>The bounds that hold both, and so their mean.</summary>
    public Bounds Widened(Bounds other) =>
        other.Low >= Low && other.High <= High ? this
        : other.Low <= Low && other.High >= High ? other
        : Anywhere with { Text = $"{Text} | {other.Text}" };

    public override string ToString() => Text ?? Low.ToString("G7", CultureInfo.InvariantCulture);
}
