using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Instruments;

/// <summary>
/// instruments.md#the-model: the fit without each sample in turn, with the shape held. If G is one step of the iteration, then
/// leaving a sample out moves the fixed point by about (I − G′)⁻¹ times the first step without it. Heavy samples are refitted.
/// </summary>
internal static class SampleDeletions
{
    /// <summary>So many of the heaviest samples are always refitted, and so all of a small study.</summary>
    public const int AlwaysRefitted = 40;

    /// <summary>A sample is heavy if it moves a parameter by this many SDs of one reading. Few can, in any study.</summary>
    private const double Heavy = 0.05;

    private const double RefitTolerance = 1e-8;

    /// <summary>The parameters without each row of the frame.</summary>
    /// <exception cref="FitException">There is no fit without one of the samples.</exception>
    public static double[][] Of(ConsensusModel model, Work work, int alwaysRefitted = AlwaysRefitted)
    {
        int count = model.Frame.Rows.Length;
        double[][] deleted = [.. Enumerable.Repeat(model.Parameters, count)];
        int[] refitted = model.IsExact ? []
            : count <= alwaysRefitted ? [.. Enumerable.Range(0, count)]
            : Approximate(model, deleted, alwaysRefitted, work.Cancellation);
        work.For(refitted.Length, () => item =>
        {
            int row = refitted[item];
            deleted[row] = ConsensusSolver.Solve(model, RefitTolerance, work.Cancellation, new HashSet<int> { row })
                is { AllRise: true } refit
                ? refit.Parameters
                : throw InstrumentFailures.RefitFailed(model.Frame.Readings.Usable[row]);
        });
        return deleted;
    }

    /// <summary>The parameters without each run. <paramref name="runs"/> has one for each sample.</summary>
    /// <exception cref="FitException">There are too few runs, or no fit without one of them.</exception>
    public static double[][] OfRuns(ConsensusModel model, int[] runs, Work work)
    {
        HashSet<int>[] groups =
            [.. model.Frame.Readings.Usable.Index()
                .GroupBy(row => runs[row.Item], row => row.Index, (_, rows) => rows.ToHashSet())];
        double[][] deleted = groups.Length >= RunGroups.MinRuns
            ? [.. Enumerable.Repeat(model.Parameters, groups.Length)]
            : throw Failures.TooFewRuns(groups.Length, RunGroups.MinRuns);
        work.For(model.IsExact ? 0 : groups.Length, () => run =>
            deleted[run] = ConsensusSolver.Solve(model, RefitTolerance, work.Cancellation, groups[run]) is { AllRise: true } refit
                ? refit.Parameters
                : throw Failures.RunRefitFailed());
        return deleted;
    }

    /// <summary>Fills in the one-step values, and returns the rows for which they will not do.</summary>
    private static int[] Approximate(ConsensusModel model, double[][] deleted, int alwaysRefitted, CancellationToken cancellation)
    {
        var sums = ConsensusSums.Of(model);
        var metric = Vector<double>.Build.Dense(sums.Metric());
        var image = Vector<double>.Build.Dense(sums.Next());
        LU<double> response = Response(model, image, metric, sums.Noise(), cancellation);

        // A scale that hardly shows in the residuals can move far without moving the lines.
        var importance = Vector<double>.Build.Dense(image.Count, p => p < 2 * model.Count ? 1 : sums.Visibility(p % model.Count));
        double[] sizes = new double[deleted.Length];
        for (int row = 0; row < deleted.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            var first = Vector<double>.Build.Dense(sums.Without(model.Frame.Rows[row]).Next()) - image;
            Vector<double> move = response.Solve(first.PointwiseMultiply(metric));
            deleted[row] = [.. move.Select((change, p) => model.Parameters[p] + change / metric[p])];
            sizes[row] = move.Exists(change => !double.IsFinite(change))
                ? double.PositiveInfinity
                : move.PointwiseMultiply(importance).InfinityNorm();
        }

        return [.. Enumerable.Range(0, sizes.Length).OrderByDescending(row => sizes[row])
            .TakeWhile((row, rank) => rank < alwaysRefitted || sizes[row] > Heavy).Order()];
    }

    /// <summary>I − G′ in SDs of one reading, by forward differences.</summary>
    private static LU<double> Response(
        ConsensusModel model, Vector<double> image, Vector<double> metric, double noise, CancellationToken cancellation)
    {
        double nudge = Math.Sqrt(noise);
        Matrix<double> matrix = Matrix<double>.Build.DenseIdentity(image.Count);
        for (int p = 0; p < image.Count; p++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] moved = [.. model.Parameters];
            moved[p] += nudge / metric[p];
            double[] next = ConsensusSums.Of(model.With(moved)).Next();
            for (int q = 0; q < image.Count; q++)
            {
                matrix[q, p] -= (next[q] - image[q]) * metric[q] / nudge;
            }
        }

        return matrix.LU();
    }
}
