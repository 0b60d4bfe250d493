using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>Multiplies a method's results by the user's factor, and says what that does to their unit.</summary>
internal static class Conversion
{
    /// <summary>The factors are above 0. Null leaves that method as it is.</summary>
    public static PairedData Apply(PairedData pairs, double? xFactor, double? yFactor)
    {
        var (x, y) = (xFactor ?? 1, yFactor ?? 1);
        if (x == 1 && y == 1)
        {
            return pairs;
        }

        var (xUnit, yUnit) = (pairs.OfX.Unit, pairs.OfY.Unit);
        string? doubt = Doubt(xUnit, yUnit, x, y);
        PairedData converted = pairs.Mapped(x == 1 ? null : value => Times(value, x), y == 1 ? null : value => Times(value, y));
        Samples samples = converted.Source with
        {
            Methods = [.. converted.Source.Methods.Zip([x, y], Renamed)],
            Unit = doubt is not null ? null : x == 1 ? xUnit : y == 1 ? yUnit : null,
            Notes = [.. pairs.Notes, .. Note("X", xUnit, x), .. Note("Y", yUnit, y)],
            Warnings =
            [
                .. pairs.Warnings.Where(warning => warning.Code != "units-differ"),
                .. doubt is null ? [] : new InputWarning[] { new("units-differ", doubt) { IsDoubt = true } },
            ],
        };
        return new(samples) { Censored = converted.Censored };
    }

    // Between mass and moles the factor depends on the analyte, so there only its absence can be told.
    private static string? Doubt(string? xUnit, string? yUnit, double x, double y)
    {
        string stated = $"X is in {Wording.Cut(xUnit)} and Y is in {Wording.Cut(yUnit)}";
        double[] ratios = [.. Units.Ratios(yUnit, xUnit)];
        return ratios.Length > 0 && !Array.Exists(ratios, ratio => Math.Abs((y / x / ratio) - 1) < 1e-9)
            ? $"{stated}, so Y times {ratios[0]:G6} is in the unit of X, but the factors multiply it by {y / x:G6} against X. "
                + $"Check {Term.XFactor} and {Term.YFactor}."
            : x == y && Units.Differ(xUnit, yUnit) ? $"{stated}. Both have the same factor, so they still differ in unit."
            : null;
    }

    // A header's unit would otherwise label numbers that are no longer in it.
    private static MethodReadings Renamed(MethodReadings method, double factor) => factor == 1 ? method : method with
    {
        Name = Suffixes.SplitHeader(method.Name).Unit is null ? method.Name : $"{method.Name} × {factor}",
        Unit = null,
    };

    private static string[] Note(string axis, string? unit, double factor) => factor == 1
        ? []
        : [$"The results of {axis}{(unit is null ? "" : $", in {Wording.Cut(unit)},")} were multiplied by {factor}."];

    // A decimal times a decimal is a decimal: without the rounding, 1.1 × 100 would miss a level of 110.
    private static double Times(double value, double factor) => double.IsFinite(value * factor)
        ? double.Parse((value * factor).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : value * factor;
}
