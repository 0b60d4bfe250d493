using PrecisionDeming.Numerics;

namespace PrecisionDeming.Rounded;

/// <summary>
/// methods.md#rounded-results: the step on which a method's single readings lie. It may widen from one power of ten to the
/// next, as it does with three significant digits.
/// </summary>
internal sealed class Resolution
{
    /// <summary>A wider step is believed when readings on the finer one would all land on it less often than this.</summary>
    private const double Coincidence = 1e-3;

    /// <summary>A step below this share of the largest reading cannot be told from the rounding of doubles.</summary>
    private const double Finest = 1e-10;

    private readonly Func<double, double> _stepAt;

    private Resolution(double step, Func<double, double> stepAt) => (Step, _stepAt) = (step, stepAt);

    /// <summary>The finest step.</summary>
    public double Step { get; }

    /// <summary>
    /// Null for readings that lie on no step. A mean of r readings is their sum over r, and the sum lies on it.
    /// </summary>
    public static Resolution? Of(Readings readings)
    {
        double[] sums = new double[readings.Values.Length];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = Math.Abs(readings.Values[i]) * (readings.Counts?[i] ?? 1);
        }

        ReadOnlySpan<double> sizes = DistinctAboveZero(sums);
        if (sizes.IsEmpty)
        {
            return null;
        }

        double place = DecimalPlace(sizes);
        return Lattice(sizes, place) is { } step ? new(step, _ => step)
            : place > 0 ? ByDecade(sizes, place)
            : null;
    }

    public double At(double level) => _stepAt(level);

    /// <summary>The steps of the readings' logarithms, or the step of their own that those may lie on, as titres do.</summary>
    public Resolution InLogs(Resolution? ofLogs) =>
        new(Step, log => Math.Max(ofLogs?.Step ?? 0, At(Math.Pow(10, log)) / (Math.Pow(10, log) * Math.Log(10))));

    private static ReadOnlySpan<double> DistinctAboveZero(double[] sizes)
    {
        Array.Sort(sizes);
        int count = 0;
        foreach (double size in sizes)
        {
            if (size > (count == 0 ? 0 : sizes[count - 1] * (1 + Extent.Resolution)))
            {
                sizes[count++] = size;
            }
        }

        return sizes.AsSpan(0, count);
    }

    /// <summary>The largest power of ten that divides them all, or 0.</summary>
    private static double DecimalPlace(ReadOnlySpan<double> sizes)
    {
        int power = (int)Math.Floor(Math.Log10(sizes[0]) + 1e-9);
        double place = Math.Pow(10, power);
        foreach (double size in sizes)
        {
            while (Math.Abs(size - place * Math.Round(size / place)) > 1e-13 * size)
            {
                place = Math.Pow(10, --power);
                if (place < Finest * sizes[^1])
                {
                    return 0;
                }
            }
        }

        return place;
    }

    private static Resolution ByDecade(ReadOnlySpan<double> sizes, double finest)
    {
        double step = finest;
        Func<double, double> stepAt = _ => finest;
        for (int i = 1; i < sizes.Length; i++)
        {
            double decade = Math.Pow(10, Math.Floor(Math.Log10(sizes[i]) + 1e-9));
            if (sizes[i - 1] < decade * (1 - 1e-9) && DecimalPlace(sizes[i..]) is var wider
                && wider > step && Math.Pow(step / wider, sizes.Length - i) <= 1.001 * Coincidence)
            {
                Func<double, double> below = stepAt;
                (step, stepAt) = (wider, level => Math.Abs(level) >= decade ? wider : below(level));
            }
        }

        return new(finest, stepAt);
    }

    /// <summary>
    /// A step that is no power of ten: a half, or what a change of unit made of one. Converted readings that were rounded again,
    /// to <paramref name="place"/>, lie near it and not on it.
    /// </summary>
    private static double? Lattice(ReadOnlySpan<double> sizes, double place)
    {
        const int MostStepsInTheLeastGap = 12;
        double gap = sizes[0];
        for (int i = 1; i < sizes.Length; i++)
        {
            gap = Math.Min(gap, sizes[i] - sizes[i - 1]);
        }

        for (int steps = 1; steps <= MostStepsInTheLeastGap && gap / steps > Math.Max(1.5 * place, Finest * sizes[^1]); steps++)
        {
            if (Follow(sizes, gap / steps, 1e-13 * sizes[^1]) is { } exact
                && Math.Pow(place / exact, sizes.Length - 1) <= Coincidence)
            {
                return place > 0 ? place * Math.Round(exact / place) : exact;
            }
        }

        return place > 0 && gap >= 4 * place && Follow(sizes, MeanGap(sizes, gap), 0.501 * place) is { } near
            && Math.Pow(2 * place / near, sizes.Length - 2) <= Coincidence * Coincidence
            ? near
            : null;
    }

    /// <summary>The mean of the gaps that are of one step, like the <paramref name="least"/>.</summary>
    private static double MeanGap(ReadOnlySpan<double> sizes, double least)
    {
        double sum = 0, count = 0;
        for (int i = 1; i < sizes.Length; i++)
        {
            (sum, count) = sizes[i] - sizes[i - 1] < 1.5 * least ? (sum + sizes[i] - sizes[i - 1], count + 1) : (sum, count);
        }

        return count > 0 ? sum / count : least;
    }

    /// <summary>Narrows the step from the smallest reading up; null once no step puts every reading near a multiple.</summary>
    private static double? Follow(ReadOnlySpan<double> sizes, double guess, double slack)
    {
        double low = guess - 2 * slack, high = guess + 2 * slack;
        foreach (double size in sizes)
        {
            double multiple = Math.Round(2 * size / (low + high));
            (low, high) = (Math.Max(low, (size - slack) / multiple), Math.Min(high, (size + slack) / multiple));
            if (!(low <= high && multiple > 0))
            {
                return null;
            }
        }

        return (low + high) / 2;
    }
}
