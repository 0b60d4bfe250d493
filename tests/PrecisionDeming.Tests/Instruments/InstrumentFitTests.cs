using PrecisionDeming.Instruments;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Tests.Instruments;

public class InstrumentFitTests
{
    /// <summary>Each value is a separate prototype's, followed by its tolerance.</summary>
    [Theory]
    [InlineData(false, 0, 0.1027594053, 0.0061, 0.969217282, 0.00024, 0.6214915408, 0.024, 0.04099559776, 0.00096)]
    [InlineData(false, 1, -0.06691518232, 0.0036, 1.009516594, 0.00014, 0.3664867705, 0.014, 0.02417465603, 0.00056)]
    [InlineData(false, 2, 0.9615749597, 0.0037, 1.122047282, 0.00015, 0.3802273091, 0.015, 0.02508102652, 0.00058)]
    [InlineData(false, 3, -0.9974191827, 0.0041, 0.8992188418, 0.00016, 0.4253742027, 0.017, 0.02805906206, 0.00065)]
    [InlineData(true, 0, 0.08222995332, 0.0062, 0.9702481596, 0.00025, 0.6418099695, 0.025, 0.04233604091, 0.00099)]
    [InlineData(true, 1, -0.09062561418, 0.0036, 1.010595373, 0.00014, 0.372025587, 0.014, 0.02454011502, 0.00057)]
    [InlineData(true, 2, 0.9844219363, 0.0037, 1.121597509, 0.00015, 0.3859378681, 0.015, 0.02545781797, 0.00059)]
    [InlineData(true, 3, -0.9760262754, 0.0041, 0.8975589587, 0.00016, 0.426443149, 0.016, 0.02812968863, 0.00066)]
    public void The_four_analysers_give_the_reference_values(
        bool gaps, int instrument, double intercept, double interceptError, double slope, double slopeError, double sigma,
        double sigmaError, double kappa, double kappaError)
    {
        InstrumentFit fit = (gaps ? Panels.Long() : Panels.SideBySide()).Fit();
        Assert.Equal(60, fit.Readings.Usable.Length);
        Assert.Empty(fit.Warnings);
        Close.Absolute(intercept, fit.LineOf(instrument).Intercept, interceptError);
        Close.Absolute(slope, fit.LineOf(instrument).Slope, slopeError);
        Close.Absolute(sigma, fit.ProfileOf(instrument).Sigma, sigmaError);
        Close.Absolute(kappa, fit.ProfileOf(instrument).Kappa, kappaError);
    }

    [Theory]
    [InlineData(1, 3, 0.0)]
    [InlineData(2, 4, 0.0)]
    [InlineData(3, 6, 0.15)]
    public void The_fit_with_replicates_is_the_plain_fixed_point(int seed, int instruments, double missing)
    {
        double[,] table = Panels.Draw(seed, 30, instruments, missing);
        int[,] replicates = new int[30, instruments];
        (int J, int I)[] cells = [.. Enumerable.Range(0, table.Length).Select(place => Math.DivRem(place, instruments))];
        Array.ForEach(cells, cell => replicates[cell.J, cell.I] = 1 + (cell.J + cell.I) % 3);
        var fit = InstrumentFit.Of(new(table, replicates));
        var plain = new PlainInstruments(table, Rho(fit), replicates);
        foreach (var (j, i) in cells.Where(cell => !double.IsNaN(table[cell.J, cell.I])))
        {
            Close.Absolute(plain.Alpha[i], fit.LineOf(i).Intercept, 1e-7);
            Close.Relative(plain.Beta[i], fit.LineOf(i).Slope, 1e-8);
            Close.Relative(Math.Sqrt(plain.Kappa2[i]), fit.ProfileOf(i).Kappa, 1e-7);
            Close.Relative(plain.Mu[j], fit.Consensus(j), 1e-8);
            ResidualFromOthers own = fit.AgainstOthers(i).Single(reading => reading.Sample == j);
            Close.Absolute(plain.R(j, i), own.Residual * (1 - plain.Leverage(j, i)), 1e-7);
            double sd = Math.Sqrt(plain.V(j, i) * (1 - plain.Leverage(j, i)));
            Close.Absolute(plain.R(j, i) / sd, own.Residual / Math.Sqrt(own.Variance), 1e-6);
        }
    }

    [Fact]
    public void The_shape_is_where_the_plain_loss_is_least() =>
        Close.Relative(PlainInstruments.BestRho(Panels.Long(), 3, 100), Rho(Panels.Long().Fit()), 2e-3);

    [Fact]
    public void A_reading_is_set_against_the_weighted_mean_of_the_others()
    {
        double[,] table = Panels.Long();
        InstrumentFit fit = table.Fit();
        var plain = new PlainInstruments(table, Rho(fit));
        Assert.Equal(fit.Readings.SamplesOf(1), fit.AgainstOthers(1).Select(point => point.Sample));
        foreach (var (j, position, residual, variance) in fit.AgainstOthers(1))
        {
            int[] others = [.. fit.Readings.InstrumentsOf(j).Where(i => i != 1)];
            double precision = others.Sum(i => plain.Beta[i] * plain.Beta[i] / plain.V(j, i));
            double mu = others.Sum(i => plain.Beta[i] * (table[j, i] - plain.Alpha[i]) / plain.V(j, i)) / precision;
            Close.Relative(mu, position, 1e-8);
            Close.Absolute(table[j, 1] - plain.Alpha[1] - plain.Beta[1] * mu, residual, 1e-7);
            Close.Relative(plain.V(j, 1) + plain.Beta[1] * plain.Beta[1] / precision, variance, 1e-7);
        }
    }

    [Theory]
    [InlineData(1, 3, 0.0, 1e-9)]
    [InlineData(2, 4, 0.2, 88.4)]
    [InlineData(3, 5, 0.1, 1e12)]
    [InlineData(4, 3, 0.1, 0.0555)]
    [InlineData(5, 8, 0.3, 1.0)]
    public void Unit_and_order_change_nothing(int seed, int instruments, double missing, double unit)
    {
        const int Samples = 50;
        double[,] table = Panels.Draw(seed, Samples, instruments, missing);
        int[] rows = [.. Enumerable.Range(0, Samples)], columns = [.. Enumerable.Range(0, instruments)];
        new Random(seed).Shuffle(rows);
        columns = [.. columns[1..], 0];
        InstrumentLimits first = table.Fit().Limits();
        InstrumentLimits second = Panels.Table(Samples, instruments, (j, i) => unit * table[rows[j], columns[i]]).Fit().Limits();

        // The search fixes the shape to about 1e-4, and the lines depend on it only weakly.
        foreach (var (i, was) in columns.Index())
        {
            Close.Relative(first.Slope(was).Lower, second.Slope(i).Lower, 1e-6);
            Close.Absolute(first.Bias(was, 20).Upper ?? double.NaN, second.Bias(i, 20 * unit).Upper / unit, 1e-5);
            Close.Relative(first.Fit.ProfileOf(was).Sigma, second.Fit.ProfileOf(i).Sigma / unit, 1e-4);
            Close.Relative(first.Fit.ProfileOf(was).Kappa, second.Fit.ProfileOf(i).Kappa, 1e-4);
        }
    }

    [Fact]
    public void A_sample_with_one_reading_takes_no_part()
    {
        double[,] table = Panels.Draw(1, 20, 3);
        InstrumentFit fit = table.Fit().Without([(0, 0), (0, 2)]);
        Assert.Equal((19, 19), (fit.Readings.Usable.Length, fit.CountOf(1)));
        Assert.Null(fit.Consensus(0));
        Assert.DoesNotContain(fit.AgainstOthers(1), reading => reading.Sample == 0);
        Assert.Equal(Panels.Table(19, 3, (j, i) => table[j + 1, i]).Fit().LineOf(1), fit.LineOf(1));
    }

    [Fact]
    public void Readings_exactly_on_lines_give_those_lines_and_no_scatter()
    {
        double[,] table = Panels.Table(12, 3, (j, i) => j == 4 * i ? double.NaN : 0.3 * (i - 1) + (0.9 + 0.1 * i) * (j + 2));
        InstrumentLimits limits = table.Fit().Limits();
        Assert.Equal("exact-line", Assert.Single(limits.Fit.Warnings).Code);
        Close.Absolute(0.3, limits.Intercept(2).Value, 1e-9);
        Close.Absolute(1.1, limits.Slope(2).Value, 1e-9);
        Assert.Equal(0, limits.Slope(2).StandardError);
        Assert.Equal((0, 0), limits.Fit.ProfileOf(0));
        Assert.Empty(WildSearch.Of(new(table)).Wild);
        Assert.Null(OddInstrument.ByTest(limits));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void A_copied_column_is_pointed_out(int instruments)
    {
        double[,] table = Panels.Draw(1, 50, instruments);
        InstrumentFit fit = table.Map((j, i, value) => i == 1 ? table[j, 0] : value).Fit();
        Assert.Equal(["precision-floor", "identical-instruments"], fit.Warnings.Select(warning => warning.Code));
        Close.Absolute(0, fit.Limits().PairBias(0, 1, 30).Upper, 1e-6);
        Close.Relative(Enumerable.Range(0, instruments).Max(i => fit.ProfileOf(i).Kappa) / 10, fit.ProfileOf(0).Kappa, 1e-9);
    }

    [Fact]
    public void A_reading_of_zero_holds_the_shape_at_its_floor()
    {
        double[,] table = Panels.Draw(1, 30, 3, sigma: 0).Map((j, _, value) => j == 0 ? 0 : value);
        InstrumentFit fit = table.Fit();
        Assert.Contains(fit.Warnings, warning => warning.Code == "profile-floor");
        Close.Relative(table.Cast<double>().Where(value => value > 0).Min(), Rho(fit), 1e-9);
    }

    [Theory]
    [InlineData(-30.0)]
    [InlineData(-100.0)]
    [InlineData(1e6)]
    public void Readings_may_be_negative_or_far_from_zero(double shift)
    {
        Estimate bias = Panels.Draw(1, 50, 4, kappa: 0).Map((_, _, v) => v + shift).Fit().Limits().PairBias(0, 3, 30 + shift);
        Close.Absolute(0.09 * 30 / 0.995, bias.Value, 0.3);
        Assert.InRange(bias.StandardError ?? double.NaN, 0.08, 0.16);
    }

    [Fact]
    public void An_instrument_in_another_unit_is_pointed_out()
    {
        InstrumentFit fit = Panels.Draw(1, 40, 4).Map((_, i, value) => i == 3 ? 18 * value : value).Fit();
        Assert.Contains(fit.Warnings, warning => warning.Code == "slope-far-from-one");
        Close.Relative(18 * 1.04 / 0.95, fit.LineOf(3).Slope / fit.LineOf(0).Slope, 0.05);
    }

    [Fact]
    public void Every_long_step_can_be_cancelled()
    {
        var readings = new InstrumentReadings(Panels.SideBySide());
        var cancelled = new Work(null, new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => InstrumentFit.Of(readings, cancelled));
        Assert.Throws<OperationCanceledException>(() => InstrumentFit.Of(readings).Limits(work: cancelled));
        Assert.Throws<OperationCanceledException>(() => WildSearch.Of(readings, work: cancelled));
    }

    internal static double Rho(InstrumentFit fit) => fit.ProfileOf(0).Sigma / fit.ProfileOf(0).Kappa;
}
