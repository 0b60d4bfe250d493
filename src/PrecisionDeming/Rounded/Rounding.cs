using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Rounded;

/// <summary>methods.md#rounded-results: what the rounding of its readings does to the residuals of one fit.</summary>
internal sealed class Rounding
{
    /// <summary>A sample is coarse when its step is at least this share of the SD of its residual.</summary>
    private const double CoarseStep = 0.5;

    /// <summary>The data are coarse when this share of the samples is.</summary>
    private const double CoarseShare = 0.1;

    /// <summary>Rounding gives a difference of one step, and the line may lie half a step beside the ties.</summary>
    private const double HarmlessSteps = 1.5;

    private readonly LineFit _fit;
    private readonly Readings _x;
    private readonly Readings _y;
    private readonly bool _xCounts = true;
    private readonly bool _yCounts = true;

    public Rounding(LineFit fit)
    {
        (_fit, _x, _y) = (fit, fit.Samples.XReadings, fit.Samples.YReadings);
        if (fit.IsExact || (_x.Resolution is null && _y.Resolution is null))
        {
            return;
        }

        Scatter = ScatterWithoutGrossErrors();
        (_xCounts, _yCounts) = (!AreSetValues(XStep, YStep), !AreSetValues(YStep, XStep));
        IsCoarse = AreCoarse(fit.Samples.Count, Sd, i => Scatter.SdAt(_x.Values[i]));
    }

    /// <summary>Whether the step is not small against the scatter, in a part of the range at least.</summary>
    public bool IsCoarse { get; }

    private ResidualShape Scatter { get; }

    /// <summary>The SD that rounding to these two steps gives a difference.</summary>
    public static double SdOf(double xStep, double yStep) => Math.Sqrt(VarianceOf(xStep) + VarianceOf(yStep));

    /// <summary>The variance that rounding to this step adds to one reading.</summary>
    public static double VarianceOf(double step) => step * step / 12;

    public static bool AreCoarse(int count, Func<int, double> roundingSd, Func<int, double> scatter)
    {
        int coarse = 0;
        for (int i = 0; i < count; i++)
        {
            coarse += roundingSd(i) > 0 && roundingSd(i) >= SdOf(CoarseStep, CoarseStep) * scatter(i) ? 1 : 0;
        }

        return coarse >= Math.Max(3, CoarseShare * count);
    }

    /// <summary>The SD that rounding alone gives a sample's residual.</summary>
    public double Sd(int index) => SdOf(XStep(index), YStep(index));

    /// <summary>The SD that rounding alone gives the difference of single readings at a level.</summary>
    public double SdAt(double level) =>
        SdOf(_xCounts ? _x.Resolution?.At(level) ?? 0 : 0, _yCounts ? _y.Resolution?.At(_fit.Predict(level)) ?? 0 : 0);

    /// <summary>The SD of a sample's residual: that of its neighbours, and no less than rounding gives.</summary>
    public double ResidualSd(int index) => Math.Max(Sd(index), Scatter.SdAt(_x.Values[index]));

    public bool CanExplain(int index) => Math.Abs(_fit.Residual(index)) <= HarmlessSteps * (XStep(index) + YStep(index)) / 2;

    /// <summary>
    /// The samples with each reading spread back over its step. The places follow a fixed sequence that fills the square of
    /// the two steps evenly, in order of concentration, so no random number is drawn and the order of the rows plays no part.
    /// </summary>
    public PairedSamples Spread()
    {
        // The reciprocals of the plastic number and of its square, which no simple fraction comes near.
        const double First = 0.7548776662466927, Second = 0.5698402909980532;
        double[] x = [.. _x.Values], y = [.. _y.Values];
        int[] order = _fit.Columns.CanonicalOrder();
        for (int rank = 0; rank < order.Length; rank++)
        {
            int i = order[rank];
            x[i] += (_xCounts ? _x.StepAt(i) : 0) * ((0.5 + First * (rank + 1)) % 1 - 0.5);
            y[i] += YStep(i) * ((0.5 + Second * (rank + 1)) % 1 - 0.5);
        }

        return new(Readings.Unrounded(x, _x.Counts), Readings.Unrounded(y, _y.Counts));
    }

    /// <summary>The residuals of <see cref="Spread"/> from the same line.</summary>
    public double[] SpreadResiduals()
    {
        PairedSamples spread = Spread();
        return [.. _fit.PerSample(i => _fit.Solution.Line.Residual(spread.XReadings.Values[i], spread.YReadings.Values[i]))];
    }

    /// <summary>In Y's unit.</summary>
    private double XStep(int index) => _xCounts ? Math.Abs(_fit.Slope) * _x.StepAt(index) : 0;

    private double YStep(int index) => _yCounts ? _y.StepAt(index) : 0;

    /// <summary>
    /// Values that were set, such as 10, 20 and 50 in a dilution series, lie on a step without being rounded. Against a method
    /// with much finer steps, real rounding would show as scatter.
    /// </summary>
    private bool AreSetValues(Func<int, double> own, Func<int, double> other)
    {
        int count = _x.Values.Length, tooQuiet = 0;
        for (int i = 0; i < count; i++)
        {
            tooQuiet += own(i) > 4 * other(i) && Math.Abs(_fit.Residual(i)) < own(i) / 8 ? 1 : 0;
        }

        // Rounding leaves a quarter of the residuals that small.
        return tooQuiet >= 0.5 * count;
    }

    /// <summary>One typing error can make the scatter look many times larger, and the step small beside it.</summary>
    private ResidualShape ScatterWithoutGrossErrors()
    {
        const int MostRounds = 4;
        const double Gross = 3, Material = 0.25;
        ResidualShape shape = _fit.Scatter;
        double[] x = _x.Values, residuals = _fit.RawResiduals();
        for (int round = 0, count = x.Length; round < MostRounds; round++)
        {
            double[] keptX = new double[count];
            double dropped = 0;
            int kept = 0;
            for (int i = 0; i < count; i++)
            {
                double z = residuals[i] / shape.SdAt(x[i]);
                if (Math.Abs(z) > Gross)
                {
                    dropped += z * z;
                }
                else
                {
                    (keptX[kept], residuals[kept]) = (x[i], residuals[i]);
                    kept++;
                }
            }

            if (dropped < Material * count || !Extent.Of(keptX.AsSpan(0, kept)).HasSpread)
            {
                break;
            }

            (x, count) = (keptX, kept);
            shape = ResidualShape.Of(x.AsSpan(0, count), residuals.AsSpan(0, count));
        }

        return shape;
    }
}
