using PrecisionDeming.Reports.Composition.Decisions;
using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Composition.Verdicts;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Composition;

/// <summary>The report of <c>profile</c>: each level's precision, against any claims; then the forms that describe it.</summary>
internal static class ProfileComposer
{
    private const double PoorFit = 0.05;
    private const double CloseAic = 2;

    /// <summary>More levels than this are patients' replicates, of which only the fitted profile says anything.</summary>
    private const int MostLeadingLevels = 20;

    /// <summary>A row for each group.</summary>
    public static ReportTable Overview(ProfileGroupsResult result)
    {
        bool hasClaims = PrecisionBlocks.HasClaims(result);
        var rows = result.Groups.Select(group => new[]
        {
            new ReportCell(group.Name), Cells.Whole(group.Profile?.Levels.Count ?? 0),
            group.Profile is not { } own ? Cells.NoAnswer
                : hasClaims ? Claims.Cell(own.Standing)
                : new(Lead(own).Headline),
        });
        ReportColumn[] columns =
        [
            ReportColumn.Text(result.Run.GroupColumn ?? "Group"), ReportColumn.Number("Levels"),
            ReportColumn.Text(hasClaims ? "Claim" : "Precision"),
        ];
        return new(columns, rows);
    }

    public static Draft Compose(ProfileGroupsResult result, Scope scope)
    {
        var opening = new Facts(RunSections.Opening(result.Run, []));
        List<Section> sections = [new(null, [opening, Overview(result)])];
        foreach (var group in result.Groups)
        {
            List<Section> own = group.Profile is { } profile
                ? Sections(profile, scope, isAlone: false)
                : [new(null, [Conclusion.NoAnswer(group.Failure!)]),
                    RunSections.Excluded(group.Excluded, scope)];
            sections.AddRange([own[0] with { Heading = group.Name, IsChapter = true }, .. own[1..]]);
        }

        return new(PrecisionBlocks.HasClaims(result) ? "Verification of precision" : "Precision profiles", sections);
    }

    public static Draft Compose(ProfileResult result, Scope scope) =>
        new(result.Verified is null ? "Precision profile" : "Verification of precision", Sections(result, scope, isAlone: true));

    private static bool LeadsWithLevels(ProfileResult result) => result.Levels.Count <= MostLeadingLevels;

    private static Banner Lead(ProfileResult result, string hint = "") =>
        result.Verified is not null ? Claims.Of(result)
        : LeadsWithLevels(result) ? PrecisionBlocks.Headline(result)
        : Best(result, hint);

    private static List<Section> Sections(ProfileResult result, Scope scope, bool isAlone)
    {
        bool hasClaims = result.Verified is not null, overRuns = result.Levels.Any(level => level.Runs is not null);
        bool hasLevels = !hasClaims && LeadsWithLevels(result);

        // The forms are a detail of a verification.
        bool hasForms = !hasClaims || scope.Technical;
        bool listsLevels = hasForms && !hasLevels && (scope.Technical || scope.Samples || overRuns);
        string hint = isAlone ? scope.Host.Say(Hint.UseProfile).TrimStart() : "";
        var facts = RunSections.Opening(result.Run, result.Account.Notes);
        facts.Add(PrecisionBlocks.Levels(result));
        List<Block> answer =
        [
            Lead(result, hint), .. hasClaims ? PrecisionBlocks.AgainstClaims(result, scope) : [],
            .. hasLevels ? PrecisionBlocks.Observed(result, scope, isListing: false) : [],
            new Facts(facts), .. RunSections.Warnings(result.Warnings, scope),
        ];
        return
        [
            new(null, answer),
            new("The profile", hasForms ? Forms(result, scope, hasClaims || hasLevels ? Best(result, hint) : null) : []),
            new(
                "SD and CV across the range",
                hasForms && result is { Profiles.Count: > 0, Levels.Count: > 1 }
                    ? [Precision(result, cv: false), Precision(result, cv: true)]
                    : []),
            RunSections.Excluded(result.Excluded, scope),
            new("Observed levels", listsLevels ? PrecisionBlocks.Observed(result, scope, isListing: true) : []),
            new("Methods", scope.IsFile ? [Methods(result, overRuns, hasForms)] : []),
        ];
    }

    /// <summary>That a form needs more levels than the study has is no fault, unless no other form was tried.</summary>
    private static List<Block> Forms(ProfileResult result, Scope scope, Banner? best)
    {
        UnfittedForm[] failed =
            [.. result.NotFitted.Where(form => result.Profiles.Count == 0 || form.Failure.Code != "too-few-samples")];
        var untried = result.NotFitted.Except(failed).Select(form => form.Model).ToList();
        List<Block> blocks =
        [
            .. best is null ? [] : new[] { new Paragraph($"{best.Headline}. {best.Detail}".TrimEnd(), best.Tone) },
            Ranking(result, failed),
            .. Bullets.IfAny(failed.Select(form => new Paragraph(
                $"No answer from {form.Model}: {form.Failure.Message}", result.Profiles.Count == 0 ? Tone.Bad : Tone.Caution))),
            .. untried.Count == 0
                ? []
                : new[] { new Paragraph($"More levels are needed for {Captions.List(untried)}.", Tone.Note) },
        ];
        if (scope.HasPlots)
        {
            var curves = result.Profiles.Select(form => new ProfileCurve(form.Model, form.Curve)).ToList();
            blocks.Add(new FigureGrid([.. ProfileFigures.Of(curves, result.Levels, result.Unit, scope.Dots)]));
        }

        return blocks;
    }

    private static Banner Best(ProfileResult result, string hint)
    {
        if (result.Profiles is not [var best, ..])
        {
            return new("No answer", "None of the forms could be fitted.", Tone.Bad);
        }

        var close = result.Profiles.Skip(1).Where(form => form.Aic - best.Aic < CloseAic).Select(form => form.Model).ToList();
        string rivals = close.Count == 0 ? "" : $"The data hardly tell it from {Captions.List(close)}. ";
        string misfit = best.GoodnessOfFitP is < PoorFit and var p
            ? $"The levels scatter about it more than their degrees of freedom explain ({Digits.PIs(p)}). "
            : "";
        return new(
            $"Best form: {best.Model}",
            $"{rivals}{misfit}{hint}".TrimEnd(),
            misfit.Length > 0 ? Tone.Caution : Tone.Plain);
    }

    private static ReportTable Ranking(ProfileResult result, UnfittedForm[] failed)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Text("Form"), ReportColumn.Text("Variance at μ"), ReportColumn.Text("Parameters"),
            ReportColumn.Number("Deviance"),
            ReportColumn.Number("AIC"), ReportColumn.Number("Fit P"),
        ];
        ReportCell[][] rows =
        [
            .. result.Profiles.Select(form => new[]
            {
                new ReportCell(form.Model), Cells.Text(Variance(form.Model)),
                new(string.Join(", ", form.Parameters.Select(pair => $"{Symbol(pair.Key)}={Digits.Plain(pair.Value, 4)}"))),
                Cells.Fixed(form.Deviance, 2), Cells.Fixed(form.Aic, 2), Cells.P(form.GoodnessOfFitP),
            }),
            .. failed.Select(form => new[]
            {
                new ReportCell(form.Model), Cells.Text(Variance(form.Model)), Cells.NoAnswer, ReportCell.Empty, ReportCell.Empty,
                ReportCell.Empty,
            }),
        ];
        return new ReportTable(columns, rows) { Caption = "The forms, best (lowest AIC) first" }.WithoutEmptyColumns();
    }

    private static ReportTable Precision(ProfileResult result, bool cv) => new(
        [ReportColumn.Number("Level"), .. result.Profiles.Select(form => ReportColumn.Number(form.Model))],
        result.Profiles[0].Precision.Select(ReportCell[] (point, i) =>
        [
            Cells.Plain(point.Level, 4),
            .. result.Profiles.Select(form => Cells.Significant(cv ? form.Precision[i].CvPercent : form.Precision[i].Sd)),
        ]))
    {
        Caption = cv ? "CV, %" : Captions.Titled("SD", result.Unit),
    };

    private static Paragraph Methods(ProfileResult result, bool overRuns, bool hasForms) => new(
        (overRuns
            ? "Each level's variance is the within-laboratory variance of a one-way analysis of variance over runs, with " +
                "Satterthwaite's degrees of freedom. "
            : "") +
        (result.Verified is null
            ? ""
            : "A claim is verified when the SD is within a one-sided chi-squared limit, at 5% shared among the levels. ") +
        (hasForms
            ? $"Variance functions were fitted to the variances at {Digits.Count(result.Levels.Count, "level")} by maximum " +
                "likelihood, each variance being taken as a scaled chi-squared variable with its own degrees of freedom. The " +
                "forms were ranked by AIC (the deviance plus twice the number of parameters). "
            : "") +
        $"Calculations used PrecisionDeming {result.Run.Version}.");

    private static string Symbol(string parameter) => parameter switch
    {
        "sigma" => "σ",
        "kappa" => "κ",
        _ => parameter,
    };

    private static string? Variance(string model) => model switch
    {
        "sd" => "σ²",
        "cv" => "κ²μ²",
        "rl" => "σ² + κ²μ²",
        "linear-sd" => "(σ + κμ)²",
        "power" => "a + bμ^j",
        "sadler" => "(a + bμ)^j",
        _ => null,
    };
}
