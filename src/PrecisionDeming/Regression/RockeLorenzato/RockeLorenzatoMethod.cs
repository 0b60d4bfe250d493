namespace PrecisionDeming.Regression.RockeLorenzato;

internal sealed class RockeLorenzatoMethod(VarianceRatio lambda) : RegressionMethod("rl", lambda)
{
    /// <summary>Two minima whose −2 log likelihoods differ by less than this fit the data about equally well.</summary>
    private const double CloseRival = 2;

    private readonly double _lambda = lambda.XOverY;

    internal override ErrorKnowledge Knowledge => ErrorKnowledge.Shape;

    internal override LineSolver CreateSolver(CancellationToken cancellation) => new ShapeSolver(_lambda, cancellation);

    internal override Refits CreateRefits(SampleColumns samples, Solution solution, CancellationToken cancellation) =>
        new ShapeRefits(this, samples, (ShapeSolution)solution, cancellation);

    internal override int DegreesOfFreedom(int count) => count - 1;

    internal override (double Sigma, double Kappa)? ShapeOf(Solution solution) =>
        solution is ShapeSolution { Minima: [var best, ..] } shape ? shape.Frame.ShapeAt(best.T) : null;

    internal override IEnumerable<FitWarning> WarningsFor(LineFit fit)
    {
        var (_, _, frame, minima) = (ShapeSolution)fit.Solution;
        var warnings = new List<FitWarning>();
        if (minima is [var best, var rival, ..] && rival.Loss - best.Loss <= CloseRival)
        {
            warnings.Add(Warnings.TwoMinima(fit.Solution.Line, frame.Origin.ToLine(rival.Line)));
        }

        if (FindRivals(fit) is var (taken, other))
        {
            warnings.Add(Warnings.NotUnique(taken, other));
        }

        if (frame.Floor > 0 && minima is [var chosen, ..] && chosen.T <= frame.Grid.Min)
        {
            warnings.Add(Warnings.ProfileFloor(frame.Floor));
        }

        warnings.AddRange(Warnings.Rounding(fit));
        warnings.AddRange(Warnings.SlopeFarFromOne(fit));
        return warnings;
    }

    /// <summary>Two fixed points of the samples or, as the limits rest on such refits, of all but one of them.</summary>
    private (Line Taken, Line Other)? FindRivals(LineFit fit)
    {
        if (fit.Samples.Count > RivalSearch.MaxSought || fit.Solution is not ShapeSolution { Minima: [var best, ..] } whole
            || !RivalSearch.HasGrossError(fit.Columns, whole.Frame, best))
        {
            return null;
        }

        var solver = new ShapeSolver(_lambda, CancellationToken.None) { SeeksRivalsUpTo = RivalSearch.MaxSought };
        var rest = new SampleColumns(fit.Samples.Count);
        foreach (int[] left in fit.Columns.CanonicalOrder().Select(index => new[] { index }).Prepend([]))
        {
            rest.FillWithout(fit.Columns, left);
            if (FitException.OrNull(() => solver.Solve(rest, whole.Frame.Floor)) is { Rival: { } other } solution)
            {
                return (solution.Line, other);
            }
        }

        return null;
    }
}
