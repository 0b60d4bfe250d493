using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Simulation;

/// <summary>Draws studies: normal errors about fixed true values. Every simulation gets its readings here.</summary>
internal sealed class SampleSource
{
    private readonly double[] _x;
    private readonly double[] _y;
    private readonly double[] _xSd;
    private readonly double[] _ySd;

    /// <summary>Samples whose replicate counts and SDs a drawn study takes over.</summary>
    private SampleColumns? _template;

    private SampleSource(int count) =>
        (_x, _y, _xSd, _ySd) = (new double[count], new double[count], new double[count], new double[count]);

    /// <summary>Clean studies like a fitted one: its true values, its line and its real variances.</summary>
    public static SampleSource Like(LineFit fit)
    {
        int[] order = fit.Columns.CanonicalOrder();
        var source = new SampleSource(order.Length) { _template = new(order.Length) };
        source._template.FillWith(fit.Columns, order);
        var variances = new RealVariances(
            fit, fit.Method.Knowledge == ErrorKnowledge.None ? fit.Diagnose()?.Shape ?? default : default);
        for (int i = 0; i < order.Length; i++)
        {
            source._x[i] = fit.TrueValue(order[i]);
            source._y[i] = fit.Predict(source._x[i]);
            (source._xSd[i], source._ySd[i]) = (Math.Sqrt(variances.OfX(order[i])), Math.Sqrt(variances.OfY(order[i])));
        }

        return source;
    }

    /// <exception cref="FitException">A profile has no positive variance at one of the true values.</exception>
    public static SampleSource Of(Scenario scenario)
    {
        var source = new SampleSource(scenario.Count);
        for (int i = 0; i < scenario.Count; i++)
        {
            source._x[i] = scenario.Concentrations.At(i, scenario.Count);
            source._y[i] = scenario.TrueY(source._x[i]);
            source._xSd[i] = Sd(scenario.XProfile, source._x[i], "X");
            source._ySd[i] = Sd(scenario.YProfile, source._y[i], "Y");
        }

        return source;
    }

    public double ResidualSd(int index, double slope) => double.Hypot(_ySd[index], slope * _xSd[index]);

    /// <summary>Unrounded readings, and each sample's day if the assay has days.</summary>
    public (double[] X, double[] Y, int[]? Days) Draw(RandomStream random, Realities realities)
    {
        double[] x = new double[_x.Length], y = new double[_x.Length];
        Draw(random, x, y);
        if (realities.Days == 0)
        {
            return (x, y, null);
        }

        double[] xShifts = realities.Shifts(random), yShifts = realities.Shifts(random);
        int[] days = new int[x.Length];
        for (int i = 0; i < x.Length; i++)
        {
            days[i] = i % realities.Days;
            (x[i], y[i]) = (x[i] + _x[i] * xShifts[days[i]], y[i] + _y[i] * yShifts[days[i]]);
        }

        return (x, y, days);
    }

    /// <summary>Draws into a reused buffer, for a source made by <see cref="Like"/>.</summary>
    public void Draw(RandomStream random, SampleColumns study)
    {
        study.FillWithout(
            _template ?? throw new InvalidOperationException("Only studies like a fitted one have variance factors."));
        Draw(random, study.X, study.Y);
        study.Seal(_x.Length);
    }

    private static double Sd(PrecisionProfile profile, double level, string axis) =>
        profile.VarianceAt(level) is var variance && variance > 0 && double.IsFinite(variance)
            ? Math.Sqrt(variance)
            : throw Failures.ScenarioVariance(axis, level, variance);

    private void Draw(RandomStream random, double[] x, double[] y)
    {
        for (int i = 0; i < _x.Length; i++)
        {
            x[i] = _x[i] + _xSd[i] * random.NextNormal();
            y[i] = _y[i] + _ySd[i] * random.NextNormal();
        }
    }
}
