namespace PrecisionDeming.Instruments;

/// <summary>
/// instruments.md#the-model: judges the readings of a sample by a fit that the sample had no part in. The SD at the ends of the
/// range depends on the shape, which is seldom well known, so each P is a mean over the shapes, weighted by their likelihood.
/// </summary>
internal sealed class ReadingScreen
{
    /// <summary>Blaming another reading is ruled out when that is 100 times less likely: 2 ln 100.</summary>
    private const double ClearMargin = 9.21;

    /// <summary>A shape whose loss is this far above the best has a weight under 1e-8.</summary>
    private const double Negligible = 37;

    private readonly InstrumentReadings _readings;
    private readonly ConsensusModel _model;
    private readonly List<(ReadingTest Test, double Weight)> _tests;

    /// <param name="readings">The whole study.</param>
    /// <param name="shapes">The fits of some of its samples at each shape.</param>
    public ReadingScreen(InstrumentReadings readings, List<(ConsensusModel Model, double Loss)> shapes)
    {
        // A line passes through a lone low sample, whose small residuals would otherwise pass for a small SD.
        var ranked = shapes.Select(shape => (shape.Model, Loss: shape.Loss + ConsensusSums.Of(shape.Model).LineLoss()))
            .OrderBy(shape => shape.Loss).ToList();
        (_readings, (_model, double least)) = (readings, ranked[0]);
        _tests = [.. ranked.Where(shape => shape.Loss < least + Negligible)
            .Select(shape => (new ReadingTest(readings, shape.Model), Math.Exp((least - shape.Loss) / 2)))];
    }

    private ReadingFrame Frame => _model.Frame;

    /// <summary>The sample of the fit that is most likely to have a wild reading.</summary>
    public int MostSuspect() =>
        Frame.Readings.Usable.Zip(Frame.Rows).MaxBy(sample => _tests[0].Test.Suspicion(sample.First, sample.Second)).First;

    /// <summary>The wild readings of a sample, given the number of tests that a study-wise P must allow for.</summary>
    public List<WildReading> Judge(int sample, int tests, double threshold)
    {
        List<WildReading> wild = [];
        for (Measured[] row = Frame.CellsOf(_readings, sample); row.Length >= 2;)
        {
            // The reading at fault is the one without which the rest agree best.
            var choices = row.Select(cell => Leave(row, cell)).OrderBy(choice => choice.Misfit).ToList();
            var alike = choices.FindAll(choice => row.Length == 2 || choice.Misfit <= choices[0].Misfit + ClearMargin);
            var (best, p) = alike.Select(choice => (choice, P: tests * P(sample, choice))).MinBy(tested => tested.P);
            if (p >= threshold)
            {
                break;
            }

            int[] rivals = [.. alike.Select(choice => choice.Cell.Instrument).Where(i => i != best.Cell.Instrument).Order()];
            double expected = Frame.ToLevel(_model.Fitted(best.Cell.Instrument, best.Consensus));
            wild.Add(new(sample, best.Cell.Instrument, expected, _tests[0].Test.Of(sample, best.Cell, best.Others).Z, p, rivals));
            row = Array.FindAll(best.Others, cell => !rivals.Contains(cell.Instrument));
        }

        return wild;
    }

    private double P(int sample, Choice choice) =>
        _tests.Sum(shape => shape.Weight * shape.Test.Of(sample, choice.Cell, choice.Others).P)
        / _tests.Sum(shape => shape.Weight);

    private Choice Leave(Measured[] row, Measured cell)
    {
        Measured[] others = Array.FindAll(row, other => other.Instrument != cell.Instrument);
        double mu = _model.Locate(others).Value, misfit = _model.Misfit(others, mu);
        return new(cell, others, mu, double.IsNaN(misfit) ? double.PositiveInfinity : misfit);
    }

    /// <summary>One reading of a sample, and the consensus and the misfit of the others.</summary>
    private readonly record struct Choice(Measured Cell, Measured[] Others, double Consensus, double Misfit);
}
