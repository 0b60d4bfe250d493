using PrecisionDeming.Checks;
using PrecisionDeming.Decisions;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Decisions;

/// <summary>Takes analyses as successive changes of lot, and judges the bias that builds up over them.</summary>
internal static class Chains
{
    /// <summary>Refuses groups that cannot be a chain, before any is fitted.</summary>
    public static void CheckGroups(IEnumerable<PreparedData> groups, StudyDefinition study)
    {
        Catalogue.Chain.Forbid(study.By is null ? study : null, $"needs a column that names the lots. Add {Catalogue.By}.");
        foreach (var chain in groups.Where(IsLink).GroupBy(SeriesOf))
        {
            Check([.. chain]);
        }
    }

    public static void Check(PreparedData[] links)
    {
        SettingsInForce first = links[0].Settings;
        if (first.Levels.Count == 0)
        {
            throw Catalogue.Levels.Error(
                $"The drift of these lots could not be judged: it needs a decision level. Add {Catalogue.Levels}.");
        }

        if (links.Any(link => !link.Settings.Levels.SequenceEqual(first.Levels) || link.Settings.Log != first.Log)
            || Pooling.Differ(links.Select(link => link.Unit)))
        {
            throw Catalogue.Chain.Error(
                $"{Catalogue.Chain} needs lots of one assay, but these differ in their levels, unit or scale.");
        }
    }

    /// <summary>The groups of each sheet and method are a chain.</summary>
    public static void FollowGroups(List<AnalysisResult> analyses)
    {
        var places = Enumerable.Range(0, analyses.Count).Where(i => IsLink(analyses[i].Data!));
        foreach (var chain in places.GroupBy(i => SeriesOf(analyses[i].Data!)))
        {
            foreach (var (i, link) in chain.Zip(Follow([.. chain.Select(i => analyses[i])], chain.Key)))
            {
                analyses[i] = link;
            }
        }
    }

    /// <summary>Each link, with the drift up to it.</summary>
    public static IEnumerable<AnalysisResult> Follow(List<AnalysisResult> links, string series)
    {
        SettingsInForce first = links[0].Data!.Settings;
        Func<double, Estimate>[] changes = [.. links.Select(link => link.Predict).TakeWhile(each => each is not null)!];
        Estimate[][] atLevels = [.. first.Levels.Select(level => Carried(changes, first.Position(level)))];
        int whole = atLevels.Min(biases => biases.Length);
        return links.Select((link, place) =>
        {
            string? unsure = links.Take(place).FirstOrDefault(earlier => Standings.AgainstDrift(earlier).Any())?.Name;
            var drift = new ChainResult(series, place + 1, null) { RestsOn = unsure };
            return place < whole
                ? Judged(link, [.. atLevels.Select(biases => biases[place])], drift)
                : Broken(link, links[whole], drift);
        });
    }

    private static bool IsLink(PreparedData group) => !group.Pairs.Source.Name.IsPool;

    private static string SeriesOf(PreparedData group) => group.Pairs.Source.Name.Series;

    /// <summary>Without an allowable bias, the drift must at least lie inside the allowable total error.</summary>
    private static AllowableBias? LimitOf(SettingsInForce settings) => settings.BiasLimit ?? settings.ErrorLimit;

    /// <summary>As far along the chain as the level can be carried.</summary>
    private static Estimate[] Carried(Func<double, Estimate>[] changes, double position)
    {
        var biases = new List<Estimate>();
        FitException.OrNull(() =>
        {
            foreach (Estimate bias in LotChain.CumulativeBias(changes, position))
            {
                biases.Add(bias);
            }

            return biases;
        });
        return [.. biases];
    }

    private static AnalysisResult Broken(AnalysisResult link, AnalysisResult at, ChainResult drift)
    {
        string reason = $"There is no cumulative bias from {Wording.Quote(at.Name)} on, as that change gives no answer.";
        return link with
        {
            Chain = drift with { Verdict = LimitOf(link.Data!.Settings) is null ? null : Verdict.Inconclusive, Lack = reason },
            Warnings = [.. link.Warnings, new("chain-broken", reason)],
        };
    }

    private static AnalysisResult Judged(AnalysisResult link, Estimate[] biases, ChainResult drift)
    {
        SettingsInForce settings = link.Data!.Settings;
        AllowableBias? limit = LimitOf(settings);
        LevelResult WithDrift(LevelResult level, Estimate bias) => level with
        {
            CumulativeBias = bias,
            CumulativePercentBias = settings.Result(level.Level, level.Position, bias.Shifted(level.Position)).PercentBias,
            CumulativeVerdict = limit?.Judge(bias, level.Position),
            AllowableDrift = limit?.At(level.Position),
        };

        LevelResult[] levels = [.. link.DecisionLevels.Zip(biases, WithDrift)];
        Verdict? verdict = BiasCase.Worst(levels.Select(level => level.CumulativeVerdict));
        var warning = new Notice(
            "cumulative-bias",
            $"The bias against the first lot {(verdict == Verdict.Unacceptable ? "exceeds" : "may exceed")} the allowable "
            + $"{(settings.BiasLimit is null ? "total error" : "bias")}.");
        string? lack = limit is null ? $"It needs a limit: give {Catalogue.AllowableBias}." : null;
        bool warns = drift.Change > 1 && verdict is not (null or Verdict.Acceptable);
        return link with
        {
            Chain = drift with { Verdict = verdict, Lack = lack },
            Warnings = warns ? [warning, .. link.Warnings] : link.Warnings,
            DecisionLevels = levels,
        };
    }
}
