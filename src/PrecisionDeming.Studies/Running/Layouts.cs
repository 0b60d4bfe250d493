using PrecisionDeming.Input;

namespace PrecisionDeming.Studies.Running;

/// <summary>Hands the reader its part of a definition.</summary>
internal static class Layouts
{
    /// <summary>The data files. A sheet is for whichever of several files have sheets, and the second may have its own.</summary>
    public static InputFile[] ReadData(this StudyRequest request, RunContext context)
    {
        StudyDefinition study = request.Definition;
        ReadOptions options = study.Reading();
        if (request.Files.Count == 1)
        {
            Term.YSheet.Forbid(study.YSheet, "is for a second file, and there is only one. Leave it out.");
        }

        InputFile[] files = [.. request.Files.Select((file, index) => context.ReadTable(
            file ?? throw new ArgumentNullException(nameof(request)),
            index == 1 && study.YSheet is { } own
                ? options with { Sheet = own }
                : options with { MayLackSheets = request.Files.Count > 1 }))];
        if (files.Length > 1 && Array.TrueForAll(files, file => file.Tables[0].Sheet is null))
        {
            Term.Sheet.Forbid(study.Sheet, "is for a workbook, and none of the files is one. Leave it out.");
        }

        DataCorrections.Apply(files, request, context);
        return files;
    }

    public static IReadOnlyList<PairedData> ReadStudies(this StudyRequest request, RunContext context) =>
        PairReader.Read(request.ReadData(context), request.Definition.Pairs(), context.Cancellation);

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

    public static RowCondition[] Conditions(this StudyDefinition study) =>
        [.. study.Where.Select(filter => filter.ToCondition())];

    public static ReadOptions Reading(this StudyDefinition study) => new()
    {
        Sheet = study.Sheet,
        Cells = study.Cells is not { } cells ? null
            : CellRange.Parse(cells) ?? throw Term.Cells.Refuse(cells, "a block of cells, such as A1:E41"),
        Encoding = study.Encoding,
        Delimiter = study.Delimiter is not { } mark || mark is ' ' or '\t' || DelimiterDetector.CanDelimit(mark)
            ? study.Delimiter
            : throw Term.Delimiter.Refuse(mark, "a tab, comma, semicolon, bar, space or other symbol"),
        Decimal = study.DecimalMark switch
        {
            null => null,
            '.' => DecimalMark.Point,
            ',' => DecimalMark.Comma,
            var other => throw Term.DecimalMark.Refuse(other, "a point or a comma"),
        },
    };

    public static PairLayout Pairs(this StudyDefinition study) => new()
    {
        X = study.X,
        Y = study.Y is null ? study.FurtherY : [study.Y, .. study.FurtherY],
        XReplicates = study.XReplicates,
        YReplicates = study.YReplicates,
        Id = study.Id,
        Instrument = study.Instrument,
        Value = study.Value,
        FurtherValues = study.FurtherValues,
        By = study.By,
        RunColumn = study.RunColumn,
        YId = study.YId,
        YInstrument = study.YInstrument,
        YValue = study.YValue,
        YBy = study.YBy,
        Where = study.Conditions(),
        XSd = study.XSd,
        YSd = study.YSd,
        Exclusions = study.Requests(),
    };

    public static InstrumentLayout Instruments(this StudyDefinition study) => new()
    {
        Columns = study.Columns,
        Id = study.Id,
        Instrument = study.Instrument,
        Value = study.Value,
        By = study.By,
        Where = study.Conditions(),
        Exclusions = study.Requests(),
    };

    public static PrecisionLayout Levels(this StudyDefinition study) => new()
    {
        Mean = study.Precision.Mean,
        Sd = study.Precision.Sd,
        Variance = study.Precision.Variance,
        Cv = study.Precision.Cv,
        N = study.Precision.ReadingCount,
        Df = study.Precision.DegreesOfFreedom,
        Replicates = study.Precision.Replicates,
        LevelColumns = study.Precision.LevelColumns,
        RunColumn = study.RunColumn,
        By = study.By,
        Where = study.Conditions(),
        Id = study.Id,
        Value = study.Value,
        Instrument = study.Instrument,
        X = study.X,
    };

    private static ExclusionRequest[] Requests(this StudyDefinition study) =>
        [.. study.Exclusions.Select(exclusion => new ExclusionRequest(exclusion.Target, exclusion.Reason))];
}
