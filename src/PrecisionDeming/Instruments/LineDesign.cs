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

    public LineDesign(IReadOnlyList<(double Mu, double Weight)> points)
    {
        double total = points.Sum(point => point.Weight);
        double centre = _centre = points.Sum(point => point.Weight * point.Mu) / total;
        double spread = points.Sum(point => point.Weight * (point.Mu - centre) * (point.Mu - centre));
        _parts = [.. points.Select(p => (Math.Sqrt(p.Weight) / total, Math.Sqrt(p.Weight) * (p.Mu - centre) / spread))];
    }

    public double SlopeFreedom => Freedom(0, 1);

    public double FreedomAt(double mu) => Freedom(1, mu - _centre);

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
