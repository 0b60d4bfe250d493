namespace PrecisionDeming.Regression.Slopes;

/// <summary>A line through the median slope.</summary>
/// <param name="Intercept">The median of Y − slope·X.</param>
/// <param name="Slope">The median slope, by the solver's rule.</param>
/// <param name="Mirrored">The association is negative, so a Passing-Bablok rule was applied to −Y and the line mirrored.</param>
internal readonly record struct MedianLine(double Intercept, double Slope, bool Mirrored);
