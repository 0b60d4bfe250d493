using System.IO.Compression;
using System.Text;

namespace PrecisionDeming.Input;

/// <summary>Tells the kinds of workbook apart by their content, and turns the sheets that are wanted into tables.</summary>
internal static class WorkbookReader
{
    private const int HeadLength = 4096;

    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) =>
        bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] || IsBareBiff(bytes)
        || (TextDecoder.Head(bytes, HeadLength) is var head && (IsFlatOds(head) || IsXmlSpreadsheet(head)));

    public static InputException Locked(string name) =>
        new($"{Wording.File(name)} is protected by a password. Save a copy without one.");

    public static (string ReadAs, List<Table> Tables) Read(ArraySegment<byte> bytes, ReadOptions options, GridBuilder builder)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var remarks = new Remarks();
        string readAs;
        List<(string? Name, Sheet Sheet)> sheets;
        Stream Open() => new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        try
        {
            bytes = bytes[0] == 0xD0 ? Unwrapped(bytes) : bytes;
            using var archive = bytes[0] == 'P' ? new ZipArchive(Open()) : null;
            (readAs, var entries) = archive is null
                ? Unzipped(bytes, Open, options.Encoding, builder, remarks)
                : Zipped(archive, Open, options, builder);
            sheets = Choose(builder.Name, entries, options.Sheet, remarks);
        }
        catch (OverflowException) when (bytes[0] == 9 && BinaryBook.WithoutElapsedTime(bytes) is { } mended)
        {
            return Read(mended, options, builder.Fresh());
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            // A damaged file is met with whatever exception a parser happens to raise.
            throw new InputException(
                $"{Wording.File(builder.Name)} is cut short, damaged or not a workbook. Save it again as xlsx or CSV.");
        }

        return (readAs, Tables(sheets, options, builder, remarks));
    }

    /// <summary>The sheet that is wanted, by name or else by number; without one, all that are visible.</summary>
    public static List<(string? Name, Sheet Sheet)> Choose(
        string file, IEnumerable<SheetEntry> entries, string? wanted, Remarks remarks)
    {
        int? index = wanted is null ? null : Find([.. entries.Select(entry => entry.Name)], wanted);
        var sheets = new List<(string?, Sheet)>();
        var hidden = new List<string>();
        foreach (var (place, entry) in entries.Index())
        {
            if (index is null && entry.IsHidden && MayHoldResults(entry))
            {
                remarks.Skip(
                    PartKind.Sheet, entry.Name, file,
                    $"Sheet {Wording.Quote(entry.Name)} is hidden, and is read only when {Term.Sheet} names it.");
            }
            else if (index is null && entry.IsHidden)
            {
                hidden.Add(entry.Name);
            }
            else if ((index ?? place) == place)
            {
                sheets.Add((entry.Name, entry.Read()));
            }
        }

        if (hidden.Count > 0)
        {
            remarks.Note($"Hidden sheets are read only when {Term.Sheet} names them: {Wording.List(hidden)}.");
        }

        return sheets;
    }

    public static List<Table> Tables(
        List<(string? Name, Sheet Sheet)> sheets, ReadOptions options, GridBuilder builder, Remarks remarks)
    {
        string[] wide = [.. sheets.Where(each => each.Sheet.IsTooWide).Select(each => each.Name ?? "")];
        foreach (string name in wide)
        {
            remarks.Skip(
                PartKind.Sheet, name, builder.Name,
                $"Sheet {Wording.Quote(name)} has more than {builder.MostColumns} columns, and is not read.");
        }

        var parts = new List<TableCells>();
        foreach (var (name, sheet) in sheets.Where(each => !each.Sheet.IsTooWide))
        {
            var own = remarks.Copy();
            if (sheet.HiddenRows > 0)
            {
                own.Doubt("hidden-rows", $"{(name is null ? "The table" : $"Sheet {Wording.Quote(name)}")} hides or filters out "
                    + $"{Wording.Count(sheet.HiddenRows, "row")}. Hidden rows are read like any other.");
            }

            var grid = options.Crop(sheet.Grid, builder, isDelimited: false, own);
            if (grid.RowCount > 0)
            {
                parts.Add(new(grid, options.Source(builder.Name, name, null) with { Units = sheet.Units }, own, sheet.Merged));
            }
        }

        var tables = ContinuedSheets.Join(Sections.Build(parts, options.Named, builder), options.JoinsSheets, builder);
        return wide.Length == 0 || tables.Exists(table => table.Kinds.Measured.Count > 0)
            ? tables
            : throw ReadCaps.Exceeded(builder.Name, builder.MostColumns, "columns");
    }

    private static bool MayHoldResults(SheetEntry entry) =>
        entry.Read() is var sheet && (sheet.IsTooWide || sheet.Grid.HasPairs(Enumerable.Range(0, sheet.Grid.RowCount)));

    // Excel 2 to 4, and exports in their manner, start with the first record and have no container around it.
    private static bool IsBareBiff(ReadOnlySpan<byte> bytes) =>
        bytes is [9, 0, 4, 0, ..] or [9, 2 or 4, 6, 0, ..] or [9, 8, 6 or 8 or 16, 0, ..];

    private static bool IsFlatOds(string head) =>
        head is ['<', ..] && head.Contains("<office:document ", StringComparison.Ordinal);

    private static bool IsXmlSpreadsheet(string head) => head is ['<', ..] && !head.Contains("<html", StringComparison.Ordinal)
        && head.Contains("urn:schemas-microsoft-com:office:spreadsheet", StringComparison.Ordinal);

    // A container without a workbook's records may hold an encrypted xlsx file, which is left to the workbook library.
    private static ArraySegment<byte> Unwrapped(ArraySegment<byte> bytes) =>
        new CompoundFile(bytes).Stream("Workbook", "Book") switch
        {
            null => bytes,
            [9, ..] records => records,
            _ => throw new InvalidDataException(),
        };

    private static (string, IEnumerable<SheetEntry>) Unzipped(
        ReadOnlySpan<byte> bytes, Func<Stream> open, string? wanted, GridBuilder builder, Remarks remarks)
    {
        if (bytes[0] is 0xD0 or 9)
        {
            List<bool> hiding = [];
            if (bytes[0] == 9)
            {
                BiffRecords.Check(bytes);
                hiding = HiddenZeros.OfXls(bytes);
            }

            return ("Excel workbook (xls)", new BinaryBook(open, builder, (i, _) => hiding.ElementAtOrDefault(i)).Sheets());
        }

        // The user's encoding may be meant for another file, so it serves only where this one does not tell its own.
        var guess = new Remarks();
        var encoding = TextDecoder.Choose(bytes, null, guess);
        encoding = guess.Warnings.Count > 0 ? TextDecoder.Choose(bytes, wanted, remarks) : encoding;
        string text = guess.Warnings.Count > 0 ? $"{TextDecoder.Label(encoding)} text, " : "";
        XmlWalk Walk() => new(open(), builder, encoding);
        return IsFlatOds(TextDecoder.Head(bytes, HeadLength))
            ? ($"{text}OpenDocument spreadsheet (fods)", new OdsBook(Walk, [], builder).Sheets())
            : ($"{text}Excel workbook (XML 2003)", new XmlSpreadsheet(Walk, builder).Sheets());
    }

    private static (string, IEnumerable<SheetEntry>) Zipped(
        ZipArchive archive, Func<Stream> open, ReadOptions options, GridBuilder builder)
    {
        if (archive.Entries.Sum(entry => (double)entry.Length) > options.Caps.UnpackedBytes)
        {
            throw ReadCaps.Exceeded(builder.Name, options.Caps.UnpackedBytes, "bytes once unpacked");
        }

        ZipParts.Check(archive, builder.Cancellation);
        var package = new Package(archive, builder);
        if (archive.GetEntry("content.xml") is { } content && Holds(archive.GetEntry("mimetype"), "spreadsheet") != false)
        {
            var book = new OdsBook(() => new(content.Open(), builder), package.Elements("settings.xml", "config-item"), builder);
            return Holds(archive.GetEntry("META-INF/manifest.xml"), "encryption-data") == true
                ? throw Locked(builder.Name)
                : ("OpenDocument spreadsheet (ods)", book.Sheets());
        }

        string workbook = package.Workbook ?? throw (archive.GetEntry("encrypted-package") is not null
            ? Locked(builder.Name)
            : new InputException($"{Wording.File(builder.Name)} is a zip archive or a document, but not a workbook. "
                + "Unpack it, or save the results as xlsx or CSV."));
        bool HidesZeros(int place, string name) => HiddenZeros.OfXlsb(package, workbook, name);
        return Package.IsBinary(workbook)
            ? ("Excel workbook (xlsb)", new BinaryBook(open, builder, HidesZeros).Sheets())
            : ("Excel workbook (xlsx)", new XlsxBook(package, workbook, builder).Sheets());
    }

    private static bool? Holds(ZipArchiveEntry? entry, string word)
    {
        using var reader = entry is null ? null : new StreamReader(entry.Open());
        char[] head = new char[HeadLength];
        return reader is null ? null : head.AsSpan(0, reader.ReadBlock(head)).Contains(word, StringComparison.Ordinal);
    }

    private static int Find(List<string> names, string wanted)
    {
        int found = names.FindIndex(name => Vocabulary.SameName(name, wanted));
        return (found >= 0 ? found : Vocabulary.Position(wanted, names.Count)) ?? throw new InputException(
            $"There is no sheet {Wording.Quote(wanted)}. The sheets are {Wording.List(names)}.{Wording.Suggest(wanted, names)}",
            Term.Sheet);
    }
}
