using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks;

/// <summary>methods.md#what-the-verdict-rests-on: puts a verdict through every check that applies to it.</summary>
internal sealed class LineJudge
{
    /// <summary>The P below which a difference between runs is believed.</summary>
    private const double RunEffect = 0.01;

    private readonly BiasModel _model;
    private readonly JudgementOptions _options;
    private readonly Work _work;
    private readonly LevelView[] _line;
    private readonly Verdict? _lineVerdict;
    private readonly CheckWords _words;
    private readonly List<FitWarning> _warnings = [];

    /// <summary>The levels at which the data show the model to be wrong.</summary>
    private readonly bool[] _withdrawn;

    private LineJudge(BiasModel model, JudgementOptions options, Work work)
    {
        (_model, _options, _work) = (model, options, work);
        _line = View(model.BiasAt);
        _lineVerdict = Overall(_line);
        _withdrawn = new bool[_line.Length];
        _words = new(_lineVerdict, options.Shown);
    }

    public static Judgement Run(BiasModel model, JudgementOptions options, Work work) => new LineJudge(model, options, work).Run();

    private Judgement Run()
    {
        int[]? outliers = _options.Outliers?.Believed;
        Straightness? straightness = _model.Straightness(_options.Outliers is { IsCalibrated: true } ? outliers : null, _work);
        VerdictCheck?[] all =
        [
            Straight(straightness), Ties(), Reading(), Runs(), Outliers(outliers), Exclusions(), Range(outliers ?? []),
            Lambda(outliers ?? []),
        ];
        List<VerdictCheck> checks = [.. all.OfType<VerdictCheck>()];
        var levels = new LevelView[_line.Length];
        var verdicts = new Verdict?[_line.Length];
        for (int i = 0; i < levels.Length; i++)
        {
            levels[i] = _withdrawn[i] ? _line[i] with { Verdict = Verdict.Inconclusive } : _line[i];
            verdicts[i] = levels[i].Verdict;
        }

        Verdict? verdict = Overall(levels);
        VerdictCheck? gravest = checks.Find(check => check.Holds == false);
        if (gravest is not null)
        {
            _warnings.Add(new("verdict-not-robust", $"The verdict is not robust. {gravest.Message}"));
        }

        return new()
        {
            LineVerdict = _lineVerdict,
            Verdict = verdict,
            IsRobust = verdict is null ? null : gravest is null,
            Checks = checks,
            Warnings = _warnings,
            LevelVerdicts = verdicts,
            Straightness = straightness,
            Outlook = verdict != Verdict.Inconclusive || _options.AllowableBias is not { } allowable ? null
                : Array.IndexOf(_withdrawn, true) >= 0 ? Outlook.NotByMore
                : Outlook.Of(
                    Array.FindAll(levels, view => view.Verdict == Verdict.Inconclusive), allowable, _model.Samples.Count,
                    _model.RunCount),
        };
    }

    private VerdictCheck? Straight(Straightness? test)
    {
        if (test is null)
        {
            return null;
        }

        // At a sharp bend the curve's own limits are too narrow, so it withdraws verdicts and never grants one.
        LevelView[] curve = View(test.BiasAt);
        LevelView[] withdrawn = test.IsRejected ? Withdraw(curve) : [];
        LevelView[] beyond = Where(curve, i =>
            _line[i].Verdict == Verdict.Acceptable && Math.Abs(curve[i].Bias.Value) > _options.AllowableBias?.At(curve[i].Level));
        return Check("straightness", withdrawn.Length + beyond.Length == 0, _words.Straightness(test, withdrawn, beyond), curve);
    }

    private VerdictCheck? Ties()
    {
        if (_line.Length == 0 || _model is not LineModel line || !line.Fit.Method.SticksAtTies(line.Fit))
        {
            return null;
        }

        LevelView[]? view = TryView(() => line.By(RegressionMethod.RockeLorenzato(), line.Samples, _work).BiasAt);
        LevelView[] withdrawn = Withdraw(view ?? View(level => new(0, null, null, null)));
        return Check("ties", withdrawn.Length == 0, _words.Ties(withdrawn), view);
    }

    private VerdictCheck? Reading() =>
        _options.ReadingDoubts is { } doubts ? Check("reading", doubts == 0, _words.Reading(doubts)) : null;

    private VerdictCheck? Runs()
    {
        if (_options.CrossingRuns is { } crossing && _model.ScaledResiduals is { } scaled
            && RunGroups.EffectP(scaled, crossing) < RunEffect)
        {
            return Check(
                "runs", false, _words.CrossingRuns(),
                TryView(() => _model.For(_model.Samples.WithRuns(crossing), _work).BiasAt));
        }

        if (_model.RunCount is { } count)
        {
            return Check("runs", true, CheckWords.NamedRuns(count));
        }

        if (_options.LikelyRuns is not var (column, runs) || _model.ScaledResiduals is not { } residuals
            || RunGroups.EffectP(residuals, runs) is not { } p)
        {
            return null;
        }

        if (p >= RunEffect)
        {
            return Check("runs", true, CheckWords.NoRunEffect(column, p));
        }

        _warnings.Add(new("run-effect", CheckWords.RunEffect(column, p)));
        return Check("runs", false, _words.Runs(column), TryView(() => _model.For(_model.Samples.WithRuns(runs), _work).BiasAt));
    }

    private VerdictCheck? Outliers(int[]? outliers) => outliers switch
    {
        _ when (_model as LineModel)?.Fit.Warnings.Any(warning => warning.Code == Warnings.NotUniqueCode) == true =>
            Check("outliers", false, "A gross error lets these samples fit more than one line: look for a typing error."),
        null => null,
        [] => Check("outliers", true, "No outlier is confirmed."),
        _ => Compare("outliers", () =>
            _model.For(_model.Samples.Without(outliers), _work).BiasAt, other => _words.Outliers(outliers.Length, other)),
    };

    private VerdictCheck? Exclusions() =>
        _options.WithExcluded is { } all ? Compare("exclusions", () => _model.For(all, _work).BiasAt, _words.Exclusions) : null;

    /// <summary>An outlier vouches for no level: a slipped decimal point in X would stretch the range tenfold.</summary>
    private VerdictCheck? Range(int[] outliers)
    {
        var all = Extent.Of(_model.Samples.XReadings.Values);
        Extent extent = outliers.Length == 0 ? all : Extent.Of(_model.Samples.Without(outliers).XReadings.Values);
        double slack = Extent.Resolution * extent.LargestMagnitude;
        LevelView[] outside = Array.FindAll(_line, view => view.Level < extent.Min - slack || view.Level > extent.Max + slack);
        return _line.Length == 0 ? null : Check("range", outside.Length == 0, _words.Range(outside, extent, all));
    }

    private VerdictCheck? Lambda(int[] outliers)
    {
        if (_model is not LineModel line || LambdaSpan.Of(line.Fit, _options) is not { } span)
        {
            return null;
        }

        if (span.ExcessScatter is { } excess)
        {
            _warnings.Add(new("residual-sd", CheckWords.ExcessScatter(excess)));
        }

        return Compare(
            "lambda", () => span.Widest(line, outliers, _work),
            other => _words.Lambda(span, _options.Replicates is not null, line.Fit.Method, other));
    }

    /// <summary>A check that holds when its view gives the same verdict. One whose view cannot be had does not hold.</summary>
    private VerdictCheck Compare(string name, Func<Func<double, Estimate>> biasAt, Func<Verdict?, string> describe)
    {
        LevelView[]? view = TryView(biasAt);
        Verdict? other = view is null && _lineVerdict is not null ? Verdict.Inconclusive : Overall(view ?? []);
        return Check(name, other == _lineVerdict, describe(other), view);
    }

    private VerdictCheck Check(string name, bool holds, string message, LevelView[]? view = null) =>
        new(name, _lineVerdict is null ? null : holds, message, view);

    private LevelView[] Withdraw(LevelView[] other) => Where(other, i =>
    {
        bool differs = _line[i].Verdict is not (null or Verdict.Inconclusive) && other[i].Verdict != _line[i].Verdict;
        _withdrawn[i] |= differs;
        return differs;
    });

    private static LevelView[] Where(LevelView[] views, Func<int, bool> wanted) => [.. views.Where((_, i) => wanted(i))];

    /// <summary>Without levels there is nothing to view, and no refit is made.</summary>
    private LevelView[]? TryView(Func<Func<double, Estimate>> biasAt) =>
        _line.Length == 0 ? [] : FitException.OrNull(() => View(biasAt()));

    private LevelView[] View(Func<double, Estimate> biasAt)
    {
        var views = new LevelView[_options.Levels.Count];
        for (int i = 0; i < views.Length; i++)
        {
            double level = _options.Levels[i];
            Estimate bias = biasAt(level);
            views[i] = new(level, bias, _options.AllowableBias?.Judge(bias, level));
        }

        return views;
    }

    private static Verdict? Overall(LevelView[] views) => views is [{ Verdict: not null }, ..]
        ? AllowableBias.Overall(Array.ConvertAll(views, view => view.Verdict.GetValueOrDefault()))
        : null;
}
