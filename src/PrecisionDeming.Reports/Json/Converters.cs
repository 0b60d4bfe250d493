using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using PrecisionDeming.Reports.Composition;

namespace PrecisionDeming.Reports.Json;

internal abstract class WriteOnlyConverter<T> : JsonConverter<T>
{
    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("Results are written, never read back.");

    /// <summary>JSON has no NaN or infinity, so they become null.</summary>
    protected static void WriteNumber(Utf8JsonWriter writer, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            writer.WriteNullValue();
        }
    }

    protected static void WriteNumber(Utf8JsonWriter writer, string name, double? value)
    {
        writer.WritePropertyName(name);
        WriteNumber(writer, value);
    }
}

internal sealed class FiniteNumberConverter : WriteOnlyConverter<double>
{
    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => WriteNumber(writer, value);
}

internal sealed class EstimateConverter : WriteOnlyConverter<Estimate>
{
    public override void Write(Utf8JsonWriter writer, Estimate value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        WriteNumber(writer, "estimate", value.Value);
        WriteNumber(writer, "se", value.StandardError);
        WriteNumber(writer, "lower", value.Lower);
        WriteNumber(writer, "upper", value.Upper);
        writer.WriteEndObject();
    }
}

internal sealed class VerdictConverter : WriteOnlyConverter<Verdict>
{
    public override void Write(Utf8JsonWriter writer, Verdict value, JsonSerializerOptions options) =>
        writer.WriteStringValue(Captions.Of(value));
}

internal sealed class StandingConverter : WriteOnlyConverter<Standing>
{
    public override void Write(Utf8JsonWriter writer, Standing value, JsonSerializerOptions options) =>
        Node(value).WriteTo(writer);

    private static JsonNode Node(Standing standing) => new JsonObject
    {
        ["name"] = standing.Name,
        ["verdict"] = standing.Verdict is { } verdict ? Captions.Of(verdict) : null,
        ["robust"] = standing.IsRobust,
        ["reservations"] = new JsonArray([.. standing.Reservations.Select(text => JsonValue.Create(text))]),
        ["nextStep"] = standing.NextStep,
        ["parts"] = new JsonArray([.. standing.Parts.Select(Node)]),
    };
}

/// <summary>Appends <c>samples</c> to an analysis, row by row, so that millions of rows need no buffer.</summary>
internal sealed class AnalysisWithSamplesConverter : WriteOnlyConverter<AnalysisResult>
{
    private const int FlushBytes = 1 << 16;

    public override void Write(Utf8JsonWriter writer, AnalysisResult value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        using var summary = JsonSerializer.SerializeToDocument(value, ResultJsonContext.Default.AnalysisResult);
        foreach (var property in summary.RootElement.EnumerateObject())
        {
            property.WriteTo(writer);
        }

        writer.WriteStartArray("samples");
        if (value.SampleValues is { } samples)
        {
            WriteRows(writer, samples);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private static void WriteRows(Utf8JsonWriter writer, SampleValues samples)
    {
        var columns = SampleColumn.All.Select(column => (column.Key, Values: column.Values(samples))).ToArray();
        for (int i = 0; i < samples.Row.Count; i++)
        {
            writer.WriteStartObject();
            writer.WriteNumber("row", samples.Row[i]);
            writer.WriteString("id", samples.Id[i]);
            foreach (var (key, values) in columns)
            {
                WriteNumber(writer, key, values?[i]);
            }

            writer.WriteEndObject();
            if (writer.BytesPending > FlushBytes)
            {
                writer.Flush();
            }
        }
    }
}
