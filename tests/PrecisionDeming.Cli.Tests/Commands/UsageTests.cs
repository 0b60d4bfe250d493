using PrecisionDeming.Cli.Commands;

namespace PrecisionDeming.Cli.Tests.Commands;

public class UsageTests : Workspace
{
    private static readonly string Data = Example("comparison.csv");

    [Theory]
    [InlineData("--levle 3", "--level")]
    [InlineData("--level", "needs a value")]
    [InlineData("--level 1,5", "decimal point")]
    [InlineData("--level NaN", "NaN")]
    [InlineData("--level 12 30", "Repeat")]
    [InlineData("--lambda 0", "above 0")]
    [InlineData("--lambda 1 --lambda 2", "twice")]
    [InlineData("--confidence 0.95", "percentage")]
    [InlineData("--method demming", "passing-bablok")]
    [InlineData("--method ols --lambda 2", "no meaning")]
    [InlineData("--method passing-bablok --ci jackknife", "bootstrap")]
    [InlineData("--ci analytic", "jackknife")]
    [InlineData("--method known", "--x-profile")]
    [InlineData("--x-profile sd:1", "--y-profile")]
    [InlineData("--x-profile sd:1 --y-profile sd:1 --lambda 2", "--lambda")]
    [InlineData("--x-profile sd:1 --y-profile sd:1 --method rl", "known")]
    [InlineData("--x-profile rl:sigma=1 --y-profile sd:1", "kappa")]
    [InlineData("--x-profile sd:-1 --y-profile sd:1", "not negative")]
    [InlineData("--x-profile lr:1,2 --y-profile sd:1", "sadler")]
    [InlineData("--x-profile replicates --y-profile sd:1", "--x-replicate")]
    [InlineData("--allowable-bias 10%", "--level")]
    [InlineData("--level 5 --allowable-bias 1 --allowable-bias 2", "one amount")]
    [InlineData("--level 5 --require-acceptable", "--allowable-bias")]
    [InlineData("--y Nwe", "\"New\"")]
    [InlineData("--report out.docx", ".pdf")]
    [InlineData("--report no/such/folder/out.pdf", "folder")]
    [InlineData("--format xml", "json")]
    public void A_mistake_is_refused_with_its_remedy(string options, string words)
    {
        Reply reply = Run(["fit", Data, .. options.Split(' ')]);
        Assert.Equal((2, ""), (reply.Code, reply.Output));
        Assert.Contains(words, Assert.Single(reply.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }

    [Theory]
    [InlineData("fti", "\"fit\"")]
    [InlineData("fit", "file")]
    [InlineData("fit --verbos", "--verbose")]
    [InlineData("fit missing.csv", "missing.csv")]
    [InlineData("simulate", "--preset")]
    [InlineData("simulate --preset table1 --slope 2", "--slope")]
    [InlineData("simulate --range 80:8 --x-profile sd:1 --y-profile sd:1", "8:80")]
    [InlineData("plan --range 8:80 --x-profile sd:1 --y-profile sd:1 --level 12", "--half-width")]
    public void An_incomplete_command_is_refused(string command, string words)
    {
        Reply reply = Run(command.Split(' '));
        Assert.Equal(2, reply.Code);
        Assert.Contains(words, reply.Error);
    }

    [Fact]
    public void Every_command_has_help_with_its_options_and_examples()
    {
        foreach (CommandSpec command in CommandList.All)
        {
            Reply reply = Run(command.Name, "--help");
            Assert.Equal(0, reply.Code);
            Assert.All(command.Options(), option => Assert.Contains(option.Option, reply.Output));
            Assert.Contains(command.Examples[0], reply.Output);
            Assert.Contains(command.Name, Run().Output);
        }

        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Run("--version").Output);
    }

    [Fact]
    public void Standard_input_gives_what_the_file_gives()
    {
        Reply piped = Run(["fit", "-", "--format", "json"], File.ReadAllText(Data), CancellationToken.None);
        Assert.Equal(Json("fit", Data)["analyses"]!.ToJsonString(), piped["analyses"]!.ToJsonString());
    }

    [Fact]
    public void Odd_headers_are_only_text()
    {
        string file = Write("odd.csv", "@old,\u001b[2J=New\n1,1.1\n2,2.3\n3,2.9\n4,4.2\n5,5.1\n");
        Reply fitted = Run("fit", file, "--x", "@old", "--level", "-2"), refused = Run("fit", file, "--y", "\u001b[31m");
        Assert.Equal((0, 2), (fitted.Code, refused.Code));
        Assert.DoesNotContain('\u001b', fitted.Output + fitted.Error + refused.Error);
    }

    [Fact]
    public void An_interrupted_run_writes_nothing()
    {
        Reply reply = Run(["fit", Data, "--report", PathOf("out.html")], "", new CancellationToken(canceled: true));
        Assert.Equal((130, ""), (reply.Code, reply.Output));
        Assert.Empty(Directory.GetFiles(Folder));
    }
}
