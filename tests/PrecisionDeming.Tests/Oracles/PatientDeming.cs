namespace PrecisionDeming.Tests.Oracles;

/// <summary>
/// The Rocke-Lorenzato fit at λ = 1 in short, cold steps. It settles with gross outliers, where the whole steps of
/// <see cref="PlainDeming"/> swing for ever. It shares nothing with the library.
/// </summary>
internal static class PatientDeming
{
    private const int Nodes = 80;

    /// <summary>The least ρ of a study.</summary>
    public static double Floor(Pairs pairs) =>
        pairs.X.Concat(pairs.Y) is var all && all.Min() <= 0 ? all.Where(v => v > 0).Min() : 0;

    /// <summary>A dense scan of ln ρ with both ends, and a golden-section search in every dip.</summary>
    public static PlainFit? Fit(Pairs pairs, double floor)
    {
        double[] all = [.. pairs.X, .. pairs.Y];
        double low = Math.Log(floor > 0 ? floor : all.Min() / 100), high = Math.Log(100 * all.Max());
        double Loss(double logRho) => AtShape(pairs, Math.Exp(logRho))?.Loss ?? double.PositiveInfinity;
        double[] nodes = [.. Enumerable.Range(0, Nodes + 1).Select(k => low + (high - low) * k / Nodes)];
        double[] losses = [.. nodes.Select(Loss)];
        List<PlainFit?> candidates = [AtShape(pairs, floor), AtShape(pairs, double.PositiveInfinity)];
        for (int k = floor > 0 ? 0 : 1; k < Nodes; k++)
        {
            int before = Math.Max(k - 1, 0);
            if (double.IsFinite(losses[k]) && losses[k] <= losses[before] && losses[k] <= losses[k + 1])
            {
                candidates.Add(AtShape(pairs, Math.Exp(nodes[k])));
                candidates.Add(AtShape(pairs, Math.Exp(PlainDeming.Golden(Loss, nodes[before], nodes[k + 1]))));
            }
        }

        return candidates.OfType<PlainFit>().MinBy(fit => fit.Loss);
    }

    /// <summary>The fixed point at shape ρ that is reached from the readings, or from a given line; null if none is.</summary>
    public static PlainFit? AtShape(Pairs pairs, double rho, (double Intercept, double Slope)? start = null)
    {
        var (x, y) = pairs;
        int n = x.Length;
        double Shape(double m) => double.IsInfinity(rho) ? 1 : rho * rho + m * m;
        double[] mu = [.. x], g = [.. x.Select(Shape)], h = [.. y.Select(Shape)];
        double b = start?.Slope ?? BestSlope(pairs, g, h), a = start?.Intercept ?? Level(pairs, g, h, b).Intercept;
        for (int iteration = start is null ? 0 : -100; iteration < 3000; iteration++)
        {
            double part = iteration < 150 ? 0.5 : 0.1, moved = 0;
            for (int i = 0; i < n; i++)
            {
                double move = (h[i] * x[i] + g[i] * b * (y[i] - a)) / (h[i] + g[i] * b * b) - mu[i];
                moved += Math.Abs(move) / (Math.Abs(x[i]) + Math.Abs(y[i] / b));
                mu[i] += part * move;
                (g[i], h[i]) = (Shape(mu[i]), Shape(a + b * mu[i]));
            }

            if (iteration < 0)
            {
                continue;
            }

            double step = Math.Clamp(SlopeStep(pairs, g, h, b) / b, -0.5, 0.5);
            b *= 1 + part * step;
            a = Level(pairs, g, h, b).Intercept;
            if (Math.Abs(b) > 1e6)
            {
                return null;
            }

            if (moved + Math.Abs(step) < 1e-9 && iteration > 1)
            {
                double scale = Level(pairs, g, h, b).Squares / (2 * n);
                double loss = 2 * n + g.Zip(h, (u, v) => Math.Log(scale * u * scale * v)).Sum();
                return new(a, b, mu, g, h) { Rho = rho, Loss = loss };
            }
        }

        return null;
    }

    /// <summary>The best intercept for a slope, and Σ e²/(h + β²g) there.</summary>
    public static (double Intercept, double Squares) Level(Pairs pairs, double[] g, double[] h, double b)
    {
        double total = 0, sum = 0, squares = 0;
        for (int i = 0; i < g.Length; i++)
        {
            double w = 1 / (h[i] + b * b * g[i]), e = pairs.Y[i] - b * pairs.X[i];
            (total, sum, squares) = (total + w, sum + w * e, squares + w * e * e);
        }

        return (sum / total, squares - sum * sum / total);
    }

    /// <summary>The best of slopes at even angles.</summary>
    public static double BestSlope(Pairs pairs, double[] g, double[] h) =>
        Enumerable.Range(0, 64).Select(k => Math.Tan(Math.PI * (k + 0.5) / 64)).MinBy(b => Level(pairs, g, h, b).Squares);

    /// <summary>The regression of the residuals on the true values: Gauss and Newton's step.</summary>
    private static double SlopeStep(Pairs pairs, double[] g, double[] h, double b)
    {
        double a = Level(pairs, g, h, b).Intercept, total = 0, sum = 0, squares = 0, products = 0;
        for (int i = 0; i < g.Length; i++)
        {
            double w = 1 / (h[i] + b * b * g[i]), e = pairs.Y[i] - a - b * pairs.X[i], z = pairs.X[i] + b * g[i] * w * e;
            (total, sum, squares, products) = (total + w, sum + w * z, squares + w * z * z, products + w * e * z);
        }

        return products / (squares - sum * sum / total);
    }
}
