namespace PrecisionDeming.Reports.Tests.Text;

public class TextOutputTests
{
    [Fact]
    public void A_fit_gives_the_line_the_levels_and_how_the_file_was_read()
    {
        string text = Runs.Words(Analyses.Fit());
        Assert.Contains("study.csv, read as UTF-8 text, comma-separated. Row 1 is the header.", text);
        Assert.Contains("X Old (comparative method), 8 to 120 ng/mL Y New (candidate method)", text);
        Assert.Contains("λ 1, the variance of X over variance of Y", text);
        Assert.Contains("Intercept -3.121 (-4.320, -1.923) 0.606 Slope 1.086 (1.038, 1.134) 0.024", text);
        Assert.Contains("12 9.910 (9.052, 10.768) -2.090 (-2.948, -1.232) -17.4 (-24.6, -10.3) ±1.8 inconclusive", text);
        Assert.Contains("62 late <5 below the measuring range", text);
        Assert.DoesNotContain("second minimum", text);
    }

    [Fact]
    public void A_fit_with_outliers_and_an_excluded_row_takes_one_screen() =>
        Assert.InRange(Runs.Text(Analyses.Fit()).Count(c => c == '\n'), 20, 33);

    [Theory]
    [MemberData(nameof(Runs.Kinds), MemberType = typeof(Runs))]
    public void Lines_keep_to_the_width(string kind)
    {
        foreach (int width in new[] { 80, 100 })
        {
            string text = Runs.Text(Runs.Of(kind), new() { Verbose = true, Width = width });
            Assert.All(text.Split('\n'), line => Assert.True(line.Length <= width, line));
        }
    }

    [Theory]
    [InlineData(1e-9, "e-9")]
    [InlineData(1e9, "e9")]
    public void The_digits_are_the_same_in_any_unit(double unit, string exponent)
    {
        string text = Runs.Text(Analyses.Fit(Analyses.Analysis(unit: unit)));
        Assert.Contains($"-3.121{exponent} (-4.320{exponent}, -1.923{exponent})", text);
        Assert.Contains($"(9.052{exponent}, 10.768{exponent})", text);
        Assert.All(text.Split('\n'), line => Assert.True(line.Length <= 100, line));
    }

    [Fact]
    public void The_trace_and_the_samples_come_only_when_asked_for()
    {
        const string Trace = "9 S8 2.346", Technical = "σ corrected (times √2) 1.194", Sample = "31 S30 30.28";
        string plain = Runs.Words(Analyses.Fit()), verbose = Runs.Words(Analyses.Fit(), new() { Verbose = true });
        Assert.All(new[] { Trace, Technical, Sample }, part => Assert.DoesNotContain(part, plain));
        Assert.Contains(Trace, verbose);
        Assert.Contains(Technical, verbose);
        Assert.Contains(Sample, Runs.Words(Analyses.Fit(), new() { Samples = true }));
    }

    [Fact]
    public void Excluded_rows_are_capped_with_the_way_to_see_all()
    {
        var rows = Enumerable.Range(100, 40).Select(row => new ExcludedRow(row, null, "QNS", "text"));
        var result = Analyses.Fit(Analyses.Analysis() with { Excluded = [.. rows] });
        Assert.EndsWith("104 QNS text These are the first 5 of 40.", Runs.Words(result));
        Assert.EndsWith("139 QNS text", Runs.Words(result, new() { Verbose = true }));
    }

    [Theory]
    [InlineData("failed", "No answer. There are only 3 usable samples.")]
    [InlineData("several", "Lot B 3 no answer no answer")]
    [InlineData("several", "1 inconclusive and 1 with no answer")]
    [InlineData("compare", "linnet no answer no answer ! No answer from linnet: There are only 3 usable samples.")]
    [InlineData("compare", "Suggested: Weighted Deming, profile estimated from the data (rl). The scatter is neither")]
    [InlineData("profile", "rl σ² + κ²μ² σ=0.7071, κ=0.06325 3.21 7.21 0.36")]
    [InlineData("profile", "No answer from sadler: The fit did not converge.")]
    [InlineData("simulate", "Slope rl 1 0.00043 0.00850 98.5 94.7")]
    [InlineData("simulate", "Slope linnet no answer")]
    [InlineData("plan", "The study needs 84 samples.")]
    [InlineData("plan", "84 12 0.499 0.571 91.3 1000 0")]
    [InlineData("validate", "slope 1.08608 1.086 0.001 passed")]
    public void Each_kind_of_result_gives_its_answer_or_says_that_there_is_none(string kind, string expected) =>
        Assert.Contains(expected, Runs.Words(Runs.Of(kind)));

    [Fact]
    public void A_group_that_is_only_a_number_is_named_after_its_column()
    {
        var result = Analyses.Fit(Analyses.Failed() with { Name = "2" }, Analyses.Failed() with { Name = "Spring" });
        string text = Runs.Words(result with { Run = result.Run with { GroupColumn = "period" } });
        Assert.Contains("! period 2: no answer.", text);
        Assert.Contains("! Spring: no answer.", text);
    }

    [Fact]
    public void Several_scenarios_open_with_a_summary()
    {
        var first = Runs.Simulation().Scenarios[0];
        var result = Runs.Simulation() with { Scenarios = [first, first with { Name = "Other", Methods = [first.Methods[1]] }] };
        Assert.Contains(
            "Y at 12: RMSE (efficiency) Scenario rl passing-bablok linnet " +
            "1 against 1 0.135 (98%) 0.135 (98%) no answer Other 0.135 (98%) == 1 against 1",
            Runs.Words(result));
    }

    [Fact]
    public void A_plan_or_a_validation_that_fails_says_so()
    {
        Assert.Contains("No answer. No study of up to 5,000 samples reaches", Runs.Words(Runs.Plan() with { N = null }));
        Assert.Contains("no answer 0.001 FAILED", Runs.Words(Runs.Validation(null)));
        Assert.EndsWith("Do not rely on this installation.", Runs.Words(Runs.Validation(1.2)));
    }

    [Theory]
    [InlineData("Na [mmol/L] µg 血 😀", "Na [mmol/L] µg 血 😀")]
    [InlineData("\u001B[2J\u009B\u0007\0", @"\u001B[2J\u009B\u0007\u0000")]
    [InlineData("a\u202Eb\u2066c", @"a\u202Eb\u2066c")]
    [InlineData("two\nlines\rand\ta tab", "two lines and a tab")]
    public void Safe_text_cannot_steer_a_terminal(string text, string expected) => Assert.Equal(expected, TextOutput.Safe(text));

    [Fact]
    public void Wide_letters_keep_the_columns_in_line()
    {
        var analysis = Analyses.Analysis() with { Excluded = [new(70, "血清血清", "a", "r"), new(71, "abcdefgh", "b", "r")] };
        Assert.EndsWith(" 70  血清血清  a     r\n 71  abcdefgh  b     r\n", Runs.Text(Analyses.Fit(analysis)));
    }
}
