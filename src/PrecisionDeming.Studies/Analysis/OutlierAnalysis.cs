using PrecisionDeming.Agreement;
using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The search for outliers and the refit without them. When either fails, the main fit stands, with a warning.</summary>
internal sealed class OutlierAnalysis(PreparedStudy prepared, ComparisonRequest request, FittedLine line)
{
    private readonly List<Notice> _warnings = [];

    public OutliersResult? Result { get; private set; }

    public LineFit? Refit { get; private set; }

    public IReadOnlyList<Notice> Warnings => _warnings;

    public void Run(ResidualDiagnostics? diagnostics, Differences absolute, Differences? percent, Work work)
    {
        OutlierTest? asked = request.Definition.OutlierTest;
        OutlierTest test = asked ?? (line.Fit.Method.ScreensResiduals ? OutlierTest.Screen : OutlierTest.Esd);
        int needed = test == OutlierTest.Screen ? OutlierScreen.MinSamples : ExtremeDeviates.MinSamples;

        // A study too small for the usual test goes without it; one too small for a test that was asked for is told so.
        if (test == OutlierTest.None || diagnostics is null || (asked is null && line.Fit.Samples.Count < needed))
        {
            return;
        }

        try
        {
            Differences? tested = test == OutlierTest.Screen ? null : ChooseDifferences(diagnostics.Profile, absolute, percent);
            OutlierSearch search = tested?.FindOutliers(request.Outliers)
                ?? line.Fit.ScreenOutliers(request.Outliers, work.Progress, work.Cancellation);
            _warnings.AddRange(Notices.From(search.Warnings));
            Result = Describe(
                search, test, tested is null ? "residuals" : tested == absolute ? "absolute-differences" : "percent-differences");
            if (search.Flagged.Count > 0)
            {
                FittedLine refit = line.Without(search.Flagged.Select(suspect => suspect.Index), work.Quiet);
                Refit = refit.Fit;
                Result = Result with
                {
                    Refit = new(
                        refit.Fit.Samples.Count, refit.Intercept, refit.Inference.Slope, refit.Profile, refit.Levels,
                        refit.Verdict),
                };
            }
        }
        catch (FitException exception)
        {
            string cause = exception.Failure.Describe("one of the samples");
            _warnings.Add(Result is null
                ? new("no-outlier-search", $"Outliers were not looked for. {cause}")
                : new("no-refit", $"There is no fit without the flagged samples. {cause}"));
        }
    }

    /// <summary>
    /// The ESD test presumes one SD for all, so it takes the differences whose spread changes less over the range.
    /// </summary>
    private Differences ChooseDifferences(ResidualProfile profile, Differences absolute, Differences? percent)
    {
        DifferenceScale? asked = request.Definition.EsdOn;
        if (asked == DifferenceScale.Percent && percent is null)
        {
            _warnings.Add(
                new("no-percent-differences", "A pair's mean is not above 0, so the ESD test ran on the absolute differences."));
        }

        bool relative = asked is null ? profile.IsSteadierInPercent(prepared.Study.X) : asked == DifferenceScale.Percent;
        return relative ? percent ?? absolute : absolute;
    }

    private OutliersResult Describe(OutlierSearch search, OutlierTest test, string testedOn)
    {
        int Row(Suspect suspect) => prepared.Study.Rows[suspect.Index];
        string? Id(Suspect suspect) => prepared.Study.Ids[suspect.Index];
        return new()
        {
            Method = Spelling.Of(test),
            TestedOn = testedOn,
            MaxOutliers = search.MaxOutliers,
            Threshold = request.Outliers.Threshold,
            Calibration = test == OutlierTest.Screen && search.Flagged.Count > 0 ? DescribeCalibration(search) : null,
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

    private CalibrationResult DescribeCalibration(OutlierSearch search)
    {
        OutlierCalibration mode = request.Outliers.Calibration;
        string status = search.Simulations > 0 ? "done"
            : mode == OutlierCalibration.Never ? "off"
            : Calibration.Studies(line.Fit, search.MaxOutliers, mode) == 0 ? "too-large"
            : "failed";
        if (status is "too-large" or "failed")
        {
            _warnings.Add(new(
                "calibration-skipped",
                status == "failed"
                    ? "Most simulated studies gave no fit by this method, so the flagged samples have no calibrated P. "
                        + $"Try {Terms.Method.Set("rl")}."
                    : "The study is too large to calibrate the outlier screen quickly. "
                        + $"Add {Terms.Calibration.Set("always")} to wait for it."));
        }

        return new(status, search.Simulations, request.Outliers.ConfirmationThreshold);
    }
}
