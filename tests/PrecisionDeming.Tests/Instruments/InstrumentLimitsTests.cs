using PrecisionDeming.Instruments;

namespace PrecisionDeming.Tests.Instruments;

public class InstrumentLimitsTests
{
    /// <summary>The smaller study is refitted in full. In the larger most samples take one step, which may cost 0.5%.</summary>
    [Theory]
    [InlineData(20, 1e-5)]
    [InlineData(70, 5e-3)]
    public void Standard_errors_are_those_of_plain_refits(int samples, double tolerance)
    {
        double[,] table = Panels.Draw(3, samples, 4).Map((j, i, value) => j % 9 == i ? double.NaN : value);
        InstrumentLimits limits = table.Fit().Limits();
        var plain = new PlainInstruments(table, InstrumentFitTests.Rho(limits.Fit));
        PlainInstruments[] deleted = [.. Enumerable.Range(0, samples).Select(plain.Without)];
        void Check(Estimate estimate, Func<PlainInstruments, double> statistic)
        {
            Close.Absolute(statistic(plain), estimate.Value, 1e-6);
            Close.Relative(PlainInstruments.JackknifeError(deleted, statistic), estimate.StandardError, tolerance);
        }

        Check(limits.Intercept(0), fit => fit.Alpha[0]);
        Check(limits.Slope(1), fit => fit.Beta[1]);
        Check(limits.Bias(2, 30), fit => fit.Alpha[2] + (fit.Beta[2] - 1) * 30);
        Check(limits.PairBias(0, 3, 12), fit => fit.Alpha[3] - fit.Alpha[0] + (fit.Beta[3] - fit.Beta[0]) * 12);
        Check(limits.BiasAgainst(3, 1, 50), fit => fit.Alpha[1] + fit.Beta[1] * (50 - fit.Alpha[3]) / fit.Beta[3] - 50);
    }

    [Fact]
    public void Coarse_readings_that_agree_have_the_error_of_their_rounding()
    {
        // Whole numbers of one precision, alike but for two samples. At their middle a line's height is the mean of 41 readings.
        double[,] table = Panels.Table(41, 3, (j, i) => 1000 + j + (j is 10 or 30 && i == 2 ? Math.Sign(j - 20) : 0));
        InstrumentLimits Limits(double step) => InstrumentFit.Of(new(table, step: (_, _) => step)).Limits();
        double ofMean = Math.Sqrt(1.0 / 12 / 41);
        Close.Relative(ofMean * Math.Sqrt(2), Limits(1).PairBias(0, 1, 1020).StandardError, 1e-2);
        Close.Relative(ofMean * Math.Sqrt(2), Limits(1).BiasAgainst(0, 1, 1020).StandardError, 1e-2);
        Close.Relative(ofMean * Math.Sqrt(2.0 / 3), Limits(1).Bias(0, 1020).StandardError, 1e-2);
        Assert.InRange(Limits(0).PairBias(0, 1, 1020).StandardError!.Value, 0, ofMean / 100);
    }

    [Fact]
    public void A_heavy_sample_and_a_sparse_instrument_do_not_upset_the_one_step_form()
    {
        InstrumentFit fit = Panels.Draw(2, 150, 4)
            .Map((j, i, value) => i == 3 && j % 20 != 0 ? double.NaN : j == 149 ? value * (i == 0 ? 25 : 20) : value).Fit();
        InstrumentLimits quick = fit.Limits(), full = new(fit, 0.95, SampleDeletions.Of(fit.Model, default, int.MaxValue));
        Assert.All([0, 1, 2, 3], i => Close.Relative(full.Slope(i).StandardError, quick.Slope(i).StandardError, 5e-3));
    }

    [Fact]
    public void A_pair_has_the_degrees_of_freedom_of_its_sparser_instrument()
    {
        // At the middle of evenly spread samples of one precision each counts alike, so t has n − 1 degrees of freedom.
        InstrumentFit fit = Panels.Table(41, 4, (j, i) => 1000 + j + 0.1 * Math.Sin(j * (i + 1)))
            .Map((j, i, value) => i == 3 && j % 4 != 0 ? double.NaN : value).Fit();
        Close.Absolute(2.228, Multiplier(fit.Limits().PairBias(0, 3, 1020)), 2e-3);
        Close.Absolute(1.684, Multiplier(fit.Limits(0.9).PairBias(0, 1, 1020)), 2e-3);
    }

    [Fact]
    public void A_line_that_rests_on_few_samples_has_few_degrees_of_freedom()
    {
        // Two samples far from the others carry the slope, and t with 2 degrees of freedom is 4.30.
        double[,] table = Panels.Table(60, 3, (j, i) => 1e4 + (j < 2 ? 200 * j - 100 : j % 3 - 1) + 0.1 * Math.Sin(j * (i + 1)));
        Close.Absolute(4.30, Multiplier(table.Fit().Limits().Slope(0)), 0.05);
    }

    [Fact]
    public void Two_of_the_four_analysers_are_off_so_none_stands_apart()
    {
        InstrumentLimits limits = Panels.SideBySide().Fit().Limits();
        var allowable = new AllowableBias(percent: 10);
        Assert.Equal(Verdict.Acceptable, allowable.Judge(limits.PairBias(0, 1, 30), 30));
        Assert.Equal(Verdict.Unacceptable, allowable.Judge(limits.PairBias(2, 3, 30), 30));
        Assert.Null(new InstrumentJudge(limits, null, new([30], allowable, null), default).Apart);
        Assert.Null(OddInstrument.ByTest(limits));
    }

    [Theory]
    [InlineData(3, 1.2, 1)]
    [InlineData(5, 0.8, 1)]
    [InlineData(4, 1.0, null)]
    public void One_instrument_that_is_off_stands_apart(int instruments, double slope, int? expected)
    {
        InstrumentLimits limits = Panels.Draw(1, 40, instruments, slope: i => i == 1 ? slope : 1).Fit().Limits();
        Assert.Equal(expected, new InstrumentJudge(limits, null, new([20, 50], new(percent: 10), null), default).Apart);
        Assert.Equal(expected, OddInstrument.ByTest(limits));
    }

    [Fact]
    public void A_single_unacceptable_pair_does_not_say_which_of_the_two_is_off() =>
        Assert.Null(OddInstrument.ByVerdicts(3, (x, y) => (x, y) == (0, 2) ? Verdict.Unacceptable : Verdict.Acceptable));

    private static double? Multiplier(Estimate estimate) => (estimate.Upper - estimate.Value) / estimate.StandardError;
}
