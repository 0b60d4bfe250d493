using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Simulation;

/// <summary>
/// The fractions of studies in which the screen flags, and the calibrated P confirms, every planted outlier; with none
/// planted, anything at all.
/// </summary>
internal sealed record OutlierTrial(int Failures, double Flagged, double Confirmed)
{
    public static OutlierTrial Run(Scenario scenario, RegressionMethod method, Simulator simulator, Work work)
    {
        // As in a fit, but a study too large for that to calibrate would count as one that confirms nothing.
        var usual = new OutlierOptions();
        var plan = CalibrationPlan.For(method, scenario.Count, usual.MaxOutliersFor(scenario.Count), usual.Calibration);
        OutlierCalibration calibration = plan.Studies > 0 ? usual.Calibration : OutlierCalibration.Always;
        Flags?[] findings = simulator.Run(scenario, CreateMeasure, work);
        Flags[] done = [.. findings.OfType<Flags>()];
        double Rate(Func<Flags, bool> found) => done.Length == 0 ? double.NaN : (double)done.Count(found) / done.Length;
        return new(findings.Length - done.Length, Rate(finding => finding.Flagged), Rate(finding => finding.Confirmed));

        Func<Trial, Flags?> CreateMeasure()
        {
            LineSolver solver = method.CreateSolver(work.Cancellation);
            return trial => FitException.OrNull(() =>
            {
                var options = new OutlierOptions { Seed = trial.Seed, Calibration = calibration };
                var flagged = new LineFit(trial.Samples, method, solver).ScreenOutliers(options, null, work.Cancellation).Flagged;
                bool Finds(IEnumerable<Suspect> suspects) =>
                    suspects.Any() && trial.Planted.All(index => suspects.Any(suspect => suspect.Index == index));
                return new Flags(Finds(flagged), Finds(flagged.Where(suspect => suspect.IsConfirmed == true)));
            });
        }
    }

    private sealed record Flags(bool Flagged, bool Confirmed);
}
