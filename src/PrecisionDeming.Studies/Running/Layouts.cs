namespace PrecisionDeming.Studies.Running;

/// <summary>Hands the reader its part of a definition.</summary>
internal static class Layouts
{
    /// <summary>
    /// The data files. A sheet is for whichever of several files have sheets, and the second may have its own sheet and block.
    /// </summary>
    public static InputFile[] ReadData(this StudyRequest request, RunContext context)
    {
        StudyDefinition study = request.Definition;
        ReadOptions options = study.ToReadOptions() with { MayLackSheets = request.Files.Count > 1 };
        if (request.Files.Count == 1)
        {
            const string NoSecond = "is for a second file, and there is only one. Leave it out.";
            Catalogue.YSheet.Forbid(study.YSheet, NoSecond);
            Catalogue.YCells.Forbid(study.YCells, NoSecond);
        }

        ReadOptions second = options with
        {
            Sheet = study.YSheet ?? study.Sheet,
            MayLackSheets = study.YSheet is null,
            Cells = Block(Catalogue.YCells, study.YCells) ?? options.Cells,
            CellsTerm = request.Task == StudyTask.Instruments || (study.Cells is not null && study.YCells is null)
                ? Term.Cells
                : Term.YCells,
        };
        InputFile[] files = [.. request.Files.Select((file, index) => context.ReadTable(
            file ?? throw new ArgumentNullException(nameof(request)),
            (index == 1 ? second : options) with { Named = Named(request, index) }))];
        if (study.JoinSheets && !files.SelectMany(file => file.Tables).Any(table => table.Source.IsJoined))
        {
            throw Catalogue.JoinSheets.Error($"{Catalogue.JoinSheets} finds no sheet that continues another: one with the same "
                + $"header, or with none and the same columns. Leave it out"
                + (study.Sheet is null ? "." : $", or leave out {Catalogue.Sheet}."));
        }

        if (files.Length > 1 && Array.TrueForAll(files, file => file.Tables[0].Sheet is null))
        {
            Catalogue.Sheet.Forbid(study.Sheet, "is for a workbook, and none of the files is one. Leave it out.");
        }

        DataCorrections.Apply(files, request, context);
        if (study.Ignore.Count > 0)
        {
            files = request.Oriented(files);
            context.Ignored = Ignoring.Apply(files, study.Ignore);
        }

        return files;
    }

    /// <summary>The files with a row for each sample, also where the samples lie across.</summary>
    public static InputFile[] Oriented(this StudyRequest request, InputFile[] files) => (request.Task, files) switch
    {
        (StudyTask.Instruments, [var only]) => [InstrumentReader.Orient(only, request.Definition.Layout())],
        (StudyTask.Fit or StudyTask.Compare, [var only]) => [PairReader.Orient(only, request.Definition.Layout())],
        _ => files,
    };

    /// <summary>With the names that the settings file pairs, which must be known before the files are joined.</summary>
    public static Layout Layout(this StudyRequest request, RunContext context)
    {
        Layout layout = request.Definition.Layout();
        return request.Files.Count > 1 && request.Definition.SettingsFile is { } file
            ? layout with { Same = [.. layout.Same, .. Names(SettingsTable.Read(file, context))] }
            : layout;
    }

    public static IReadOnlyList<PairedData> ReadPairs(this StudyRequest request, RunContext context) =>
        PairReader.Read(request.ReadData(context), request.Layout(context), context.Cancellation);

    /// <summary>
    /// Null where the files cannot be read in that way: the settings do not settle the columns yet, or a row that the user
    /// excluded is put back. The analysis itself reports any refusal that matters.
    /// </summary>
    public static T? Settled<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static ReadOptions ToReadOptions(this StudyDefinition study) => new()
    {
        Sheet = study.Sheet,
        Cells = Block(Catalogue.Cells, study.Cells),
        JoinsSheets = study.JoinSheets,
        Encoding = study.Encoding,
        Delimiter = study.Delimiter is not { } mark || mark is ' ' or '\t' || DelimiterDetector.CanDelimit(mark)
            ? study.Delimiter
            : throw Catalogue.Delimiter.Refuse(mark, "a tab, comma, semicolon, bar, space or other symbol"),
        Decimal = study.DecimalMark switch
        {
            null => null,
            '.' => DecimalMark.Point,
            ',' => DecimalMark.Comma,
            var other => throw Catalogue.DecimalMark.Refuse(other, "a point or a comma"),
        },
    };

    public static Layout Layout(this StudyDefinition study) => new()
    {
        X = study.X,
        Y = study.Y is null ? study.FurtherY : [study.Y, .. study.FurtherY],
        XReplicates = study.XReplicates,
        YReplicates = study.YReplicates,
        Columns = study.Columns,
        FurtherValues = study.FurtherValues,
        Replicates = study.Precision.Replicates,
        LevelColumns = study.Precision.LevelColumns,
        FurtherId = study.FurtherId,
        FurtherBy = study.FurtherBy,
        FurtherInstrument = study.FurtherInstrument,
        FurtherYId = study.FurtherYId,
        FurtherYBy = study.FurtherYBy,
        FurtherYInstrument = study.FurtherYInstrument,
        Missing = study.Missing,
        Below = study.Below,
        Same = [.. study.Same.Select(Names), .. Names(study.Analyses)],
        Id = study.Id,
        Instrument = study.Instrument,
        Value = study.Value,
        By = study.By,
        RunColumn = study.RunColumn,
        XSd = study.XSd,
        YSd = study.YSd,
        YId = study.YId,
        YValue = study.YValue,
        YInstrument = study.YInstrument,
        YBy = study.YBy,
        Mean = study.Precision.Mean,
        Sd = study.Precision.Sd,
        Variance = study.Precision.Variance,
        Cv = study.Precision.Cv,
        ReadingCount = study.Precision.ReadingCount,
        DegreesOfFreedom = study.Precision.DegreesOfFreedom,
        Where = [.. study.Where.Select(filter => filter.ToCondition())],
        Exclusions = [.. study.Exclusions.Select(exclusion => new ExclusionRequest(exclusion.Target, exclusion.Reason))],
    };

    private static NamePair Names(SameAnalyte same) => new(same.X, same.Y);

    private static IEnumerable<NamePair> Names(IEnumerable<AnalysisSettings> rows) =>
        rows.SelectMany(row => row.Same).Select(Names);

    private static CellRange? Block(Setting setting, string? cells) =>
        cells is null ? null : CellRange.Parse(cells) ?? throw setting.Refuse(cells, "a block of cells, such as A1:E41");

    // The columns that a file must have. In a long table, X and Y name instruments instead.
    private static string[] Named(StudyRequest request, int file)
    {
        Layout layout = request.Definition.Layout();
        FileLayout? own = request.Files.Count == 1 ? null
            : request.Task != StudyTask.Instruments ? TwoFiles.OfFile(layout, file)
            : file < layout.Columns.Count || layout.Columns.Count < 2 ? InstrumentReader.OfFile(layout, file)
            : null;
        IEnumerable<string?> names = own switch
        {
            { Instrument: not null } => [own.Value, .. own.Instrument],
            not null => [own.Value, .. own.Methods, .. own.BorrowsId ? [] : own.Id ?? []],
            _ =>
            [
                layout.Id, layout.Instrument, layout.Value, layout.Mean, layout.Sd, layout.Variance, layout.Cv,
                .. layout.Replicates, .. layout.LevelColumns,
                .. layout.Instrument is null ? [layout.X, .. layout.Y, .. layout.Columns] : Array.Empty<string?>(),
            ],
        };
        return [.. names.OfType<string>()];
    }
}
