namespace PrecisionDeming.Studies.Analysis;

/// <summary>The checked settings of a comparison that hold for every analysis of a run.</summary>
internal sealed record ComparisonRequest
{
    public ComparisonRequest(StudyDefinition study)
    {
        Definition = study;
        Inference = InferenceSettings.Options(study.ConfidencePercent, study.IntervalMethod, study.Resamples, study.Seed);
        var defaults = new OutlierOptions();
        Outliers = new()
        {
            MaxOutliers = Catalogue.MaxOutliers.Whole(study.MaxOutliers, 1, 1000),
            Threshold = Catalogue.OutlierThreshold.Checked(
                study.OutlierThreshold, "a P above 0 and below 1, such as 0.01", p => p is > 0 and < 1) ?? defaults.Threshold,
            Seed = Inference.Seed,
            Calibration = study.Calibration ?? defaults.Calibration,
        };
        CheckTogether(study);
    }

    public StudyDefinition Definition { get; }

    public InferenceOptions Inference { get; }

    public OutlierOptions Outliers { get; }

    /// <summary>Whether an analysis may have settings of its own, so that what the study lacks may still be given.</summary>
    public bool HasOwnSettings => Definition.SettingsFile is not null || Definition.Analyses.Count > 0;

    /// <summary>The means by which a method can get its limits in this run.</summary>
    public IReadOnlyList<IntervalMethod> MeansOf(StudyMethod method) =>
        Definition.RunColumn is null ? method.IntervalMethods : method.IntervalMethodsForRuns;

    public void RequireSupport(StudyMethod method) =>
        InferenceSettings.RequireSupport(
            Definition.RunColumn is null ? method.Name : $"{method} with runs", MeansOf(method), Inference);

    private void CheckTogether(StudyDefinition study)
    {
        if (study.Method is { } method)
        {
            RequireSupport(method);
            if (!method.HasLine && study.OutlierTest == OutlierTest.Screen)
            {
                throw Catalogue.OutlierTest.Refuse("screen", $"esd or none for the method {method}, which has no line");
            }


            if (!method.TakesLambda)
            {
                Catalogue.Lambda.Forbid(study.Lambda, $"has no meaning for the method {method}. Leave it out.");
            }

            if (!method.TakesProfiles)
            {
                string reason = $"is for the method known, not {method}. Leave out one of them.";
                Catalogue.XProfile.Forbid(study.XProfile, reason);
                Catalogue.YProfile.Forbid(study.YProfile, reason);
                Catalogue.XSd.Forbid(study.XSd, reason);
                Catalogue.YSd.Forbid(study.YSd, reason);
            }
        }

        if (study.XSd is not null)
        {
            Catalogue.XProfile.Forbid(
                study.XProfile, $"and {Catalogue.XSd} both give the precision of X. Leave out one of them.");
        }

        if (study.YSd is not null)
        {
            Catalogue.YProfile.Forbid(
                study.YProfile, $"and {Catalogue.YSd} both give the precision of Y. Leave out one of them.");
        }
    }
}
