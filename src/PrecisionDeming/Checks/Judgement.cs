using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>What <see cref="LineInference.Judge"/> is asked.</summary>
public sealed record JudgementOptions
{
    /// <summary>The medical decision levels.</summary>
    public IReadOnlyList<double> Levels { get; init => field = [.. value]; } = [];

    /// <summary>Without it the checks give their figures, but there is no verdict.</summary>
    public AllowableBias? AllowableBias { get; init; }

    /// <summary>Whether the method's λ is known, and not a guess. The verdict is then not checked against other values.</summary>
    public bool LambdaIsKnown { get; init; }

    /// <summary>A search of this fit's samples. The verdict is checked without the outliers that it found.</summary>
    public OutlierSearch? Outliers { get; init; }

    /// <summary>Where λ was estimated from replicates, the values that they leave open.</summary>
    internal ReplicateLambda? Replicates { get; init; }

    /// <summary>In place of a search, the samples that several instruments together show to have a wild reading.</summary>
    internal int[]? Wild { get; init; }

    /// <summary>Gives the samples with those that the user excluded put back, or null if it cannot; null when none is.</summary>
    internal Func<PairedSamples?>? WithExcluded { get; init; }

    /// <summary>Null when no file was read.</summary>
    internal FileEvidence? File { get; init; }

    /// <summary>Among how many pairs of instruments the chance of a false alarm is shared.</summary>
    internal int Comparisons { get; init; } = 1;

    /// <summary>Whether the samples and levels are log₁₀ of what the user knows.</summary>
    internal bool InLogs { get; init; }

    internal double Shown(double level) => InLogs ? Math.Pow(10, level) : level;
}

/// <summary>A verdict, and whether it survives other reasonable views of the same data.</summary>
public sealed class Judgement
{
    internal Judgement(BiasModel model, JudgementOptions options, Work work)
    {
        Case = new(model, options, work);
        Answers = Check.AskAll(check => check.Of(Case));
        Outlook = Outlook.Of(Case, Answers);
    }

    /// <summary>
    /// What the limits of the line's bias say, if all that they assume is true. Null without levels and an allowable bias.
    /// </summary>
    public Verdict? LineVerdict => BiasCase.Overall(Case.Line);

    /// <summary>
    /// The same, but by the <see cref="Curve"/> where there is one, and inconclusive where tied results mislead the line.
    /// </summary>
    public Verdict? Verdict => Case.Verdict;

    /// <summary>Where the relation bends, the bias that was judged in place of the line's; otherwise null.</summary>
    public BiasCurve? Curve => (Case.Model as CurveModel)?.Curve;

    /// <summary>
    /// Whether every check holds; null without a verdict. Rely only on a verdict that is acceptable and robust.
    /// </summary>
    public bool? IsRobust => Standing.IsRobust;

    /// <summary>The verdict with what it rests on, and a part for each decision level.</summary>
    public Standing Standing => field ??= Standing.Of(
        "bias",
        [
            .. from view in Case.Levels
               where view.Verdict is not null
               let failed = Answers.Where(answer => answer.Holds == false).Select(answer => answer.Message)
               select Standing.OfBias(Case.Options.Shown(view.Level), view.Verdict, failed, Outlook?.Message),
        ]);

    /// <summary>The checks that apply, the gravest first.</summary>
    public IReadOnlyList<VerdictCheck> Checks => field ??=
    [
        .. Answers.Where(answer => answer.Holds is not null)
            .Select(answer => new VerdictCheck(answer.Check.Name, Verdict is null ? null : answer.Holds, answer.Message)),
    ];

    /// <summary>What a reader of this verdict must know.</summary>
    public IReadOnlyList<FitWarning> Warnings =>
    [
        .. Answers.Select(answer => answer.Warning).OfType<FitWarning>(),
        .. Standing.Warning is { } warning ? [warning] : Array.Empty<FitWarning>(),
    ];

    internal BiasCase Case { get; }

    /// <summary>Every check's answer, the gravest first.</summary>
    internal IReadOnlyList<CheckAnswer> Answers { get; }

    /// <summary>For an inconclusive verdict, what would settle it.</summary>
    internal Outlook? Outlook { get; }
}

/// <summary>One other view of the data.</summary>
public sealed class VerdictCheck
{
    internal VerdictCheck(string name, bool? holds, string message) => (Name, Holds, Message) = (name, holds, message);

    /// <summary>A stable name for programs, such as <c>straightness</c> or <c>lambda</c>.</summary>
    public string Name { get; }

    /// <summary>Whether the verdict survives it; null without a verdict.</summary>
    public bool? Holds { get; }

    /// <summary>What it found and, where it does not hold, what to do. The wording may change between releases.</summary>
    public string Message { get; }
}
