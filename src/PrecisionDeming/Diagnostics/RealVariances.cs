namespace PrecisionDeming.Diagnostics;

/// <summary>
/// The best estimate of each reading's real variance: the fit's own weights, scaled to the scatter that is seen. A method
/// without weights takes them from the residuals' profile.
/// </summary>
internal sealed class RealVariances
{
    private readonly LineFit _fit;
    private readonly ResidualShape _shape;
    private readonly double _scale;

    public RealVariances(LineFit fit, ResidualShape shape)
    {
        (_fit, _shape) = (fit, shape);
        int count = fit.Samples.Count;

        // W/n is the corrected profile. Given profiles take the variance of the scaled residuals.
        _scale = fit.SumOfSquares / (fit.Method.Knowledge == ErrorKnowledge.Given ? count - 1 : count);
    }

    public double OfX(int index) => Scale(index) * _fit.Latent.G[index];

    public double OfY(int index) => Scale(index) * _fit.Latent.H[index];

    public double OfResidual(int index) => Scale(index) * _fit.Latent.ResidualVariance(index, _fit.Slope);

    private double Scale(int index) => _fit.Method.Knowledge != ErrorKnowledge.None
        ? _scale
        : Math.Pow(_shape.SdAt(_fit.Columns.X[index]), 2)
            * ResidualScaler.ReplicateFactor(_fit.Columns, _fit.Latent, index, _fit.Slope)
            / _fit.Latent.ResidualVariance(index, _fit.Slope);
}
