using System.Text.RegularExpressions;
using static System.FormattableString;

namespace PrecisionDeming.Cli.Tests.Analysis;

/// <summary>A green verdict accounts for every row, column and group, and following its advice gives the right answer.</summary>
public partial class WholeFileTests : Workspace
{
    private static readonly string[] Bias = ["--level", "50", "--allowable-bias", "6%", "--require-robust"];
    private static readonly string[] Wide = ["--x", "Old", "--y", "New", .. Bias];

    [Theory]
    [InlineData("Site", "North,South,East")]
    [InlineData("Röhrchen", "1,2,3")]
    [InlineData("Lot", "L7,L8,L9")]
    [InlineData("Tube", "Serum,EDTA,Heparin")]
    public void One_bad_group_of_three_is_named_and_the_advice_fails_it(string header, string names)
    {
        string[] values = names.Split(',');
        string[] Fit(double third) =>
            ["fit", Table($"{header},Old,New", i => $"{values[i % 3]},{Read(i, 0)},{Read(i, 1, i % 3 == 2 ? third : 1)}"),
                .. Wide];
        Assert.Equal(0, Run(Fit(1)).Code);
        Reply reply = Json(Fit(1.1));
        Assert.Equal(
            (4, header, values[2]),
            (reply.Code, reply.Text("analyses.0.checks.groups.column"), reply.Text("analyses.0.checks.groups.group")));
        Reply apart = Json([.. Fit(1.1), .. Advice(reply)]);
        Assert.Equal(["acceptable", "acceptable", "unacceptable"],
            Enumerable.Range(0, 3).Select(i => apart.Text($"analyses.{i}.verdict")));
        Assert.Equal("unacceptable", apart.Text("verdict"));
    }

    [Theory]
    [InlineData("fit", "analyses.0", "--method differences --x Old --y New --level 50 --allowable-bias 6%")]
    [InlineData("fit", "analyses.0.totalError", "--x Old --y New --allowable-error 6% --within 80")]
    [InlineData("instruments", "comparisons.0", "--level 50 --allowable-bias 6%")]
    [InlineData("instruments", "comparisons.0.totalError", "--allowable-error 8% --within 80")]
    public void Every_kind_of_verdict_hears_of_groups_and_of_unused_results(string command, string part, string options)
    {
        Reply Judged(double factor, string last) => Json(
        [
            command, Table("Site,Old,New,Third", i =>
                $"{(i % 6 == 0 ? "A" : "B")},{Read(i, 0)},{(i == 59 ? last : Read(i, 1, i % 6 == 0 ? factor : 1))},{Read(i, 2)}"),
            .. options.Split(' '), "--require-robust",
        ]);
        Assert.Equal(0, Judged(1, "QNS").Code);
        Assert.False(Judged(1.1, "QNS")[$"{part}.checks.groups.holds"]!.GetValue<bool>());
        Assert.All(
            ["<3", "Not detected", "58..1", ">1000"],
            text => Assert.Equal(
                text, Judged(1, text) is var reply && reply.Code == 4 ? reply.Text($"{part}.checks.unused.samples.0.y") : null));
    }

    [Fact]
    public void Tubes_under_one_id_stay_amber_when_the_advice_to_merge_them_is_followed()
    {
        string file = Write("tubes.csv", "Sample,Type,Old,New\n" + string.Concat(Enumerable.Range(0, 80).Select(i =>
            $"S{i / 2},{(i % 2 == 0 ? "Serum" : "Plasma")},{Read(i / 2, i % 2)},{Read(i / 2, 2 + i % 2, i % 2 == 0 ? 1.08 : 0.92)}\n")));
        string[] merged = ["fit", file, .. Wide, .. Advice(Json(["fit", file, .. Wide]))];
        Reply reply = Json(merged);
        Assert.Equal((4, 40, "Type"), (reply.Code, reply.Number("analyses.0.n"), reply.Text("analyses.0.checks.groups.column")));
        Assert.Equal("unacceptable", Json([.. merged, .. Advice(reply)]).Text("verdict"));
    }

    [Theory]
    [InlineData("Patient")]
    [InlineData("Day")]
    public void Many_small_groups_are_allowed_for_as_runs(string header)
    {
        double Shift(int group) => 1 + 0.14 * (new Random(group * group + 5).NextDouble() - 0.5);
        string[] fit =
        [
            "fit", Table($"{header},Sex,Old,New",
                i => $"P{i % 20},{(i % 2 == 0 ? "F" : "M")},{Read(i, 0)},{Read(i, 1, Shift(i % 20))}"),
            .. Wide,
        ];
        Reply reply = Json(fit), followed = Json([.. fit, .. Advice(reply)]);
        Assert.Equal((4, 0, 20), (reply.Code, followed.Code, followed.Number("analyses.0.runs.count")));
        Assert.True(followed.Number("analyses.0.decisionLevels.0.bias.se") > reply.Number("analyses.0.decisionLevels.0.bias.se"));
    }

    [Fact]
    public void A_sheet_s_own_mark_needs_the_user_s_word_where_the_differences_do_not_look_normal()
    {
        string file = Table("Old,New,Delta units,OK?,Flag", i =>
        {
            var (x, y) = (140 + i % 9, 140 + i % 9 + (int)Math.Round(5 * new Random(i * i).NextDouble() - 2.5));
            return $"{x},{y},{y - x},{(y - x > 1 ? "Fail" : "Pass")},{(y > 145 ? "H" : "")}";
        });
        string[] fit = ["fit", file, "--x", "Old", "--y", "New", "--level", "142", "--allowable-bias", "2"];
        Assert.Equal("OK?", Json(fit).Text("analyses.0.checks.groups.column"));

        // The difference is left aside by itself. The flag is tested, but a high result is no group.
        Assert.Equal(
            "The bias shows no difference between the values of Flag.",
            Json([.. fit, "--ignore", "OK?"]).Text("analyses.0.checks.groups.message"));
    }

    [Theory]
    [InlineData("--missing", 0)]
    [InlineData("--below", 4)]
    public void A_word_means_what_the_user_says(string option, int code)
    {
        string[] fit = ["fit", Table("Old,New", i => $"{Read(i, 0)},{(i > 57 ? "Keine Probe" : Read(i, 1))}"), .. Wide];
        Assert.Contains("--missing or --below", Json(fit).Text("analyses.0.checks.unused.message"));
        Assert.Equal(code, Run([.. fit, option, "keine probe"]).Code);
    }

    [Fact]
    public void Rows_of_zeros_are_doubted_unless_the_results_come_near_zero()
    {
        string[] Fit(Func<int, string> row) =>
            ["fit", Table("Old,New", i => i < 20 ? row(i) : "0,0"), "--x", "Old",
                "--y", "New", "--allowable-error", "10%", "--require-robust"];
        string[] far = Fit(i => $"{Read(i, 0)},{Read(i, 1, i < 3 ? 1.2 : 1)}");
        Reply reply = Json(far), followed = Json([.. far, .. Advice(reply)]);
        Assert.Equal((4, "acceptable"), (reply.Code, reply.Text("verdict")));
        Assert.Equal((20, "unacceptable"), (followed.Number("analyses.0.totalError.n"), followed.Text("verdict")));
        Assert.DoesNotContain("zero-rows", Json(Fit(i => $"{1 + i},{1 + i + i / 15}")).Warnings());
    }

    [Fact]
    public void A_zero_without_a_logarithm_still_contradicts_a_high_result() => Assert.Equal(
        "0", Json(["fit", Table("Old,New", i => $"{Read(i, 0)},{(i == 59 ? "0" : Read(i, 1))}"), "--log", .. Wide])
            .Text("analyses.0.checks.unused.samples.0.y"));

    [Fact]
    public void An_analyte_under_two_names_keeps_the_run_from_green_until_it_is_paired_or_left_out()
    {
        string Export(string name, int method, string second, double factor) =>
            Write(name, "Sample,Test,Result\n" + string.Concat(
            Enumerable.Range(0, 60).Select(i => $"S{i},ALT,{Read(i, method)}\nS{i},{second},{Read(i, method + 2, factor)}\n")));
        string[] fit = ["fit", Export("old.csv", 0, "AST", 1), Export("new.csv", 1, "GOT", 1.18), "--by", "Test", .. Bias];
        Reply reply = Json(fit);
        Assert.Equal((4, "acceptable", "GOT"), (reply.Code, reply.Text("verdict"), reply.Text("notCompared.1.name")));
        Assert.Contains("but not robust; 2 not compared", Run(fit).Output);
        Assert.Equal("unacceptable", Json([.. fit, "--same", "ast=got"]).Text("verdict"));
        Assert.Equal("unacceptable", Json([.. fit, "--settings", Write("s.csv", "name,same\nAST,GOT\n")]).Text("verdict"));
        Assert.Equal(60, Json([.. fit, "--same", "AST=GOT", "--where", "Test=AST"]).Number("analyses.0.n"));
        Assert.Equal(0, Run([.. fit, "--where", "Test=ALT"]).Code);
        Assert.Contains("two groups", Run([.. fit, "--same", "ALT=GOT"]).Error);
    }

    [Fact]
    public void A_correction_does_not_bring_back_a_missed_result()
    {
        string[] fit = ["fit", Table("Old,New", i => $"{Read(i, 0)},{(i > 55 ? "<3" : Read(i, 1, 1.2))}"),
            "--allowable-error", "10%"];
        Reply reply = Json(fit);
        Assert.Equal((56, 60),
            (reply.Number("analyses.0.correction.totalError.within"), reply.Number("analyses.0.correction.totalError.n")));
        Assert.DoesNotContain("What the laboratory can do", Run(fit).Output);
    }

    [Fact]
    public void Page_one_says_how_many_days_the_study_took() => Assert.Contains(
        "measured on 1 day",
        string.Join(' ',
            Run(["fit", Table("Date,Old,New", i => $"2026-03-02 08:{i:00},{Read(i, 0)},{Read(i, 1)}"), .. Wide]).Output.Split()));

    /// <summary>The first option with a value that the gravest reservation names.</summary>
    private static string[] Advice(Reply reply)
    {
        string message = reply["analyses.0.warnings"]!.AsArray()
            .First(each => (string?)each!["code"] == "verdict-not-robust")!["message"]!
            .GetValue<string>();
        Match match = Option().Match(message);
        Assert.True(match.Success, message);
        return [match.Groups[1].Value, match.Groups[2].Value.Trim('"')];
    }

    [GeneratedRegex("""(--[a-z]+) ("[^"]+"|\d+)""")]
    private static partial Regex Option();

    private static string Read(int sample, int method, double factor = 1) => Invariant(
        $"{factor * (20 + 2 * sample) * (1 + 0.04 * (new Random(7 * sample * sample + 1009 * method).NextDouble() - 0.5)):F2}");

    private string Table(string header, Func<int, string> row) =>
        Write("data.csv", $"Sample,{header}\n" + string.Concat(Enumerable.Range(0, 60).Select(i => $"S{i},{row(i)}\n")));
}
