using PrecisionDeming.Cli.Requests;
using static PrecisionDeming.Cli.Requests.AnalysisOptions;

namespace PrecisionDeming.Cli.Analysis;

/// <summary>The checked options of <c>fit</c> and <c>compare</c> that hold for every study of a run.</summary>
internal sealed record ComparisonRequest
{
    public ComparisonRequest(Arguments arguments)
    {
        Method = arguments.Choice(AnalysisOptions.Method, Methods.Names);
        Inference = ReadInference(arguments);
        OutlierTest = arguments.Choice(AnalysisOptions.Outliers, "screen", "esd", "none");
        EsdOn = arguments.Choice(AnalysisOptions.EsdOn, "absolute", "percent");
        var defaults = new OutlierOptions();
        Outliers = new()
        {
            MaxOutliers = arguments.Whole(MaxOutliers, 1, 1000),
            Threshold = arguments.Number(OutlierThreshold, "a P above 0 and below 1, such as 0.01", p => p is > 0 and < 1)
                ?? defaults.Threshold,
            Seed = Inference.Seed,
            Calibration = arguments.Choice(Calibration, "auto", "always", "never") switch
            {
                "always" => OutlierCalibration.Always,
                "never" => OutlierCalibration.Never,
                _ => OutlierCalibration.WithinBudget,
            },
        };
        Shared = new(
            arguments.Text(OutputOptions.Unit),
            arguments.Numbers(Level),
            arguments.Limit(AnalysisOptions.AllowableBias),
            ReadLambda(arguments),
            arguments.Text(XProfile),
            arguments.Text(YProfile));
        CheckTogether(arguments);
    }

    /// <summary>Null leaves the choice to each study: known where it has profiles, otherwise rl.</summary>
    public string? Method { get; }

    public InferenceOptions Inference { get; }

    /// <summary>Null leaves the choice to the method.</summary>
    public string? OutlierTest { get; init; }

    public string? EsdOn { get; }

    public OutlierOptions Outliers { get; }

    /// <summary>What a study takes unless the settings file gives it its own.</summary>
    public StudySettings Shared { get; }

    private void CheckTogether(Arguments arguments)
    {
        if (Method is not null)
        {
            RegressionMethod method = Methods.Named(Method);
            Methods.RequireSupport(method, Inference);
            if (method.Lambda is null)
            {
                arguments.Forbid($"has no meaning for the method {Method}. Leave it out.", Lambda);
            }

            if (Method != Methods.Known)
            {
                arguments.Forbid(
                    $"is for the method known, not {Method}. Leave out one of them.", XProfile, YProfile, InputOptions.XSd,
                    InputOptions.YSd);
            }
        }

        if (arguments.Has(InputOptions.XSd))
        {
            arguments.Forbid("and --x-sd both give the precision of X. Leave out one of them.", XProfile);
        }

        if (arguments.Has(InputOptions.YSd))
        {
            arguments.Forbid("and --y-sd both give the precision of Y. Leave out one of them.", YProfile);
        }

        if (!arguments.Has(Settings) && Shared.Levels.Count == 0)
        {
            arguments.Forbid("needs a decision level to judge the bias at. Add --level.", AnalysisOptions.AllowableBias);
        }

        if (!arguments.Has(Settings) && Shared.Allowable is null)
        {
            arguments.Forbid("needs a verdict. Add --level and --allowable-bias, or --settings.", RequireAcceptable);
        }
    }
}
