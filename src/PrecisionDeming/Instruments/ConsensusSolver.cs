namespace PrecisionDeming.Instruments;

/// <summary>instruments.md#the-model: the fixed point at one shape. A step costs one pass over the readings.</summary>
internal static class ConsensusSolver
{
    /// <summary>Tolerances on the last step, in SDs of one reading.</summary>
    public const double Rough = 1e-4, Fine = 1e-10;

    private const int AcceleratedSteps = 150;
    private const int DampedSteps = 2000;
    private const int StepsBetweenRestarts = 25;

    /// <summary>The fixed point nearest to <paramref name="start"/>, or null where the iteration does not settle.</summary>
    public static ConsensusModel? Solve(
        ConsensusModel start, double tolerance, CancellationToken cancellation, IReadOnlySet<int>? omitted = null) =>
        Iterate(start, tolerance, omitted, new Extrapolation(), cancellation)
        ?? Iterate(start, tolerance, omitted, null, cancellation);

    private static ConsensusModel? Iterate(
        ConsensusModel model,
        double tolerance,
        IReadOnlySet<int>? omitted,
        Extrapolation? extrapolation,
        CancellationToken cancellation)
    {
        for (int step = 0; step < (extrapolation is null ? DampedSteps : AcceleratedSteps); step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var sums = ConsensusSums.Of(model, omitted);
            double[] image = sums.Next(), metric = sums.Metric(), residual = new double[image.Length];
            double size = 0;
            for (int p = 0; p < image.Length; p++)
            {
                residual[p] = image[p] - model.Parameters[p];
                size = Math.Max(size, Math.Abs(residual[p]) * metric[p]);
            }

            if (!double.IsFinite(size))
            {
                return null;
            }

            if (size <= tolerance + sums.Noise())
            {
                return model.With(image);
            }

            // Far from the fixed point the steps say little about it.
            if (size > 1 || step % StepsBetweenRestarts == 0)
            {
                extrapolation?.Forget();
            }

            double[] correction = extrapolation?.Correction(image, residual, metric) ?? Array.ConvertAll(residual, r => -r / 2);
            model = model.With(Corrected(image, correction, extrapolation is null ? 1 : Reach(correction, residual, metric)));
        }

        return null;
    }

    /// <summary>
    /// How much of a correction to take: at most one SD, and never against the plain step, which would lead to a fixed point
    /// that the plain iteration runs from.
    /// </summary>
    private static double Reach(double[] correction, double[] residual, double[] metric)
    {
        double size = 0, along = 0;
        for (int p = 0; p < correction.Length; p++)
        {
            size = Math.Max(size, Math.Abs(correction[p]) * metric[p]);
            along += (residual[p] + correction[p]) * residual[p] * metric[p] * metric[p];
        }

        return (along < 0 ? -1 : 1) / Math.Max(size, 1);
    }

    private static double[] Corrected(double[] image, double[] correction, double share)
    {
        double[] next = new double[image.Length];
        for (int p = 0; p < next.Length; p++)
        {
            next[p] = image[p] + share * correction[p];
        }

        ConsensusModel.RaiseScalesToFloor(next);
        return next;
    }
}
