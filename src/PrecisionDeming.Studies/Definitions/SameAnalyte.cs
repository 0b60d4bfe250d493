namespace PrecisionDeming.Studies;

/// <summary>Says that two files have different names for one analyte, or other group.</summary>
/// <param name="X">Its name in the first file, which the analysis takes.</param>
/// <param name="Y">Its name in another file.</param>
public sealed record SameAnalyte(string X, string Y)
{
    /// <summary>As in <c>AST=GOT</c>.</summary>
    public override string ToString() => $"{X}={Y}";
}
