using System.Collections;

namespace PrecisionDeming.Input;

/// <summary>The samples for which two or more of some methods have a number. Every list here has an element for each.</summary>
internal abstract class SampleView
{
    private readonly Lazy<RunLabels?> _runs;

    protected SampleView(Samples source, IReadOnlyList<MethodReadings> methods)
    {
        bool IsUsed(int sample) => !source.Excluded.Contains(sample) && !source.SetAside.Contains(sample)
            && methods.Count(method => method.Count(sample) > 0) >= 2;

        (Source, Used) = (source, [.. Enumerable.Range(0, source.Count).Where(IsUsed)]);
        Methods = [.. methods.Select(method => method.Pick(Used))];
        Rows = Array.ConvertAll(Used, source.Row);
        _runs = new(() => RunColumns.Of([.. source.Methods.Select(method => method.Pick(Used))], Methods));
    }

    public Samples Source { get; }

    /// <summary>Each sample's place in <see cref="Source"/>.</summary>
    public int[] Used { get; }

    public IReadOnlyList<MethodReadings> Methods { get; }

    /// <summary>Each sample's first row, as a spreadsheet numbers it.</summary>
    public int[] Rows { get; }

    /// <summary>Each sample's id, or null where it has none. The text is made on demand.</summary>
    public IReadOnlyList<string?> Ids => field ??= new IdList(this);

    /// <summary>Null when no column is named for the runs, and none is plainly one.</summary>
    public RunLabels? Runs => _runs.Value;

    /// <summary>On how many days the samples were measured, where the file shows it.</summary>
    public int? Days => RunColumns.Days(Methods);

    public string Name => $"{Source.Name}" is [_, ..] name ? name : Title;

    /// <summary>Its group or, without one, the analyte that heads its results.</summary>
    public string? Group => Source.Name is { IsPool: false } name ? name.Group ?? name.Analyte : null;

    public string? Sheet => Source.Sheet;

    public string? Unit => Source.Unit;

    public IReadOnlyList<UnusedRow> Excluded => Source.Unused;

    public int RowsRead => Source.RowsRead;

    public int RowsUsed => RowsRead - Excluded.Count(row => !row.RowUsed);

    public IReadOnlyList<string> Notes => Source.Notes;

    public IReadOnlyList<InputWarning> Warnings => Source.Warnings;

    /// <summary>The results on whose scale a decision level lies.</summary>
    public abstract double[] OnLevelScale { get; }

    /// <summary>The unit that the file states for that scale, and for the method that is judged against it.</summary>
    public virtual (string? X, string? Y) StatedUnits => (Unit, null);

    /// <summary>The name of a study's only analysis.</summary>
    protected abstract string Title { get; }

    private sealed class IdList(SampleView view) : IReadOnlyList<string?>
    {
        public int Count => view.Used.Length;

        public string? this[int index] => view.Source.Id(view.Used[index]);

        public IEnumerator<string?> GetEnumerator() => view.Used.Select(view.Source.Id).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
