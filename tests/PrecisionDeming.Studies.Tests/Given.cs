using System.Text;
using System.Text.Json.Nodes;
using PrecisionDeming.Reports;

namespace PrecisionDeming.Studies.Tests;

internal static class Given
{
    public static StudyDefinition Judged { get; } = new() { Levels = [12, 30], AllowableBias = new(percent: 10) };

    public static string Example(string name) => Repository.PathOf(Path.Combine("examples", name));

    public static string Fixture(string name) => Repository.PathOf($"tests/PrecisionDeming.Studies.Tests/Fixtures/{name}");

    public static StudyFile Text(string text, string name = "data.csv") => Bytes(Encoding.UTF8.GetBytes(text), name);

    public static StudyFile Bytes(byte[] bytes, string name) => StudyFile.FromStream(name, new MemoryStream(bytes));

    public static JsonNode Json(this Reportable result)
    {
        using var stream = new MemoryStream();
        result.WriteReport(stream, ReportFormat.Json);
        return JsonNode.Parse(stream.ToArray())!;
    }

    public static byte[] Saved(this StudyResult result)
    {
        using var stream = new MemoryStream();
        result.Save(stream);
        return stream.ToArray();
    }

    public static string[] Codes(this AnalysisSummary analysis) => [.. analysis.Warnings.Select(warning => warning.Code)];
}
