using PrecisionDeming.Numerics;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>The notices of a result: the library's and the reader's carried over, and those about a study's design.</summary>
internal static class Notices
{
    /// <summary>An amount above 1 allows more than a tenfold error, so it was surely meant in the unit of the results.</summary>
    public static Notice[] LargeInLogs(SettingsInForce settings) =>
        settings.Log && new[] { settings.Own.AllowableBias?.Absolute,
            settings.Own.AllowableError?.Absolute }.Max() is > 1 and var amount
            ? [new("unit-mismatch", $"With logarithms an allowable amount is in log10, so {amount} allows more than a tenfold "
                + "error. Give it in log10, or as a percentage.")]
            : [];
    public const int UsualSamples = 40;

    /// <summary>Over several decades no one amount suits all results, and a small one was probably meant in log₁₀.</summary>
    public static Notice? SuitsLogs(SettingsInForce settings, double[] results) =>
        !settings.Log
            && (settings.Own.AllowableBias ?? settings.Own.AllowableError) is { Absolute: <= 1 and var amount, Percent: null }
        && Statistics.Sorted(Array.FindAll(results, result => result > 0)) is [var low, .., var high] sorted
        && high >= 1000 * low && amount < 0.01 * Statistics.Quantile(sorted, 0.5)
            ? new("consider-logs",
                $"The results run from {low:#,0.###} to {high:#,0}, and only {amount} is allowed. If that is meant "
                + $"in log10, as for a viral load, give {Catalogue.Log}.")
            : null;

    public static Notice? FewSamples(int count) =>
        count < UsualSamples
            ? new("few-samples", $"A method comparison usually needs {UsualSamples} samples or more, and this has {count}.")
            : null;

    public static Notice? OutsideRange(double level, ValueRange range) => level >= range.Min && level <= range.Max ? null : new(
        "level-outside-range",
        $"The decision level {level} lies outside the samples' range of {range.Min:G6} to {range.Max:G6}, "
        + "so its bias is extrapolated.");

    /// <summary>The user's spelling of a unit, unless the data state another one.</summary>
    public static string? UnitToShow(string? given, string? ofData) => Units.Differ(given, ofData) ? ofData : given ?? ofData;

    public static Notice[] UnitMismatch(string subject, string? unit, string? ofData) => Units.Differ(unit, ofData)
        ? [new("unit-mismatch", $"{subject} in {unit}, but the results are in {ofData}. Nothing was converted.")]
        : [];

    public static string Sample(int row, string? id) => id is null ? $"row {row}" : $"sample {Wording.Quote(id)} (row {row})";

    public static string Code(FailureReason reason) => reason switch
    {
        FailureReason.TooFewSamples => "too-few-samples",
        FailureReason.NotFinite => "not-finite",
        FailureReason.NoSpread => "no-spread",
        FailureReason.NoAssociation => "no-association",
        FailureReason.ReadingNotPositive => "reading-not-positive",
        FailureReason.VarianceNotPositive => "variance-not-positive",
        FailureReason.NoConvergence => "no-convergence",
        FailureReason.RefitFailed => "refit-failed",
        _ => throw new ArgumentOutOfRangeException(nameof(reason)),
    };

    public static IEnumerable<Notice> From(IEnumerable<FitWarning> warnings) =>
        warnings.Select(warning => new Notice(warning.Code, warning.Message));

    public static IEnumerable<Notice> From(IEnumerable<InputWarning> warnings) => warnings.Select(
        warning => new Notice(warning.Code, warning.Message)
        {
            IsOfRun = warning is { NotCompared: not null, IsDoubt: false },
            Column = warning.Column,
        });

    public static ExcludedRow[] From(IEnumerable<UnusedRow> rows) =>
    [
        .. rows.Select(
            row => new ExcludedRow(row.Row, row.Id, row.Text, row.Reason) { ByUser = row.ByUser, UserReason = row.UserReason }),
    ];
}
