using PrecisionDeming.Bends;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>
/// methods.md#straightness: whether the model's shape can be trusted at the levels. The test of it is weak, so a verdict of
/// acceptable also needs the support of a more flexible shape.
/// </summary>
internal sealed class StraightnessCheck() : Check("straightness", "by a curve")
{
    /// <summary>
    /// The confidence of the limits that must lie within the allowable bias. At 90%, good assays lose too much.
    /// </summary>
    private const double Support = 0.8;

    private static readonly int[] FurtherSamples = [3, 5, 10, 15, 20, 30];

    /// <summary>A bend has a curve to be judged on. A mean difference that slopes, or a falling line, has none.</summary>
    public override LevelView[]? Overrule(BiasCase asked) =>
        asked.Shape is { IsRejected: true } test && asked.Model.Basis != Basis.Local ? Flexible(asked, test) : null;

    public override CheckAnswer Of(BiasCase asked)
    {
        if (asked.Shape is not { } test)
        {
            return CheckAnswer.NotApplicable("The samples are too few to show a bend, or lie exactly on the line.");
        }

        var (fault, model, other) = test.IsTrend
            ? ("The difference changes with concentration", "one mean difference", "a sloping line")
            : ("The relation bends", "the straight line", "a curve");
        string found = $"{fault} ({CheckWords.P(test.P)})";
        if (asked.Model.Basis == Basis.Local)
        {
            return new(true, $"{found}, so the bias at each level comes from the samples near it.{FarOff(asked)}")
            {
                P = test.P,
                Levels = asked.Levels,
            };
        }

        var answer = new CheckAnswer(false, "") { P = test.P, Levels = Flexible(asked, test) };
        if (asked.OverruledBy(this) is (_, [_, ..] withdrawn))
        {
            return answer with
            {
                Message = $"{found}, so {model} cannot be trusted at {asked.Words.Levels(withdrawn)}, where {other} "
                    + "puts the bias "
                    + $"at {CheckWords.Biases(withdrawn)}: fit a line, or judge only the samples near there.",
            };
        }

        return asked.Verdict == Verdict.Acceptable && Unsupported(asked, test) is [_, ..] lacking
            ? answer with
            {
                Message = $"Acceptable at {asked.Words.Levels(lacking.Select(each => each.Level))} only by {model}, as the "
                    + "samples near there leave room for more bias: measure "
                    + $"{CheckWords.List(lacking.Select(each => each.Step))}.",
            }
            : answer with
            {
                Holds = true,
                Message = test.IsRejected
                    ? $"{found}{(asked.Verdict is null ? "" : ", but not enough to change the verdict")}."
                    : $"There is no sign that {char.ToLowerInvariant(fault[0])}{fault[1..]} ({CheckWords.P(test.P)}).",
            };
    }

    public override CheckAnswer Of(ShareCase asked) => CheckAnswer.NotApplicable("A count of results assumes no line.");

    /// <summary>
    /// An assay can pass at its levels and be far off towards an end of its range, which a reader must be told.
    /// </summary>
    private static string FarOff(BiasCase asked)
    {
        if (asked is not { Verdict: Verdict.Acceptable, Options.AllowableBias: { } allowable })
        {
            return "";
        }

        double[] sorted = Statistics.Sorted(asked.Model.Positions);
        LevelView[] off =
        [
            .. from level in (double[])[Statistics.Quantile(sorted, 0.025), Statistics.Quantile(sorted, 0.975)]
               let bias = asked.Model.BiasAt(level)
               where allowable.Judge(bias, level) == Verdict.Unacceptable
               select new LevelView(level, bias, Verdict.Unacceptable),
        ];
        return off is [] ? "" : $" Near {CheckWords.List(off.Select(view => asked.Words.Level(view.Level, 2)))} it is about "
            + $"{CheckWords.Biases(off)}, which is beyond the allowable bias.";
    }

    private static LevelView[] Flexible(BiasCase asked, Straightness test) =>
        asked.View(level => test.BiasAt(asked.Model.OnX(level), asked.Model.Confidence));

    private static List<(LevelView Level, string Step)> Unsupported(BiasCase asked, Straightness test)
    {
        Func<double, Estimate> support = test.IsTrend ? SupportOfMean(asked, test) : x => test.BiasAt(x, Support);
        var lacking = new List<(LevelView, string)>();
        foreach (LevelView view in asked.Levels)
        {
            double x = asked.Model.OnX(view.Level);
            Estimate flexible = support(x);
            bool Suffices(Estimate bias) => asked.Options.AllowableBias?.Judge(bias, view.Level) == Verdict.Acceptable;
            if (!Suffices(flexible))
            {
                // New samples there are taken to lie on the model, and weigh against those that the flexible shape is worth.
                double worth = Math.Pow(asked.Model.ScatterAt(x) / flexible.StandardError ?? 0, 2);
                Estimate With(int more) => flexible.Shifted(-flexible.Value).Scaled(Math.Sqrt(worth / (worth + more)))
                    .Shifted(double.Lerp(view.Bias.Value, flexible.Value, worth / (worth + more)));
                int enough = Array.Find(FurtherSamples, more => Suffices(With(more)));
                string count = enough > 0 ? $"about {enough} more" : $"more than {FurtherSamples[^1]} further ones";
                lacking.Add((view, $"{count} {asked.Words.Near(view.Level, asked.Model.Positions)}"));
            }
        }

        return lacking;
    }

    /// <summary>The line, or its spline if it bends. Too narrow a range for a line asks only where the trend points.</summary>
    private static Func<double, Estimate> SupportOfMean(BiasCase asked, Straightness trend)
    {
        if ((asked.Clean ?? asked.Model).Line is not { } line)
        {
            return x => trend.BiasAt(x, Support) is var at ? at with { Lower = at.Value, Upper = at.Value } : at;
        }

        return Straightness.Of(line, [], asked.Work) is { IsRejected: true } bend
            ? x => bend.BiasAt(x, Support)
            : line.Jackknife(Support, null, asked.Work.Cancellation).BiasAt;
    }
}
