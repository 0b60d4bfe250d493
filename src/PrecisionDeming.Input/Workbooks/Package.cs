using System.IO.Compression;

namespace PrecisionDeming.Input;

/// <summary>The parts of a zipped workbook, and the links between them.</summary>
internal sealed class Package(ZipArchive archive, GridBuilder limits)
{
    private readonly ILookup<string, ZipArchiveEntry> _parts =
        archive.Entries.ToLookup(entry => entry.FullName.Replace('\\', '/').TrimStart('/'), StringComparer.OrdinalIgnoreCase);

    /// <summary>The part that lists an Excel workbook's sheets, whatever its name; null in any other archive.</summary>
    public string? Workbook => Links("").Values
        .Where(link => link.Type.EndsWith("/officeDocument", StringComparison.Ordinal)).Select(link => link.Path)
        .Where(path => IsBinary(path) ? Part(path) is not null : Elements(path, "workbook").Any())
        .Concat(Named("workbook.xml")).Concat(Named("workbook.bin")).FirstOrDefault();

    public static bool IsBinary(string path) => path.EndsWith(".bin", StringComparison.OrdinalIgnoreCase);

    public static string Folder(string path) => path[..(path.LastIndexOf('/') + 1)];

    public ZipArchiveEntry? Part(string path) => _parts[path].Concat(_parts[Uri.UnescapeDataString(path)]).FirstOrDefault();

    /// <summary>Stops at each element of the part that has one of these names.</summary>
    public IEnumerable<XmlWalk> Elements(string path, params string[] names)
    {
        if (Part(path) is not { } part)
        {
            yield break;
        }

        using var xml = new XmlWalk(part.Open(), limits);
        while (xml.Next())
        {
            if (xml.Element is { } name && Array.IndexOf(names, name) >= 0)
            {
                yield return xml;
            }
        }
    }

    /// <summary>What a part links to, by the ids of the links. The empty path stands for the whole package.</summary>
    public Dictionary<string, (string Type, string Path)> Links(string from)
    {
        var links = new Dictionary<string, (string Type, string Path)>();
        string folder = Folder(from);
        foreach (var xml in Elements($"{folder}_rels/{from[folder.Length..]}.rels", "Relationship"))
        {
            string target = (xml.Attribute("Target") ?? "").Replace('\\', '/');
            string path = (target is ['/', ..] or ['.', '.', '/', ..] ? "" : folder) + target.TrimStart('.', '/');
            links[xml.Attribute("Id") ?? ""] = (xml.Attribute("Type") ?? "", path);
        }

        return links;
    }

    private IEnumerable<string> Named(string name) => _parts.Select(part => part.Key)
        .Where(path => path[Folder(path).Length..].Equals(name, StringComparison.OrdinalIgnoreCase));
}
