using PrecisionDeming.Checks;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>What an analysis says about one patient's result: limits of agreement, total error and concordance.</summary>
internal sealed class SingleResults(PreparedData prepared, double confidence)
{
    private readonly (TotalError Error, CensoredSample[] Limits)? _total = Judge(prepared.Pairs, prepared.Settings, confidence);

    /// <summary>Each sample's Y − X over the allowable total error, if there is one.</summary>
    public IReadOnlyList<double>? ErrorIndices =>
        _total is var (total, _) ? [.. total.ErrorIndices.Take(prepared.Pairs.X.Length)] : null;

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

    /// <summary><paramref name="question"/> is put to every check.</summary>
    public static TotalErrorResult Describe(
        TotalError total, ShareCase question, Evidence evidence, Func<int, (int Row, string? Id)> sample) => new(
            new(question.Limit.Absolute, question.Limit.Percent), question.RequiredPercent, total.Count, total.Within,
            total.PercentWithin, total.Verdict, Outside(total, sample))
        { Checks = evidence.Describe(Check.AskAll(check => check.Of(question)), isJudged: true, []) };

    /// <summary>
    /// The nearest values of a pair with a limit, where even those are outside. Only readings of Y are counted.
    /// </summary>
    public static (double X, double Y)? CertainlyOutside(CensoredSample sample, AllowableBias limit) =>
        sample is { IsAside: true, X.IsExact: false }
            ? null
            : TotalError.CertainlyOutside(Evidence.Of(sample.X), Evidence.Of(sample.Y), limit);

    public static OutsideSample[] Outside(TotalError total, Func<int, (int Row, string? Id)> sample) =>
    [
        .. total.Outside.Select(i => new OutsideSample(sample(i).Row, sample(i).Id, total.ErrorIndices[i]))
            .DistinctBy(each => (each.Row, each.Id)),
    ];

    public AnalysisResult AddTo(AnalysisResult result, MethodAnswer finding, BiasCase asked, Evidence evidence)
    {
        var agreement = finding.Curve is { } curve ? curve.AgreementAbout : finding.Agreement;
        LevelResult WithSingles(LevelResult level) => level with
        {
            Agreement = AgreementResult.Of(agreement(level.Position, level.JudgedBias)),
            Concordance = ConcordanceAt(level.Level),
        };
        return result with
        {
            DecisionLevels = [.. result.DecisionLevels.Select(WithSingles)],
            TotalError = Describe(asked, evidence)
        };
    }

    /// <summary>A limit such as &lt;3 that is certainly outside counts, at its nearest value, after the samples.</summary>
    private static (TotalError Error, CensoredSample[] Limits)? Judge(
        PairedData pairs, SettingsInForce settings, double confidence)
    {
        if (settings.ErrorLimit is not { } limit)
        {
            return null;
        }

        (double X, double Y)? Nearest(CensoredSample sample) => CertainlyOutside(sample, limit);
        CensoredSample[] outside = [.. pairs.Censored.Where(sample => Nearest(sample) is not null)];
        double[] x = [.. pairs.X, .. outside.Select(sample => Nearest(sample).GetValueOrDefault().X)];
        double[] y = [.. pairs.Y, .. outside.Select(sample => Nearest(sample).GetValueOrDefault().Y)];
        Func<int, double[]>? readings = pairs.OfY.IsReplicated ? i => i < pairs.Y.Length ? pairs.OfY.Numbers(i) : [y[i]] : null;
        return (new(new(x, y), readings, limit, settings.RequiredPercent, confidence), outside);
    }

    private TotalErrorResult? Describe(BiasCase asked, Evidence evidence)
    {
        if (_total is not var (total, limits) || prepared.Settings is not { ErrorLimit: { } limit } settings)
        {
            return null;
        }

        Func<Verdict?>? withExcluded = prepared.WithExcluded is var (whole, _)
            ? () => FitException.OrNull(() => Judge(whole, settings, confidence)?.Error)?.Verdict
            : null;
        int[] rows = prepared.Pairs.Rows;
        return Describe(
            total, new(total.Verdict, limit, settings.RequiredPercent, [asked], withExcluded), evidence,
            i => i < rows.Length ? (rows[i], prepared.Pairs.Ids[i]) : (limits[i - rows.Length].Row, limits[i - rows.Length].Id));
    }

    private ConcordanceResult ConcordanceAt(double level)
    {
        PairedData measured = prepared.Measured;
        var counts = new Concordance(
            measured.ToSamples(),
            measured.Censored.Count == 0 ? null : measured.Censored.Where(sample => !sample.IsAside)
                .Select(sample => (Evidence.Of(sample.X), Evidence.Of(sample.Y))),
            level, confidence);
        return new(
            counts.Both, counts.OnlyX, counts.OnlyY, counts.Neither, counts.Censored, counts.PositiveAgreement,
            counts.NegativeAgreement);
    }
}
