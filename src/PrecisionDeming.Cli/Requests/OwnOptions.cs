using PrecisionDeming.Studies.Analysis;
using static PrecisionDeming.Studies.Settings.SettingGroups;

namespace PrecisionDeming.Cli.Requests;

/// <summary>The options that are no setting of a study: where it starts from, where its result goes, and the exit code.</summary>
internal static class OwnOptions
{
    private static readonly SettingKind File = SettingKind.Text with { Value = "file" };

    public static readonly Setting
        Report = Of(First, "--report", SettingKind.Texts with { Value = "file" }, Tasks.All,
            "Also write a .pdf, .html, .xlsx, .csv or .json report."),
        Format = Of(Output, "--format", SettingKind.OneOf(["text", "json"]),
            Tasks.All, "What standard output gets; text by default."),
        Verbose = Of(Output, "--verbose", SettingKind.Flag, Tasks.All, "Add the technical detail to the text."),
        Samples = Of(Output, "--samples", SettingKind.Flag, Tasks.Judged, "Add each sample's residuals and influence."),
        Plots = Of(Output, "--plots", File with { Value = "folder" }, Tasks.Studies | Tasks.Simulate,
            "Also write the plots as SVG files."),
        Save = Of(Output, "--save", File, Tasks.Studies,
            "Also write the study, with its data, as a .deming file. It then serves in place of a data file."),
        RequireAcceptable = Of(Output, "--require-acceptable", SettingKind.Flag, Tasks.Fit | Tasks.Instruments,
            "Exit with code 4 unless every verdict is acceptable."),
        RequireRobust = Of(Output, "--require-robust", SettingKind.Flag, Tasks.Fit | Tasks.Instruments,
            "Exit with code 4 unless every verdict is acceptable and robust."),
        Like = Of(Output, "--like", File, Tasks.Studies,
            "Take the settings of a saved study, less its exclusions, corrections, dates and comments.");

    /// <summary>Those that change no result, and so stay out of the command that reproduces one.</summary>
    public static Setting[] Destinations => [Report, Format, Verbose, Samples, Plots, Save];

    public static Setting[] All => [.. Destinations, RequireAcceptable, RequireRobust, Like];

    public static Setting Of(SettingGroup group, string option, SettingKind kind, Tasks tasks, string help) =>
        new(option, group, option, option, kind, tasks) { Help = help };

    public static bool WantsJson(this Arguments arguments) => arguments.Value(Format) is "json";

    /// <summary>A warning for each option that nothing written by this run can show.</summary>
    public static List<Notice> Ignored(Arguments arguments)
    {
        bool isJson = arguments.WantsJson(), isKept = arguments.Has(Report) || arguments.Has(Save);
        Notice[] Warn(Setting option, bool isIdle, string reason) =>
            isIdle && arguments.Has(option) ? [IgnoredSettings.Warning(option.Option, reason)] : [];
        return
        [
            .. Warn(Verbose, isJson, "JSON always holds the detail"),
            .. Warn(Catalogue.Signatures, !isKept && !isJson, "only a report has lines to sign"),
            .. Warn(Catalogue.Appendix, !isKept, "only a report has an appendix"),
        ];
    }
}
