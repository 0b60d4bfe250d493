using PrecisionDeming.Diagnostics;
using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;
using PrecisionDeming.Regression.Weighted;
using PrecisionDeming.Rounded;

namespace PrecisionDeming;

/// <summary>
/// A fitted line Y = α + βX, and the start of every question about it. Immutable and safe to share between threads.
/// </summary>
public sealed class LineFit
{
    // Computed on first use, as a simulation needs none of them. Threads that race compute the same value.
    private LatentValues? _latent;
    private LeaveOneOut? _leaveOneOut;
    private IReadOnlyList<FitWarning>? _warnings;
    private IReadOnlyList<double>? _trueValues;
    private IReadOnlyList<double>? _fittedValues;
    private IReadOnlyList<double>? _residuals;
    private Lazy<double>? _spearman;
    private ResidualDiagnostics? _diagnostics;
    private Lazy<ResidualShape>? _scatter;
    private Rounding? _rounding;

    internal LineFit(PairedSamples samples, RegressionMethod method, LineSolver solver)
    {
        Admission.RequireUsable(samples, "A fit");
        (Samples, Method, Columns) = (samples, method, method.ToColumns(samples));
        Extent x = Columns.RequireSpread().X;
        method.CheckReadings(Columns);
        Pearson = Statistics.Pearson(Columns.Xs, Columns.Ys);
        Admission.RequireAssociation(this);
        Solution = solver.Solve(Columns);
        if (Columns.FindExactLine(x) is { } exact)
        {
            (Solution, IsExact) = (Solution with { Line = exact }, true);
        }
    }

    /// <summary>The samples that were fitted.</summary>
    public PairedSamples Samples { get; }

    /// <summary>The method that fitted them.</summary>
    public RegressionMethod Method { get; }

    /// <summary>α, the constant bias, in Y's unit.</summary>
    public double Intercept => Solution.Line.Intercept;

    /// <summary>β. The proportional bias is β − 1.</summary>
    public double Slope => Solution.Line.Slope;

    /// <summary>The correlation of X and Y.</summary>
    public double Pearson { get; }

    /// <summary>The correlation of their ranks.</summary>
    public double Spearman => (_spearman ??= new(() => Statistics.Spearman(Columns.Xs, Columns.Ys))).Value;

    /// <summary>The estimated profile, for the Rocke-Lorenzato, constant-CV and constant-SD methods; otherwise null.</summary>
    public FittedProfile? Profile
    {
        get
        {
            if (IsExact || Method.ShapeOf(Solution) is not var (sigma, kappa))
            {
                return null;
            }

            double root = Math.Sqrt(LikelihoodScale);
            return new(root * sigma, root * kappa, LambdaValue);
        }
    }

    /// <summary>
    /// The paper's equation 3 for known profiles, and its equation 8 where there is a <see cref="Profile"/>; otherwise null.
    /// </summary>
    public double? Minus2LogLikelihood
    {
        get
        {
            bool given = Method.Knowledge == ErrorKnowledge.Given;
            if (!given && Profile is null)
            {
                return null;
            }

            double scale = given ? 1 : LikelihoodScale, logs = 0;
            for (int i = 0; i < Columns.Count; i++)
            {
                logs += Math.Log(Latent.G[i] * Latent.H[i]);
            }

            return SumOfSquares / scale + logs + Columns.Count * (2 * Math.Log(scale) - Math.Log(LambdaValue));
        }
    }

    /// <summary>μ̂: each sample's estimated true value, on X's scale.</summary>
    public IReadOnlyList<double> LatentValues => _trueValues ??= PerSample(TrueValue);

    /// <summary>α + βμ̂ for each sample.</summary>
    public IReadOnlyList<double> FittedValues => _fittedValues ??= PerSample(i => Predict(TrueValue(i)));

    /// <summary>Y − α − βX for each sample.</summary>
    public IReadOnlyList<double> Residuals => _residuals ??= RawResiduals().AsReadOnly();

    /// <summary>
    /// What a reader of this line must know. Limits, diagnostics and outlier searches have warnings of their own.
    /// </summary>
    public IReadOnlyList<FitWarning> Warnings => _warnings ??=
    [
        .. IsExact ? [PrecisionDeming.Warnings.ExactLine] : Method.WarningsFor(this),
        .. Admission.IsWeak(Pearson, Samples.Count)
            ? [PrecisionDeming.Warnings.WeakAssociation(Pearson)]
            : Array.Empty<FitWarning>(),
        .. Slope < 0 ? [PrecisionDeming.Warnings.NegativeAssociation] : Array.Empty<FitWarning>(),
    ];

    internal SampleColumns Columns { get; }

    internal Solution Solution { get; }

    /// <summary>Whether every sample lies on the line.</summary>
    internal bool IsExact { get; }

    internal LatentValues Latent
    {
        get
        {
            if (_latent is null)
            {
                var latent = new LatentValues(CancellationToken.None);
                latent.Project(Columns, Solution.Errors, Solution.Line);
                _latent = latent;
            }

            return _latent;
        }
    }

    /// <summary>Equation 9 for the residuals as they are, whatever the method weights them by.</summary>
    internal ResidualShape Scatter => (_scatter ??= new(() => Method.Knowledge == ErrorKnowledge.Given || Columns.HasFactors
        ? ResidualShape.Of(Columns.Xs, RawResiduals())
        : Diagnose()?.Shape ?? default)).Value;

    internal Rounding Rounding => _rounding ??= new(this);

    /// <summary>W = Σ e²/(h + β²g).</summary>
    internal double SumOfSquares
    {
        get
        {
            double sum = 0;
            for (int i = 0; i < Columns.Count; i++)
            {
                sum += Residual(i) * Residual(i) / Latent.ResidualVariance(i, Slope);
            }

            return sum;
        }
    }

    private double LambdaValue => Method.Lambda?.XOverY ?? 1;

    private double LikelihoodScale => SumOfSquares / (2 * Columns.Count);

    /// <summary>α + β·level: what Y is expected to read where X reads <paramref name="level"/>.</summary>
    public double Predict(double level) => Solution.Line.At(level);

    /// <summary>Standard errors and limits by the jackknife. <paramref name="confidence"/> is a fraction.</summary>
    /// <exception cref="FitException">A refit failed.</exception>
    /// <exception cref="NotSupportedException">The method is a median of slopes: use <see cref="Infer"/>.</exception>
    public LineInference Jackknife(
        double confidence = 0.95, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Infer(new InferenceOptions { Method = IntervalMethod.Jackknife, Confidence = confidence }, progress, cancellationToken);

    /// <summary>Standard errors and limits, by the regression method's usual means unless the options name another.</summary>
    /// <exception cref="FitException">Refits failed.</exception>
    /// <exception cref="NotSupportedException">The options name a means outside
    /// <see cref="RegressionMethod.IntervalMethods"/>.</exception>
    public LineInference Infer(
        InferenceOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        LineInference.Create(this, options ?? new(), new(progress, cancellationToken));

    /// <summary>
    /// What leaving out each sample does; null for the medians of slopes and when the samples lie exactly on the line.
    /// </summary>
    /// <exception cref="FitException">A refit failed.</exception>
    public SampleInfluence? Influence(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        IsExact || !Method.IntervalMethods.Contains(IntervalMethod.Jackknife)
            ? null
            : new(this, LeaveOneOut(new(progress, cancellationToken)));

    /// <summary>Examines the residuals; null when the samples lie exactly on the line.</summary>
    /// <param name="confidence">For the limits of the scaled residuals' SD, as a fraction.</param>
    public ResidualDiagnostics? Diagnose(double confidence = 0.95) =>
        IsExact ? null : (_diagnostics ??= new(this)).At(Require.Confidence(confidence));

    /// <summary>The bias from the samples near each level, for a relation that this line does not follow.</summary>
    /// <param name="confidence">For the limits of the bias, as a fraction.</param>
    public BiasCurve Curve(double confidence = 0.95) => new(this, Samples, Require.Confidence(confidence));

    /// <summary>Runs the paper's outlier screen, and gives each flagged sample a calibrated P. This fit is not changed.</summary>
    /// <exception cref="FitException">There are fewer than 20 samples, or a refit failed.</exception>
    public OutlierSearch ScreenOutliers(
        OutlierOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        OutlierScreen.Run(this, options ?? new(), new(progress, cancellationToken));

    /// <summary>The SD of a residual where X reads so much, and no less than rounding gives.</summary>
    internal double ScatterAt(double x) => IsExact ? 0 : Math.Max(Scatter.SdAt(x), Rounding.SdAt(x));

    internal double TrueValue(int index) => Columns.X[index] + Latent.Offsets[index];

    internal double Residual(int index) => Solution.Line.Residual(Columns.X[index], Columns.Y[index]);

    internal double[] RawResiduals()
    {
        double[] residuals = new double[Columns.Count];
        for (int i = 0; i < residuals.Length; i++)
        {
            residuals[i] = Residual(i);
        }

        return residuals;
    }

    internal LeaveOneOut LeaveOneOut(Work work) => _leaveOneOut ??= Inference.LeaveOneOut.Of(this, work);

    internal IReadOnlyList<double> PerSample(Func<int, double> value)
    {
        double[] values = new double[Columns.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = value(i);
        }

        return values.AsReadOnly();
    }
}
