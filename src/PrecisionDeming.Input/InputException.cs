namespace PrecisionDeming.Input;

/// <summary>A refusal of the user's input, with a message that names the place, the value and the remedy.</summary>
internal sealed class InputException(string message, string? option = null) : Exception(message)
{
    /// <summary>The option that settles it, such as <c>--decimal</c>; null when only a change to the file can.</summary>
    public string? Option { get; } = option;

    /// <summary>The table lacks the columns asked for, which another sheet may hold.</summary>
    public bool LacksColumns { get; init; }
}
