using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#groups: how far the groups of one column lie from the common line or curve.</summary>
internal sealed class GroupEffect
{
    /// <summary>The chance of finding groups that are not there, shared among all the columns tried.</summary>
    private const double FalseAlarmRate = 0.01;

    /// <summary>A residual counts for so many SDs at most, so that one gross error neither makes a group nor hides one.</summary>
    private const double Clip = 4;

    private readonly BiasModel _model;
    private readonly double[] _deviations;

    private GroupEffect(Grouping grouping, BiasModel model, int tests)
    {
        (Grouping, _model) = (grouping, model);
        _deviations = [.. grouping.Pairs.Select(pair => model.Deviation(pair.X, pair.Y))];
        double[] clipped = Array.ConvertAll(_deviations, z => Math.Clamp(z, -Clip, Clip));
        int[] groups = [.. grouping.Pairs.Select(pair => pair.Group)];
        if (grouping.Runs is { } runs && Enumerable.Range(0, runs.Length).GroupBy(i => runs[i]).ToList() is var members
            && members.TrueForAll(run => run.All(i => groups[i] == groups[run.First()])))
        {
            // Where a group is made of whole runs, as one sex is of patients, each run is one observation.
            (clipped, groups) = (
                [.. members.Select(run => run.Average(i => clipped[i]))], [.. members.Select(run => groups[run.First()])]);
        }

        P = RunGroups.EffectP(clipped, groups) is { } p and >= 0 ? p : 1;
        Restates = P < FalseAlarmRate / tests && OwnMarks.Are(grouping, model, _deviations);
        Differ = P < FalseAlarmRate / tests && !Restates;
    }

    public Grouping Grouping { get; }

    public double P { get; }

    public bool Differ { get; }

    /// <summary>Whether the column is one of <see cref="OwnMarks"/>, and so no group.</summary>
    public bool Restates { get; }

    /// <summary>Groups that are many and small, as patients are, cannot each have a verdict, but can be allowed for.</summary>
    public bool AreLikeRuns => Grouping.Names.Count >= 5 && Grouping.Pairs.Count < 10 * Grouping.Names.Count;

    public static GroupEffect[] Of(BiasCase asked) => asked.Options.File?.Groupings is [_, ..] all
        ? [.. all.Select(each => new GroupEffect(each, asked.Clean ?? asked.Model, all.Count * asked.Options.Comparisons))
            .OrderBy(effect => effect.P)]
        : [];

    /// <summary>Each group's bias: the common one, moved by the group's mean residual, with limits that allow for both.</summary>
    public IEnumerable<(string Name, double Shift, Func<double, Estimate> BiasAt)> Groups()
    {
        var groups = _deviations.Index().GroupBy(each => Grouping.Pairs[each.Index].Group, each => each.Item, (key, members) =>
        {
            double[] own = [.. members];
            double median = OrderStatistics.Median([.. own]);
            return (Key: key, Values: Array.ConvertAll(own, z => Math.Clamp(z, median - Clip, median + Clip)));
        }).ToList();
        int df = _deviations.Length - groups.Count;
        double within = groups.Sum(group => Statistics.CrossProduct(group.Values, group.Values)) / df;
        double multiplier = Distribution.StudentMultiplier(_model.Confidence, df);
        var common = new Dictionary<double, Estimate>();
        foreach (var (key, values) in groups)
        {
            double shift = Statistics.Mean(values);
            double error = Math.Sqrt(within * (1.0 / values.Length - 1.0 / _deviations.Length));
            Estimate Moved(double level)
            {
                Estimate bias = common.TryGetValue(level, out Estimate? known) ? known : common[level] = _model.BiasAt(level);
                double sd = _model.ScatterAt(_model.OnX(level)), value = bias.Value + shift * sd;
                double? Wider(double? reach) => reach is { } own ? double.Hypot(own, multiplier * error * sd) : null;
                return new(value, null, value - Wider(bias.Value - bias.Lower), value + Wider(bias.Upper - bias.Value));
            }

            yield return (Grouping.Names[key], shift, Moved);
        }
    }
}
