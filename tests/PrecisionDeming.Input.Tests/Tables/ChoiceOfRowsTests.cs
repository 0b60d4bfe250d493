namespace PrecisionDeming.Input.Tests;

public class ChoiceOfRowsTests
{
    private const string Rows = "S1,4.2,4.1~S2,15.2,15.7~S3,9.5,9.9~S4,23.3,23.1~S5,6.9,7.2~S6,18.1,18.4";
    private const string Clean = "Sample,Old,New~" + Rows;
    private const string Mixed = "Sample,Test,Kind,Old,New~Q1,Na,QC,1,2~S1,K,Patient,3,4~S1,Na,patient,5,6~S2,Na,Donor,7,8";

    [Theory]
    [InlineData("~~Sample,Crea Old,Crea New~S1,547,486", 6)]
    [InlineData("~~Table 2: controls~QC1,5,5.9", 6)]
    [InlineData("~~Linearity~~,Target,Found~S1,5,5.9", 6)]
    [InlineData("~~Ranges~S1,5,~S2,6,~S3,7,", 6)]
    [InlineData("~~Controls~QC1,5,5.9~Sample,Old,New~S7,1,2", 7)]
    [InlineData("~~Afternoon~S7,5,5.9", 7)]
    public void A_table_ends_where_its_pattern_ends(string more, int samples)
    {
        var study = Given.Study(Clean + more);
        Assert.Equal(samples, study.X.Length);
        Assert.Contains("second-table", Given.Codes(study.Warnings));
    }

    [Fact]
    public void Words_in_a_samples_row_end_no_table() =>
        Assert.Equal(4, Given.Study("Name,x,y~Ash,1,2~Birch,3,4~~Cedar,lost,spilt~Elm,5,6~Fir,7,8").X.Length);

    [Fact]
    public void The_other_table_of_a_form_is_listed()
    {
        var layout = new Layout { X = "B", XReplicates = ["C"], Y = ["D"], YReplicates = ["E"] };
        var study = Given.Studies(Given.File("form.xlsx"), layout)[0];
        Assert.Equal((40, 14), (study.X.Length, study.Excluded.Count(row => row.Reason.Contains("starts in row 43"))));
    }

    [Theory]
    [InlineData("A1:C4", 3)]
    [InlineData("$b$1:$c", 7)]
    [InlineData("2:3", 2)]
    public void A_block_is_read_whole_and_nothing_else(string block, int samples)
    {
        var study = Given.Study(Clean + "~~Controls~QC1,5,5.9", options: new() { Cells = CellRange.Parse(block) });
        Assert.Equal((samples, 2, 4.2), (study.X.Length, study.Rows[0], study.X[0]));
    }

    [Fact]
    public void A_block_does_not_hide_a_row_that_has_slipped() => Assert.Equal(
        8, Given.Study(Clean + "~S7,1,037.3,1040", options: new() { Cells = CellRange.Parse("A:C") }).Excluded.Single().Row);

    [Theory]
    [InlineData("A1")]
    [InlineData("C5:A1")]
    [InlineData("A0:B2")]
    [InlineData("Sheet!A1:B2")]
    public void What_is_no_block_is_not_one(string text) => Assert.Null(CellRange.Parse(text));

    [Fact]
    public void A_group_under_a_title_of_its_own_is_kept() => Assert.Equal(
        [3, 2],
        Given.Studies(
            Given.Text("id,Test,x,y~G1,Glu,1,2~G2,Glu,3,4~G3,Glu,5,6~~Sodium~N1,Na,7,8~N2,Na,9,9"), new() { By = "Test" })
            .Select(study => study.X.Length));

    [Fact]
    public void A_methods_name_is_not_a_letter()
    {
        var layout = new Layout { X = "C", Y = ["D"] };
        Assert.Equal([1, 2, 3, 4, 5, 6], Given.Study("id,p,q,r,s,t,u~C,1,2,3,4,5,6~D,2,3,4,5,6,8", layout).X);
        Assert.Contains("no column", Given.Refusal("id,Analyser,Result,Age~p,C,1,50~p,D,2,50", layout).Message);
    }

    [Fact]
    public void A_header_outranks_a_letter()
    {
        var study = Given.Study("id,A,B,E~p,1,2,3~q,4,5,6", new() { X = "B", Y = ["D"] });
        Assert.Equal(("B", "E"), (study.XName, study.YName));
    }

    [Fact]
    public void Rows_that_fail_a_condition_are_listed_with_their_group()
    {
        var studies = Given.Studies(Given.Text(Mixed), new() { By = "Test", Where = [new("kind", "qc", false)] });
        Assert.Equal([("K", 1, 0), ("Na", 2, 1)], studies.Select(study => (study.Name, study.X.Length, study.Excluded.Count)));
        Assert.False(studies[1].Excluded[0].ByUser);
    }

    [Fact]
    public void Values_of_one_column_are_alternatives_and_columns_must_all_hold()
    {
        var study = Given.Study(
            Mixed, new() { Where = [new("Kind", "PATIENT", true), new("Kind", "Donor", true), new("Test", "Na", true)] });
        Assert.Equal([5, 7], study.X);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void A_value_that_no_row_has_is_not_passed_over()
    {
        Assert.Contains("Did you mean \"Donor\"", Given.Refusal(Mixed, new() { Where = [new("Kind", "Donr", true)] }).Message);
        Assert.Contains(
            "where-unmatched", Given.Codes(Given.Study(Mixed, new() { Where = [new("Kind", "QX", false)] }).Warnings));
    }

    [Theory]
    [InlineData("Anything", "EXCLUDE", true)]
    [InlineData("Include", "no", true)]
    [InlineData("Include", "yes", false)]
    [InlineData("Exclude?", "x", true)]
    [InlineData("Exclude?", "FALSE", false)]
    [InlineData("Error code", "(9) - Calibration", true)]
    [InlineData("Error code", "17", true)]
    [InlineData("Error code", "0", false)]
    [InlineData("Error", "0.3", false)]
    public void A_mark_against_a_row_is_a_warning(string header, string cell, bool warns) => Assert.Equal(
        warns ? ["result-status"] : [],
        Given.Codes(Given.Study($"Sample,Old,New,{header}~{Rows},{cell}", new() { X = "Old", Y = ["New"] }).Warnings));

    [Fact]
    public void Samples_across_are_a_guess_until_their_rows_are_named()
    {
        Assert.Equal(["column-guessed"], Given.Codes(Given.Studies(Given.File("across.csv"))[0].Warnings));
        Assert.Empty(Given.Studies(Given.File("across.csv"), new() { X = "Old", Y = ["New"] })[0].Warnings);
    }

    [Fact]
    public void Each_column_of_values_gives_a_study() => Assert.Equal(
        [("Leu", 58.4), ("Val", 56.6)],
        Given.Studies(Given.File("analytes-across.csv"),
                new() { Instrument = "Analyser", Value = "leu", FurtherValues = ["Val"] })
            .Select(study => (study.Name, study.X[0])));

    [Fact]
    public void A_hint_names_the_nearest_header() =>
        Assert.Equal(" Did you mean \"pO2 (kPa)\"?", Wording.Suggest("O2", ["pO2(v) (kPa)", "pO2 (kPa)"]));
}
