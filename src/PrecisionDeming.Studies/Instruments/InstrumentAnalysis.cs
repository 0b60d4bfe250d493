using PrecisionDeming.Checks;
using PrecisionDeming.Instruments;
using PrecisionDeming.Numerics;
using PrecisionDeming.Rounded;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Instruments;

/// <summary>Compares the instruments of one study. A failure is a result too, so that the other comparisons go on.</summary>
internal sealed class InstrumentAnalysis(
    InstrumentData data, SettingsInForce settings, StudyDefinition definition, InferenceOptions options, RunContext context)
{
    private readonly int? _reference = definition.Reference is { } name ? data.Find(name) : null;
    private readonly string? _unit = Notices.UnitToShow(settings.Own.Unit, data.Unit);

    private Notice[] UnitWarnings => Notices.UnitMismatch("The settings are", settings.Own.Unit, _unit);

    public static string TooFew(InstrumentData data, Host host) =>
        $"This comparison needs three instruments or more, and the data give {data.Instruments.Count}"
        + (data.Instruments.Count == 0 ? "." : $": {Wording.List(data.Instruments)}.")
        + (data.Instruments.Count == 2 ? host.Say(Hint.TwoInstruments) : "");

    public InstrumentComparison Run(Work work)
    {
        InstrumentComparison described = Descriptions.Of(Describe(), data, settings, options);
        if (data.Instruments.Count < InstrumentReadings.MinInstruments)
        {
            return described with { Failure = new("too-few-instruments", TooFew(data, context.Host)) };
        }

        if (definition.Reference is { } wanted && _reference is null)
        {
            return described with
            {
                Failure = new("no-reference", $"The reference {Wording.Quote(wanted)} has no readings here."),
            };
        }

        // The search needs no fit, so it can name the reading that keeps a study from having one.
        InstrumentReadings readings = Readings(data);
        WildSearch? wild = FitException.OrNull(() => WildSearch.Of(readings, work: work.Part(0, 2)));
        described = described with { WildReadings = [.. (wild?.Wild ?? []).Select(Describe)] };
        try
        {
            InstrumentData? whole = data.Excluded.Any(row => row.ByUser) ? data.WithExcluded() : null;
            InstrumentLimits limits = InstrumentFit.Of(readings, work.Part(1, 2))
                .Limits(options.Confidence, work.Quiet, Runs(data));
            return Analyse(described, limits, wild, whole, work.Quiet);
        }
        catch (FitException exception)
        {
            string sample = exception.Failure.SampleIndex is { } index
                ? Notices.Sample(data.Rows[index], data.Ids[index])
                : "a sample";
            return described with { Failure = new(Notices.Code(exception.Failure.Reason), exception.Failure.Describe(sample)) };
        }
    }

    private static int[]? Runs(InstrumentData data) => data.Runs is { IsNamed: true } runs ? runs.Of : null;

    private static InstrumentReadings Readings(InstrumentData data)
    {
        var (count, instruments) = (data.Rows.Length, data.Instruments.Count);
        double[,] means = new double[count, instruments];
        int[,] replicates = new int[count, instruments];
        var steps = new Resolution?[instruments];
        for (int i = 0; i < instruments; i++)
        {
            for (int sample = 0; sample < count; sample++)
            {
                (replicates[sample, i], means[sample, i], _) = data.Methods[i].Moments(sample);
            }

            bool[] gaps = Array.ConvertAll(data.Means[i], mean => !double.IsFinite(mean));
            steps[i] = new Readings(
                PrecisionDeming.Readings.Keep(data.Means[i], gaps),
                PrecisionDeming.Readings.Keep(data.Methods[i].Each(data.Methods[i].Count), gaps)).Resolution;
        }

        return new(
            means, replicates, (i, value) => steps[i]?.At(value) ?? 0, [.. data.Instruments.Select(name => Wording.Cut(name))]);
    }

    private InstrumentComparison Describe() => new()
    {
        Name = data.Name,
        Unit = _unit,
        Reference = _reference is { } index ? data.Instruments[index] : null,
        AllowableBias = settings.Own.AllowableBias is { } allowable ? new(allowable.Absolute, allowable.Percent) : null,
        Warnings = [.. UnitWarnings, .. IgnoredSettings.OfInstruments(settings, definition)],
        Samples = context.WantsPlots || context.WantsSamples
            ? new(data.Instruments, data.Rows, data.Ids, [], data.Means, [], [])
            : null,
    };

    // The search judges the mean of an instrument's replicates. What the user has to look up is the one that lies farthest off.
    private WildResult Describe(WildReading wild)
    {
        MethodReadings method = data.Methods[wild.Instrument];
        Reading farthest = method[wild.Sample].Where(each => each.IsNumber).MaxBy(each => Math.Abs(each.Value - wild.Expected));
        return new(
            method.File == data.Methods[0].File ? method.Table.RowNumber(farthest.Row) : data.Rows[wild.Sample],
            data.Ids[wild.Sample], method.Name, farthest.Value,
            wild.Expected, wild.Z, wild.P, [.. wild.Rivals.Select(rival => data.Instruments[rival])]);
    }

    private InstrumentComparison Analyse(
        InstrumentComparison described, InstrumentLimits limits, WildSearch? wild, InstrumentData? whole, Work work)
    {
        InstrumentFit fit = limits.Fit;
        var copies = Notices.From(fit.Warnings.Where(warning => warning.Code is "identical-instruments" or "exact-line"));
        var evidence = new Evidence(data, [.. UnitWarnings, .. copies]);
        var question = new InstrumentQuestion(settings.Levels, settings.Own.AllowableBias, _reference)
        {
            WithExcluded = whole is null ? null : (Readings(whole), Runs(whole)),
            LikelyRuns = data.Runs?.Of,
            File = (x, y) => evidence.Of(data.Pair(x, y)),
        };
        var judge = new InstrumentJudge(limits, wild, question, work);
        double[] consensus = [.. Enumerable.Range(0, data.Rows.Length).Select(sample => fit.Consensus(sample) ?? double.NaN)];
        var range = new ValueRange(consensus.Where(double.IsFinite).Min(), consensus.Where(double.IsFinite).Max());
        double[][] Each(Func<double, double, double> value) =>
            Array.ConvertAll(data.Means, means => means.Zip(consensus, value).ToArray());
        InstrumentComparison result = described with
        {
            Range = range,
            LeastPearson = context.WantsPlots ? PlotData.LeastPearson(data.Means) : null,
            LineVerdict = judge.LineVerdict,
            Outlook = Verdicts.Describe(judge.Outlook),
            Checks = evidence.Describe(judge.Answers, judge.Verdict is not null, settings.Levels, wild?.Wild.Count ?? 0),
            StandsApart = judge.Apart is { } apart ? data.Instruments[apart] : null,
            TotalError = settings.Own.AllowableError is { } limit
                ? new InstrumentSingles(settings, limit, _reference, options.Confidence).Describe(data, whole, judge, evidence)
                : null,
            Instruments = [.. Enumerable.Range(0, data.Instruments.Count).Select(i => Describe(limits, i, range))],
            Pairs = [.. judge.Pairs.Select(Describe)],
            Samples = described.Samples is not { } samples ? null : samples with
            {
                Consensus = consensus,
                Differences = Each((reading, mu) => reading - mu),
                PercentDifferences = Each((reading, mu) => mu > 0 ? 100 * (reading - mu) / mu : double.NaN),
            },
        };
        Notice?[] warnings =
        [
            .. Notices.From(fit.Warnings), .. settings.Levels.Select(level => Notices.OutsideRange(level, range)),
            wild is null ? new("no-outlier-search", "Wild readings could not be looked for.")
            : wild is { IsComplete: false, Wild.Count: > 0 }
                ? new("all-flagged", "The search for wild readings reached its limit, so there may be more.")
            : null,
            .. evidence.Warnings(judge.Answers.Where(answer => answer.Remedy == Remedy.NameRuns), result),
        ];
        return result with { Warnings = [.. result.Warnings, .. warnings.OfType<Notice>()] };
    }

    private InstrumentResult Describe(InstrumentLimits limits, int instrument, ValueRange range)
    {
        InstrumentLevel At(double level)
        {
            Estimate bias = limits.Bias(instrument, level);
            return new(level, bias, bias.AsPercentOf(level));
        }

        var (sigma, kappa) = limits.Fit.ProfileOf(instrument);
        double[] grid = context.WantsPlots ? PlotData.Levels(range.Min, range.Max) : [];
        return new(
            data.Instruments[instrument], limits.Fit.CountOf(instrument), limits.Intercept(instrument), limits.Slope(instrument),
            new(sigma, kappa), [.. settings.Levels.Select(At)])
        {
            TopCvPercent = PlotData.CvPercent(double.Hypot(sigma, kappa * range.Max), range.Max),
            Line = Array.ConvertAll(grid, At),
            Precision = PlotData.Points(PrecisionProfile.RockeLorenzato(sigma, kappa), grid),
        };
    }

    private PairResult Describe(PairJudgement pair) => new(
        data.Instruments[pair.X], data.Instruments[pair.Y],
        pair.Judgement.Verdict,
        [
            .. pair.Judgement.Case.Line.Zip(pair.Judgement.Case.Levels, (line, judged) => new PairLevel(
                line.Level, line.Bias, line.Bias.AsPercentOf(line.Level), settings.Own.AllowableBias?.At(line.Level),
                judged.Verdict, line.Verdict)
            { Basis = Spelling.Of(pair.Judgement.Case.Model.Basis), JudgedBias = judged.Bias }),
        ]);
}
