namespace PrecisionDeming.Studies.Results;

/// <summary>A result with verdicts, which someone will sign.</summary>
internal abstract record ResultToSign : RunResult
{
    /// <summary>The worst verdict of the run, in which a part that lacks one is inconclusive; null when none has one.</summary>
    public Verdict? Verdict => Parts().Any(part => part.InRun is not null)
        ? AllowableBias.Overall(Parts().Select(part => part.InRun ?? PrecisionDeming.Verdict.Inconclusive))
        : null;

    /// <summary>Whether every check of every part holds; null without a verdict.</summary>
    public bool? Robust => Verdict is null ? null : Parts().All(part => part.ChecksHold);

    public abstract IReadOnlyList<IHasVerdict> Parts();
}

/// <summary>What has a verdict: one analysis of two methods, or one comparison of instruments.</summary>
internal interface IHasVerdict
{
    string Name { get; }

    string? Unit { get; }

    bool Log => false;

    Notice? Failure { get; }

    AllowableResult? AllowableBias { get; }

    LimitSources? LimitSources { get; }

    ChainResult? Chain => null;

    Verdict? Verdict { get; }

    Verdict? LineVerdict { get; }

    bool? Robust { get; }

    ChecksResult? Checks { get; }

    TotalErrorResult? TotalError { get; }

    IReadOnlyList<Notice> Warnings { get; }
}

internal static class Standing
{
    public const string NoPublishedLimit = "no-published-limit";

    extension(IHasVerdict part)
    {
        /// <summary>The verdicts on the bias and on single results together; null when there is neither.</summary>
        public Verdict? Overall => part.Verdict is { } bias && part.TotalError is { } total
            ? AllowableBias.Overall([bias, total.Verdict])
            : part.Verdict ?? part.TotalError?.Verdict;

        /// <summary>Whether a limit was given for the bias, but no level to judge it at.</summary>
        public bool LacksLevels => part.AllowableBias is not null && part.Verdict is null;

        /// <summary>Why the published limit that was asked for is not applied; otherwise null.</summary>
        public string? LackOfLimit => part.Warnings.FirstOrDefault(warning => warning.Code == NoPublishedLimit)?.Message;

        /// <summary>Its verdict in the run, where a drift over lots counts, and so does a limit that was not applied.</summary>
        public Verdict? InRun => part.Overall is not { } own ? null : AllowableBias.Overall(
            [own, part.Chain?.Verdict ?? own, part.LacksLevels || part.LackOfLimit is not null ? Verdict.Inconclusive : own]);

        public bool ChecksHold => part.Robust != false && part.TotalError?.Robust != false;

        /// <summary>Whether every verdict of its own is acceptable and robust: the only thing that is ever green.</summary>
        public bool Passes =>
            part.Overall == Verdict.Acceptable && !part.LacksLevels && part.LackOfLimit is null && part.ChecksHold;

        /// <summary>Whether it passes, and so does any chain of lots that leads to it.</summary>
        public bool PassesInRun => part.Passes && part.InRun == Verdict.Acceptable;

        /// <summary>What the verdicts rest on, the gravest first.</summary>
        public IReadOnlyList<string> Reservations =>
        [
            .. (part.Checks?.All ?? []).Where(check => check.Holds == false).Select(check => check.Message)
                .Union(part.TotalError?.Reservations ?? []),
            .. part.LackOfLimit is { } lack ? [lack] : Array.Empty<string>(),
        ];
    }
}
