namespace PrecisionDeming.Input;

/// <summary>What the headers of raw readings say about whether they are replicates.</summary>
internal static class ReplicateHeaders
{
    private static readonly HashSet<string> Targets = Vocabulary.Words(
        "target nominal expected assigned theoretical certified true soll sollwert zielwert cible théorique esperado teórico");

    private static readonly HashSet<string> Counting = Vocabulary.Words(
        "rep repl replicate replica repeat repeated rerun retest dup duplicate triplicate result value reading measurement run "
        + "day test initial original first second third fourth fifth one two three st nd rd th ii iii iv vi no nr am pm morning "
        + "afternoon evening mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday jan feb mar "
        + "apr may jun jul aug sep oct nov dec wert messung wiederholung");

    private static readonly HashSet<string> Series = Vocabulary.Words("method instrument analyser analyzer system level pool");

    private static readonly HashSet<string> Materials = Vocabulary.Words("sample specimen patient level pool probe");

    private static readonly HashSet<string> Levels = Vocabulary.Words(
        "level lvl lv l pool qc control ctrl material sample low lo mid medium middle high hi normal abnormal niveau nivel");

    private static readonly HashSet<string> Runs = Vocabulary.Words("run day batch tag lauf jour día dia");

    private static readonly HashSet<string> Repeats = Vocabulary.Words("rep repl replicate replica repeat wiederholung");

    /// <summary>Whether the column is headed as one level: "Level 2", "QC low", but not "Level 2, rep 1".</summary>
    public static bool NamesLevel(Column column) => Names.Of(column) is var words && words.Exists(Levels.Contains)
        && !words.Exists(word => Runs.Contains(word) || Repeats.Contains(word));

    /// <summary>Whether the column is headed as one run: "Run_1", "Day 2", but not "Day 2, rep 1".</summary>
    public static bool NamesRun(Column column) => Names.Of(column) is var words && words.Count(Runs.Contains) == 1
        && !words.Exists(Repeats.Contains) && words.SkipWhile(word => !Runs.Contains(word)).Count() == 2;

    /// <summary>Whether the column numbers the replicates of a material.</summary>
    public static bool CountsReplicates(Column column) =>
        Names.Of(column) is var words && words.Exists(Repeats.Contains) && !words.Exists(word => Names.HasDigit(word));

    /// <summary>Whether the column holds the value that a material should have, and not a reading.</summary>
    public static bool IsTarget(Column column) => Names.Of(column).Exists(Targets.Contains);

    /// <summary>Whether the column names a material in each row, as "Sample" does and "Day" does not.</summary>
    public static bool NamesMaterials(Column column) => Names.Of(column).Exists(Materials.Contains);

    /// <summary>The header without what counts the replicates, which leaves the same for all columns of one series.</summary>
    public static string Stem(Column column)
    {
        var words = Names.Of(column);
        return string.Join(' ', words.Where((word, i) => (i > 0 && Series.Contains(words[i - 1]))
            || !(Names.HasDigit(word) || Counting.Contains(word) || (i == words.Count - 1 && word is [not ('x' or 'y')]))));
    }
}
