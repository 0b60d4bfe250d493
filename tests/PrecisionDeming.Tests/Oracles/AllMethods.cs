namespace PrecisionDeming.Tests.Oracles;

internal static class AllMethods
{
    public static TheoryData<string> Names => [.. Create(1, 1).Select(method => method.Name)];

    /// <summary>The method, for readings that have been multiplied by <paramref name="unit"/>.</summary>
    public static RegressionMethod Named(string name, double unit = 1, double lambda = 1) =>
        Create(unit, lambda).Single(method => method.Name == name);

    private static RegressionMethod[] Create(double unit, double lambda)
    {
        var ratio = VarianceRatio.FromVariances(lambda, 1);
        return
        [
            RegressionMethod.RockeLorenzato(ratio), RegressionMethod.KnownRockeLorenzato(0.6 * unit, 0.05, ratio),
            RegressionMethod.ConstantCv(ratio), RegressionMethod.ConstantSd(ratio), RegressionMethod.Linnet(ratio),
            RegressionMethod.PassingBablok(), RegressionMethod.PassingBablokEquivariant(), RegressionMethod.TheilSen(),
            RegressionMethod.OrdinaryLeastSquares(), RegressionMethod.WeightedLeastSquares(),
        ];
    }
}
