using System.Diagnostics;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Cli.Tests.Requests;

public class ShellCommandTests : Workspace
{
    [Fact]
    public void A_shell_gives_back_every_word_as_it_was()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There is no POSIX shell.");
        string[] words = ["plain", "Na [mmol/L]", "it's", "$HOME `id` \"x\"", "a;b", "*", "~", "", "10%", "µg/L"];
        var start = new ProcessStartInfo("sh", ["-c", ShellCommand.Join(["printf", "%s\\n", .. words], windows: false)])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        using Process shell = Process.Start(start)!;
        Assert.Equal(words, shell.StandardOutput.ReadToEnd().Split('\n')[..^1]);
    }

    [Fact]
    public void Windows_gets_quotes_and_percentages_in_words()
    {
        var arguments = new Arguments("fit", [@"C:\lab data\a~1.csv"]).Add(Catalogue.AllowableBias, "1%")
            .Add(Catalogue.X, "Na (old)");
        Assert.Equal(
            "deming fit \"C:\\lab data\\a~1.csv\" --allowable-bias 1pct --x \"Na (old)\"",
            CommandHost.Record(arguments, windows: true).Command);
    }

    [Fact]
    public void Windows_gets_nothing_that_either_of_its_shells_acts_on()
    {
        string[] words = ["S12:>2500", "A&B", "%PATH%", "$x`", "\"q\"", "a|b^!", "", "~41", @"dir\", "\u201Cµ\u201D", "a\nb"];
        string line = ShellCommand.Join(["deming", .. words], windows: true);
        Assert.DoesNotMatch("[<>&%$`|^!\n\u201C\u201D]", line);
        Assert.Equal(words, ShellCommand.Unescape([.. line.Split(' ')[1..].Select(word => word.Trim('"'))]));
    }

    [Fact]
    public void The_recorded_command_gives_the_same_result()
    {
        Assert.SkipWhen(Example("").Contains(' '), "The test splits the command at its spaces.");
        Reply first = Json(
            "fit", Example("outlier.csv"), "--level", "-3", "--seed", "7", "--ci", "bca", "--resamples", "99", "--exclude",
            "S02:clot");
        Assert.Equal(first.Output, Json(first.Text("run.command")!.Split(' ')[1..]).Output);
    }
}
