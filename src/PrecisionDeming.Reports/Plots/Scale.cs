using OxyPlot;
using OxyPlot.Axes;
using PrecisionDeming.Reports.Composition;

namespace PrecisionDeming.Reports.Plots;

/// <summary>An axis: its title and the range that it shows.</summary>
internal sealed record Scale(string Title, double Min, double Max)
{
    /// <summary>The ratio of largest to smallest above which the low samples would crowd into a corner.</summary>
    private const double WideRange = 50;
    private const double Margin = 0.05;

    public bool IsLog { get; private init; }

    /// <summary>Row <c>i</c> lies at <c>-i</c>, so that the first is on top.</summary>
    public IReadOnlyList<string>? Rows { get; private init; }

    public static Scale Linear(string title, IEnumerable<double> values)
    {
        var (min, max) = Extent(values);
        double margin = max - min > 1e-9 * Math.Abs(max) ? Margin * (max - min) : max == 0 ? 1 : 0.1 * Math.Abs(max);
        return new(title, min - margin, max + margin);
    }

    public static Scale FromZero(string title, IEnumerable<double> values) => Linear(title, values.Append(0)) with { Min = 0 };

    /// <summary>Logarithmic if the values are all positive and their range is wide.</summary>
    public static Scale Concentration(string title, IEnumerable<double> values)
    {
        var (min, max) = Extent(values);
        if (min <= 0 || max / min < WideRange)
        {
            return Linear(title, [min, max]);
        }

        double margin = Math.Pow(max / min, Margin);
        return new(title, min / margin, max * margin) { IsLog = true };
    }

    public static Scale Of(IReadOnlyList<string> rows) => new("", 0.4 - rows.Count, 0.6) { Rows = rows };

    /// <summary>Names along a horizontal axis, where name <c>i</c> lies at <c>i</c>.</summary>
    public static Scale Across(IReadOnlyList<string> names) => new("", -0.6, names.Count - 0.4) { Rows = names };

    /// <summary>Widened to show these values too. A log axis grows only upwards, as what nears 0 has no bottom on it.</summary>
    public Scale Including(IEnumerable<double> values)
    {
        var (min, max) = Extent(values.Append(Max));
        return this with { Min = IsLog ? Min : Math.Min(Min, min), Max = max };
    }

    /// <summary>The value that lies this fraction of the way along the axis.</summary>
    public double At(double fraction) => IsLog ? Min * Math.Pow(Max / Min, fraction) : Min + fraction * (Max - Min);

    /// <summary>Pulls a value that a log axis cannot place to just outside the plot.</summary>
    public double Placeable(double value) => IsLog ? Math.Max(value, Min / 10) : value;

    public Axis ToAxis(AxisPosition position, string title)
    {
        double largest = Math.Max(Math.Abs(Min), Math.Abs(Max));
        Axis axis = IsLog ? new RoundLogAxis() : new LinearAxis();
        (axis.Position, axis.Minimum, axis.Maximum, axis.Title) = (position, Min, Max, title);
        (axis.MinorTickSize, axis.MajorTickSize, axis.AxisTitleDistance, axis.ClipTitle) = (0, 4, 6, false);
        (axis.TicklineColor, axis.MajorGridlineColor, axis.MajorGridlineStyle) = (Palette.Frame, Palette.Grid, LineStyle.Solid);
        axis.LabelFormatter = value =>
            IsLog ? Tick(value) : Math.Abs(value) < 1e-9 * (Max - Min) ? "0" : Digits.Plain(value, 12, beside: largest);

        // Long labels need more room between the ticks of a horizontal axis.
        int letters = Math.Max(Digits.Plain(largest, 2).Length, (int)Math.Log10(largest / (Max - Min)) + 4);
        axis.IntervalLength = position == AxisPosition.Left ? 23 : 12 + 7 * letters;
        if (Rows is { } rows)
        {
            (axis.MajorStep, axis.MinorStep, axis.MajorGridlineStyle) = (1, 1, LineStyle.None);
            axis.LabelFormatter = value => PlotCanvas.Literal(rows.ElementAtOrDefault((int)Math.Round(Math.Abs(value))) ?? "");
            axis.Angle = position == AxisPosition.Bottom && rows.Count > 6 ? -45 : 0;
        }

        return axis;
    }

    // A row of zeros is hard to count, so from a million a tick is a power of ten: 10⁶, 2×10⁶.
    private static string Tick(double value)
    {
        int power = (int)Math.Floor(Math.Log10(value) + 1e-9);
        string times = Digits.Plain(value / Math.Pow(10, power));
        return power < 6 ? Digits.Plain(value)
            : $"{(times == "1" ? "" : times + "×")}10"
                + string.Concat(Digits.Whole(power).Select(digit => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
    }

    private static (double Min, double Max) Extent(IEnumerable<double> values)
    {
        var finite = values.Where(double.IsFinite).DefaultIfEmpty().ToList();
        return (finite.Min(), finite.Max());
    }

    /// <summary>Ticks at 1, 2 and 5 of each decade, or fewer where their labels would touch.</summary>
    private sealed class RoundLogAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            var area = PlotModel.PlotArea;
            double perDecade = (IsHorizontal() ? area.Width : area.Height) / Math.Log10(Maximum / Minimum);
            double needed = IsHorizontal()
                ? 8 + 7 * Math.Min(6, Math.Max(Digits.Plain(Minimum, 1).Length, Digits.Plain(Maximum, 1).Length))
                : 20;
            double[] steps = 0.3 * perDecade >= needed ? [1, 2, 5] : 0.47 * perDecade >= needed ? [1, 3] : [1];
            int stride = (int)Math.Clamp(Math.Ceiling(needed / Math.Max(perDecade, 1)), 1, 100);
            int first = (int)Math.Floor(Math.Log10(Minimum));
            majorLabelValues = majorTickValues = Enumerable.Range(first, (int)Math.Ceiling(Math.Log10(Maximum)) - first + 1)
                .Where(decade => decade % stride == 0)
                .SelectMany(_ => steps, (decade, step) => step * Math.Pow(10, decade))
                .Where(tick => tick >= Minimum && tick <= Maximum)
                .ToList();
            minorTickValues = [];
        }
    }
}
