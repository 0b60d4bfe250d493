namespace PrecisionDeming.Studies.Analysis;

/// <summary>Warns of each setting that was given and changed nothing, as the user expects something of it.</summary>
internal static class IgnoredSettings
{
    public const string Code = "option-ignored";

    public static Notice Warning(string setting, string reason) => new(Code, $"{setting} has no effect, because {reason}.");

    public static Notice Of(Setting setting, string reason) => Warning($"{setting}", reason);

    /// <summary>How to split and decode text means nothing for a workbook.</summary>
    public static IEnumerable<Notice> OfFiles(StudyDefinition study, RunContext context)
    {
        const string Reason = "the data are not a text file";
        return
        [
            .. context.Invocation?.Ignored ?? [],
            .. study.Delimiter is null || context.HasReadText ? [] : new[] { Of(Catalogue.Delimiter, Reason) },
            .. study.Encoding is null || context.HasReadText ? [] : new[] { Of(Catalogue.Encoding, Reason) },
        ];
    }

    /// <summary>
    /// What a settings file or a saved study of two methods gives, and a comparison of instruments cannot take.
    /// </summary>
    public static IEnumerable<Notice> OfInstruments(SettingsInForce settings, StudyDefinition study)
    {
        (Setting Setting, object? Value)[] given =
        [
            (Catalogue.Lambda, settings.Own.Lambda), (Catalogue.XProfile, settings.Own.XProfile),
            (Catalogue.Between, settings.Own.Between),
            (Catalogue.Log, settings.Log ? true : null),
            (Catalogue.XFactor, settings.Own.XFactor), (Catalogue.YFactor, settings.Own.YFactor),
             (Catalogue.Method, study.Method),
            (Catalogue.ReferenceInterval, settings.Own.ReferenceInterval), (Catalogue.Chain, study.Chain ? true : null),
            (Catalogue.Pooled, study.Pooled ? true : null),
        ];
        return given.Where(each => each.Value is not null)
            .Select(each => Of(each.Setting, "it is for a comparison of two methods"))
            .Concat(settings.Own is { WithinPercent: not null, AllowableError: null }
                ? [Of(Catalogue.WithinPercent, $"it needs {Catalogue.AllowableError}")]
                : []);
    }

    /// <summary>
    /// Warns each analysis of its own, and gives the warnings for the settings of the run that no analysis uses.
    /// </summary>
    public static Notice[] AddTo(
        List<AnalysisResult> analyses, StudyRequest asked, IReadOnlyList<SettingsInForce> settings, RunContext context)
    {
        List<AnalysisResult> fitted = analyses.FindAll(analysis => analysis.Failure is null);
        if (fitted.Count == 0)
        {
            return [];
        }

        StudyDefinition study = asked.Definition;
        List<Notice> warnings = [.. OfFiles(study, context)];
        void Check(Setting setting, object? value, Predicate<AnalysisResult> uses, string reason)
        {
            if (value is not null && !fitted.Exists(uses))
            {
                warnings.Add(Of(setting, reason));
            }
        }

        Check(Catalogue.Resamples, study.Resamples, each => each.Bootstrap is not null, "no limit here comes from the bootstrap");
        Check(
            Catalogue.Seed, study.Seed, each => each.Bootstrap is not null || each.Outliers?.Method == "screen",
            "nothing here is resampled or simulated");
        Check(
            Catalogue.WithinPercent, study.WithinPercent,
            each => each.TotalError is not null, $"it needs {Catalogue.AllowableError}");
        const string Overridden = "each analysis has its own in the settings";
        Check(
            Catalogue.Levels, study.Levels is [] ? null : study.Levels,
            _ => settings.Any(own => own.Levels.SequenceEqual(study.Levels)),
            Overridden);
        Check(
            Catalogue.AllowableBias, study.AllowableBias,
            _ => settings.Any(own => own.Own.AllowableBias == study.AllowableBias), Overridden);
        Check(
            Catalogue.AllowableError, study.AllowableError,
            _ => settings.Any(own => (own.AskedError ?? own.Own.AllowableError) == study.AllowableError), Overridden);
        Check(Catalogue.Chain, study.Chain ? true : null, each => each.Chain is not null, "a chain follows one method");
        Check(Catalogue.Same, study.Same is [] ? null : study.Same, _ => asked.Files.Count > 1, "there is only one file");
        Check(Catalogue.Reference, study.Reference, _ => false, "it is for a comparison of several instruments");
        if (asked.Task == StudyTask.Fit)
        {
            const string NoSearch = "no search for outliers was made";
            Check(Catalogue.MaxOutliers, study.MaxOutliers, each => each.Outliers is not null, NoSearch);
            Check(Catalogue.OutlierThreshold, study.OutlierThreshold, each => each.Outliers is not null, NoSearch);
            Check(Catalogue.EsdOn, study.EsdOn, each => each.Outliers?.Method == "esd", "the ESD test was not run");
            Check(Catalogue.Calibration, study.Calibration, each => each.Outliers?.Method == "screen", "the screen was not run");
            for (int i = 0; i < analyses.Count; i++)
            {
                analyses[i] =
                    analyses[i] with { Warnings = [.. analyses[i].Warnings, .. OfMethod(analyses[i].Described, settings[i])] };
            }
        }

        return [.. warnings];
    }

    /// <summary>What the settings of one analysis give, and its method cannot take.</summary>
    private static IEnumerable<Notice> OfMethod(StudyMethod method, SettingsInForce settings)
    {
        if (settings.Own.Lambda is not null && !method.TakesLambda)
        {
            yield return new(Code, $"The λ of the settings has no effect, because the method {method} has none.");
        }

        if (settings.Own.XProfile is not null && !method.TakesProfiles)
        {
            yield return new(Code, $"The profiles of the settings have no effect, because the method {method} takes none.");
        }
    }
}
