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
    private static readonly Func<double, double, double>[] Formulas =
        [(a, b) => a - b, (a, b) => (a - b) / b, (a, b) => 2 * (a - b) / (a + b), (a, b) => a / b];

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
            bool mayBeMean = HeaderWords.IsDerived(column);
            return near.Any(a => near.Any(b => a != b && Follows(values[own], rounding, values[a], values[b], mayBeMean)));
        }

        return [.. numeric.Where(IsDerived)];
    }

    private static double HalfStep(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> decimals = cell.LastIndexOfAny('.', ',') is >= 0 and int mark ? cell[(mark + 1)..] : [];
        return 0.5 * Math.Pow(10, decimals.TrimStart("0123456789").Length - decimals.Length);
    }

    private static bool Follows(double[] own, double[] rounding, double[] a, double[] b, bool mayBeMean)
    {
        int[] rows = [.. Enumerable.Range(0, own.Length).Where(row => double.IsFinite(own[row] + a[row] + b[row]))];
        double Distance(double[] one, double[] other) => rows.Sum(row => Math.Abs(one[row] - other[row]));
        bool Gives(Func<double, double, double> formula, double factor) => Mostly * rows.Length <= rows.Count(row =>
            Math.Abs(Math.Abs(factor * formula(a[row], b[row])) - Math.Abs(own[row])) <= rounding[row] + 1e-9 * Math.Abs(a[row]));

        // Each of three such columns follows from the other two. The results are the two that are alike.
        bool isApart = Distance(a, b) < Math.Min(Distance(own, a), Distance(own, b));
        bool isContrast = isApart && Formulas.Any(formula => Gives(formula, 1) || Gives(formula, 100));

        // On coarse results a third instrument can equal the mean of two, so that also needs its header.
        bool isMean = mayBeMean && Gives((first, second) => first + second, 0.5);
        return (isContrast || isMean) && rows.Select(row => own[row]).Distinct().Count() >= FewestValues;
    }
}
