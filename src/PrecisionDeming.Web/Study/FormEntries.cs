using System.Text.Json;
using System.Text.Json.Serialization;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Web.Study;

/// <summary>A setting as the page's form needs it. <c>Kind</c> names its control.</summary>
internal sealed record FieldEntry(
    string Key, string Label, string Kind, string? Help, string? Default, IReadOnlyList<Choice> Choices,
    IReadOnlyList<string> Tasks, [property: JsonPropertyName("changesReading")] bool ChangesTable, bool IsOfOneStudy,
    bool IsOfAnalytes)
{
    /// <summary>The part of a definition that holds it, if one does; "plan" if only a plan has it.</summary>
    public string? Part { get; init; }

    /// <summary>Whether a plan can use it only for a pilot study.</summary>
    public bool NeedsData { get; init; }
}

internal sealed record GroupEntry(string Heading, bool IsFolded, IReadOnlyList<FieldEntry> Fields);

/// <summary>The catalogue of settings, as the page builds its form from it.</summary>
internal static class FormEntries
{
    private static readonly Tasks[] OfPage = [Tasks.Fit, Tasks.Compare, Tasks.Instruments, Tasks.Profile, Tasks.Plan];

    public static IReadOnlyList<GroupEntry> Groups =>
    [
        .. from heading in SettingGroups.All
           let fields = Catalogue.All.Where(setting => setting.Group == heading).Select(FieldOf).OfType<FieldEntry>().ToList()
           where fields.Count > 0
           select new GroupEntry(heading.Heading, heading.IsFolded, fields),
    ];

    /// <summary>The settings that name columns, which the page sets by the roles above its grid.</summary>
    public static IReadOnlyList<string> ColumnKeys =>
    [.. Catalogue.All.Where(setting => setting.NamesColumn).Select(setting => setting.Key)];

    private static FieldEntry? FieldOf(Setting setting)
    {
        string[] tasks = [.. OfPage.Where(task => setting.Tasks.HasFlag(task)).Select(task => Camel(task.ToString()))];
        string? part = setting.In(new ReportDetails()) is not null ? "report"
            : setting.In(new PrecisionTable()) is not null ? "precision"
            : setting.In(new StudyDefinition()) is null ? "plan"
            : null;
        return setting.Kind.Field is not { } kind || tasks is [] ? null : new(
            setting.Key, setting.Label, kind, setting.Help, setting.Default, setting.Kind.Choices, tasks, setting.ChangesTable,
            setting.IsOfOneStudy, Catalogue.OfAnalytes.Contains(setting))
        {
            Part = part,
            NeedsData = setting.NeedsData,
        };
    }

    private static string Camel(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);
}
