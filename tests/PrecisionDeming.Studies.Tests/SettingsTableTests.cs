using System.Text;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Studies.Tests;

public class SettingsTableTests
{
    [Theory]
    [InlineData("name,unit,levels,allowable bias,lambda~Glucose,mmol/L,3.9; 7,1.5; 10%,2.5~Na,,,,")]
    [InlineData("Analyte,Units,Decision levels,Allowable_Bias,λ~Glucose,mmol/L,\"3.9, 7\",10 % or ±1.5,2.5~Na")]
    [InlineData("name,unit,levels,allowable bias,lambda~Glucose,mmol/L,3.9 7,1.5 10%,2.5~Na")]
    [InlineData("name;unit;levels;allowable bias;lambda~Glucose;mmol/L;3,9 7;\"1,5; 10%\";2,5~Na;;;;")]
    [InlineData("name\tunit\tlevel 1\tlevel 2\tbias\tbias (%)\tlambda~Glucose\tmmol/L\t3,9\t7\t1,5\t10\t2,5~Na")]
    public void Each_spelling_gives_the_same_settings(string text)
    {
        var rows = Read(text);
        Assert.Equal([3.9, 7], rows[0].Levels);
        Assert.Equal(
            ("Glucose", "mmol/L", new AllowableBias(1.5, 10), 2.5),
            (rows[0].Name, rows[0].Unit, rows[0].AllowableBias, rows[0].Lambda?.XOverY));
        Assert.Equal(("Na", 0, null), (rows[1].Name, rows[1].Levels.Count, rows[1].Lambda));
    }

    [Fact]
    public void A_total_error_is_never_taken_for_an_allowable_bias()
    {
        AnalysisSettings row = Assert.Single(Read("name,levels,TEa,within,between,log~A,4,0.3; 10%,90,2:20,yes"));
        Assert.Null(row.AllowableBias);
        Assert.Equal(new AllowableBias(0.3, 10), row.AllowableError);
        Assert.Equal((90, new ValueRange(2, 20), true), (row.WithinPercent, row.Between, row.Log));
    }

    [Theory]
    [InlineData("name,levels~A,70;126~B,5;12;30", 126)]
    [InlineData("name,levels~A,70 1260~B,5 12 30", 1260)]
    [InlineData("name,unit,levels,bias~A,mmol/L,3.9; 7.0,0.2; 4%~B,U/L,90; 400,5%~C,g/L,15; 300,10%", 7)]
    [InlineData("name,levels~1,\"5,12,30\"~2,7", 12)]
    public void Lists_do_not_mislead_the_delimiter(string text, double second) =>
        Assert.Equal(second, Read(text)[0].Levels[1]);

    [Fact]
    public void Limits_by_level_are_read_where_they_are_one_limit()
    {
        var rows = Read("name,level 1,bias 1,level 2,bias 2,Remarks~A,4,5%,20,5%,ok~B,100,2,,,");
        Assert.Equal([(null, 5), (2, null)], rows.Select(row => (row.AllowableBias?.Absolute, row.AllowableBias?.Percent)));
    }

    [Fact]
    public void Profiles_are_read_as_the_option_is()
    {
        var row = Read("name,x profile,y-profile~A,\"rl:sigma=0.5,kappa=0.03\",replicates")[0];
        Assert.Equal(("rl:sigma=0.5,kappa=0.03", "replicates"), ($"{row.XProfile}", $"{row.YProfile}"));
    }

    [Theory]
    [InlineData("name,lamda~A,1", "Did you mean \"lambda\"")]
    [InlineData("name,lambda~A,1~a,2", "repeats the name")]
    [InlineData("name,lambda~A,0", "above 0")]
    [InlineData("name,lambda~A,1~,2", "no name")]
    [InlineData("name,allowable bias~A,1; 2", "one amount")]
    [InlineData("name,levels~A,high", "row 2")]
    [InlineData("name,levels~A,\"12,30\"", "two ways")]
    [InlineData("name,levels~A,\"100,200,300\"", "two ways")]
    [InlineData("name,levels~A,70 126", "two ways")]
    [InlineData("name,levels~A,5~B,6~C,12,30", "more cells")]
    [InlineData("name,level 1,allowable bias 1,level 2,allowable bias 2~A,4,0.1,20,10%", "level by level")]
    [InlineData("name,level,bias,level,bias~A,4,0.1,20,", "level by level")]
    public void A_doubt_is_a_refusal(string text, string words)
    {
        var error = Assert.Throws<StudyException>(() => Read(text));
        Assert.Contains(words, error.Message);
        Assert.Equal("SettingsFile", error.Setting);
    }

    private static List<AnalysisSettings> Read(string text) => Host.Program.Run(() => SettingsTable.Read(
        Given.Bytes(Encoding.UTF8.GetBytes(text.Replace('~', '\n')), "limits.csv"), new(Host.Program, null, default)));
}
