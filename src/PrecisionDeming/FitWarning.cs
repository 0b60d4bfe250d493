namespace PrecisionDeming;

/// <summary>Something that a reader of the result must know.</summary>
/// <param name="Code">A stable name for programs, such as <c>two-minima</c>.</param>
/// <param name="Message">What it means, in sentences. The wording may change between releases.</param>
public sealed record FitWarning(string Code, string Message);
