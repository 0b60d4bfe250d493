using MathNet.Numerics.Distributions;
using PrecisionDeming.Checks;
using PrecisionDeming.Numerics;
using PrecisionDeming.Tests.Oracles;
using PrecisionDeming.Tests.Rounded;

namespace PrecisionDeming.Tests.Checks;

public class JudgeTests
{
    private static readonly JudgementOptions Asked = new() { Levels = [12, 50], AllowableBias = new(percent: 20) };

    [Fact]
    public void A_sound_study_is_robust_and_a_level_beyond_it_is_not()
    {
        LineInference limits = Studies.Draw(1, 60).Fit().Jackknife();
        Assert.Equal((Verdict.Acceptable, true), limits.Judge(Asked) is var sound ? (sound.Verdict, sound.IsRobust) : default);
        Judgement far = limits.Judge(Asked with { Levels = [5000] });
        Assert.Equal((Verdict.Acceptable, false, false), (far.Verdict, far.IsRobust, Check(far, "range").Holds));
        Assert.Equal("verdict-not-robust", Assert.Single(far.Warnings).Code);
    }

    [Fact]
    public void Without_a_limit_the_checks_give_figures_and_no_verdict()
    {
        Judgement judgement = Studies.Draw(1, 60).Fit().Jackknife().Judge(Asked with { AllowableBias = null });
        Assert.Equal((null, null), (judgement.IsRobust, judgement.Checks.Single(check => check.Name == "lambda").Holds));
        Assert.Equal(2, Check(judgement, "lambda").Levels.Count);
    }

    [Fact]
    public void An_unknown_lambda_takes_the_widest_limits_of_a_quarter_and_four()
    {
        Pairs narrow = Studies.Draw(2, 100, 1.5, 0, 132, 148, 0, 1);
        Estimate[] biases =
            [.. new[] { 0.25, 1, 4 }.Select(lambda => narrow.Fit(AllMethods.Named("rl", 1, lambda)).Jackknife().BiasAt(132))];
        var asked = new JudgementOptions
        {
            Levels = [132],
            AllowableBias = new(1.001 * Math.Max(-biases[1].Lower!.Value, biases[1].Upper!.Value)),
        };
        Judgement judgement = narrow.Fit().Jackknife().Judge(asked);
        CheckAnswer check = Check(judgement, "lambda");
        Assert.Equal((biases.Min(bias => bias.Lower), biases.Max(bias => bias.Upper)),
            (check.Levels[0].Bias.Lower, check.Levels[0].Bias.Upper));
        Assert.Equal((Verdict.Acceptable, false), (judgement.Verdict, check.Holds));
        Assert.DoesNotContain(
            narrow.Fit().Jackknife().Judge(asked with { LambdaIsKnown = true }).Checks, each => each.Name == "lambda");
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(3, true)]
    public void Lambda_from_replicates_has_its_own_limits_unless_the_samples_scatter_more(double extra, bool isWide)
    {
        var random = new Random(3);
        var pairs = Enumerable.Range(0, 40).Select(i => 20.0 + i).Select(mu => (
            X: PrecisionLevel.FromReplicates(mu + random.Normal(), mu + random.Normal()),
            Y: mu + extra * random.Normal() is var v
                ? PrecisionLevel.FromReplicates(v + random.Normal(), v + random.Normal())
                : null!)).ToList();
        var replicates = new ReplicateLambda([.. pairs.Select(pair => pair.X)], [.. pairs.Select(pair => pair.Y)]);
        int[] twos = [.. pairs.Select(_ => 2)];
        var lambda = VarianceRatio.FromReplicates(replicates.X, replicates.Y);
        var samples = new PairedSamples([.. pairs.Select(pair => pair.X.Mean)], [.. pairs.Select(pair => pair.Y.Mean)]);
        LineFit fit = Deming.Fit(samples.WithReplicateCounts(twos, twos), RegressionMethod.RockeLorenzato(lambda));
        LambdaSpan span = LambdaSpan.Of(fit, new() { Replicates = replicates })!;
        Close.Relative(isWide ? 4 : lambda.XOverY * FisherSnedecor.InvCDF(40, 40, 0.975), span.High, 1e-6);
        Assert.Equal(isWide, span.ExcessScatter > 2);
    }

    [Fact]
    public void A_median_that_sticks_at_ties_loses_its_verdict()
    {
        // The true bias is 4%.
        var (x, y) = Studies.Draw(1, 60, 0.01, 0.015, 0.5, 1.3, 0, 1.04);
        LineFit fit = new Pairs([.. x.Select(v => Math.Round(v, 1))], [.. y.Select(v => Math.Round(v, 1))])
            .Fit(RegressionMethod.PassingBablok());
        Judgement judgement = fit.Infer(new() { Confidence = 0.6, Resamples = 199 })
            .Judge(new() { Levels = [0.8], AllowableBias = new(percent: 2) });
        Assert.Equal((Verdict.Acceptable, Verdict.Inconclusive), (judgement.LineVerdict, judgement.Verdict));
        Assert.Equal((false, null), (Check(judgement, "ties").Holds, judgement.Outlook?.MoreSamples));
    }

    [Fact]
    public void A_verdict_that_an_outlier_makes_is_not_robust()
    {
        Pairs pairs = Studies.Draw(1, 40, intercept: 0, slope: 1);
        pairs.Y[^1] *= 2.5;
        LineFit fit = pairs.Fit();
        Judgement judgement = fit.Jackknife()
            .Judge(new() { Levels = [70], AllowableBias = new(percent: 8), Outliers = fit.ScreenOutliers() });
        CheckAnswer check = Check(judgement, "outliers");
        Assert.Equal(
            (Verdict.Inconclusive, false, Verdict.Acceptable), (judgement.Verdict, check.Holds, check.Levels[0].Verdict));
    }

    [Theory]
    [InlineData("rl")]
    [InlineData("ols")]
    public void The_jackknife_of_runs_deletes_a_run_at_a_time(string name)
    {
        Pairs pairs = Studies.Draw(5, 30);
        int[] runs = [.. Enumerable.Range(0, 30).Select(i => 7 * (i % 4))];
        double[] biases = [.. runs.Distinct().Select(run =>
            Deming.Fit(pairs.Samples.Without(Enumerable.Range(0, 30).Where(i => runs[i] == run)), AllMethods.Named(name))
                .Predict(50))];
        double error = Math.Sqrt(0.75 * biases.Sum(bias => Math.Pow(bias - biases.Average(), 2)));
        Estimate found = Deming.Fit(pairs.Samples.WithRuns(runs), AllMethods.Named(name)).Infer().BiasAt(50);
        Close.Relative(3.182446305 * error, found.Upper - found.Value, 1e-7);
    }

    [Fact]
    public void The_bootstrap_of_runs_does_not_depend_on_the_rows_and_two_runs_are_refused()
    {
        Estimate Bias(Pairs pairs, int runs) => Deming.Fit(
                pairs.Samples.WithRuns([.. pairs.X.Select(x => (int)(x * 1000) % runs)]), RegressionMethod.PassingBablok())
            .Infer(new() { Resamples = 99 }).BiasAt(2);
        Pairs pairs = Studies.Draw(5, 30);
        Assert.Equal(Bias(pairs, 5), Bias(pairs.Shuffled(1), 5));
        Assert.Contains("at least 3 runs", Assert.Throws<FitException>(() => Bias(pairs, 2)).Message);
    }

    [Fact]
    public void A_shift_between_unnamed_runs_is_found()
    {
        Pairs pairs = Studies.Draw(1, 40, 0.1, 0.01);
        int[] days = [.. Enumerable.Range(0, 40).Select(i => i % 5)];
        Judgement Judged(double shift) => new Pairs(pairs.X, [.. pairs.Y.Select((y, i) => y * (1 + shift * (days[i] - 2)))])
            .Fit().Jackknife().Judge(Asked with { File = new() { LikelyRuns = ("Day", days) } });
        Assert.Equal((true, false), (Check(Judged(0), "runs").Holds, Check(Judged(0.015), "runs").Holds));
        Assert.Contains(Judged(0.015).Warnings, warning => warning.Code == "run-effect");
    }

    // Limits of 1 ± 2 must halve to lie inside ±2, which takes four times the samples.
    [Theory]
    [InlineData(1, 120, "acceptable")]
    [InlineData(-3, 120, "unacceptable")]
    [InlineData(1.9, null, "too near")]
    public void More_samples_are_counted_by_the_root_of_n(double bias, int? more, string words)
    {
        Outlook outlook =
            new Judgement(new FixedBias(Estimate.Symmetric(bias, 1, 2)), new() { Levels = [10], AllowableBias = new(2) }, default)
            .Outlook!;
        Assert.Equal(Math.Abs(bias) < 2 ? Verdict.Acceptable : Verdict.Unacceptable, outlook.Leans);
        Assert.Equal(more, outlook.MoreSamples);
        Assert.Contains(" " + words, outlook.Message);
    }

    [Theory]
    [MemberData(nameof(AllMethods.Names), MemberType = typeof(AllMethods))]
    public void The_checks_do_not_depend_on_the_unit_or_the_rows(string name)
    {
        double[] Figures(Pairs pairs, double unit) =>
        [
            .. pairs.Fit(AllMethods.Named(name, unit)).Infer(new() { Resamples = 99 }).Judge(new() { Levels = [2 * unit] })
                .Answers
                .SelectMany(check => check.Levels).Select(view => view.Bias.Upper!.Value / unit),
        ];
        double[] first = Figures(RoundingTests.Coarse(2, 1.1), 1);
        double[] second = Figures(RoundingTests.Coarse(2, 1.1).Shuffled(3).Scaled(1e-6), 1e-6);
        Assert.NotEmpty(first);
        Assert.All(first, (figure, i) => Close.Absolute(figure, second[i], 1e-6));
    }

    private static CheckAnswer Check(Judgement judgement, string name) =>
        judgement.Answers.Single(answer => answer.Check.Name == name);

    /// <summary>Forty samples, with the same bias at every level.</summary>
    private sealed class FixedBias(Estimate bias) : BiasModel
    {
        public override Basis Basis => Basis.Mean;

        public override PairedSamples Samples { get; } = Studies.Draw(1, 40).Samples;

        public override double Confidence => 0.95;

        public override int? RunCount => null;

        public override LineFit? Line => null;

        public override Estimate BiasAt(double level) => bias;

        public override double Expected(double x) => x + bias.Value;

        public override double SdAt(double x) => 1;

        public override BiasModel For(Variation variation, PairedSamples samples, Work work) => this;
    }
}
