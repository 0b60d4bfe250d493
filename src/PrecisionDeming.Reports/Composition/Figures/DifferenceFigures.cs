using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>
/// Y − X across the range, with limits of agreement that follow the scatter. An allowable total error is a limit at X, so a plot
/// that shows one has X on its axis, and the others have the mean of the pair.
/// </summary>
internal sealed class DifferenceFigures(AnalysisResult analysis, PlottedSamples samples)
{
    private readonly SampleValues _values = samples.Values;
    private readonly bool _againstX = analysis.TotalError is not null;

    public Figure? Absolute(bool leads = false) =>
        Of("differences", "Differences", Captions.Titled("Y - X", analysis.ScaleUnit), _values.Difference, percent: false, leads);

    public Figure? Percent(bool leads = false) => Of(
        "percent-differences", "Percent differences", _againstX ? "Y - X, % of X" : "Y - X, % of their mean",
        _againstX ? _values.PercentOfX : _values.PercentDifference, percent: true, leads);

    /// <summary>The one that shows single results best, for page one.</summary>
    public Figure? Leading() => (SuitsPercent(analysis) ? Percent(leads: true) : null) ?? Absolute(leads: true);

    /// <summary>Whether single results are judged in percent, or else scatter evenly in percent.</summary>
    public static bool SuitsPercent(AnalysisResult analysis) =>
        analysis.TotalError is { } total ? total.Allowable.Percent is not null : analysis.Differences?.Even == "percent"
                || (analysis is { IsLocal: true, Log: false, XRange: { Min: > 0 } range } && range.Max > 10 * range.Min);

    private Figure? Of(string name, string title, string axis, IReadOnlyList<double>? values, bool percent, bool leads)
    {
        if (values is null || (_againstX ? _values.X : _values.PairMean) is not { } places)
        {
            return null;
        }

        double Place(LevelResult at) => _againstX || !analysis.Described.HasLine ? at.Position : at.Position + at.Bias.Value / 2;
        double Height(LevelResult at, double difference) => !percent ? difference
            : 100 * difference / (_againstX || !analysis.Described.HasLine ? at.Position : at.Position + difference / 2);
        (double X, double Y) Excluded(PlottedPoint point) => (
            _againstX ? point.X : point.PairMean,
            !percent ? point.Difference : _againstX ? point.PercentOfX : point.PercentDifference);
        var line = (analysis.Curves?.Judged ?? [])
            .Where(at => at.Agreement is not null && (!percent || at.Position + Math.Min(0, at.Agreement.Lower) / 2 > 0))
            .ToList();
        var band = line.ConvertAll(
            at => (X: Place(at), Lower: Height(at, at.Agreement!.Lower), Upper: Height(at, at.Agreement.Upper)));
        var allowed = line.Where(at => at.AllowableError is not null)
            .Select(at => (X: at.Position, Y: Height(at, at.AllowableError ?? 0))).ToList();
        string caption = "95% of single results should fall in the band."
            + (analysis.Differences?.Single is null ? "" : " Each dot is a mean of replicates.") + samples.Note;
        return new(name, title, caption, () =>
        {
            var hollow = _values.ExcludedByUser.Concat(_values.Discordant).Select(Excluded).ToList();
            double[] dots = [0, .. samples.Shown(values), .. hollow.Select(point => point.Y)];
            double[] rules =
                [.. band.SelectMany(at => new[] { at.Lower, at.Upper }), .. allowed.SelectMany(at => new[] { at.Y, -at.Y })];

            // Near 0 a percentage has no bound, and its limits must not flatten the samples.
            double cap = percent && rules.Length > 0
                ? Math.Max(1.2 * dots.Where(double.IsFinite).Max(Math.Abs), 2 * rules.Select(Math.Abs)
                    .Order().ElementAt(rules.Length / 2))
                : double.PositiveInfinity;
            var x = Scale.Concentration(
                Captions.Titled(_againstX ? $"X: {analysis.X}" : "Mean of X and Y", analysis.ScaleUnit),
                [.. samples.Shown(places), .. hollow.Select(point => point.X)]);
            var chart = new Chart(
                x, Scale.Linear(axis, [.. dots.Where(double.IsFinite), .. rules.Select(rule => Math.Clamp(rule, -cap, cap))]))
                .Band("Limits of agreement", band)
                .Horizontal(null, Palette.Reference, 0)
                .Line("Allowable error", Palette.Limit, allowed)
                .Line(null, Palette.Limit, allowed.Select(at => (at.X, -at.Y)))
                .Line("Bias", Palette.Fit, line.Select(at => (Place(at), Height(at, at.Bias.Value))));
            return samples.AddTo(chart, places, values, legend: leads, leads ? Labels.Worst : Labels.None, Excluded);
        });
    }
}
