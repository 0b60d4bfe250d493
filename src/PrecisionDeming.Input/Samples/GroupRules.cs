namespace PrecisionDeming.Input;

/// <summary>methods.md#groups: which columns are no groups, though their values repeat.</summary>
internal static class GroupRules
{
    /// <summary>Numbers that follow a difference this closely were worked out from it.</summary>
    private const double Follows = 0.95;

    public static bool Admit(SampleGroups groups, RunLabels? runs)
    {
        var (values, pairs) = (groups.Names.Count, groups.Pairs.Length);
        ParsedNumber[] numbers = [.. groups.Names.Select(name => NumberText.Parse(name))];

        // Measurements, such as another analyte's, repeat by chance.
        int most = Array.Exists(numbers, number => number is { IsNumber: true, IsWhole: false }) ? pairs / 5 : 3 * pairs / 4;
        bool repeats = values > 1 && values <= most;
        return repeats && !Restates(groups, runs) && !FollowsDifference(groups.Pairs, numbers);
    }

    private static bool Restates(SampleGroups groups, RunLabels? runs) => runs is not null
        && (Vocabulary.SameName(runs.Column, groups.Column)
            || (runs.Names.Count == groups.Names.Count
                && groups.Pairs.DistinctBy(pair => ((long)pair.Group << 32) + runs.Of[pair.Sample]).Count() == runs.Names.Count));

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
}
