using PrecisionDeming.Regression;
using PrecisionDeming.Regression.RockeLorenzato;
using PrecisionDeming.Regression.Slopes;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming;

/// <summary>A way to fit the line, with its own parameters. Immutable. Where λ is left out, it is 1.</summary>
public abstract class RegressionMethod
{
    private protected RegressionMethod(string name, VarianceRatio? lambda) => (Name, Lambda) = (name, lambda);

    /// <summary>The name that the command line uses, such as <c>rl</c>.</summary>
    public string Name { get; }

    /// <summary>λ, or <see langword="null"/> for a method that has none.</summary>
    public VarianceRatio? Lambda { get; }

    /// <summary>The ways that this method can get its limits; the first is its default.</summary>
    public virtual IReadOnlyList<IntervalMethod> IntervalMethods =>
        [IntervalMethod.Jackknife, IntervalMethod.Bootstrap, IntervalMethod.BootstrapBca];

    /// <summary>Formulas and ranks take the samples to be independent, which those of one run are not.</summary>
    internal IReadOnlyList<IntervalMethod> IntervalMethodsForRuns =>
        [.. IntervalMethods.Where(means => means != IntervalMethod.Analytic)];

    /// <summary>Whether the method takes X to have no error.</summary>
    internal virtual bool TakesXAsExact => false;

    /// <summary>What the solution's error model says about the real variances.</summary>
    internal abstract ErrorKnowledge Knowledge { get; }

    /// <summary>The shape of the scatter that the weights take for granted, if they take one.</summary>
    internal virtual ProfileForm? AssumedScatter => null;

    /// <summary>The paper's methods look for outliers in their residuals, the established ones in the differences.</summary>
    internal virtual bool ScreensResiduals => Knowledge != ErrorKnowledge.None;

    /// <summary>
    /// Deming regression weighted by a Rocke-Lorenzato profile, σ² + κ²μ², whose shape is estimated from the data.
    /// </summary>
    /// <remarks>Hawkins and Kraker's method. It presumes that X and Y are in one unit.</remarks>
    public static RegressionMethod RockeLorenzato(VarianceRatio? lambda = null) =>
        new RockeLorenzatoMethod(lambda ?? VarianceRatio.One);

    /// <summary>Deming regression weighted by known profiles: σ² + κ²μ² for Y, and λ times that for X.</summary>
    public static RegressionMethod KnownRockeLorenzato(double sigma, double kappa, VarianceRatio? lambda = null) => KnownProfiles(
        PrecisionProfile.ScaledRockeLorenzato(sigma, kappa, lambda?.XOverY ?? 1), PrecisionProfile.RockeLorenzato(sigma, kappa));

    /// <summary>Deming regression weighted by a known profile for each method.</summary>
    /// <param name="x">X's profile, or <see langword="null"/> to use <see cref="PairedSamples.WithStandardDeviations"/>.</param>
    /// <param name="y">The same for Y.</param>
    public static RegressionMethod KnownProfiles(PrecisionProfile? x, PrecisionProfile? y) => new KnownProfilesMethod(x, y);

    /// <summary>
    /// Deming regression for a constant CV, unbiased however far the line is from identity. Readings must be above 0.
    /// </summary>
    public static RegressionMethod ConstantCv(VarianceRatio? lambda = null) => new ConstantCvMethod(lambda ?? VarianceRatio.One);

    /// <summary>Unweighted Deming regression, for a constant SD.</summary>
    public static RegressionMethod ConstantSd(VarianceRatio? lambda = null) => new ConstantSdMethod(lambda ?? VarianceRatio.One);

    /// <summary>Linnet's (1990) weighted Deming regression. Readings must be above 0. It is biased far from identity.</summary>
    public static RegressionMethod Linnet(VarianceRatio? lambda = null) => new LinnetMethod(lambda ?? VarianceRatio.One);

    /// <summary>Passing-Bablok regression (1983): the shifted median of the pairwise slopes.</summary>
    public static RegressionMethod PassingBablok() => new MedianMethod("passing-bablok", SlopeRule.PassingBablok);

    /// <summary>Equivariant Passing-Bablok regression (1988): the median of the absolute pairwise slopes.</summary>
    public static RegressionMethod PassingBablokEquivariant() =>
        new MedianMethod("passing-bablok-equivariant", SlopeRule.Equivariant);

    /// <summary>Theil-Sen regression: the median of the pairwise slopes. It takes X to have no error.</summary>
    public static RegressionMethod TheilSen() => new MedianMethod("theil-sen", SlopeRule.TheilSen);

    /// <summary>Ordinary least squares. It takes X to have no error.</summary>
    public static RegressionMethod OrdinaryLeastSquares() => new LeastSquaresMethod(weighted: false);

    /// <summary>Least squares with weights 1/X². It takes X to have no error, and X must be above 0.</summary>
    public static RegressionMethod WeightedLeastSquares() => new LeastSquaresMethod(weighted: true);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>This method with another λ; for a method that has none, the Rocke-Lorenzato fit with it.</summary>
    internal virtual RegressionMethod WithLambda(VarianceRatio lambda) => RockeLorenzato(lambda);

    /// <summary>Its λ, or the one that it behaves as if it had.</summary>
    internal double ImpliedLambda(double slope) => Lambda?.XOverY ?? (TakesXAsExact ? 1e-6 : EqualShares(slope));

    /// <summary>The λ that shares a residual equally between X and Y.</summary>
    internal static double EqualShares(double slope) => slope == 0 ? 1 : Math.Clamp(1 / (slope * slope), 1e-30, 1e30);

    /// <summary>Whether tied results can hold this fit at a wrong line, with limits that are far too narrow.</summary>
    internal virtual bool SticksAtTies(LineFit fit) => false;

    internal abstract LineSolver CreateSolver(CancellationToken cancellation);

    /// <summary>Makes each thread's solver for this many selections from the samples. They may share what they prepare.</summary>
    internal virtual Func<LineSolver> SolversOfSelections(SampleColumns samples, int selections, Numerics.Work work) =>
        () => CreateSolver(work.Cancellation);

    internal virtual Refits CreateRefits(SampleColumns samples, Solution solution, CancellationToken cancellation) =>
        new(this, samples, cancellation);

    internal virtual SampleColumns ToColumns(PairedSamples samples) =>
        SampleColumns.From(samples.XReadings, samples.YReadings, useXSds: false, useYSds: false);

    /// <summary>Refuses readings that the method's weights cannot take.</summary>
    internal virtual void CheckReadings(SampleColumns samples)
    {
    }

    /// <summary>methods.md#the-jackknife: the degrees of freedom of t.</summary>
    internal virtual int DegreesOfFreedom(int count) => count - 2;

    /// <summary>σ and κ of Y in the solution's error model, for methods that estimate such a profile's scale.</summary>
    internal virtual (double Sigma, double Kappa)? ShapeOf(Solution solution) => null;

    internal virtual IEnumerable<FitWarning> WarningsFor(LineFit fit) => [];

    /// <summary>Called only when <see cref="IntervalMethods"/> has <see cref="IntervalMethod.Analytic"/>.</summary>
    internal virtual LineInference AnalyticInference(LineFit fit, InferenceOptions options, Numerics.Work work) =>
        throw new NotSupportedException();

    /// <summary>P of the method's own test of linearity, if it has one.</summary>
    internal virtual double? LinearityP(LineFit fit) => null;

    /// <summary>The time of a fit for each sample, roughly, against the Rocke-Lorenzato fit's.</summary>
    internal virtual double RelativeCost => 1;
}

internal enum ErrorKnowledge
{
    /// <summary>The method has no model of the errors.</summary>
    None,

    /// <summary>The variances are known but for a common scale.</summary>
    Shape,

    /// <summary>The variances are given.</summary>
    Given,
}
