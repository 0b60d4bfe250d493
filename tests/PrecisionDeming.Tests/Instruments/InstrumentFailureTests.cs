using PrecisionDeming.Instruments;

namespace PrecisionDeming.Tests.Instruments;

public class InstrumentFailureTests
{
    private const double Missing = double.NaN;

    [Fact]
    public void Too_few_samples_give_no_fit()
    {
        Fails(FailureReason.TooFewSamples, "there are 4", (j, i, value) => j >= 4 && i > 0 ? Missing : value);
        Fails(FailureReason.TooFewSamples, "C has 4", (j, i, value) => j >= 4 && i == 2 ? Missing : value);
    }

    [Fact]
    public void A_column_that_is_constant_or_infinite_is_named()
    {
        Fails(FailureReason.NoSpread, "reading of B is 7", (_, i, value) => i == 1 ? 7 : value);
        Fails(FailureReason.NotFinite, "index 5", (j, i, value) => (j, i) == (5, 3) ? double.PositiveInfinity : value);
    }

    [Fact]
    public void An_unrelated_or_inverse_instrument_is_named()
    {
        Fails(FailureReason.NoAssociation, "of A do not rise", (j, i, value) => i == 0 ? 20 + j % 3 : value);
        Fails(FailureReason.NoAssociation, "of D do not rise", (_, i, value) => i == 3 ? 100 - value : value);
        Fails(FailureReason.NoAssociation, "(A, B) and (C, D)", (_, i, value) => i >= 2 ? 100 - value : value);
    }

    [Fact]
    public void Groups_that_share_no_samples_give_no_fit() =>
        Fails(FailureReason.TooFewSamples, "(A, C) and (B, D)", (j, i, value) => j % 2 == i % 2 ? value : Missing);

    [Fact]
    public void Pairs_with_one_central_instrument_cannot_separate_the_precisions() =>
        Fails(FailureReason.TooFewSamples, "whose scatter", (j, i, value) => i == 3 || j % 3 == i ? value : Missing);

    [Fact]
    public void A_triangle_of_pairs_gives_a_fit() => Close.Absolute(
        1.01 / 0.98, Panels.Draw(1, 90, 3).Map((j, i, value) => j % 3 == i ? Missing : value).Fit().LineOf(2).Slope, 0.03);

    [Fact]
    public void A_line_that_rests_on_one_sample_has_no_limits()
    {
        InstrumentFit fit = Panels.Draw(1, 8, 4).Map((j, i, value) => i == 3 && j < 7 ? 25 : value).Fit();
        FitFailure failure = Assert.Throws<FitException>(() => fit.Limits()).Failure;
        Assert.Equal((FailureReason.RefitFailed, 7), (failure.Reason, failure.SampleIndex));
    }

    [Fact]
    public void Mistakes_in_arguments_are_not_failures_of_the_fit()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new InstrumentReadings(new double[9, 2]));
        Assert.Throws<ArgumentException>(() => new InstrumentReadings(new double[9, 3], new int[9, 3]));
        Assert.Throws<ArgumentException>(() => new InstrumentReadings(new double[9, 3], names: ["A"]));
    }

    private static void Fails(FailureReason reason, string words, Func<int, int, double, double> change)
    {
        var readings = new InstrumentReadings(Panels.Draw(1, 30, 4).Map(change), names: ["A", "B", "C", "D"]);
        foreach (Action step in new Action[] { () => InstrumentFit.Of(readings), () => WildSearch.Of(readings) })
        {
            FitException exception = Assert.Throws<FitException>(step);
            Assert.Equal(reason, exception.Failure.Reason);
            Assert.Contains(words, exception.Message, StringComparison.Ordinal);
        }
    }
}
