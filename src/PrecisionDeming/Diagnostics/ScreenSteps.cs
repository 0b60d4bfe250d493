using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;
using PrecisionDeming.Profiles;
using PrecisionDeming.Regression;
using PrecisionDeming.Regression.Weighted;

namespace PrecisionDeming.Diagnostics;

/// <summary>
/// methods.md#the-outlier-screen: the forward and backward steps on one set of samples at a time. The buffers are reused,
/// so each thread has its own.
/// </summary>
internal sealed class ScreenSteps(RegressionMethod method, LineSolver solver, int capacity, CancellationToken cancellation)
{
    /// <summary>
    /// In a large study, setting aside a sample less extreme than this cannot give the likelihood a new minimum.
    /// </summary>
    private const double MildZ = 6;

    private readonly ResidualScaler _scaler = new(method, cancellation) { IsRough = solver.IsRough };
    private readonly SampleColumns _subset = new(capacity);
    private readonly double[] _residuals = new double[capacity];
    private readonly List<Suspect> _forward = [];

    /// <summary>The fit without the first k suspects, at index k.</summary>
    private readonly List<Stage> _stages = [];

    private SampleColumns _samples = new(0);

    public ScreenSteps(RegressionMethod method, int capacity, CancellationToken cancellation)
        : this(method, method.CreateSolver(cancellation), capacity, cancellation)
    {
    }

    /// <summary>
    /// The fit to a study like those to come, which must be clean. With it, no fit starts cold: the first starts from this one,
    /// and each of the others from its neighbour.
    /// </summary>
    public Stage? Pilot { get; init; }

    /// <summary>The fit to all the samples, after <see cref="Forward"/>.</summary>
    public Stage Whole => _stages[0];

    /// <summary>
    /// Sets aside the most extreme sample, <paramref name="count"/> times or until the rest lie exactly on a line.
    /// </summary>
    public IReadOnlyList<Suspect> Forward(SampleColumns samples, int count, IProgress<double>? progress = null)
    {
        _samples = samples;
        _forward.Clear();
        _stages.Clear();
        var aside = new List<int>();
        _stages.Add(Fit(aside, Pilot));
        while (aside.Count < count && !_stages[^1].IsExact)
        {
            var (index, z) = MostExtreme(_stages[^1].Shape);
            for (int i = 0; i < aside.Count && aside[i] <= index; i++)
            {
                index++;
            }

            _forward.Add(new(index, z, BonferroniP(z, samples.Count - aside.Count)));
            aside.Insert(~aside.BinarySearch(index), index);
            bool changesLittle = Pilot is not null || (samples.Count > LeaveOneOut.MaxExact && Math.Abs(z) < MildZ);
            _stages.Add(Fit(aside, changesLittle ? _stages[^1] : null));
            progress?.Report((double)aside.Count / count);
        }

        return _forward;
    }

    /// <summary>
    /// The backward steps after <see cref="Forward"/>: each is its suspects, least extreme first, and the next is without
    /// that first one. The residuals' profile is held at the cleanest fit's, or refitted at every step.
    /// </summary>
    public IEnumerable<Suspect[]> Backward(bool holdProfile)
    {
        List<int> aside = [.. _forward.Select(suspect => suspect.Index).Order()];
        while (aside.Count > 0)
        {
            // Samples mostly go back in the reverse of their order of leaving, and then the fit is one already made.
            bool known = _forward.Take(aside.Count).All(suspect => aside.Contains(suspect.Index));
            Stage stage = known ? _stages[aside.Count] : Fit(aside, Pilot is null ? null : _stages[aside.Count]);
            ResidualShape shape = holdProfile ? _stages[^1].Shape : stage.Shape;
            _subset.FillWith(_samples, [.. aside]);
            _scaler.Weigh(_subset, stage.Solution, _residuals);
            var suspects = new Suspect[aside.Count];
            for (int i = 0; i < suspects.Length; i++)
            {
                double z = _residuals[i] == 0 ? 0 : _residuals[i] / shape.SdAt(_subset.X[i]);
                suspects[i] = new(aside[i], z, BonferroniP(z, _samples.Count - aside.Count));
            }

            Array.Sort(suspects, static (a, b) => (Math.Abs(a.Z), a.Index).CompareTo((Math.Abs(b.Z), b.Index)));
            yield return suspects;
            aside.Remove(suspects[0].Index);
        }
    }

    /// <summary>
    /// methods.md#the-calibrated-p: each suspect's score, after <see cref="Forward"/>. Smaller is more extreme.
    /// </summary>
    public Dictionary<int, double> Scores()
    {
        var scores = new Dictionary<int, double>();
        double least = 1;
        foreach (Suspect[] step in Backward(holdProfile: false))
        {
            least = Math.Min(least, step[0].BonferroniP);
            scores[step[0].Index] = least;
        }

        return scores;
    }

    private static double BonferroniP(double z, int retained) => Math.Min(1, Distribution.NormalTwoSidedP(z) * retained);

    /// <summary>The fit without these samples, from a cold start or from a fit to very similar ones.</summary>
    private Stage Fit(List<int> aside, Stage? last)
    {
        _subset.FillWithout(_samples, [.. aside]);
        Solution solution = last is null ? solver.Solve(_subset) : solver.SolveNear(_subset, last.Solution);
        if (_subset.FindExactLine(Extent.Of(_subset.Xs)) is not null)
        {
            return new(solution, default, [], IsExact: true);
        }

        _scaler.Weigh(_subset, solution, _residuals, solver is FixedPointSolver { IsRough: true } rough ? rough.Latent : null);
        ResidualShape shape = _scaler.FitShape(_subset.Xs, _residuals, last?.ShapeMinima);
        return new(solution, shape, _scaler.Minima, IsExact: false);
    }

    /// <summary>
    /// The largest |Z| of the latest fit. Equal ones go by their readings, so that the order of the rows does not decide.
    /// </summary>
    private (int Index, double Z) MostExtreme(ResidualShape shape)
    {
        int worst = 0;
        double largest = 0;
        for (int i = 0; i < _subset.Count; i++)
        {
            // Nearly all samples are far from the largest, and need no root to show it.
            if (_residuals[i] * _residuals[i] < 0.99 * largest * largest * shape.VarianceAt(_subset.X[i]))
            {
                continue;
            }

            double size = Math.Abs(_residuals[i]) / shape.SdAt(_subset.X[i]);
            if (size > largest * (1 + 1e-12) || (size >= largest * (1 - 1e-12) && _subset.X[i] > _subset.X[worst]))
            {
                (worst, largest) = (i, size);
            }
        }

        return (worst, Math.CopySign(largest, _residuals[worst]));
    }

    internal sealed record Stage(Solution Solution, ResidualShape Shape, VariancePoint[] ShapeMinima, bool IsExact);
}
