using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Inference;

/// <summary>methods.md#the-bootstrap: the lines of the resamples that gave a fit, and how many did not.</summary>
internal sealed record Resampling(Line[] Lines, int Failed)
{
    /// <summary>The acceleration of a method without a linear-time jackknife comes from at most this many refits.</summary>
    private const int MaxGroups = 500;

    public int Requested => Lines.Length + Failed;

    public static Resampling Draw(LineFit fit, int resamples, int seed, Work work)
    {
        int[] order = fit.Columns.CanonicalOrder();
        Line[] lines = FitEach(fit, resamples, order.Length, work, (resample, indices) =>
        {
            var random = new RandomStream(seed, resample);
            for (int i = 0; i < order.Length; i++)
            {
                indices[i] = order[random.NextIndex(order.Length)];
            }

            return order.Length;
        });

        return Checked(resamples, lines);
    }

    /// <summary>The resamples that fail are not a random part of them, so limits from a minority would mislead.</summary>
    public static Resampling Checked(int resamples, Line[] lines) => 2 * lines.Length > resamples
        ? new(lines, resamples - lines.Length)
        : throw Failures.ResamplesFailed(resamples - lines.Length, resamples);

    /// <summary>
    /// The lines that BCa's acceleration comes from: without each sample, or without each of many interleaved groups.
    /// </summary>
    public static Line[] Deletions(LineFit fit, Work work)
    {
        if (fit.Method.IntervalMethods.Contains(IntervalMethod.Jackknife))
        {
            return fit.LeaveOneOut(work).Lines;
        }

        int[] order = fit.Columns.CanonicalOrder();
        int groups = Math.Min(order.Length, MaxGroups);
        return FitEach(fit, groups, order.Length, work, (group, indices) =>
        {
            int count = 0;
            for (int i = 0; i < order.Length; i++)
            {
                if (i % groups != group)
                {
                    indices[count++] = order[i];
                }
            }

            return count;
        });
    }

    /// <summary>Fits each selection; <paramref name="select"/> writes the indices of one and returns their number.</summary>
    public static Line[] FitEach(LineFit fit, int selections, int room, Work work, Func<int, int[], int> select)
    {
        var lines = new Line[selections];
        bool[] fitted = new bool[selections];
        Func<LineSolver> createSolver = fit.Method.SolversOfSelections(fit.Columns, selections, work.Quiet);
        work.For(selections, () =>
        {
            LineSolver solver = createSolver();
            var columns = new SampleColumns(room);
            int[] indices = new int[room];
            return selection =>
            {
                ReadOnlySpan<int> selected = indices.AsSpan(0, select(selection, indices));
                columns.FillWith(fit.Columns, selected);
                try
                {
                    (lines[selection], fitted[selection]) = (solver.SolveSelection(columns, selected), true);
                }
                catch (FitException)
                {
                    fitted[selection] = false;
                }
            };
        });
        return [.. lines.Where((_, selection) => fitted[selection])];
    }
}
