using PrecisionDeming.Reports.Composition.Figures;
using PrecisionDeming.Reports.Model;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Reports.Composition;

/// <summary>The report of <c>profile</c>: the forms ranked, and what each says about SD and CV.</summary>
internal static class ProfileComposer
{
    private const double PoorFit = 0.05;
    private const double CloseAic = 2;

    public static Draft Compose(ProfileGroupsResult result, Scope scope)
    {
        var rows = result.Groups.Select(group => new[]
        {
            new ReportCell(group.Name), Cells.Whole(group.Profile?.Levels.Count ?? 0),
            group.Profile?.Profiles is [var best, ..] ? new(best.Model) : Cells.NoAnswer,
        });
        ReportColumn[] columns = [ReportColumn.Text(result.Run.GroupColumn ?? "Group"), ReportColumn.Number("Levels"), ReportColumn.Text("Best form")];
        List<Section> sections = [new(null, [new Facts(RunSections.Opening(result.Run, [])), new ReportTable(columns, rows)])];
        foreach (var group in result.Groups)
        {
            List<Section> own = group.Profile is { } profile
                ? Sections(profile, scope, "")
                : [new(null, [new Banner("No answer", group.Failure!.Message, Tone.Bad)]),
                    RunSections.Excluded(group.Excluded, scope)];
            sections.AddRange([own[0] with { Heading = group.Name, IsChapter = true }, .. own[1..]]);
        }

        return new("Precision profiles", sections);
    }

    public static Draft Compose(ProfileResult result, Scope scope) =>
        new("Precision profile", Sections(result, scope, scope.Host.Say(Hint.UseProfile).TrimStart()));

    private static List<Section> Sections(ProfileResult result, Scope scope, string hint)
    {
        bool overRuns = result.Levels.Any(level => level.Runs is not null);
        var facts = RunSections.Opening(result.Run, result.Reading.Notes);
        facts.Add(new(
            "Levels",
            $"{Digits.Count(result.Levels.Count)} from {RunSections.Accounting(result.Reading, result.Excluded.Count)}; " +
            $"means {Captions.Range(result.Range, result.Unit)}"));
        List<Block> answer = [new Facts(facts), Ranking(result)];
        answer.AddRange(Bullets.IfAny(
            result.NotFitted.Select(form => new Paragraph($"No answer from {form.Model}: {form.Failure.Message}", Tone.Bad))));
        answer.Insert(scope.IsFile ? 0 : answer.Count, Best(result, hint));
        answer.AddRange(RunSections.Warnings(result.Warnings, scope));
        if (scope.HasPlots)
        {
            var curves = result.Profiles.Select(form => new ProfileCurve(form.Model, form.Curve)).ToList();
            answer.Add(new FigureGrid([.. ProfileFigures.Of(curves, result.Levels, result.Unit, scope.Dots)]));
        }

        return
        [
            new(null, answer),
            new(
                "SD and CV across the range",
                result.Profiles.Count == 0 ? [] : [Precision(result, cv: false), Precision(result, cv: true)]),
            RunSections.Excluded(result.Excluded, scope),
            new("Observed levels", scope.Technical || scope.Samples || overRuns ? Observed(result, scope, overRuns) : []),
            new("Methods", scope.IsFile ? [Methods(result, overRuns)] : []),
        ];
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

    private static ReportTable Ranking(ProfileResult result)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Text("Form"), ReportColumn.Text("Variance at μ"), ReportColumn.Text("Parameters"), ReportColumn.Number("Deviance"),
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
            .. result.NotFitted.Select(form => new[]
            {
                new ReportCell(form.Model), Cells.Text(Variance(form.Model)), Cells.NoAnswer, ReportCell.Empty, ReportCell.Empty, ReportCell.Empty,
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

    private static List<Block> Observed(ProfileResult result, Scope scope, bool overRuns)
    {
        ReportColumn[] columns =
        [
            ReportColumn.Number("Row"), ReportColumn.Text("Sample"), ReportColumn.Number("Mean"),
            ReportColumn.Number(overRuns ? "Within-lab SD" : "SD"), ReportColumn.Number("CV, %"), ReportColumn.Number("Degrees of freedom"),
            ReportColumn.Number("Runs"), ReportColumn.Number("Repeatability SD"),
        ];
        var rows = result.Levels.Select(level => new[]
        {
            Cells.Whole(level.Row), Cells.Text(level.Id), Cells.Plain(level.Mean, 5), Cells.Significant(level.Sd),
            Cells.Significant(level.CvPercent), Cells.Plain(level.Df, 4),
            level.Runs is { } runs ? Cells.Whole(runs) : ReportCell.Empty,
            level.RepeatabilitySd is { } sd ? Cells.Significant(sd) : ReportCell.Empty,
        });
        return RunSections.Capped(new ReportTable(columns, rows) { IsListing = true }, result.Levels.Count, scope.DataRows, scope);
    }

    private static Paragraph Methods(ProfileResult result, bool overRuns) => new(
        (overRuns
            ? "Each level's variance is the within-laboratory variance of a one-way analysis of variance over runs, with " +
                "Satterthwaite's degrees of freedom. "
            : "") +
        $"Variance functions were fitted to the variances at {Digits.Count(result.Levels.Count, "level")} by maximum " +
        "likelihood, each variance being taken as a scaled chi-squared variable with its own degrees of freedom. The forms " +
        "were ranked by AIC (the deviance plus twice the number of parameters). " +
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
