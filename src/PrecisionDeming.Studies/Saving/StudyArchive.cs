using System.IO.Compression;
using System.IO.Hashing;
using System.Text.Json;

namespace PrecisionDeming.Studies.Saving;

/// <summary>
/// <c>Inputs</c> names the entries <c>inputs/1</c>, <c>inputs/2</c> and so on. No name is ever taken for a path.
/// </summary>
internal sealed record StudyManifest(
    int FormatVersion, string Program, StudyTask Task, IReadOnlyList<string> Inputs, IReadOnlyList<StudyFile> Data,
    StudyDefinition Definition, IReadOnlyList<Headline> Headlines);

/// <summary>saving.md#the-format: a saved study is a zip archive. Every released version of it must stay readable here.</summary>
internal static class StudyArchive
{
    public const int FormatVersion = 1;

    private const string ManifestEntry = "study.json";
    private const int MostManifestBytes = 50_000_000;

    /// <summary>No clock time, so that equal studies give equal bytes.</summary>
    private static readonly DateTimeOffset Timeless = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The context must have kept its inputs. The stream need not seek, and is left open.</summary>
    public static void Write(StudyRequest request, RunContext context, RunResult result, Stream stream) => context.Host.Run(() =>
    {
        var inputs = Inputs(request, context);
        var manifest = new StudyManifest(
            FormatVersion, RunContext.Version, request.Task, [.. inputs.Select(input => input.Name)], request.Files,
            request.Definition, Headlines.Of(result));
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(manifest, DefinitionJson.Options(null));
        if (json.Length > MostManifestBytes || inputs.Sum(input => (long)input.Bytes.Count) > new ReadCaps().Bytes)
        {
            throw new InputException("This study is too large to be saved and opened again. Save it in parts.");
        }

        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add(ManifestEntry, json);
        foreach (var (index, input) in inputs.Index())
        {
            Add(InputEntry(index), input.Bytes);
        }

        void Add(string name, ReadOnlySpan<byte> bytes)
        {
            ZipArchiveEntry entry = archive.CreateEntry(name);
            entry.LastWriteTime = Timeless;
            using Stream content = entry.Open();
            content.Write(bytes);
        }
    });

    public static SavedStudy Read(StudyFile file, RunContext context) =>
        context.Host.Run(() => Read(file.Name, context.ReadBytes(file), context));

    public static SavedStudy Read(string name, ArraySegment<byte> bytes, RunContext context)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count, writable: false));
            return Read(name, archive, context);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or JsonException or KeyNotFoundException
            or InvalidOperationException or FormatException or ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{Wording.File(name)} is damaged, or is not a saved study. Use another copy of it, "
                + "or run the study again from its data.");
        }
    }

    private static string InputEntry(int index) => $"inputs/{index + 1}";

    /// <summary>What the run read, and what the definition names but the run had no need of.</summary>
    private static List<(string Name, ArraySegment<byte> Bytes)> Inputs(StudyRequest request, RunContext context)
    {
        StudyDefinition study = request.Definition;
        ProfileSource?[] profiles =
            [study.XProfile, study.YProfile, .. study.Analyses.SelectMany(own => new[] { own.XProfile, own.YProfile })];
        foreach (StudyFile file in profiles.Select(profile => profile?.File).Append(study.SettingsFile).OfType<StudyFile>())
        {
            if (context.Contents.All(input => input.Name != file.Name))
            {
                context.ReadBytes(file);
            }
        }

        return
        [
            .. context.Contents.GroupBy(input => input.Name).Select(same =>
                same.All(input => input.Bytes.AsSpan().SequenceEqual(same.First().Bytes))
                    ? same.First()
                    : throw new InputException($"Two different files are called {Wording.File(same.Key)}. Rename one of them.")),
        ];
    }

    private static SavedStudy Read(string name, ZipArchive archive, RunContext context)
    {
        int limit = context.Caps?.Bytes ?? new ReadCaps().Bytes;
        ArraySegment<byte> Unpack(string entryName, int room)
        {
            ZipArchiveEntry entry = archive.GetEntry(entryName) ?? throw new InvalidDataException();
            if (entry.Length > room)
            {
                throw new InputException(
                    $"{Wording.File(name)} is too large: unpacked, a saved study may hold {limit / 1e6} MB of data. "
                    + "Save a study of only the results to compare.");
            }

            using Stream content = entry.Open();
            byte[] bytes = new byte[entry.Length];
            content.ReadExactly(bytes);
            context.Cancellation.ThrowIfCancellationRequested();
            return Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
        }

        using var document = JsonDocument.Parse(Unpack(ManifestEntry, Math.Min(limit, MostManifestBytes)));
        int version = document.RootElement.GetProperty("formatVersion").GetInt32();
        if (version > FormatVersion)
        {
            throw new InputException(
                $"{Wording.File(name)} was saved by a newer release, in format version {version}. This is deming "
                + $"{RunContext.Version}, which reads up to version {FormatVersion}. Upgrade to open it.");
        }

        var files = new Dictionary<string, ArraySegment<byte>>();
        var options = DefinitionJson.Options(file => StudyFile.Among(file, files, "The saved study"));
        StudyManifest manifest;
        try
        {
            manifest = document.Deserialize<StudyManifest>(options) ?? throw new InvalidDataException();
        }
        catch (JsonException error) when (Version.TryParse(document.RootElement.GetProperty("program").GetString(), out var newer)
            && newer > Version.Parse(RunContext.Version))
        {
            throw new InputException(
                $"{Wording.File(name)} needs deming {newer}, which saved it, or a later release. This is deming "
                + $"{RunContext.Version}, which does not know its setting {Wording.Quote(error.Path?.Split('.')[^1])}. "
                + "Upgrade to open it.");
        }

        int room = limit;
        foreach (var (index, input) in manifest.Inputs.Index())
        {
            files.Add(input, Unpack(InputEntry(index), room));
            room -= files[input].Count;
        }

        return version >= 1 && manifest.Data.Count > 0 ? new(manifest) : throw new InvalidDataException();
    }
}
