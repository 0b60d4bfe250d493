using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Weighted;

/// <summary>The leave-one-out fits of a <see cref="FixedPointSolver"/>, each started from the full fit.</summary>
internal sealed class FixedPointRefits : Refits
{
    /// <summary>With a sample that weighs more than this there may be several fixed points, so every refit starts cold.</summary>
    private const double WarmLimit = 0.25;

    /// <summary>So does a refit that moves the slope by more than this part of it.</summary>
    private const double WarmSlopeChange = 0.05;

    private readonly Solution _solution;
    private readonly Origin _origin;
    private readonly LatentValues _latent;
    private readonly Information _information;
    private readonly double _sumOfSquares;
    private readonly bool _allAreMild;

    public FixedPointRefits(RegressionMethod method, SampleColumns samples, Solution solution, CancellationToken cancellation)
        : base(method, samples, cancellation)
    {
        var (x, y) = samples.RequireSpread();
        (_solution, _origin, _latent) = (solution, new(x.Anchor, y.Anchor), new(cancellation));

        // The weights move with the line, so the equations are differentiated as a whole, by central differences.
        LineStep line = _origin.FromLine(solution.Line);
        Information held = SumsAt(line).Information;
        double slopeStep = 1e-4 * Math.Abs(line.Slope), heightStep = slopeStep * Math.Sqrt(held.A22 / held.A11);
        LineStep byHeight = -1 / heightStep * Difference(line, new(heightStep, 0));
        LineStep bySlope = -1 / slopeStep * Difference(line, new(0, slopeStep));
        _information = new(byHeight.Height, bySlope.Height, byHeight.Slope, bySlope.Slope);
        _sumOfSquares = SumsAt(line).SumOfSquares;
        _allAreMild = Enumerable.Range(0, samples.Count).All(index => Delete(index).IsMild(WarmLimit, _sumOfSquares));
    }

    public override Func<int, Line> CreateRefitter()
    {
        var solver = new FixedPointSolver(_solution.Errors, new(Cancellation));
        var rest = new SampleColumns(Samples.Count);
        return index =>
        {
            rest.FillWithout(Samples, index);
            Deletion deletion = Delete(index);
            if (_allAreMild && Math.Abs(deletion.Step.Slope / _solution.Line.Slope) < WarmSlopeChange)
            {
                solver.Latent.StartFrom(_latent, Samples.Count, index);
                try
                {
                    return solver.Iterate(rest, _origin, Moved(deletion));
                }
                catch (FitException)
                {
                    // Only a cold fit can say that these samples have none.
                }
            }

            return solver.Solve(rest).Line;
        };
    }

    public override List<int> Approximate(Line[] lines)
    {
        var heavy = new List<int>();
        for (int i = 0; i < lines.Length; i++)
        {
            Deletion deletion = Delete(i);
            lines[i] = _origin.ToLine(Moved(deletion));
            if (!deletion.IsMild(OneStepLimit, _sumOfSquares))
            {
                heavy.Add(i);
            }
        }

        return heavy;
    }

    private LineStep Moved(Deletion deletion) => _origin.FromLine(_solution.Line) + deletion.Step;

    private Deletion Delete(int index) => _information.Delete(
        1 / _latent.ResidualVariance(index, _solution.Line.Slope),
        _solution.Line.Residual(Samples.X[index], Samples.Y[index]),
        Samples.X[index] - _origin.X + _latent.Offsets[index]);

    private LineStep Difference(LineStep line, LineStep step) =>
        0.5 * SumsAt(line + step).Equations + -0.5 * SumsAt(line + -1 * step).Equations;

    private WeightedSums SumsAt(LineStep line)
    {
        _latent.Project(Samples, _solution.Errors, _origin.ToLine(line));
        var sums = new WeightedSums(Samples, _latent.G, _latent.H, _origin, line);
        Lanes.Run(ref sums);
        return sums;
    }
}
