using PrecisionDeming.Bends;
using PrecisionDeming.Checks.Kinds;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks;

/// <summary>One comparison of two methods, with its verdict on the bias, as the checks see it.</summary>
internal sealed class BiasCase
{
    /// <summary>A sample further than this many SDs from the curve is an outlier of the curve too.</summary>
    private const double OffCurve = 3.5;

    private readonly Dictionary<Check, (LevelView[] View, bool[] Differs)> _overruled = [];
    private readonly Lazy<BiasModel?> _clean;

    public BiasCase(BiasModel straight, JudgementOptions options, Work work)
    {
        (Straight, Options, Work) = (straight, options, work);
        int[]? flagged = options.Outliers?.Believed ?? options.Wild;
        Shape = straight.TestShape(options.Outliers is { IsCalibrated: false } ? null : flagged, work);
        BiasCurve? curve = Shape is { IsRejected: true, IsTrend: false } && straight.Line is { Slope: > 0 } line
            ? FitException.OrNull(() => line.Curve(straight.Confidence))
            : null;
        Model = curve is null ? straight : new CurveModel(curve, straight);
        Outliers = curve is null || flagged is not [_, ..] ? flagged : FitException.OrNull(() => Off(curve, flagged)) ?? flagged;
        _clean = new(() => Outliers is [_, ..]
            ? FitException.OrNull(() => Model.For(Variation.WithoutOutliers, Model.Samples.Without(Outliers), work))
            : Model);
        Line = View(straight.BiasAt);
        Levels = curve is null ? Line : View(Model.BiasAt);
        foreach (Check check in Check.All)
        {
            if (check.Overrule(this) is { } view)
            {
                _overruled[check] = (view, [.. Levels.Select((own, i) =>
                    own.Verdict is not (null or PrecisionDeming.Verdict.Inconclusive) && view[i].Verdict != own.Verdict)]);
            }
        }

        Levels = Withdrawn(Levels);
        Verdict = Overall(Levels);
        Words = new(Verdict, options.Shown);
    }

    /// <summary>The line or the mean difference.</summary>
    public BiasModel Straight { get; }

    /// <summary>What the verdict is given on: that, or the curve where the relation bends.</summary>
    public BiasModel Model { get; }

    /// <summary>The same without the outliers; null if that gives no fit.</summary>
    public BiasModel? Clean => _clean.Value;

    public JudgementOptions Options { get; }

    public Work Work { get; }

    public Straightness? Shape { get; }

    /// <summary>Null where none were sought. At a bend, those that only the line took for outliers are not among them.</summary>
    public int[]? Outliers { get; }

    /// <summary>By the straight model and its limits alone.</summary>
    public LevelView[] Line { get; }

    /// <summary>The bias that is judged, with the verdict that stands.</summary>
    public LevelView[] Levels { get; }

    public Verdict? Verdict { get; }

    public CheckWords Words { get; }

    /// <summary>What each column without a role shows, the clearest first.</summary>
    public IReadOnlyList<GroupEffect> GroupEffects => field ??= GroupEffect.Of(this);

    public static Verdict? Overall(LevelView[] views) => Worst(views.Select(view => view.Verdict));

    public static Verdict? Worst(IEnumerable<Verdict?> verdicts) =>
        verdicts.OfType<Verdict>().ToList() is [_, ..] all ? AllowableBias.Overall(all) : null;

    public LevelView[] View(Func<double, Estimate> biasAt)
    {
        var views = new LevelView[Options.Levels.Count];
        for (int i = 0; i < views.Length; i++)
        {
            double level = Options.Levels[i];
            Estimate bias = biasAt(level);
            views[i] = new(level, bias, Options.AllowableBias?.Judge(bias, level));
        }

        return views;
    }

    /// <summary>Null if the view gives no fit. Without levels there is nothing to view, and no refit is made.</summary>
    public LevelView[]? TryView(Func<Func<double, Estimate>?> biasAt) =>
        Options.Levels.Count == 0 ? [] : FitException.OrNull(() => biasAt() is { } at ? View(at) : null);

    public Verdict? VerdictIn(LevelView[] view) => Overall(Withdrawn(view));

    /// <summary>A check that holds when its view gives the same verdict. <paramref name="unmade"/> names the view.</summary>
    public CheckAnswer Compare(string unmade, Func<Func<double, Estimate>?> biasAt, Func<Verdict?, string> describe) =>
        TryView(biasAt) is { } view && VerdictIn(view) is var other
            ? new(other == Verdict, describe(other)) { Levels = view }
            : CheckAnswer.Fails($"{unmade} there is no fit, so the verdict cannot be checked: look for a typing error.");

    /// <summary>
    /// The indices of the levels in question, if the verdict rests on them. A method that fails for certain at one level fails,
    /// whatever is open at another.
    /// </summary>
    public int[] Bearing(Func<int, bool> isOpen)
    {
        int[] deciding = [.. Enumerable.Range(0, Levels.Length).Where(i => Levels[i].Verdict == Verdict)];
        int[] open = Array.FindAll(deciding, i => isOpen(i));
        return Verdict == PrecisionDeming.Verdict.Unacceptable && open.Length < deciding.Length ? [] : open;
    }

    /// <summary>The view by which a check overruled the model, and the levels at which the verdict rests on that.</summary>
    public (LevelView[] View, LevelView[] Withdrawn)? OverruledBy(Check check) =>
        _overruled.TryGetValue(check, out var by) ? (by.View, [.. Bearing(i => by.Differs[i]).Select(i => by.View[i])]) : null;

    /// <summary>Whether a sample that the line's search flagged is no outlier of the curve.</summary>
    public bool IsOnCurve(int sample) => Outliers?.Contains(sample) != true
        && Math.Abs(Model.Deviation(Model.Samples.XReadings.Values[sample], Model.Samples.YReadings.Values[sample])) <= OffCurve;

    public bool IsWithdrawn(int level) => _overruled.Values.Any(by => by.Differs[level]);

    private static int[] Off(BiasCurve curve, int[] flagged)
    {
        BiasCurve rest = curve.For(curve.Samples.Without(flagged));
        return Array.FindAll(flagged, i =>
        {
            var (x, y) = (curve.Samples.X[i], curve.Samples.Y[i]);
            var (bias, sd) = (rest.BiasAt(x), rest.SdAt(x));
            return Math.Abs(y - x - bias.Value) > OffCurve * double.Hypot(sd, Math.Min(bias.StandardError ?? 2 * sd, 2 * sd));
        });
    }

    private LevelView[] Withdrawn(LevelView[] views) =>
        [.. views.Select((view, i) => IsWithdrawn(i) ? view with { Verdict = PrecisionDeming.Verdict.Inconclusive } : view)];
}

/// <summary>A verdict on the share of single results that lie within the allowable total error, as the checks see it.</summary>
/// <param name="Verdict">The verdict.</param>
/// <param name="Limit">The allowable total error.</param>
/// <param name="RequiredPercent">The share that must be within.</param>
/// <param name="Pairs">The comparison that the results come from; of several instruments, one for each pair.</param>
/// <param name="WithExcluded">The verdict with the user's exclusions put back; null when there are none.</param>
internal sealed record ShareCase(
    Verdict Verdict, AllowableBias Limit, double RequiredPercent, IReadOnlyList<BiasCase> Pairs, Func<Verdict?>? WithExcluded)
{
    public CheckWords Words => new(Verdict, Pairs[0].Options.Shown);
}
