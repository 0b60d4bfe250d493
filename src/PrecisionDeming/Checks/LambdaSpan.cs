using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;
using PrecisionDeming.Profiles;

namespace PrecisionDeming.Checks;

/// <summary>Each method's replicates, from which λ was estimated.</summary>
internal sealed record ReplicateLambda(PrecisionLevel[] X, PrecisionLevel[] Y);

/// <summary>methods.md#an-unknown-lambda: the values of λ that the study leaves open, and the widest limits over them.</summary>
/// <param name="Low">The least λ.</param>
/// <param name="High">The greatest.</param>
/// <param name="ExcessScatter">The SD of the residuals over what replicates predict, where that is beyond chance.</param>
internal sealed record LambdaSpan(double Low, double High, double? ExcessScatter)
{
    /// <summary>Either SD twice the other.</summary>
    private const double Unknown = 4;

    /// <summary>Null where the precision of both methods is known.</summary>
    public static LambdaSpan? Of(LineFit fit, JudgementOptions options)
    {
        if (options.LambdaIsKnown || fit.Method.Knowledge == ErrorKnowledge.Given || fit.IsExact)
        {
            return null;
        }

        if (options.Replicates is not var (x, y) || fit.Method.Lambda?.XOverY is not { } lambda)
        {
            return new(1 / Unknown, Unknown, null);
        }

        double xDf = x.Sum(level => level.DegreesOfFreedom), yDf = y.Sum(level => level.DegreesOfFreedom);
        double low = lambda / Distribution.FQuantile(0.975, xDf, yDf), high = lambda * Distribution.FQuantile(0.975, yDf, xDf);
        return Excess(fit, x, y, xDf, yDf) is { } excess
            ? new(Math.Min(low, 1 / Unknown), Math.Max(high, Unknown), excess)
            : new(low, high, null);
    }

    /// <summary>The model's own bias at each level, with the widest limits that any of these λ gives.</summary>
    /// <exception cref="FitException">One of them gives no fit.</exception>
    public Func<double, Estimate> Widest(LineModel model, IReadOnlyList<int> outliers, Work work)
    {
        return Spanning(model.BiasAt, Under(Low), Under(High));

        Func<double, Estimate> Under(double lambda)
        {
            RegressionMethod method = model.Line.Method;
            if (method.Lambda is not null && model.Inference.Resampling is null && model.Samples.Count <= LeaveOneOut.MaxExact)
            {
                return model.By(method.WithLambda(VarianceRatio.FromVariances(lambda, 1)), model.Samples, work).BiasAt;
            }

            // Where new limits would be slow, or the method has no λ to change, its own limits move as the Deming line does.
            PairedSamples samples = method.Lambda is null ? model.Samples.Without(outliers) : model.Samples;
            LineFit Fit(double ratio) =>
                Deming.Fit(samples, method.WithLambda(VarianceRatio.FromVariances(ratio, 1)), work.Cancellation);
            LineFit from = method.Lambda is null ? Fit(method.ImpliedLambda(model.Line.Slope)) : model.Line, to = Fit(lambda);
            return level => model.BiasAt(level).Shifted(to.Predict(level) - from.Predict(level));
        }
    }

    /// <summary>The same for a curve, in which λ only sets X's share of the error.</summary>
    public Func<double, Estimate> Widest(CurveModel model, RegressionMethod method)
    {
        double share = model.Curve.ShareOfX, oddsPerLambda = share / (1 - share) / method.Lambda?.XOverY ?? 1;
        return Spanning(model.BiasAt, Under(Low), Under(High));

        // Where that curve has no limits, as at the very end of the range, the model's own move with it.
        Func<double, Estimate> Under(double lambda)
        {
            BiasCurve other = model.Curve.For(model.Samples, 1 - 1 / (1 + oddsPerLambda * lambda));
            return level => other.BiasAt(model.OnX(level)) is var bias && bias.Lower is null && model.BiasAt(level) is var own
                ? own.Shifted(bias.Value - own.Value)
                : bias;
        }
    }

    private static Func<double, Estimate> Spanning(
        Func<double, Estimate> model, Func<double, Estimate> low, Func<double, Estimate> high) => level =>
    {
        Estimate own = model(level), a = low(level), b = high(level);
        return new(own.Value, null, Extreme(Math.Min, own.Lower, a.Lower, b.Lower),
            Extreme(Math.Max, own.Upper, a.Upper, b.Upper));
    };

    private static double? Extreme(Func<double, double, double> pick, double? a, double? b, double? c) =>
        a is { } first && b is { } second && c is { } third ? pick(first, pick(second, third)) : null;

    /// <summary>Effects peculiar to a sample do not show in its replicates, and may belong to either method.</summary>
    private static double? Excess(LineFit fit, PrecisionLevel[] x, PrecisionLevel[] y, double xDf, double yDf)
    {
        var (ofX, ofY) = ProfileFitter.FitSharedProfiles(x, y);
        double squares = 0, xShare = 0;
        int count = fit.Samples.Count;
        for (int i = 0; i < count; i++)
        {
            double level = fit.TrueValue(i), g = fit.Slope * fit.Slope * ofX.VarianceAt(level) * fit.Columns.XFactor[i];
            double variance = g + ofY.VarianceAt(fit.Predict(level)) * fit.Columns.YFactor[i];
            squares += variance > 0 ? fit.Residual(i) * fit.Residual(i) / variance : 0;
            xShare += variance > 0 ? g / variance / count : 0;
        }

        double df = 1 / (xShare * xShare / xDf + (1 - xShare) * (1 - xShare) / yDf), ratio = squares / (count - 2);
        return Distribution.FUpperP(ratio, count - 2, df) < 0.05 ? Math.Sqrt(ratio) : null;
    }
}
