using System.Buffers;

namespace PrecisionDeming.Input;

/// <summary>Knows a log of the messages between an analyser and a lab system, which is no table.</summary>
internal static class MessageLogs
{
    private static readonly SearchValues<char> Marks = SearchValues.Create(@"^~\&@`!$");

    public static void Refuse(string name, string head)
    {
        string? kind = Starts(head, "MSH|", 4) || Starts(head, "FHS|", 4) ? "HL7" : Starts(head, "H|", 3) ? "ASTM" : null;
        if (kind is not null)
        {
            throw new InputException($"{Wording.File(name)} is a log of {kind} messages, not a table. Export the results from "
                + "the analyser or the lab system as CSV or xlsx, with a row for each sample or result.");
        }
    }

    // A message starts with the marks that divide it, as in H|\^&|. A time or a frame's number may stand before that, but a
    // message that is a cell of a table follows a delimiter, with or without a quote.
    private static bool Starts(ReadOnlySpan<char> text, string header, int marks)
    {
        for (int at; (at = text.IndexOf(header, StringComparison.Ordinal)) >= 0; text = text[(at + header.Length)..])
        {
            var rest = text[(at + header.Length)..];
            if (rest.Length > marks && rest[..marks].Contains('^') && !rest[..marks].ContainsAnyExcept(Marks)
                && text[..at] is not ([.., ',' or ';' or (>= 'A' and <= 'Z')] or ['"'] or [.., not ' ', '"']))
            {
                return true;
            }
        }

        return false;
    }
}
