using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Requests;

/// <summary>An option. One without a <c>Value</c> is a flag. <c>Setting</c> is the definition's property that it sets.</summary>
internal sealed record OptionSpec(string Name, string? Value, string Help, string? Setting = null)
{
    public bool Repeats { get; init; }

    /// <summary>The refusal of a value, which says what is wanted instead.</summary>
    public StudyException Refuse(string value, string wanted) =>
        Error($"{Name} is {Quoting.Quote(value)}, but must be {wanted}.");

    public StudyException Error(string message) => new(message, Setting ?? Name);
}
