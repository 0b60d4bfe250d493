namespace PrecisionDeming.Studies.Results;

/// <summary>The 95% limits of agreement of single readings at one level.</summary>
internal sealed record AgreementResult(double Lower, double Upper)
{
    /// <summary>Null where the scatter is so wide that a limit does not exist.</summary>
    public static AgreementResult? Of((double Lower, double Upper)? limits) =>
        limits is var (lower, upper) && double.IsFinite(upper - lower) ? new(lower, upper) : null;
}

/// <summary>
/// Samples at or above a level, by both methods, one or neither. <c>Censored</c> of them have a result such as &lt;3.
/// </summary>
internal sealed record ConcordanceResult(
    int Both, int OnlyX, int OnlyY, int Neither, int Censored, Estimate? PositiveAgreement, Estimate? NegativeAgreement);

/// <summary>The flat limits for single readings, where the samples are means of replicates.</summary>
internal sealed record SingleResult(SingleAgreement Absolute, SingleAgreement? Percent);

internal sealed record SingleAgreement(Estimate LowerLimit, Estimate UpperLimit);

/// <summary>Single results against the allowable total error. <c>N</c> counts readings of Y.</summary>
internal sealed record TotalErrorResult(
    AllowableResult Allowable, double RequiredPercent, int N, int Within, Estimate PercentWithin, Verdict Verdict,
    IReadOnlyList<OutsideSample> Outside)
{
    /// <summary>Against a reference instrument, the other one with the least share within, whose figures these are.</summary>
    public string? Instrument { get; init; }

    /// <summary>Against a reference instrument, the figures of each of the others, the worst first.</summary>
    public IReadOnlyList<InstrumentShare>? Instruments { get; init; }

    /// <summary>Whether nothing in <see cref="Reservations"/> stands against the verdict.</summary>
    public bool Robust => Reservations.Count == 0;

    /// <summary>What the verdict rests on, each a whole sentence.</summary>
    public IReadOnlyList<string> Reservations => [.. Checks?.Failures ?? []];

    public ChecksResult? Checks { get; init; }

    public OrderedDictionary<string, string>? ChecksNotApplicable => Checks?.Reasons;

    /// <summary>Every sample that is outside; against a reference, once for each instrument that puts it there.</summary>
    public IEnumerable<(OutsideSample Sample, string? Instrument)> AllOutside() => Instruments is null
        ? Outside.Select(sample => (sample, (string?)null))
        : Instruments.SelectMany(one => one.Outside.Select(sample => (sample, (string?)one.Name)));
}

internal sealed record InstrumentShare(
    string Name, int N, int Within, Estimate PercentWithin, Verdict Verdict, IReadOnlyList<OutsideSample> Outside);

/// <summary>The error index is Y − X over its limit, for the sample's worst reading.</summary>
internal sealed record OutsideSample(int Row, string? Id, double ErrorIndex);
