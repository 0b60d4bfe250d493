using System.Collections;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Saving;

/// <summary>
/// A definition as JSON, for a saved study and for the page. A property's name is its key, and is therefore never changed.
/// A key that is not known is refused: ignoring it would give another study's answer.
/// </summary>
internal static class DefinitionJson
{
    private static readonly JsonSerializerOptions Writing = Create(null);

    public static string Text(StudyDefinition study) => JsonSerializer.Serialize(study, Writing);

    /// <summary><paramref name="file"/> gives each file that the JSON names; it is not needed for writing.</summary>
    public static JsonSerializerOptions Options(Func<string, StudyFile>? file) => file is null ? Writing : Create(file);

    private static JsonSerializerOptions Create(Func<string, StudyFile>? file)
    {
        StudyFile Named(string name) => file?.Invoke(name) ?? throw new JsonException();
        return new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            WriteIndented = true,
            NewLine = "\n",
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { TidyLists, ReadSources } },
            Converters =
            {
                Choice<StudyTask>(), Choice<IntervalMethod>(), Choice<OutlierTest>(), Choice<OutlierCalibration>(),
                Choice<DifferenceScale>(),
                new As<StudyFile>(value => value.Name, node => Named(node.GetValue<string>())),
                new As<StudyMethod>(method => method.Name, node => StudyMethod.Named(node.GetValue<string>())),
                new As<VarianceRatio>(lambda => lambda.XOverY, node => InferenceSettings.Lambda(node.GetValue<double>())),
                new As<ProfileSource>(Write, node => node is JsonObject named
                    ? ProfileSource.FromFile(Named(named["file"]?.GetValue<string>() ?? throw new JsonException()))
                    : ProfileSource.Written(node.GetValue<string>(), Named)),
            },
        };
    }

    private static JsonNode Write(ProfileSource source) =>
        source.File is { } file ? new JsonObject { ["file"] = file.Name }
        : source.Profile is not { Form: null } ? source.Text
        : throw new InputException("A profile that was made from a function cannot be saved. Give one of the six forms.");

    private static JsonNode Write(AllowableBias limit) =>
        JsonSerializer.SerializeToNode(new LimitJson(limit.Absolute, limit.Percent, limit.Source), Writing)!;

    /// <summary>A CLIA limit is kept as its source alone, so that other data get their own.</summary>
    private static AllowableBias? Limit(JsonNode node) => node.Deserialize<LimitJson>(Writing) switch
    {
        (null, null, { } source) when LimitText.IsClia(source) => AllowableBias.Pending(source),
        (var amount, var percent, null) => new(amount, percent),
        (var amount, { } percent, var source) when LimitText.Cvs(source) is not null => new(amount, percent) { Source = source },
        _ => null,
    };

    /// <summary>A limit from biological variation may come without its percentage, which depends on what it limits.</summary>
    private static void ReadSources(JsonTypeInfo type)
    {
        foreach (JsonPropertyInfo property in type.Properties.Where(property => property.PropertyType == typeof(AllowableBias)))
        {
            Setting setting = Catalogue.Find(property.Name)!;
            property.CustomConverter = new As<AllowableBias>(Write, node => node.Deserialize<LimitJson>(Writing) switch
            {
                (var amount, null, { } source) when LimitText.Cvs(source) is not null && setting != Catalogue.HalfWidth =>
                    new(amount, LimitText.Read(setting, source, _ => new JsonException()).Percent) { Source = source },
                _ => Limit(node),
            });
        }
    }

    /// <summary>An empty list that can be left out is not written, and no list may hold a null.</summary>
    private static void TidyLists(JsonTypeInfo type)
    {
        if (type.Kind == JsonTypeInfoKind.Enumerable)
        {
            type.OnDeserialized = list =>
            {
                if (((IEnumerable)list).Cast<object?>().Contains(null))
                {
                    throw new JsonException();
                }
            };
        }

        foreach (JsonPropertyInfo property in type.Properties.Where(property => property.AssociatedParameter is null))
        {
            property.ShouldSerialize = (_, value) =>
                value is not (null or ICollection { Count: 0 }) && !(value is false && property.PropertyType == typeof(bool));
        }
    }

    private static As<T> Choice<T>()
        where T : struct, Enum => new(choice => Spelling.Of(choice), node => Spelling.Find<T>(node.GetValue<string>()));

    private sealed record LimitJson(double? Absolute = null, double? Percent = null, string? Source = null);

    private sealed class As<T>(Func<T, JsonNode> write, Func<JsonNode, object?> read) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return JsonNode.Parse(ref reader) is { } node && read(node) is T value ? value : throw new JsonException();
            }
            catch (InvalidOperationException)
            {
                throw new JsonException();
            }
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(value).WriteTo(writer);
    }
}
