using System.Text.Json.Nodes;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies;

namespace PrecisionDeming.Cli.Tests.Requests;

public class SavedStudyTests : Workspace
{
    private string Saved(params string[] options)
    {
        string[] judged = ["--level", "12", "--allowable-bias", "10%", "--exclude", "S07:clot", "--save", PathOf("a.deming")];
        Assert.Equal(0, Run(["fit", Example("comparison.csv"), .. judged, .. options]).Code);
        return PathOf("a.deming");
    }

    [Fact]
    public void Options_beside_a_saved_study_override_it_and_exclusions_add_up()
    {
        Reply reply = Json("fit", Saved("--lambda", "2"), "--level", "30", "--method", "theil-sen", "--exclude", "S08:short");
        Assert.Equal((30, 1), (reply.Number("analyses.0.decisionLevels.0.level"), reply.Length("analyses.0.decisionLevels")));
        Assert.Equal((10, 78), (reply.Number("analyses.0.allowableBias.percent"), reply.Number("analyses.0.n")));
        Assert.DoesNotContain("result-changed", reply.Warnings());
        Assert.Contains("S07:clot", reply["run.settings"]!.ToJsonString());
    }

    [Fact]
    public void Like_takes_the_settings_without_the_exclusions()
    {
        Reply reply = Json("fit", Example("outlier.csv"), "--like", Saved("--lambda", "2"));
        Assert.Equal(2, reply.Number("analyses.0.lambda"));
        Assert.DoesNotContain("clot", reply.Output);
        Assert.Equal(12, reply.Number("analyses.0.decisionLevels.0.level"));
    }

    [Fact]
    public void Every_command_that_takes_data_takes_a_saved_study()
    {
        string saved = Saved();
        Assert.Equal(79, Json("compare", saved, "--resamples", "99").Number("analyses.0.n"));
        Assert.Contains("within 10% at 12", Json("plan", saved, "--runs", "100").Text("goal"));
        Reply first = Json("profile", Example("precision-new.csv"), "--model", "rl", "--save", PathOf("p.deming"));
        Assert.Equal(first["profiles"]!.ToJsonString(), Json("profile", PathOf("p.deming"))["profiles"]!.ToJsonString());
    }

    [Fact]
    public void Every_setting_of_a_study_has_an_option()
    {
        var host = CommandHost.Instance;
        var settings = typeof(StudyDefinition).GetProperties().Concat(typeof(ReportDetails).GetProperties())
            .Select(property => property.Name).Except(["Analyses", "Report"]);
        Assert.All(settings, setting => Assert.StartsWith("--", host.Name(setting)));
    }

    /// <summary>The fixture is the output of release 1.0.0, which programs were written against.</summary>
    [Fact]
    public void Every_field_of_the_frozen_result_is_still_given_with_its_value()
    {
        var frozen = JsonNode.Parse(
            File.ReadAllText(Repository.PathOf("tests/PrecisionDeming.Cli.Tests/Fixtures/result-v1.json")));
        Reply today = Json(
            "fit", Example("outlier.csv"), "--level", "12", "--allowable-bias", "10%", "--exclude", "row=5:clot", "--samples");
        void Compare(JsonNode? old, JsonNode? now, string path)
        {
            if (old is JsonObject fields)
            {
                Assert.All(fields, field => Assert.True(now!.AsObject().ContainsKey(field.Key), $"{path}.{field.Key}"));
                Assert.All(fields, field => Compare(field.Value, now![field.Key], $"{path}.{field.Key}"));
            }
            else if (old is JsonArray items)
            {
                Assert.All(items, (item, i) => Compare(item, now![i], path));
            }
            else if (old is JsonValue value && value.TryGetValue(out double number))
            {
                Close.Absolute(number, (double)now!, 1e-7 * Math.Max(1, Math.Abs(number)));
            }
            else if (path is not (".run.version" or ".run.command" or ".run.inputs.name"))
            {
                Assert.Equal(old?.ToString(), now?.ToString());
            }
        }

        Compare(frozen, today.Json, "");
    }
}
