namespace PrecisionDeming.Instruments;

/// <summary>
/// instruments.md#the-model: how many samples an instrument's line really rests on. At the low end of a skewed study that may
/// be two or three, and a standard error from so few is itself uncertain.
/// </summary>
internal sealed class LineDesign
{
    /// <summary>Each sample's part in the line's height at the centre and in its slope, in SDs of its reading.</summary>
    private readonly (double Height, double Slope)[] _parts;
    private readonly double _centre;

    /// <summary>What rounding alone gives as the variances of that height and of the slope, and as their covariance.</summary>
    private readonly (double Height, double Slope, double Both) _rounding;

    public LineDesign(IReadOnlyList<(double Mu, double Weight, double RoundingVariance)> points)
    {
        double total = points.Sum(point => point.Weight);
        double centre = _centre = points.Sum(point => point.Weight * point.Mu) / total;
        double spread = points.Sum(point => point.Weight * (point.Mu - centre) * (point.Mu - centre));
        _parts = [.. points.Select(p => (Math.Sqrt(p.Weight) / total, Math.Sqrt(p.Weight) * (p.Mu - centre) / spread))];
        foreach (var ((height, slope), point) in _parts.Zip(points))
        {
            double share = point.Weight * point.RoundingVariance;
            _rounding.Height += share * height * height;
            _rounding.Slope += share * slope * slope;
            _rounding.Both += share * height * slope;
        }
    }

    public double SlopeFreedom => Freedom(0, 1);

    public double FreedomAt(double mu) => Freedom(1, mu - _centre);

    /// <summary>The variance that rounding alone gives the line's height.</summary>
    public double RoundingVarianceAt(double mu) =>
        Math.Max(0, _rounding.Height + (mu - _centre) * (2 * _rounding.Both + (mu - _centre) * _rounding.Slope));

    /// <summary>Satterthwaite's degrees of freedom for a sum of one squared term from each sample.</summary>
    private double Freedom(double ofHeight, double ofSlope)
    {
        double sum = 0, squares = 0;
        foreach (var (height, slope) in _parts)
        {
            double part = ofHeight * height + ofSlope * slope;
            sum += part * part;
            squares += part * part * part * part;
        }

        return Math.Clamp(sum * sum / squares, 1, _parts.Length - 1);
    }
}
