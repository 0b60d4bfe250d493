namespace PrecisionDeming.Input;

/// <summary>
/// A pair that no fit can use, because a result is a limit or cannot be read. <c>Row</c> is as a spreadsheet numbers it.
/// </summary>
internal sealed record CensoredSample(int Row, string? Id, Bounds X, Bounds Y)
{
    /// <summary>It is no sample of the study in its own right, as when it is one replicate of a sample that is used.</summary>
    public bool IsAside { get; init; }
}

/// <summary>
/// A sample of which some cell gave no number, with what each method's cells say. A missing result says nothing.
/// </summary>
internal sealed record FlawedSample(int Row, string? Id, Bounds[][] Methods)
{
    /// <summary>What it holds about two of the methods.</summary>
    public IEnumerable<CensoredSample> Between(int x, int y)
    {
        static Bounds? Mean(Bounds[] cells) => Array.FindAll(cells, cell => cell.IsExact) is [_, ..] numbers
            ? Bounds.Exactly(numbers.Average(number => number.Low))
            : null;
        static IEnumerable<Bounds> Others(Bounds[] cells) => cells.Where(cell => !cell.IsExact);
        static Bounds Widest(Bounds[] cells) => cells.Aggregate((all, next) => all.Widened(next));

        var (xs, ys) = (Methods[x], Methods[y]);
        if (xs.Length == 0 || ys.Length == 0)
        {
            return [];
        }

        if (Mean(xs) is { } ofX && Mean(ys) is { } ofY)
        {
            return Others(xs).Select(cell => new CensoredSample(Row, Id, cell, ofY) { IsAside = true })
                .Concat(Others(ys).Select(cell => new CensoredSample(Row, Id, ofX, cell) { IsAside = true }));
        }

        // Text that cannot be read hides nothing unless the other method has a number.
        var (first, second) = (Mean(xs) ?? Widest(xs), Mean(ys) ?? Widest(ys));
        bool isMixed = (first.IsExact && Others(xs).Any()) || (second.IsExact && Others(ys).Any());
        return (first.IsUnknown && !second.IsExact) || (second.IsUnknown && !first.IsExact)
            ? []
            : [new(Row, Id, first, second) { IsAside = isMixed }];
    }
}
