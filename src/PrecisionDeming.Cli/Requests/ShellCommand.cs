namespace PrecisionDeming.Cli.Requests;

/// <summary>Writes words as one command, quoted so that a shell passes each on as it is and runs none of it.</summary>
internal static class ShellCommand
{
    /// <summary>For a POSIX shell, or for PowerShell.</summary>
    public static string Join(IEnumerable<string> words, bool powerShell) =>
        string.Join(' ', words.Select(word => Quote(word, powerShell)));

    private static string Quote(string word, bool powerShell)
    {
        // PowerShell makes a list at a comma.
        string plain = powerShell ? "-_./\\:=%+" : "-_./:=%+,";
        bool isPlain = word is not ("" or ['=', ..]);
        foreach (char letter in word)
        {
            isPlain &= char.IsAsciiLetterOrDigit(letter) || plain.Contains(letter);
        }

        if (isPlain || !powerShell)
        {
            return isPlain ? word : $"'{word.Replace("'", @"'\''")}'";
        }

        // PowerShell also takes the typographic single quotes for quotes.
        static bool IsQuote(char letter) => letter is '\'' or (>= '\u2018' and <= '\u201B');
        return $"'{string.Concat(word.Select(letter => new string(letter, IsQuote(letter) ? 2 : 1)))}'";
    }
}
