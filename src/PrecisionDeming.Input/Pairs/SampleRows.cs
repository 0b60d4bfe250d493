using System.Collections;

namespace PrecisionDeming.Input;

/// <summary>The table rows behind the samples of a study. As a list it gives their ids, whose text is made on demand.</summary>
/// <param name="Table">The table.</param>
/// <param name="Id">Its id column.</param>
/// <param name="First">Each sample's first row.</param>
/// <param name="Further">The samples' other rows, in row order.</param>
internal sealed record SampleRows(Table Table, Column? Id, int[] First, (int Sample, int Row)[] Further) : IReadOnlyList<string?>
{
    /// <summary>Which of the study's files the table is in, from 0.</summary>
    public int File { get; init; }

    /// <summary>That file's name, where the study has several.</summary>
    public string? FileName { get; init; }

    public int Count => First.Length;

    /// <summary>Every row with its sample. A sample's first row comes before its others.</summary>
    public IEnumerable<(int Sample, int Row)> All
    {
        get
        {
            for (int sample = 0; sample < First.Length; sample++)
            {
                yield return (sample, First[sample]);
            }

            foreach (var further in Further)
            {
                yield return further;
            }
        }
    }

    public string? this[int index] => Table.Text(First[index], Id);

    /// <summary>The rows of these samples only, which are numbered anew in this order.</summary>
    public SampleRows Only(int[] samples)
    {
        var places = Further.Length == 0 ? [] : samples.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        return this with
        {
            First = Array.ConvertAll(samples, sample => First[sample]),
            Further = [.. Further.Where(row => places.ContainsKey(row.Sample)).Select(row => (places[row.Sample], row.Row))],
        };
    }

    public IEnumerable<UnusedRow> List(HashSet<int> samples, string reason) =>
        from each in All
        where samples.Contains(each.Sample)
        select new UnusedRow(Table.RowNumber(each.Row), Table.Text(each.Row, Id), Table.RowText(each.Row), reason)
            .In(File, FileName);

    public IEnumerator<string?> GetEnumerator() => First.Select(row => Table.Text(row, Id)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
