using System.Text.Json;

namespace PrecisionDeming.Studies.Profiles;

/// <summary>Reads the JSON of a fitted profile. Every released version of it must stay readable here.</summary>
internal static class SavedProfile
{
    /// <summary>The text, if it is a JSON object. A shell's redirection may have stored it as UTF-16.</summary>
    public static string? AsJson(ArraySegment<byte> bytes)
    {
        using var reader = new StreamReader(new MemoryStream([.. bytes]));
        return reader.ReadToEnd().TrimStart() is ['{', ..] text ? text : null;
    }

    public static ProfileCandidates Read(string json, string name, Setting setting, Host host)
    {
        InputException Refuse(string problem) =>
            setting.Error($"{Wording.Quote(name)} is not a saved profile: {problem}.{host.Say(Hint.MakeProfile)}");
        try
        {
            using var document = JsonDocument.Parse(json);
            JsonElement root = document.RootElement;
            int version = root.GetProperty("schemaVersion").GetInt32();
            if (version is < 1 or > RunResult.CurrentSchemaVersion)
            {
                throw setting.Error(
                    $"{Wording.Quote(name)} has format version {version}, which this release does not know. Upgrade deming.");
            }

            if (root.TryGetProperty("groups", out _))
            {
                throw setting.Error(
                    $"{Wording.Quote(name)} holds the profiles of several groups. Fit the one to use by itself, "
                    + $"with {Catalogue.Where}.");
            }

            List<PrecisionProfile> profiles = [.. root.GetProperty("profiles").EnumerateArray()
                .Select(entry => Profile(entry) ?? throw Refuse("a profile has an unknown form or a bad parameter"))];
            ValueRange? range = root.TryGetProperty("range", out JsonElement given) && given.ValueKind != JsonValueKind.Null
                ? new(given.GetProperty("min").GetDouble(), given.GetProperty("max").GetDouble())
                : null;
            string? unit = root.TryGetProperty("unit", out JsonElement stated) ? stated.GetString() : null;
            return profiles.Count > 0
                ? new($"saved in {name}", profiles, range, []) { Unit = unit }
                : throw Refuse("it holds no fitted form");
        }
        catch (JsonException error)
        {
            throw Refuse($"its JSON breaks off or is wrong at line {error.LineNumber + 1}");
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Refuse("it needs schemaVersion, and profiles that each have a model and its parameters");
        }
    }

    private static PrecisionProfile? Profile(JsonElement entry)
    {
        double Parameter(string name) => entry.GetProperty("parameters").GetProperty(name).GetDouble();
        return ProfileText.FormNamed(entry.GetProperty("model").GetString() ?? "") is { } form
            ? ProfileText.TryCreate(form, [.. ProfileNotation.ParameterNames(form).Select(Parameter)])
            : null;
    }
}
