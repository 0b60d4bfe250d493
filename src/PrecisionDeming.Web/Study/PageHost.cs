using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Web.Study;

/// <summary>The page's words: every setting is a field, or a column's role. The page takes its labels from here too.</summary>
internal sealed class PageHost : Host
{
    public static PageHost Instance { get; } = new();

    public static IReadOnlyDictionary<string, string> Labels { get; } =
        Catalogue.All.DistinctBy(setting => setting.Key).ToDictionary(setting => setting.Key, setting => setting.Label);

    public override bool HasPlainNames => true;

    public override string Name(string setting, string? value = null)
    {
        value = setting == nameof(StudyDefinition.Method) ? StudyMethod.Named(value)?.Title ?? value : value;
        return $"“{Labels.GetValueOrDefault(setting, setting)}{(value is null ? "" : $": {value.Trim('"')}")}”";
    }

    public override string Say(Hint hint) => hint switch
    {
        Hint.MakeProfile => " Make one under “Precision”, and download it as JSON.",
        Hint.ProfileFromTable => " Open the table under “Precision”, say what its columns hold, and give the JSON download here.",
        Hint.UseProfile => " To use it in a comparison, download it as JSON and give that file as the precision of X or Y.",
        Hint.TwoInstruments => " Two are compared under “Two methods”.",
        Hint.AllPlots => $" For all the plots of one study, choose its rows with {Name(nameof(StudyDefinition.Where))}.",
        _ => " The Excel download gives it all in full.",
    };
}
