namespace PrecisionDeming.Input.Tests;

public class LayoutTests
{
    private const string Rows = "S1,7.4,9.4~S2,9.1,10.7~S3,12.2,10.8~S4,13,12.5";
    private const string Bare = "7.4,9.4~9.1,10.7~12.2,10.8~13,12.5";
    private const string Clean = "Sample,Old,New~" + Rows;

    [Theory]
    [InlineData("Study 12, bench 2, 2024~Lot,4711~~" + Clean, "Old", 0)]
    [InlineData("Lots,123,456~" + Clean, "Old", 0)]
    [InlineData("Site,North,Main~" + Clean, "Old", 0)]
    [InlineData("Sample,12345,12346~" + Rows, "12345", 0)]
    [InlineData(",2023,2024~" + Rows, "2023", 0)]
    [InlineData("2023,2024~" + Bare, "2023", 0)]
    [InlineData("Old,2024~" + Bare, "Old", 0)]
    [InlineData("Animal,Old,17~" + Rows, "Old", 0)]
    [InlineData("Animal,16,17~" + Rows, "16", 0)]
    [InlineData("Sample,Lot 1,Lot 2~" + Rows, "Lot 1", 0)]
    [InlineData("Sample,Reference,Test~" + Rows, "Reference", 0)]
    [InlineData(",Old,New~Sample,Result,Result~" + Rows, "Old Result", 0)]
    [InlineData("Sample,Old,New~,Serum,Serum~,mg/L,mg/L~" + Rows, "Old Serum", 0)]
    [InlineData("Sample,\"Old\nlot\",New~" + Rows, "Old lot", 0)]
    [InlineData("sep=;~Sample;Old;New~S1;7.4;9.4~S2;9.1;10.7~S3;12.2;10.8~S4;13;12.5", "Old", 0)]
    [InlineData("Nr;Alt, g/L;Neu, g/L~1;7,4;9,4~2;9,1;10,7~3;12,2;10,8~4;13;12,5", "Alt, g/L", 0)]
    [InlineData("Old New~7,4 9,4~9,1 10,7~12,2 10,8~13 12,5", "Old", 0)]
    [InlineData("Sample ID   Old lot  New lot~S 1   7.4  9.4~S 2   9.1  10.7~S 3  12.2  10.8~S 4  13  12.5", "Old lot", 0)]
    [InlineData("\"Old\" \"New\"~\"1\" 7.4 9.4~\"2\" 9.1 10.7~\"4\" 12.2 10.8~\"5\" 13 12.5", "Old", 0)]
    [InlineData("Old,New~" + Rows, "Old", 0)]
    [InlineData("\"\",Old,New~1,7.4,9.4~3,9.1,10.7~6,12.2,10.8~7,13,12.5", "Old", 0)]
    [InlineData("Tag,Old,New~880231,7.4,9.4~880977,9.1,10.7~870001,12.2,10.8~880004,13,12.5", "Old", 0)]
    [InlineData("Old,New,When~7.4,9.4,20240301~9.1,10.7,20240301~12.2,10.8,20240302~13,12.5,20240303", "Old", 0)]
    [InlineData("Sample,Old,New,Note~S1,7.4,9.4,\"~S2,9.1,10.7,\"~S3,12.2,10.8,5\" tube~S4,13,12.5", "Old", 0)]
    [InlineData("Sample,Old,New~\"S1,7.4,9.4~S2,9.1,10.7,ok~S3,12.2,10.8,~SD1,13,12.5", "Old", 0)]
    [InlineData("Dog,Old,New~Rex,7.4,9.4~N,9.1,10.7~Bo,12.2,10.8~Max,13,12.5", "Old", 0)]
    [InlineData("Sample,Old,New~S0,lost,spilt~" + Rows, "Old", 1)]
    [InlineData("Site,North,Main~Sample,12345,12346~" + Rows, "12345", 0)]
    [InlineData("Sample\tOld\tNew~Pt 101\t7.4\t9.4~Pt 102\t9.1\t10.7~Pt 103\t12.2\t10.8~Pt 104\t13\t12.5", "Old", 0)]
    [InlineData("Old,New~7.4,9.4~lost,spilt~9.1,10.7~12.2,10.8~13,12.5", "Old", 1)]
    [InlineData(",4~" + Bare, "Column 1", 1)]
    [InlineData("Old,New,,Statistic~7.4,9.4,,Mean~9.1,10.7,,SD~12.2,10.8,,~13,12.5,,", "Old", 0)]
    [InlineData("Sample,Old,New~,-,-~" + Rows, "Old", 0)]
    [InlineData("\"Old,New\"~\"7.4,9.4\"~\"9.1,10.7\"~\"12.2,10.8\"~\"13,12.5\"", "Old", 0)]
    [InlineData("S0,<5,4~" + Rows, "Column 2", 1)]
    [InlineData("Sample,Old,New~S1,7.4,9.4~S2,9.1,10.7~Sample,Old,New~S3,12.2,10.8~S4,13,12.5", "Old", 1)]
    [InlineData(Clean + "~S5,1,037.3,1,040.8~S6,7,5,8", "Old", 2)]
    [InlineData("Sample,Old,New,Note~" + Rows + "~S5,1,037.3,998,", "Old", 1)]
    [InlineData(Clean + "~Mittelwert,10.4,10.9~SD,2.6,1.3~n,4,4~Checked by the lab", "Old", 4)]
    [InlineData(Clean + "~Átlag,10.43,10.85~Szórás,2.6,1.3", "Old", 2)]
    [InlineData(Clean + "~~Min,7.4,9.4~Max,13,12.5", "Old", 2)]
    [InlineData("Old,New~" + Bare + "~~10.425,10.85~2.6,1.3", "Old", 2)]
    [InlineData(Clean + "~~Geometric mean,9,9~Mean + 2SD,15,14~Number of samples,4,4~Slope / Intercept,1.1,0.2", "Old", 4)]
    [InlineData(Clean + "~Lowest,7.4,9.4~2SD,5,3~95th percentile,13,12", "Old", 3)]
    [InlineData("Sample,Old,New~Lot no.,51234,60021~" + Rows, "Old", 1)]
    [InlineData("Sample,Old,New~Lot A,7.4,9.4~Max Roe,9.1,10.7~Jo Sum,12.2,10.8~Max Doe,13,12.5", "Old", 0)]
    public void Each_layout_gives_the_same_samples(string text, string xName, int excluded)
    {
        var study = Given.Study(text);
        Assert.Equal([7.4, 9.1, 12.2, 13], study.X);
        Assert.Equal([9.4, 10.7, 10.8, 12.5], study.Y);
        Assert.Equal((xName, excluded), (study.XName, study.Excluded.Count));
    }

    [Theory]
    [InlineData("id,x,y~a,1.060,2.100~b,850,3.000", 1.06)]
    [InlineData("id\tx\ty~a\t1.060\t2.100~b\t1.010\t3.000", 1.06)]
    [InlineData("id;x;y~a;1.060;2,5~b;850;3", 1060)]
    [InlineData("id;x;y~a;1.060;2.5~b;850;3", 1.06)]
    [InlineData("id;x;y;z~a;1,060;2;0,5~b;850;3;4", 1.06)]
    [InlineData("id,x,y~a,\"1,060\",2.5~b,850,3", 1060)]
    public void Other_results_settle_the_decimal_mark(string text, double first) =>
        Assert.Equal(first, Given.Study(text, new() { X = "x", Y = ["y"] }).X[0]);

    [Theory]
    [InlineData("id;x;y~a;1.060;2~b;850;3", "DecimalMark")]
    [InlineData("id\tx\ty~a\t1.060\t2~b\t850\t3", "DecimalMark")]
    [InlineData("id,x,y~a,\"1,060\",2~b,850,3", "DecimalMark")]
    [InlineData("id,x,y~a,7,4,9,4~b,9,1,10,7~c,1,2,3,4", "Delimiter")]
    [InlineData("Sample ID Old New~S1 7.4 9.4~S2 9.1 10.7", "Delimiter")]
    [InlineData("x;y~1,060;2~1,070;3~1,080;4~1,090;5~1.1;6", "DecimalMark")]
    [InlineData("a,b,c~1.5,2.5,3.5~2.5,3.5,4.5", "X")]
    [InlineData("Old,New,Abweichung~5.1,92.0,86.9~7.3,131.2,123.9~11.0,198.5,187.5", "X")]
    [InlineData(Clean + "~Sample,New,Old~S5,1.5,2.5", null)]
    public void A_table_that_could_be_misread_is_refused(string text, string? setting) =>
        Assert.Equal(setting, Given.Refusal(text).Setting?.Key);

    [Theory]
    [InlineData("Old,New,Diff~131,132,1~132,134,2~133,133,0~134,137,3")]
    [InlineData("Old,New,Abweichung~13.1,14.2,1.1~25.2,24.4,-0.8~33.3,33.8,0.5~54.0,57.0,3.0")]
    [InlineData("Old,New,Difference~10.1,16.3,6.2~20.2,32.4,12.2~30.5,48.6,18.1")]
    [InlineData("Old,New,Mean~10.1,10.5,10.3~20.2,20.8,20.5~30.5,30.1,30.3")]
    [InlineData("Odchylenie,Old,New~10,10.0,11.0~-5,20.0,19.0~2,50.0,51.0~25,8.0,10.0")]
    public void A_column_that_is_the_difference_of_two_others_is_no_result(string text) =>
        Assert.Equal("New against Old", Given.Study(text).Name);

    [Fact]
    public void The_decimal_option_settles_and_is_checked()
    {
        var comma = new ReadOptions { Decimal = DecimalMark.Comma };
        var study = Given.Study("id;x;y~a;1.060;2,000~b;850;3~c;1.5;4", options: comma);
        Assert.Equal([1060, 850], study.X);
        Assert.Equal([2, 3], study.Y);
        Assert.Equal("1.5", Assert.Single(study.Excluded).Text);
        Assert.Equal("DecimalMark", Given.Refusal(Clean, options: comma).Setting?.Key);
    }

    [Fact]
    public void Results_that_count_upwards_are_results_when_needed()
    {
        var study = Given.Study("x,y~1,1.1~2,2.3~3,2.9~4,4.2");
        Assert.Equal([1, 2, 3, 4], study.X);
        Assert.Equal("X", Given.Refusal("No,y~1,1.1~2,2.3~3,2.9~4,4.2").Setting?.Key);
    }

    [Fact]
    public void A_sample_after_a_gap_may_equal_the_mean() =>
        Assert.Equal([140, 138, 142, 140], Given.Study("x,y~140,141~138,139~142,143~~140,141").X);

    [Fact]
    public void A_wrong_name_lists_the_columns_and_suggests_one()
    {
        var error = Given.Refusal(Clean, new() { X = "old", Y = ["Neu"] });
        Assert.Equal("Y", error.Setting?.Key);
        Assert.Contains("Did you mean \"New\"? The columns are \"Sample\", \"Old\", \"New\".", error.Message);
    }

    [Fact]
    public void A_header_over_replicates_spans_them()
    {
        var layout = new Layout { X = "Old 1", XReplicates = ["Old 2"], Y = ["New 1"], YReplicates = ["5"] };
        var study = Given.Study("Sample,Old,,New,~,1,2,1,2~S1,10,12,20,24~S2,11,13,21,25~S3,12,14,22,26", layout);
        Assert.Equal([11, 12, 13], study.X);
        Assert.Equal([22, 23, 24], study.Y);
    }
}
