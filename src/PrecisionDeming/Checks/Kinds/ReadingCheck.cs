namespace PrecisionDeming.Checks.Kinds;

/// <summary>Whether a warning doubts which rows, columns or units belong.</summary>
internal sealed class ReadingCheck() : Check("reading")
{
    public override CheckAnswer Of(BiasCase study) => Answer(study.Options.File, study.Verdict is null ? null : study.Words);

    public override CheckAnswer Of(ShareCase study) => Answer(study.Pairs[0].Options.File, study.Words);

    private static CheckAnswer Answer(FileEvidence? file, CheckWords? words) => file?.Doubts switch
    {
        null => CheckAnswer.NotApplicable("No file was read."),
        [] => CheckAnswer.Passes("No warning doubts which rows or columns belong."),
        _ when words is null => CheckAnswer.Fails("A warning doubts which rows or columns belong."),
        var doubts => CheckAnswer.Fails($"{words.OnlyIf} the file was read as you meant it. {doubts[0]}"
            + (doubts.Count == 1 ? "" : " The warnings have more such doubts.")),
    };
}
