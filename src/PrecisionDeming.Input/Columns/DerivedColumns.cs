namespace PrecisionDeming.Input;

/// <summary>input.md#study-layouts: finds the columns that were worked out from two others.</summary>
internal static class DerivedColumns
{
    /// <summary>How many columns of numbers away its two sources are looked for.</summary>
    private const int Reach = 8;

    private const int TellingRows = 40, FewestValues = 3;

    /// <summary>A formula may have been overwritten in a few rows, or a result corrected after it was worked out.</summary>
    private const double Mostly = 0.9;

    /// <summary>Each also counts without its sign, and in percent.</summary>
    private static readonly Func<double, double, double>[] Contrasts =
        [(a, b) => a - b, (a, b) => (a - b) / b, (a, b) => 2 * (a - b) / (a + b), (a, b) => a / b];

    // On coarse results a third instrument can equal the mean of two, so that counts only under its header.
    private static readonly Func<double, double, double> Mean = (a, b) => (a + b) / 2;

    public static List<Column> Among(Table table, List<Column> numeric, int[] rows)
    {
        if (numeric.Count < 3)
        {
            return [];
        }

        rows = rows[..Math.Min(rows.Length, TellingRows)];
        double[][] values = [.. numeric.Select(column => Array.ConvertAll(rows, row => table.Read(row, column).Value))];
        bool IsDerived(Column column, int own)
        {
            double[] rounding = Array.ConvertAll(rows, row => HalfStep(table.Cell(row, column)));
            int[] near = [.. Enumerable.Range(own - Reach, 2 * Reach + 1).Where(i => i >= 0 && i < values.Length && i != own)];
            bool isHeaded = HeaderWords.IsDerived(column),
                changesSign = values[own].Any(v => v < 0) && values[own].Any(v => v > 0);

            // Each of three such columns follows from the other two, so it takes more to tell which was worked out.
            bool IsLikely(int a, int b) =>
                (own > Math.Max(a, b) || changesSign) && StandsApart(values[own], values[a], values[b]);
            return near.Any(a => near.Any(b => a != b
                && (isHeaded ? Contrasts.Append(Mean) : IsLikely(a, b) ? Contrasts : [])
                    .Any(formula => Follows(values[own], rounding, formula, values[a], values[b]))));
        }

        return [.. numeric.Where(IsDerived)];
    }

    private static double HalfStep(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> decimals = cell.LastIndexOfAny('.', ',') is >= 0 and int mark ? cell[(mark + 1)..] : [];
        return 0.5 * Math.Pow(10, decimals.TrimStart("0123456789").Length - decimals.Length);
    }

    /// <summary>Whether the two are more like each other than either is like the first.</summary>
    private static bool StandsApart(double[] own, double[] a, double[] b)
    {
        static double Distance(double[] one, double[] other) =>
            one.Zip(other, (x, y) => Math.Abs(x - y)).Where(double.IsFinite).DefaultIfEmpty().Average();
        return Distance(a, b) < Math.Min(Distance(own, a), Distance(own, b));
    }

    private static bool Follows(double[] own, double[] rounding, Func<double, double, double> formula, double[] a, double[] b)
    {
        int[] rows = [.. Enumerable.Range(0, own.Length).Where(row => double.IsFinite(own[row] + a[row] + b[row]))];
        bool Gives(double factor) => Mostly * rows.Length <= rows.Count(row =>
            Math.Abs(Math.Abs(factor * formula(a[row], b[row])) - Math.Abs(own[row])) <= rounding[row] + 1e-9 * Math.Abs(a[row]));
        return (Gives(1) || Gives(100)) && rows.Select(row => own[row]).Distinct().Count() >= FewestValues;
    }
}
