namespace PrecisionDeming.Studies;

/// <summary>A manufacturer's claim: an SD, or a CV in percent.</summary>
internal sealed record PrecisionClaim(double Value, bool IsCv)
{
    public static PrecisionClaim Read(Setting setting, string text) =>
        Spelling.Amount(text) is var (digits, isCv) && Spelling.Number(digits) is > 0 and var value
            ? new(value, isCv)
            : throw setting.RefuseText(
                text, $"one SD or CV above 0, such as 1.4 or 2.5% (repeat {setting.Option} for each level)");

    public double SdAt(double mean) => IsCv ? Value / 100 * Math.Abs(mean) : Value;

    public override string ToString() => FormattableString.Invariant($"{Value}{(IsCv ? "%" : "")}");
}
