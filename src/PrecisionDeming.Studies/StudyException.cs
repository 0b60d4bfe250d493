namespace PrecisionDeming.Studies;

/// <summary>A setting or a file cannot be used. The message names the place, the value and the remedy.</summary>
public sealed class StudyException : Exception
{
    internal StudyException(string message, string? setting = null)
        : base(message) => Setting = setting;

    /// <summary>The name of the definition's property that settles it; null when only a change to the file can.</summary>
    public string? Setting { get; }
}
