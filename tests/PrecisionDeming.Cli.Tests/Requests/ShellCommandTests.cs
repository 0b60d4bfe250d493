using System.Diagnostics;
using PrecisionDeming.Cli.Requests;

namespace PrecisionDeming.Cli.Tests.Requests;

public class ShellCommandTests : Workspace
{
    [Fact]
    public void A_shell_gives_back_every_word_as_it_was()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There is no POSIX shell.");
        string[] words = ["plain", "Na [mmol/L]", "it's", "$HOME `id` \"x\"", "a;b", "*", "~", "", "10%", "µg/L"];
        var start = new ProcessStartInfo("sh", ["-c", ShellCommand.Join(["printf", "%s\\n", .. words], powerShell: false)])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        using Process shell = Process.Start(start)!;
        Assert.Equal(words, shell.StandardOutput.ReadToEnd().Split('\n')[..^1]);
    }

    [Fact]
    public void PowerShell_gets_its_own_quotes() =>
        Assert.Equal(
            @"C:\lab\a.csv 'it''s' '$x' 'rl:1,2'",
            ShellCommand.Join([@"C:\lab\a.csv", "it's", "$x", "rl:1,2"], powerShell: true));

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
