namespace PrecisionDeming.Checks.Kinds;

/// <summary>Whether the verdict is the same with the samples that the user excluded.</summary>
internal sealed class ExclusionsCheck() : Check("exclusions", "with the excluded samples")
{
    private static CheckAnswer None => CheckAnswer.NotApplicable("No sample was excluded by choice.");

    public override CheckAnswer Of(BiasCase asked) => asked.Options.WithExcluded is not { } all ? None : asked.Compare(
        "With the excluded samples put back",
        () => all() is { } samples ? asked.Model.For(Variation.WithExcluded, samples, asked.Work).BiasAt : null,
        other => Describe(asked.Verdict, other, asked.Words));

    public override CheckAnswer Of(ShareCase asked) => asked.WithExcluded is { } judge && judge() is var other
        ? new(other == asked.Verdict, Describe(asked.Verdict, other ?? Verdict.Inconclusive, asked.Words))
        : None;

    private static string Describe(Verdict? verdict, Verdict? other, CheckWords words) =>
        verdict is null ? "This is the bias with the excluded samples put back."
        : other == verdict ? "The verdict is the same with the excluded samples put back."
        : $"{words.Only} without the samples that were excluded, and {CheckWords.Word(other)} with them: make sure that each "
            + "reason holds whatever the result.";
}
