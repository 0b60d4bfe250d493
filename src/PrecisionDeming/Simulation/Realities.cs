using PrecisionDeming.Numerics;

namespace PrecisionDeming.Simulation;

/// <summary>methods.md#simulated-assays: what real assays have and the model has not. Shares are fractions; 0 is none.</summary>
/// <param name="Step">Results are rounded to this.</param>
/// <param name="Bend">Y reads this much low at the top of the range, and the loss grows with the square of the level.</param>
/// <param name="Hump">Y reads this much high in the middle of the range, and less towards both ends.</param>
/// <param name="Days">The samples are dealt in turn to so many days.</param>
/// <param name="DayCv">Each method's calibration differs from day to day by this CV.</param>
internal readonly record struct Realities(double Step, double Bend, double Hump, int Days, double DayCv)
{
    /// <summary>What the straight line is multiplied by at a level.</summary>
    public double Distortion(double level, Concentrations range)
    {
        double middle = range.At(1, 3);
        double away = range.Low > 0 && level > 0 ? Math.Log(level / middle) / Math.Log(range.High / range.Low)
            : (level - middle) / (range.High - range.Low);
        double top = Math.Max(Math.Abs(range.Low), Math.Abs(range.High));
        return (1 - Bend * Math.Pow(level / top, 2)) * (1 + Hump * Math.Exp(-Math.Pow(6 * away, 2) / 2));
    }

    /// <summary>Each day's error of calibration, for one method.</summary>
    public double[] Shifts(RandomStream random)
    {
        double[] shifts = new double[Days];
        for (int day = 0; day < Days; day++)
        {
            shifts[day] = DayCv * random.NextNormal();
        }

        return shifts;
    }

    public double Report(double reading) => Step > 0 ? Step * Math.Round(reading / Step) : reading;
}
