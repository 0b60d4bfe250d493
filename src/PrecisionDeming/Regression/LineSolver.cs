using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Regression;

/// <summary>What a solver finds. <c>Errors</c> gives the variances that it weighted by, up to a common scale.</summary>
internal record Solution(Line Line, ErrorModel Errors);

/// <summary>
/// One regression method's arithmetic. The jackknife, the bootstrap, the outlier screen and the simulations know a method
/// only through this. A solver owns buffers, so each thread has its own.
/// </summary>
internal abstract class LineSolver
{
    /// <summary>The relative step at which a rough iteration stops. Its residuals are then right to far below their SD.</summary>
    public const double RoughTolerance = 1e-3;

    /// <summary>
    /// Set for samples that are drawn from the model itself, which lets a search give up sooner on what fits badly.
    /// </summary>
    public bool SamplesAreClean { get; set; }

    /// <summary>Set where a line is wanted only to about <see cref="RoughTolerance"/>.</summary>
    public bool IsRough { get; set; }

    /// <summary>Fits the samples from a cold start.</summary>
    /// <exception cref="FitException">They give no fit.</exception>
    public abstract Solution Solve(SampleColumns samples);

    /// <summary>
    /// Fits samples so like those of <paramref name="earlier"/> that no other minimum can have become the best.
    /// </summary>
    /// <exception cref="FitException">They give no fit.</exception>
    public virtual Solution SolveNear(SampleColumns samples, Solution earlier) => Solve(samples);

    /// <summary>
    /// Fits the samples at these indices of those given to <see cref="RegressionMethod.SolversOfSelections"/>.
    /// </summary>
    /// <exception cref="FitException">They give no fit.</exception>
    public virtual Line SolveSelection(SampleColumns samples, ReadOnlySpan<int> indices) => Solve(samples).Line;
}

/// <summary>The fits that leave out one sample each. Methods override what they can do faster than from a cold start.</summary>
internal class Refits(RegressionMethod method, SampleColumns samples, CancellationToken cancellation)
{
    /// <summary>The leverage, or share of the sum of squares, above which one Newton step does not replace a refit.</summary>
    protected const double OneStepLimit = 0.01;

    protected SampleColumns Samples => samples;

    protected CancellationToken Cancellation => cancellation;

    /// <summary>A function from a sample's index to the line without it, for use on one thread.</summary>
    public virtual Func<int, Line> CreateRefitter()
    {
        LineSolver solver = method.CreateSolver(cancellation);
        var rest = new SampleColumns(samples.Count);
        return index =>
        {
            rest.FillWithout(samples, index);
            return solver.Solve(rest).Line;
        };
    }

    /// <summary>
    /// Writes every line in linear time, and returns the samples that weigh too much for that and still need a refit.
    /// Returns null when the method has no such form.
    /// </summary>
    public virtual List<int>? Approximate(Line[] lines) => null;
}
