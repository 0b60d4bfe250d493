using System.Diagnostics.CodeAnalysis;

namespace PrecisionDeming.Input;

/// <summary>Joins the samples of several files by id. A sample is used when two files have a number for it.</summary>
internal sealed class SampleJoin
{
    private readonly FileSamples[] _files;
    private readonly IdMatching _matching;
    private readonly OrderedDictionary<string, Slot> _slots = [];
    private readonly List<string> _ambiguous = [];

    private SampleJoin(FileSamples[] files) => (_files, _matching) = (files, new([.. files.Select(Ids)]));

    /// <summary>Each file gives one method, under one of the names. <paramref name="lead"/> is the first note.</summary>
    public static Samples Of(FileSamples[] files, string[] names, string lead) => new SampleJoin(files).Join(names, lead);

    private static bool IsId([NotNullWhen(true)] string? id) => id is not null && !Names.IsPlaceholder(id);

    private static IEnumerable<string> Ids(FileSamples file) =>
        Enumerable.Range(0, file.Samples.Count).Select(file.Samples.Id).Where(IsId).OfType<string>();

    private static void NoteRepeats(FileSamples file)
    {
        string[] ids = [.. file.Samples.Kept.Where(sample => file.Readings.Rows(sample).Skip(1).Any()).Select(file.Samples.Id)!];
        if (ids.Length > 0)
        {
            file.Remarks.Note($"The readings of {Wording.Count(ids.Length, "repeated id")} were averaged as replicates, "
                + $"such as {Wording.List(ids.Take(5))}.");
        }
    }

    private Samples Join(string[] names, string lead)
    {
        Slot?[][] slots = [.. _files.Select(Enter)];
        var (methods, unused, remarks) = (new List<MethodReadings>(), new List<UnusedRow>(), new Remarks());
        remarks.Note(lead);
        foreach (var (index, file) in _files.Index())
        {
            var listed = Account(file, index, slots[index]);
            List<int> rows = file.Samples.UsedRows.FindAll(
                row => listed.GetValueOrDefault(file.Readings.Table.RowNumber(row)) is null or { RowUsed: true });
            MethodReadings own = file.Part.Describe(file.Samples, rows, file.Remarks)[0];
            own = own with { Name = names[index], File = file.Part.File, FileName = file.FileName };
            methods.Add(own.Pick([.. _slots.Values.Select(slot => slot.Samples[index])]));
            unused.AddRange(listed.Values.OrderBy(entry => entry.Row).Select(entry => entry.In(own.File, own.FileName)));
            NoteRepeats(file);
            remarks.Add(file.FileName, file.Remarks);
        }

        Describe([.. _slots.Values.Where(slot => slot.IsUsed)], remarks);
        return new Samples(_files[0].Part.Name, methods, _files.Sum(file => file.RowsRead), unused).With(remarks) with
        {
            Excluded = Enumerable.Range(0, _slots.Count).Where(i => _slots.GetAt(i).Value.Words is not null).ToHashSet(),
        };
    }

    // Gives the slot of each of the file's samples.
    private Slot?[] Enter(FileSamples file, int index) => file.Readings.Each(sample =>
    {
        string? id = file.Samples.Id(sample);
        if (!IsId(id) || _matching.Key(id) is not { } key)
        {
            return null;
        }

        Slot slot = _slots.TryGetValue(key, out var known) ? known : _slots[key] = new(id, _files.Length);
        slot.OtherId ??= id == slot.Id ? null : id;
        slot.Words = file.Samples.Excluded.GetValueOrDefault(sample) ?? slot.Words;
        slot.Samples[index] = sample;
        slot.WithNumbers += file.Readings.Count(sample) > 0 ? 1 : 0;
        return slot;
    });

    // The file's rows that are listed, by number.
    private Dictionary<int, UnusedRow> Account(FileSamples file, int index, Slot?[] slots)
    {
        var unused = file.Part.Group.WithStrays(file.Samples.Unused).ToDictionary(entry => entry.Row);
        string others = _files.Length == 2 ? _files[1 - index].FileName : "any other file";
        foreach (int sample in file.Samples.Kept.Where(sample => slots[sample] is not { IsUsed: true }))
        {
            var (slot, id) = (slots[sample], file.Samples.Id(sample));
            string reason = !IsId(id) ? "no sample id to pair it by"
                : slot is null ? "its id could be that of more than one sample"
                : slot.Samples.Count(own => own >= 0) > 1 ? $"unpaired: the sample has no usable result in {others}"
                : $"unpaired: the id is not among those used from {others}";
            foreach (int row in file.Readings.Rows(sample))
            {
                var entry = UnusedRow.Whole(file.Readings.Table, row, file.Part.Source.Id, reason);
                unused[entry.Row] = slot?.Words is { } words ? entry.AsExcluded(words) : entry;
            }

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
            remarks.Doubt(
                "ambiguous-ids", $"The ids {Wording.List(_ambiguous.Distinct())} differ from others only in case, spaces "
                + "or leading zeros, so they were not joined. Write each alike in all files.");
        }

        if (2 * used.Length < _files.Min(file => file.Samples.Kept.Length))
        {
            var examples = _files.Select(file =>
                $"{Wording.List(file.Samples.Kept.Select(file.Samples.Id).OfType<string>().Take(2))} in {file.FileName}");
            remarks.Doubt("ids-unmatched", $"The files share only {Wording.Count(used.Length, "sample")}. Their ids are such as "
                + $"{string.Join(" and ", examples)}; check that {Term.Id} names the same ids in each.");
        }
    }

    /// <summary>What the files have under one id.</summary>
    private sealed class Slot(string id, int files)
    {
        public string Id => id;

        /// <summary>Another file's spelling, if it differs.</summary>
        public string? OtherId { get; set; }

        /// <summary>Each file's own sample, or -1.</summary>
        public int[] Samples { get; } = [.. Enumerable.Repeat(-1, files)];

        /// <summary>How many of the files have a number for it.</summary>
        public int WithNumbers { get; set; }

        /// <summary>The user's words, which may be empty, if the sample is excluded.</summary>
        public string? Words { get; set; }

        public bool IsUsed => Words is null && WithNumbers >= 2;
    }
}
