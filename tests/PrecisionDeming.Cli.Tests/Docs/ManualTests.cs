using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using PrecisionDeming.Cli.Commands;

namespace PrecisionDeming.Cli.Tests.Docs;

/// <summary>Runs the commands of the docs as a user would, and follows their links.</summary>
public partial class ManualTests : Workspace
{
    private static readonly string[] Pages =
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path))];

    public static TheoryData<string> PagesWithCommands => [.. Pages.Where(page => Commands(page).Any(words => !IsPublic(words)))];

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void Every_command_of_a_page_runs(string page)
    {
        Directory.CreateDirectory(PathOf("examples"));
        foreach (string file in Directory.GetFiles(Example("")))
        {
            File.Copy(file, PathOf(Path.Combine("examples", Path.GetFileName(file))));
        }

        Assert.All(Commands(page).Where(words => !IsPublic(words)), words => Execute(words));
    }

    [Fact]
    public void Every_command_on_the_public_data_runs()
    {
        string[][] commands = [.. Pages.SelectMany(Commands).Where(IsPublic)];
        Assert.NotEmpty(commands);
        foreach (string[] words in commands)
        {
            Execute([words[0], Repository.PublicData(words[1]), .. words[2..]]);
        }
    }

    [Fact]
    public void The_readme_shows_what_its_first_command_prints()
    {
        string readme = Read("README.md");
        string[] words = Words(readme.Split("-- ")[1].Split('\n')[0]);
        string printed = Run([words[0], Repository.PathOf(words[1]), .. words[2..]]).Output.ReplaceLineEndings("\n");
        Assert.Contains(readme.Split("```text\n")[1].Split("```")[0], printed);
    }

    [Fact]
    public void Every_option_is_in_the_manual()
    {
        string manual = string.Concat(Pages.Select(Read));
        Assert.All(
            CommandList.All.SelectMany(command => command.Options()), option => Assert.Matches($"{option.Option}[` ]", manual));
    }

    [Fact]
    public void Every_link_and_every_key_in_the_code_resolves()
    {
        var links = Pages.SelectMany(page => Link().Matches(Read(page))
            .Select(link =>
                (File: link.Groups[1].Length > 0 ? Path.Combine(page, "..", link.Groups[1].Value) : page, link.Groups[2].Value)));
        var keys = Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Key().Matches(File.ReadAllText(file)))
            .Select(key => (File: "docs/" + key.Groups[1].Value, key.Groups[2].Value));
        Assert.All(links.Concat(keys), target =>
        {
            string path = Path.GetFullPath(Repository.PathOf(target.File));
            Assert.True(Path.Exists(path), path);
            if (target.Value != "")
            {
                var headings = File.ReadLines(path).Where(line => line.StartsWith('#')).Select(line => line.TrimStart('#', ' '));
                Assert.Contains(target.Value, headings.Select(heading => heading.ToLowerInvariant().Replace(' ', '-')));
            }
        });
    }

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page));

    private static bool IsPublic(string[] words) => words is [_, "vitamin-d.csv" or "ep09.csv", ..];

    /// <summary>All but <c>serve</c>, which does not end and has tests of its own.</summary>
    private static IEnumerable<string[]> Commands(string page) =>
        Command().Matches(Read(page)).Select(match => Words(match.Groups[1].Value)).Where(words => words[0] != "serve");

    private static string[] Words(string line) => [.. Word().Matches(line).Select(word => word.Value.Trim('"'))];

    /// <summary>
    /// Runs the program in the scratch folder. Long simulations are cut short: their figures are not checked here.
    /// </summary>
    private void Execute(string[] words)
    {
        if (words[0] is "plan" or "simulate" && !words.Contains("--help"))
        {
            words = words.Contains("--runs") ? words : [.. words, "--runs", ""];
            words[Array.IndexOf(words, "--runs") + 1] = words[0] == "plan" ? "100" : "3";
        }

        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, .. words])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(
            process.ExitCode == 0 && output.Length > 0, $"deming {string.Join(' ', words)}: {errors.GetAwaiter().GetResult()}");
    }

    [GeneratedRegex(@"^ *deming ([a-z-].*?)(?: +#.*)?$", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\]\(([^)#:]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(\w+\.md)#([a-z-]+)")]
    private static partial Regex Key();
}
