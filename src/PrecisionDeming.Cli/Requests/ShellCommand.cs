using System.Text;

namespace PrecisionDeming.Cli.Requests;

/// <summary>Writes words as one command, so that a shell passes each on as it is and runs none of it.</summary>
internal static class ShellCommand
{
    /// <summary>Before the command's name, this says that <c>~</c> and two hex digits stand for a byte of UTF-8.</summary>
    public const string Escaped = "--escaped";

    /// <summary>What neither Windows shell acts on between double quotes, nor a batch file that gets it without them.</summary>
    private const string InertOnWindows = " -_./\\:=+,;#@'()[]*?±";

    public static string Name(bool windows) => windows ? "Command Prompt or PowerShell" : "a POSIX shell";

    /// <summary>
    /// No quoting is safe in both Windows shells: PowerShell drops the quotes on the way to a <c>.cmd</c> shim, and Command
    /// Prompt
    /// acts on a percent sign inside them. So there, whatever a shell could act on is not written at all, but escaped.
    /// </summary>
    public static string Join(IReadOnlyList<string> words, bool windows)
    {
        if (windows && words.Any(word => Escape(word) != word.Replace("~", "~7E")))
        {
            words = [words[0], Escaped, .. words.Skip(1).Select(Escape)];
        }

        return string.Join(' ', words.Select(word => Quote(word, windows)));
    }

    /// <summary>The words of a command line, as they were before <see cref="Join"/>.</summary>
    public static string[] Unescape(string[] words) => words is [Escaped, ..]
        ? Array.ConvertAll(
            words[1..], word => Uri.UnescapeDataString(word.Replace("%", "%25").Replace('~', '%')).Replace("\0", ""))
        : words;

    private static string Escape(string word)
    {
        var escaped = new StringBuilder();
        foreach (Rune letter in word.EnumerateRunes())
        {
            bool isInert = Rune.IsLetterOrDigit(letter) || (letter.IsBmp && InertOnWindows.Contains((char)letter.Value));
            escaped.Append(
                isInert ? letter.ToString() : string.Concat(Encoding.UTF8.GetBytes(letter.ToString()).Select(b => $"~{b:X2}")));
        }

        // PowerShell drops an empty word, and a backslash at the end would take the closing quote.
        return word == "" ? "~00" : word[^1] == '\\' ? escaped.ToString(0, escaped.Length - 1) + "~5C" : escaped.ToString();
    }

    private static string Quote(string word, bool windows)
    {
        // PowerShell makes a list at a comma.
        string plain = windows ? "-_./\\:+" : "-_./:=%+,";
        bool isPlain = word is not ("" or ['=', ..]);
        foreach (char letter in word)
        {
            isPlain &= char.IsAsciiLetterOrDigit(letter) || plain.Contains(letter);
        }

        return isPlain ? word : windows ? $"\"{word}\"" : $"'{word.Replace("'", @"'\''")}'";
    }
}
