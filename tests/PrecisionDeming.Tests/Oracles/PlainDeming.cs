namespace PrecisionDeming.Tests.Oracles;

internal sealed record PlainFit(double Intercept, double Slope, double[] Mu, double[] G, double[] H)
{
    public double Rho { get; init; }

    public double Kappa { get; init; }

    public double Loss { get; init; }
}

/// <summary>The paper's fits in plain scalar code, straight from its equations. It shares nothing with the library.</summary>
internal static class PlainDeming
{
    /// <summary>The three-step fixed point for variances g(i, μ) and h(i, ν); null when it does not converge.</summary>
    public static PlainFit? Known(double[] x, double[] y, Func<int, double, double> gOf, Func<int, double, double> hOf)
    {
        int n = x.Length;
        double[] mu = [.. x], nu = [.. y], g = new double[n], h = new double[n];
        double a = 0, b = (y.Max() - y.Min()) / (x.Max() - x.Min());
        for (int iteration = 0; iteration < 2000; iteration++)
        {
            for (int i = 0; i < n; i++)
            {
                (g[i], h[i]) = (gOf(i, mu[i]), hOf(i, nu[i]));
            }

            double before = b, moved = 0, part = iteration < 60 ? 1 : 0.3;
            (a, b) = York(x, y, g, h, b);
            for (int i = 0; i < n; i++)
            {
                double target = (h[i] * x[i] + g[i] * b * (y[i] - a)) / (h[i] + g[i] * b * b);
                moved = Math.Max(moved, Math.Abs(target - mu[i]) / (Math.Abs(x[i]) + Math.Abs(y[i] / b) + Math.Abs(a / b)));
                mu[i] += part * (target - mu[i]);
                nu[i] = a + b * mu[i];
            }

            if (moved < 1e-13 && Math.Abs(b / before - 1) < 1e-13)
            {
                return new(a, b, mu, g, h);
            }
        }

        return null;
    }

    /// <summary>The fixed point at shape ρ, which may be infinite, with the loss of equation 8.</summary>
    public static PlainFit? AtShape(
        double[] x, double[] y, double lambda, double rho, int[]? xCounts = null, int[]? yCounts = null)
    {
        double Shape(double m) => double.IsInfinity(rho) ? 1 : rho * rho + m * m;
        if (Known(x, y, (i, m) => lambda * Shape(m) / (xCounts?[i] ?? 1), (i, m) => Shape(m) / (yCounts?[i] ?? 1)) is not { } fit)
        {
            return null;
        }

        var all = Enumerable.Range(0, x.Length);
        double Misfit(int i) =>
            Math.Pow(x[i] - fit.Mu[i], 2) / fit.G[i] + Math.Pow(y[i] - fit.Intercept - fit.Slope * fit.Mu[i], 2) / fit.H[i];
        double scale = all.Sum(Misfit) / (2 * x.Length);
        double loss = all.Sum(i => Misfit(i) / scale + Math.Log(scale * fit.G[i] / lambda) + Math.Log(scale * fit.H[i]));
        return fit with { Rho = rho, Kappa = double.IsInfinity(rho) ? 0 : Math.Sqrt(scale), Loss = loss };
    }

    /// <summary>A dense scan of ln ρ with both ends, and a golden-section search in every dip.</summary>
    public static PlainFit RockeLorenzato(double[] x, double[] y, double lambda = 1, int[]? xCounts = null, int[]? yCounts = null)
    {
        double[] all = [.. x, .. y];
        double smallest = all.Where(v => v > 0).Min(), floor = all.Min() <= 0 ? smallest : 0;
        double low = Math.Log(floor > 0 ? floor : smallest / 300), high = Math.Log(300 * all.Max());
        PlainFit? At(double rho) => AtShape(x, y, lambda, rho, xCounts, yCounts);
        double Loss(double logRho) => At(Math.Exp(logRho))?.Loss ?? double.PositiveInfinity;

        double[] nodes = [.. Enumerable.Range(0, 61).Select(k => low + (high - low) * k / 60)];
        double[] losses = [.. nodes.Select(Loss)];
        List<PlainFit?> candidates = [At(floor), At(double.PositiveInfinity)];
        for (int k = 0; k < nodes.Length; k++)
        {
            int before = Math.Max(k - 1, 0), after = Math.Min(k + 1, nodes.Length - 1);
            if (losses[k] <= losses[before] && losses[k] <= losses[after])
            {
                candidates.Add(At(Math.Exp(Golden(Loss, nodes[before], nodes[after]))));
            }
        }

        return candidates.OfType<PlainFit>().MinBy(fit => fit.Loss)!;
    }

    public static double Golden(Func<double, double> f, double low, double high)
    {
        const double Share = 0.6180339887498949;
        for (int step = 0; step < 36; step++)
        {
            double left = high - Share * (high - low), right = low + Share * (high - low);
            (low, high) = f(left) < f(right) ? (low, right) : (left, high);
        }

        return (low + high) / 2;
    }

    /// <summary>York's (1966) iteration for the line that minimises Σ e²/(h + β²g).</summary>
    private static (double A, double B) York(double[] x, double[] y, double[] g, double[] h, double b)
    {
        double a = 0;
        for (int iteration = 0; iteration < 200; iteration++)
        {
            double total = 0, meanX = 0, meanY = 0, top = 0, bottom = 0;
            for (int i = 0; i < x.Length; i++)
            {
                double w = 1 / (h[i] + b * b * g[i]);
                (total, meanX, meanY) = (total + w, meanX + w * x[i], meanY + w * y[i]);
            }

            (meanX, meanY) = (meanX / total, meanY / total);
            for (int i = 0; i < x.Length; i++)
            {
                double w = 1 / (h[i] + b * b * g[i]), u = x[i] - meanX, v = y[i] - meanY, z = w * (h[i] * u + b * g[i] * v);
                (top, bottom) = (top + w * z * v, bottom + w * z * u);
            }

            bool settled = Math.Abs(top / bottom / b - 1) < 1e-14;
            b = top / bottom;
            a = meanY - b * meanX;
            if (settled)
            {
                break;
            }
        }

        return (a, b);
    }
}
