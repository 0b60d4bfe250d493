using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using static System.FormattableString;

namespace PrecisionDeming.Instruments;

/// <summary>The warnings of a fit of several instruments, with their rules.</summary>
internal static class InstrumentWarnings
{
    private static readonly FitWarning ExactLines = new(
        "exact-line",
        "Every reading lies exactly on its line, so the standard errors are 0 and there are no residuals to examine. "
        + "Real measurements scatter: check that the columns were not copied or calculated from one another.");

    private static readonly FitWarning TwoMinima = new(
        "two-minima",
        "Another precision profile fits these data almost as well and gives other lines, which the limits do not allow for. "
        + "More samples would decide between them.");

    public static IEnumerable<FitWarning> Of(InstrumentFit fit, List<(ConsensusModel Model, double Loss)> minima) =>
        fit.IsExact ? [ExactLines, .. SlopesFarApart(fit)] :
        [
            .. PrecisionFloor(fit), .. Copies(fit), .. ProfileFloor(fit.Model), .. Rivals(minima), .. SlopesFarApart(fit),
            .. WeakAssociation(fit),
        ];

    private static int[] Where(InstrumentFit fit, Func<int, bool> holds) =>
        [.. Enumerable.Range(0, fit.Model.Count).Where(holds)];

    private static IEnumerable<FitWarning> PrecisionFloor(InstrumentFit fit) =>
        Where(fit, fit.Model.IsAtFloor) is not { Length: > 0 } held ? [] :
        [
            new(
                "precision-floor",
                $"For {fit.Readings.Names(held)}, the SD was held at its floor, a tenth of the largest instrument's, and is no "
                + "estimate. That happens by chance with few samples or instruments, and when another has an outlier."),
        ];

    /// <summary>A copy shares the errors of its original, so both seem to have none, and both end at the floor.</summary>
    private static IEnumerable<FitWarning> Copies(InstrumentFit fit)
    {
        bool AreCopies(int a, int b) => InstrumentAdmission.Shared(fit.Readings, [a], [b]) is var (x, y)
            && x.Length >= Admission.MinSamples && Statistics.Pearson(x, y) > 1 - Extent.Resolution;
        int[] copies = Where(fit, a => fit.Model.IsAtFloor(a) && Where(fit, b => a != b && AreCopies(a, b)).Length > 0);
        return copies.Length == 0 ? [] :
        [
            new(
                "identical-instruments",
                $"The readings of {fit.Readings.Names(copies)} follow exactly from one another, so the fit takes them for almost "
                + "free of error. If one column was copied or calculated from another, leave it out."),
        ];
    }

    private static IEnumerable<FitWarning> ProfileFloor(ConsensusModel model) =>
        model.Frame.Floor > 0 && model.T == model.Frame.Grid.Min ? [Warnings.ProfileFloor(model.Frame.Floor)] : [];

    /// <summary>A rival matters when it moves a line by about a standard error.</summary>
    private static IEnumerable<FitWarning> Rivals(List<(ConsensusModel Model, double Loss)> minima)
    {
        var (best, loss) = minima[0];
        double sdsPerError = 1 / Math.Sqrt(best.Frame.Rows.Length);
        bool Differs(ConsensusModel rival) => ConsensusSums.Of(best).Metric().Take(2 * best.Count)
            .Where((factor, p) => factor * Math.Abs(rival.Parameters[p] - best.Parameters[p]) > sdsPerError).Any();
        return minima.Skip(1).Any(rival => rival.Loss < loss + 2 && Differs(rival.Model)) ? [TwoMinima] : [];
    }

    private static IEnumerable<FitWarning> SlopesFarApart(InstrumentFit fit)
    {
        int[] order = [.. Enumerable.Range(0, fit.Model.Count).OrderBy(fit.Model.Slope)];
        double ratio = fit.Model.Slope(order[^1]) / fit.Model.Slope(order[0]);
        return ratio <= 2 ? [] :
        [
            new(
                "slope-far-from-one",
                Invariant($"The slope of {fit.Readings.Name(order[^1])} is {ratio:G3} times that of ")
                + $"{fit.Readings.Name(order[0])}, and the model presumes one unit. "
                + "Convert the results, or look for a grossly wrong reading."),
        ];
    }

    private static IEnumerable<FitWarning> WeakAssociation(InstrumentFit fit)
    {
        bool IsWeak(int instrument)
        {
            ResidualFromOthers[] points = fit.AgainstOthers(instrument);
            double[] own = Array.ConvertAll(points, point => fit.Readings[point.Sample, instrument]);
            return Admission.IsWeak(Statistics.Pearson(Array.ConvertAll(points, point => point.Position), own), own.Length);
        }

        return Where(fit, IsWeak) is not { Length: > 0 } weak ? [] :
        [
            new(
                "weak-association",
                $"The readings of {fit.Readings.Names(weak)} follow the others only weakly, so the slopes are poorly determined. "
                + "Use samples across a wider range, and look for wild readings."),
        ];
    }
}
