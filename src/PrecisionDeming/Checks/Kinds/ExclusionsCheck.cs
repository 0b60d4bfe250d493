namespace PrecisionDeming.Checks.Kinds;

/// <summary>Whether the verdict is the same with the samples that the user excluded.</summary>
internal sealed class ExclusionsCheck() : Check("exclusions", "with the excluded samples")
{
    private static CheckAnswer None => CheckAnswer.NotApplicable("No sample was excluded by choice.");

    public override CheckAnswer Of(BiasCase study) => study.Options.WithExcluded is not { } all ? None : study.Compare(
        "With the excluded samples put back",
        () => all() is { } samples ? study.Model.For(Variation.WithExcluded, samples, study.Work).BiasAt : null,
        other => Describe(study.Verdict, other, study.Words));

    public override CheckAnswer Of(ShareCase study) => study.WithExcluded is { } judge && judge() is var other
        ? new(other == study.Verdict, Describe(study.Verdict, other ?? Verdict.Inconclusive, study.Words))
        : None;

    private static string Describe(Verdict? verdict, Verdict? other, CheckWords words) =>
        verdict is null ? "This is the bias with the excluded samples put back."
        : other == verdict ? "The verdict is the same with the excluded samples put back."
        : $"{words.Only} without the samples that were excluded, and {CheckWords.Word(other)} with them: make sure that each "
            + "reason holds whatever the result.";
}
