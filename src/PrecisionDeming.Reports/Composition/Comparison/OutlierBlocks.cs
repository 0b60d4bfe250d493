namespace PrecisionDeming.Reports.Composition.Comparison;

/// <summary>The outliers, kept apart by how sure they are, and the fit without them.</summary>
internal static class OutlierBlocks
{
    private const int NamedInASentence = 4;

    public static Dictionary<int, string> StatusByRow(AnalysisResult analysis) =>
        (analysis.Outliers?.Flagged ?? []).ToDictionary(sample => sample.Row, Status);

    private static string Status(FlaggedResult sample) => sample.Confirmed switch
    {
        _ when sample.OnCurve => "on the curve",
        true => "confirmed",
        false => "could be chance",
        null => "suspect",
    };

    /// <summary>The screen flags a sample by chance in a quarter of clean studies, so such a flag is no finding.</summary>
    public static bool IsFinding(FlaggedResult sample) => sample.Confirmed != false && !sample.OnCurve;

    /// <summary>"1 confirmed outlier", "2 suspects".</summary>
    public static IEnumerable<string> Counts(AnalysisResult analysis) =>
        Groups([.. analysis.Outliers?.Flagged.Where(IsFinding) ?? []])
        .Select(group => Digits.Count(group.Count, group[0].Confirmed == true ? "confirmed outlier" : "suspect"));

    /// <summary>What a short report says: only the findings.</summary>
    public static List<Paragraph> Headline(AnalysisResult analysis)
    {
        if (analysis.Outliers is not { } outliers)
        {
            return Sentences(analysis);
        }

        List<FlaggedResult> found = [.. outliers.Flagged.Where(IsFinding)];
        return found.Count == 0 ? analysis.Verdict is null ? [new("No outlier is confirmed.")] : []
            : Sentences(analysis with
            {
                Outliers = outliers with
                {
                    Flagged = found,
                    Refit = found.Count == outliers.Flagged.Count
                ? outliers.Refit
                : null
                }
            });
    }

    public static List<Paragraph> Sentences(AnalysisResult analysis)
    {
        if (analysis.Outliers is not { } outliers)
        {
            return
            [
                new("No search for outliers was "
                    + $"made{(analysis.N < 20 ? "; the screen needs 20 samples, and the ESD test 10" : "")}."),
            ];
        }

        if (outliers.Flagged.Count == 0)
        {
            return [new($"{Captions.Capitalised(Test(outliers))} flags no outlier.")];
        }

        var sentences = Groups([.. outliers.Flagged.Where(sample => !sample.OnCurve)]).Select(group => Sentence(group, outliers))
            .ToList();
        if (outliers.Flagged.Count(sample => sample.OnCurve) is > 0 and int onCurve)
        {
            sentences.Add(new($"Off the straight line but on the curve, and so no outlier: {Digits.Count(onCurve, "sample")}."));
        }
        string kept = outliers.Flagged.Count == 1 ? "The fit above keeps this sample." : "The fit above keeps these samples.";
        if (outliers.Refit is not { } refit || analysis.IsLocal)
        {
            sentences.Add(new(kept));
            return sentences;
        }

        string verdict = refit.Verdict is not { } after || after == analysis.LineVerdict
            ? ""
            : $", and the verdict becomes {Captions.Of(after)}";
        sentences.Add(new(
            $"{kept} Without {(outliers.Flagged.Count == 1 ? "it" : "them")} (n = {Digits.Count(refit.N)}) the intercept is " +
            $"{Cells.Intercept(refit.Intercept, analysis).FullText} and the slope {Cells.Of(refit.Slope).FullText}{verdict}.",
            refit.Verdict == analysis.LineVerdict || !outliers.Flagged.Any(IsFinding) ? Tone.Plain : Tone.Caution));
        return sentences;
    }

    public static IEnumerable<Block> Tables(AnalysisResult analysis)
    {
        if (analysis.Outliers is not { Flagged.Count: > 0 } outliers)
        {
            yield break;
        }

        yield return SampleTable(
            "Flagged samples",
            [ReportColumn.Number(ScreenP(outliers)), ReportColumn.Number("Calibrated P"), ReportColumn.Text("Finding")],
            outliers.Flagged.Select(sample => Row(
                sample.Row, sample.Id, sample.Z, Cells.P(sample.BonferroniP), Cells.P(sample.CalibratedP),
                Cells.Text(Status(sample), sample is { Confirmed: true, OnCurve: false } ? Tone.Bad : Tone.Plain))));
        if (outliers.Refit is { } refit && !analysis.IsLocal)
        {
            yield return WithAndWithout(analysis, refit);
        }
    }

    public static IEnumerable<Block> Trace(OutliersResult? outliers)
    {
        if (outliers is { Forward.Count: > 0 })
        {
            yield return SampleTable(
                $"Outlier search: set aside, in order (at most {Digits.Count(outliers.MaxOutliers)})",
                [],
                outliers.Forward.Select(step => Row(step.Row, step.Id, step.Z)));
        }

        if (outliers is { Reincluded.Count: > 0 })
        {
            yield return SampleTable(
                $"Outlier search: put back, in order (threshold {Digits.Plain(outliers.Threshold)})",
                [ReportColumn.Number(ScreenP(outliers))],
                outliers.Reincluded.Select(step => Row(step.Row, step.Id, step.Z, Cells.P(step.BonferroniP))));
        }
    }

    public static string Test(OutliersResult outliers) => outliers.Method == "esd"
        ? $"the generalised ESD test on the {outliers.TestedOn.Replace('-', ' ')}"
        : "the screen";

    private static string ScreenP(OutliersResult outliers) => outliers.Method == "esd" ? "P" : "Bonferroni P";

    private static IEnumerable<List<FlaggedResult>> Groups(IReadOnlyList<FlaggedResult> flagged) => new[]
    {
        flagged.Where(sample => sample.Confirmed == true).ToList(),
        flagged.Where(sample => sample.Confirmed == false).ToList(),
        flagged.Where(sample => sample.Confirmed is null).ToList(),
    }.Where(group => group.Count > 0);

    private static Paragraph Sentence(List<FlaggedResult> group, OutliersResult outliers)
    {
        string samples = string.Join("; ", group.Take(NamedInASentence).Select(sample =>
            $"{Captions.Sample(sample.Row, sample.Id)}, " +
            (sample.CalibratedP is { } p ? $"calibrated {Digits.PIs(p)}" : $"Z = {Digits.Fixed(sample.Z, 2)}")));
        if (group.Count > NamedInASentence)
        {
            samples += $"; and {Digits.Count(group.Count - NamedInASentence)} more";
        }

        string plural = group.Count == 1 ? "" : "s";
        return group[0].Confirmed switch
        {
            true => new($"Confirmed outlier{plural}: {samples}.", Tone.Caution),
            false => new($"Flagged by the screen, but could be chance: {samples}."),
            null when outliers.Method == "esd" => new($"Suspect{plural} by {Test(outliers)}: {samples}.", Tone.Caution),
            null => new($"Suspect{plural}: {samples}. The screen alone often flags good samples.", Tone.Caution),
        };
    }

    private static ReportTable WithAndWithout(AnalysisResult analysis, RefitResult refit)
    {
        List<ReportCell[]> rows =
        [
            [
                new("Intercept"), Cells.Intercept(analysis.Intercept, analysis), ReportCell.Empty,
                Cells.Intercept(refit.Intercept, analysis), ReportCell.Empty,
            ],
            [new("Slope"), Cells.Of(analysis.Slope), ReportCell.Empty, Cells.Of(refit.Slope), ReportCell.Empty],
            .. analysis.DecisionLevels.Zip(refit.DecisionLevels, (all, rest) => new[]
            {
                new ReportCell($"Bias at {Digits.Plain(all.Level)}"),
                Cells.Of(all.Bias, beside: all.Position), Cells.Of(all.LineVerdict),
                Cells.Of(rest.Bias, beside: all.Position), Cells.Of(rest.Verdict),
            }),
        ];
        ReportColumn[] columns =
        [
            ReportColumn.Text(""), ReportColumn.Estimate($"All samples (n = {Digits.Count(analysis.N)})"),
            ReportColumn.Text("Verdict"),
            ReportColumn.Estimate($"Without (n = {Digits.Count(refit.N)})"), ReportColumn.Text("Verdict"),
        ];
        return new ReportTable(columns, rows)
        {
            Caption = $"The fit with and without the flagged samples ({Captions.Limits(analysis.Confidence)})",
        }.WithoutEmptyColumns();
    }

    private static ReportTable SampleTable(string caption, ReportColumn[] more, IEnumerable<ReportCell[]> rows) =>
        new ReportTable([ReportColumn.Number("Row"), ReportColumn.Text("Sample"), ReportColumn.Number("Z"), .. more],
            rows)
        { Caption = caption }
            .WithoutEmptyColumns();

    private static ReportCell[] Row(int row, string? id, double z, params ReportCell[] more) =>
        [Cells.Whole(row), Cells.Text(id), Cells.Fixed(z, 3), .. more];
}
