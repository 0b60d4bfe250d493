using static System.FormattableString;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>methods.md#an-unknown-lambda: whether the verdict is the same for every λ that the study leaves open.</summary>
internal sealed class LambdaCheck() : Check("lambda", "for other λ")
{
    public override CheckAnswer Of(BiasCase asked)
    {
        if (asked.Straight is not LineModel line || LambdaSpan.Of(line.Line, asked.Options) is not { } span)
        {
            return CheckAnswer.NotApplicable("The precision of the methods is known or estimated, or plays no part.");
        }

        var (method, onlyIf) = (line.Line.Method, asked.Words.OnlyIf);
        string values = $"any λ from {CheckWords.Number(span.Low, 2)} to {CheckWords.Number(span.High, 2)}";
        bool fromReplicates = asked.Options.Replicates is not null;
        CheckAnswer answer = asked.Compare(
            "With another λ",
            () => asked.Model is CurveModel curve
                ? span.Widest(curve, method)
                : span.Widest(line, asked.Outliers ?? [], asked.Work),
            other => asked.Verdict is null ? $"These limits take in {values}."
                : other == asked.Verdict ? $"The verdict is the same for {values}."
                : span.ExcessScatter is not null
                    ? $"{onlyIf} the scatter between samples is shared as that of the replicates is: use a wider range "
                        + "of samples."
                : fromReplicates ? $"{onlyIf} λ is just as the replicates estimate it: measure more replicates, or a wider range."
                : method.Lambda is not null ? $"{onlyIf} both methods are about equally precise: measure in duplicate, or give λ."
                : $"{onlyIf} "
                    + (method.TakesXAsExact ? "the established method has no error" : "both methods are about equally precise")
                    + ": use weighted Deming regression, with λ or duplicates.");
        return answer with
        {
            Remedy = answer.Holds == false && !fromReplicates && method.Lambda is not null ? Remedy.GiveLambda : Remedy.None,

            // A bend adds to the scatter about the line, which is then no sign of anything else.
            Warning = span.ExcessScatter is not { } ratio || asked.Model is CurveModel ? null : new(
                "residual-sd",
                Invariant($"The scatter is {ratio:G2} times what the replicates predict, so effects peculiar to each sample ")
                    + "matter, and λ from the replicates is uncertain."),
        };
    }

    public override CheckAnswer Of(ShareCase asked) => CheckAnswer.NotApplicable("A count of results needs no λ.");
}
