using System.Globalization;
using System.Text.RegularExpressions;
using PrecisionDeming.Reports.Composition;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PrecisionDeming.Reports.Sheets;

/// <summary>Writes the rows of one sheet, and goes on in "Name 2", "Name 3" and so on when it is full.</summary>
internal sealed partial class SheetWriter(Spreadsheet book, string name, WorksheetOptions options, int rowsPerSheet)
{
    private const int LongestCell = 32_767;

    private int _sheets;

    /// <summary>The headings to repeat at the top of each sheet.</summary>
    public StyledCell[]? Headings { get; set; }

    /// <summary>Text is stored as a string, which a spreadsheet never evaluates.</summary>
    public static StyledCell Text(string text, StyleId? style = null) => new(
        text.Length == 0 ? null : PlainText.Shorten(EscapeSequence().Replace(PlainText.Visible(text), "_x005F_"), LongestCell),
        style);

    /// <summary>A NaN or an infinity in a number cell would make the file unreadable, so it is stored as a word.</summary>
    public static StyledCell Number(double? value, StyleId? style = null) =>
        value is { } number && !double.IsFinite(number) ? Text(Digits.Plain(number), style) : new(value, style);

    public async Task StartAsync()
    {
        await book.StartWorksheetAsync(
            ++_sheets == 1 ? name : string.Create(CultureInfo.InvariantCulture, $"{name} {_sheets}"), options);
        if (Headings is { } headings)
        {
            await book.AddRowAsync(headings);
        }
    }

    public async ValueTask AddAsync(params StyledCell[] row)
    {
        if (book.NextRowNumber > rowsPerSheet)
        {
            await StartAsync();
        }

        await book.AddRowAsync(row);
    }

    // The file format reads _x0041_ as "A" unless its underscore is itself written that way.
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeSequence();
}
