using System.Globalization;
using PrecisionDeming.Reports;

namespace PrecisionDeming.Studies.Tests;

public class DefinitionTests
{
    private const string Five = "id,Old,New\na,1,1\nb,2,3\nb:c,3,2\nd,4,5\ne,5,4\nf,9,1\n";

    // Without f, Sxx = Syy, so the slope is 1.
    [Fact]
    public void A_stream_gives_the_line_that_is_derived_on_paper()
    {
        var study = new StudyDefinition { Method = StudyMethod.ConstantSd, Exclusions = [Exclusion.OfSample("f", "clot")] };
        AnalysisSummary analysis = Assert.Single(study.Run(Given.Text(Five)).Analyses);
        Close.Absolute(1, analysis.Slope?.Value, 1e-9);
        Assert.Equal(
            (7, "f", "excluded by the user: clot"), analysis.Excluded is [var row] ? (row.Row, row.Id, row.Reason) : default);
    }

    [Fact]
    public void A_reason_is_never_taken_for_part_of_an_id()
    {
        var study = new StudyDefinition { Exclusions = [Exclusion.OfSample("b", "c")] };
        Assert.Equal("b", Assert.Single(study.Run(Given.Text(Five)).Analyses[0].Excluded).Id);
    }

    [Fact]
    public void A_refusal_names_the_property_and_no_option()
    {
        (StudyDefinition Study, string Setting)[] faults =
        [
            (new() { Y = "Absent" }, "Y"), (new() { ConfidencePercent = 0.95 }, "ConfidencePercent"),
            (new() { Levels = [double.NaN] }, "Levels"), (new() { DecimalMark = ';' }, "DecimalMark"),
            (new() { Method = StudyMethod.TheilSen, Lambda = VarianceRatio.One }, "Lambda"),
            (new() { XProfile = PrecisionProfile.ConstantSd(1) }, "YProfile"),
            (new() { Analyses = [new() { Name = "Absent" }] }, "Analyses"),
        ];
        Assert.All(faults, fault =>
        {
            var error = Assert.Throws<StudyException>(() => fault.Study.Run(Given.Example("comparison.csv")));
            Assert.Equal(fault.Setting, error.Setting);
            Assert.DoesNotContain("--", error.Message);
        });
    }

    [Fact]
    public void A_definition_keeps_its_own_copy_of_a_list()
    {
        double[] levels = [12];
        var study = new StudyDefinition { Levels = levels };
        levels[0] = 30;
        Assert.Equal([12], study.Levels);
    }

    [Fact]
    public void Settings_of_one_analysis_override_the_file_and_the_study()
    {
        var study = new StudyDefinition
        {
            Instrument = "Analyser",
            By = "Analyte",
            SettingsFile = Given.Example("settings.csv"),
            Analyses = [new() { Name = "glucose", Levels = [6.5] }],
        };
        AnalysisSummary glucose = study.Run(Given.Example("export.csv")).Analyses.Single(analysis => analysis.Name == "Glucose");
        Assert.Equal(6.5, Assert.Single(glucose.Levels).Level);
        Assert.NotNull(glucose.Verdict);
    }

    [Fact]
    public void The_callers_culture_changes_nothing_and_is_left_as_it_was()
    {
        var study = Given.Judged with { Levels = [900.5], Lambda = VarianceRatio.FromSds(1, 2) };
        string plain = study.Run(Given.Example("comparison.csv")).Json().ToJsonString();
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = comma;
        Assert.Equal(plain, study.Run(Given.Example("comparison.csv")).Json().ToJsonString());
        Assert.Same(comma, CultureInfo.CurrentCulture);
    }

    [Fact]
    public void No_report_of_a_program_names_an_option()
    {
        using var stream = new MemoryStream();
        new StudyDefinition().CompareMethods(Given.Example("outlier.csv"))
            .WriteReport(stream, ReportFormat.Html);
        string body = System.Text.Encoding.UTF8.GetString(stream.ToArray()).Split("<body>")[1];
        Assert.Contains("XProfile", body);
        Assert.DoesNotMatch("--[a-z]", body);
    }

    [Fact]
    public void A_plan_and_a_simulation_agree_with_the_mean_of_normal_differences()
    {
        // At the centre of an even range the line is the mean of Y − X, whose SD is √2/√n.
        var (range, sd) = (new ValueRange(0, 100), PrecisionProfile.ConstantSd(1));
        var method = StudyMethod.ConstantSd;
        var simulation = new SimulationDefinition { Range = range, XProfile = sd, YProfile = sd, Levels = [50], Method = method };
        Accuracy centre = (simulation with { SampleCount = 50, Runs = 400 }).Run().Levels[0];
        Close.Relative(Math.Sqrt(2.0 / 50), centre.Rmse, 0.12);
        Assert.InRange(centre.CoveragePercent, 91, 98);
        var plan = new PlanDefinition { Range = range, XProfile = sd, YProfile = sd, Levels = [50], Method = method, Runs = 100 };
        Close.Relative(2 * Math.Pow(2.0 / 0.4, 2), (plan with { HalfWidth = new(0.4) }).Run().SampleCount, 0.15);
    }
}
