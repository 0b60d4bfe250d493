namespace PrecisionDeming.Tests.Instruments;

/// <summary>
/// The model as its three steps state it: in the unit of the readings, with no acceleration, and with nothing shared with the
/// library. Every sample must have two readings.
/// </summary>
internal sealed class PlainInstruments
{
    private readonly double[,] _y;
    private readonly int[,]? _replicates;
    private readonly int[][] _instrumentsOf;
    private readonly int[][] _samplesOf;

    public PlainInstruments(double[,] y, double rho, int[,]? replicates = null)
    {
        (_y, Rho, _replicates) = (y, rho, replicates);
        int[] samples = [.. Enumerable.Range(0, y.GetLength(0))], instruments = [.. Enumerable.Range(0, y.GetLength(1))];
        _instrumentsOf = [.. samples.Select(j => instruments.Where(i => !double.IsNaN(y[j, i])).ToArray())];
        _samplesOf = [.. instruments.Select(i => samples.Where(j => !double.IsNaN(y[j, i])).ToArray())];
        Alpha = new double[instruments.Length];
        Beta = [.. instruments.Select(_ => 1.0)];
        Kappa2 = [.. Beta];
        Mu = [.. samples.Select(j => _instrumentsOf[j].Average(i => y[j, i]))];
        for (int step = 0; step < 20_000; step++)
        {
            double[] before = [.. Beta, .. Kappa2, .. Mu];
            Step();
            if (before.Zip([.. Beta, .. Kappa2, .. Mu]).All(pair => Math.Abs(pair.First / pair.Second - 1) < 1e-10))
            {
                return;
            }
        }

        throw new InvalidOperationException("The plain iteration did not settle.");
    }

    public double Rho { get; }

    public double[] Alpha { get; }

    public double[] Beta { get; }

    public double[] Kappa2 { get; private set; }

    public double[] Mu { get; private set; }

    public double Loss => Enumerable.Range(0, Mu.Length).Sum(
        j => Math.Log(P(j)) + _instrumentsOf[j].Sum(i => Math.Log(V(j, i)) + R(j, i) * R(j, i) / V(j, i)));

    /// <summary>Golden sections on ln ρ, for data whose loss has one minimum between the bounds.</summary>
    public static double BestRho(double[,] y, double low, double high)
    {
        double Loss(double log) => new PlainInstruments(y, Math.Exp(log)).Loss;
        double a = Math.Log(low), b = Math.Log(high), x = a + 0.382 * (b - a), least = Loss(x);
        while (b - a > 1e-3)
        {
            double trial = x + 0.382 * (b - x > x - a ? b - x : a - x), loss = Loss(trial);
            (a, b) = (loss < least) == (trial > x) ? (Math.Min(x, trial), b) : (a, Math.Max(x, trial));
            (x, least) = loss < least ? (trial, loss) : (x, least);
        }

        return Math.Exp(x);
    }

    public static double JackknifeError(PlainInstruments[] deleted, Func<PlainInstruments, double> statistic)
    {
        double mean = deleted.Average(statistic), n = deleted.Length;
        return Math.Sqrt((n - 1) / n * deleted.Sum(fit => Math.Pow(statistic(fit) - mean, 2)));
    }

    public PlainInstruments Without(int sample) =>
        new(Panels.Table(Mu.Length - 1, Beta.Length, (j, i) => _y[j < sample ? j : j + 1, i]), Rho);

    public double R(int j, int i) => _y[j, i] - Alpha[i] - Beta[i] * Mu[j];

    public double V(int j, int i) => Kappa2[i] * Shape(j, i);

    public double Leverage(int j, int i) => Beta[i] * Beta[i] / (V(j, i) * P(j));

    private double Shape(int j, int i) =>
        (Rho * Rho + (Alpha[i] + Beta[i] * Mu[j]) * (Alpha[i] + Beta[i] * Mu[j])) / (_replicates?[j, i] ?? 1);

    private double P(int j) => _instrumentsOf[j].Sum(i => Beta[i] * Beta[i] / V(j, i));

    private void Step()
    {
        Mu = [.. _instrumentsOf.Select((read, j) => read.Sum(i => Beta[i] * (_y[j, i] - Alpha[i]) / V(j, i)) / P(j))];
        double Squares(int i) => _samplesOf[i].Sum(j => R(j, i) * R(j, i) / Shape(j, i));
        double[] free = [.. _samplesOf.Select((read, i) => Squares(i) / read.Sum(j => 1 - Leverage(j, i)))];
        Kappa2 = [.. free.Select(value => Math.Max(value, free.Max() / 100))];
        foreach (var (i, read) in _samplesOf.Index())
        {
            var points = read.Select(j => (W: 1 / V(j, i), X: Mu[j], Y: _y[j, i])).ToArray();
            double total = points.Sum(p => p.W), x = points.Sum(p => p.W * p.X) / total, y = points.Sum(p => p.W * p.Y) / total;
            Beta[i] = points.Sum(p => p.W * (p.X - x) * (p.Y - y)) / points.Sum(p => p.W * (p.X - x) * (p.X - x));
            Alpha[i] = y - Beta[i] * x;
        }

        double alpha = Alpha.Average(), beta = Beta.Average();
        Mu = [.. Mu.Select(mu => alpha + beta * mu)];
        for (int i = 0; i < Beta.Length; i++)
        {
            Beta[i] /= beta;
            Alpha[i] -= Beta[i] * alpha;
        }
    }
}
