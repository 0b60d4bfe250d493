using System.IO.Compression;
using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Saving;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Studies.Tests;

public sealed class SavingTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("deming-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void A_study_opens_to_the_same_result_with_its_files_gone()
    {
        string inputs = Directory.CreateDirectory(Path.Combine(_folder, "inputs")).FullName;
        foreach (string name in new[] { "comparison.csv", "precision-old.csv", "precision-new.csv" })
        {
            File.Copy(Given.Example(name), Path.Combine(inputs, name));
        }

        File.WriteAllText(Path.Combine(inputs, "settings.csv"), "Name,X profile\nNew,precision-old.csv\n");
        var study = Given.Judged with
        {
            SettingsFile = Path.Combine(inputs, "settings.csv"),
            YProfile = ProfileSource.FromFile(Path.Combine(inputs, "precision-new.csv")),
            Exclusions = [Exclusion.OfRow(5, "clot")],
            Report = new() { Analyst = "Bench 2" },
        };
        StudyResult result = study.Run(Path.Combine(inputs, "comparison.csv"));
        result.Save(Path.Combine(_folder, "a.deming"));
        Directory.Delete(inputs, recursive: true);
        StudyResult again = SavedStudy.Open(Path.Combine(_folder, "a.deming")).Run();
        Assert.Equal(result.Json().ToJsonString(), again.Json().ToJsonString());
        Assert.Equal(result.Saved(), again.Saved());
    }

    [Fact]
    public void The_frozen_study_of_format_version_1_opens_unchanged()
    {
        SavedStudy saved = SavedStudy.Open(Given.Fixture("study-v1.deming"));
        AnalysisSummary analysis = Assert.Single(saved.Run().Analyses);
        Assert.DoesNotContain("result-changed", analysis.Codes());
        Assert.Equal((79, Verdict.Acceptable, "known"), (analysis.SampleCount, analysis.Verdict, analysis.Method.Name));
        Assert.Equal("excluded by the user: haemolysed", analysis.Excluded[0].Reason);
        Assert.Equal("Ferritin", saved.Definition.Report.Analyte);
    }

    [Fact]
    public void Every_setting_survives_saving()
    {
        var properties = typeof(StudyDefinition).GetProperties().Where(property => property.CanWrite).ToList();
        Assert.All(properties, property =>
        {
            var study = new StudyDefinition();
            property.SetValue(study, Sample(property.PropertyType));
            string json = DefinitionJson.Text(study);
            var read = System.Text.Json.JsonSerializer.Deserialize<StudyDefinition>(json, DefinitionJson.Options(name => name))!;
            Assert.NotEmpty(SettingList.Of(study, Host.Program));
            Assert.Equal(SettingList.Of(study, Host.Program), SettingList.Of(read, Host.Program));
        });
    }

    [Fact]
    public void A_figure_that_is_not_as_saved_gets_a_warning()
    {
        StudyResult result = Edited(manifest =>
            manifest["headlines"]!.AsArray().Single(each => (string?)each!["quantity"] == "the slope")!["value"] = 1.25).Run();
        Notice warning = Assert.Single(result.Analyses[0].Warnings, warning => warning.Code == "result-changed");
        Assert.Contains("the slope was 1.25", warning.Message);
    }

    [Fact]
    public void A_path_inside_it_is_never_read()
    {
        var named = Edited(manifest => manifest["definition"]!["settingsFile"] = Given.Example("settings.csv"));
        Assert.Contains("reads none by itself", Assert.Throws<StudyException>(() => named.Run()).Message);
        var data = Edited(manifest => manifest["data"]![0] = Given.Example("outlier.csv"));
        Assert.Contains("reads none by itself", Assert.Throws<StudyException>(() => data.Run()).Message);
    }

    [Theory]
    [InlineData("formatVersion", "99", "newer release")]
    [InlineData("definition", "{\"unknown\": 1}", "damaged")]
    [InlineData("definition", "{\"xReplicates\": [null]}", "damaged")]
    [InlineData("definition", "{\"levels\": null}", "damaged")]
    [InlineData("definition", "{\"allowableBias\": {}}", "damaged")]
    [InlineData("definition", "{\"method\": 3}", "damaged")]
    [InlineData("headlines", "[null]", "damaged")]
    [InlineData("data", "[]", "damaged")]
    public void What_this_release_cannot_understand_is_refused(string key, string json, string words) => Assert.Contains(
        words, Assert.Throws<StudyException>(() => Edited(manifest => manifest[key] = JsonNode.Parse(json))).Message);

    [Fact]
    public void A_study_with_a_setting_of_a_newer_release_names_that_release()
    {
        var error = Assert.Throws<StudyException>(() => Edited(manifest =>
            (manifest["program"], manifest["definition"]) = ("7.3.0", JsonNode.Parse("{\"shelfLife\": 1}"))));
        Assert.Contains("needs deming 7.3.0", error.Message);
        Assert.Contains("shelfLife", error.Message);
    }

    [Fact]
    public void A_damaged_byte_is_refused_or_changes_nothing()
    {
        byte[] whole = Given.Judged.Run(Given.Example("comparison.csv")).Saved();
        string Content(byte[] bytes)
        {
            SavedStudy saved = SavedStudy.Open(Given.Bytes(bytes, "a.deming"));
            return DefinitionJson.Text(saved.Definition) + new StreamReader(saved.Files[0].Open()).ReadToEnd();
        }

        string expected = Content(whole);
        for (int at = 0; at < whole.Length; at++)
        {
            byte[] damaged = [.. whole];
            damaged[at] ^= 0x55;
            string? found = null;
            Assert.True(Record.Exception(() => found = Content(damaged)) is StudyException || found == expected, $"Byte {at}");
            Assert.Throws<StudyException>(() => Content(whole[..at]));
        }
    }

    [Fact]
    public void An_input_past_the_limit_is_refused_before_it_is_unpacked()
    {
        byte[] saved = new StudyDefinition().Run(Given.Text("x,y\n" + string.Concat(Enumerable.Repeat("1,2\n", 5000)))).Saved();
        var context = new RunContext(Host.Program, null, default) { Caps = new(10_000, 0, 0, 0, 0) };
        Assert.Contains(
            "too large", Assert.Throws<StudyException>(() => StudyArchive.Read(Given.Bytes(saved, "a"), context)).Message);
    }

    [Fact]
    public void A_study_that_cannot_be_saved_leaves_the_old_file_and_nothing_else()
    {
        var function = PrecisionProfile.FromVariance(_ => 1);
        StudyResult result = new StudyDefinition { XProfile = function, YProfile = function }.Run(
            Given.Example("comparison.csv"));
        string path = Path.Combine(_folder, "a.deming");
        File.WriteAllText(path, "old");
        Assert.Contains("function", Assert.Throws<StudyException>(() => result.Save(path)).Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder))));
    }

    private static SavedStudy Edited(Action<JsonNode> edit)
    {
        using var stream = new MemoryStream();
        Given.Judged.Run(Given.Example("comparison.csv")).Save(stream);
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream entry = archive.GetEntry("study.json")!.Open();
            JsonNode manifest = JsonNode.Parse(entry)!;
            edit(manifest);
            entry.SetLength(0);
            entry.Write(Encoding.UTF8.GetBytes(manifest.ToJsonString()));
        }

        return SavedStudy.Open(Given.Bytes(stream.ToArray(), "a.deming"));
    }

    /// <summary>A value of the type that is not its default, with every property of a record set.</summary>
    private static object Sample(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        object[] known =
        [
            "text", 0.1, 7, ';', true, StudyMethod.Linnet, VarianceRatio.FromSds(1, 3), new AllowableBias(1, 2),
            StudyFile.FromPath("a.csv"), ProfileSource.FromProfile(PrecisionProfile.Power(1, 0.1, 2)), Exclusion.OfRow(3, "a"),
            new ValueRange(1, 2), new Correction(3, "New", "5", "a") { Sheet = "S", File = "b.csv" }, RowFilter.IsNot("a", "b"),
            new SameAnalyte("AST", "GOT"),
        ];
        if (type.IsGenericType)
        {
            var list = Array.CreateInstance(type.GenericTypeArguments[0], 1);
            list.SetValue(Sample(type.GenericTypeArguments[0]), 0);
            return list;
        }

        if (type.IsEnum || Array.Exists(known, type.IsInstanceOfType))
        {
            return type.IsEnum ? Enum.ToObject(type, 1) : known.First(type.IsInstanceOfType);
        }

        object record = Activator.CreateInstance(type)!;
        foreach (PropertyInfo property in type.GetProperties().Where(property => property.CanWrite))
        {
            property.SetValue(record, Sample(property.PropertyType));
        }

        return record;
    }
}
