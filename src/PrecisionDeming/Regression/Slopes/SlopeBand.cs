using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>
/// methods.md#resampling-a-median-of-slopes: the slopes around a study's median, among which nearly every resample has its own.
/// Cuts divide them into cells, and each cell's pairs are sorted once. Once made, threads only read it.
/// </summary>
internal sealed class SlopeBand
{
    /// <summary>With fewer resamples than this, the band costs about as much as it saves.</summary>
    public const int MinResamples = 50;

    /// <summary>Above this, the pairs that may be kept would hold the median of too few resamples.</summary>
    private const int MaxSamples = 150_000;

    private const int MaxPairs = 8_000_000;
    private const int MaxPairsPerSample = 256;
    private const int EvenCells = 32;

    /// <summary>The band's reach each way, in SDs of the median's rank. Kendall's variance gives that SD.</summary>
    private const double Reach = 4;

    private SlopeBand(SlopeRule rule, DistinctPoints distinct, double[] slopes, int room, Work work)
    {
        (Rule, Distinct) = (rule, distinct);
        var (sorter, ranks) = (new KeySorter(), new RankSet());
        Cuts = Array.ConvertAll(slopes, slope =>
        {
            work.Cancellation.ThrowIfCancellationRequested();
            var cut = new SlopeCut(distinct.Points, sorter, ranks, IsAbsolute);
            cut.MoveTo(slope);
            return cut;
        });

        // The middle cells are the most used, so they have the first claim on the room.
        Cells = new SlopeSampler.Pair[]?[Cuts.Length - 1];
        foreach (int cell in Enumerable.Range(0, Cells.Length).OrderBy(cell => Math.Abs((2 * cell) + 1 - Cells.Length)))
        {
            long size = Cuts[cell + 1].Below - Cuts[cell].Below;
            if (size <= room && !IsUnity(cell))
            {
                (Cells[cell], room) = (new SlopeSampler.Pair[size], room - (int)size);
            }
        }

        work.For(Cells.Length, () =>
        {
            var sampler = new SlopeSampler(distinct.Points, new(), IsAbsolute);
            return cell =>
            {
                if (Cells[cell] is { } pairs)
                {
                    sampler.List(Cuts[cell], Cuts[cell + 1], pairs);
                    Array.Sort(Array.ConvertAll(pairs, SlopeOf), pairs);
                }
            };
        });
    }

    public SlopeRule Rule { get; }

    public DistinctPoints Distinct { get; }

    /// <summary>In rising order.</summary>
    public SlopeCut[] Cuts { get; }

    /// <summary>The pairs between each cut and the next, by rising slope; null where they are not kept.</summary>
    public SlopeSampler.Pair[]?[] Cells { get; }

    public bool IsAbsolute => Rule == SlopeRule.Equivariant;

    /// <summary>Null where resamples are better solved one by one.</summary>
    public static SlopeBand? Of(SampleColumns samples, SlopeRule rule, Work work)
    {
        int count = samples.Count, room = (int)Math.Min(MaxPairs, (long)MaxPairsPerSample * count);
        long reach = (long)Math.Min(Reach * Math.Sqrt(SlopePoints.KendallVariance(count)) / 2, 0.45 * room);
        var solver = new MedianLineSolver(rule);
        if (count is <= MedianLineSolver.DefaultTableLimit or > MaxSamples
            || solver.Around(samples.Xs, samples.Ys, reach, work.Cancellation) is not var (low, high, mirrored)
            || DistinctPoints.Of(samples, rule, mirrored) is not { } distinct)
        {
            return null;
        }

        // Unequal margins keep the cuts off the round slopes that decimals share.
        (low, high) = (low - (1e-9 * Math.Abs(low)), high + (Math.PI * 1e-9 * Math.Abs(high)));
        var (below, above) = Unity(distinct.Points);
        double[] slopes =
        [
            .. Enumerable.Range(0, EvenCells + 1).Select(cut => low + ((high - low) * cut / EvenCells))
                .Where(slope => slope < below || slope > above)
                .Concat(low < above && below < high ? [below, above] : [])
                .Where(slope => slope > 0 || rule != SlopeRule.Equivariant).Distinct().Order(),
        ];
        return slopes.Length > 1 ? new(rule, distinct, slopes, room, work) : null;
    }

    /// <summary>Whether every slope of a cell counts as 1. Rounded results put very many there, and they need no order.</summary>
    public bool IsUnity(int cell) => (Cuts[cell].Slope, Cuts[cell + 1].Slope) == Unity(Distinct.Points);

    public double SlopeOf(SlopeSampler.Pair pair)
    {
        SlopePoints points = Distinct.Points;
        return SlopePoints.Slope(points.X, points.Y, points.Y, pair.First, pair.Second, IsAbsolute);
    }

    private static (double Below, double Above) Unity(SlopePoints points) =>
        ((1 - (0.99 * Extent.Resolution)) / points.Unscale(1), (1 + (0.99 * Extent.Resolution)) / points.Unscale(1));
}
