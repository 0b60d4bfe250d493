using PrecisionDeming.Numerics;

namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#the-outlier-screen: the paper's procedure, then the calibration of what it flags.</summary>
internal static class OutlierScreen
{
    public const int MinSamples = 20;

    public static OutlierSearch Run(LineFit fit, OutlierOptions options, Work work)
    {
        int count = fit.Samples.Count;
        if (count < MinSamples)
        {
            throw Failures.TooFewSamples(count, MinSamples, "The outlier screen");
        }

        int most = options.MaxOutliersFor(count);
        var steps = new ScreenSteps(fit.Method, count, work.Cancellation);
        try
        {
            Suspect[] forward = [.. steps.Forward(fit.Columns, most, work.Part(0, 2).Progress)], flagged = [];
            var reincluded = new List<Suspect>();
            foreach (Suspect[] step in steps.Backward(holdProfile: true))
            {
                if (step[0].BonferroniP < options.Threshold)
                {
                    flagged = [.. step.OrderBy(suspect => suspect.Index)];
                    break;
                }

                reincluded.Add(step[0]);
            }

            int studies = flagged.Length == 0 ? 0 : Calibration.Studies(fit, most, options.Calibration);
            if (studies > 0)
            {
                (flagged, studies) = new Calibration(fit, most, options).Apply(flagged, steps.Scores(), studies, work.Part(1, 2));
            }

            return new(most, forward.AsReadOnly(), reincluded.AsReadOnly(), flagged.AsReadOnly(), studies);
        }
        catch (FitException exception)
        {
            throw Failures.ScreenFailed(exception.Failure);
        }
    }
}
