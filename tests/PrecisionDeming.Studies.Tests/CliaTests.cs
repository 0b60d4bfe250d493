using System.Globalization;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Tests;

public class CliaTests
{
    [Fact]
    public void The_table_is_the_regulations()
    {
        string path = Repository.PathOf("../shared/data/clia-limits.csv");
        Assert.SkipUnless(File.Exists(path), "The copy of the regulation's table is not in ../shared/data.");
        string[][] rows = [.. File.ReadLines(path).Skip(1).Select(line => line.Replace(", ", "~").Replace("\"", "").Split(','))];
        static double? Number(string text) => text == "" ? null : double.Parse(text, CultureInfo.InvariantCulture);
        Assert.Equal(
            rows.Select(
                row => (row[0].Replace("~", ", "), row[1], Number(row[2]), Number(row[3]), row[4], row[5].Replace("~", ", "))),
            CliaTable.All.Select(each =>
                (each.Analyte, each.Section, each.Percent, each.Amount, each.Unit ?? "", each.Caution?.TrimEnd('.') ?? "")));
    }

    [Fact]
    public void Each_name_means_its_own_analyte_alone() => Assert.All(CliaTable.All, entry =>
        Assert.All(entry.Names, name => Assert.Same(entry, CliaLimits.Find(name, entry.Unit).Entry)));

    [Theory]
    [InlineData("total bilirubin", "Bilirubin, total")]
    [InlineData("Haemoglobin A1C", "Hemoglobin A1c")]
    [InlineData("HB A1c", "Hemoglobin A1c")]
    [InlineData("Hb", "Hemoglobin")]
    [InlineData("S-Creatinine", "Creatinine")]
    [InlineData("Glucose, plasma (mmol/L)", "Glucose")]
    [InlineData("Glucose (GLU)", "Glucose")]
    [InlineData("T4, free", "Free thyroxine")]
    [InlineData("Na+", "Sodium")]
    [InlineData("pCO₂", "Blood gas pCO2")]
    [InlineData("Troponin", null)]
    [InlineData("CRP", null)]
    [InlineData("C-reactive protein", null)]
    [InlineData("Free T3", null)]
    [InlineData("Direct bilirubin", null)]
    [InlineData("Glucose (urine)", null)]
    [InlineData("U-Creatinine", null)]
    [InlineData("Ca++", null)]
    [InlineData("Ca2+", null)]
    [InlineData("CA 19-9", null)]
    [InlineData("Non-HDL cholesterol", null)]
    [InlineData("Serum", null)]
    [InlineData("", null)]
    public void A_name_matches_whole_or_not_at_all(string name, string? analyte) =>
        Assert.Equal(analyte, CliaLimits.Find(name, null).Entry?.Analyte);

    /// <summary>The expected amounts use the customary factors, which are printed to three or four digits.</summary>
    [Theory]
    [InlineData("Glucose", "mmol/L", 6 * 0.0555)]
    [InlineData("Glucose", "g/L", 0.06)]
    [InlineData("Creatinine", "µmol/L", 0.2 * 88.4)]
    [InlineData("Bilirubin", "umol/l", 0.4 * 17.1)]
    [InlineData("Calcium", "mmol/L", 0.2495)]
    [InlineData("Calcium", "mEq/L", 0.499)]
    [InlineData("K", "mEq/L", 0.3)]
    [InlineData("HDL", "mmol/L", 6 * 0.02586)]
    [InlineData("Phosphate", "mmol/L", 0.3 * 0.323)]
    [InlineData("BUN", "mmol/L", 2 * 0.357)]
    [InlineData("Urea", "mmol/L", 2 * 0.357)]
    [InlineData("ALT", "µkat/L", 0.1)]
    [InlineData("ALT", "IU/L", 6)]
    [InlineData("pCO2", "kPa", 5 * 0.1333)]
    [InlineData("TSH", "µIU/mL", 0.2)]
    [InlineData("hCG", "IU/L", 3)]
    [InlineData("Troponin I", "ng/L", 900)]
    [InlineData("FT4", "pmol/L", 0.3 * 12.87)]
    [InlineData("T4", "nmol/L", 12.87)]
    [InlineData("Testosterone", "nmol/L", 20 * 0.0347)]
    [InlineData("B12", "pmol/L", 30 * 0.738)]
    [InlineData("Folate", "nmol/L", 2.266)]
    [InlineData("Lead", "µmol/L", 2 * 0.0483)]
    [InlineData("Digoxin", "nmol/L", 0.2 * 1.281)]
    [InlineData("Paracetamol", "µmol/L", 3 * 6.614)]
    [InlineData("Carbamazepine", "µmol/L", 4.233)]
    [InlineData("Phenobarbital", "µmol/L", 2 * 4.31)]
    [InlineData("Phenytoin", "µmol/L", 2 * 3.964)]
    [InlineData("Salicylate", "mmol/L", 2 * 0.00724)]
    [InlineData("Vancomycin", "µmol/L", 2 * 0.69)]
    [InlineData("pH", null, 0.04)]
    public void An_amount_is_converted_to_the_unit_of_the_results(string name, string? unit, double amount) =>
        Assert.Equal(1, CliaLimits.Find(name, unit).Limit!.Absolute!.Value / amount, 0.0015);

    [Theory]
    [InlineData("Glucose", null, "not known")]
    [InlineData("Glucose", "U/L", "cannot be converted")]
    [InlineData("CK-MB", "U/L", "cannot be converted")]
    [InlineData("HbA1c", "mmol/mol", "not for results in")]
    [InlineData("Tg", "µg/L", "not for results in")]
    [InlineData("Urea", "mg/dL", "Urea nitrogen")]
    [InlineData("Troponin", "ng/L", "\"Troponin I\" or \"Troponin T\"")]
    [InlineData("Lipase", "U/L", "no fixed limit")]
    public void Where_there_is_no_limit_there_is_a_reason(string name, string? unit, string reason)
    {
        CliaAnswer answer = CliaLimits.Find(name, unit);
        Assert.Null(answer.Limit);
        Assert.Contains(reason, answer.Reason);
    }

    [Fact]
    public void A_limit_that_is_not_looked_up_yet_cannot_be_used() =>
        Assert.Throws<InvalidOperationException>(() => CliaLimits.For("Glucose").At(5));

    [Fact]
    public void A_saved_study_keeps_where_its_limits_come_from()
    {
        var study = new StudyDefinition
        {
            Levels = [5],
            Unit = "mmol/L",
            AllowableBias = AllowableBias.FromBiologicalVariation(5, 8.1),
            AllowableError = CliaLimits.For("GLU"),
            ReferenceInterval = new(3.9, 5.5),
        };
        StudyResult first = study.Run(Given.Example("lot-check.csv"), null, TestContext.Current.CancellationToken);
        SavedStudy saved = SavedStudy.Open(Given.Bytes(first.Saved(), "study.deming"));
        Assert.Equal(
            (study.AllowableBias, study.AllowableError), (saved.Definition.AllowableBias, saved.Definition.AllowableError));
        var again = saved.Run(null, TestContext.Current.CancellationToken).Json()["analyses"]!;
        Assert.Equal(first.Json()["analyses"]!.ToJsonString(), again.ToJsonString());
        Assert.Equal("493.931", (string?)again[0]!["limitSources"]!["totalError"]!["section"]);
    }
}
