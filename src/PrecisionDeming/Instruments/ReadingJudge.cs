using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>instruments.md#the-model: judges the readings of a sample by a fit that the sample had no part in.</summary>
internal sealed class ReadingJudge
{
    /// <summary>Blaming another reading is ruled out when that is 100 times less likely: 2 ln 100.</summary>
    private const double ClearMargin = 9.21;

    /// <summary>Beyond the ends of the data the approximate degrees of freedom go to 0, though the SD there has bounds.</summary>
    private const double LeastFreedom = 3;

    private readonly InstrumentReadings _readings;
    private readonly ConsensusModel _model;
    private readonly ConsensusSums _sums;
    private readonly double _meanEffect;
    private readonly double _effectSpread;

    /// <param name="readings">The whole study.</param>
    /// <param name="model">A fit of some of its samples.</param>
    public ReadingJudge(InstrumentReadings readings, ConsensusModel model)
    {
        (_readings, _model, _sums) = (readings, model, ConsensusSums.Of(model));
        var effects = Array.ConvertAll(
            model.Frame.Rows, row => (Freedom: row.Length - 1.0, Value: model.ShapeEffect(model.Locate(row).Value)));
        double mean = _meanEffect = effects.Sum(e => e.Freedom * e.Value) / effects.Sum(e => e.Freedom);
        _effectSpread = effects.Sum(e => e.Freedom * (e.Value - mean) * (e.Value - mean));
    }

    private ReadingFrame Frame => _model.Frame;

    /// <summary>The sample of the fit with the largest scaled residual, allowing for rounding and for its pull on the line.</summary>
    public int MostSuspect()
    {
        double Score(int row)
        {
            Location at = _model.Locate(Frame.Rows[row]);
            return Frame.Rows[row].Max(cell =>
            {
                double residual = _model.Residual(cell, at.Value), variance = Variance(Frame.Readings.Usable[row], cell, at.Value);
                double freedom = (1 - _model.Leverage(cell, at)) * Math.Max(1 - _sums.LineLeverage(cell, at.Value), 0.01);
                return residual * residual / (variance * freedom);
            });
        }

        return Frame.Readings.Usable[Enumerable.Range(0, Frame.Rows.Length).MaxBy(Score)];
    }

    /// <summary>The wild readings of a sample, given the number of tests that a study-wise P must allow for.</summary>
    public List<WildReading> Judge(int sample, int tests, double threshold)
    {
        List<WildReading> wild = [];
        for (Cell[] row = Frame.CellsOf(_readings, sample); row.Length >= 2;)
        {
            // The reading at fault is the one without which the rest agree best.
            var choices = row.Select(cell => Leave(row, cell)).OrderBy(choice => choice.Misfit).ToList();
            var alike = choices.FindAll(choice => row.Length == 2 || choice.Misfit <= choices[0].Misfit + ClearMargin);
            var (best, test) = alike.Select(choice => (choice, Test: Test(sample, choice))).MinBy(tested => tested.Test.P);
            if (test.P * tests >= threshold)
            {
                break;
            }

            int[] rivals = [.. alike.Select(choice => choice.Cell.Instrument).Where(i => i != best.Cell.Instrument).Order()];
            double expected = Frame.ToLevel(_model.Fitted(best.Cell.Instrument, best.At.Value));
            wild.Add(new(sample, best.Cell.Instrument, expected, test.Z, test.P * tests, rivals));
            row = Array.FindAll(best.Others, cell => !rivals.Contains(cell.Instrument));
        }

        return wild;
    }

    private Choice Leave(Cell[] row, Cell cell)
    {
        Cell[] others = Array.FindAll(row, other => other.Instrument != cell.Instrument);
        Location at = _model.Locate(others);
        double misfit = _model.Misfit(others, at.Value);
        return new(cell, others, at, double.IsNaN(misfit) ? double.PositiveInfinity : misfit);
    }

    /// <summary>The reading less what the others predict, over its SD, and the P of that alone.</summary>
    private (double Z, double P) Test(int sample, Choice choice)
    {
        double mu = choice.At.Value, variance = 0, rounding = 0, fewest = double.PositiveInfinity;
        void Include(Cell cell, double share)
        {
            // The scales take no account of the two parameters of each line, nor of the line's own error.
            double count = _sums.Readings(cell.Instrument), lineError = _sums.LineLeverage(cell, mu) / _model.Weight(cell, mu);
            double part = share * share * (Variance(sample, cell, mu) + lineError) * count / (count - 2);
            variance += part;
            fewest = Math.Min(fewest, (count - 2) / part);
            rounding += share * Step(sample, cell) / 2;
        }

        Include(choice.Cell, 1);
        double slope = _model.Slope(choice.Cell.Instrument);
        foreach (Cell other in choice.Others)
        {
            Include(other, slope / _model.Slope(other.Instrument) * _model.Leverage(other, choice.At));
        }

        // The variance is as uncertain as its least certain part, and the shape adds to that towards the ends of the range.
        double scaleFreedom = Math.Min(_sums.Readings(choice.Cell.Instrument) - 2, fewest * variance);
        double effect = _model.ShapeEffect(mu) - _meanEffect, shapeError = _effectSpread > 0 ? effect * effect / _effectSpread : 0;
        double freedom = Math.Max(1 / (1 / scaleFreedom + shapeError), Math.Min(LeastFreedom, scaleFreedom));
        double difference = _model.Residual(choice.Cell, mu), z = difference / Math.Sqrt(variance);
        return (z, Math.Abs(difference) > rounding * (1 + 1e-9) ? Distribution.StudentTwoSidedP(z, freedom) : 1);
    }

    /// <summary>Ties can make the fitted variance less than the step²/12 of rounding alone.</summary>
    private double Variance(int sample, Cell cell, double mu) =>
        Math.Max(1 / _model.Weight(cell, mu), Math.Pow(Step(sample, cell), 2) / 12);

    private double Step(int sample, Cell cell) => _readings.Step(sample, cell.Instrument) / Frame.Unit;

    /// <summary>One reading of a sample, and the consensus and the misfit of the others.</summary>
    private readonly record struct Choice(Cell Cell, Cell[] Others, Location At, double Misfit);
}
