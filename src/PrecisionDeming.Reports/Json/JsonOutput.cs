using System.Text.Json;
using System.Text.Json.Serialization;
using PrecisionDeming.Reports.Json;

namespace PrecisionDeming.Reports;

/// <summary>Writes the published JSON format, which docs/deming.schema.json describes.</summary>
internal static class JsonOutput
{
    /// <summary>Writes pure ASCII, so that no console's code page can damage it, and leaves the stream open.</summary>
    public static void Write(RunResult result, Stream stream, bool includeSamples)
    {
        var options = includeSamples
            ? new JsonSerializerOptions(ResultJsonContext.Default.Options) { Converters = { new AnalysisWithSamplesConverter() } }
            : ResultJsonContext.Default.Options;
        using (var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            JsonSerializer.Serialize(writer, result, options.GetTypeInfo(result.GetType()));
        }

        stream.WriteByte((byte)'\n');
        stream.Flush();
    }
}

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    Converters = [typeof(FiniteNumberConverter), typeof(EstimateConverter), typeof(VerdictConverter), typeof(StandingConverter)])]
[JsonSerializable(typeof(ComparisonResult))]
[JsonSerializable(typeof(InstrumentsResult))]
[JsonSerializable(typeof(ProfileResult))]
[JsonSerializable(typeof(ProfileGroupsResult))]
[JsonSerializable(typeof(SimulationResult))]
[JsonSerializable(typeof(PlanResult))]
[JsonSerializable(typeof(ValidationResult))]
internal sealed partial class ResultJsonContext : JsonSerializerContext;
