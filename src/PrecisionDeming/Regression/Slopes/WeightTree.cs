using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PrecisionDeming.Regression.Slopes;

/// <summary>Counts the inversions among points that each stand for a whole number of samples, in O(n log n).</summary>
/// <remarks>
/// A tree with eight children a node, where each child holds the weight under its later siblings, so that one vector
/// addition updates a level. A level is done for all points before the next, which keeps its loop free of branches.
/// </remarks>
internal sealed class WeightTree
{
    private readonly Scratch<Vector256<int>> _nodes = new();
    private readonly Scratch<(int Point, int Weight)> _present = new();

    /// <summary>The sum of the products of the weights, over the pairs that a permutation has in descending order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long CountInversions(ReadOnlySpan<int> order, ReadOnlySpan<int> weights)
    {
        Span<(int Point, int Weight)> present = _present.Take(order.Length);
        int count = 0;

        // Points without weight are written over. A branch would be mispredicted a third of the time.
        foreach (int point in order)
        {
            int weight = weights[point];
            present[count] = (point, weight);
            count += -weight >>> 31;
        }

        long inversions = 0;
        for (int shift = 0; (order.Length - 1) >> shift > 0; shift += 3)
        {
            inversions += CountLevel(present[..count], order.Length, shift);
        }

        return inversions;
    }

    // The pairs whose indices first differ in the octal digit at this shift.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long CountLevel(ReadOnlySpan<(int Point, int Weight)> order, int points, int shift)
    {
        Span<Vector256<int>> nodes = _nodes.Take((points >> shift >> 3) + 1);
        nodes.Clear();
        ReadOnlySpan<int> children = MemoryMarshal.Cast<Vector256<int>, int>(nodes);
        long inversions = 0;
        foreach (var (point, weight) in order)
        {
            int child = point >> shift;
            inversions += (long)weight * children[child];
            var earlier = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(child & 7));
            nodes[child >> 3] += earlier & Vector256.Create(weight);
        }

        return inversions;
    }
}
