namespace PrecisionDeming.Studies;

/// <summary>The works that the methods rest on.</summary>
internal static class Literature
{
    public const string HawkinsKraker =
        "Hawkins DM, Kraker JJ. Precision profile weighted Deming regression for methods comparison. J Appl Lab Med. " +
        "doi:10.1093/jalm/jfaf183.";

    public const string Linnet1990 =
        "Linnet K. Estimation of the linear relationship between the measurements of two methods with proportional errors. " +
        "Stat Med 1990;9:1463-73.";

    public const string Linnet1993 =
        "Linnet K. Evaluation of regression procedures for methods comparison studies. Clin Chem 1993;39:424-32.";

    public const string PassingBablok =
        "Passing H, Bablok W. A new biometrical procedure for testing the equality of measurements from two different " +
        "analytical methods. J Clin Chem Clin Biochem 1983;21:709-20.";

    public const string Bablok1988 =
        "Bablok W, Passing H, Bender R, Schneider B. A general regression procedure for method transformation. " +
        "J Clin Chem Clin Biochem 1988;26:783-90.";

    public const string Sen =
        "Sen PK. Estimates of the regression coefficient based on Kendall's tau. J Am Stat Assoc 1968;63:1379-89.";

    public const string BlandAltman =
        "Bland JM, Altman DG. Statistical methods for assessing agreement between two methods of clinical measurement. " +
        "Lancet 1986;327:307-10.";

    public const string BlandAltman1999 =
        "Bland JM, Altman DG. Measuring agreement in method comparison studies. Stat Methods Med Res 1999;8:135-60.";

    public const string Royston =
        "Royston P. Remark AS R94: a remark on algorithm AS 181: the W-test for normality. Appl Stat 1995;44:547-51.";

    public const string HawkinsEsquivel =
        "Hawkins DM, Esquivel RN. A quantile-quantile toolbox for reference intervals. J Appl Lab Med. doi:10.1093/jalm/jfad109.";

    public const string Rosner =
        "Rosner B. Percentage points for a generalized ESD many-outlier procedure. Technometrics 1983;25:165-72.";

    public const string BesagClifford = "Besag J, Clifford P. Sequential Monte Carlo p-values. Biometrika 1991;78:301-4.";
}
