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
    internal Checks.ReplicateLambda? Replicates { get; init; }

    /// <summary>The samples with those that the user excluded put back; null when there are none.</summary>
    internal PairedSamples? WithExcluded { get; init; }

    /// <summary>How many warnings doubt which rows or columns belong; null when nothing was read.</summary>
    internal int? ReadingDoubts { get; init; }

    /// <summary>Each sample's run, by a column that looks like one but that the user did not name.</summary>
    internal (string Column, int[] Of)? LikelyRuns { get; init; }

    /// <summary>The runs of the other method, where they cut across the named or likely ones.</summary>
    internal int[]? CrossingRuns { get; init; }

    /// <summary>A level as the user knows it, where the analysis is of logarithms.</summary>
    internal Func<double, double> Shown { get; init; } = level => level;
}

/// <summary>A verdict, and whether it survives other reasonable views of the same data.</summary>
public sealed class Judgement
{
    internal Judgement()
    {
    }

    /// <summary>
    /// What the limits of the bias say, if all that they assume is true. Null without levels and an allowable bias.
    /// </summary>
    public Verdict? LineVerdict { get; internal init; }

    /// <summary>The same, but inconclusive at a level where a bend or tied results show the line to be wrong.</summary>
    public Verdict? Verdict { get; internal init; }

    /// <summary>
    /// Whether every check holds; null without a verdict. Rely only on a verdict that is acceptable and robust.
    /// </summary>
    public bool? IsRobust { get; internal init; }

    /// <summary>The checks that apply, the gravest first.</summary>
    public IReadOnlyList<VerdictCheck> Checks { get; internal init; } = [];

    /// <summary>What a reader of this verdict must know.</summary>
    public IReadOnlyList<FitWarning> Warnings { get; internal init; } = [];

    /// <summary>The verdict at each level.</summary>
    internal IReadOnlyList<Verdict?> LevelVerdicts { get; init; } = [];

    /// <summary>For an inconclusive verdict, what would settle it.</summary>
    internal Checks.Outlook? Outlook { get; init; }

    internal Checks.Straightness? Straightness { get; init; }
}

/// <summary>One other view of the data.</summary>
public sealed class VerdictCheck
{
    internal VerdictCheck(string name, bool? holds, string message, IReadOnlyList<Checks.LevelView>? levels = null) =>
        (Name, Holds, Message, Levels) = (name, holds, message, levels ?? []);

    /// <summary>A stable name for programs, such as <c>straightness</c> or <c>lambda</c>.</summary>
    public string Name { get; }

    /// <summary>Whether the verdict survives it; null without a verdict.</summary>
    public bool? Holds { get; }

    /// <summary>What it found and, where it does not hold, what to do. The wording may change between releases.</summary>
    public string Message { get; }

    /// <summary>The bias at each level in this view, where it has one.</summary>
    internal IReadOnlyList<Checks.LevelView> Levels { get; }
}
