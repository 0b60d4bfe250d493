namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#the-calibrated-p: how much is simulated. Counts of work, not a clock, keep results repeatable.</summary>
/// <param name="Studies">0 for none. One more than it is a round number, so that 5% is exact.</param>
/// <param name="Steps">The forward steps in each study.</param>
/// <param name="IsQuick">Whether the fits start from a neighbour's, and stop at the precision that a score needs.</param>
/// <param name="UsesStandIn">Whether a weighted line takes the place of a median of slopes.</param>
internal readonly record struct CalibrationPlan(int Studies, int Steps, bool IsQuick = false, bool UsesStandIn = false)
{
    public const int Batch = 100;

    private const int MaxStudies = 999;
    private const int MinStudies = 199;
    private const int MinSteps = 2;

    /// <summary>For one study, in samples times Rocke-Lorenzato fits: about a second for all studies, on two cores.</summary>
    private const double ColdBudget = 1e4;

    /// <summary>The same for quick fits.</summary>
    private const double QuickBudget = 4e4;

    /// <summary>Above this many samples, the studies thin out in proportion.</summary>
    private const double FullResolution = 1e4;

    public static CalibrationPlan For(RegressionMethod method, int count, int maxOutliers, OutlierCalibration mode)
    {
        if (mode == OutlierCalibration.Never)
        {
            return default;
        }

        double cold = count * (maxOutliers + 1.0) * method.RelativeCost;
        if (mode == OutlierCalibration.Always || cold <= ColdBudget)
        {
            return new(MaxStudies, maxOutliers);
        }

        // A median of slopes has no quick form, but each of its steps gains from the quick fit of the residuals' profile.
        bool isMedian = method.Knowledge == ErrorKnowledge.None, standIn = isMedian && cold > QuickBudget;
        int studies = (int)((MaxStudies + 1) * Math.Min(1, FullResolution / count)) / Batch * Batch - 1;
        int steps = Math.Max(MinSteps, (int)(QuickBudget / (count * (isMedian ? 1 : method.RelativeCost))) - 1);
        return studies < MinStudies ? default : new(studies, Math.Min(steps, maxOutliers), IsQuick: true, standIn);
    }
}
