using PrecisionDeming.Numerics;

namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#residuals: the t-test of μ̂² in a weighted regression of the residuals on 1, μ̂ and μ̂².</summary>
internal static class Curvature
{
    public static double? TestP(LineFit fit, RealVariances variances)
    {
        int count = fit.Samples.Count;
        double[] weights = new double[count];
        for (int i = 0; i < count; i++)
        {
            weights[i] = 1 / variances.OfResidual(i);
        }

        double Sum(Func<int, double> term)
        {
            double sum = 0;
            for (int i = 0; i < count; i++)
            {
                sum += weights[i] * term(i);
            }

            return sum;
        }

        // Orthogonal polynomials keep the three terms apart however narrow or wide the range is.
        double total = Sum(_ => 1), centre = Sum(fit.TrueValue) / total;
        double Linear(int i) => fit.TrueValue(i) - centre;
        double spread = Sum(i => Linear(i) * Linear(i)), skew = Sum(i => Linear(i) * Linear(i) * Linear(i)) / spread;
        double Quadratic(int i) => (Linear(i) - skew) * Linear(i) - spread / total;
        double bend = Sum(i => Quadratic(i) * Quadratic(i));
        if (!(bend > 1e-20 * spread * spread / total))
        {
            return null;
        }

        double a = Sum(fit.Residual) / total, b = Sum(i => fit.Residual(i) * Linear(i)) / spread;
        double c = Sum(i => fit.Residual(i) * Quadratic(i)) / bend;
        double left = Sum(i =>
        {
            double rest = fit.Residual(i) - a - b * Linear(i) - c * Quadratic(i);
            return rest * rest;
        });
        double t = c * Math.Sqrt(bend * (count - 3) / left);
        return double.IsNaN(t) ? null : Distribution.StudentTwoSidedP(t, count - 3);
    }
}
