using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace PrecisionDeming.Numerics;

/// <summary>The tail areas and quantiles in use. Tails are computed directly, so that small P values keep their digits.</summary>
internal static class Distribution
{
    public static double NormalCdf(double z) => SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2;

    public static double NormalQuantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    public static double NormalTwoSidedP(double z) => 2 * NormalCdf(-Math.Abs(z));

    /// <summary>The z that leaves <paramref name="confidence"/> between −z and z.</summary>
    public static double NormalMultiplier(double confidence) => -NormalQuantile((1 - confidence) / 2);

    public static double StudentTwoSidedP(double t, double df) =>
        double.IsInfinity(t) ? 0 : SpecialFunctions.BetaRegularized(df / 2, 0.5, df / (df + t * t));

    /// <summary>The t that leaves <paramref name="confidence"/> between −t and t.</summary>
    public static double StudentMultiplier(double confidence, double df)
    {
        // t lies between the normal's multiplier and the Cauchy's, which is t with one degree of freedom.
        double low = NormalMultiplier(confidence), high = Math.Tan(confidence * Math.PI / 2);
        double logTail = Math.Log(1 - confidence);
        double Excess(double t) => Math.Log(Math.Max(StudentTwoSidedP(t, df), double.Epsilon)) - logTail;
        return Brent.TryFindRoot(Excess, 0.99 * low, 1.01 * high, 1e-12, 100, out double root)
            ? root
            : StudentT.InvCDF(0, 1, df, (1 + confidence) / 2);
    }

    public static double ChiSquaredUpperP(double value, double df) =>
        value <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(df / 2, value / 2);

    public static double ChiSquaredQuantile(double p, double df) => ChiSquared.InvCDF(df, p);

    public static double FUpperP(double f, double df1, double df2) => double.IsNaN(f) ? f
        : double.IsPositiveInfinity(f) ? 0
        : SpecialFunctions.BetaRegularized(df2 / 2, df1 / 2, df2 / (df2 + df1 * Math.Max(f, 0)));

    /// <summary>For a <paramref name="p"/> above a half.</summary>
    public static double FQuantile(double p, double df1, double df2) =>
        Math.Exp(Bisection.FindRoot(log => FUpperP(Math.Exp(log), df1, df2) - (1 - p), -5, 25, 1e-10, 100));

    /// <summary>The upper tail of F with 2 and <paramref name="df"/> degrees of freedom, which has a closed form.</summary>
    public static double F2UpperP(double f, double df) => Math.Pow(1 + 2 * f / df, -df / 2);
}
