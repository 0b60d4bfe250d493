using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using PrecisionDeming.Simulation;

namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#the-calibrated-p: how often a clean study like this one scores as a flagged sample does.</summary>
internal sealed class Calibration
{
    private readonly LineFit _fit;
    private readonly CalibrationPlan _plan;
    private readonly OutlierOptions _options;
    private readonly SampleSource _source;
    private readonly ScreenSteps.Stage? _pilot;

    public Calibration(LineFit fit, CalibrationPlan plan, OutlierOptions options, CancellationToken cancellation)
    {
        (_fit, _plan, _options, _source) = (fit, plan, options, SampleSource.Like(fit));

        // A clean study is a better start than the real one, whose outliers have shaped its minima.
        var study = new SampleColumns(plan.IsQuick ? fit.Samples.Count : 0);
        for (int index = 0; plan.IsQuick && _pilot is null && index < CalibrationPlan.Batch; index++)
        {
            ScreenSteps steps = CreateSteps(cancellation);
            _pilot = double.IsNaN(Score(index, 0, steps, study)) ? null : steps.Whole;
        }
    }

    /// <summary>The number of studies to simulate; 0 for none.</summary>
    public static int Studies(LineFit fit, int maxOutliers, OutlierCalibration mode) =>
        CalibrationPlan.For(fit.Method, fit.Samples.Count, maxOutliers, mode).Studies;

    /// <summary>The flagged samples with their calibrated P, and the number of studies that it rests on.</summary>
    public (Suspect[] Flagged, int Studies) Apply(Suspect[] flagged, Dictionary<int, double> scores, Work work)
    {
        int studies = _plan.Studies;

        // Besag and Clifford (1991): once this many studies match the best sample, no later study can confirm it.
        int enough = Math.Max(10, (int)Math.Ceiling(_options.ConfirmationThreshold * (studies + 1)));
        double best = flagged.Min(suspect => scores[suspect.Index]);
        var simulated = new List<double>();
        int matches = 0, tried = 0;
        while (tried < studies && matches < enough)
        {
            foreach (double score in ScoreBatch(tried, Math.Min(CalibrationPlan.Batch, studies - tried), work.Quiet))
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
            return suspect with { CalibratedP = p, IsConfirmed = p <= _options.ConfirmationThreshold };
        }
    }

    /// <summary>The scores of consecutive studies; NaN for one that the method cannot fit, as the real study could be.</summary>
    public double[] ScoreBatch(int first, int count, Work work)
    {
        double[] scores = new double[count];
        work.For(count, () =>
        {
            ScreenSteps steps = CreateSteps(work.Cancellation);
            var study = new SampleColumns(_fit.Samples.Count);
            return item => scores[item] = Score(first + item, _plan.Steps, steps, study);
        });
        return scores;
    }

    private ScreenSteps CreateSteps(CancellationToken cancellation)
    {
        LineSolver solver = _plan.UsesStandIn ? new StandInSolver(_fit) : _fit.Method.CreateSolver(cancellation);
        (solver.SamplesAreClean, solver.IsRough) = (true, _plan.IsQuick);
        return new(_fit.Method, solver, _fit.Samples.Count, cancellation) { Pilot = _pilot };
    }

    private double Score(int index, int forwardSteps, ScreenSteps steps, SampleColumns study)
    {
        _source.Draw(new RandomStream(_options.Seed, index), study);
        try
        {
            _fit.Method.CheckReadings(study);
            steps.Forward(study, forwardSteps);
            return steps.Scores().Values.Append(1).Min();
        }
        catch (FitException)
        {
            return double.NaN;
        }
    }
}
