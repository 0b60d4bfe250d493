using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using PrecisionDeming.Simulation;

namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#the-calibrated-p: how often a clean study like this one scores as a flagged sample does.</summary>
internal sealed class Calibration(LineFit fit, int maxOutliers, OutlierOptions options)
{
    private const int MaxStudies = 999;
    private const int MinStudies = 199;

    /// <summary>
    /// In samples times Rocke-Lorenzato fits: about a second on two cores. A count, not a clock, keeps results repeatable.
    /// </summary>
    private const double Budget = 1e7;

    private const int Batch = 100;

    /// <summary>The number of studies to simulate; 0 for none. One more than it is a round number, so that 5% is exact.</summary>
    public static int Studies(LineFit fit, int maxOutliers, OutlierCalibration mode)
    {
        double affordable = Budget / (fit.Samples.Count * (maxOutliers + 1.0) * fit.Method.RelativeCost);
        int studies = (int)Math.Min(MaxStudies + 1, affordable) / Batch * Batch - 1;
        return mode switch
        {
            OutlierCalibration.Always => MaxStudies,
            OutlierCalibration.WithinBudget when studies >= MinStudies => studies,
            _ => 0,
        };
    }

    /// <summary>The flagged samples with their calibrated P, and the number of studies that it rests on.</summary>
    public (Suspect[] Flagged, int Studies) Apply(Suspect[] flagged, Dictionary<int, double> scores, int studies, Work work)
    {
        // Besag and Clifford (1991): once this many studies match the best sample, no later study can confirm it.
        int enough = Math.Max(10, (int)Math.Ceiling(options.ConfirmationThreshold * (studies + 1)));
        double best = flagged.Min(suspect => scores[suspect.Index]);
        StudySource source = StudySource.Like(fit);
        var simulated = new List<double>();
        int matches = 0, tried = 0;
        while (tried < studies && matches < enough)
        {
            foreach (double score in ScoreBatch(source, tried, Math.Min(Batch, studies - tried), work.Quiet))
            {
                tried++;
                if (!double.IsNaN(score))
                {
                    simulated.Add(score);
                }

                if (score <= best && ++matches == enough)
                {
                    break;
                }
            }

            work.Progress?.Report((double)tried / studies);
        }

        return 2 * simulated.Count <= tried ? (flagged, 0) : ([.. flagged.Select(Calibrated)], simulated.Count);

        Suspect Calibrated(Suspect suspect)
        {
            double own = scores[suspect.Index], p = (1.0 + simulated.Count(score => score <= own)) / (1 + simulated.Count);
            return suspect with { CalibratedP = p, IsConfirmed = p <= options.ConfirmationThreshold };
        }
    }

    /// <summary>The scores of consecutive studies; NaN for one that the method cannot fit, as the real study could be.</summary>
    private double[] ScoreBatch(StudySource source, int first, int count, Work work)
    {
        double[] scores = new double[count];
        work.For(count, () =>
        {
            var steps = new ScreenSteps(fit.Method, fit.Samples.Count, work.Cancellation) { SamplesAreClean = true };
            var study = new SampleColumns(fit.Samples.Count);
            return item =>
            {
                source.Draw(new RandomStream(options.Seed, first + item), study);
                try
                {
                    fit.Method.CheckReadings(study);
                    steps.Forward(study, maxOutliers);
                    scores[item] = steps.Scores().Values.Append(1).Min();
                }
                catch (FitException)
                {
                    scores[item] = double.NaN;
                }
            };
        });
        return scores;
    }
}
