using PrecisionDeming.Numerics;
using PrecisionDeming.Regression.RockeLorenzato;
using PrecisionDeming.Tests.Oracles;

namespace PrecisionDeming.Tests.Regression;

public class RockeLorenzatoTests
{
    /// <summary>The plain version finds ρ by comparing losses, which fixes the line to about eight digits.</summary>
    private const double PlainAccuracy = 1e-6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_fit_equals_a_plain_scan(int seed)
    {
        Pairs pairs = Studies.Varied(seed, 9 + seed);
        double lambda = seed % 3 == 0 ? 4 : 1;
        LineFit fit = pairs.Fit(RegressionMethod.RockeLorenzato(VarianceRatio.FromVariances(lambda, 1)));
        PlainFit plain = PlainDeming.RockeLorenzato(pairs.X, pairs.Y, lambda);
        Close.Relative(plain.Slope, fit.Slope, PlainAccuracy);
        Close.Absolute(plain.Intercept, fit.Intercept, PlainAccuracy * pairs.X.Max());
        Close.Absolute(plain.Loss, fit.Minus2LogLikelihood, PlainAccuracy);
        Assert.All(plain.Mu.Zip(fit.LatentValues), pair => Close.Relative(pair.First, pair.Second, 10 * PlainAccuracy));
    }

    [Fact]
    public void Replicates_divide_each_variance_by_their_count()
    {
        Pairs pairs = Studies.Draw(3, 25);
        int[] xCounts = [.. pairs.X.Select((_, i) => 1 + i % 3)], yCounts = [.. pairs.X.Select((_, i) => 1 + i % 4)];
        LineFit fit = Deming.Fit(pairs.Samples.WithReplicateCounts(xCounts, yCounts), RegressionMethod.RockeLorenzato());
        PlainFit plain = PlainDeming.RockeLorenzato(pairs.X, pairs.Y, 1, xCounts, yCounts);
        Close.Relative(plain.Slope, fit.Slope, PlainAccuracy);
        Close.Absolute(plain.Kappa, fit.Profile!.LikelihoodKappa, 1e-5);
    }

    [Fact]
    public void The_gradient_is_the_derivative_of_the_plain_loss()
    {
        Pairs pairs = Studies.Draw(5, 30, kappa: 0.12);
        LineFit fit = pairs.Fit();
        ShapeFrame frame = ((ShapeSolution)fit.Solution).Frame;
        double Loss(double t) => PlainDeming.AtShape(pairs.X, pairs.Y, 1, Math.Sqrt(frame.MeanSquare * t / (1 - t)))!.Loss;
        var curve = new ShapeCurve(default);
        curve.Attach(fit.Columns, frame);
        LinePoint point = curve.At(0.3, curve.At(1, null, 1e-10), 1e-10)!.Value;
        Assert.False(curve.MetDifficulty);

        // A central difference over 1e-4 is good to about its square.
        Close.Relative((Loss(0.3001) - Loss(0.2999)) / 0.0002, point.Gradient, 1e-6);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(96)]
    [InlineData(203)]
    public void Every_vector_width_gives_the_same_sweep(int count)
    {
        LineFit fit = Studies.Draw(count, count).Fit();
        ShapeFrame frame = ((ShapeSolution)fit.Solution).Frame;
        double[] Sweep<T>()
            where T : struct, ILanes<T>
        {
            var pass = new ShapePass(fit.Columns, [.. fit.Columns.X.Select(_ => 0.4)], frame, new(0.3, 1.1), 0.2);
            pass.Run<T>();
            Sensitive[] sums = [pass.First, pass.Second, pass.Squares, pass.Logs];
            return [pass.ShareChange, .. sums.SelectMany(sum =>
                new[] { sum.Value, sum.ByLine.Height, sum.ByLine.Slope, sum.ByShape })];
        }

        double[] scalar = Sweep<ScalarLane>();
        Assert.All(scalar.Zip(Sweep<PortableLanes>()), pair => Close.Relative(pair.First, pair.Second, 1e-11));
        Assert.All(scalar.Zip(Sweep<WideLanes>()), pair => Close.Relative(pair.First, pair.Second, 1e-11));
    }

    [Fact]
    public void A_sweep_allocates_nothing()
    {
        LineFit fit = Studies.Draw(1, 100).Fit();
        var curve = new ShapeCurve(default);
        var (_, _, frame, minima) = (ShapeSolution)fit.Solution;
        curve.Attach(fit.Columns, frame);
        curve.At(0.5, minima[0], 1e-10);
        long before = GC.GetAllocatedBytesForCurrentThread();
        curve.At(0.4, minima[0], 1e-10);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void The_corrected_profile_recovers_the_true_one()
    {
        FittedProfile profile = Studies.Draw(1, 30_000, 5, 0.1, 20, 100, 0, 1).Fit().Profile!;

        // The likelihood's own values are 29% low, so 5% tells the two apart.
        Close.Relative(5, profile.Sigma, 0.05);
        Close.Relative(0.1, profile.Kappa, 0.05);
        Close.Relative(Math.Sqrt(2), profile.Sigma / profile.LikelihoodSigma, 1e-15);
    }

    [Fact]
    public void Both_ends_of_the_shape_are_answers()
    {
        LineFit[] Fits(double sigma, double kappa) =>
            [.. Enumerable.Range(0, 10).Select(seed => Studies.Draw(seed, 50, sigma, kappa).Fit())];
        LineFit constantCv = Fits(0, 0.05).First(fit => fit.Profile!.Sigma == 0), constantSd = Fits(1, 0).First(
            fit => fit.Profile!.Kappa == 0);
        Close.Relative(Deming.Fit(constantCv.Samples, RegressionMethod.ConstantCv()).Slope, constantCv.Slope, 1e-11);
        Close.Relative(Deming.Fit(constantSd.Samples, RegressionMethod.ConstantSd()).Slope, constantSd.Slope, 1e-11);
    }

    [Fact]
    public void A_blank_does_not_drag_the_line_through_itself()
    {
        var (x, y) = Studies.Draw(1, 100, sigma: 0, intercept: 0);
        LineFit fit = Deming.Fit([0, .. x], [0, .. y]);
        Assert.Contains(fit.Warnings, warning => warning.Code == "profile-floor");
        Close.Relative(Math.Min(x.Min(), y.Min()), fit.Profile!.Sigma / fit.Profile.Kappa, 1e-12);
        Close.Relative(PlainDeming.RockeLorenzato([0, .. x], [0, .. y]).Slope, fit.Slope, PlainAccuracy);
        Assert.True(fit.Jackknife().Intercept.StandardError > 0.05);
    }

    [Fact]
    public void Ties_at_the_low_end_get_the_rounding_warning()
    {
        var (x, y) = Studies.Draw(4, 50, sigma: 0, intercept: 0, slope: 1);
        double[] Rounded(double[] values) => [.. values.Select(value => Math.Round(value, 1))];
        Assert.Contains(
            Deming.Fit([0.1, 0.1, .. Rounded(x)], [0.1, 0.1, .. Rounded(y)]).Warnings, warning => warning.Code == "rounding");
        Assert.Empty(Deming.Fit(Rounded(x), Rounded(y)).Warnings);
    }

    [Fact]
    public void Different_units_get_a_warning() =>
        Assert.Contains(Studies.Draw(1, 40, slope: 2.5).Fit().Warnings, warning => warning.Code == "slope-far-from-one");

    [Fact]
    public void Readings_far_from_zero_keep_their_digits()
    {
        var (x, y) = Studies.Draw(6, 40, sigma: 1, kappa: 0);
        LineFit shifted = Deming.Fit([.. x.Select(value => value + 1e7)], [.. y.Select(value => value + 1e7)]);
        LineFit plain = new Pairs(x, y).Fit(RegressionMethod.ConstantSd());

        // So far out, every profile is constant over the range to five digits.
        Close.Relative(plain.Slope, shifted.Slope, 1e-6);
        Close.Relative(plain.Jackknife().Slope.StandardError, shifted.Jackknife().Slope.StandardError, 1e-4);
    }
}
