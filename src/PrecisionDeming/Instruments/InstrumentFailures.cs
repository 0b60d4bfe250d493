using static System.FormattableString;

namespace PrecisionDeming.Instruments;

/// <summary>The wording of every failure that is special to several instruments.</summary>
internal static class InstrumentFailures
{
    public static FitException TooFewSamples(int count, int needed) =>
        Failures.TooFewSamples(count, needed, "A comparison of instruments, in which a sample must have two readings,");

    public static FitException TooFewFor(InstrumentReadings readings, int instrument, int count, int needed) => Of(
        FailureReason.TooFewSamples,
        Invariant($"Each instrument needs at least {needed} samples that another also read, and {readings.Name(instrument)} ")
        + Invariant($"has {count}. Measure more samples on it, or leave it out."));

    public static FitException NotFinite(InstrumentReadings readings, int sample, int instrument) =>
        Failures.NotFinite(sample, $"The reading of {readings.Name(instrument)}", readings[sample, instrument]);

    public static FitException TooSmall(InstrumentReadings readings, int instrument, double largest) =>
        Failures.TooSmall($"reading of {readings.Name(instrument)}", largest);

    public static FitException NoSpread(InstrumentReadings readings, int instrument, double value) =>
        Failures.NoSpread($"reading of {readings.Name(instrument)}", value);

    public static FitException Unlinked(InstrumentReadings readings, List<int[]> groups, int needed) => Of(
        FailureReason.TooFewSamples,
        Invariant($"The instruments fall into groups that share fewer than {needed} samples: {List(readings, groups)}. ")
        + "Measure some samples in every group, or compare each group by itself.");

    public static FitException OnlyPairs(int needed) => Of(
        FailureReason.TooFewSamples,
        Invariant($"Fewer than {needed} samples were read by three instruments, so the data cannot tell whose scatter is whose. ")
        + "Measure the same samples on three or more, or compare two instruments at a time.");

    public static FitException Unrelated(InstrumentReadings readings, int instrument) => Of(
        FailureReason.NoAssociation,
        $"The readings of {readings.Name(instrument)} do not rise with those of the other instruments. "
        + "Check that the column is the right one and that each row holds the readings of one sample.");

    public static FitException UnrelatedGroups(InstrumentReadings readings, List<int[]> groups) => Of(
        FailureReason.NoAssociation,
        $"The instruments fall into groups whose readings do not rise together: {List(readings, groups)}. "
        + "Check that the columns are the right ones, and use samples across a wider range.");

    public static FitException NoCommonRise() => Of(
        FailureReason.NoAssociation,
        "The fit finds no consensus with which every instrument rises. "
        + "Look for a grossly wrong reading, or use samples across a wider range.");

    public static FitException NoConvergence() => Of(
        FailureReason.NoConvergence,
        "The fit did not converge. Look for a grossly wrong reading or a curved relation, or compare two instruments at a time.");

    public static FitException RefitFailed(int sample) => new(new FitFailure(
        FailureReason.RefitFailed,
        sample,
        name => $"The lines have no limits, because there is no fit without {name}. Use more samples across the range."));

    private static string List(InstrumentReadings readings, List<int[]> groups) =>
        string.Join(" and ", groups.Select(group => $"({readings.Names(group)})"));

    private static FitException Of(FailureReason reason, string message) => new(new FitFailure(reason, message));
}
