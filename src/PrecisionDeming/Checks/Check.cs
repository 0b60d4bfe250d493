using PrecisionDeming.Checks.Kinds;

namespace PrecisionDeming.Checks;

/// <summary>methods.md#what-the-verdict-rests-on: one question that every kind of verdict must answer.</summary>
/// <param name="name">The stable name for programs.</param>
/// <param name="view">What to call the bias that the check computes, where it has one.</param>
internal abstract class Check(string name, string? view = null)
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<Check> All { get; } =
    [
        new DoubtsCheck(), new GroupsCheck(), new UnusedCheck(), new StraightnessCheck(), new TiesCheck(), new RunsCheck(),
        new OutliersCheck(), new ExclusionsCheck(), new RangeCheck(), new LambdaCheck(),
    ];

    public string Name => name;

    public string? View => view;

    /// <summary>
    /// For a verdict on the bias: by a line, a mean difference or a curve, of two methods or of two instruments.
    /// </summary>
    /// <exception cref="FitException">The check cannot be made.</exception>
    public abstract CheckAnswer Of(BiasCase asked);

    /// <summary>For a verdict on the share of single results within the allowable total error.</summary>
    /// <exception cref="FitException">The check cannot be made.</exception>
    public abstract CheckAnswer Of(ShareCase asked);

    /// <summary>
    /// Where the data show the model itself to be wrong, a sounder view. A verdict that it does not share is withdrawn.
    /// </summary>
    public virtual LevelView[]? Overrule(BiasCase asked) => null;

    /// <summary>Every check's answer. One that cannot be made has failed.</summary>
    public static CheckAnswer[] AskAll(Func<Check, CheckAnswer> ask) =>
    [
        .. All.Select(check => (FitException.OrNull(() => ask(check))
            ?? CheckAnswer.Fails($"The check of {check.Name} could not be made, because the samples then give no fit."))
            with { Check = check }),
    ];
}

/// <summary>What settles a failed check, where a setting does. The host has the words for it.</summary>
internal enum Remedy
{
    None,
    SplitByColumn,
    NameRuns,
    ExplainText,
    GiveLambda,
}

/// <summary>A check holds, fails, or does not apply, in which case <c>Holds</c> is null and the message is the reason.</summary>
internal sealed record CheckAnswer(bool? Holds, string Message)
{
    public Check Check { get => field ?? throw new InvalidOperationException("No check gave this answer."); init; }

    /// <summary>The bias at each level in the check's view, where it has one.</summary>
    public IReadOnlyList<LevelView> Levels { get; init; } = [];

    public double? P { get; init; }

    /// <summary>The column of the file that the answer is about.</summary>
    public string? Column { get; init; }

    /// <summary>The value of that column that is furthest off.</summary>
    public string? Group { get; init; }

    /// <summary>The pairs at fault.</summary>
    public IReadOnlyList<UnusedPair> Pairs { get; init; } = [];

    public Remedy Remedy { get; init; }

    /// <summary>What a reader must know, whatever the verdict.</summary>
    public FitWarning? Warning { get; init; }

    public static CheckAnswer Passes(string message) => new(true, message);

    public static CheckAnswer Fails(string message) => new(false, message);

    public static CheckAnswer NotApplicable(string reason) => new(null, reason);
}
