using PrecisionDeming.Diagnostics;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>
/// Whether the residuals behave as the model says: their size, their trend with concentration, normality and curvature.
/// </summary>
public sealed class ResidualDiagnostics
{
    private const double Significance = 0.05;

    private readonly LineFit _fit;
    private readonly double[] _scaled;
    private readonly Lazy<double?> _normalityP;
    private double _confidence = 0.95;

    internal ResidualDiagnostics(LineFit fit)
    {
        (_fit, _normalityP) = (fit, new(NormalityBeyondRounding));
        var samples = fit.Columns;
        var scaler = new ResidualScaler(fit.Method, CancellationToken.None);
        _scaled = new double[samples.Count];
        scaler.Weigh(samples, fit.Solution, _scaled);
        Shape = scaler.FitShape(samples.Xs, _scaled);
        double? RatioTestP(double? loss) => loss is { } value ? Distribution.ChiSquaredUpperP(value - Shape.Loss, 1) : null;
        Profile = new(Shape.Sigma, Shape.Kappa, RatioTestP(scaler.ConstantSdLoss) ?? 0, RatioTestP(scaler.ConstantCvLoss));
        for (int i = 0; fit.Method.Knowledge != ErrorKnowledge.Given && i < _scaled.Length; i++)
        {
            _scaled[i] /= Shape.SdAt(samples.X[i]);
        }

        (ShapiroWilkP, QqrP) = Normality.Tests(_scaled);
        CurvatureP = Curvature.TestP(fit, new RealVariances(fit, Shape));
        CusumP = fit.Method.LinearityP(fit);
    }

    /// <summary>
    /// The residuals, each over its SD: the SD that given profiles predict, or else the one of <see cref="Profile"/>.
    /// </summary>
    public IReadOnlyList<double> ScaledResiduals => _scaled.AsReadOnly();

    /// <summary>
    /// With given profiles, the SD of the scaled residuals, which is 1 if the profiles are right; otherwise null.
    /// </summary>
    public Estimate? ScaledSd => _fit.Method.Knowledge == ErrorKnowledge.Given ? SdWithLimits(_scaled, _confidence) : null;

    /// <summary>How the residuals' SD depends on X. With given profiles it describes the scaled residuals.</summary>
    public ResidualProfile Profile { get; }

    /// <summary>P of the Shapiro-Wilk test of normality; null above 5,000 samples.</summary>
    public double? ShapiroWilkP { get; }

    /// <summary>P of Hawkins and Esquivel's QQr test of normality; null above 5,000 samples.</summary>
    public double? QqrP { get; }

    /// <summary>
    /// Whether both tests pass at 5%, once rounding is allowed for; null above 5,000 samples. Rounded results fail the plain
    /// tests.
    /// </summary>
    public bool? LooksNormal => NormalityP is { } p ? p >= Significance : null;

    /// <summary>P of the test for a quadratic term; null with fewer than three distinct concentrations.</summary>
    public double? CurvatureP { get; }

    /// <summary>P of Passing and Bablok's CUSUM test of linearity, for their methods; otherwise null.</summary>
    public double? CusumP { get; }

    /// <summary>What a reader of the fit must know.</summary>
    public IReadOnlyList<FitWarning> Warnings =>
        ScaledSd is { } sd && (sd.Lower > 1 || sd.Upper < 1) ? [PrecisionDeming.Warnings.ResidualSd(sd.Value)] : [];

    internal ResidualShape Shape { get; }

    /// <summary>
    /// The smaller of the two P values, or of those with the readings spread over their steps if that is larger.
    /// </summary>
    internal double? NormalityP => _normalityP.Value;

    /// <summary>The same diagnostics, with limits at another confidence.</summary>
    internal ResidualDiagnostics At(double confidence)
    {
        if (confidence == _confidence)
        {
            return this;
        }

        var copy = (ResidualDiagnostics)MemberwiseClone();
        copy._confidence = confidence;
        return copy;
    }

    /// <summary>Whether the scatter has the shape that the method's weights presume.</summary>
    internal bool Supports(RegressionMethod method) => !(Significance > method.AssumedScatter switch
    {
        ProfileForm.ConstantCv => Profile.ConstantCvP,
        ProfileForm.ConstantSd => Profile.ConstantSdP,
        _ => method.Knowledge == ErrorKnowledge.Given ? Profile.ConstantSdP : null,
    });

    /// <summary>Scales the residuals of any samples as those of <paramref name="fit"/> were scaled here.</summary>
    internal double[] Scale(LineFit fit, PairedSamples samples)
    {
        var columns = fit.Method.ToColumns(samples);
        double[] scaled = new double[columns.Count];
        new ResidualScaler(fit.Method, CancellationToken.None).Weigh(columns, fit.Solution, scaled);
        for (int i = 0; fit.Method.Knowledge != ErrorKnowledge.Given && i < scaled.Length; i++)
        {
            scaled[i] /= Shape.SdAt(columns.X[i]);
        }

        return scaled;
    }

    private double? NormalityBeyondRounding()
    {
        // Steps take about 1/12 of their square from the statistic, whose own range under normality is about 1/n.
        const double Noticeable = 0.5;
        double? plain = ShapiroWilkP is { } p ? Math.Min(p, QqrP ?? 1) : null;
        if (plain is null or >= Significance || (!_fit.Rounding.IsCoarse
            && _fit.PerSample(i => Math.Pow(_fit.Rounding.Sd(i) / _fit.Rounding.ResidualSd(i), 2)).Sum() < Noticeable))
        {
            return plain;
        }

        double[] residuals = _fit.Rounding.SpreadResiduals();
        for (int i = 0; _fit.Method.Knowledge != ErrorKnowledge.Given && i < residuals.Length; i++)
        {
            residuals[i] /= Math.Sqrt(ResidualScaler.ReplicateFactor(_fit.Columns, _fit.Latent, i, _fit.Slope));
        }

        var shape = ResidualShape.Of(_fit.Columns.Xs, residuals);
        var (first, second) = Normality.Tests([.. residuals.Select((residual, i) => residual / shape.SdAt(_fit.Columns.X[i]))]);
        return Math.Max(plain.Value, Math.Min(first ?? 0, second ?? 0));
    }

    private static Estimate SdWithLimits(double[] values, double confidence)
    {
        double sd = Statistics.Sd(values), df = values.Length - 1;
        double Limit(double p) => sd * Math.Sqrt(df / Distribution.ChiSquaredQuantile(p, df));
        return new(sd, sd / Math.Sqrt(2 * df), Limit((1 + confidence) / 2), Limit((1 - confidence) / 2));
    }
}

/// <summary>The residuals' SD as √(σ² + κ²X²), with the likelihood-ratio tests of its two simple cases.</summary>
public sealed class ResidualProfile
{
    internal ResidualProfile(double sigma, double kappa, double constantSdP, double? constantCvP) =>
        (Sigma, Kappa, ConstantSdP, ConstantCvP) = (sigma, kappa, constantSdP, constantCvP);

    /// <summary>The constant part.</summary>
    public double Sigma { get; }

    /// <summary>The part that grows with X.</summary>
    public double Kappa { get; }

    /// <summary>P of κ = 0. Small values say that the SD is not constant.</summary>
    public double ConstantSdP { get; }

    /// <summary>P of σ = 0. Small values say that the CV is not constant. Null when some X is 0.</summary>
    public double? ConstantCvP { get; }

    /// <summary>Whether the differences of samples with these X have a steadier spread in percent than in their unit.</summary>
    internal bool IsSteadierInPercent(ReadOnlySpan<double> x) => ConstantCvP > ConstantSdP
        || (ConstantCvP is 0 or null && ConstantSdP < 0.05 && Kappa * OrderStatistics.Median(x.ToArray()) > Sigma);
}
