namespace PrecisionDeming.Studies.Results;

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

    OutlookResult? Outlook { get; }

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

        /// <summary>Whether something that was to be judged is not, for want of a level or a limit.</summary>
        public bool IsIncomplete => part.LacksLevels || part.LackOfLimit is not null;

        /// <summary>Whether every verdict is acceptable and robust: the only thing that is ever green.</summary>
        public bool Passes =>
            part.Overall == Verdict.Acceptable && !part.IsIncomplete && part.Robust != false && part.TotalError?.Robust != false;

        /// <summary>The checks that fail for either verdict, each once: those of the bias first, and the gravest first.</summary>
        public IEnumerable<CheckResult> FailedChecks => (part.Checks?.All ?? []).Concat(part.TotalError?.Checks?.All ?? [])
            .Where(check => check.Holds == false).DistinctBy(check => check.Kind);

        /// <summary>What the verdicts rest on, the gravest first.</summary>
        public IReadOnlyList<string> Reservations =>
        [
            .. part.FailedChecks.Select(check => check.Message),
            .. part.LackOfLimit is { } lack ? [lack] : Array.Empty<string>(),
        ];
    }
}
