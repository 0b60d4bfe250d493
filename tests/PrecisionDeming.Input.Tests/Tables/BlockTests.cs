namespace PrecisionDeming.Input.Tests;

/// <summary>Files that hold several tables, and tables that take several sheets.</summary>
public class BlockTests
{
    private const string Header = "Name,Old,New";
    private const string Low = "S1,1.5,1.6~S2,2.5,2.6~S3,3.5,3.6";
    private const string High = "S1,11.5,11.6~S2,12.5,12.6~S3,13.5,13.6";
    private const string Later = "S4,4.5,4.6~S5,5.5,5.6~S6,6.5,6.6";

    private static readonly double[] All = [1.5, 2.5, 3.5, 4.5, 5.5, 6.5];

    [Theory]
    [InlineData("Report~~Compound 1:  Cortisol~~", "~Compound 2:  Cortisone~~", "Cortisol", "Cortisone")]
    [InlineData("Cortisol~", "Cortisone~", "Cortisol", "Cortisone")]
    [InlineData("Cortisol,,~,,~", ",,~Cortisone,,~,,~", "Cortisol", "Cortisone")]
    [InlineData("Analyte,Cortisol~", "~Analyte,Cortisone~", "Cortisol", "Cortisone")]
    [InlineData("25-OH D2~", "~25-OH D3~", "25-OH D2", "25-OH D3")]
    [InlineData("T3~", "~T4~", "T3", "T4")]
    [InlineData("11-Deoxycortisol~", "~17-OHP~", "11-Deoxycortisol", "17-OHP")]
    [InlineData("Compound 1~", "~Compound 2~", "Compound 1", "Compound 2")]
    [InlineData("Compound name: Cortisol~Curve: linear~", "~Compound name: Cortisone~Curve: linear~", "Cortisol", "Cortisone")]
    [InlineData("Cortisol~r2 = 0.9991~", "~Cortisone~r2 = 0.9987~", "Cortisol", "Cortisone")]
    [InlineData("Cortisol~Weighting: 1/x~", "~Cortisone~Weighting: none~", "Cortisol", "Cortisone")]
    public void Each_block_is_a_group_that_its_title_names(string first, string second, string one, string other)
    {
        var studies = Given.Studies(Given.Text($"{first}{Header}~{Low}~{second}{Header}~{High}"), new() { Id = "Name" });
        Assert.Equal([one, other], studies.Select(study => study.Group));
        Assert.Equal([[1.5, 2.5, 3.5], [11.5, 12.5, 13.5]], studies.Select(study => study.X));
        Assert.All(studies, study => Assert.Empty(study.Warnings));
    }

    [Theory]
    [InlineData("A~Weighting: 1/x", "B~Weighting: 1/x", "C~Weighting: none")]
    [InlineData("A~Linear", "B~Linear", "C~Quadratic")]
    [InlineData("Report~A~Linear", "B~Linear", "C")]
    [InlineData("A", "B~Reintegrated", "C~Reintegrated")]
    public void A_line_that_two_blocks_share_does_not_join_them(string first, string second, string third)
    {
        var file = Given.Text($"{first}~{Header}~{Low}~~{second}~{Header}~{High}~~{third}~{Header}~{Low}");
        Assert.Equal(
            [("A", 1.5), ("B", 11.5), ("C", 1.5)],
            Given.Studies(file, new() { Id = "Name" }).Select(study => (study.Group, study.X[0])));
    }

    [Theory]
    [InlineData("Mean")]
    [InlineData("Ｍｅａｎ")]
    public void The_mean_under_each_block_is_no_sample(string label)
    {
        var file = Given.Text($"A~{Header}~{Low}~{label},2.5,2.6~~B~{Header}~{High}~{label},12.5,12.6");

        Assert.Equal([[1.5, 2.5, 3.5], [11.5, 12.5, 13.5]], Given.Studies(file).Select(study => study.X));
    }

    [Fact]
    public void The_titles_serve_as_a_column()
    {
        var file = Given.Text($"Compound 1: A~{Header}~{Low}~~Compound 2: B~{Header}~{High}");
        Assert.Equal(["A", "B"], Given.Studies(file, new() { By = "Compound" }).Select(study => study.Group));
        var chosen = Assert.Single(Given.Studies(file, new() { Where = [new("Block", "b", true)] }));
        Assert.Equal([(9, 11.5), (10, 12.5), (11, 13.5)], chosen.Rows.Zip(chosen.X));
    }

    [Fact]
    public void The_blocks_of_one_file_meet_the_groups_of_another()
    {
        InputFile[] files =
        [
            Given.Named("old.csv", "Name,Test,Result~S1,B,11~S2,B,12~S1,A,1~S2,A,2"),
            Given.Named("new.csv", "A~Name,Result~S1,1.5~S2,2.5~~B~Name,Result~S1,11.5~S2,12.5"),
        ];
        var studies = PairReader.Read(files, new() { Id = "Name", By = "Test" }).ToDictionary(study => study.Group!);
        Assert.Equal([(1, 1.5), (2, 2.5)], studies["A"].X.Zip(studies["A"].Y));
        Assert.Equal([(11, 11.5), (12, 12.5)], studies["B"].X.Zip(studies["B"].Y));
    }

    [Theory]
    [InlineData("Day 1", "Day 2")]
    [InlineData("Page 1", "Page 2")]
    [InlineData("Glucose", "Glucose")]
    public void Other_samples_under_much_the_same_title_are_one_study_with_a_warning(string first, string second)
    {
        var study = Given.Study($"{first}~{Header}~{Low}~~{second}~{Header}~{Later}");
        Assert.Equal(All, study.X);
        Assert.Contains("repeated-header", Given.Codes(study.Warnings));
    }

    [Theory]
    [InlineData("[Standards]~Well,Ct,Slope,Fit~A1,20.1,3.3,0.9~A2,21.1,3.3,0.9~A3,22.1,3.3,0.9~A4,23.1,3.3,0.9~~[Results]~", "")]
    [InlineData("Well,Ct~A1,20.1~A2,21.1~A3,22.1~A4,23.1~~", "~~[Controls]~Well,Low,High~C1,0.1,0.2~C2,0.3,0.4")]
    public void Named_columns_are_found_in_a_later_section(string before, string after)
    {
        var study = Given.Study(
            $"{before}{Header}~{Low}{after}", new() { X = "Old", Y = ["New"] }, new() { Named = ["Old", "New"] });
        Assert.Equal([(1.5, 1.6), (2.5, 2.6), (3.5, 3.6)], study.X.Zip(study.Y));
    }

    [Theory]
    [InlineData("Sample,Old,New,,Mean~,Alb,Alb,,3.9")]
    [InlineData(",Old,New~Sample,Alb,Alb")]
    [InlineData("Sample,Alb,Alb~Sample,Alb,Alb")]
    public void A_header_of_two_rows_is_no_repeat(string header)
    {
        var study = Given.Study($"{header}~{Low}~{Later}", new() { X = "B", Y = ["C"] });
        Assert.Equal(All, study.X);
        Assert.Empty(study.Warnings);
    }

    [Theory]
    [InlineData(Later)]
    [InlineData(Header + "~" + Later)]
    [InlineData("Continued~~" + Header + "~" + Later)]
    [InlineData("New,Name,Old~4.6,S4,4.5~5.6,S5,5.5~6.6,S6,6.5")]
    public void A_table_that_continues_is_offered_and_read_as_one(string second)
    {
        byte[] book = Books.Xlsx([("Sheet1", Books.Cells($"{Header}~{Low}")), ("Sheet2", Books.Cells(second))]);
        var apart = Given.Studies(Given.Bytes(book));
        Assert.Equal(2, apart.Count);
        Assert.Contains(
            apart[0].Notes.Concat(apart[0].Warnings.Select(each => each.Message)), said => said.Contains("one table"));

        var joined = Assert.Single(Given.Studies(Given.Bytes(book, new() { JoinsSheets = true })));
        Assert.Equal(All, joined.X);
        Assert.Equal(["S1", "S2", "S3", "S4", "S5", "S6"], joined.Ids);
        Assert.Equal([2, 3, 4, 5, 6, 7], joined.Rows);
    }

    [Fact]
    public void A_last_sheet_without_a_header_is_not_passed_over_in_silence()
    {
        byte[] book = Books.Xlsx(
            [("A", Books.Cells($"{Header}~{Low}")), ("B", Books.Cells($"{Header}~{High}")), ("C", Books.Cells(Later))]);

        var studies = Given.Studies(Given.Bytes(book), new() { X = "Old", Y = ["New"] });

        Assert.Contains("Sheet \"C\" has no header", Assert.Single(studies[0].Warnings, warning => warning.IsDoubt).Message);
        Assert.Equal(["C"], studies[0].Warnings.Select(warning => warning.NotCompared?.Name).OfType<string>());
    }

    [Fact]
    public void Sheets_with_other_columns_or_units_are_never_joined()
    {
        string[] headers = ["Name,Old (g/L),New", "Name,Old (g/dL),New", "Name,Serum,Plasma"];
        byte[] book = Books.Xlsx([.. headers.Select((header, i) => ($"S{i}", Books.Cells($"{header}~{Low}")))]);
        Assert.Equal(3, Given.Bytes(book, new() { JoinsSheets = true }).Tables.Count);
    }
}
