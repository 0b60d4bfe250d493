using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>What an analysis says about one patient's result: limits of agreement, total error and concordance.</summary>
internal sealed class SingleResults(PreparedData prepared, double confidence, int doubts)
{
    public TotalError? TotalError { get; } = Judge(prepared.Study, prepared.Samples, prepared.Settings, confidence);

    /// <summary><paramref name="even"/> says on which scales the scatter is even enough for flat limits.</summary>
    public static DifferencesResult Describe(Differences absolute, Differences? percent, (bool Absolute, bool Percent) even)
    {
        static DifferenceResult Summary(Differences of) => new(of.Mean, of.LowerLimit, of.UpperLimit, of.Median, of.Sd);
        static SingleAgreement? Single(Differences? of) =>
            of is { SingleLowerLimit: { } lower, SingleUpperLimit: { } upper } ? new(lower, upper) : null;
        return new(Summary(absolute), percent is null ? null : Summary(percent))
        {
            Single = Single(absolute) is { } limits ? new(limits, Single(percent)) : null,
            Even = even.Absolute ? "absolute" : even.Percent && percent is not null ? "percent" : null,
        };
    }

    /// <summary>
    /// <paramref name="withExcluded"/> judges again with the user's exclusions put back, if there are any.
    /// <paramref name="withLimits"/> is the verdict with the results such as &lt;3 that are certainly outside.
    /// </summary>
    public static TotalErrorResult Describe(
        TotalError total, AllowableBias limit, SettingsInForce settings, int doubts, Func<int, (int Row, string? Id)> sample,
        Func<TotalError?>? withExcluded, Verdict withLimits)
    {
        var words = new CheckWords(total.Verdict, settings.Level);
        Verdict other = withExcluded is null ? total.Verdict : FitException.OrNull(withExcluded)?.Verdict ?? Verdict.Inconclusive;
        string?[] reservations =
        [
            total.Verdict == Verdict.Acceptable && withLimits != total.Verdict ? CheckWords.Censored : null,
            doubts > 0 ? words.Reading(doubts) : null, other != total.Verdict ? words.Exclusions(other) : null,
        ];
        return new(
            new(limit.Absolute, limit.Percent), settings.RequiredPercent, total.Count, total.Within, total.PercentWithin,
            total.Verdict, Outside(total, sample))
        { Reservations = [.. reservations.OfType<string>()] };
    }

    public static OutsideSample[] Outside(TotalError total, Func<int, (int Row, string? Id)> sample) =>
        [.. total.Outside.Select(i => new OutsideSample(sample(i).Row, sample(i).Id, total.ErrorIndices[i]))];

    public AnalysisResult AddTo(AnalysisResult result, MethodAnswer finding)
    {
        LevelResult WithSingles(LevelResult level) => level with
        {
            Agreement = finding.Agreement(level.Position, level.Bias) is var (lower, upper) ? new(lower, upper) : null,
            Concordance = ConcordanceAt(level.Level),
        };
        TotalErrorResult? total = Describe();
        return result with
        {
            DecisionLevels = [.. result.DecisionLevels.Select(WithSingles)],
            TotalError = total,
            Warnings = total is { Reservations: [var first, ..] } && result.Robust != false
                ? [.. result.Warnings, new("verdict-not-robust", $"The verdict on single results is not robust. {first}")]
                : result.Warnings,
        };
    }

    private static TotalError? Judge(PairedData study, PairedSamples samples, SettingsInForce settings, double confidence) =>
        settings.ErrorLimit is { } limit
            ? new(samples, study.YReadings is { } readings ? i => readings[i] : null, limit, settings.RequiredPercent, confidence)
            : null;

    private TotalErrorResult? Describe() => TotalError is { } total && prepared.Settings is { ErrorLimit: { } limit } settings
        ? Describe(
            total, limit, settings, doubts, i => (prepared.Study.Rows[i], prepared.Study.Ids[i]),
            prepared.WithExcluded is var (whole, samples) ? () => Judge(whole, samples, settings, confidence) : null,
            total.VerdictWith(prepared.Measured.Censored.Count(sample => IsCertainlyOutside(sample, limit))))
        : null;

    /// <summary>Whether even the nearest values that the limits allow are too far apart.</summary>
    private bool IsCertainlyOutside(CensoredSample sample, AllowableBias limit)
    {
        double x = sample.X.Nearest(sample.Y.Nearest(sample.X.Nearest(0))), y = sample.Y.Nearest(x);
        return prepared.Settings.Log
            ? x > 0 && y > 0 && !TotalError.IsWithin(Math.Log10(x), Math.Log10(y), limit)
            : !TotalError.IsWithin(x, y, limit);
    }

    private ConcordanceResult ConcordanceAt(double level)
    {
        static Concordance.Bounds Of(Bounds bounds) => new(bounds.Low, bounds.High, bounds.IncludesHigh);
        PairedData measured = prepared.Measured;
        var counts = new Concordance(
            measured.ToSamples(),
            measured.Censored.Where(sample => !sample.IsAside).Select(sample => (Of(sample.X), Of(sample.Y))),
            level, confidence);
        return new(
            counts.Both, counts.OnlyX, counts.OnlyY, counts.Neither, counts.Censored, counts.PositiveAgreement,
            counts.NegativeAgreement);
    }
}
