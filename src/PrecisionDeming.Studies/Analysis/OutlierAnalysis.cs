using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The search for outliers and the refit without them. When either fails, the main fit stands, with a warning.</summary>
internal sealed class OutlierAnalysis(PreparedData prepared, ComparisonRequest request)
{
    private readonly List<Notice> _warnings = [];

    public OutliersResult? Result { get; private set; }

    public OutlierSearch? Search { get; private set; }

    public LineFit? Refit { get; private set; }

    public IReadOnlyList<Notice> Warnings => _warnings;

    private bool? EsdInPercent => request.Definition.EsdOn is { } scale ? scale == DifferenceScale.Percent : null;

    public void Run(FittedLine line, Differences absolute, Differences? percent, Work work)
    {
        OutlierTest test =
            request.Definition.OutlierTest ?? (line.Fit.Method.ScreensResiduals ? OutlierTest.Screen : OutlierTest.Esd);
        Attempt(line.Fit.IsExact ? OutlierTest.None : test, percent, () =>
        {
            var (search, tested) = test == OutlierTest.Screen
                ? (line.Fit.ScreenOutliers(request.Outliers, work.Progress, work.Cancellation), null)
                : EsdChoice.Run(line.Fit, absolute, percent, EsdInPercent, request.Outliers);
            OutliersResult found = Keep(search, tested, absolute);
            if (search.Flagged.Count > 0)
            {
                Result = found = found with { Calibration = search.IsScreen ? DescribeCalibration(search, line.Fit) : null };
                FittedLine refit = line.Without(search.Flagged.Select(suspect => suspect.Index), work.Quiet);
                Refit = refit.Fit;
                Result = found with
                {
                    Refit = new(
                        refit.Fit.Samples.Count, refit.Intercept, refit.Inference.Slope, refit.Profile, refit.Levels,
                        BiasCase.Worst(refit.Levels.Select(level => level.Verdict))),
                };
            }
        });
    }

    public void Run(MeanDifference model) => Attempt(request.Definition.OutlierTest ?? OutlierTest.Esd, model.Percent, () =>
    {
        Differences tested = EsdInPercent is not { } relative ? model.Used
            : relative ? model.Percent ?? model.Absolute : model.Absolute;
        Keep(tested.FindOutliers(request.Outliers), tested, model.Absolute);
    });

    private void Attempt(OutlierTest test, Differences? percent, Action search)
    {
        // A study too small for the usual test goes without it; one too small for a test that was asked for is told so.
        int needed = test == OutlierTest.Screen ? OutlierScreen.MinSamples : ExtremeDeviates.MinSamples;
        if (test == OutlierTest.None || (request.Definition.OutlierTest is null && prepared.Samples.Count < needed))
        {
            return;
        }

        if (test == OutlierTest.Esd && EsdInPercent == true && percent is null)
        {
            _warnings.Add(
                new("no-percent-differences", "A pair's mean is not above 0, so the ESD test ran on the absolute differences."));
        }

        try
        {
            search();
        }
        catch (FitException exception)
        {
            string cause = exception.Failure.Describe("one of the samples");
            _warnings.Add(Result is null
                ? new("no-outlier-search", $"Outliers were not looked for. {cause}")
                : new("no-refit", $"There is no fit without the flagged samples. {cause}"));
        }
    }

    private OutliersResult Keep(OutlierSearch search, Differences? tested, Differences absolute)
    {
        Search = search;
        _warnings.AddRange(Notices.From(search.Warnings));
        return Result = Describe(
            search, tested is null ? "residuals" : tested == absolute ? "absolute-differences" : "percent-differences");
    }

    private OutliersResult Describe(OutlierSearch search, string testedOn)
    {
        int Row(Suspect suspect) => prepared.Pairs.Rows[suspect.Index];
        string? Id(Suspect suspect) => prepared.Pairs.Ids[suspect.Index];
        return new()
        {
            Method = Spelling.Of(search.IsScreen ? OutlierTest.Screen : OutlierTest.Esd),
            TestedOn = testedOn,
            MaxOutliers = search.MaxOutliers,
            Threshold = request.Outliers.Threshold,
            Forward = [.. search.Forward.Select(suspect => new ForwardResult(Row(suspect), Id(suspect), suspect.Z))],
            Reincluded = [.. search.Reincluded.Select(suspect =>
                new ReincludedResult(Row(suspect), Id(suspect), suspect.Z, suspect.BonferroniP))],
            Flagged =
            [
                .. search.Flagged.Select(suspect =>
                    new FlaggedResult(
                        Row(suspect), Id(suspect), suspect.Z, suspect.BonferroniP, suspect.CalibratedP, suspect.IsConfirmed)),
            ],
        };
    }

    private CalibrationResult DescribeCalibration(OutlierSearch search, LineFit fit)
    {
        OutlierCalibration mode = request.Outliers.Calibration;
        string status = search.Simulations > 0 ? "done"
            : mode == OutlierCalibration.Never ? "off"
            : Calibration.Studies(fit, search.MaxOutliers, mode) == 0 ? "too-large"
            : "failed";
        if (status is "too-large" or "failed")
        {
            _warnings.Add(new(
                "calibration-skipped",
                status == "failed"
                    ? "Most simulated studies gave no fit by this method, so the flagged samples have no calibrated P. "
                        + $"Try {Catalogue.Method.Set("rl")}."
                    : "The study is too large to calibrate the outlier screen quickly. "
                        + $"Add {Catalogue.Calibration.Set("always")} to wait for it."));
        }

        return new(status, search.Simulations, request.Outliers.ConfirmationThreshold);
    }
}
