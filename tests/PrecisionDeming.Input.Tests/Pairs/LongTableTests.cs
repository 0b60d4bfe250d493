using System.Globalization;

namespace PrecisionDeming.Input.Tests;

/// <summary>Tables with one result in a row, and keys of several columns.</summary>
public class LongTableTests
{
    [Theory]
    [InlineData("meth,item,repl,y", "{m},{s},{r},{v}", "item meth y")]
    [InlineData("Subject,Age,Device,Reading", "P{s},{a},{m},{v}", "Subject Device Reading")]
    [InlineData("Subject,Years,Kit,Glucose", "P{s},{a},{m},{v}", "Subject Kit Glucose")]
    [InlineData("id,try,cuff,sbp", "{s},{r},{m},{v}", "id cuff sbp")]
    [InlineData("patient,nr,assay,conc", "p{s},{r},{m},{u}", "patient assay conc")]
    [InlineData("id,observer,measurement,value", "{s},{n},{r},{v}", "id observer value")]
    [InlineData("pig,k,platform,level_mg", "{s},{r},{m},{v}", "pig platform level_mg")]
    [InlineData("Sample,Weight,Method,Result", "S{s},{a}.5,{m},{v}", "Sample Method Result")]
    public void A_counter_or_an_age_is_no_method_and_the_refusal_names_the_options(string header, string row, string roles)
    {
        string message = Given.Refusal(Rows(header, row)).Message;
        string[] names = roles.Split(' ');
        Assert.Contains($"give {Term.Id} \"{names[0]}\" {Term.Instrument} \"{names[1]}\" {Term.Value} \"{names[2]}\"", message);

        var study = Given.Study(Rows(header, row), new() { Id = names[0], Instrument = names[1], Value = names[2] });
        Assert.Equal(12, study.X.Length);
    }

    [Theory]
    [InlineData("Sample,Lot,Old,New", "S{s},{m},{t},{v}")]
    [InlineData("Sample,Replicate,Old,New", "S{s},{r},{t},{v}")]
    [InlineData("Patient,Site,Old,New", "S{s},{m},{v},{w}")]
    public void Two_methods_side_by_side_are_read_although_their_ids_repeat(string header, string row) =>
        Assert.Equal(("Old", "New"), Given.Study(Rows(header, row)) is var study ? (study.XName, study.YName) : default);

    [Fact]
    public void One_analysers_export_of_several_tests_is_sent_for_a_second_file() => Assert.Contains(
        $"add each other method's file and give {Term.By} \"Test Name\"",
        Given.Refusal(Rows("Sample,Test Name,Result", "S{s},{m},{v}")).Message);

    [Fact]
    public void Tests_that_were_run_on_several_days_are_no_samples() => Assert.DoesNotContain(
        "look like a long table",
        Given.Refusal(Rows("SID,Assay,Result,Completed", "{m}{r}-{s},T{s},{v},2024-03-0{n}")).Message);

    [Fact]
    public void Units_are_never_offered_as_the_methods() =>
        Assert.DoesNotContain("look like a long table", Given.Refusal(Rows("Sample,Unit,Result", "S{s},{m},{v}")).Message);

    [Fact]
    public void A_sample_may_be_known_by_two_columns()
    {
        const string Text = "Patient,Minutes,Method,Result~1,10,Old,1~1,10,New,2~11,0,New,4~11,0,Old,3~1,30,Old,5~1,30,New,6"
            + "~2,,Old,7~2,,New,8";
        var study = Given.Study(Text, new() { Id = "Patient", FurtherId = ["Minutes"], Instrument = "Method", Value = "Result" });
        Assert.Equal([("1 / 10", 1, 2), ("11 / 0", 3, 4), ("1 / 30", 5, 6)], study.Ids.Zip(study.X, study.Y));
        Assert.Equal([8, 9], study.Excluded.Select(row => row.Row));
    }

    [Fact]
    public void A_group_and_an_instrument_may_be_known_by_two_columns()
    {
        const string Text =
            "Id,Site,Test,Model,Lot,Result~a,N,K,M,1,1~a,N,K,M,2,2~a,S,K,M,1,3~a,S,K,M,2,4~a,S,Cl,M,1,5~a,S,Cl,M,2,6";
        var studies = Given.Studies(
            Given.Text(Text),
            new() { Id = "Id", By = "Site", FurtherBy = ["Test"], Instrument = "Model", FurtherInstrument = ["Lot"] });
        Assert.Equal(
            [("N / K", "M / 1", 1, 2), ("S / K", "M / 1", 3, 4), ("S / Cl", "M / 1", 5, 6)],
            studies.Select(study => (study.Group, study.XName, study.X[0], study.Y[0])));
    }

    [Fact]
    public void Two_files_are_joined_by_every_part_of_the_id()
    {
        InputFile[] files =
        [
            Given.Named("a.csv", "Patient,Visit,Glu~007,1,1.5~007,2,2.5~008,1,3.5"),
            Given.Named("b.csv", "Week,PID,Glu~1,8,3.6~2,7,2.6~1,7,1.6"),
        ];
        var study = Assert.Single(PairReader.Read(
            files, new() { Id = "Patient", FurtherId = ["Visit"], YId = "PID", FurtherYId = ["Week"], X = "Glu" }));
        Assert.Equal([(1.5, 1.6), (2.5, 2.6), (3.5, 3.6)], study.X.Zip(study.Y));
    }

    [Theory]
    [InlineData("10^(-1)%", "%", true)]
    [InlineData("10/uL", "10^3/uL", true)]
    [InlineData("10^4/uL", "10^6/uL", true)]
    [InlineData("10^(-1)g/dL", "g/L", false)]
    [InlineData("10^3/uL", "10^9/L", false)]
    public void A_counters_header_gives_its_name_and_its_scaled_unit(string x, string y, bool differ)
    {
        InputFile Export(string unit) => Given.Named("a.csv", $"Sample ID,HCT({unit}),HCT/M~S1,25{unit.Length},~S2,451,+");
        var study = Assert.Single(PairReader.Read([Export(x), Export(y)], new() { X = "HCT" }));
        Assert.Equal((x, y), (study.OfX.Unit, study.OfY.Unit));
        Assert.Equal(differ, Given.Codes(study.Warnings).Contains("units-differ"));
    }

    [Fact]
    public void A_column_of_flags_is_never_suggested_for_results() => Assert.DoesNotContain(
        "\"HCT/M\"?", Given.Refusal("Sample,Haematocrit,HCT/M,New~S1,1.5,+,1.6~S2,2.5,,2.6", new() { X = "HCT/" }).Message);

    // Twelve samples, twice by each of two methods. {s} is the sample, {a} its age and {t} its true value; {m} and {n} are the
    // method's name and number, {r} the replicate, {v} and {w} results, and {u} one that has an error of its method too.
    private static string Rows(string header, string row)
    {
        var random = new Random(5);
        string Near(double value) => (value * (0.97 + (0.06 * random.NextDouble()))).ToString("F2", CultureInfo.InvariantCulture);
        return string.Join('~', (
            from sample in Enumerable.Range(1, 12)
            let truth = 10 + (sample * 37 % 90)
            from method in Enumerable.Range(1, 2)
            from replicate in Enumerable.Range(1, 2)
            select row.Replace("{s}", $"{sample}").Replace("{a}", $"{20 + (sample * sample * 7 % 53)}")
                .Replace("{t}", $"{truth}.1")
                .Replace("{m}", method == 1 ? "A" : "B").Replace("{n}", $"{method}").Replace("{r}", $"{replicate}")
                .Replace("{v}", Near(truth)).Replace("{w}", Near(truth))
                .Replace("{u}", Near(truth + (method * (sample % 5))))).Prepend(header));
    }
}
