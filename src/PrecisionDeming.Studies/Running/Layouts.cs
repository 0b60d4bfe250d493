using PrecisionDeming.Input;

namespace PrecisionDeming.Studies.Running;

/// <summary>Hands the reader its part of a definition.</summary>
internal static class Layouts
{
    public static InputFile ReadData(this StudyRequest request, RunContext context) =>
        context.ReadTable(request.Files[0] ?? throw new ArgumentNullException(nameof(request)), request.Definition.Reading());

    public static ReadOptions Reading(this StudyDefinition study) => new()
    {
        Sheet = study.Sheet,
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

    public static StudyLayout Pairs(this StudyDefinition study) => new()
    {
        X = study.X,
        Y = study.Y is null ? study.FurtherY : [study.Y, .. study.FurtherY],
        XReplicates = study.XReplicates,
        YReplicates = study.YReplicates,
        Id = study.Id,
        Instrument = study.Instrument,
        Value = study.Value,
        By = study.By,
        RunColumn = study.RunColumn,
        XSd = study.XSd,
        YSd = study.YSd,
        Exclusions = [.. study.Exclusions.Select(exclusion => new ExclusionRequest(exclusion.Target, exclusion.Reason))],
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
        Id = study.Id,
        Value = study.Value,
        Instrument = study.Instrument,
        X = study.X,
    };
}
