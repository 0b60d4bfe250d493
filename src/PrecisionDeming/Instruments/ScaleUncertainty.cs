using MathNet.Numerics.LinearAlgebra;

namespace PrecisionDeming.Instruments;

/// <summary>How well a fit knows its scales, from the information of the restricted likelihood.</summary>
internal sealed class ScaleUncertainty
{
    /// <summary>Keeps the information invertible where the data hardly separate two scales.</summary>
    private const double Ridge = 1e-6;

    private readonly ConsensusModel _model;
    private readonly Matrix<double> _logScaleCovariance;

    public ScaleUncertainty(ConsensusModel model)
    {
        _model = model;
        double[,] information = new double[model.Count, model.Count];
        foreach (Measured[] row in model.Frame.Rows)
        {
            Location at = model.Locate(row);
            double[] leverages = Array.ConvertAll(row, cell => model.Leverage(cell, at));
            for (int a = 0; a < row.Length; a++)
            {
                information[row[a].Instrument, row[a].Instrument] += (1 - 2 * leverages[a] + Ridge) / 2;
                for (int b = 0; b < row.Length; b++)
                {
                    information[row[a].Instrument, row[b].Instrument] += leverages[a] * leverages[b] / 2;
                }
            }
        }

        _logScaleCovariance = Matrix<double>.Build.DenseOfArray(information).Inverse();
    }

    /// <summary>
    /// The factor by which a consensus varies more than 1/P says. Estimated weights add to its variance, and make 1/P too
    /// small by as much again.
    /// </summary>
    public double ConsensusInflation(Measured[] row, Location at)
    {
        (int Instrument, double Share)[] shares = Array.ConvertAll(row, cell => (cell.Instrument, _model.Leverage(cell, at)));
        return 1 + 2 * (shares.Sum(s => s.Share * _logScaleCovariance[s.Instrument, s.Instrument]) - VarianceOfLog(shares));
    }

    /// <summary>The degrees of freedom of a variance to which each instrument gives a share.</summary>
    public double Freedom((int Instrument, double Share)[] shares) => 2 / VarianceOfLog(shares);

    private double VarianceOfLog((int Instrument, double Share)[] shares) =>
        shares.Sum(a => shares.Sum(b => a.Share * b.Share * _logScaleCovariance[a.Instrument, b.Instrument]));
}
