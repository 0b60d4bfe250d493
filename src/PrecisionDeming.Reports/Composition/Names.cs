namespace PrecisionDeming.Reports.Composition;

/// <summary>The words for the codes that results carry.</summary>
internal static class Names
{
    public static string Of(Verdict verdict) => verdict switch
    {
        Verdict.Acceptable => "acceptable",
        Verdict.Unacceptable => "unacceptable",
        _ => "inconclusive",
    };
}
