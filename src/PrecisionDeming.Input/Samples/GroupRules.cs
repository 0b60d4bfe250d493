namespace PrecisionDeming.Input;

/// <summary>methods.md#groups: which columns are no groups, though their values repeat.</summary>
internal static class GroupRules
{
    /// <summary>Numbers that follow a difference this closely were worked out from it.</summary>
    private const double Follows = 0.95;

    private static readonly HashSet<string> Outcomes = Vocabulary.Words(
        "pass passed fail failed acceptable unacceptable within outside outlier agree agreement");

    public static bool Admit(SampleGroups groups, Column column, RunLabels? runs)
    {
        var (values, pairs) = (groups.Names.Count, groups.Pairs.Length);
        ParsedNumber[] numbers = [.. groups.Names.Select(name => NumberText.Parse(name))];

        // Measurements, such as another analyte's, repeat by chance.
        int most = Array.Exists(numbers, number => number is { IsNumber: true, IsWhole: false }) ? pairs / 5 : 3 * pairs / 4;
        return values > 1 && values <= most && !Restates(groups, runs) && !IsOutcome(groups, column)
            && !FollowsDifference(groups.Pairs, numbers) && !(HeaderWords.IsFlag(column) && FollowsLevel(groups));
    }

    private static bool Restates(SampleGroups groups, RunLabels? runs) => runs is not null
        && (Vocabulary.SameName(runs.Column, groups.Column)
            || (runs.Names.Count == groups.Names.Count
                && groups.Pairs.DistinctBy(pair => ((long)pair.Group << 32) + runs.Of[pair.Sample]).Count() == runs.Names.Count));

    /// <summary>
    /// A sheet's own "Difference" or "Pass" divides the samples by their results, and so always into unlike groups.
    /// </summary>
    private static bool IsOutcome(SampleGroups groups, Column column) =>
        HeaderWords.IsDerived(column) || Names.Of(column).Exists(Outcomes.Contains)
        || groups.Names.Any(name => Outcomes.Contains(Vocabulary.Key(name)));

    private static bool FollowsDifference(GroupedPair[] pairs, ParsedNumber[] numbers)
    {
        GroupedPair[] numbered = Array.FindAll(pairs, pair => numbers[pair.Group].IsNumber);
        bool Tracks(Func<GroupedPair, double> of) =>
            Math.Abs(LongTableSearch.Correlation(numbered.Select(pair => (numbers[pair.Group].Value, of(pair))))) > Follows;

        // A few numbered groups can lie on a line with their differences, but they do not equal them.
        return 2 * numbered.Length > pairs.Length && (numbers.Length < 5
            ? Array.TrueForAll(numbered, pair => Math.Abs(Math.Abs(numbers[pair.Group].Value) - Math.Abs(pair.Y - pair.X)) < 1e-9)
            : Tracks(pair => pair.Y - pair.X) || Tracks(pair => Math.Abs(pair.Y - pair.X))
                || Tracks(pair => pair.Y / pair.X) || Tracks(pair => Math.Abs(pair.Y / pair.X - 1)));
    }

    /// <summary>Whether the groups share no range of X, or none of Y, as with the flags H and L.</summary>
    private static bool FollowsLevel(SampleGroups groups)
    {
        bool Apart(Func<GroupedPair, double> of)
        {
            int[] order = [.. groups.Pairs.OrderBy(of).Select(pair => pair.Group)];
            return order.Skip(1).Where((group, i) => group != order[i]).Count() < groups.Names.Count;
        }

        return Apart(pair => pair.X) || Apart(pair => pair.Y);
    }
}
