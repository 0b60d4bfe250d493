using PrecisionDeming.Cli.Terminal;

namespace PrecisionDeming.Cli.Tests.Terminal;

public class ReportFileTests : Workspace
{
    private static readonly string Text = File.ReadAllText(Example("comparison.csv"));

    [Theory]
    [InlineData("fit comparison.csv --level 12")]
    [InlineData("compare comparison.csv --resamples 99")]
    [InlineData("profile precision-old.csv")]
    [InlineData("simulate --preset figure1 --runs 20")]
    [InlineData("plan comparison.csv --level 30 --half-width 2 --runs 100")]
    [InlineData("validate")]
    public void Every_command_writes_every_format_and_nothing_else(string command)
    {
        string[] names = ["r.csv", "r.html", "r.json", "r.pdf", "r.xlsx"];
        var words = command.Split(' ').Select(word => word.EndsWith(".csv", StringComparison.Ordinal) ? Example(word) : word);
        Assert.Equal(0, Run([.. words, .. names.SelectMany(name => new[] { "--report", PathOf(name) })]).Code);
        Assert.Equal(names, Directory.GetFiles(Folder).Select(Path.GetFileName).Order());
        Assert.All(names, name => Assert.True(new FileInfo(PathOf(name)).Length > 50));
    }

    [Fact]
    public void No_report_replaces_an_input_and_then_none_is_written()
    {
        string data = Write("data.csv", Text), otherSpelling = Path.Combine(Folder, ".", "data.csv");
        Assert.Equal(2, Run("fit", data, "--report", PathOf("first.html"), "--report", otherSpelling).Code);
        Assert.Equal(2, Run(["fit", "-", "--report", data], Text, CancellationToken.None).Code);
        Assert.Equal(Text, File.ReadAllText(Assert.Single(Directory.GetFiles(Folder))));
    }

    [Fact]
    public void Plots_go_into_a_new_folder()
    {
        Assert.Equal(0, Run("fit", Example("comparison.csv"), "--plots", PathOf("plots")).Code);
        string[] files = Directory.GetFiles(PathOf("plots"));
        Assert.InRange(files.Length, 6, 12);
        Assert.All(files, file => Assert.Equal("svg", System.Xml.Linq.XDocument.Load(file).Root!.Name.LocalName));
    }

    [Fact]
    public void The_progress_bar_only_rises_and_wipes_itself()
    {
        using var terminal = new StringWriter();
        using (var bar = new ProgressBar(terminal, TimeSpan.Zero))
        {
            bar.Report(0.5);
            bar.Report(0.2);
        }

        string[] frames = terminal.ToString().Split('\r', StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(" 50%", frames[0]);
        Assert.Equal([new string(' ', frames[0].Length)], frames[1..]);
    }
}
