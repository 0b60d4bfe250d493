using PrecisionDeming.Inference;

namespace PrecisionDeming;

/// <summary>What leaving out each sample does. Every list is in the order of the samples.</summary>
public sealed class SampleInfluence
{
    internal SampleInfluence(LineFit fit, LeaveOneOut refits)
    {
        double interceptSe = refits.Covariance.SdAt(0), slopeSe = Math.Sqrt(refits.Covariance.SlopeVariance);
        LeaveOneOutResiduals = fit.PerSample(i => refits.Lines[i].Residual(fit.Columns.X[i], fit.Columns.Y[i]));
        OnIntercept = fit.PerSample(i => interceptSe > 0 ? (fit.Intercept - refits.Lines[i].Intercept) / interceptSe : 0);
        OnSlope = fit.PerSample(i => slopeSe > 0 ? (fit.Slope - refits.Lines[i].Slope) / slopeSe : 0);
    }

    /// <summary>Each sample's residual from the line fitted without it.</summary>
    public IReadOnlyList<double> LeaveOneOutResiduals { get; }

    /// <summary>α with the sample minus α without it, in jackknife standard errors.</summary>
    public IReadOnlyList<double> OnIntercept { get; }

    /// <summary>β with the sample minus β without it, in jackknife standard errors.</summary>
    public IReadOnlyList<double> OnSlope { get; }
}
