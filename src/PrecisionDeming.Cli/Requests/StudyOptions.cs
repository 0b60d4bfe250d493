using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Profiles;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Saving;
using static PrecisionDeming.Cli.Requests.AnalysisOptions;
using static PrecisionDeming.Cli.Requests.InputOptions;

namespace PrecisionDeming.Cli.Requests;

/// <summary>Turns options into the definition of a study. <paramref name="file"/> gives each file that they name.</summary>
internal sealed class StudyOptions(Arguments arguments, Func<string, StudyFile> file)
{
    /// <summary>The options are laid over the saved study that stands for the data, or over the one to be like.</summary>
    public StudyRequest Request(StudyTask task, RunContext context)
    {
        SavedStudy Open(string name) =>
            StudyArchive.Read(file(name), new(context.Host, null, context.Cancellation) { Caps = context.Caps });
        if (arguments.Files.Any(SavedStudy.IsNameOfOne))
        {
            SavedStudy saved = arguments.Files is [var name]
                ? Open(name)
                : throw new StudyException("A saved study holds its own data. Name it alone.");
            arguments.Forbid("is for new data, and a saved study has its own settings. Name a data file.", Like);
            return saved.Request with { Task = task, Definition = Over(saved.Definition) };
        }

        StudyDefinition start = arguments.Text(Like) is { } like ? Open(like).Definition.ForNewData() : new();
        return new(task, Over(start), [.. arguments.Files.Select(file)]);
    }

    private StudyDefinition Over(StudyDefinition study) => Analysis(Columns(study)) with
    {
        Unit = arguments.Text(OutputOptions.Unit) ?? study.Unit,
        Report = OutputOptions.Details(arguments, study.Report),
        Precision = Precision(study.Precision),
    };

    private StudyDefinition Columns(StudyDefinition study) => study with
    {
        X = arguments.Text(X) ?? study.X,
        Y = arguments.Text(Y) ?? study.Y,
        FurtherY = arguments.AllOrNull(Y)?[1..] ?? study.FurtherY,
        XReplicates = arguments.AllOrNull(XReplicate) ?? study.XReplicates,
        YReplicates = arguments.AllOrNull(YReplicate) ?? study.YReplicates,
        Columns = arguments.AllOrNull(Column) ?? study.Columns,
        Reference = arguments.Text(Reference) ?? study.Reference,
        Id = arguments.Text(Id) ?? study.Id,
        Instrument = arguments.Text(Instrument) ?? study.Instrument,
        Value = arguments.Text(Value) ?? study.Value,
        FurtherValues = arguments.AllOrNull(Value)?[1..] ?? study.FurtherValues,
        By = arguments.Text(By) ?? study.By,
        RunColumn = arguments.Text(Run) ?? study.RunColumn,
        YId = arguments.Text(YId) ?? study.YId,
        YInstrument = arguments.Text(YInstrument) ?? study.YInstrument,
        YValue = arguments.Text(YValue) ?? study.YValue,
        YBy = arguments.Text(YBy) ?? study.YBy,
        YSheet = arguments.Text(YSheet) ?? study.YSheet,
        Where = ReadFilters(arguments) ?? study.Where,
        Cells = arguments.Text(Cells) ?? study.Cells,
        XFactor = arguments.Number(XFactor) ?? study.XFactor,
        YFactor = arguments.Number(YFactor) ?? study.YFactor,

        // These add, because an exclusion and its reason must not drop off the record unseen.
        Exclusions = [.. study.Exclusions, .. arguments.All(Exclude).Select(text => new Exclusion(text))],
        Corrections = [.. study.Corrections, .. ReadCorrections(arguments)],
        Sheet = arguments.Text(Sheet) ?? study.Sheet,
        Encoding = arguments.Text(InputOptions.Encoding) ?? study.Encoding,
        Delimiter = ReadDelimiter(arguments) ?? study.Delimiter,
        DecimalMark = ReadDecimal(arguments) ?? study.DecimalMark,
    };

    private StudyDefinition Analysis(StudyDefinition study)
    {
        // A choice made now takes the place of the saved ones that it would contradict.
        StudyMethod? method = ReadMethod(arguments);
        bool givesX = arguments.Has(XProfile) || arguments.Has(XSd), givesY = arguments.Has(YProfile) || arguments.Has(YSd);
        study = method is not null ? study.ByMethod(method)
            : givesX || givesY ? study.ByMethod(StudyMethod.KnownProfiles) with { Method = null }
            : study;
        return study with
        {
            Levels = arguments.Has(Level) ? arguments.Numbers(Level) : study.Levels,
            AllowableBias = arguments.Limit(AnalysisOptions.AllowableBias) ?? study.AllowableBias,
            AllowableError = arguments.Limit(AllowableError) ?? study.AllowableError,
            WithinPercent = arguments.Percent(Within) ?? study.WithinPercent,
            Between = arguments.Range(Between) ?? study.Between,
            Log = arguments.Has(Log) || study.Log,
            SettingsFile = arguments.Text(Settings) is { } settings ? file(settings) : study.SettingsFile,
            Lambda = ReadLambda(arguments) ?? study.Lambda,
            XProfile = givesX ? arguments.Profile(XProfile, file) : study.XProfile,
            YProfile = givesY ? arguments.Profile(YProfile, file) : study.YProfile,
            XSd = givesX ? arguments.Text(XSd) : study.XSd,
            YSd = givesY ? arguments.Text(YSd) : study.YSd,
            ConfidencePercent = arguments.Percent(Confidence) ?? study.ConfidencePercent,
            IntervalMethod = arguments.Choice<IntervalMethod>(Ci) ?? study.IntervalMethod,
            Resamples = arguments.Whole(Resamples) ?? study.Resamples,
            Seed = arguments.Whole(Seed) ?? study.Seed,
            OutlierTest = arguments.Choice<OutlierTest>(Outliers) ?? study.OutlierTest,
            MaxOutliers = arguments.Whole(MaxOutliers) ?? study.MaxOutliers,
            OutlierThreshold = arguments.Number(OutlierThreshold) ?? study.OutlierThreshold,
            Calibration = arguments.Choice<OutlierCalibration>(Calibration) ?? study.Calibration,
            EsdOn = arguments.Choice<DifferenceScale>(EsdOn) ?? study.EsdOn,
        };
    }

    private PrecisionTable Precision(PrecisionTable table) => new()
    {
        Mean = arguments.Text(Mean) ?? table.Mean,
        Sd = arguments.Text(Sd) ?? table.Sd,
        Variance = arguments.Text(Variance) ?? table.Variance,
        Cv = arguments.Text(Cv) ?? table.Cv,
        ReadingCount = arguments.Text(Count) ?? table.ReadingCount,
        DegreesOfFreedom = arguments.Text(Df) ?? table.DegreesOfFreedom,
        Replicates = arguments.AllOrNull(Replicate) ?? table.Replicates,
        LevelColumns = arguments.AllOrNull(LevelColumn) ?? table.LevelColumns,
        Model = arguments.Has(Model) ? arguments.Choice(Model, ProfileText.FormNames) : table.Model,
    };
}
