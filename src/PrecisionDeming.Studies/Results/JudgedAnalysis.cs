using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies.Results;

/// <summary>
/// What every analysis with a verdict has, of whatever kind. After a failure only its description is filled in.
/// </summary>
internal abstract record JudgedAnalysis
{
    // Every row of a report asks for the standing. A field would be copied, stale, into a record that is made from this one.
    private static readonly ConditionalWeakTable<JudgedAnalysis, Standing> Wholes = [], Biases = [];

    /// <summary>Its group or sheet, or its methods. In <c>compare</c>, the rivals on one set of samples share it.</summary>
    [JsonPropertyOrder(-1)]
    public required string Name { get; init; }

    public string? Unit { get; init; }

    public int N { get; init; }

    /// <summary>In percent.</summary>
    public double Confidence { get; init; }

    [JsonPropertyName("reading")]
    public RowAccount Account { get; init; } = new(0, 0, []);

    public RunsResult? Runs { get; init; }

    /// <summary>On how many days the samples were measured, where the file shows it.</summary>
    public int? Days { get; init; }

    public AllowableResult? AllowableBias { get; init; }

    public LimitSources? LimitSources { get; init; }

    /// <summary>The verdict on the bias alone; null without levels or an allowable bias.</summary>
    public Verdict? Verdict => OnBias.Verdict;

    /// <summary>The same by the limits alone, before a bend or ties could withdraw it.</summary>
    public Verdict? LineVerdict { get; init; }

    /// <summary>Whether every check of that verdict holds; null without one.</summary>
    public bool? Robust => OnBias.IsRobust;

    public OutlookResult? Outlook { get; init; }

    public ChecksResult? Checks { get; init; }

    public OrderedDictionary<string, string>? ChecksNotApplicable => Checks?.Reasons;

    public TotalErrorResult? TotalError { get; init; }

    public Notice? Failure { get; init; }

    public IReadOnlyList<ExcludedRow> Excluded { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    internal Standing Standing => Wholes.GetValue(this, Standings.Of);

    /// <summary>The part of that which is about the bias.</summary>
    internal Standing OnBias => Biases.GetValue(this, analysis => analysis.StandingOfBias());

    internal abstract bool HasLevels { get; }

    /// <summary>The ids of the samples in use, where a report needs them.</summary>
    internal abstract IReadOnlyList<string?>? SampleIds { get; }

    /// <summary>Whether a limit was given for the bias, but no level to judge it at.</summary>
    internal bool LacksLevels => AllowableBias is not null && Verdict is null;

    /// <summary>Why the published limit that was asked for is not applied; otherwise null.</summary>
    internal string? LackOfLimit => Warnings.FirstOrDefault(warning => warning.Code == Standings.NoPublishedLimit)?.Message;

    /// <summary>The checks that fail for either verdict, each once: those of the bias first, and the gravest first.</summary>
    internal IEnumerable<CheckResult> FailedChecks =>
        (Checks?.All ?? []).Concat(TotalError?.Checks?.All ?? []).Where(check => check.Holds == false)
            .DistinctBy(check => check.Kind);

    protected abstract Standing StandingOfBias();
}

/// <summary>How the table became samples: rows read = rows used + rows excluded. Each note is a whole sentence.</summary>
internal sealed record RowAccount(int RowsRead, int RowsUsed, IReadOnlyList<string> Notes);
