using PrecisionDeming.Decisions;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Decisions;

/// <summary>Takes the groups of a run as successive changes of lot, and judges the bias that builds up over them.</summary>
internal static class Chains
{
    /// <summary>Refuses groups that cannot be a chain, before any is fitted.</summary>
    public static void Check(IReadOnlyList<PairedData> studies, SettingsInForce[] settings, StudyDefinition definition)
    {
        if (!definition.Chain)
        {
            return;
        }

        Catalogue.Chain.Forbid(
            definition.By is null ? definition : null, $"needs a column that names the lots. Add {Catalogue.By}.");
        foreach (int[] chain in Of(studies))
        {
            SettingsInForce first = settings[chain[0]];
            Catalogue.Chain.Forbid(
                first.Levels.Count == 0 ? first : null, $"needs a decision level to follow the bias at. Add {Catalogue.Levels}.");
            if (chain.Any(i => !settings[i].Levels.SequenceEqual(first.Levels) || settings[i].Log != first.Log)
                || Pooling.Differ(chain.Select(i => studies[i].Unit ?? settings[i].Own.Unit)))
            {
                throw Catalogue.Chain.Error(
                    $"{Catalogue.Chain} needs lots of one assay, but these groups differ in their levels, unit or scale.");
            }
        }
    }

    public static void AddTo(List<AnalysisResult> analyses, IReadOnlyList<PreparedData> studies, StudyDefinition definition)
    {
        foreach (int[] chain in definition.Chain ? Of([.. studies.Select(each => each.Study)]) : [])
        {
            SettingsInForce first = studies[chain[0]].Settings;
            Func<double, Estimate>[] changes = [.. chain.Select(i => analyses[i].Predict).TakeWhile(each => each is not null)!];
            Estimate[][] atLevels = [.. first.Levels.Select(level => Carried(changes, first.Position(level)))];
            int whole = atLevels.Min(biases => biases.Length);
            foreach (var (place, i) in chain.Index())
            {
                var link = new ChainResult(studies[i].Study.Source.Name.Series, place + 1, null);
                analyses[i] = place < whole
                    ? Judged(analyses[i], [.. atLevels.Select(biases => biases[place])], studies[i].Settings, link)
                    : analyses[i] with
                    {
                        Chain = link with { Verdict = studies[i].Settings.BiasLimit is null ? null : Verdict.Inconclusive },
                        Warnings = [.. analyses[i].Warnings, Broken(analyses[chain[whole]])],
                    };
            }
        }
    }

    private static Notice Drift(Verdict? verdict) => new(
        "cumulative-bias",
        $"The bias against the first lot {(verdict == Verdict.Unacceptable ? "exceeds" : "may exceed")} the allowable bias.");

    private static Notice Broken(AnalysisResult at) =>
        new("chain-broken", $"There is no cumulative bias from {Wording.Quote(at.Name)} on, as that change gives no answer.");

    private static IEnumerable<int[]> Of(IReadOnlyList<PairedData> studies) =>
        Enumerable.Range(0, studies.Count).Where(i => !studies[i].Source.Name.IsPool)
            .GroupBy(i => studies[i].Source.Name.Series, (_, members) => members.ToArray());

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

    private static AnalysisResult Judged(AnalysisResult analysis, Estimate[] biases, SettingsInForce settings, ChainResult link)
    {
        LevelResult[] judged = [.. analysis.DecisionLevels.Zip(
            biases, (level, bias) => settings.Result(level.Level, level.Position, bias.Shifted(level.Position)))];
        Verdict? verdict = Levels.Overall(judged);
        return analysis with
        {
            Chain = link with { Verdict = verdict },
            Warnings = link.Change > 1 && verdict is not (null or Verdict.Acceptable)
                ? [Drift(verdict), .. analysis.Warnings]
                : analysis.Warnings,
            DecisionLevels =
            [
                .. analysis.DecisionLevels.Zip(judged, (level, sum) => level with
                {
                    CumulativeBias = sum.Bias,
                    CumulativePercentBias = sum.PercentBias,
                    CumulativeVerdict = sum.Verdict,
                }),
            ],
        };
    }
}
