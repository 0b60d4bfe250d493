using PrecisionDeming.Numerics;

namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#the-outlier-screen: the paper's procedure, then the calibration of what it flags.</summary>
internal static class OutlierScreen
{
    public const int MinSamples = 20;

    /// <summary>A score that clean studies all but never reach, which needs no calibration to be believed.</summary>
    private const double GrossScore = 1e-7;

    public static OutlierSearch Run(LineFit original, OutlierOptions options, Work work)
    {
        int count = original.Samples.Count;
        if (count < MinSamples)
        {
            throw Failures.TooFewSamples(count, MinSamples, "The outlier screen");
        }

        int most = options.MaxOutliersFor(count);
        try
        {
            LineFit fit = original.Rounding.IsCoarse ? Unrounded(original, work) : original;
            var steps = new ScreenSteps(fit.Method, count, work.Cancellation);
            Suspect[] forward = [.. steps.Forward(fit.Columns, most, work.Part(0, 2).Progress)], flagged = [];
            var reincluded = new List<Suspect>();
            foreach (Suspect[] step in steps.Backward(holdProfile: true))
            {
                if (step[0].BonferroniP < options.Threshold)
                {
                    flagged =
                    [
                        .. step.Where(suspect => !original.Rounding.CanExplain(suspect.Index)).OrderBy(suspect => suspect.Index),
                    ];
                    reincluded.AddRange(step.Except(flagged));
                    break;
                }

                reincluded.Add(step[0]);
            }

            int studies = 0;
            if (flagged.Length > 0 && CalibrationPlan.For(fit.Method, count, most, options.Calibration) is { Studies: > 0 } plan)
            {
                var calibration = new Calibration(fit, plan, options, work.Cancellation);
                (flagged, studies) = calibration.Apply(flagged, steps.Scores(), work.Part(1, 2));
            }

            return new(most, forward.AsReadOnly(), reincluded.AsReadOnly(), flagged.AsReadOnly(), studies) { IsScreen = true };
        }
        catch (FitException exception)
        {
            throw Failures.ScreenFailed(exception.Failure);
        }
    }

    /// <summary>Samples so far out that they can only be mistakes, for a test that must not take them for a bend.</summary>
    public static int[] GrossErrors(LineFit original, Work work) => original.Samples.Count < 8 ? [] : FitException.OrNull(() =>
    {
        LineFit fit = original.Rounding.IsCoarse || original.Method.Knowledge != ErrorKnowledge.Given
            ? Unrounded(original, work)
            : original;
        var steps = new ScreenSteps(fit.Method, fit.Samples.Count, work.Cancellation);
        steps.Forward(fit.Columns, new OutlierOptions().MaxOutliersFor(fit.Samples.Count));
        return steps.Scores().Where(score => score.Value < GrossScore).Select(score => score.Key).ToArray();
    }) ?? [];

    /// <summary>
    /// methods.md#rounded-results: the Rocke-Lorenzato fit, to coarse readings spread over their steps. Its profile takes in
    /// the scatter that rounding adds at the low end, which given profiles and a constant CV leave out.
    /// </summary>
    private static LineFit Unrounded(LineFit fit, Work work) => Deming.Fit(
        fit.Rounding.IsCoarse ? fit.Rounding.Spread() : fit.Samples,
        RegressionMethod.RockeLorenzato(
            fit.Method.Lambda ?? VarianceRatio.FromVariances(RegressionMethod.EqualShares(fit.Slope), 1)),
        work.Cancellation);
}
