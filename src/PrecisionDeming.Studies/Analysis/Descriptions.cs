using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>What an analysis of any kind says of its samples and settings before anything is fitted.</summary>
internal static class Descriptions
{
    public static T Of<T>(T analysis, SampleView view, SettingsInForce settings, InferenceOptions limits)
        where T : JudgedAnalysis => analysis with
        {
            N = view.Rows.Length,
            Confidence = limits.Percent(),
            Account = new(view.RowsRead, view.RowsUsed, view.Notes),
            Runs = view.Runs is { IsNamed: true } runs ? new(runs.Column, runs.Names.Count) : null,
            Days = view.Days,
            LimitSources = LimitLookup.Sources(settings),
            Excluded = Notices.From(view.Excluded),
            Warnings = [.. Notices.From(view.Warnings), .. settings.Warnings, .. analysis.Warnings],
        };
}
