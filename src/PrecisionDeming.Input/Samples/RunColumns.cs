namespace PrecisionDeming.Input;

/// <summary>Reads the column that gives each sample's day, run or lot.</summary>
internal static class RunColumns
{
    /// <summary>
    /// The runs by the column that is named or, without one, by the first that plainly holds runs. Those that are named are the
    /// same for <paramref name="all"/> methods, whichever are <paramref name="compared"/>.
    /// </summary>
    public static RunLabels? Of(IReadOnlyList<MethodReadings> all, IReadOnlyList<MethodReadings> compared)
    {
        Labels[] named = [.. ByFile(all.Where(method => method.Run is not null)).Select(file => Read(file, file[0].Run!))];
        Labels? main = named is [var first, ..]
            ? first with { First = all[0].Each(sample => named.Select(file => file.First[sample]).FirstOrDefault(IsGiven)) }
            : ByFile(compared).Concat(compared.Chunk(1)).Select(Likely).FirstOrDefault(found => found is not null);
        if (main is null)
        {
            return null;
        }

        Labels? Own(MethodReadings method) => (method.Run ?? method.Others.FirstOrDefault(main.Column.Equals)) is { } column
            ? Read([method], column)
            : Likely([method]);
        return compared.Select(Own).OfType<Labels>().SelectMany(own => new[] { own.First, own.Last }).Aggregate(
            RunLabels.ByName(main.Column, named.Length > 0, main.First),
            (runs, own) => runs.Beside(RunLabels.ByName(main.Column, false, own)));

        static bool IsGiven(string? name) => name is not null;
    }

    /// <summary>Refuses a sample that is blank in the column of runs, and notes those that have several.</summary>
    public static void Check(IReadOnlyList<MethodReadings> methods, Remarks remarks)
    {
        foreach (MethodReadings[] file in ByFile(methods).Where(file => file[0].Run is not null))
        {
            var (column, first, last) = Read(file, file[0].Run!);
            var unnamed = Enumerable.Range(0, first.Length)
                .Where(sample => first[sample] is null && file.Any(method => method.Count(sample) > 0));
            var rows = unnamed.SelectMany(sample => file.SelectMany(method => method.Rows(sample)).Order());
            if (rows.Take(1).ToArray() is [var row])
            {
                throw Blank(file[0].Table, row, column);
            }

            if (first.Zip(last).Count(runs => runs.First != runs.Second) is > 0 and var spread)
            {
                remarks.Note(
                    $"The rows of {Wording.Count(spread, "sample")} differ in {column.Quoted}; the first gives the run.");
            }
        }
    }

    /// <summary>On how many days the samples were measured, where a column of days or dates shows it.</summary>
    public static int? Days(IReadOnlyList<MethodReadings> methods) => ByFile(methods).Max(file => file[0].Table.Columns
        .Where(HeaderWords.IsDay)
        .Select(column => Read(file, column).First.OfType<string>().ToHashSet())
        .FirstOrDefault(names => names.Count > 0 && !names.Any(name => name.Contains(':')))?.Count);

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

    private static IEnumerable<MethodReadings[]> ByFile(IEnumerable<MethodReadings> methods) =>
        methods.GroupBy(method => method.File, (_, own) => own.ToArray());

    /// <summary>The first column that is headed as runs, names one for each sample, and has two samples to a run.</summary>
    private static Labels? Likely(MethodReadings[] file) => file[0].Others
        .Where(column => column != file[0].Id && HeaderWords.IsRun(column) && !HeaderWords.IsLot(column))
        .Select(column => Read(file, column))
        .FirstOrDefault(labels => labels.First.ToHashSet() is { Count: >= 2 } runs && !runs.Contains(null)
            && 2 * runs.Count <= labels.First.Length);

    private static Labels Read(MethodReadings[] file, Column column)
    {
        var known = new HashSet<string>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
        var labels = new Labels(column, new string?[file[0].Samples], new string?[file[0].Samples]);
        for (int sample = 0; sample < labels.First.Length; sample++)
        {
            foreach (int row in file.SelectMany(method => method.Rows(sample)).Order())
            {
                if (Name(file[0].Table.Cell(row, column)) is [_, ..] cell)
                {
                    known.Add(cell);
                    known.TryGetValue(cell, out string? name);
                    labels.First[sample] ??= name;
                    labels.Last[sample] = name == labels.First[sample] ? labels.Last[sample] ?? name : name;
                }
            }
        }

        return labels;
    }

    /// <summary>Each sample's run by its first row, and by its last where that has another; null where they are blank.</summary>
    private sealed record Labels(Column Column, string?[] First, string?[] Last);
}
