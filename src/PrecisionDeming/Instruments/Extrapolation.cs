namespace PrecisionDeming.Instruments;

/// <summary>
/// Anderson's acceleration of an iteration x → G(x): the mixture of the last few steps whose residual G(x) − x is least.
/// Its cost is linear in the number of parameters.
/// </summary>
internal sealed class Extrapolation
{
    private const int Depth = 5;

    private readonly List<(double[] Image, double[] Residual)> _history = [];

    public void Forget() => _history.Clear();

    /// <summary>Records a step, and returns what to add to its image G(x).</summary>
    public double[] Correction(double[] image, double[] residual, double[] metric)
    {
        double[] correction = new double[image.Length], left = Difference(residual, null, metric);
        var basis = new List<(double[] Residual, double[] Image, double Square)>(Depth);
        foreach (var earlier in _history)
        {
            // Gram and Schmidt, newest first; the images follow the residuals through the same combinations.
            double[] change = Difference(residual, earlier.Residual, metric), moved = Difference(image, earlier.Image, null);
            double before = Dot(change, change);
            foreach (var known in basis)
            {
                double overlap = Dot(change, known.Residual) / known.Square;
                Subtract(change, overlap, known.Residual);
                Subtract(moved, overlap, known.Image);
            }

            double square = Dot(change, change);
            if (square > 1e-10 * before)
            {
                double share = Dot(left, change) / square;
                Subtract(left, share, change);
                Subtract(correction, share, moved);
                basis.Add((change, moved, square));
            }
        }

        _history.Insert(0, (image, residual));
        if (_history.Count > Depth)
        {
            _history.RemoveAt(Depth);
        }

        return correction;
    }

    private static double[] Difference(double[] a, double[]? b, double[]? metric)
    {
        double[] difference = new double[a.Length];
        for (int p = 0; p < a.Length; p++)
        {
            difference[p] = (a[p] - (b?[p] ?? 0)) * (metric?[p] ?? 1);
        }

        return difference;
    }

    private static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int p = 0; p < a.Length; p++)
        {
            sum += a[p] * b[p];
        }

        return sum;
    }

    private static void Subtract(double[] target, double factor, double[] values)
    {
        for (int p = 0; p < target.Length; p++)
        {
            target[p] -= factor * values[p];
        }
    }
}
