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
            Catalogue.YSheet.Forbid(study.YSheet, "is for a second file, and there is only one. Leave it out.");
        }

        InputFile[] files = [.. request.Files.Select((file, index) => context.ReadTable(
            file ?? throw new ArgumentNullException(nameof(request)),
            index == 1 && study.YSheet is { } own
                ? options with { Sheet = own }
                : options with { MayLackSheets = request.Files.Count > 1 }))];
        if (files.Length > 1 && Array.TrueForAll(files, file => file.Tables[0].Sheet is null))
        {
            Catalogue.Sheet.Forbid(study.Sheet, "is for a workbook, and none of the files is one. Leave it out.");
        }

        DataCorrections.Apply(files, request, context);
        return files;
    }

    public static IReadOnlyList<PairedData> ReadStudies(this StudyRequest request, RunContext context) =>
        PairReader.Read(request.ReadData(context), request.Definition.Layout(), context.Cancellation);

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

    public static ReadOptions Reading(this StudyDefinition study) => new()
    {
        Sheet = study.Sheet,
        Cells = study.Cells is not { } cells ? null
            : CellRange.Parse(cells) ?? throw Catalogue.Cells.Refuse(cells, "a block of cells, such as A1:E41"),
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

    public static Layout Layout(this StudyDefinition study)
    {
        var layout = new Layout
        {
            Y = study.Y is null ? study.FurtherY : [study.Y, .. study.FurtherY],
            Where = [.. study.Where.Select(filter => filter.ToCondition())],
            Same = [.. study.Same.Select(same => (same.X, same.Y))],
            Exclusions = [.. study.Exclusions.Select(exclusion => new ExclusionRequest(exclusion.Target, exclusion.Reason))],
        };
        foreach (var property in typeof(Layout).GetProperties())
        {
            Setting setting = Catalogue.Find(property.Name)!;
            if ((setting.GivenIn(study) ?? setting.GivenIn(study.Precision)) is { } value
                && property.PropertyType.IsInstanceOfType(value))
            {
                property.SetValue(layout, value);
            }
        }

        return layout;
    }
}
