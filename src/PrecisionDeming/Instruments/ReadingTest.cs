using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>instruments.md#the-model: the t test of a reading against the rest of its sample, at one shape.</summary>
/// <param name="readings">The whole study.</param>
/// <param name="model">A fit of some of its samples.</param>
internal sealed class ReadingTest(InstrumentReadings readings, ConsensusModel model)
{
    private readonly ConsensusSums _sums = ConsensusSums.Of(model);
    private readonly ScaleUncertainty _uncertainty = new(model);

    /// <summary>For a sample in the fit, its largest squared scaled residual, allowing for its pull on the lines.</summary>
    public double Suspicion(int sample, Measured[] row)
    {
        Location at = model.Locate(row);
        return row.Max(cell =>
        {
            double freedom = (1 - model.Leverage(cell, at)) * Math.Max(1 - _sums.LineLeverage(cell, at.Value), 0.01);
            return Math.Pow(model.Residual(cell, at.Value), 2) / (Variance(sample, cell, at.Value) * freedom);
        });
    }

    /// <summary>For a sample outside the fit, a reading less what the others predict, over its SD, and the P of that.</summary>
    public (double Z, double P) Of(int sample, Measured tested, Measured[] others)
    {
        Location at = model.Locate(others);
        double mu = at.Value, slope = model.Slope(tested.Instrument), inflation = _uncertainty.ConsensusInflation(others, at);
        Part PartOf(Measured cell, double coefficient, double factor)
        {
            // The scales take no account of the two parameters of each line, nor of the line's own error.
            double count = _sums.Readings(cell.Instrument), fitted = 1 / model.Weight(cell, mu);
            double square = coefficient * coefficient;
            double allowed = (factor * Variance(sample, cell, mu) + _sums.LineLeverage(cell, mu) * fitted) * count / (count - 2);
            return new(cell.Instrument, square * fitted, square * allowed, coefficient * Step(sample, cell) / 2);
        }

        Part[] parts =
        [
            PartOf(tested, 1, 1),
            .. others.Select(cell => PartOf(cell, slope / model.Slope(cell.Instrument) * model.Leverage(cell, at), inflation)),
        ];
        double variance = parts.Sum(part => part.Allowed), total = parts.Sum(part => part.Fitted);
        double freedom = Math.Min(
            _uncertainty.Freedom([.. parts.Select(part => (part.Instrument, part.Fitted / total))]),
            _sums.Readings(tested.Instrument) - 2);
        double difference = model.Residual(tested, mu), z = difference / Math.Sqrt(variance);
        bool beyondRounding = Math.Abs(difference) > parts.Sum(part => part.Rounding) * (1 + 1e-9);
        return (z, beyondRounding && freedom > 0 ? Distribution.StudentTwoSidedP(z, freedom) : 1);
    }

    /// <summary>Ties can make the fitted variance less than the step²/12 of rounding alone.</summary>
    private double Variance(int sample, Measured cell, double mu) =>
        Math.Max(1 / model.Weight(cell, mu), model.Frame.RoundingVariance(readings, sample, cell.Instrument));

    private double Step(int sample, Measured cell) => readings.Step(sample, cell.Instrument) / model.Frame.Unit;

    /// <summary>What one reading adds to a difference: its variance as fitted and with allowances, and its rounding.</summary>
    private readonly record struct Part(int Instrument, double Fitted, double Allowed, double Rounding);
}
