using System.Reflection;

namespace PrecisionDeming.Studies.Settings;

/// <summary>Lays settings over a definition by their entries, so that no list of properties is kept by hand.</summary>
internal static class Overlay
{
    private static readonly MethodInfo Clone =
        typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)!;

    /// <summary>The property of a study that holds the record with this setting; null where the study holds it itself.</summary>
    public static string? PartOf(Setting setting) =>
        setting.In(typeof(ReportDetails)) is not null ? nameof(StudyDefinition.Report)
        : setting.In(typeof(PrecisionTable)) is not null ? nameof(StudyDefinition.Precision)
        : null;

    /// <summary>A copy of a record of settings with one changed. One that has no such setting is left as it is.</summary>
    public static T With<T>(this T settings, Setting setting, object? value)
        where T : class
    {
        PropertyInfo? property = setting.In(settings.GetType());
        if (property is null && PartOf(setting) is { } part)
        {
            property = settings.GetType().GetProperty(part, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
            value = property?.GetValue(settings)?.With(setting, value);
        }

        if (property is null)
        {
            return settings;
        }

        var copy = (T)Clone.Invoke(settings, null)!;
        bool isList = property.PropertyType.IsInterface;
        property.SetValue(copy, value is null && isList ? ListOf(property.PropertyType.GenericTypeArguments[0], []) : value);
        return copy;
    }

    /// <summary>What was typed, over what a record of settings already says.</summary>
    /// <exception cref="StudyException">A text is no value of its setting's kind.</exception>
    public static T With<T>(this T settings, IEnumerable<Typed> options)
        where T : class
    {
        foreach (Typed typed in options)
        {
            Setting setting = typed.Setting;
            object value = setting.Kind.Read(typed);
            if (setting.Kind.Adds && setting.GivenIn(settings) is IEnumerable<object> saved && value is object[] more)
            {
                value = ListOf(more[0].GetType(), [.. saved, .. more]);
            }

            settings = settings.With(setting, value);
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
        study = Given(Catalogue.Method) is { } method ? study.ByMethod((StudyMethod)Catalogue.Method.Kind.Read(method))
            : givesX || givesY ? study.ByMethod(StudyMethod.KnownProfiles) with { Method = null }
            : study;
        study = givesX ? study with { XProfile = null, XSd = null } : study;
        study = givesY ? study with { YProfile = null, YSd = null } : study;
        return study.With(options.Where(typed => (typed.Setting.Tasks & Tasks.Studies) != 0));
    }

    private static Array ListOf(Type type, object[] items)
    {
        var list = Array.CreateInstance(type, items.Length);
        items.CopyTo(list, 0);
        return list;
    }
}
