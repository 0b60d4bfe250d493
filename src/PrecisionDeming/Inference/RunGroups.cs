using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Inference;

/// <summary>methods.md#runs: limits for samples that share the calibration of their day or run.</summary>
internal static class RunGroups
{
    public const int MinRuns = 3;

    /// <summary>Each run's samples. The runs are in an order that their readings alone decide.</summary>
    /// <exception cref="FitException">There are too few runs.</exception>
    public static int[][] Of(SampleColumns samples, int[] runs)
    {
        int[][] groups = [.. samples.CanonicalOrder().GroupBy(i => runs[i], (_, members) => members.ToArray())];
        Array.Sort(groups, (a, b) => a.Length != b.Length
            ? a.Length.CompareTo(b.Length)
            : a.Zip(b, (i, j) => (samples.X[i], samples.Y[i]).CompareTo((samples.X[j], samples.Y[j])))
                .FirstOrDefault(sign => sign != 0));
        return groups.Length >= MinRuns ? groups : throw Failures.TooFewRuns(groups.Length, MinRuns);
    }

    /// <summary>
    /// The jackknife deletes a run at a time, and the bootstrap draws whole runs. Both take Student's t on the runs, because
    /// percentiles of a handful of runs are far too narrow.
    /// </summary>
    public static LineInference Infer(LineFit fit, int[] runs, IntervalMethod method, InferenceOptions options, Work work)
    {
        int[][] groups = Of(fit.Columns, runs);
        int count = groups.Length;
        if (fit.IsExact)
        {
            return new CovarianceInference(fit, method, options.Confidence, default, count);
        }

        if (method == IntervalMethod.Jackknife)
        {
            Line[] lines = Resampling.FitEach(fit, count, fit.Samples.Count, work, (left, indices) =>
                Gather(groups.Where((_, run) => run != left), indices));
            return lines.Length == count
                ? new CovarianceInference(fit, method, options.Confidence, LineCovariance.Of(lines, (count - 1.0) / count), count)
                : throw Failures.RunRefitFailed();
        }

        int room = (int)Math.Min((long)count * groups[^1].Length, 8L * fit.Samples.Count);
        Resampling drawn = Resampling.Checked(
            options.Resamples, Resampling.FitEach(fit, options.Resamples, room, work, (draw, indices) =>
        {
            var random = new RandomStream(options.Seed, draw);
            return Gather(groups.Select(_ => groups[random.NextIndex(count)]), indices);
        }));
        var covariance = LineCovariance.Of(drawn.Lines, count / (count - 1.0) / (drawn.Lines.Length - 1));
        return new CovarianceInference(fit, IntervalMethod.Bootstrap, options.Confidence, covariance, count) { Drawn = drawn };
    }

    /// <summary>The standard error of a mean by the jackknife of runs, and the number of runs.</summary>
    /// <exception cref="FitException">There are too few runs.</exception>
    public static (double Error, int Runs) ErrorOfMean(IReadOnlyList<double> values, int[] runs)
    {
        double total = values.Sum();
        double[] means = [.. Split(values, runs).Select(group => (total - group.Sum()) / (values.Count - group.Length))];
        return means.Length >= MinRuns
            ? (Math.Sqrt(Statistics.CrossProduct(means, means) * (means.Length - 1) / means.Length), means.Length)
            : throw Failures.TooFewRuns(means.Length, MinRuns);
    }

    /// <summary>P of the analysis of variance of values between runs; null when it has no degrees of freedom.</summary>
    public static double? EffectP(IReadOnlyList<double> values, int[] runs)
    {
        double[][] groups = Split(values, runs);
        double[] all = [.. values];
        double within = groups.Sum(group => Statistics.CrossProduct(group, group)), total = Statistics.CrossProduct(all, all);
        var (between, left) = (groups.Length - 1, all.Length - groups.Length);
        return between > 0 && left > 0 && total > 0
            ? Distribution.FUpperP((total - within) / between / (within / left), between, left)
            : null;
    }

    private static double[][] Split(IReadOnlyList<double> values, int[] runs) =>
        [.. Enumerable.Range(0, runs.Length).GroupBy(i => runs[i], i => values[i], (_, members) => members.ToArray())];

    /// <summary>
    /// A draw that repeats a large run beyond all room is cut short, which takes more than eight times the study.
    /// </summary>
    private static int Gather(IEnumerable<int[]> groups, int[] indices)
    {
        int count = 0;
        foreach (int[] group in groups.TakeWhile(group => count + group.Length <= indices.Length))
        {
            group.CopyTo(indices, count);
            count += group.Length;
        }

        return count;
    }
}
