using System.Numerics;
using System.Runtime.InteropServices;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>A point's index, with a number to sort it by.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly struct Keyed(double value, int index)
{
    /// <summary>An integer that sorts as the number does. Adding 0 makes −0 and +0 one key.</summary>
    public long Key { get; } = FlipNegative(BitConverter.DoubleToInt64Bits(value + 0.0));

    public int Index { get; } = index;

    public double Value => BitConverter.Int64BitsToDouble(FlipNegative(Key));

    private static long FlipNegative(long bits) => bits ^ ((bits >> 63) >>> 1);
}

/// <summary>A stable radix sort, from the most significant bit in which the keys differ.</summary>
internal sealed class KeySorter
{
    private const int InsertionLength = 24;
    private const int MaxDigitBits = 11;

    private readonly Scratch<Keyed> _items = new();
    private readonly Scratch<Keyed> _spare = new();

    /// <summary>A buffer for the caller to fill and sort, valid until the next call.</summary>
    public Span<Keyed> Items(int length) => _items.Take(length);

    public void Sort(Span<Keyed> items)
    {
        if (items.Length <= InsertionLength)
        {
            Insert(items, items);
        }
        else
        {
            Distribute(items, _spare.Take(items.Length));
        }
    }

    // Each level uses up at least five of the 64 bits, which bounds the recursion.
    private static void Distribute(Span<Keyed> items, Span<Keyed> spare)
    {
        var (least, range) = Extent(items);
        if (range == 0)
        {
            return;
        }

        int digitBits = Math.Min(MaxDigitBits, BitOperations.Log2((uint)items.Length) + 1);
        int shift = Math.Max(0, BitOperations.Log2(range) + 1 - digitBits);
        Span<int> ends = stackalloc int[(int)(range >> shift) + 1];
        Scatter(items, spare, ends, least, shift);

        int start = 0;
        foreach (int end in ends)
        {
            if (end - start > InsertionLength)
            {
                Distribute(spare[start..end], items[start..end]);
            }

            start = end;
        }

        // Only the short buckets are still unsorted, so one pass of insertion finishes them all.
        Insert(spare, items);
    }

    private static (long Least, ulong Range) Extent(ReadOnlySpan<Keyed> items)
    {
        long least = long.MaxValue, greatest = long.MinValue;
        foreach (ref readonly var item in items)
        {
            least = Math.Min(least, item.Key);
            greatest = Math.Max(greatest, item.Key);
        }

        return (least, (ulong)(greatest - least));
    }

    private static void Scatter(ReadOnlySpan<Keyed> source, Span<Keyed> target, Span<int> ends, long least, int shift)
    {
        foreach (ref readonly var item in source)
        {
            ends[(int)((item.Key - least) >>> shift)]++;
        }

        int total = 0;
        foreach (ref int slot in ends)
        {
            (slot, total) = (total, total + slot);
        }

        foreach (ref readonly var item in source)
        {
            target[ends[(int)((item.Key - least) >>> shift)]++] = item;
        }
    }

    private static void Insert(ReadOnlySpan<Keyed> source, Span<Keyed> target)
    {
        for (int i = 0; i < source.Length; i++)
        {
            var item = source[i];
            int place = i;
            for (; place > 0 && target[place - 1].Key > item.Key; place--)
            {
                target[place] = target[place - 1];
            }

            target[place] = item;
        }
    }
}
