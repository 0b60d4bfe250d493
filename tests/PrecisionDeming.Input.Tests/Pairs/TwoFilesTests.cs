namespace PrecisionDeming.Input.Tests;

public class TwoFilesTests
{
    [Fact]
    public void Ids_match_in_spite_of_case_spaces_and_lost_zeros()
    {
        var study = Join("Sample,Old~007,1~ab 1,2~S01,3~X9,4", "Sample,New~X9,40~S1,30~AB1,20~7,10")[0];
        Assert.Equal([(1, 10), (2, 20), (4, 40)], study.X.Zip(study.Y));
        Assert.Equal([(0, 4, "S01"), (1, 3, "S1")], study.Excluded.Select(row => (row.File, row.Row, row.Id)));
        Assert.EndsWith("(b.csv)", study.Excluded[1].Reason);
        Assert.Equal(("Old", "New", 8, 6), (study.XName, study.YName, study.RowsRead, study.RowsUsed));
    }

    [Theory]
    [InlineData("007,1~7,2", "7,10", new double[0])]
    [InlineData("007,1~7,2", "007,10", new[] { 10.0 })]
    [InlineData("007,1~7,2", "7,20~007,10", new[] { 10.0, 20 })]
    [InlineData("a1,1~A1,2", "a 1,10", new double[0])]
    public void An_id_that_could_be_either_of_two_joins_neither(string x, string y, double[] joined)
    {
        var study = Join($"Sample,Old~{x}~P5,5", $"Sample,New~{y}~P5,50")[0];
        Assert.Equal([.. joined, 50], study.Y);
        Assert.Equal(joined.Length < 2, Given.Codes(study.Warnings).Contains("ambiguous-ids"));
    }

    [Fact]
    public void Every_row_of_both_files_is_accounted_for()
    {
        var study = Join(
            "Sample,WBC,Day~p1,1,1~p2,<2,1~p3,3,1~p4,4,2~N/A,5,2~p6,6,2~p7,7,3",
            "SID,WBC,Kind~P1,10,~p1,,QC~P1,12,~p2,20,~p3,QNS,~P4,40,~N/A,50,~p6,60,~p7,70,",
            new() { YId = "SID", RunColumn = "Day", Where = [new("Kind", "QC", false)], Exclusions = [new("p4", "clot")] })[0];
        Assert.Equal([(1, 11), (6, 60), (7, 70)], study.X.Zip(study.Y));
        Assert.Equal(("WBC", "a", "b"), (study.Name, study.XName, study.YName));
        Assert.Equal([10, 12], study.OfY.Each(study.OfY.Numbers)[0]);
        Assert.Equal(["1", "2", "3"], study.Runs!.Names);
        Assert.Equal(new(3, "p2", Bounds.Below(2, false) with { Text = "<2" }, Bounds.Exactly(20)),
            Assert.Single(study.Censored));
        Assert.Equal(["p4", "P4"], study.Excluded.Where(row => row.UserReason == "clot").Select(row => row.Id));
        var less = study.Without([0], "low", []);
        Assert.Equal([(0, 2), (1, 2), (1, 4)],
            less.Excluded.Where(row => row.Reason.Contains("low (")).Select(e => (e.File, e.Row)));
        Assert.Equal((16, 4), (less.RowsRead, less.RowsUsed));
    }

    [Fact]
    public void Long_exports_give_a_study_for_each_analyte_that_both_have()
    {
        var studies = Join(
            "Sample,Test,Result~p,Na,1~p,K,2~p,Cl,3~q,Na,4", "Barcode;Assay;Value~q;NA;40~p;k;20~p;NA;10",
            new() { Id = "Sample", By = "Test", Value = "Result", YId = "Barcode", YBy = "Assay", YValue = "Value" });
        Assert.Equal([("Na", 10, 2), ("K", 20, 1)], studies.Select(study => (study.Name, study.Y[0], study.Y.Length)));
        Assert.Equal(("Cl", 0), (Assert.Single(studies[0].Source.NotCompared).Name, studies[0].Source.NotCompared[0].File));
        Assert.Equal(4, Assert.Single(studies[0].Excluded).Row);
    }

    [Fact]
    public void A_long_export_joins_one_with_a_column_for_each_analyte()
    {
        var layout = new Layout { Instrument = "Test", Value = "Result", X = "GLU", Y = ["Glucose"] };
        var study = Join("Sample,Test,Result~p,GLU,1~p,K,2~q,GLU,4", "Sample,K,Glucose~q,5,40~p,6,10", layout)[0];
        Assert.Equal([(1, 10), (4, 40)], study.X.Zip(study.Y));
    }

    [Theory]
    [InlineData("No,WBC~1,5~2,6~3,7", null, "YId")]
    [InlineData("Sample,HGB~p,5~q,6", "WBC", "YValue")]
    [InlineData("Sample,HGB,PLT~p,5,1~q,6,2", null, "Y")]
    public void Nothing_is_joined_by_order_or_to_another_analyte(string second, string? value, string setting) => Assert.Equal(
        setting, Assert.Throws<InputException>(() => Join("Sample,WBC~p,1~q,2", second, new() { Value = value })).Setting?.Key);

    [Fact]
    public void Files_that_share_few_ids_say_so() =>
        Assert.Equal(["ids-unmatched"], Given.Codes(Join("Sample,x~p,1~q,2", "Sample,y~r,1~s,2")[0].Warnings));

    [Theory]
    [InlineData("mg/dL", "mmol/L", null, 18.0, "mg/dL", false)]
    [InlineData("mg/dL", "g/L", null, 100.0, "mg/dL", false)]
    [InlineData("mg/dL", "g/L", 0.01, null, "g/L", false)]
    [InlineData("mg/dL", "g/L", null, 10.0, null, true)]
    [InlineData("mg/dL", "mg/dL", null, 18.0, null, true)]
    [InlineData("mg/dL", "mmol/L", 2.0, 2.0, null, true)]
    [InlineData("mg/dL", "mg/dL", 0.0555, 0.0555, null, false)]
    public void A_factor_leaves_only_what_is_true_of_the_units(
        string x, string y, double? fx, double? fy, string? unit, bool warns)
    {
        var study = Conversion.Apply(Given.Study($"id,Old ({x}),New ({y})~p,1,2~q,3,4"), fx, fy);
        Assert.Equal((unit, warns), (study.Unit, Given.Codes(study.Warnings).Contains("units-differ")));
    }

    [Fact]
    public void A_factor_scales_all_that_a_study_holds()
    {
        var read = Given.Study("id,x,y (g/L)~p,1,1.1~q,2,2~q,2,4~r,3,<0.07", new() { Id = "id" });
        var study = Conversion.Apply(read, null, 100);
        Assert.Equal([110, 300], study.Y);
        Assert.Equal([0, 20_000], study.OfY.Each(study.OfY.Variance));
        Assert.Equal([200, 400], study.OfY.Each(study.OfY.Numbers)[1]);
        Assert.Equal((3, 7, "<0.07"), (study.Censored[0].X.Low, study.Censored[0].Y.High, study.Censored[0].Y.Text));
        Assert.Equal(("y (g/L) × 100", "The results of Y, in g/L, were multiplied by 100."), (study.YName, study.Notes[^1]));
    }

    private static IReadOnlyList<PairedData> Join(string x, string y, Layout? layout = null)
    {
        var studies = PairReader.Read([Given.Named("a.csv", x), Given.Named("in/b.csv", y)], layout ?? new());
        Assert.All(studies, study => Assert.Equal(study.RowsRead, study.RowsUsed + study.Excluded.Count(row => !row.RowUsed)));
        return studies;
    }
}
