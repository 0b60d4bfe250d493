using PrecisionDeming.Agreement;

namespace PrecisionDeming.Diagnostics;

/// <summary>methods.md#differences: what the ESD test of a fit is run on. It presumes one SD for all that it is given.</summary>
internal static class EsdChoice
{
    /// <summary>The search, and the differences that it was made on; null where it was made on scaled residuals.</summary>
    /// <param name="fit">A fit whose samples do not all lie on its line.</param>
    /// <param name="absolute">Its differences.</param>
    /// <param name="percent">The same in percent, where they exist.</param>
    /// <param name="inPercent">Null takes the differences whose spread changes less over the range.</param>
    /// <param name="options">How to search.</param>
    /// <exception cref="FitException">There are too few samples.</exception>
    public static (OutlierSearch Search, Differences? Tested) Run(
        LineFit fit, Differences absolute, Differences? percent, bool? inPercent, OutlierOptions options)
    {
        Rounded.Rounding rounding = fit.Rounding;
        if (rounding.IsCoarse && inPercent is null)
        {
            // The step rules the low end and the CV the high end, so neither kind of difference has one SD.
            double[] scaled = [.. fit.PerSample(i => fit.Residual(i) / rounding.ResidualSd(i))];
            return (ExtremeDeviates.Search(scaled, 1e-9, options, i => rounding.Sd(i) / rounding.ResidualSd(i)), null);
        }

        bool relative = inPercent ?? fit.Diagnose()?.Profile.IsSteadierInPercent(fit.Columns.Xs) == true;
        Differences tested = relative ? percent ?? absolute : absolute;
        return (tested.FindOutliers(options, rounding.IsCoarse), tested);
    }
}
