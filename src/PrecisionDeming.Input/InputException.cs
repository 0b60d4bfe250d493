namespace PrecisionDeming.Input;

/// <summary>A refusal of the user's input, with a message that names the place, the value and the remedy.</summary>
internal sealed class InputException(string message, Term? setting = null) : Exception(message)
{
    /// <summary>The setting that settles it; null when only a change to the file can.</summary>
    public Term? Setting { get; } = setting;

    /// <summary>The table lacks the columns asked for, which another sheet may hold.</summary>
    public bool LacksColumns { get; init; }
}
