using PrecisionDeming.Reports.Plots;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>
/// The samples that an analysis's plots show: all of them, or in a large study the same selection in every plot.
/// </summary>
internal sealed class PlottedSamples
{
    private const int MostLabels = 25;
    private const int LongestLabel = 14;

    private readonly Dictionary<int, FlaggedResult> _flagged;
    private readonly HashSet<int> _labelled;
    private readonly int[] _shown;

    public PlottedSamples(AnalysisResult analysis, SampleValues values, int budget)
    {
        Values = values;
        _flagged = (analysis.Outliers?.Flagged ?? []).ToDictionary(sample => sample.Row);
        _labelled =
            [.. _flagged.Values.OrderByDescending(sample => Math.Abs(sample.Z)).Take(MostLabels).Select(sample => sample.Row)];
        int count = values.Row.Count;
        int[] byX = Thinning.Order(values.X);
        double[] ranks = new double[count];
        for (int rank = 0; rank < count; rank++)
        {
            ranks[byX[rank]] = rank + 1;
        }

        Ranks = ranks;
        IReadOnlyList<double>?[] judged =
            [values.ScaledResidual, values.Y, values.Residual, values.Difference, values.PercentDifference];
        var kept = Enumerable.Range(0, count).Where(i => _flagged.ContainsKey(values.Row[i]));
        _shown = Thinning.Select(byX, [.. judged.OfType<IReadOnlyList<double>>()], kept, budget);
    }

    public SampleValues Values { get; }

    /// <summary>Each sample's place in order of X, from 1.</summary>
    public IReadOnlyList<double> Ranks { get; }

    /// <summary>A sentence for the captions, with a space before it, if any samples are left out.</summary>
    public string Note => Thinning.Note(_shown.Length, Values.Row.Count, _flagged.Count > 0);

    public IEnumerable<double> Shown(IReadOnlyList<double> column) => _shown.Select(i => column[i]);

    /// <summary>Adds the dots, the flagged ones on top. Only a wide plot has room to name their marks.</summary>
    public Chart AddTo(Chart chart, IReadOnlyList<double> x, IReadOnlyList<double> y, bool legend)
    {
        IEnumerable<Dot> Where(Func<FlaggedResult?, bool> wanted) =>
            _shown.Where(i => wanted(_flagged.GetValueOrDefault(Values.Row[i]))).Select(i => DotOf(i, x[i], y[i]));
        return chart
            .Dots(null, Mark.Sample, Where(flag => flag is null))
            .Dots(legend ? "Suspect" : null, Mark.Flagged, Where(flag => flag is { Confirmed: null }))
            .Dots(legend ? "Could be chance" : null, Mark.Flagged, Where(flag => flag is { Confirmed: false }))
            .Dots(legend ? "Confirmed outlier" : null, Mark.Confirmed, Where(flag => flag is { Confirmed: true }));
    }

    private Dot DotOf(int i, double x, double y)
    {
        var (row, id) = (Values.Row[i], Values.Id[i]);
        string description =
            $"{Names.Capitalised(Names.Sample(row, id))}: X {Digits.Plain(Values.X[i])}, Y {Digits.Plain(Values.Y[i])}";

        // Long ids would cover the plot, and tend to differ only in the part that shortening cuts off.
        string label = id is { Length: <= LongestLabel } ? id : Names.Sample(row, null);
        return new(x, y, row, description, _labelled.Contains(row) ? label : null);
    }
}
