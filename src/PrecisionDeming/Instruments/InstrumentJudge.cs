using PrecisionDeming.Bends;
using PrecisionDeming.Checks;
using PrecisionDeming.Checks.Kinds;
using PrecisionDeming.Numerics;
using PrecisionDeming.Rounded;

namespace PrecisionDeming.Instruments;

/// <summary>
/// What is asked of several instruments. With a <c>Reference</c>, only its pairs are judged, at levels on its scale.
/// </summary>
internal sealed record InstrumentQuestion(IReadOnlyList<double> Levels, AllowableBias? Allowable, int? Reference)
{
    /// <summary>The readings and their runs with the user's exclusions put back; null without any.</summary>
    public (InstrumentReadings Readings, int[]? Runs)? WithExcluded { get; init; }

    /// <summary>Each sample's run, by a column that looks like one.</summary>
    public int[]? LikelyRuns { get; init; }

    /// <summary>What the file holds about two of the instruments, and the samples that they share.</summary>
    public Func<int, int, FileEvidence>? File { get; init; }
}

internal sealed record PairJudgement(int X, int Y, Judgement Judgement);

/// <summary>instruments.md#the-verdict: each pair is judged as two methods are, and the worst decide.</summary>
internal sealed class InstrumentJudge
{
    private readonly InstrumentLimits _limits;
    private readonly Lazy<InstrumentFit> _clean;
    private readonly Dictionary<Variation, Lazy<InstrumentLimits>> _views;

    public InstrumentJudge(InstrumentLimits limits, WildSearch? wild, InstrumentQuestion question, Work work)
    {
        (_limits, Question, Work) = (limits, question, work);
        _clean = new(() => wild is { Wild.Count: > 0 } ? limits.Fit.Without(wild.Suspects, work) : limits.Fit);
        _views = new()
        {
            [Variation.WithoutOutliers] = new(() => _clean.Value.Limits(limits.Confidence, work, limits.Runs)),
            [Variation.WithExcluded] = new(() => question.WithExcluded is var (readings, runs)
                ? InstrumentFit.Of(readings, work).Limits(limits.Confidence, work, runs)
                : limits),
            [Variation.ByRuns] = new(() => limits.Fit.Limits(limits.Confidence, work, question.LikelyRuns)),
        };
        InstrumentFit clean = FitException.OrNull(() => _clean.Value) ?? limits.Fit;
        IEnumerable<int> all = Enumerable.Range(0, Readings.Instruments);
        StraightnessP = all.Min(i => BendP(clean, i)) is { } least ? Math.Min(1, Readings.Instruments * least) : null;
        (int X, int Y)[] pairs =
            [.. from x in all from y in all where question.Reference is { } own ? x == own && y != x : x < y select (x, y)];
        Pairs = Array.ConvertAll(pairs, pair => Judge(pair.X, pair.Y, wild, pairs.Length));
        LineVerdict = BiasCase.Worst(Pairs.Select(pair => pair.Judgement.LineVerdict));
        Verdict = BiasCase.Worst(Pairs.Select(pair => pair.Judgement.Verdict));
        Answers = [.. Check.All.Select((_, index) => Merged(index))];
        Apart = question.Reference is not null ? null
            : Verdict is null ? OddInstrument.ByTest(limits, question.Levels)
            : OddInstrument.ByVerdicts(
                Readings.Instruments,
                (x, y) => Pairs.First(pair => (pair.X, pair.Y) == (x, y)).Judgement.Verdict.GetValueOrDefault());
    }

    public InstrumentQuestion Question { get; }

    public Work Work { get; }

    public IReadOnlyList<PairJudgement> Pairs { get; }

    public Verdict? LineVerdict { get; }

    public Verdict? Verdict { get; }

    /// <summary>Every check's answer, from the pairs that decide the verdict.</summary>
    public IReadOnlyList<CheckAnswer> Answers { get; }

    /// <summary>That of the inconclusive pair which is furthest from passing.</summary>
    public Outlook? Outlook => (
        from pair in Deciding
        let own = pair.Judgement.Outlook
        where own is not null
        orderby own.Leans == PrecisionDeming.Verdict.Acceptable, own.MoreSamples ?? own.MoreRuns ?? int.MaxValue descending
        select own with { Message = $"{Name(pair)}: {own.Message}" }).FirstOrDefault();

    /// <summary>P of the most bent instrument, times the number of instruments; null when none could be tested.</summary>
    public double? StraightnessP { get; }

    /// <summary>The instrument that stands apart, if one does.</summary>
    public int? Apart { get; }

    private InstrumentReadings Readings => _limits.Fit.Readings;

    private PairJudgement[] Deciding => [.. Pairs.Where(pair => pair.Judgement.Verdict == Verdict)];

    /// <summary>One refit of all the instruments serves every pair.</summary>
    /// <exception cref="FitException">There is none.</exception>
    public InstrumentLimits LimitsFor(Variation variation) => _views[variation].Value;

    private static double? BendP(InstrumentFit fit, int instrument) => fit.AgainstOthers(instrument) is var points
        && ResidualCurve.Bend(
            Array.ConvertAll(points, point => point.Position),
            Array.ConvertAll(points, point => point.Residual),
            Array.ConvertAll(
                points, point => 1 / Math.Max(point.Variance, Rounding.VarianceOf(fit.Readings.Step(point.Sample, instrument)))))
        is { P: >= 0 } curve ? curve.P : null;

    private PairJudgement Judge(int x, int y, WildSearch? wild, int comparisons)
    {
        var pair = new InstrumentPair(this, _limits, x, y);
        HashSet<int>? suspects = wild?.Suspects.Where(each => each.Instrument == x || each.Instrument == y)
            .Select(each => each.Sample).ToHashSet();
        var options = new JudgementOptions
        {
            Levels = Question.Levels,
            AllowableBias = Question.Allowable,
            Comparisons = comparisons,
            Wild = suspects is null
                ? null
                : [.. Enumerable.Range(0, pair.Shared.Length).Where(i => suspects.Contains(pair.Shared[i]))],
            WithExcluded = Question.WithExcluded is var (readings, runs)
                ? () => InstrumentPair.SamplesIn(readings, x, y, runs)
                : null,
            File = Question.File?.Invoke(x, y),
        };
        return new(x, y, new(pair, options, Work));
    }

    /// <summary>
    /// One pair that fails beyond doubt is enough to fail. Any other verdict needs the check to hold for all its pairs.
    /// </summary>
    private CheckAnswer Merged(int index)
    {
        var answers = Array.ConvertAll(Deciding, pair => (Pair: pair, Answer: pair.Judgement.Answers[index]));
        var failed = Array.FindAll(answers, each => each.Answer.Holds == false);
        bool fails = failed.Length > (Verdict == PrecisionDeming.Verdict.Unacceptable ? answers.Length - 1 : 0);
        var (pair, answer) = (fails ? failed : answers.Where(each => each.Answer.Holds != false))
            .MinBy(each => (each.Answer.Holds is null, each.Answer.P ?? 1, each.Answer.Levels.Count == 0));
        bool isOfAll = answer.Check is DoubtsCheck || answer.Holds is null
            || (!fails && (answer.Levels.Count == 0 || answers.All(each => each.Answer.Message == answer.Message)));
        return answer with { Message = isOfAll ? answer.Message : $"{Name(pair)}: {answer.Message}", Levels = [] };
    }

    private string Name(PairJudgement pair) => $"{Readings.Name(pair.Y)} against {Readings.Name(pair.X)}";
}
