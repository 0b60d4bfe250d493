using PrecisionDeming.Reports.Composition.Comparison;
using PrecisionDeming.Reports.Composition.Instruments;

namespace PrecisionDeming.Reports.Composition;

/// <summary>A table for programs and pivot tables: one value a cell, unrounded, under the names that the JSON uses.</summary>
internal sealed record FlatTable(string Name, ReportTable Table);

/// <summary>The flat tables of each result. The first is the CSV report; a workbook has a sheet for each.</summary>
internal static class FlatTables
{
    private static readonly SampleColumn[] Early = [.. SampleColumn.All.Where(column => !column.IsLate)];
    private static readonly SampleColumn[] Late = [.. SampleColumn.All.Where(column => column.IsLate)];
    private static readonly ReportCell[] NoLate = [.. Enumerable.Repeat(ReportCell.Empty, Late.Length + 2)];

    /// <summary>The verdict of a row's analysis, and that of the whole study.</summary>
    public static string[] StandingHeadings => ["standing", "studyStanding"];

    public static IReadOnlyList<FlatTable> Of(RunResult result) => result switch
    {
        ComparisonResult { Recommendations: null } fit => [Samples(fit.Analyses), Estimates(fit, Cells.Of(fit.Standing))],
        ComparisonResult compare =>
            [Estimates(compare, Cells.Of(compare.Standing)), Samples([.. MethodSet.Of(compare).Select(set => set.Lead)])],
        ProfileResult profile => [Profiles(profile), Levels(profile)],
        ProfileGroupsResult groups => [ByGroup(groups, Profiles), ByGroup(groups, Levels)],
        InstrumentsResult several => InstrumentSheets.Of(several),
        SimulationResult simulation => [Performances(simulation)],
        PlanResult plan => [Checks(plan)],
        ValidationResult validation => [Checks(validation)],
        _ => throw new ArgumentException($"There is no table for a {result.GetType().Name}.", nameof(result)),
    };

    private static FlatTable Samples(IReadOnlyList<AnalysisResult> analyses) => Table(
        "Samples",
        [
            "analysis", "method", "row", "id", "status", .. Early.Select(column => column.Key), "outlier", "text", "reason",
            .. Late.Select(column => column.Key), "totalError", "log",
        ],
        analyses.SelectMany(analysis => UsedRows(analysis).Concat(ExcludedRows(analysis))));

    private static IEnumerable<ReportCell[]> UsedRows(AnalysisResult analysis)
    {
        var status = T(analysis.Failure is null ? "used" : "no answer");
        if (analysis.SampleValues is not { Row.Count: > 0 } samples)
        {
            var blanks = Enumerable.Repeat(ReportCell.Empty, Early.Length + 2);
            return analysis.Failure is { } failure
                ? [[T(analysis.Name), T(analysis.Method), ReportCell.Empty, ReportCell.Empty, status, .. blanks,
                    T(failure.Message), .. NoLate]]
                : [];
        }

        var columns = Array.ConvertAll(Early, column => column.Values(samples));
        var late = Array.ConvertAll(Late, column => column.Values(samples));
        HashSet<int>? outside = analysis.TotalError?.Outside.Select(sample => sample.Row).ToHashSet();
        var flags = OutlierBlocks.StatusByRow(analysis);
        return Enumerable.Range(0, samples.Row.Count).Select(ReportCell[] (i) =>
        [
            T(analysis.Name), T(analysis.Method), N(samples.Row[i]), T(samples.Id[i]), status,
            .. columns.Select(column => N(column?[i])), T(flags.GetValueOrDefault(samples.Row[i])), ReportCell.Empty,
            T(analysis.Failure?.Message), .. late.Select(column => N(column?[i])),
            T(outside is null ? null : outside.Contains(samples.Row[i]) ? "outside" : "within"), YesOrNo(analysis.Log),
        ]);
    }

    private static IEnumerable<ReportCell[]> ExcludedRows(AnalysisResult analysis) =>
        analysis.Excluded.Select(ReportCell[] (row) =>
    [
        T(analysis.Name), T(analysis.Method), N(row.Row), T(row.Id), T("excluded"), .. Early.Select(_ => ReportCell.Empty),
        ReportCell.Empty, T(row.Text), T(row.Reason), .. NoLate,
    ]);

    private static FlatTable Estimates(ComparisonResult result, ReportCell whole) => Table(
        "Estimates",
        [
            "analysis", "x", "y", "unit", "method", "lambda", "confidence", "n", "excluded", .. Parts("intercept"),
            .. Parts("slope"),
            "level", .. Parts("predicted"), .. Parts("bias"), .. Parts("percentBias"), "allowable", "verdict", "failure",
            "lineVerdict", "robust", "agreementLower", "agreementUpper", "both", "onlyX", "onlyY", "neither", "percentWithin",
            "totalErrorVerdict", "reservation", "log",
            "basis", .. Parts("judgedBias"), .. StandingHeadings,
        ],
        result.Analyses.SelectMany(a => a.DecisionLevels.DefaultIfEmpty(), ReportCell[] (a, level) =>
        [
            T(a.Name), T(a.X), T(a.Y), T(a.Unit), T(a.Method), N(a.Lambda), N(a.Confidence), N(a.N), N(a.Excluded.Count),
            .. Parts(a.Intercept), .. Parts(a.Slope), N(level?.Level), .. Parts(level?.Predicted), .. Parts(level?.Bias),
            .. Parts(level?.PercentBias), N(level?.Allowable), Cells.Of(level?.Verdict, a.Standing), T(a.Failure?.Message),
            Cells.Of(level?.LineVerdict), YesOrNo(a.Robust), N(level?.Agreement?.Lower),
            N(level?.Agreement?.Upper), N(level?.Concordance?.Both), N(level?.Concordance?.OnlyX), N(level?.Concordance?.OnlyY),
            N(level?.Concordance?.Neither), N(a.TotalError?.PercentWithin.Value), Cells.Of(a.TotalError?.Verdict, a.Standing),
            T(a.Standing.Reservations is [var gravest, ..] ? gravest : null), YesOrNo(a.Log),
            T(level?.Basis), .. Parts(level?.JudgedBias), Cells.Of(a.Standing), whole,
        ]));

    private static FlatTable Profiles(ProfileResult result) => Table(
        "Profiles",
        ["model", "formula", "deviance", "aic", "goodnessOfFitP", "level", "sd", "cvPercent", "failure"],
        result.Profiles
            .SelectMany(form => form.Precision, ReportCell[] (form, point) =>
            [
                T(form.Model), T(form.Formula), N(form.Deviance), N(form.Aic), N(form.GoodnessOfFitP),
                N(point.Level), N(point.Sd),
                N(point.CvPercent), ReportCell.Empty,
            ])
            .Concat(
                result.NotFitted.Select(
                    ReportCell[] (form) => [T(form.Model), .. Enumerable.Repeat(ReportCell.Empty, 7), T(form.Failure.Message)])));

    private static FlatTable Levels(ProfileResult result) => Table(
        "Levels",
        ["row", "id", "mean", "sd", "cvPercent", "df", "runs", "repeatabilitySd"],
        result.Levels.Select(ReportCell[] (level) =>
        [
            N(level.Row), T(level.Id), N(level.Mean), N(level.Sd), N(level.CvPercent), N(level.Df), N(level.Runs),
            N(level.RepeatabilitySd),
        ]));

    private static FlatTable ByGroup(ProfileGroupsResult result, Func<ProfileResult, FlatTable> flat)
    {
        var (name, first) = flat(result.Groups.Select(group => group.Profile).OfType<ProfileResult>().First());
        var rows = result.Groups.SelectMany(
            group => group.Profile is { } own ? flat(own).Table.Rows : [], ReportCell[] (group, row) => [T(group.Name), .. row]);
        return new(name, new([ReportColumn.Text("group"), .. first.Columns], rows));
    }

    private static FlatTable Performances(SimulationResult result) => Table(
        "Performance",
        ["scenario", "n", "runs", "method", "lambda", "failures", "estimate", "truth", "bias", "rmse", "efficiency", "coverage"],
        from scenario in result.Scenarios
        from method in scenario.Methods
        from estimand in Estimand.All(scenario)
        let found = estimand.Of(method)
        select new[]
        {
            T(scenario.Name), N(scenario.N), N(scenario.Runs), T(method.Method), N(method.Lambda),
            N(method.Failures), T(estimand.Name),
            N(found?.Truth), N(found?.Bias), N(found?.Rmse), N(found?.Efficiency), N(found?.Coverage),
        });

    private static FlatTable Checks(PlanResult result) => Table(
        "Checks",
        ["n", "chosen", "runs", "failures", "acceptableChance", "level", "halfWidth", "halfWidth90"],
        result.Checks.SelectMany(check => check.Levels.DefaultIfEmpty(), ReportCell[] (check, level) =>
        [
            N(check.N), T(check.N == result.N ? "yes" : "no"), N(check.Runs), N(check.Failures), N(check.AcceptableChance),
            N(level?.Level), N(level?.HalfWidth), N(level?.HalfWidth90),
        ]));

    private static FlatTable Checks(ValidationResult result) => Table(
        "Checks",
        ["case", "reference", "quantity", "expected", "found", "tolerance", "result"],
        result.Cases.SelectMany(@case => @case.Checks, ReportCell[] (@case, check) =>
        [
            T(@case.Name), T(@case.Reference), T(check.Quantity), N(check.Expected), N(check.Found), N(check.Tolerance),
            T(ValidationComposer.Outcome(check)),
        ]));

    public static FlatTable Table(string name, string[] headings, IEnumerable<ReportCell[]> rows) =>
        new(name, new(Array.ConvertAll(headings, ReportColumn.Text), rows));

    public static string[] Parts(string name) => [name, $"{name}Se", $"{name}Lower", $"{name}Upper"];

    public static ReportCell[] Parts(Estimate? estimate) =>
        [N(estimate?.Value), N(estimate?.StandardError), N(estimate?.Lower), N(estimate?.Upper)];

    public static ReportCell YesOrNo(bool? value) => T(value is { } given ? given ? "yes" : "no" : null);

    public static ReportCell T(string? text) => Cells.Text(text);

    public static ReportCell N(double? number) => number is null ? ReportCell.Empty : new("", number);
}
