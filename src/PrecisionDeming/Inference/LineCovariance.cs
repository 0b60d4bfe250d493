using PrecisionDeming.Regression;

namespace PrecisionDeming.Inference;

/// <summary>
/// The covariance of a line, kept about the level where its height and slope are uncorrelated. That equals
/// V(α) + 2c·Cov + c²V(β) at every level c, and cannot come out negative.
/// </summary>
internal readonly record struct LineCovariance(double Centre, double HeightVariance, double SlopeVariance)
{
    public double Covariance => SlopeVariance == 0 ? 0 : -Centre * SlopeVariance;

    /// <summary>The sums of squares and products of the lines about their mean, times <paramref name="factor"/>.</summary>
    public static LineCovariance Of(ReadOnlySpan<Line> lines, double factor)
    {
        // Measuring from the first line keeps the digits of differences that are a millionth of the coefficients.
        Line first = lines[0];
        double meanIntercept = 0, meanSlope = 0, slopes = 0, products = 0, heights = 0;
        foreach (Line line in lines)
        {
            meanIntercept += (line.Intercept - first.Intercept) / lines.Length;
            meanSlope += (line.Slope - first.Slope) / lines.Length;
        }

        Line Deviation(Line line) => new(line.Intercept - first.Intercept - meanIntercept, line.Slope - first.Slope - meanSlope);
        foreach (Line line in lines)
        {
            var (intercept, slope) = Deviation(line);
            slopes += slope * slope;
            products += intercept * slope;
        }

        double centre = slopes > 0 ? -products / slopes : 0;
        foreach (Line line in lines)
        {
            double height = Deviation(line).At(centre);
            heights += height * height;
        }

        return new(centre, factor * heights, factor * slopes);
    }

    public double SdAt(double level) => Math.Sqrt(HeightVariance + (level - Centre) * (level - Centre) * SlopeVariance);

    /// <summary>The squared Mahalanobis distance of a line from Y = X; null when the covariance is singular.</summary>
    public double? DistanceFromIdentity(Line line) => HeightVariance > 0 && SlopeVariance > 0
        ? Math.Pow(line.At(Centre) - Centre, 2) / HeightVariance + Math.Pow(line.Slope - 1, 2) / SlopeVariance
        : null;
}
