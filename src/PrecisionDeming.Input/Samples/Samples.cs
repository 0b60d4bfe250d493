namespace PrecisionDeming.Input;

/// <summary>
/// All that the files say for one analysis: every reading of every sample, used or not. It is made once, and never changed. Two
/// methods, several instruments, a range, another scale and a pool of groups are views of it.
/// </summary>
/// <param name="Name">Which analysis it is for.</param>
/// <param name="Methods">Each has the same samples, in order of first appearance.</param>
/// <param name="RowsRead">The rows behind it, with those that are no samples.</param>
/// <param name="Unused">The rows that gave no number, or not all of theirs: by file and in row order, each once.</param>
internal sealed record Samples(
    AnalysisName Name, IReadOnlyList<MethodReadings> Methods, int RowsRead, IReadOnlyList<UnusedRow> Unused)
{
    /// <summary>The samples that the user excluded.</summary>
    public IReadOnlySet<int> Excluded { get; init; } = new HashSet<int>();

    /// <summary>The samples that the settings do not ask for.</summary>
    public IReadOnlySet<int> SetAside { get; private init; } = new HashSet<int>();

    /// <summary>Where groups were put together, their column and each sample's group.</summary>
    public (string Column, string[] Of)? Pool { get; private init; }

    /// <summary>The unit, where the file states the same one for every method.</summary>
    public string? Unit { get; init; } = UnitOf(Methods);

    /// <summary>How the files were read, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<InputWarning> Warnings { get; init; } = [];

    /// <summary>The analytes of the whole study that only one of its files has.</summary>
    public IReadOnlyList<LonePart> NotCompared { get; init; } = [];

    /// <summary>The sheet of the first file's table.</summary>
    public string? Sheet { get; } = Methods[0].Table.Sheet;

    public int Count { get; private init; } = Methods[0].Samples;

    public static string? UnitOf(IReadOnlyList<MethodReadings> methods) =>
        methods is [var first, ..] && methods.All(method => method.Unit is not null && !Units.Differ(first.Unit, method.Unit))
            ? first.Unit
            : null;

    /// <summary>
    /// Puts the groups of one table together. They are joined after reading, because two sites may each have a sample 1, which
    /// one reading of the whole table would take for replicates.
    /// </summary>
    public static Samples Pooled(IReadOnlyList<Samples> parts, string column)
    {
        var each = parts.SelectMany(part => Enumerable.Range(0, part.Count), (part, sample) => (Part: part, Sample: sample));
        return parts[0] with
        {
            Name = parts[0].Name with { Group = null, GroupCells = [], IsPool = true },
            Methods = [.. parts[0].Methods.Select((_, i) => MethodReadings.Join([.. parts.Select(part => part.Methods[i])]))],
            Count = parts.Sum(part => part.Count),
            RowsRead = parts.Sum(part => part.RowsRead),
            Unused = [.. parts.SelectMany(part => part.Unused).OrderBy(row => (row.File, row.Row))],
            Excluded = each.Index().Where(at => at.Item.Part.Excluded.Contains(at.Item.Sample)).Select(at => at.Index)
                .ToHashSet(),
            Pool = (column, [.. each.Select(at => at.Part.Name.Group ?? "")]),
            Notes = [.. parts[0].Notes.Where(note => parts.All(part => part.Notes.Contains(note)))],
            Warnings = [.. parts.SelectMany(part => part.Warnings).Distinct()],
        };
    }

    public Samples With(Remarks remarks) =>
        this with { Notes = [.. Notes, .. remarks.Notes], Warnings = [.. Warnings, .. remarks.Warnings] };

    /// <summary>With the user's exclusions put back.</summary>
    public Samples WithExcluded() => this with { Excluded = new HashSet<int>(), Unused = [.. Unused.Where(row => !row.ByUser)] };

    /// <summary>With these samples set aside, and all their rows listed with the reason.</summary>
    public Samples Without(IReadOnlyList<int> samples, string reason)
    {
        var rows = from method in Methods
                   from row in samples.SelectMany(method.Rows)
                   select UnusedRow.Whole(method.Table, row, method.Id, reason).In(method.File, method.FileName);
        return this with
        {
            SetAside = SetAside.Concat(samples).ToHashSet(),
            Unused = [.. rows.UnionBy(Unused, row => (row.File, row.Row)).OrderBy(row => (row.File, row.Row))],
        };
    }

    /// <summary>A sample's first row, as a spreadsheet numbers it.</summary>
    public int Row(int sample) => Place(sample) is var (method, row) ? method.Table.RowNumber(row) : 0;

    public string? Id(int sample) => Place(sample) is var (method, row) ? method.Table.Text(row, method.Id) : null;

    /// <summary>A sample's first row, in the first file that has it.</summary>
    private (MethodReadings Method, int Row) Place(int sample)
    {
        var (home, row) = (Methods[0], int.MaxValue);
        for (int i = 0; i < Methods.Count; i++)
        {
            if (Methods[i][sample] is [var first, ..] && first.Row < row && (row == int.MaxValue || Methods[i].File == home.File))
            {
                (home, row) = (Methods[i], first.Row);
            }
        }

        return (home, row);
    }
}
