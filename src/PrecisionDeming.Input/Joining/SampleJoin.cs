using System.Diagnostics.CodeAnalysis;

namespace PrecisionDeming.Input;

/// <summary>Joins the samples of several files by id. A sample is used when two files have a reading of it.</summary>
internal sealed class SampleJoin
{
    private readonly FileSamples[] _files;
    private readonly IdMatching _matching;
    private readonly OrderedDictionary<string, Slot> _slots = [];
    private readonly List<string> _ambiguous = [];
    private readonly Slot[] _used;

    public SampleJoin(FileSamples[] files, Remarks remarks)
    {
        _files = files;
        _matching = new([.. files.Select(Ids)]);
        Slot?[][] slots = [.. files.Select(Enter)];
        Slot[] used = _used = [.. _slots.Values.Where(slot => slot.IsUsed)];
        Places = [.. files.Select((_, file) => Array.ConvertAll(used, slot => slot.Kept[file]))];
        Units = new string?[files.Length];
        foreach (var (index, file) in files.Index())
        {
            var unused = Account(file, index, slots[index]);
            List<int> rows = file.Samples.UsedRows.FindAll(
                row => unused.GetValueOrDefault(file.Rows.Table.RowNumber(row)) is null or { RowUsed: true });
            Units[index] = file.Part.Describe(file.Samples, rows, file.Remarks)[0];
            Unused.AddRange(unused.Values.OrderBy(entry => entry.Row).Select(entry => entry.In(file.Part.File, file.FileName)));
            Rows = (Rows.Read + file.RowsRead, Rows.Used + rows.Count);
            NoteRepeats(file);
            remarks.Add(file.FileName, file.Remarks);
        }

        Describe(used, remarks);
    }

    /// <summary>For each file and joined sample, its place among that file's kept samples, or -1.</summary>
    public int[][] Places { get; }

    public string?[] Units { get; }

    public List<UnusedRow> Unused { get; } = [];

    public (int Read, int Used) Rows { get; }

    /// <summary>For each joined sample, its rows in one file, whether or not they gave a reading.</summary>
    public IEnumerable<int>[] RowsIn(int file)
    {
        var kept = _files[file].Rows.All.ToLookup(each => each.Sample, each => each.Row);
        return Array.ConvertAll(_used, slot => slot.Kept[file] >= 0 ? kept[slot.Kept[file]] : slot.Lacking?[file] ?? kept[-1]);
    }

    /// <summary>The samples, used or not, of which a cell gave no number.</summary>
    public IEnumerable<FlawedSample> Flawed()
    {
        if (Array.TrueForAll(_files, file => file.Samples.Unused.Count == 0))
        {
            yield break;
        }

        var kept = Array.ConvertAll(_files, file => file.Rows.All.ToLookup(each => each.Sample, each => each.Row));
        foreach (var slot in _slots.Values.Where(slot => slot.Words is null))
        {
            IEnumerable<int>[] rows = [.. kept.Select((own, file) => slot.Lacking?[file] ?? own[slot.Kept[file]])];
            Bounds[][] cells = [.. rows.Select((own, file) => _files[file].Readings.In(own).ToArray())];
            if (Array.FindIndex(rows, own => own.Any()) is >= 0 and int first && cells.Any(own => own.Any(cell => !cell.IsExact)))
            {
                int row = rows[first].First();
                yield return new(_files[first].Rows.Table.RowNumber(row), IdOf(_files[first], row), cells);
            }
        }
    }

    private static bool IsId([NotNullWhen(true)] string? id) => id is not null && !Names.IsPlaceholder(id);

    private static string? IdOf(FileSamples file, int row) => file.Rows.Table.Text(row, file.Rows.Id);

    private static IEnumerable<string> Ids(FileSamples file) => file.Rows
        .Concat(file.Samples.Incomplete.Select(rows => IdOf(file, rows.First())))
        .Concat(file.Samples.Unused.Where(entry => entry.ByUser).Select(entry => entry.Id)).Where(IsId).OfType<string>();

    private static void NoteRepeats(FileSamples file)
    {
        string[] ids = [.. file.Rows.Further.Select(each => each.Sample).Distinct().Select(sample => file.Rows[sample]!)];
        if (ids.Length > 0)
        {
            file.Remarks.Note($"The readings of {Wording.Count(ids.Length, "repeated id")} were averaged as replicates, "
                + $"such as {Wording.List(ids.Take(5))}.");
        }
    }

    private Slot? SlotOf(string? id)
    {
        if (!IsId(id) || _matching.Key(id) is not { } key)
        {
            return null;
        }

        var slot = _slots.TryGetValue(key, out var known) ? known : _slots[key] = new(id, _files.Length);
        slot.OtherId ??= id == slot.Id ? null : id;
        return slot;
    }

    // Gives the slot of each sample that the file has a reading of.
    private Slot?[] Enter(FileSamples file, int index)
    {
        Slot?[] slots = [.. file.Rows.Select(SlotOf)];
        foreach (var (place, slot) in slots.Index())
        {
            slot?.Kept[index] = place;
        }

        foreach (var rows in file.Samples.Incomplete)
        {
            if (SlotOf(IdOf(file, rows.First())) is { } slot)
            {
                (slot.Lacking ??= new IGrouping<int, int>?[_files.Length])[index] = rows;
            }
        }

        foreach (var entry in file.Samples.Unused.Where(entry => entry.ByUser))
        {
            SlotOf(entry.Id)?.Words = entry.UserReason ?? "";
        }

        return slots;
    }

    // The file's rows that are listed, by number.
    private Dictionary<int, UnusedRow> Account(FileSamples file, int index, Slot?[] slots)
    {
        var unused = file.Part.Group.WithStrays(file.Samples.Unused).ToDictionary(entry => entry.Row);
        var table = file.Rows.Table;
        string others = _files.Length == 2 ? _files[1 - index].FileName : "any other file";
        foreach (var (sample, row) in file.Rows.All.Where(each => slots[each.Sample] is not { IsUsed: true }))
        {
            var (slot, id) = (slots[sample], IdOf(file, row));
            string reason = !IsId(id) ? "no sample id to pair it by"
                : slot is null ? "its id could be that of more than one sample"
                : slot.Lacking is not null ? $"unpaired: the sample has no usable result in {others}"
                : $"unpaired: the id is not among those used from {others}";
            var entry = new UnusedRow(table.RowNumber(row), id, table.RowText(row), reason);
            unused[entry.Row] = slot?.Words is { } words ? entry.AsExcluded(words) : entry;
            _ambiguous.AddRange(slot is null && IsId(id) ? [id] : []);
        }

        return unused;
    }

    private void Describe(Slot[] used, Remarks remarks)
    {
        if (Array.FindAll(used, slot => slot.OtherId is not null) is [var first, ..] loose)
        {
            remarks.Note($"{Wording.Count(loose.Length, "id")} matched in spite of case, spaces or leading zeros, as "
                + $"{Wording.Quote(first.Id)} and {Wording.Quote(first.OtherId)} did.");
        }

        if (_ambiguous.Count > 0)
        {
            remarks.Warn(
                "ambiguous-ids", $"The ids {Wording.List(_ambiguous.Distinct())} differ from others only in case, spaces "
                + "or leading zeros, so they were not joined. Write each alike in all files.");
        }

        if (2 * used.Length < _files.Min(file => file.Rows.Count))
        {
            var examples = _files.Select(file => $"{Wording.List(file.Rows.OfType<string>().Take(2))} in {file.FileName}");
            remarks.Warn("ids-unmatched", $"The files share only {Wording.Count(used.Length, "sample")}. Their ids are such as "
                + $"{string.Join(" and ", examples)}; check that {Term.Id} names the same ids in each.");
        }
    }

    /// <summary>What the files have under one id.</summary>
    private sealed class Slot(string id, int files)
    {
        public string Id => id;

        /// <summary>Another file's spelling, if it differs.</summary>
        public string? OtherId { get; set; }

        public int[] Kept { get; } = [.. Enumerable.Repeat(-1, files)];

        /// <summary>For each file, the sample's rows if they gave no reading.</summary>
        public IGrouping<int, int>?[]? Lacking { get; set; }

        /// <summary>The user's words, which may be empty, if the sample is excluded.</summary>
        public string? Words { get; set; }

        public bool IsUsed => Words is null && Kept.Length - Kept.AsSpan().Count(-1) >= 2;
    }
}
