namespace PrecisionDeming.Studies.Results;

/// <summary>The result of <c>validate</c>.</summary>
internal sealed record ValidationResult : RunResult
{
    /// <summary>The operating system, runtime and vector instructions of this installation.</summary>
    public required IReadOnlyList<SettingValue> Environment { get; init; }

    public bool Passed => Cases.All(@case => @case.Checks.All(check => check.Passed));

    public required IReadOnlyList<ValidationCase> Cases { get; init; }
}

/// <summary><c>Reference</c> says where the expected values come from.</summary>
internal sealed record ValidationCase(string Name, string Reference, IReadOnlyList<ValidationCheck> Checks);

/// <summary><c>Found</c> is null when the program gave no value.</summary>
internal sealed record ValidationCheck(string Quantity, double Expected, double? Found, double Tolerance)
{
    public bool Passed => Found is { } found && Math.Abs(found - Expected) <= Tolerance;
}
