using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>Hands the checks what a file holds besides its samples, and puts their answers in the user's terms.</summary>
/// <param name="view">The samples of the analysis.</param>
/// <param name="doubts">The doubts that the reader of the file could not have.</param>
internal sealed class Evidence(SampleView view, IEnumerable<Notice> doubts)
{
    private readonly Dictionary<UnusedPair, CensoredSample> _unused = [];
    private readonly List<SampleGroups> _groups = [];

    /// <summary>The column whose values each have an analysis already, where these samples are all of them together.</summary>
    private string? PooledBy => view.Source.Pool?.Column;

    /// <summary>Analytes in one analysis are a doubt even where they agree. Their names show them, whatever the header.</summary>
    private IEnumerable<Notice> PooledAnalytes => Notices.From(_groups
        .Where(groups => groups.Column != PooledBy && CliaNames.AreAnalytes(groups.Names)).Select(groups => groups.Column)
        .Except(view.Warnings.Select(warning => warning.Column).OfType<string>()).Select(RowNotes.Pooled));

    public static Interval Of(Bounds bounds) => new(bounds.Low, bounds.High, bounds.IncludesHigh);

    /// <summary>Of the two methods, or of any two of the instruments.</summary>
    public FileEvidence Of(PairedData pairs)
    {
        _groups.AddRange(pairs.Groups);
        return new()
        {
            Doubts =
            [
                .. view.Warnings.Where(warning => warning.IsDoubt).Select(warning => warning.Message),
                .. doubts.Concat(PooledAnalytes).Select(doubt => doubt.Message),
            ],
            LikelyRuns = pairs.Runs is { IsNamed: false } runs ? (Wording.Cut(runs.Column), runs.Of) : null,
            CrossingRuns = pairs.Runs?.Crossing ?? [],
            Groupings = [.. pairs.Groups.Where(each => each.Names.Count > 1).Select(each => Grouping(each, pairs.Runs))],
            Unused = [.. pairs.Censored.Select(Unused)],
        };
    }

    /// <summary>Without a verdict, a check gives its figures, and neither holds nor fails.</summary>
    public ChecksResult Describe(IEnumerable<CheckAnswer> answers, bool isJudged, IReadOnlyList<double> levels, int leftOut = 0)
    {
        var checks = new ChecksResult();
        foreach (CheckAnswer answer in answers)
        {
            checks[answer.Check.Name] = answer.Holds is null ? null : new(
                answer.Check.View,
                isJudged ? answer.Holds : null,
                Advised(answer.Message, answer),
                [.. answer.Levels.Select((view, i) => new LevelBias(levels[i], view.Bias, view.Verdict))])
            {
                Kind = answer.Check,
                Steps = [.. new[] { RoleOf(answer), MayIgnore(answer) ? Catalogue.Ignore : null }.OfType<Setting>()],
                Fails = answer.Holds == false,
                P = answer.P,
                OutliersLeftOut = answer.Check is Checks.Kinds.StraightnessCheck ? leftOut : null,
                Column = answer.Column,
                Group = answer.Group,
                Samples = answer.Pairs.Count == 0 ? null : [.. answer.Pairs.Select(pair => Faulty(_unused[pair]))],
            };
            if (answer.Holds is null)
            {
                checks.Reasons[answer.Check.Name] = answer.Message;
            }
        }

        return checks;
    }

    /// <summary>The checks' own warnings, and that the verdict is not robust if <paramref name="part"/> says so.</summary>
    public IEnumerable<Notice> Warnings(IEnumerable<CheckAnswer> answers, JudgedAnalysis part) =>
    [
        .. PooledAnalytes,
        .. from answer in answers
           where answer.Warning is not null
           select new Notice(answer.Warning!.Code, Advised(answer.Warning.Message, answer)),
        .. Notices.From(part.Standing.Warning is { } warning ? [warning] : Array.Empty<FitWarning>()),
    ];

    /// <summary>The discordant samples, each at the nearest point that its limits allow.</summary>
    public IEnumerable<PlottedPoint> Discordant(IEnumerable<CheckAnswer> answers) =>
        from pair in answers.SelectMany(answer => answer.Pairs)
        where !pair.IsUnreadable
        let sample = _unused[pair]
        select new PlottedPoint(pair.Row, sample.Id, End(pair.X), End(pair.Y)) { Typed = ($"{sample.X}", $"{sample.Y}") };

    private static double End(Interval result) => double.IsFinite(result.Low) ? result.Low : result.High;

    private static FaultySample Faulty(CensoredSample sample) => new(
        sample.Row, sample.Id, $"{sample.X}", $"{sample.Y}",
        sample.X.IsUnknown ? sample.X.Text : sample.Y.IsUnknown ? sample.Y.Text : null);

    private UnusedPair Unused(CensoredSample sample)
    {
        string name = sample.Id is null ? $"row {sample.Row}" : Wording.Cut(sample.Id);
        var pair = new UnusedPair(sample.Row, $"{name} ({sample.X} against {sample.Y})", Of(sample.X), Of(sample.Y));
        _unused[pair] = sample;
        return pair;
    }

    private static Grouping Grouping(SampleGroups groups, RunLabels? runs) =>
        new(groups.Column, [.. groups.Names.Select(name => Wording.Cut(name))],
            Array.ConvertAll(groups.Pairs, p => (p.Group, p.X, p.Y)))
        {
            Runs = runs is { IsNamed: true } ? Array.ConvertAll(groups.Pairs, pair => runs.Of[pair.Sample]) : null,
        };

    /// <summary>The library says what is wrong; this adds the setting that settles it.</summary>
    private string Advised(string message, CheckAnswer answer) => answer.Remedy switch
    {
        Remedy.None => message,
        Remedy.GiveLambda => $"{message.TrimEnd('.')} with {Catalogue.Lambda}.",
        Remedy.ExplainText => $"{message.TrimEnd('.')} with {Catalogue.Missing} or {Catalogue.Below}.",
        _ when answer.Column == PooledBy => $"{message} Go by the verdict of each.",
        _ when MayIgnore(answer) =>
            $"{message} {Step(answer)}, or {Catalogue.Ignore} if that column is worked out from the results.",
        _ => $"{message} {Step(answer)}.",
    };

    private string Step(CheckAnswer answer) => RoleOf(answer) is { } role
        ? $"Give {role.Set(Wording.Quote(answer.Column))} to {(role == Catalogue.By ? "judge each by itself" : "allow for it")}"
        : $"Judge each by itself, leaving out the others with {Catalogue.Where}";

    private bool MayIgnore(CheckAnswer answer) =>
        answer is { Check: Checks.Kinds.GroupsCheck, Holds: false } && answer.Column != PooledBy;

    /// <summary>Runs can be named once, and need a value on every row. Groups need each value on both methods' rows.</summary>
    private Setting? RoleOf(CheckAnswer answer)
    {
        SampleGroups? groups = _groups.Find(each => each.Column == answer.Column);
        return answer.Remedy is not (Remedy.NameRuns or Remedy.SplitByColumn) || answer.Column == PooledBy ? null
            : answer.Remedy == Remedy.NameRuns && view.Runs?.IsNamed != true
                && groups?.Names.Contains(SampleGroups.Blank) != true
                ? Catalogue.RunColumn
            : groups?.CanSplit == true ? Catalogue.By
            : null;
    }
}
