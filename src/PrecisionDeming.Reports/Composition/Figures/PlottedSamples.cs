using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>Which marked samples a plot names. A label helps only where its sample stands apart from the rest.</summary>
internal enum Labels
{
    None,

    /// <summary>Outliers and the samples that the user excluded.</summary>
    Outliers,

    /// <summary>Also those that lie furthest outside the allowable total error.</summary>
    Worst,
}

/// <summary>
/// The samples that an analysis's plots show: all of them, or in a large study the same selection in every plot.
/// </summary>
internal sealed class PlottedSamples
{
    public const int MostLabels = 5;

    private const int LongestLabel = 14;

    private readonly Dictionary<int, FlaggedResult> _flagged;
    private readonly HashSet<int> _outside;
    private readonly HashSet<int> _labelled;
    private readonly int[] _shown;

    public PlottedSamples(AnalysisResult analysis, SampleValues values, int budget)
    {
        Values = values;
        _flagged = (analysis.Outliers?.Flagged.Where(OutlierBlocks.IsFinding) ?? []).ToDictionary(sample => sample.Row);
        int[] worst =
        [
            .. (analysis.TotalError?.Outside ?? []).OrderByDescending(sample => Math.Abs(sample.ErrorIndex))
            .Select(sample => sample.Row),
        ];
        _outside = [.. worst];
        _labelled =
        [
            .. values.Discordant.Select(point => point.Row)
                .Union(_flagged.Values.OrderByDescending(sample => Math.Abs(sample.Z)).Select(sample => sample.Row))
            .Union(worst).Union(values.ExcludedByUser.Select(point => point.Row)).Take(MostLabels),
        ];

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
        var kept = Enumerable.Range(0, count)
            .Where(i => _flagged.ContainsKey(values.Row[i]) || _labelled.Contains(values.Row[i]));
        _shown = Thinning.Select(byX, [.. judged.OfType<IReadOnlyList<double>>()], kept, budget);
    }

    public SampleValues Values { get; }

    /// <summary>Each sample's place in order of X, from 1.</summary>
    public IReadOnlyList<double> Ranks { get; }

    /// <summary>A sentence for the captions, with a space before it, if any samples are left out.</summary>
    public string Note => Thinning.Note(_shown.Length, Values.Row.Count, _flagged.Count > 0);

    public IEnumerable<double> Shown(IReadOnlyList<double> column) => _shown.Select(i => column[i]);

    /// <summary>
    /// Adds the dots, the marked ones on top. Samples that the user excluded are hollow, where <paramref name="excluded"/> can
    /// place them.
    /// </summary>
    public Chart AddTo(
        Chart chart, IReadOnlyList<double> x, IReadOnlyList<double> y, bool legend, Labels labels,
        Func<PlottedPoint, (double X, double Y)>? excluded = null)
    {
        Mark MarkOf(int row) =>
            _flagged.GetValueOrDefault(row) is { } flag ? flag.Confirmed == true ? Mark.Confirmed : Mark.Flagged
            : _outside.Contains(row) ? Mark.Outside
            : Mark.Sample;
        bool IsLabelled(int row) =>
            _labelled.Contains(row) && (labels == Labels.Worst || (labels == Labels.Outliers && MarkOf(row) != Mark.Outside));
        IEnumerable<Dot> With(Mark mark) => _shown.Where(i => MarkOf(Values.Row[i]) == mark).Select(i =>
            DotOf(new(Values.Row[i], Values.Id[i], Values.X[i], Values.Y[i]), (x[i], y[i]), IsLabelled(Values.Row[i])));
        IEnumerable<Dot> hollow = excluded is null ? []
            : Values.ExcludedByUser.Select(point => DotOf(point, excluded(point), IsLabelled(point.Row)) with { Row = null });
        IEnumerable<Dot> bounds = excluded is null
            ? []
            : Values.Discordant.Select(
                point => DotOf(point, excluded(point), labels != Labels.None && _labelled.Contains(point.Row)));
        return chart
            .Dots(null, Mark.Sample, With(Mark.Sample))
            .Dots(legend ? "Excluded" : null, Mark.Excluded, hollow)
            .Dots(legend ? "Discordant, at its limit" : null, Mark.Discordant, bounds)
            .Dots(legend ? "Outside" : null, Mark.Outside, With(Mark.Outside))
            .Dots(legend ? "Possible outlier" : null, Mark.Flagged, With(Mark.Flagged))
            .Dots(legend ? "Outlier" : null, Mark.Confirmed, With(Mark.Confirmed));
    }

    /// <summary>Long ids would cover the plot, and tend to differ only in the part that shortening cuts off.</summary>
    public static string Label(int row, string? id) => id is { Length: <= LongestLabel } ? id : Captions.Sample(row, null);

    private static Dot DotOf(PlottedPoint sample, (double X, double Y) at, bool isLabelled)
    {
        var (row, id, x, y) = sample;
        var (xText, yText) = sample.Typed ?? (Digits.Plain(x), Digits.Plain(y));
        string description = $"{Captions.Capitalised(Captions.Sample(row, id))}: X {xText}, Y {yText}";
        return new(at.X, at.Y, row, description, isLabelled ? Label(row, id) : null);
    }
}
