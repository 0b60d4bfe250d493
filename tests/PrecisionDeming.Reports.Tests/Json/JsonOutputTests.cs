using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace PrecisionDeming.Reports.Tests.Json;

public class JsonOutputTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf("docs/deming.schema.json"));

    [Theory]
    [MemberData(nameof(Runs.Kinds), MemberType = typeof(Runs))]
    public void Output_follows_the_published_schema(string kind)
    {
        Assert.True(IsValid(Runs.Json(Runs.Of(kind), includeSamples: false)));
        Assert.True(IsValid(Runs.Json(Runs.Of(kind), includeSamples: true)));
    }

    [Theory]
    [InlineData("result-v1.json")]
    [InlineData("profile-v1.json")]
    public void What_the_first_release_wrote_still_follows_the_schema(string name) =>
        Assert.True(IsValid(File.ReadAllText(Repository.PathOf("tests/PrecisionDeming.Cli.Tests/Fixtures/" + name))));

    [Fact]
    public void The_parts_that_only_some_methods_have_follow_the_schema()
    {
        var study = Analyses.Analysis();
        var analysis = study with
        {
            Bootstrap = new(999, 2),
            GivenProfiles = new(new("given", "sd:sigma=1"), new("the column SD", null)),
            Residuals = study.Residuals! with { ScaledSd = new(2.3, null, 2.1, 2.6), CusumP = 0.4 },
            SampleValues = study.SampleValues! with { XReplicates = study.SampleValues.Row },
        };
        Assert.True(IsValid(Runs.Json(Analyses.Fit(analysis), includeSamples: true)));
    }

    [Theory]
    [InlineData("\"estimate\"", "\"value\"")]
    [InlineData("\"inconclusive\"", "\"Inconclusive\"")]
    [InlineData("\"failure\": null,", "")]
    [InlineData("\"n\": 60", "\"n\": \"60\"")]
    public void The_schema_rejects_other_shapes(string from, string to) =>
        Assert.False(IsValid(Runs.Json(Analyses.Fit(), includeSamples: false).Replace(from, to, StringComparison.Ordinal)));

    [Fact]
    public void Numbers_keep_every_bit()
    {
        var study = Analyses.Analysis();
        var json = Analysis(study, includeSamples: true);
        Assert.Equal(Analyses.Intercept, (double)json["intercept"]!["estimate"]!);
        Assert.Equal(study.Slope!.Lower, (double)json["slope"]!["lower"]!);
        Assert.Equal(study.DecisionLevels[1].Bias.StandardError, (double)json["decisionLevels"]![1]!["bias"]!["se"]!);
        Assert.Equal(study.SampleValues!.Residual!, json["samples"]!.AsArray().Select(sample => (double)sample!["residual"]!));
        Assert.Equal(study.SampleValues.Id, json["samples"]!.AsArray().Select(sample => (string?)sample!["id"]));
    }

    [Fact]
    public void Samples_are_the_only_difference_that_asking_for_them_makes()
    {
        var with = Analysis(Analyses.Analysis(), includeSamples: true).AsObject();
        Assert.True(with.Remove("samples"));
        Assert.Equal(Analysis(Analyses.Analysis(), includeSamples: false).ToJsonString(), with.ToJsonString());
    }

    [Fact]
    public void What_is_not_finite_is_null()
    {
        var study = Analyses.Analysis();
        var outliers = study.Outliers! with { Flagged = [new(2, null, double.NegativeInfinity, 0, null, null)] };
        var odd =
            study with { Pearson = double.NaN, Slope = new(1, double.NaN, null, double.PositiveInfinity), Outliers = outliers };
        var json = Analysis(odd, includeSamples: false);
        Assert.Equal("""{"estimate":1,"se":null,"lower":null,"upper":null}""", json["slope"]!.ToJsonString());
        Assert.Null(json["pearson"]);
        Assert.Null(json["outliers"]!["flagged"]![0]!["z"]);
        Assert.True(IsValid(Runs.Json(Analyses.Fit(odd), includeSamples: false)));
    }

    private static JsonNode Analysis(AnalysisResult analysis, bool includeSamples) =>
        JsonNode.Parse(Runs.Json(Analyses.Fit(analysis), includeSamples))!["analyses"]![0]!;

    private static bool IsValid(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
