using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Instruments;

/// <summary>A reading less its line at the consensus, and the same over its own SD. The scaled ones have an SD near 1.</summary>
internal readonly record struct InstrumentResidual(double Raw, double Scaled);

/// <summary>A reading against the consensus of the other instruments, in the unit of the readings.</summary>
/// <param name="Sample">The row.</param>
/// <param name="Position">The consensus of the others.</param>
/// <param name="Residual">The reading less its line at that position.</param>
/// <param name="Variance">The residual's variance, which includes that of the position.</param>
internal readonly record struct ResidualFromOthers(int Sample, double Position, double Residual, double Variance);

/// <summary>instruments.md#the-model: each instrument's line against the consensus, and its precision.</summary>
internal sealed class InstrumentFit
{
    private readonly Location[] _locations;

    private InstrumentFit(List<(ConsensusModel Model, double Loss)> minima)
    {
        Model = minima[0].Model;
        _locations = Array.ConvertAll(Frame.Rows, row => Model.Locate(row));
        Warnings = [.. InstrumentWarnings.Of(this, minima)];
    }

    public InstrumentReadings Readings => Frame.Readings;

    /// <summary>The number of samples with two readings or more.</summary>
    public int Count => Frame.Rows.Length;

    public IReadOnlyList<FitWarning> Warnings { get; }

    /// <summary>Whether every reading lies on its line, so that there is no scatter to examine.</summary>
    public bool IsExact => Model.IsExact;

    public ConsensusModel Model { get; }

    private ReadingFrame Frame => Model.Frame;

    /// <exception cref="FitException">The data give no fit; see <see cref="InstrumentFailures.InstrumentOf"/>.</exception>
    public static InstrumentFit Of(InstrumentReadings readings, Work work = default)
    {
        InstrumentAdmission.RequireUsable(readings);
        return new(new ConsensusSearch(new(readings), work).Minima());
    }

    /// <summary>The whole fit again, without the given readings. Samples and instruments keep their indices.</summary>
    public InstrumentFit Without(IEnumerable<(int Sample, int Instrument)> readings, Work work = default) =>
        Of(Readings.Without(readings), work);

    /// <exception cref="FitException">There is no fit without one of the samples or runs.</exception>
    public InstrumentLimits Limits(double confidence = 0.95, Work work = default, int[]? runs = null) => runs is null
        ? new(this, Require.Confidence(confidence), SampleDeletions.Of(Model, work))
        : new(this, Require.Confidence(confidence), SampleDeletions.OfRuns(Model, runs, work)) { Runs = runs };

    public int CountOf(int instrument) => Readings.SamplesOf(instrument).Length;

    public Line LineOf(int instrument) =>
        new(Frame.ToLevel(Model.Fitted(instrument, Frame.FromLevel(0))), Model.Slope(instrument));

    /// <summary>A single reading at x has variance σ² + κ²x². These are real SDs, and need no factor of √2.</summary>
    public (double Sigma, double Kappa) ProfileOf(int instrument) => IsExact ? (0, 0)
        : (Frame.Unit * Math.Sqrt(Model.Scale(instrument) * Model.T), Math.Sqrt(Model.Scale(instrument) * (1 - Model.T)));

    /// <summary>Null for a sample with fewer than two readings.</summary>
    public double? Consensus(int sample) => RowOf(sample) is >= 0 and var row ? Frame.ToLevel(_locations[row].Value) : null;

    /// <summary>Null for a missing reading, and for a sample's only one.</summary>
    public InstrumentResidual? Residual(int sample, int instrument)
    {
        if (RowOf(sample) < 0 || !Readings.Has(sample, instrument))
        {
            return null;
        }

        var (cell, at) = CellAt(sample, instrument);
        double residual = IsExact ? 0 : Model.Residual(cell, at.Value);
        return new(residual * Frame.Unit, residual * Math.Sqrt(Model.Weight(cell, at.Value) / (1 - Model.Leverage(cell, at))));
    }

    /// <summary>
    /// What a test of straightness needs, in the order of the samples; nothing for an exact fit. The error of a position is
    /// part of its residual, which gives the residuals a slight downward trend that is no bias of the line.
    /// </summary>
    public ResidualFromOthers[] AgainstOthers(int instrument) => IsExact ? [] : Array.ConvertAll(
        Readings.SamplesOf(instrument),
        sample =>
        {
            var (cell, at) = CellAt(sample, instrument);
            double freedom = 1 - Model.Leverage(cell, at), residual = Model.Residual(cell, at.Value) / freedom;
            double position = (cell.Value - residual - Model.Height(instrument)) / Model.Slope(instrument);
            double variance = Frame.Unit * Frame.Unit / (Model.Weight(cell, at.Value) * freedom);
            return new ResidualFromOthers(sample, Frame.ToLevel(position), residual * Frame.Unit, variance);
        });

    public LineDesign DesignOf(int instrument) => new(Array.ConvertAll(Readings.SamplesOf(instrument), sample =>
    {
        var (cell, at) = CellAt(sample, instrument);
        return (at.Value, Model.Weight(cell, at.Value), Frame.RoundingVariance(Readings, sample, instrument) / cell.Replicates);
    }));

    private int RowOf(int sample) => Array.BinarySearch(Readings.Usable, sample);

    private (Measured Cell, Location At) CellAt(int sample, int instrument) =>
        (Frame.CellOf(Readings, sample, instrument), _locations[RowOf(sample)]);
}
