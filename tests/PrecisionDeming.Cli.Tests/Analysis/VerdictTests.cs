using System.Globalization;
using static System.FormattableString;

namespace PrecisionDeming.Cli.Tests.Analysis;

public class VerdictTests : Workspace
{
    private static readonly string[] Judged = ["--level", "12", "--allowable-bias", "10%"];

    [Theory]
    [InlineData("--level 12 --allowable-bias 10%", 0, 0, true)]
    [InlineData("--level 5000 --allowable-bias 10%", 0, 4, false)]
    [InlineData("--level 12 --allowable-bias 1%", 4, 4, false)]
    [InlineData("--allowable-error 50%", 0, 0, true)]
    [InlineData("--level 12 --allowable-bias 10% --allowable-error 5%", 4, 4, false)]
    public void Only_an_acceptable_and_robust_verdict_is_green(string options, int acceptable, int robust, bool isGreen)
    {
        string[] words = ["fit", Example("comparison.csv"), .. options.Split(' ')];
        Assert.Equal(acceptable, Run([.. words, "--require-acceptable", "--report", PathOf("a.html")]).Code);
        Reply reply = Run([.. words, "--require-robust"]);
        Assert.Equal(robust, reply.Code);
        Assert.StartsWith("Verdict: ", reply.Output.Split('\n')[2]);
        Assert.Equal(isGreen, File.ReadAllText(PathOf("a.html")).Split("<body>")[1].Contains("good"));
    }

    [Fact]
    public void A_verdict_that_rests_on_an_exclusion_says_so_on_page_one()
    {
        string data = Write("a.csv", File.ReadAllText(Example("comparison.csv")) + "S99,13,60\n");
        string[] words = ["fit", data, "--level", "12", "--allowable-bias", "5%", "--exclude", "S99:clot"];
        Reply reply = Json([.. words, "--report", PathOf("a.html")]);
        Assert.Equal(("acceptable", false),
            (reply.Text("analyses.0.verdict"), reply["analyses.0.checks.exclusions.holds"]!.GetValue<bool>()));
        string page = File.ReadAllText(PathOf("a.html")).Split("<body>")[1].Split("</section>")[0];
        Assert.All(["not robust", "By the analyst: S99 (clot)", "Excluded</text>", "Reviewer", "Serial number"], text =>
            Assert.Contains(text, page));
        Assert.DoesNotContain(Folder, page);
    }

    [Fact]
    public void A_doubt_about_the_reading_keeps_both_verdicts_from_being_robust()
    {
        string data = Write("a.csv", File.ReadAllText(Example("comparison.csv")).Replace("Old,New", "Old (mg/dL),New (mmol/L)"));
        Assert.False(Json(["fit", data, .. Judged])["analyses.0.checks.reading.holds"]!.GetValue<bool>());
        Assert.Equal(4, Run("fit", data, "--allowable-error", "50%", "--require-robust").Code);
    }

    [Fact]
    public void Between_lists_the_rest_and_gives_the_fit_of_those_that_remain()
    {
        string[] lines = File.ReadAllLines(Example("comparison.csv"));
        static double Mean(string line) => line.Split(',')[1..].Average(cell => double.Parse(cell, CultureInfo.InvariantCulture));
        string[] kept = [.. lines[1..].Where(line => Mean(line) is >= 10 and <= 40)];
        Reply reply = Json("fit", Example("comparison.csv"), "--between", "10:40");
        Assert.Equal(lines.Length - 1 - kept.Length, reply.Length("analyses.0.excluded"));
        Assert.Equal(Json("fit", Write("a.csv", string.Join('\n', [lines[0], .. kept])))
            .Number("analyses.0.slope.se"), reply.Number("analyses.0.slope.se"));
    }

    [Fact]
    public void Log_is_the_analysis_of_the_logarithms_of_each_replicate()
    {
        string[][] rows = [.. File.ReadAllLines(Example("duplicates.csv")).Select(line => line.Split(','))];
        static string Log(string cell) => Invariant($"{Math.Log10(double.Parse(cell, CultureInfo.InvariantCulture)):R}");
        string logs = Write("logs.csv", string.Join(
            '\n', rows.Select((row, i) => string.Join(',', i == 0 ? row : [row[0], .. row[1..].Select(Log)]))));
        string plain = Write("plain.csv", File.ReadAllText(Example("duplicates.csv")) + "S99,0,0,500,500\n");
        string[] columns = ["--x", "2", "--x-replicate", "3", "--y", "4", "--y-replicate", "5", "--method", "constant-sd"];
        Reply expected = Json(["fit", logs, .. columns, "--level", "1"]);
        Reply found = Json(["fit", plain, .. columns, "--log", "--level", "10", "--allowable-bias", "100%"]);
        const string Level = "analyses.0.decisionLevels.0.";
        Close.Relative(expected.Number(Level + "bias.upper"), found.Number(Level + "bias.upper"), 1e-7);
        Close.Relative(Math.Pow(10, expected.Number(Level + "bias.upper")), found.Number(Level + "ratio.upper"), 1e-7);
        Close.Relative(Math.Log10(2), found.Number(Level + "allowable"), 1e-12);
        Assert.Contains("no logarithm", found.Text("analyses.0.excluded.0.reason"));
        Assert.Equal(expected.Number(Level + "concordance.onlyY") + 1, found.Number(Level + "concordance.onlyY"));
    }

    [Fact]
    public void Each_replicate_of_y_is_judged_against_the_mean_of_x()
    {
        string data = Write("a.csv", "id,x,y,z\na,10,8,12\nb,20,20,21\nc,30,30,29\n");
        Reply reply = Json(
            "fit", data, "--x", "x", "--y", "y", "--y-replicate", "z", "--method", "differences", "--allowable-error", "1");
        Assert.Equal((6, 4), (reply.Number("analyses.0.totalError.n"), reply.Number("analyses.0.totalError.within")));
        Assert.Equal("a", reply.Text("analyses.0.totalError.outside.0.id"));
    }

    [Fact]
    public void A_range_too_narrow_for_a_line_points_to_the_differences()
    {
        string data = Write("a.csv", "x,y\n139,141\n140,139\n141,141\n140,142\n139,139\n141,139\n");
        Assert.Contains("--method differences", Run("fit", data).Error);
        Assert.Equal("acceptable", Json("fit", data, "--method", "differences", "--level", "140", "--allowable-bias", "3")
            .Text("analyses.0.verdict"));
    }

    [Fact]
    public void A_flag_that_could_be_chance_is_no_headline()
    {
        string[] words = ["fit", Example("comparison.csv"), .. Judged, "--outlier-threshold", "0.9"];
        Assert.False(Json(words)["analyses.0.outliers.flagged.0.confirmed"]!.GetValue<bool>());
        Assert.DoesNotContain("chance", Run(words).Output);
        Assert.Contains("could be chance", Run([.. words, "--verbose"]).Output);
    }

    [Fact]
    public void Simulated_days_lower_the_coverage_unless_they_are_named()
    {
        string[] words = ("simulate --n 40 --range 8:80 --x-profile cv:1% --y-profile cv:1% --level 30 --method rl "
            + "--coverage --runs 150 --days 5 --day-cv 2").Split(' ');
        const string Coverage = "scenarios.0.methods.0.levels.0.coverage";
        Assert.InRange(Json(words).Number(Coverage), 30, 75);
        Assert.InRange(Json([.. words, "--name-runs"]).Number(Coverage), 89, 99);
    }

    [Fact]
    public void A_simulated_bend_passes_the_line_but_not_the_checks()
    {
        Reply reply = Json(("simulate --n 60 --range 5:1000 --x-profile cv:3% --y-profile cv:3% --level 800 --method linnet "
            + "--runs 20 --bend 25 --allowable-bias 12.8%").Split(' '));
        Close.Relative(0.84 * 800, reply.Number("scenarios.0.methods.0.levels.0.truth"), 1e-12);
        Assert.InRange(reply.Number("scenarios.0.methods.0.rates.lineAcceptable"), 90, 100);
        Assert.InRange(reply.Number("scenarios.0.methods.0.rates.acceptableAndRobust"), 0, 15);
    }
}
