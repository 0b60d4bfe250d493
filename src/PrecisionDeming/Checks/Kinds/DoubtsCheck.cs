namespace PrecisionDeming.Checks.Kinds;

/// <summary>Whether a warning doubts which rows, columns or units belong.</summary>
internal sealed class DoubtsCheck() : Check("reading")
{
    public override CheckAnswer Of(BiasCase asked) => Answer(asked.Options.File, asked.Verdict is null ? null : asked.Words);

    public override CheckAnswer Of(ShareCase asked) => Answer(asked.Pairs[0].Options.File, asked.Words);

    private static CheckAnswer Answer(FileEvidence? file, CheckWords? words) => file?.Doubts switch
    {
        null => CheckAnswer.NotApplicable("No file was read."),
        [] => CheckAnswer.Passes("No warning doubts which rows or columns belong."),
        _ when words is null => CheckAnswer.Fails("A warning doubts which rows or columns belong."),
        var doubts => CheckAnswer.Fails($"{words.OnlyIf} the file was read as you meant it. {doubts[0]}"
            + (doubts.Count == 1 ? "" : " The warnings have more such doubts.")),
    };
}
