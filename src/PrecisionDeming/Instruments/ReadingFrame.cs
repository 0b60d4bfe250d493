using PrecisionDeming.Numerics;
using PrecisionDeming.Rounded;

namespace PrecisionDeming.Instruments;

/// <summary>One mean as the solver sees it: in the frame's unit, and measured from its origin.</summary>
internal readonly record struct Measured(int Instrument, double Value, double Replicates);

/// <summary>
/// The usable samples, free of their unit. The unit is the root mean square of the readings. The origin is the point of their
/// range nearest to 0, where a line is well conditioned both for a narrow range and for weights that favour the lowest samples.
/// </summary>
internal sealed class ReadingFrame
{
    public ReadingFrame(InstrumentReadings readings)
    {
        Readings = readings;
        double[] values = [.. readings.Usable.SelectMany(j => readings.InstrumentsOf(j).Select(i => readings[j, i]))];
        var extent = Extent.Of(values);
        Unit = Math.Sqrt(values.Average(value => value * value));
        (Origin, Floor) = (extent.Anchor / Unit, extent.Floor);
        double Square(double level) => level / Unit * (level / Unit);
        Grid = new(Square(extent.SmallestMagnitude), Square(extent.LargestMagnitude), Square(Floor));
        Rows = Array.ConvertAll(readings.Usable, sample => CellsOf(readings, sample));
    }

    public InstrumentReadings Readings { get; }

    public int Instruments => Readings.Instruments;

    public double Unit { get; }

    /// <summary>In the frame's unit.</summary>
    public double Origin { get; }

    /// <summary>The least ρ, in the unit of the readings.</summary>
    public double Floor { get; }

    public ShapeGrid Grid { get; }

    /// <summary>The cells of each of <see cref="InstrumentReadings.Usable"/>.</summary>
    public Measured[][] Rows { get; }

    public double FromLevel(double level) => level / Unit - Origin;

    public double ToLevel(double value) => (Origin + value) * Unit;

    /// <summary>A reading of any table with these instruments, in this frame.</summary>
    public Measured CellOf(InstrumentReadings readings, int sample, int instrument) =>
        new(instrument, FromLevel(readings[sample, instrument]), readings.Replicates(sample, instrument));

    /// <summary>What rounding adds to a single reading, in the frame's unit.</summary>
    public double RoundingVariance(InstrumentReadings readings, int sample, int instrument) =>
        Rounding.VarianceOf(readings.Step(sample, instrument) / Unit);

    public Measured[] CellsOf(InstrumentReadings readings, int sample) =>
        Array.ConvertAll(readings.InstrumentsOf(sample), instrument => CellOf(readings, sample, instrument));
}
