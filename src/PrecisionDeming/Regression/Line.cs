namespace PrecisionDeming.Regression;

internal readonly record struct Line(double Intercept, double Slope)
{
    public double At(double x) => Intercept + Slope * x;

    public double Residual(double x, double y) => y - Intercept - Slope * x;
}

/// <summary>
/// The origin that solvers work from: the corner of the data nearest to (0, 0). A line's height there and its slope are
/// well conditioned both for readings far from 0, such as sodium, and for weights that favour the lowest samples.
/// </summary>
internal readonly record struct Origin(double X, double Y)
{
    public Line ToLine(LineStep local) => new(Y + local.Height - local.Slope * X, local.Slope);

    public LineStep FromLine(Line line) => new(line.At(X) - Y, line.Slope);
}

/// <summary>A line, or a change in one, as its height over an <see cref="Origin"/> and its slope.</summary>
internal readonly record struct LineStep(double Height, double Slope)
{
    public static LineStep operator +(LineStep a, LineStep b) => new(a.Height + b.Height, a.Slope + b.Slope);

    public static LineStep operator *(double factor, LineStep step) => new(factor * step.Height, factor * step.Slope);

    public double Dot(LineStep other) => Height * other.Height + Slope * other.Slope;
}

/// <summary>Minus the derivatives of the line's two estimating equations, Σwe and Σwez, in its height and its slope.</summary>
internal readonly record struct Information(double A11, double A12, double A21, double A22)
{
    public double Determinant => A11 * A22 - A12 * A21;

    /// <summary>Newton's step for the given values of the two equations.</summary>
    public LineStep Solve(double first, double second) =>
        new((A22 * first - A12 * second) / Determinant, (A11 * second - A21 * first) / Determinant);

    /// <summary>The size of a step relative to the line, free of the unit.</summary>
    public double RelativeSize(LineStep step, double slope) =>
        (Math.Abs(step.Slope) + Math.Abs(step.Height) * Math.Sqrt(Math.Abs(A11 / A22))) / Math.Abs(slope);

    /// <summary>methods.md#large-studies: one Newton step from the full fit towards the fit without a sample.</summary>
    public Deletion Delete(double weight, double residual, double latentFromOrigin)
    {
        LineStep direction = Solve(weight, weight * latentFromOrigin);
        double leverage = direction.Dot(new(1, latentFromOrigin));
        return new(-residual / (1 - leverage) * direction, leverage, weight * residual * residual);
    }
}

/// <summary>What leaving one sample out does, to first order. <c>Square</c> is its weighted squared residual.</summary>
internal readonly record struct Deletion(LineStep Step, double Leverage, double Square)
{
    /// <summary>Whether the sample's leverage and its share of the sum of squares are both small enough for one step.</summary>
    public bool IsMild(double limit, double sumOfSquares) => Math.Abs(Leverage) < limit && Square < limit * sumOfSquares;
}
