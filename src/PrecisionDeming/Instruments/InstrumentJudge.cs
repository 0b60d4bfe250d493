using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;
using PrecisionDeming.Rounded;

namespace PrecisionDeming.Instruments;

/// <summary>
/// What is asked of several instruments. With a <c>Reference</c>, only its pairs are judged, at levels on its scale.
/// </summary>
internal sealed record InstrumentQuestion(
    IReadOnlyList<double> Levels, AllowableBias? Allowable, int? Reference, int ReadingDoubts)
{
    /// <summary>Gives the readings with those that the user excluded put back, or null if it cannot; null when none is.</summary>
    public Func<InstrumentReadings?>? WithExcluded { get; init; }
}

/// <summary>One pair's bias at each level, with the verdicts that are left of the lines' own.</summary>
internal sealed record PairJudgement(int X, int Y, LevelView[] Line, Verdict?[] Verdicts)
{
    public Verdict? Verdict => InstrumentJudge.Worst(Verdicts);
}

/// <summary>instruments.md#the-verdict: each pair's verdict, and the checks of the worst.</summary>
internal sealed class InstrumentJudge
{
    private readonly InstrumentLimits _limits;
    private readonly InstrumentQuestion _question;
    private readonly WildSearch? _wild;
    private readonly Work _work;
    private readonly CheckWords _words;

    public InstrumentJudge(InstrumentLimits limits, WildSearch? wild, InstrumentQuestion question, Work work)
    {
        (_limits, _wild, _question, _work) = (limits, wild, question, work);
        Pairs = PairsOf(limits);
        LineVerdict = Worst(Pairs.Select(pair => pair.Verdict));
        _words = new(LineVerdict, level => level);
        InstrumentFit? clean = wild is { Wild.Count: > 0 }
            ? FitException.OrNull(() => limits.Fit.Without(wild.Doubted, work))
            : limits.Fit;
        VerdictCheck?[] checks =
        [
            clean is null ? null : Straight(clean),
            Check("reading", question.ReadingDoubts == 0, _words.Reading(question.ReadingDoubts)),
            Outliers(clean), Exclusions(), Range(clean),
        ];
        Checks = [.. checks.OfType<VerdictCheck>()];
        Verdict = Worst(Pairs.Select(pair => pair.Verdict));
        Apart = Verdict is null || question.Reference is not null
            ? question.Reference is null ? OddInstrument.ByTest(limits, question.Levels) : null
            : OddInstrument.ByVerdicts(
                Readings.Instruments, (x, y) => Pairs.First(pair => (pair.X, pair.Y) == (x, y)).Verdict.GetValueOrDefault());
    }

    public IReadOnlyList<PairJudgement> Pairs { get; }

    public Verdict? LineVerdict { get; }

    public Verdict? Verdict { get; }

    /// <summary>The gravest first.</summary>
    public IReadOnlyList<VerdictCheck> Checks { get; }

    /// <summary>P of the most bent instrument, times the number of instruments; null when none could be tested.</summary>
    public double? StraightnessP { get; private set; }

    /// <summary>The instrument that stands apart, if one does.</summary>
    public int? Apart { get; }

    private InstrumentReadings Readings => _limits.Fit.Readings;

    public static Verdict? Worst(IEnumerable<Verdict?> verdicts) =>
        verdicts.OfType<Verdict>().ToList() is [_, ..] all ? AllowableBias.Overall(all) : null;

    private static double? BendP(InstrumentFit fit, int instrument) => fit.AgainstOthers(instrument) is var points
        && ResidualCurve.Bend(
            Array.ConvertAll(points, point => point.Position), Array.ConvertAll(points, point => point.Residual),
            Array.ConvertAll(
                points, point => 1 / Math.Max(point.Variance, Rounding.VarianceOf(fit.Readings.Step(point.Sample, instrument)))))
            is { P: >= 0 } curve
        ? curve.P
        : null;

    private List<PairJudgement> PairsOf(InstrumentLimits limits) =>
    [
        .. from x in Enumerable.Range(0, Readings.Instruments)
           from y in Enumerable.Range(0, Readings.Instruments)
           where _question.Reference is { } reference ? x == reference && y != x : x < y
           let line = View(level => _question.Reference is null ? limits.PairBias(x, y, level) : limits.BiasAgainst(x, y, level))
           select new PairJudgement(x, y, line, Array.ConvertAll(line, view => view.Verdict)),
    ];

    private LevelView[] View(Func<double, Estimate> biasAt) =>
    [
        .. from level in _question.Levels let bias = biasAt(level) select new LevelView(
            level, bias, _question.Allowable?.Judge(bias, level)),
    ];

    private VerdictCheck Check(string name, bool holds, string message) => new(name, LineVerdict is null ? null : holds, message);

    /// <summary>The test is of each instrument against the others; a pair's curve then comes from that pair alone.</summary>
    private VerdictCheck? Straight(InstrumentFit clean)
    {
        var (p, bent) = Enumerable.Range(0, Readings.Instruments).Select(i => (P: BendP(clean, i), Index: i))
            .MinBy(each => each.P ?? 2);
        if (p is null)
        {
            return null;
        }

        StraightnessP = Math.Min(1, Readings.Instruments * p.Value);
        bool bends = StraightnessP < Straightness.Significance;
        List<string> withdrawn = [], beyond = [];
        foreach (PairJudgement pair in Pairs.Where(pair => pair.Verdict is not null))
        {
            Straightness? test = CurveOf(clean, pair);
            LevelView[] curve = test is null ? pair.Line : View(level =>
                test.BiasAt(_question.Reference is null ? clean.LineOf(pair.X).At(level) : level));
            for (int i = 0; i < curve.Length; i++)
            {
                string place =
                    $"{Readings.Name(pair.Y)} against {Readings.Name(pair.X)} at {CheckWords.Number(curve[i].Level, 7)}";
                if (bends && test is { IsRejected: true } && pair.Verdicts[i] is not PrecisionDeming.Verdict.Inconclusive
                    && curve[i].Verdict != pair.Verdicts[i])
                {
                    pair.Verdicts[i] = PrecisionDeming.Verdict.Inconclusive;
                    withdrawn.Add(place);
                }
                else if (pair.Verdicts[i] == PrecisionDeming.Verdict.Acceptable
                    && Math.Abs(curve[i].Bias.Value) > _question.Allowable?.At(curve[i].Level))
                {
                    beyond.Add(place);
                }
            }
        }

        static string First(List<string> places) => places[0] + (places.Count > 1 ? $" and {places.Count - 1} more" : "");
        string found = $"The readings of {Readings.Name(bent)} bend against the others ({CheckWords.P(StraightnessP)})";
        return Check(
            "straightness",
            withdrawn.Count + beyond.Count == 0,
            withdrawn.Count > 0 ? $"{found}, so the straight lines cannot be trusted for {First(withdrawn)}: compare that pair "
                + "by itself, near that level."
            : beyond.Count > 0 ? $"Only the straight lines put the bias within its limit for {First(beyond)}, and a curve does "
                + "not: measure more samples near there."
            : bends ? $"{found}{(LineVerdict is null ? "" : ", but not enough to change a verdict")}."
            : $"There is no sign that an instrument bends against the others ({CheckWords.P(StraightnessP)}).");
    }

    private Straightness? CurveOf(InstrumentFit clean, PairJudgement pair) => FitException.OrNull(() =>
    {
        var (x, y) = InstrumentAdmission.Shared(clean.Readings, [pair.X], [pair.Y]);
        var lambda = VarianceRatio.FromVariances(clean.Model.Scale(pair.X), clean.Model.Scale(pair.Y));
        return Straightness.Of(
            Deming.Fit(new(x, y), RegressionMethod.RockeLorenzato(lambda), _work.Cancellation), [], _limits.Confidence, _work);
    });

    private VerdictCheck? Outliers(InstrumentFit? clean)
    {
        if (_wild is not { Wild.Count: > 0 })
        {
            return _wild is null ? null : Check("outliers", true, "No reading is wild.");
        }

        Verdict? other = VerdictOf(() => clean);
        return Check("outliers", other == LineVerdict, _words.Outliers(_wild.Wild.Count, other));
    }

    private VerdictCheck? Exclusions() => _question.WithExcluded is { } read
        && VerdictOf(() => read() is { } all ? InstrumentFit.Of(all, _work) : null) is var other
        ? Check("exclusions", other == LineVerdict, _words.Exclusions(other))
        : null;

    /// <summary>The lines' verdict for other readings; inconclusive where they give no fit.</summary>
    private Verdict? VerdictOf(Func<InstrumentFit?> fit) => LineVerdict is null ? null
        : FitException.OrNull(() => fit()?.Limits(_limits.Confidence, _work)) is { } limits
            ? Worst(PairsOf(limits).Select(pair => pair.Verdict))
            : PrecisionDeming.Verdict.Inconclusive;

    /// <summary>A level must lie among the samples of every instrument, each of which may lack some or have wild ones.</summary>
    private VerdictCheck? Range(InstrumentFit? clean)
    {
        Extent all = SharedExtent(_limits.Fit), shared = clean is null || clean == _limits.Fit ? all : SharedExtent(clean);
        LevelView[] outside = Array.FindAll(Pairs[0].Line, view => view.Level < shared.Min || view.Level > shared.Max);
        return _question.Levels.Count == 0 ? null : Check("range", outside.Length == 0, _words.Range(outside, shared, all));
    }

    private Extent SharedExtent(InstrumentFit fit)
    {
        double Scaled(int sample) =>
            (fit.Consensus(sample) ?? 0) is var mu && _question.Reference is { } own ? fit.LineOf(own).At(mu) : mu;
        Extent[] each =
        [
            .. Enumerable.Range(0, Readings.Instruments)
                .Select(i => Extent.Of(Array.ConvertAll(fit.Readings.SamplesOf(i), Scaled))),
        ];
        return each[0] with { Min = each.Max(extent => extent.Min), Max = each.Min(extent => extent.Max) };
    }
}
