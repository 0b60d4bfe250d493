using PrecisionDeming.Input;

namespace PrecisionDeming.Cli.Requests;

/// <summary>An option, as the command line and the web page both know it. One without a <c>Value</c> is a flag.</summary>
internal sealed record OptionSpec(string Name, string? Value, string Help)
{
    public bool Repeats { get; init; }

    /// <summary>The refusal of a value, which says what is wanted instead.</summary>
    public InputException Refuse(string value, string wanted) =>
        new($"{Name} is {Wording.Quote(value)}, but must be {wanted}.", Name);

    public InputException Error(string message) => new(message, Name);
}
