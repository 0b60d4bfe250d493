namespace PrecisionDeming.Input;

/// <summary>The view of the instruments that have a number for some sample that another has too.</summary>
internal sealed class InstrumentData : SampleView
{
    public InstrumentData(Samples source, string title)
        : base(source, source.Methods) =>
        (Title, Instruments, Means) =
            (title, [.. Methods.Select(method => method.Name)], [.. Methods.Select(method => method.Each(method.Mean))]);

    public IReadOnlyList<string> Instruments { get; }

    /// <summary>For each instrument and sample, the mean of its readings; NaN where there is none.</summary>
    public double[][] Means { get; }

    public override double[] OnLevelScale => field ??= [.. Means.SelectMany(all => all).Where(double.IsFinite)];

    protected override string Title { get; }

    public PairedData Pair(int x, int y) => new(Source, x, y);

    public InstrumentData WithExcluded() => new(Source.WithExcluded(), Title);
}
