using System.Security.Cryptography;
using System.Text;

namespace PrecisionDeming.Input;

/// <summary>A file that was read.</summary>
/// <param name="Name">The name or path as given.</param>
/// <param name="Sha256">The hash of its bytes, in lower-case hexadecimal.</param>
/// <param name="ReadAs">A phrase such as "UTF-8 text, semicolon-separated, decimal comma".</param>
/// <param name="Tables">One for a text file; for a workbook, one for each sheet that was read and is not empty.</param>
internal sealed record InputFile(string Name, string Sha256, string ReadAs, IReadOnlyList<Table> Tables);

/// <summary>Turns the bytes of a text file or a workbook into tables. Every refusal is an <see cref="InputException"/>.</summary>
internal static class TableReader
{
    private const int HeadLength = 8192;

    public static InputFile Read(
        string name, ArraySegment<byte> bytes, ReadOptions options, CancellationToken cancellation = default)
    {
        string hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        var builder = new GridBuilder(name, options.Caps, cancellation);
        var (readAs, tables) = WorkbookReader.IsWorkbook(bytes)
            ? WorkbookReader.Read(bytes, options, builder)
            : ReadText(name, bytes, options, builder);
        tables.ForEach(table => table.Siblings = tables);
        return tables.Count > 0 ? new(name, hash, readAs, tables)
            : options.Cells is not null ? throw new InputException(
                $"The block of {options.CellsTerm} is empty in {Wording.File(name)}. Give the block that holds the results.",
                options.CellsTerm)
            : throw new InputException($"{Wording.File(name)} is empty: it holds no rows to read.");
    }

    private static (string ReadAs, List<Table> Tables) ReadText(
        string name, ArraySegment<byte> bytes, ReadOptions options, GridBuilder builder)
    {
        var remarks = new Remarks();
        string head = TextDecoder.Head(bytes, HeadLength);
        if (WebArchive.IsArchive(head))
        {
            string pages = WebArchive.Pages(name, bytes, options.Encoding, remarks);
            return ("web archive", HtmlTables.Read(pages, options, builder, remarks));
        }

        // Whoever names the delimiter means to pick the results out of the log.
        if (options.Delimiter is null)
        {
            MessageLogs.Refuse(name, head);
        }

        var (decoded, encoding) = TextDecoder.Decode(name, bytes, options.Encoding, remarks);
        var text = decoded.AsSpan().TrimStart('\uFEFF').TrimEnd('\u001A');
        if (HtmlTables.IsPage(text))
        {
            return ($"{encoding} web page", HtmlTables.Read(decoded, options, builder, remarks));
        }

        if (options is { Sheet: not null, MayLackSheets: false })
        {
            throw new InputException(
                $"{Wording.File(name)} is a text file and has no sheets. Leave out {Term.Sheet}.", Term.Sheet);
        }

        char? declared = DelimiterDetector.TakeDeclaration(ref text);
        declared ??= options.HeaderShowsDelimiter ? DelimiterDetector.FromHeader(text) : null;
        var (grid, delimiter) = Split(text, options.Delimiter ?? declared, builder);
        if (text is ['"', ..] && Enumerable.Range(0, grid.RowCount).All(row => grid.Width(row) == 1))
        {
            (grid, delimiter) = Split(Unwrap(grid), options.Delimiter ?? declared, builder);
        }

        grid = options.Crop(grid, builder, isDelimited: true, remarks);
        if (grid.RowCount == 0)
        {
            return ("", []);
        }

        var table = Sections.Build([new(grid, options.Source(name, null, delimiter), remarks, [])], options.Named, builder)[0];
        string mark = DecimalEvidence.Prevailing(table) == DecimalMark.Comma ? ", decimal comma" : "";
        return ($"{encoding} text, {delimiter.Name}-separated{mark}", [table]);
    }

    private static (Grid Grid, Delimiter Delimiter) Split(ReadOnlySpan<char> text, char? given, GridBuilder builder)
    {
        var delimiter = given is { } character ? new Delimiter(character) : DelimiterDetector.Detect(text);
        RecordSplitter.Split(text, delimiter, builder);
        return (builder.Finish(), delimiter);
    }

    // A spreadsheet that opened the file with the wrong delimiter saves each whole line as one quoted cell.
    private static string Unwrap(Grid grid)
    {
        var lines = new StringBuilder();
        for (int row = 0; row < grid.RowCount; row++)
        {
            lines.Append('\n', grid.Number(row) - (row == 0 ? 1 : grid.Number(row - 1))).Append(grid.Cell(row, 0));
        }

        return lines.ToString();
    }

    public static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{Wording.File(path)} is a folder. Name a file in it.");
        }

        try
        {
            // A spreadsheet program keeps its file open for writing while the user looks at it.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"There is no file {Wording.File(path)}. Check its name and folder.");
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"You have no permission to read {Wording.File(path)}. Ask for access, or use a copy.");
        }
        catch (IOException error)
        {
            throw Unreadable(path, error);
        }
    }

    /// <summary>Reads the stream to its end and leaves it open. It need not be seekable.</summary>
    public static ArraySegment<byte> ReadAll(string name, Stream stream, int limit, CancellationToken cancellation)
    {
        try
        {
            long expected = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
            using var all = new MemoryStream(expected <= limit ? (int)expected : 0);
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                if (Math.Max(expected, all.Length + count) > limit)
                {
                    throw ReadCaps.Exceeded(name, limit, "bytes");
                }

                all.Write(buffer, 0, count);
            }

            return new(all.GetBuffer(), 0, (int)all.Length);
        }
        catch (IOException error)
        {
            throw Unreadable(name, error);
        }
    }

    private static InputException Unreadable(string name, IOException error) =>
        new($"{Wording.File(name)} could not be read: {error.Message}");
}
