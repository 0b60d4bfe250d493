namespace PrecisionDeming.Studies.Results;

/// <summary>What an analysis of two methods and one of several instruments have in common.</summary>
internal interface IAnalysis
{
    string Name { get; }

    string? Unit { get; }

    bool Log => false;

    bool HasLevels { get; }

    Notice? Failure { get; }

    AllowableResult? AllowableBias { get; }

    LimitSources? LimitSources { get; }

    /// <summary>The verdict on the bias alone.</summary>
    Verdict? Verdict { get; }

    OutlookResult? Outlook { get; }

    ChecksResult? Checks { get; }

    TotalErrorResult? TotalError { get; }

    IReadOnlyList<Notice> Warnings { get; }

    Standing Standing { get; }
}
