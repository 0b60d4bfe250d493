namespace PrecisionDeming.Input;

/// <summary>A pair that no fit can use, because a result is a limit or cannot be read.</summary>
/// <param name="Row">As a spreadsheet numbers it.</param>
/// <param name="Id">The sample's id, where it has one.</param>
/// <param name="X">Where its X lies.</param>
/// <param name="Y">The same for Y.</param>
internal sealed record CensoredSample(int Row, string? Id, Bounds X, Bounds Y)
{
    /// <summary>It is no sample of the analysis in its own right, as when it is one replicate of a sample that is used.</summary>
    public bool IsAside { get; init; }

    /// <summary>Those of two methods. A result that is missing says nothing.</summary>
    public static IEnumerable<CensoredSample> In(Samples samples, MethodReadings x, MethodReadings y)
    {
        static bool HasLimit(ArraySegment<Reading> readings) =>
            Array.FindIndex(readings.Array!, readings.Offset, readings.Count, reading => reading.Limit is not null) >= 0;

        return Enumerable.Range(0, samples.Count)
            .Where(sample => (HasLimit(x[sample]) || HasLimit(y[sample])) && !samples.Excluded.Contains(sample))
            .SelectMany(sample => Of(samples.Row(sample), samples.Id(sample), x.Known(sample), y.Known(sample)));
    }

    private static IEnumerable<CensoredSample> Of(int row, string? id, Bounds[] xs, Bounds[] ys)
    {
        static Bounds? Mean(Bounds[] cells) => Array.FindAll(cells, cell => cell.IsExact) is [_, ..] numbers
            ? Bounds.Exactly(numbers.Average(number => number.Low))
            : null;
        static IEnumerable<Bounds> Others(Bounds[] cells) => cells.Where(cell => !cell.IsExact);
        static Bounds Widest(Bounds[] cells) => cells.Aggregate((all, next) => all.Widened(next));

        if (xs.Length == 0 || ys.Length == 0)
        {
            return [];
        }

        if (Mean(xs) is { } ofX && Mean(ys) is { } ofY)
        {
            return Others(xs).Select(cell => new CensoredSample(row, id, cell, ofY) { IsAside = true })
                .Concat(Others(ys).Select(cell => new CensoredSample(row, id, ofX, cell) { IsAside = true }));
        }

        var (first, second) = (Mean(xs) ?? Widest(xs), Mean(ys) ?? Widest(ys));
        bool isMixed = (first.IsExact && Others(xs).Any()) || (second.IsExact && Others(ys).Any());
        return [new(row, id, first, second) { IsAside = isMixed }];
    }
}
