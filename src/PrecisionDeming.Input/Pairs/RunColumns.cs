namespace PrecisionDeming.Input;

/// <summary>Reads the column that gives each sample's day, run or lot.</summary>
internal static class RunColumns
{
    private static readonly HashSet<string> Runs = Vocabulary.Words(
        "day date datetime timestamp run batch lot runid rundate testdate lotno datum tag lauf charge fecha día jour");

    // Any other word makes it something else, as in "Date of birth" and "Lot A".
    private static readonly HashSet<string> Fillers = Vocabulary.Words(
        "no nr number id of and time test testing tested analysis analytical analysed analyzed assay measurement measured "
        + "result reagent calibrator");

    public static bool IsRunHeader(Column column) => Names.Of(column) is var words && words.Exists(Runs.Contains)
        && words.TrueForAll(word => Runs.Contains(word) || Fillers.Contains(word));

    /// <summary>The runs by the column that is named or, without one, by the first that plainly holds runs.</summary>
    public static RunLabels? Read(SampleRows samples, Column? named, IEnumerable<Column?> taken, Remarks remarks)
    {
        var table = samples.Table;
        if (named is null)
        {
            return table.Columns.Where(column => IsRunHeader(column) && !Names.Of(column).Exists(IsLot)).Except(taken)
                .Select(column => Label(samples, column!, false).Runs)
                .FirstOrDefault(runs => runs.Names.Count >= 2 && 2 * runs.Names.Count <= runs.Of.Length && !runs.Of.Contains(-1));
        }

        var (runs, spread) = Label(samples, named, true);
        if (Array.IndexOf(runs.Of, -1) is >= 0 and int blank)
        {
            throw Blank(table, samples.First[blank], named);
        }

        if (spread > 0)
        {
            remarks.Note($"The rows of {Wording.Count(spread, "sample")} differ in {named.Quoted}; the first gives the run.");
        }

        return runs;
    }

    /// <summary>
    /// The runs of several files' samples, each by the first file that has both. <paramref name="places"/> are as a join gives
    /// them.
    /// </summary>
    public static RunLabels? Joined(FileSamples[] files, int[][] places, Remarks remarks)
    {
        bool isNamed = Array.Exists(files, file => file.Part.Columns.Run is not null);
        RunLabels?[] own = Array.ConvertAll(
            files, file => isNamed && file.Part.Columns.Run is null ? null : file.Part.Runs(file.Rows, remarks));
        string? Name(int sample) =>
            own.Select((runs, file) => places[file][sample] is >= 0 and int at ? runs?.Names[runs.Of[at]] : null)
            .FirstOrDefault(name => name is not null);
        return own.FirstOrDefault(runs => runs is not null) is { } first
            ? RunLabels.ByName(first, [.. places[0].Select((_, sample) => Name(sample) ?? "")])
            : null;
    }

    /// <summary>On how many days the samples were measured, where a column of days or dates shows it.</summary>
    public static int? Days(SampleRows samples) => samples.Table.Columns
        .Where(column => IsRunHeader(column) && Names.Of(column).Exists(word =>
            Runs.Contains(word) && !IsLot(word) && word is not ("run" or "runid" or "batch" or "lauf")))
        .Select(column => Label(samples, column, false).Runs.Names)
        .FirstOrDefault(names => names.Count > 0 && !names.Any(name => name.Contains(':')))?.Count;

    /// <summary>A reagent lot is a group that needs a verdict of its own, and no shift to be averaged over.</summary>
    public static bool IsLot(string word) => word is "lot" or "lotno" or "charge";

    public static InputException Blank(Table table, int row, Column column) => new(
        $"In {table.Source.Place}, row {table.RowNumber(row)} has results but {column.Quoted} is blank. Fill in its run, "
        + $"or leave out the row or {Term.RunColumn}.", Term.RunColumn);

    /// <summary>The cell as the name of a run: a date and time gives its date.</summary>
    public static ReadOnlySpan<char> Name(ReadOnlySpan<char> cell)
    {
        int colon = cell.IndexOf(':');
        if (colon < 1 || !char.IsAsciiDigit(cell[colon - 1])
            || cell[colon..] is not [_, >= '0' and <= '5', >= '0' and <= '9', ..])
        {
            return cell;
        }

        var before = cell[..colon].TrimEnd("0123456789").TrimEnd(" T,");
        var date = before.IsEmpty ? cell[(cell.LastIndexOf(' ') + 1)..] : before;
        return date.Length >= 6 && Names.HasDigit(date) ? date : cell;
    }

    private static (RunLabels Runs, int Spread) Label(SampleRows samples, Column column, bool isNamed)
    {
        var known = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
        var names = new List<string>();
        int[] of = new int[samples.Count];
        Array.Fill(of, -1);
        var latest = new Dictionary<int, string>();
        foreach (var (sample, row) in samples.All)
        {
            var name = Name(samples.Table.Cell(row, column));
            if (name.IsEmpty)
            {
                continue;
            }

            if (of[sample] < 0)
            {
                if (known.TryAdd(name, names.Count))
                {
                    names.Add(name.ToString());
                }

                of[sample] = known[name];
            }
            else if (!name.Equals(names[of[sample]], StringComparison.OrdinalIgnoreCase))
            {
                latest[sample] = name.ToString().ToUpperInvariant();
            }
        }

        var runs = new RunLabels(column.Name, isNamed, of, names);
        if (latest.Count == 0 || of.Contains(-1))
        {
            return (runs, latest.Count);
        }

        var numbers = new Dictionary<string, int>();
        int Number(string name) => numbers.TryAdd(name, numbers.Count) ? numbers.Count - 1 : numbers[name];
        int[] last = [.. of.Select((run, sample) => Number(latest.GetValueOrDefault(sample) ?? names[run].ToUpperInvariant()))];
        return (runs.Beside(last), latest.Count);
    }
}
