namespace PrecisionDeming.Input;

/// <summary>The view of two methods, X and Y.</summary>
internal sealed class PairedData : SampleView
{
    private readonly (int X, int Y) _methods;

    /// <summary><paramref name="x"/> and <paramref name="y"/> are places among the methods of the samples.</summary>
    public PairedData(Samples source, int x = 0, int y = 1)
        : base(source, [source.Methods[x], source.Methods[y]])
    {
        _methods = (x, y);
        (X, Y) = (OfX.Each(OfX.Mean), OfY.Each(OfY.Mean));
    }

    public MethodReadings OfX => Methods[0];

    public MethodReadings OfY => Methods[1];

    /// <summary>The mean of each sample's readings of X.</summary>
    public double[] X { get; }

    public double[] Y { get; }

    public string XName => OfX.Name;

    public string YName => OfY.Name;

    /// <summary>The pairs in which a result is a limit, such as &lt;3, or cannot be read.</summary>
    public IReadOnlyList<CensoredSample> Censored
    {
        get => field ??= [.. CensoredSample.In(Source, Source.Methods[_methods.X], Source.Methods[_methods.Y])];
        init;
    }

    /// <summary>The columns without a role that may tell groups apart.</summary>
    public IReadOnlyList<SampleGroups> Groups => field ??= FreeColumns.Between(this);

    public override double[] OnLevelScale => X;

    public override (string? X, string? Y) StatedUnits => (OfX.Unit, OfY.Unit);

    protected override string Title => $"{YName} against {XName}";

    /// <summary>Less the samples with these indices, whose rows are all listed with the reason.</summary>
    public PairedData Without(IEnumerable<int> samples, string reason, IEnumerable<CensoredSample> censored) =>
        new(Source.Without([.. samples.Select(sample => Used[sample])], reason), _methods.X, _methods.Y)
        {
            Censored = [.. censored],
        };

    /// <summary>With each method on another scale, by a rising function; null leaves one as it is.</summary>
    public PairedData Mapped(Func<double, double>? x, Func<double, double>? y)
    {
        MethodReadings Of(int method, Func<double, double>? scale) =>
            scale is null ? Source.Methods[method] : Source.Methods[method].Mapped(scale);
        static Bounds Moved(Bounds result, Func<double, double>? scale) => scale is null ? result : result.Mapped(scale);

        return new(Source with { Methods = [Of(_methods.X, x), Of(_methods.Y, y)] })
        {
            Censored = [.. Censored.Select(sample => sample with { X = Moved(sample.X, x), Y = Moved(sample.Y, y) })],
        };
    }
}
