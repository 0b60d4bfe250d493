using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Instruments;

/// <summary>
/// Each instrument's differences from the consensus. All plots share their axes, so that they compare at a glance.
/// </summary>
internal sealed class InstrumentFigures
{
    private readonly InstrumentComparison _each;
    private readonly InstrumentSamples _samples;
    private readonly IReadOnlyList<double[]> _differences;
    private readonly int[] _shown;
    private readonly bool _inPercent;
    private readonly Scale _x;

    private InstrumentFigures(InstrumentComparison each, InstrumentSamples samples, Scope scope)
    {
        (_each, _samples) = (each, samples);
        _x = Scale.Concentration(Captions.Titled("Consensus", each.Unit), samples.Consensus.Where(double.IsFinite));
        _inPercent = _x.IsLog;
        _differences = _inPercent ? samples.PercentDifferences : samples.Differences;
        var wild = Enumerable.Range(0, samples.Row.Count)
            .Where(j => each.WildReadings.Any(reading => reading.Row == samples.Row[j]));
        _shown = Thinning.Select(Thinning.Order(samples.Consensus), [], wild,
            Math.Max(30, (scope.Medium == Medium.Page ? 2 : 4) * scope.Dots / samples.Names.Count));
    }

    private string Axis => _inPercent ? "Difference, %" : Captions.Titled("Difference", _each.Unit);

    public static InstrumentFigures? Of(InstrumentComparison each, Scope scope) =>
        each.Samples is { Consensus.Count: > 0 } samples ? new(each, samples, scope) : null;

    public Figure Lines() =>
        new("lines", "Each instrument's bias against the consensus", "The gap between two lines is the bias of that pair.", () =>
    {
        var y = Scale.Linear(Axis, [0, .. _each.Instruments.SelectMany(one => one.Line).Select(at => Bias(at).Value)]);
        return _each.Instruments.Index().Aggregate(
            new Chart(_x, y).Horizontal(null, Palette.Reference, 0)
                .Vertical("Decision level", Palette.Level, _each.Instruments[0].DecisionLevels.Select(at => at.Level)),
            (chart, one) =>
                chart.Line(one.Item.Name, Palette.Curve(one.Index), one.Item.Line.Select(at => (at.Level, Bias(at).Value))));
    });

    /// <summary>Every instrument's readings against the consensus, and their differences from it.</summary>
    public LeadFigures Pair()
    {
        string thinned = Thinning.Note(_shown.Length, _samples.Row.Count, false);
        var scatter = new Figure("scatter", "Scatter plot", "The consensus is the best estimate of each sample." + thinned, () =>
        {
            var both = Scale.Concentration(_x.Title, [.. _shown.Select(j => _samples.Consensus[j]), .. Shown(_samples.Readings)]);
            var chart = new Chart(both, both with { Title = Captions.Titled("Result", _each.Unit) }) { IsSquare = true }
                .Line(null, Palette.Reference, [(both.Min, both.Min), (both.Max, both.Max)]);
            return Enumerable.Range(0, _samples.Names.Count).Aggregate(
                chart, (drawn, i) => drawn.Dots(_samples.Names[i], i, Dots(i, _samples.Readings, labelled: false)));
        });
        var differences = new Figure("differences", "Differences from the consensus", "Each line is an instrument's bias.", () =>
        {
            var chart = new Chart(_x, Scale.Linear(Axis, [0, .. Shown(_differences)])).Horizontal(null, Palette.Reference, 0);
            foreach (var (i, one) in _each.Instruments.Index())
            {
                chart.Line(one.Name, Palette.Curve(i), one.Line.Select(at => (at.Level, Bias(at).Value)))
                    .Dots(null, i, Dots(i, _differences, labelled: true));
            }

            return chart.Vertical("Decision level", Palette.Level, _each.Instruments[0].DecisionLevels.Select(at => at.Level));
        });
        return new(scatter, differences);
    }

    public FigureGrid[] Details()
    {
        var y = Scale.Linear(Axis, [0, .. Shown(_differences)]);
        var profiles = _each.Instruments.Select(one => new ProfileCurve(one.Name, one.Precision)).ToList();
        return
        [
            new([.. _each.Instruments.Select((one, i) => Differences(one, i, y))]),
            new([.. ProfileFigures.Of(profiles, [], _each.Unit, int.MaxValue)]),
        ];
    }

    private Estimate Bias(InstrumentLevel at) => _inPercent ? at.PercentBias ?? at.Bias : at.Bias;

    private IEnumerable<double> Shown(IReadOnlyList<double[]> values) => values.SelectMany(own => _shown.Select(j => own[j]));

    private IEnumerable<Dot> Dots(int instrument, IReadOnlyList<double[]> heights, bool labelled)
    {
        var worst = _each.WildReadings.OrderByDescending(wild => Math.Abs(wild.Z)).Take(labelled ? PlottedSamples.MostLabels : 0)
            .Select(wild => (wild.Row, wild.Id, wild.Instrument)).ToList();
        return
            from j in _shown
            where double.IsFinite(heights[instrument][j])
            let sample = (Row: _samples.Row[j], Id: _samples.Id[j], Instrument: _samples.Names[instrument])
            select new Dot(
                _samples.Consensus[j], heights[instrument][j], sample.Row,
                $"{Captions.Capitalised(Captions.Sample(sample.Row, sample.Id))}: "
                    + $"{Digits.Plain(_samples.Readings[instrument][j])}",
                worst.Contains(sample) ? PlottedSamples.Label(sample.Row, sample.Id) : null);
    }

    private Figure Differences(InstrumentResult one, int index, Scale y) => new(
        $"instrument-{Digits.Whole(index + 1)}", PlainText.Shorten(one.Name, 40),
        $"Its readings less the consensus, with its line and {Captions.Limits(_each.Confidence)}." + Thinning.Note(
            _shown.Length, _samples.Row.Count, false),
        () =>
        {
            var wild = _each.WildReadings.Where(reading => reading.Instrument == one.Name).Select(reading => reading.Row)
                .ToHashSet();
            var dots = Dots(index, _differences, labelled: true).ToLookup(dot => wild.Contains(dot.Row ?? 0));
            return new Chart(_x, y)
                .Band(null, [.. one.Line.Select(at => (at.Level, Bias(at).Lower ?? 0, Bias(at).Upper ?? 0))])
                .Horizontal(null, Palette.Reference, 0)
                .Line(null, Palette.Fit, one.Line.Select(at => (at.Level, Bias(at).Value)))
                .Dots(null, Mark.Sample, dots[false])
                .Dots(null, Mark.Confirmed, dots[true]);
        });
}
