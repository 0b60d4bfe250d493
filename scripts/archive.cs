// Builds an archive of the program for each system, for computers without .NET:
//     dotnet scripts/archive.cs FOLDER [win-x64] [linux-x64] [osx-arm64]
// Without a system it builds all three.
#:property PublishAot=false

using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

string[] known = ["win-x64", "linux-x64", "osx-arm64"];
if (args is not [var destination, .. var asked] || asked.Except(known).Any())
{
    Console.Error.WriteLine($"Name a folder for the archives, and then any of {string.Join(", ", known)}.");
    return 2;
}

string root = Path.GetFullPath(Path.Combine(AppContext.GetData("EntryPointFileDirectoryPath") as string ?? "scripts", ".."));
string project = Path.Combine(root, "src", "PrecisionDeming.Cli");
string version = XDocument.Load(Path.Combine(root, "Directory.Build.props")).Descendants("Version").First().Value;
Directory.CreateDirectory(destination);
foreach (string system in asked.Length > 0 ? asked : known)
{
    DirectoryInfo scratch = Directory.CreateTempSubdirectory("deming-");
    try
    {
        string name = $"deming-{version}-{system}", top = Path.Combine(scratch.FullName, name);
        string program = Path.Combine(top, "program"), build = Path.Combine(scratch.FullName, "build");
        using Process publish = Process.Start("dotnet", [
            "publish", project, "--configuration", "Release", "--runtime", system, "--self-contained", "--output", program,
            "--artifacts-path", build, "-p:DebugType=none", "-p:RunAnalyzers=false"]);
        publish.WaitForExit();
        if (publish.ExitCode != 0)
        {
            return 1;
        }

        AddLicences(top, program, Path.Combine(build, "obj", "PrecisionDeming.Cli", "project.assets.json"));
        AddStarters(top, program, system);
        Copy(Directory.GetFiles(Path.Combine(root, "examples")), Path.Combine(top, "examples"));
        Copy(Directory.GetFiles(Path.Combine(root, "docs")), Path.Combine(top, "docs"));
        Copy(Directory.GetFiles(Path.Combine(root, "docs", "images")), Path.Combine(top, "docs", "images"));
        Copy([Path.Combine(root, "README.md"), Path.Combine(root, "LICENSE")], top);
        string archive = name + (system == "win-x64" ? ".zip" : ".tar.gz");
        Pack(top, Path.Combine(scratch.FullName, archive));
        File.Move(Path.Combine(scratch.FullName, archive), Path.Combine(destination, archive), overwrite: true);
        Console.WriteLine(Path.Combine(destination, archive));
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
}

return 0;

static void Copy(IEnumerable<string> files, string folder)
{
    Directory.CreateDirectory(folder);
    foreach (string file in files)
    {
        File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
    }
}

// Every package that the program holds, with its copyright and whatever licence and notices its own package carries.
static void AddLicences(string top, string program, string assets)
{
    string licences = Path.Combine(top, "licences");
    string cache = Read(assets, "packageFolders").First().Key;
    List<string> index = ["The program holds these packages. The MIT licence is as in LICENSE, with the copyright given here."];
    foreach (var (key, library) in Read(Path.Combine(program, "deming.deps.json"), "libraries"))
    {
        if ((string?)library?["type"] is not ("package" or "runtimepack"))
        {
            continue;
        }

        string package = key.Replace("runtimepack.", "", StringComparison.Ordinal);
        string folder = Path.Combine(cache, package.ToLowerInvariant());
        var about = XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single()).Descendants().ToLookup(
            element => element.Name.LocalName, element => element.Value);
        string licence = about["license"].Concat(about["licenseUrl"]).First();
        index.Add($"{package.Replace('/', ' ')}\n  {licence}\n  {about["copyright"].Concat(about["authors"]).First()}");
        string[] own = Array.FindAll(Directory.GetFiles(folder), file =>
            Path.GetFileName(file).ToUpperInvariant() is var text && (text.Contains("LICENSE") || text.Contains("NOTICES")));
        if (own.Length > 0)
        {
            Copy(own, Path.Combine(licences, package.Split('/')[0]));
        }
    }

    File.WriteAllText(Path.Combine(licences, "packages.txt"), string.Join("\n\n", index) + "\n");
    File.Move(Path.Combine(program, "LICENSE-DejaVu.txt"), Path.Combine(licences, "LICENSE-DejaVu.txt"));
}

static JsonObject Read(string file, string key) =>
    JsonNode.Parse(File.ReadAllText(file))?[key]?.AsObject() ?? throw new InvalidDataException($"{file} has no {key}.");

// The runtime's hundreds of files stay in their folder, and what the user starts stands alone above it.
static void AddStarters(string top, string program, string system)
{
    if (system == "win-x64")
    {
        // The host keeps the relative path of its assembly in a field that is padded with zeros.
        byte[] host = File.ReadAllBytes(Path.Combine(program, "deming.exe"));
        int field = host.AsSpan().IndexOf([.. "deming.dll"u8, .. new byte[64]]);
        Encoding.ASCII.GetBytes("program/deming.dll").CopyTo(host, field);
        File.WriteAllBytes(Path.Combine(top, "deming.exe"), host);
        File.Delete(Path.Combine(program, "deming.exe"));
        return;
    }

    // A link on the PATH leads here. Older macOS has no readlink -f, and the system has already refused a loop of links.
    string start = """
        #!/bin/sh
        self=$0
        while [ -L "$self" ]; do
          target=$(readlink "$self") || exit 1
          case $target in
            /*) self=$target ;;
            *) self=$(dirname "$self")/$target ;;
          esac
        done
        exec "$(dirname "$self")/program/deming"
        """.ReplaceLineEndings("\n");
    File.WriteAllText(Path.Combine(top, "deming"), $"{start} \"$@\"\n");
    File.WriteAllText(Path.Combine(top, system == "osx-arm64" ? "open-page.command" : "open-page.sh"), $"{start} serve \"$@\"\n");
}

// Modes are set here and not taken from the disk, so that any system can build for any other.
static void Pack(string top, string archive)
{
    if (archive.EndsWith(".zip", StringComparison.Ordinal))
    {
        ZipFile.CreateFromDirectory(top, archive, CompressionLevel.Optimal, includeBaseDirectory: true);
        return;
    }

    using var tar = new TarWriter(new GZipStream(File.Create(archive), CompressionLevel.Optimal));
    foreach (string file in Directory.GetFiles(top, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
    {
        bool runs = Path.GetFileName(file) is "deming" or "createdump" or "open-page.sh" or "open-page.command";
        using FileStream content = File.OpenRead(file);
        string entry = $"{Path.GetFileName(top)}/{Path.GetRelativePath(top, file).Replace('\\', '/')}";
        tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, entry)
        {
            DataStream = content,
            Mode = (UnixFileMode)Convert.ToInt32(runs ? "755" : "644", 8),
        });
    }
}
