using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>What every output leads with, in a laboratory's words. It is green only when acceptable and robust.</summary>
internal static class Conclusion
{
    private const int NamedSamples = 5;

    public static Banner NoAnswer(Notice failure) => new("No answer", failure.Message, Tone.Bad);

    /// <summary>The verdict in a word or three.</summary>
    public static Cell Cell(Verdict? verdict, bool passes) => verdict switch
    {
        null => Model.Cell.Empty,
        Verdict.Acceptable => passes ? Cells.Text("acceptable", Tone.Good) : Cells.Text("acceptable, but not robust", Tone.Caution),
        _ => Cells.Of(verdict),
    };

    public static Banner Of(AnalysisResult analysis, Scope scope)
    {
        if (analysis.Failure is { } failure)
        {
            return NoAnswer(failure);
        }

        if (analysis.IsDraft)
        {
            return new("Still working", "The verdict follows when the limits and the test for outliers are complete.", Tone.Plain);
        }

        if (analysis.Overall is not { } verdict)
        {
            return new("No verdict", Missing(analysis, scope), Tone.Plain);
        }

        // Where a reservation takes the verdict away, it is the whole story; elsewhere it follows the finding.
        string? reservation = analysis.Reservations is [var gravest, ..] ? gravest : null;
        bool replaces = reservation is not null && (verdict == Verdict.Acceptable || analysis.Verdict != analysis.LineVerdict);
        string?[] sentences =
        [
            replaces ? reservation : OnBias(analysis), OnSingles(analysis), replaces ? null : reservation,
            verdict == Verdict.Inconclusive ? analysis.Outlook?.Message : null, analysis.LacksLevels ? Missing(analysis, scope) : null,
        ];
        Cell word = Cell(verdict, analysis.Passes);
        return new($"Verdict: {word.Text}", string.Join(' ', sentences.OfType<string>()), word.Tone);
    }

    /// <summary>The reservations that the banner had no room for, and one line for all the checks that hold.</summary>
    public static IEnumerable<Paragraph> Checks(AnalysisResult analysis)
    {
        string[] holding = [.. (analysis.Checks?.All ?? []).Where(check => check.Holds == true).Select(check => Names.Check(check.Name))];
        IEnumerable<Paragraph> further = analysis.Reservations.Skip(1).Select(text => new Paragraph(text, Tone.Caution));
        return holding.Length == 0 ? further : further.Append(new($"Checks that hold: {Names.List(holding)}."));
    }

    private static string Missing(AnalysisResult analysis, Scope scope)
    {
        string levels = scope.Named("decision levels", nameof(StudyDefinition.Levels));
        string limit = scope.Named("an allowable bias", nameof(StudyDefinition.AllowableBias));
        return analysis.AllowableBias is not null ? $"A verdict on the bias needs {levels}."
            : $"A verdict needs {(analysis.DecisionLevels.Count > 0 ? limit : $"{levels} and {limit}")}, or "
                + $"{scope.Named("an allowable total error", nameof(StudyDefinition.AllowableError))}.";
    }

    private static string? OnBias(AnalysisResult analysis)
    {
        if (analysis.Verdict is not { } verdict)
        {
            return null;
        }

        var deciding = analysis.DecisionLevels.Where(level => level.Verdict == verdict).ToList();
        string at = Names.WithUnit(Names.List(deciding.Select(level => Digits.Plain(level.Level))), analysis.Unit);
        string limits = $"the {Names.Limits(analysis.Confidence)} of the bias";
        string allowable = $"the allowable bias ({StudyFacts.Allowable(analysis, analysis.AllowableBias)})";
        string reads = deciding.TrueForAll(level => level.Bias.Value > 0) ? "reads too high"
            : deciding.TrueForAll(level => level.Bias.Value < 0) ? "reads too low"
            : "is too far off";
        return verdict switch
        {
            Verdict.Acceptable => $"On average {analysis.Y} agrees with {analysis.X} at {at}: {limits} lie wholly inside {allowable}.",
            Verdict.Unacceptable => $"{analysis.Y} {reads} at {at}: {limits} lie wholly outside {allowable}.",
            _ when deciding.Exists(level => level.Bias.Lower is null || level.Bias.Upper is null) =>
                $"At {at}, the bias has no confidence limits to set against {allowable}.",
            _ => $"The study cannot tell whether {analysis.Y} agrees with {analysis.X} at {at}: {limits} lie partly outside {allowable}.",
        };
    }

    private static string? OnSingles(AnalysisResult analysis)
    {
        if (analysis.TotalError is not { } total)
        {
            return null;
        }

        string outside = total.Outside.Count == 0 ? ""
            : $" Outside: {Names.Some([.. total.Outside.Select(sample => Names.Short(sample.Row, sample.Id))], NamedSamples)}.";
        return $"{Digits.Count(total.Within)} of {Digits.Count(total.N, "result")} ({AgreementBlocks.Share(total)}%) "
            + $"{(total.Within == 1 ? "lies" : "lie")} within the allowable total error "
            + $"({StudyFacts.Allowable(analysis, total.Allowable)}), where {Digits.Plain(total.RequiredPercent)}% must.{outside}";
    }
}
