namespace PrecisionDeming.Studies.Settings;

/// <summary>The groups of settings.</summary>
internal static class SettingGroups
{
    public static readonly SettingGroup
        Assay = new("The assay", IsFolded: false), First = new("The comparison", IsFolded: false),
        Precision = new("The precision study", IsFolded: false), Singles = new("Single results, as in a lot check"),
        After = new("Reference interval, lots and sites"),
        Goal = new("Goal and assumptions"), Output = new("Output"), Roles = new("Samples, replicates and groups"),
        SecondFile = new("Where the second file differs"), Report = new("Details for the report"),
        Fitting = new("Method and precision"), Rows = new("Which results to use"),
        Intervals = new("Confidence limits and outliers"), Misread = new("If the data are misread");

    /// <summary>In the order of the help and of the form: first what everyone needs.</summary>
    public static IReadOnlyList<SettingGroup> All =>
        [Assay, First, Precision, Singles, After, Goal, Output, Roles, SecondFile, Report, Fitting, Rows, Intervals, Misread];
}
