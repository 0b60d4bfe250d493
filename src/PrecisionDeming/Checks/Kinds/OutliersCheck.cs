using static System.FormattableString;

namespace PrecisionDeming.Checks.Kinds;

/// <summary>Whether the verdict is the same without the outliers.</summary>
internal sealed class OutliersCheck() : Check("outliers", "without the outliers")
{
    public override CheckAnswer Of(BiasCase asked)
    {
        if (asked.Straight is LineModel line && line.Line.Warnings.Any(warning => warning.Code == Warnings.NotUniqueCode))
        {
            return CheckAnswer.Fails("A gross error lets these samples fit more than one line: look for a typing error.");
        }

        if (asked.Outliers is not [_, ..] found)
        {
            return asked.Outliers is null
                ? CheckAnswer.NotApplicable("Outliers were not looked for.")
                : CheckAnswer.Passes("No outlier is confirmed.");
        }

        var (outliers, them) = found.Length == 1 ? ("the outlier", "it") : (Invariant($"the {found.Length} outliers"), "them");
        return asked.Compare($"Without {outliers}", () => asked.Clean is { } clean ? clean.BiasAt : null, other =>
            asked.Verdict is null ? $"This is the bias without {outliers}."
            : other == asked.Verdict ? $"The verdict is the same without {outliers}."
            : $"{asked.Words.Only} with {outliers}, and {CheckWords.Word(other)} without: check for a typing error, or measure "
                + $"{them} again.");
    }

    public override CheckAnswer Of(ShareCase asked) => CheckAnswer.NotApplicable("An outlier counts like any other result.");
}
