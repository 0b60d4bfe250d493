namespace PrecisionDeming.Cli.Requests;

/// <summary>The regression methods and the means of getting limits, by the names that users give them.</summary>
internal static class Methods
{
    public const string Default = "rl";
    public const string Known = "known";

    /// <summary>
    /// In the order that <c>compare</c> shows them. The known method here is the one that takes the samples' own SDs.
    /// </summary>
    private static readonly Func<VarianceRatio?, RegressionMethod>[] Factories =
    [
        RegressionMethod.RockeLorenzato, _ => RegressionMethod.KnownProfiles(null, null), RegressionMethod.ConstantCv,
        RegressionMethod.ConstantSd, RegressionMethod.Linnet, _ => RegressionMethod.PassingBablok(),
        _ => RegressionMethod.PassingBablokEquivariant(), _ => RegressionMethod.TheilSen(),
        _ => RegressionMethod.OrdinaryLeastSquares(), _ => RegressionMethod.WeightedLeastSquares(),
    ];

    private static readonly string[] AllNames = Array.ConvertAll(Factories, create => create(null).Name);

    /// <summary>In the order of <see cref="IntervalMethod"/>.</summary>
    private static readonly string[] Intervals = ["jackknife", "bootstrap", "bca", "analytic"];

    public static IReadOnlyList<string> Names => AllNames;

    public static IReadOnlyList<string> IntervalNames => Intervals;

    /// <summary>The method of this name; λ goes to those that have one.</summary>
    public static RegressionMethod Named(string name, VarianceRatio? lambda = null) =>
        Factories[Array.IndexOf(AllNames, name)](lambda);

    public static IntervalMethod IntervalNamed(string name) => (IntervalMethod)Array.IndexOf(Intervals, name);

    public static string NameOf(IntervalMethod method) => Intervals[(int)method];

    /// <summary>
    /// The paper's methods are screened through their residuals, the established ones through their differences.
    /// </summary>
    public static string UsualOutlierTest(string name) =>
        name is Default or Known or "constant-cv" or "constant-sd" ? "screen" : "esd";

    public static void RequireSupport(RegressionMethod method, InferenceOptions inference)
    {
        if (inference.Method is { } wanted && !method.IntervalMethods.Contains(wanted))
        {
            string choices = string.Join(", ", method.IntervalMethods.Select(NameOf));
            throw AnalysisOptions.Ci.Refuse(NameOf(wanted), $"one of {choices} for the method {method.Name}");
        }
    }
}
