using static System.FormattableString;

namespace PrecisionDeming.Studies.Limits;

/// <summary>One limit as the regulation gives it. Of a percentage and an amount, the greater counts.</summary>
/// <param name="Section">Of 42 CFR.</param>
/// <param name="Analyte">The regulation's name.</param>
/// <param name="OtherNames">Its usual names and abbreviations, with bars between them.</param>
/// <param name="Percent">Of the result.</param>
/// <param name="Amount">In <paramref name="Unit"/>.</param>
/// <param name="Unit">Null without an amount, and for pH.</param>
internal sealed record CliaEntry(
    string Section, string Analyte, string OtherNames, double? Percent, double? Amount = null, string? Unit = null)
{
    private const double KilopascalsPerMmHg = 0.133322, UnitsPerMicrokatal = 60;

    public string? Caution { get; init; }

    /// <summary>In g/mol, of what the amount weighs.</summary>
    public double? MolarMass { get; init; }

    /// <summary>Equivalents to the mole.</summary>
    public int? Charge { get; init; }

    /// <summary>Units, with bars between them, which show that the results are of another quantity or on another scale.</summary>
    public string NotIn { get; init; } = "";

    /// <summary>The name of a substance that has the same number of moles, but another mass.</summary>
    public string? MolarName { get; init; }

    /// <summary>Such as "8% or 6 mg/dL".</summary>
    public string Published => string.Join(
        " or ", new[] { Percent is null ? null : Invariant($"{Percent}%"), Amount is null ? null : Invariant($"{Amount} {Unit}") }
            .OfType<string>()).TrimEnd();

    public IEnumerable<string> Names =>
        [Analyte, Analyte.Split(" (")[0] is var plain && IsPlain ? plain : Analyte, .. OtherNames.Split('|')];

    /// <summary>Whether the name can do without its bracket, which elsewhere narrows it or stands inside it.</summary>
    private bool IsPlain => Analyte.EndsWith(')') && !Analyte.Contains("sensitivity", StringComparison.Ordinal);

    public bool Excludes(string? unit) =>
        !string.IsNullOrWhiteSpace(unit) && NotIn.Split('|').Any(other => other != "" && !Units.Differ(other, unit));

    /// <summary>The amount in another unit; null where it cannot be converted.</summary>
    public double? AmountIn(string unit) => Equivalents().Select(each => each.Amount * Ratio(each.Unit, unit))
        .FirstOrDefault(amount => amount is not null) is { } found ? Spelling.Number(Invariant($"{found:G12}")) : null;

    private static double? Ratio(string? from, string to) =>
        Units.Ratios(from, to).Select(ratio => (double?)ratio).FirstOrDefault();

    private IEnumerable<(double? Amount, string? Unit)> Equivalents()
    {
        double? moles = Amount * (Ratio(Unit, "mol/L") ?? Ratio(Unit, "g/L") / MolarMass);
        double? mmHg = Amount * Ratio(Unit, "mmHg");
        return
        [
            (Amount, Unit), (moles, "mol/L"), (moles * MolarMass, "g/L"), (moles * Charge, "eq/L"), (mmHg, "torr"),
            (mmHg * KilopascalsPerMmHg, "kPa"), (Unit == "U/L" ? Amount / UnitsPerMicrokatal : null, "µkat/L"),
        ];
    }
}
