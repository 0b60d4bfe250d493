using PrecisionDeming.Inference;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.Weighted;

/// <summary>A method that is the fixed point under one error model.</summary>
internal abstract class WeightedMethod(string name, VarianceRatio? lambda, ErrorModel errors) : RegressionMethod(name, lambda)
{
    internal override ErrorKnowledge Knowledge => ErrorKnowledge.Shape;

    internal override LineSolver CreateSolver(CancellationToken cancellation) => new FixedPointSolver(errors, new(cancellation));

    internal override Refits CreateRefits(SampleColumns samples, Solution solution, CancellationToken cancellation) =>
        new FixedPointRefits(this, samples, solution, cancellation);

    protected void RequirePositive(SampleColumns samples, bool yToo)
    {
        for (int i = 0; i < samples.Count; i++)
        {
            if (samples.X[i] <= 0 || (yToo && samples.Y[i] <= 0))
            {
                var (axis, value) = samples.X[i] <= 0 ? ("X", samples.X[i]) : ("Y", samples.Y[i]);
                throw Failures.ReadingNotPositive(i, axis, value, Name);
            }
        }
    }
}

/// <summary>A side without a profile has variance 1, which the samples' own SDs then multiply.</summary>
internal sealed class KnownProfilesMethod(PrecisionProfile? x, PrecisionProfile? y)
    : WeightedMethod("known", null, new ProfileErrors(x ?? PrecisionProfile.ConstantSd(1), y ?? PrecisionProfile.ConstantSd(1)))
{
    internal override ErrorKnowledge Knowledge => ErrorKnowledge.Given;

    internal override double RelativeCost => 1.5;

    internal override int DegreesOfFreedom(int count) => count - 1;

    internal override SampleColumns ToColumns(PairedSamples samples) =>
        (x is null && samples.XReadings.Sds is null) || (y is null && samples.YReadings.Sds is null)
            ? throw new ArgumentException(
                "A method without a profile needs SDs: see PairedSamples.WithStandardDeviations.", nameof(samples))
            : SampleColumns.From(samples.XReadings, samples.YReadings, useXSds: x is null, useYSds: y is null);
}

internal sealed class ConstantCvMethod(VarianceRatio lambda)
    : WeightedMethod("constant-cv", lambda, ErrorModel.RockeLorenzato(0, 1, lambda.XOverY))
{
    internal override ProfileForm? AssumedScatter => ProfileForm.ConstantCv;

    internal override int DegreesOfFreedom(int count) => count - 1;

    internal override void CheckReadings(SampleColumns samples) => RequirePositive(samples, yToo: true);

    internal override RegressionMethod WithLambda(VarianceRatio lambda) => ConstantCv(lambda);

    internal override (double Sigma, double Kappa)? ShapeOf(Solution solution) => (0, 1);

    internal override IEnumerable<FitWarning> WarningsFor(LineFit fit) => Warnings.Rounding(fit);
}

internal sealed class ConstantSdMethod(VarianceRatio lambda)
    : WeightedMethod("constant-sd", lambda, ErrorModel.RockeLorenzato(1, 0, lambda.XOverY))
{
    internal override ProfileForm? AssumedScatter => ProfileForm.ConstantSd;

    internal override RegressionMethod WithLambda(VarianceRatio lambda) => ConstantSd(lambda);

    internal override (double Sigma, double Kappa)? ShapeOf(Solution solution) => (1, 0);

    internal override IEnumerable<FitWarning> WarningsFor(LineFit fit) => Warnings.SlopeFarFromOne(fit);
}

internal sealed class LinnetMethod(VarianceRatio lambda) : WeightedMethod("linnet", lambda, new LinnetErrors(lambda.XOverY))
{
    internal override ProfileForm? AssumedScatter => ProfileForm.ConstantCv;

    internal override bool ScreensResiduals => false;

    internal override void CheckReadings(SampleColumns samples) => RequirePositive(samples, yToo: true);

    internal override RegressionMethod WithLambda(VarianceRatio lambda) => Linnet(lambda);

    internal override IEnumerable<FitWarning> WarningsFor(LineFit fit) => Warnings.LinnetFarFromIdentity(fit);
}

internal sealed class LeastSquaresMethod(bool weighted) : WeightedMethod(
    weighted ? "wls" : "ols", null,
    new LeastSquaresErrors(weighted ? PrecisionProfile.ConstantCv(1) : PrecisionProfile.ConstantSd(1)))
{
    public override IReadOnlyList<IntervalMethod> IntervalMethods => [IntervalMethod.Analytic, .. base.IntervalMethods];

    internal override ProfileForm? AssumedScatter => weighted ? ProfileForm.ConstantCv : ProfileForm.ConstantSd;

    internal override bool ScreensResiduals => false;

    internal override bool TakesXAsExact => true;

    /// <summary>Ordinary least squares weights nothing, not even by the number of replicates.</summary>
    internal override SampleColumns ToColumns(PairedSamples samples) =>
        base.ToColumns(weighted ? samples : samples.WithReplicateCounts([], []));

    internal override void CheckReadings(SampleColumns samples)
    {
        if (weighted)
        {
            RequirePositive(samples, yToo: false);
        }
    }

    internal override LineInference AnalyticInference(LineFit fit, InferenceOptions options, Work work)
    {
        double[] variances = fit.Latent.H;
        double total = 0, moment = 0, spread = 0;
        for (int i = 0; i < fit.Columns.Count; i++)
        {
            total += 1 / variances[i];
            moment += fit.Columns.X[i] / variances[i];
        }

        double centre = moment / total;
        for (int i = 0; i < fit.Columns.Count; i++)
        {
            spread += (fit.Columns.X[i] - centre) * (fit.Columns.X[i] - centre) / variances[i];
        }

        double scale = fit.SumOfSquares / (fit.Columns.Count - 2);
        return new CovarianceInference(
            fit, IntervalMethod.Analytic, options.Confidence, new(centre, scale / total, scale / spread));
    }
}
