using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Model;
using PrecisionDeming.Reports.Plots;
using PrecisionDeming.Studies.Results;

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
        _shown = Thinning.Select(Thinning.Order(samples.Consensus), [], wild, Math.Max(50, 4 * scope.Dots / samples.Names.Count));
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

    public FigureGrid[] Details()
    {
        var y = Scale.Linear(
            Axis, [0, .. _differences.SelectMany(values => _shown.Select(j => values[j])).Where(double.IsFinite)]);
        var profiles = _each.Instruments.Select(one => new ProfileCurve(one.Name, one.Precision)).ToList();
        return
        [
            new([.. _each.Instruments.Select((one, i) => Differences(one, i, y))]),
            new([.. ProfileFigures.Of(profiles, [], _each.Unit, int.MaxValue)]),
        ];
    }

    private Estimate Bias(InstrumentLevel at) => _inPercent ? at.PercentBias ?? at.Bias : at.Bias;

    private Figure Differences(InstrumentResult one, int index, Scale y) => new(
        $"instrument-{Digits.Whole(index + 1)}", PlainText.Shorten(one.Name, 40),
        $"Its readings less the consensus, with its line and {Captions.Limits(_each.Confidence)}." + Thinning.Note(
            _shown.Length, _samples.Row.Count, false),
        () =>
        {
            bool IsWild(int j) => _each.WildReadings.Any(
                wild => (wild.Row, wild.Id, wild.Instrument) == (_samples.Row[j], _samples.Id[j], one.Name));
            Dot DotOf(int j) => new(
                _samples.Consensus[j], _differences[index][j], _samples.Row[j],
                $"{Captions.Capitalised(Captions.Sample(_samples.Row[j], _samples.Id[j]))}: "
                    + $"{Digits.Plain(_samples.Readings[index][j])}",
                IsWild(j) ? PlainText.Shorten(Captions.Short(_samples.Row[j], _samples.Id[j]), 14) : null);
            int[] read = Array.FindAll(_shown, j => double.IsFinite(_differences[index][j]));
            return new Chart(_x, y)
                .Band(null, [.. one.Line.Select(at => (at.Level, Bias(at).Lower ?? 0, Bias(at).Upper ?? 0))])
                .Horizontal(null, Palette.Reference, 0)
                .Line(null, Palette.Fit, one.Line.Select(at => (at.Level, Bias(at).Value)))
                .Dots(null, Mark.Sample, read.Where(j => !IsWild(j)).Select(DotOf))
                .Dots(null, Mark.Confirmed, read.Where(IsWild).Select(DotOf));
        });
}
