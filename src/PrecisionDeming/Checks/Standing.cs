using PrecisionDeming.Checks;

namespace PrecisionDeming;

/// <summary>
/// How a study stands, or a part of it such as one analysis or one decision level. A whole is as bad as its worst part, and a
/// part that was asked for and could not be judged makes it inconclusive at best. Immutable.
/// </summary>
public sealed class Standing
{
    private Standing(string name, Verdict? verdict, IEnumerable<string> reservations, IReadOnlyList<Standing> parts)
    {
        (Name, Verdict, Reservations, Parts) = (name, verdict, [.. reservations.Distinct()], parts);
        HasFailed = parts.Any(part => part.HasFailed);
    }

    /// <summary>What was judged.</summary>
    public string Name { get; }

    /// <summary>Null where nothing was judged.</summary>
    public Verdict? Verdict { get; }

    /// <summary>Whether nothing in <see cref="Reservations"/> stands against the verdict; null without one.</summary>
    public bool? IsRobust => Verdict is null ? null : Reservations.Count == 0;

    /// <summary>Whether it passes. Release a method only on this: it is the one thing that a report shows in green.</summary>
    public bool IsAcceptableAndRobust => Verdict == PrecisionDeming.Verdict.Acceptable && IsRobust == true;

    /// <summary>What its verdict and those of its parts rest on, each a sentence that says what to do.</summary>
    public IReadOnlyList<string> Reservations { get; }

    /// <summary>What would settle a verdict that is inconclusive or missing, where that is known.</summary>
    public string? NextStep { get => field ?? Weakest?.NextStep; private init; }

    /// <summary>The analyses of a study; the levels, single results, drift or claims of an analysis.</summary>
    public IReadOnlyList<Standing> Parts { get; }

    /// <summary>Whether the data gave no answer, here or in a part.</summary>
    public bool HasFailed { get; private init; }

    /// <summary>The first of the parts that are furthest from passing; null where all pass.</summary>
    internal Standing? Weakest => Parts.Where(part => !part.IsAcceptableAndRobust).MinBy(part => part.Rank);

    /// <summary>The lower, the further from passing.</summary>
    internal int Rank => Verdict switch
    {
        PrecisionDeming.Verdict.Unacceptable => 0,
        PrecisionDeming.Verdict.Acceptable => IsAcceptableAndRobust ? 3 : 2,
        _ => 1,
    };

    /// <summary>The warning of a verdict that is not robust, with its gravest reservation.</summary>
    internal FitWarning? Warning =>
        Reservations is [var gravest, ..] ? new("verdict-not-robust", $"The verdict is not robust. {gravest}") : null;

    /// <summary>The verdict as reports give it, such as "acceptable, but not robust".</summary>
    public override string ToString() => Verdict switch
    {
        null => HasFailed ? "no answer" : "no verdict",
        PrecisionDeming.Verdict.Acceptable when !IsAcceptableAndRobust => "acceptable, but not robust",
        _ => CheckWords.Word(Verdict),
    };

    /// <summary>One question that was asked. Without a verdict, <paramref name="nextStep"/> says what it lacks.</summary>
    internal static Standing Judged(string name, Verdict? verdict, IEnumerable<string> reservations, string? nextStep = null) =>
        new(name, verdict, reservations, [])
        {
            NextStep = verdict is null or PrecisionDeming.Verdict.Inconclusive ? nextStep : null,
        };

    internal static Standing OfBias(double level, Verdict? verdict, IEnumerable<string> reservations, string? nextStep) =>
        Judged($"bias at {CheckWords.Number(level, 7)}", verdict, reservations, nextStep);

    internal static Standing Failed(string name, string reason) =>
        new(name, null, [], []) { HasFailed = true, NextStep = reason };

    /// <summary>A whole of these parts. <paramref name="reservation"/> is one that belongs to none of them.</summary>
    internal static Standing Of(string name, IReadOnlyList<Standing> parts, string? reservation = null)
    {
        Verdict? worst = parts.Any(part => part.Verdict is not null)
            ? AllowableBias.Overall(parts.Select(part => part.Verdict ?? PrecisionDeming.Verdict.Inconclusive))
            : null;
        string[] own = reservation is null ? [] : [reservation];
        return new(name, worst, own.Concat(parts.SelectMany(part => part.Reservations)), parts);
    }

    /// <summary>The same parts as rival answers to one question, which have no verdict together.</summary>
    internal Standing AsRivals() => new(Name, null, [], Parts);
}
