namespace PrecisionDeming.Studies.Settings;

/// <summary>Lays settings over a definition by their entries, so that no list of properties is kept by hand.</summary>
internal static class Overlay
{
    /// <summary>
    /// A copy of a record of settings with one changed or, for null, taken back. One that has no such setting stays.
    /// </summary>
    public static T With<T>(this T settings, Setting setting, object? value)
        where T : class => (T)(setting.In(settings)?.Set(settings, value ?? setting.Kind.None) ?? settings switch
        {
            StudyDefinition study =>
                study with { Report = study.Report.With(setting, value), Precision = study.Precision.With(setting, value) },
            ScenarioDefinition scenario => scenario with { Report = scenario.Report.With(setting, value) },
            _ => (object)settings,
        });

    /// <summary>A copy with whichever of these settings another record gives.</summary>
    public static T With<T>(this T settings, IEnumerable<Setting> which, object other)
        where T : class =>
        which.Aggregate(settings, (copy, setting) => setting.GivenIn(other) is { } value ? copy.With(setting, value) : copy);

    /// <summary>What was typed, over what a record of settings already says.</summary>
    /// <exception cref="StudyException">A text is no value of its setting's kind.</exception>
    public static T With<T>(this T settings, IEnumerable<Typed> options)
        where T : class
    {
        foreach (Typed typed in options)
        {
            Setting setting = typed.Setting;
            settings = settings.With(setting, setting.Kind.Read(typed, setting.GivenIn(settings)));
            settings = setting.Further is { } further ? settings.With(further, typed.Texts.Skip(1).ToArray()) : settings;
        }

        return settings;
    }

    /// <summary>The same for a study, where a choice made now also takes the place of saved ones that it contradicts.</summary>
    public static StudyDefinition Under(this StudyDefinition study, IReadOnlyList<Typed> options)
    {
        Typed? Given(Setting setting) => options.FirstOrDefault(typed => typed.Setting == setting);
        bool givesX = (Given(Catalogue.XProfile) ?? Given(Catalogue.XSd)) is not null;
        bool givesY = (Given(Catalogue.YProfile) ?? Given(Catalogue.YSd)) is not null;
        study = Given(Catalogue.Method) is { } method ? study.ByMethod((StudyMethod)Catalogue.Method.Kind.Read(method)!)
            : givesX || givesY ? study.ByMethod(StudyMethod.KnownProfiles) with { Method = null }
            : study;
        study = givesX ? study with { XProfile = null, XSd = null } : study;
        study = givesY ? study with { YProfile = null, YSd = null } : study;
        return study.With(options.Where(typed => (typed.Setting.Tasks & Tasks.Studies) != 0));
    }
}
