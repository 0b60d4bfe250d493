using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>A growing set of the integers below n that counts and selects its members in O(log n).</summary>
/// <remarks>
/// The members are bits. Above the words stands a tree with eight children a node, where each child holds the number of
/// members under its earlier siblings, so that one vector addition updates a level.
/// </remarks>
internal sealed class RankSet
{
    // Eight levels cover 2³⁰ members and nine cover every int.
    private readonly int[] _levelStarts = new int[9];
    private int _levels;
    private ulong[] _words = [];
    private int[] _counts = [];

    /// <summary>Empties the set and makes room for the integers below <paramref name="n"/>.</summary>
    public void Reset(int n)
    {
        int words = (n >> 6) + 1, size = 0;
        _levels = 0;
        for (int nodes = words; nodes > 1; size += nodes * 8)
        {
            _levelStarts[_levels++] = size;
            nodes = (nodes + 7) / 8;
        }

        if (_words.Length < words)
        {
            _words = new ulong[words];
            _counts = new int[size];
        }

        Array.Clear(_words, 0, words);
        Array.Clear(_counts, 0, size);
    }

    /// <summary>The number of pairs that a permutation of 0 to n − 1 has in descending order.</summary>
    public long CountInversions(ReadOnlySpan<int> permutation)
    {
        Reset(permutation.Length);
        long inversions = 0;
        for (int i = 0; i < permutation.Length; i++)
        {
            inversions += i - Add(permutation[i]);
        }

        return inversions;
    }

    /// <summary>Adds a new member and returns the number of smaller ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int member)
    {
        int node = member >> 6;
        ulong bit = 1UL << member;
        int smaller = BitOperations.PopCount(_words[node] & (bit - 1));
        _words[node] |= bit;
        for (int level = 0; level < _levels; level++, node >>= 3)
        {
            var siblings = _counts.AsSpan(_levelStarts[level] + (node & ~7), 8);
            smaller += siblings[node & 7];
            var later = Vector256.GreaterThan(Vector256<int>.Indices, Vector256.Create(node & 7));
            (Vector256.Create<int>(siblings) - later).CopyTo(siblings);
        }

        return smaller;
    }

    /// <summary>The member that has <paramref name="rank"/> smaller ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Select(int rank)
    {
        int node = 0;
        for (int level = _levels - 1; level >= 0; level--)
        {
            var children = _counts.AsSpan(_levelStarts[level] + (node * 8), 8);
            var reached = Vector256.LessThanOrEqual(Vector256.Create<int>(children), Vector256.Create(rank));
            int child = BitOperations.PopCount(reached.ExtractMostSignificantBits()) - 1;
            rank -= children[child];
            node = (node * 8) + child;
        }

        return (node << 6) + SelectBit(_words[node], rank);
    }

    private static int SelectBit(ulong word, int rank)
    {
        if (Bmi2.X64.IsSupported)
        {
            return BitOperations.TrailingZeroCount(Bmi2.X64.ParallelBitDeposit(1UL << rank, word));
        }

        for (int i = 0; i < rank; i++)
        {
            word &= word - 1;
        }

        return BitOperations.TrailingZeroCount(word);
    }
}
