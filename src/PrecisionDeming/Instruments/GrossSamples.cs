using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>
/// The samples whose readings spread far more than those of their neighbours in level. One slipped decimal point can capture
/// the consensus, so these are found without a fit. They are only suspects.
/// </summary>
internal static class GrossSamples
{
    private const int Neighbours = 11;

    /// <summary>Times the median range of the neighbours; about six SDs for three instruments and twelve for ten.</summary>
    private const double Gross = 4;

    /// <summary>The worst first.</summary>
    public static IEnumerable<int> Of(InstrumentReadings readings)
    {
        Spread[] spreads =
            [.. readings.Usable.Select(sample => Spread.Of(readings, sample)).OrderBy(s => s.Level).ThenBy(s => s.Range)];
        int width = Math.Min(Neighbours, spreads.Length);
        double Excess(Spread own, int place)
        {
            Spread[] window = spreads[Math.Clamp(place - width / 2, 0, spreads.Length - width)..][..width];
            double usual = Statistics.Quantile([.. window.Select(spread => spread.Range).Order()], 0.5);

            // Beyond the middle of the window the range may have grown in proportion to the level.
            double middle = Math.Abs(window[width / 2].Level), growth = middle > 0 ? Math.Abs(own.Level) / middle : 1;
            return own.Range / Math.Max(Math.Max(usual * Math.Max(growth, 1), own.Step), Extent.Resolution * Math.Abs(own.Level));
        }

        return spreads.Select((spread, place) => (spread.Sample, Excess: Excess(spread, place)))
            .Where(suspect => suspect.Excess > Gross * (1 + 1e-9))
            .OrderByDescending(suspect => suspect.Excess)
            .Select(suspect => suspect.Sample);
    }

    private readonly record struct Spread(int Sample, double Level, double Range, double Step)
    {
        /// <summary>Of two middle readings the lower is the level, lest a reading ten times too large excuse itself.</summary>
        public static Spread Of(InstrumentReadings readings, int sample)
        {
            int[] order = [.. readings.InstrumentsOf(sample).OrderBy(instrument => readings[sample, instrument])];
            double range = readings[sample, order[^1]] - readings[sample, order[0]];
            return new(sample, readings[sample, order[(order.Length - 1) / 2]], range, order.Max(i => readings.Step(sample, i)));
        }
    }
}
