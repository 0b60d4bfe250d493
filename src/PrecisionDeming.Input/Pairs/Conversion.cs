using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace PrecisionDeming.Input;

/// <summary>Multiplies a method's results by the user's factor, and says what that does to their unit.</summary>
internal static class Conversion
{
    /// <summary>The factors are above 0. Null leaves that method as it is.</summary>
    public static PairedData Apply(PairedData study, double? xFactor, double? yFactor)
    {
        var (x, y) = (xFactor ?? 1, yFactor ?? 1);
        if (x == 1 && y == 1)
        {
            return study;
        }

        var (xUnit, yUnit) = study.Units;
        string? doubt = Doubt(xUnit, yUnit, x, y);
        var (xName, yName) = (Name(study.XName, x), Name(study.YName, y));
        return study with
        {
            Name = study.Name == $"{study.YName} against {study.XName}" ? $"{yName} against {xName}" : study.Name,
            XName = xName,
            YName = yName,
            Unit = doubt is not null ? null : x == 1 ? xUnit : y == 1 ? yUnit : null,
            Units = (x == 1 ? xUnit : null, y == 1 ? yUnit : null),
            X = Times(study.X, x),
            Y = Times(study.Y, y),
            XVariances = Times(study.XVariances, x * x),
            YVariances = Times(study.YVariances, y * y),
            XSd = Times(study.XSd, x),
            YSd = Times(study.YSd, y),
            XReadings = study.XReadings?.Select(readings => Times(readings, x)).ToArray(),
            YReadings = study.YReadings?.Select(readings => Times(readings, y)).ToArray(),
            Censored = [.. study.Censored.Select(sample => sample with { X = Times(sample.X, x), Y = Times(sample.Y, y) })],
            Groups = [.. study.Groups.Select(groups => groups.Scaled(value => Times(value, x), value => Times(value, y)))],
            Notes = [.. study.Notes, .. Note("X", xUnit, x), .. Note("Y", yUnit, y)],
            Warnings =
            [
                .. study.Warnings.Where(warning => warning.Code != "units-differ"),
                .. doubt is null ? [] : new InputWarning[] { new("units-differ", doubt) },
            ],
        };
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
    private static string Name(string name, double factor) =>
        factor != 1 && Suffixes.SplitHeader(name).Unit is not null ? $"{name} × {factor}" : name;

    private static string[] Note(string axis, string? unit, double factor) => factor == 1
        ? []
        : [$"The results of {axis}{(unit is null ? "" : $", in {Wording.Cut(unit)},")} were multiplied by {factor}."];

    // A decimal times a decimal is a decimal: without the rounding, 1.1 × 100 would miss a level of 110.
    private static double Times(double value, double factor) => double.IsFinite(value * factor)
        ? double.Parse((value * factor).ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : value * factor;

    private static Bounds Times(Bounds bounds, double factor) =>
        factor == 1
        ? bounds
        : bounds with { Low = Times(bounds.Low, factor), High = Times(bounds.High, factor), Text = $"{bounds}" };

    [return: NotNullIfNotNull(nameof(values))]
    private static double[]? Times(double[]? values, double factor) =>
        values is null || factor == 1 ? values : Array.ConvertAll(values, value => Times(value, factor));
}
