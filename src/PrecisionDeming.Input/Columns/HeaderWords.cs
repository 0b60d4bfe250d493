using static PrecisionDeming.Input.Vocabulary;

namespace PrecisionDeming.Input;

/// <summary>What a header suggests. A word may give a column a role or raise a doubt, and never switches a check off.</summary>
internal static class HeaderWords
{
    private static readonly HashSet<string> Identifiers = Words(
        "id sample samples specimen patient subject case accession barcode sid pid sampleid specimenid patientid samplename "
        + "sampleno probe proben probennummer probennr probenid échantillon echantillon muestra campione amostra monster prov "
        + "prøve näyte próbka vzorek проба образец 样本 検体 name donor tube");

    private static readonly HashSet<string> Counters = Words(
        "no nr num number nummer numero número numéro n nº row line obs index idx seq lfdnr item unnamed0 rownames");

    private static readonly HashSet<string> Design = Words(
        "date datum fecha time day run year rep replicate replicateid repeat lot batch site period group level rack position "
        + "pos age sex analyte test assay instrument analyser analyzer method operator flag");

    private static readonly HashSet<string> Runs = Words(
        "day date datetime timestamp run batch lot runid rundate testdate lotno datum tag lauf charge fecha día jour");

    // Any other word makes it something else, as in "Date of birth" and "Lot A".
    private static readonly HashSet<string> BesideRuns = Words(
        "no nr number id of and time test testing tested analysis analytical analysed analyzed assay measurement measured "
        + "result reagent calibrator");

    private static readonly string[] MethodStems =
        ["meth", "méth", "métod", "instr", "analyser", "analyzer", "device", "gerät", "observer", "rater"];

    private static readonly HashSet<string> Analytes = Words("analyte test assay measurand compound component parameter");

    private static readonly HashSet<string> Derived =
        Words("diff difference differenz delta bias ratio mean average cv min max range");

    private static readonly HashSet<string> Flags = Words(
        "qualifier qual operator op flag flags sign symbol prefix modifier comparator censor censored status state alarm "
        + "comment comments remark remarks note notes kommentar bemerkung");

    private static readonly HashSet<string> BesideFlags = Words("result value abnormal data instrument test column");

    public static bool IsId(string name) => Identifiers.Contains(Key(name))
        || name.EndsWith("ID", StringComparison.Ordinal) && name is [.., >= 'a' and <= 'z', _, _]
        || (name.Split(' ', '_', '.', '-') is [_, _, ..] words && Key(words[^1].Length > 0 ? words[^1] : words[^2]) is var last
            && (last == "id" || (Counters.Contains(last) && last is not ("index" or "n")) || name[^1] == '#'));

    public static bool IsCounter(string name) => name is "#" or "№" || Counters.Contains(Key(name));

    /// <summary>Whether the header names a fact of the study's design, such as a date, run or lot, and not a result.</summary>
    public static bool IsDesign(string name) =>
        Design.Contains(Key(name)) || name.Split(' ', '_', '.').Any(word => Key(word) is "date" or "datum");

    /// <summary>Whether the header says only that the column holds results, and not of what.</summary>
    public static bool IsResult(string name) => Key(Suffixes.SplitHeader(name).Name)
        is "result" or "results" or "value" or "concentration" or "conc" or "ergebnis" or "wert" or "résultat" or "resultado";

    public static bool IsUnit(ReadOnlySpan<char> name) => Key(name) is "unit" or "units" or "einheit";

    public static bool IsKnown(string name) => IsId(name) || IsCounter(name) || IsDesign(name);

    /// <summary>"Test", "Test code" or "Analyte name".</summary>
    public static bool IsAnalyte(string name) => Analytes.Contains(Key(name) switch
    {
        [.. var stem, 'n', 'a', 'm', 'e'] => stem,
        [.. var stem, 'c', 'o', 'd', 'e'] => stem,
        var key => key,
    });

    /// <summary>Whether the column names instruments or methods, as "Analyser" does and "Analyser flag" does not.</summary>
    public static bool IsMethod(Column column) => !IsFlag(column)
        && Names.Of(column).Exists(word => MethodStems.Any(stem => word.StartsWith(stem, StringComparison.Ordinal)));

    public static bool IsRun(Column column) => Names.Of(column) is var words && words.Exists(Runs.Contains)
        && words.TrueForAll(word => Runs.Contains(word) || BesideRuns.Contains(word));

    /// <summary>A reagent lot is a group that needs a verdict of its own, and no shift to be averaged over.</summary>
    public static bool IsLot(Column column) => Names.Of(column).Exists(word => word is "lot" or "lotno" or "charge");

    public static bool IsDay(Column column) => IsRun(column) && Names.Of(column).Exists(
        word => Runs.Contains(word) && word is not ("lot" or "lotno" or "charge" or "run" or "runid" or "batch" or "lauf"));

    public static bool IsFlag(Column column) => Names.Of(column).Exists(Flags.Contains);

    /// <summary>Whether the header of a column of flags says nothing of which result they are for.</summary>
    public static bool IsAnyFlag(Column column) =>
        Names.Of(column).TrueForAll(word => Flags.Contains(word) || BesideFlags.Contains(word) || Names.HasDigit(word));

    /// <summary>Whether the header names something worked out from results, such as their difference or their mean.</summary>
    public static bool IsDerived(Column column) => Names.Of(column) is [_, ..] words && words.TrueForAll(Derived.Contains);
}
