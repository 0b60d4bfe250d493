using System.Runtime.CompilerServices;
using PrecisionDeming.Studies.Profiles;
using static PrecisionDeming.Studies.Settings.SettingGroups;
using static PrecisionDeming.Studies.Settings.Tasks;
using Kind = PrecisionDeming.Studies.Settings.SettingKind;

namespace PrecisionDeming.Studies.Settings;

/// <summary>
/// architecture.md#adding-a-setting: every setting, once. An entry has the name of its property. The record of a run lists the
/// options in this order, and so does each group of the help and of the page's form.
/// </summary>
internal static class Catalogue
{
    private const Tasks Piloted = Pairs | Plan, Read = Tasks.Studies | Plan;

    private static readonly List<Setting> Entries = [];

    public static readonly Setting
        ClaimedRepeatability = Add(Precision, "--claimed-repeatability", "Claimed repeatability", Kind.Claims, Profile,
            "The manufacturer's claim: an SD, or a CV such as 2%. One for all levels, or one for each in rising order."),
        ClaimedWithinLab = Add(Precision, "--claimed-within-lab", "Claimed within-laboratory precision", Kind.Claims, Profile,
            "The claim for the precision within the laboratory, written likewise."),
        Model = Add(Precision, "--model", "Form of the profile", Kind.OneOf(ProfileText.FormNames), Profile,
            "The report gives the formula of each.", "the one that fits best"),
        Mean = Add(Precision, "--mean", "Mean", Kind.Column, Profile, "In a summary table, each level's mean."),
        Sd = Add(Precision, "--sd", "SD", Kind.Column, Profile, "Each level's SD."),
        Variance = Add(Precision, "--variance", "Variance", Kind.Column, Profile, "Each level's variance."),
        Cv = Add(Precision, "--cv", "CV, %", Kind.Column, Profile, "Each level's CV, in percent."),
        ReadingCount = Add(Precision, "--n", "Number of readings", Kind.ColumnOrCount, Profile,
            "The readings at each level: one number for all, if no column gives it.", reads: true),
        DegreesOfFreedom = Add(Precision, "--df", "Degrees of freedom", Kind.ColumnOrCount, Profile,
            "The degrees of freedom at each level, if the study states them in place of that.", reads: true),
        Replicates = Add(Precision, "--replicate", "A replicate", Kind.Columns, Profile, "A column of raw replicates."),
        LevelColumns = Add(Precision, "--level-column", "One level's readings", Kind.Columns, Profile),

        Columns = Add(First, "--column", "An instrument's results", Kind.Columns, Tasks.Instruments,
            "An instrument's column, or its name in a long table.", "all"),
        X = Add(First, "--x", "X, established", Kind.Column, Piloted | Profile,
            "The established method: a column's name, number or letter. Not needed with two result columns."),
        FurtherY = Add(First, "--y", "Another new method", Kind.Columns, None),
        Y = Add(First, "--y", "Y, new", Kind.Column, Piloted, "The new method. Each one gives an analysis.", further: FurtherY),
        FurtherId = Add(Roles, "--id", "Sample id, further part", Kind.Columns, None),
        Id = Add(Roles, "--id", "Sample id", Kind.Column, Read,
            "The sample column, or several that together name a sample. Rows that share an id are replicates.",
            further: FurtherId),
        XReplicates = Add(Roles, "--x-replicate", "Replicates of X", Kind.Columns, Piloted),
        YReplicates = Add(Roles, "--y-replicate", "Replicates of Y", Kind.Columns, Piloted),
        FurtherInstrument = Add(Roles, "--instrument", "Instrument name, further part", Kind.Columns, None),
        Instrument = Add(Roles, "--instrument", "Instrument name", Kind.Column, Read,
            "In a long table, the column that names each row's instrument.", further: FurtherInstrument),
        FurtherValues = Add(Roles, "--value", "Further results", Kind.Columns, None),
        Value = Add(Roles, "--value", "Result", Kind.Column, Read, "In a long table or two files, the column of results.",
            further: FurtherValues),
        Exclusions = Add(Rows, "--exclude", "Exclusion", Kind.Exclusions, Judged | Plan,
            "Leave a sample out, on the record. row=N names a row.", ofOneStudy: true),
        Corrections = Add(Rows, "--correct", "Correction", Kind.Corrections, Judged | Plan, "Replace one cell, on the record.",
            ofOneStudy: true),
        Where = Add(Rows, "--where", "Rows to use", Kind.Filters, Read,
            "Use only the rows that have a value, or that do not (!=): to leave out controls, for example.", reads: true),
        Missing = Add(Rows, "--missing", "Words for no result", Kind.Texts, Judged | Plan,
            "A cell with this text means that no result was obtained.", reads: true),
        Below = Add(Rows, "--below", "Words for below the range", Kind.Texts, Judged | Plan,
            "A cell with this text means that the result is below the measuring range.", reads: true),
        XFactor = Add(
            Rows, "--x-factor", "Multiply X by", Kind.Positive, Piloted, "A factor to convert its unit.", "1", "factorx"),
        YFactor = Add(Rows, "--y-factor", "Multiply Y by", Kind.Positive, Piloted, "Levels are in the new unit.", "1", "factory"),
        FurtherBy = Add(Roles, "--by", "Group, further part", Kind.Columns, None),
        By = Add(Roles, "--by", "Analyte or group", Kind.Column, Tasks.Studies, "One analysis for each value of this column.",
            further: FurtherBy),
        RunColumn = Add(Roles, "--run", "Day or run", Kind.Column, Tasks.Studies,
            "The day, run or lot of each sample, whose shifts are then allowed for."),
        FurtherYId = Add(SecondFile, "--y-id", "Sample id, second file, further part", Kind.Columns, None),
        YId = Add(SecondFile, "--y-id", "Sample id, second file", Kind.Column, Pairs, further: FurtherYId),
        FurtherYInstrument = Add(SecondFile, "--y-instrument", "Instrument, second file, further part", Kind.Columns, None),
        YInstrument = Add(SecondFile, "--y-instrument", "Instrument name, second file", Kind.Column, Pairs,
            further: FurtherYInstrument),
        YValue = Add(SecondFile, "--y-value", "Result, second file", Kind.Column, Pairs),
        FurtherYBy = Add(SecondFile, "--y-by", "Group, second file, further part", Kind.Columns, None),
        YBy = Add(SecondFile, "--y-by", "Analyte or group, second file", Kind.Column, Pairs, further: FurtherYBy),
        YSheet = Add(SecondFile, "--y-sheet", "Sheet of the second file", Kind.Text, Pairs, reads: true),
        YCells = Add(SecondFile, "--y-cells", "Block of the second file", Kind.Text, Pairs, reads: true),
        Same = Add(SecondFile, "--same", "Names of one analyte", Kind.SameAnalytes, Judged,
            "The two files' names for one analyte, such as AST=GOT. The analysis takes the first.", headers: "", reads: true),
        Between = Add(Rows, "--between", "Range to use", Kind.Range, Piloted,
            "Use only the samples whose mean of X and Y lies in this range.", headers: ""),
        Log = Add(Fitting, "--log", "Log scale", Kind.Flag, Piloted,
            "For viral loads and titres. Levels stay in their unit; an allowable amount is then in log10.", headers: ""),

        Preset = Add(Assay, "--preset", "A study of the paper", Kind.OneOf(SimulationDefinition.PresetNames), Simulate),
        SampleCount = Add(Assay, "--n", "Samples in a study", Kind.Whole, Simulate, null, "100, or the preset's"),
        Range = Add(Assay, "--range", "Range of the samples", Kind.Range,
            Scenarios, "The lowest and highest true concentration."),
        Spacing = Add(
            Assay, "--spacing", "Spacing of the samples", Kind.OneOf(default(Spacing), "", "") with { Field = null }, Scenarios,
            null, "geometric, if the range is above 0"),

        Levels = Add(First, "--level", "Decision levels", Kind.Numbers, Judged | Scenarios,
            "The concentrations where a result changes care.",
            headers: "levels decisionlevel decisionlevels medicaldecisionlevel medicaldecisionlevels mdl"),
        AllowableBias = Add(First, "--allowable-bias", "Allowable bias", Kind.Limit, Judged | Scenarios,
            "How far the methods may differ on average: 10%, or an amount. Of both, the greater counts. "
                + "bv:CVI,CVG takes it from biological variation.",
            headers: "allowable allowedbias bias biaslimit allowablebiasabsolute allowablebiaspercent"),
        Reference = Add(First, "--reference", "Reference instrument", Kind.Text, Tasks.Instruments,
            "Judge the others against this instrument alone.", "none: judge every pair"),
        AllowableError = Add(First, "--allowable-error", "Allowable total error", Kind.Limit, Judged,
            "How far one patient's result may differ, written as the allowable bias is. It needs no decision level. "
                + "clia takes the US limit for the analyte.",
            headers: "allowableerrorpercent allowableerrorabsolute totalerror totalerrorpercent allowabletotalerror "
                + "totalallowableerror ate tae te tea teapercent"),
        WithinPercent = Add(Singles, "--within", "Share within it, %", Kind.Percent, Judged,
            "The share of results that must meet the allowable total error.", "95", "withinpercent"),
        ReferenceInterval = Add(After, "--reference-interval", "Reference interval of X", Kind.Range, Pairs,
            "The established method's reference interval, to be carried over to the new one.", headers: "referencerange"),
        Chain = Add(After, "--chain", "The groups are successive lots", Kind.Flag, Fit,
            "Each group is a change of lot, in the file's order. The bias that builds up over them is judged too."),
        Pooled = Add(After, "--pooled", "Also pool the groups", Kind.Flag, Pairs,
            "Add one more analysis, of all the groups together."),
        SettingsFile = Add(Rows, "--settings", "File of limits", Kind.File, Judged,
            "A table with each analyte's name, unit, levels and limits."),
        Analyses = Add(Rows, nameof(Analyses), "Limits for each analyte", Kind.Columns, None),
        Name = Add(Rows, nameof(Name), "Analysis", Kind.Column, None),
        ChancePercent = Add(Goal, "--chance", "Chance of passing, %", Kind.Percent, Plan,
            "How often such a study should end as acceptable.", "90"),
        HalfWidth = Add(Goal, "--half-width", "Margin of the bias", Kind.Limit with { Repeats = false }, Plan,
            "Another goal: know the bias to within this, such as 0.5 or 3%."),

        Method = Add(Fitting, "--method", "Method", Kind.OneOf(StudyMethod.All), Fit, null, "rl, or known with profiles"),
        LineMethod = Add(Fitting, "--method", "Method", Kind.OneOf(StudyMethod.Lines) with { Field = null }, Plan, null, "rl",
            key: nameof(Method)),
        Methods = Add(Fitting, "--method", "Methods", Kind.SomeOf(SimulationDefinition.MethodNames), Simulate, null,
            "known, rl, linnet and passing-bablok"),
        Lambda = Add(Fitting, "--lambda", "Variance ratio λ", Kind.Lambda, Pairs | Scenarios,
            "The variance of X over the variance of Y: 4 if X has twice the SD of Y.",
            "1, or from replicates", "λ varianceratio"),
        XProfile = Add(Fitting, "--x-profile", "Precision of X", Kind.Profile, Pairs | Scenarios,
            "A formula such as rl:sigma=0.5,kappa=0.03, a file, or the word replicates.", headers: "profilex"),
        YProfile = Add(Fitting, "--y-profile", "Precision of Y", Kind.Profile, Pairs | Scenarios, headers: "profiley"),
        XSd = Add(Fitting, "--x-sd", "SD of each X", Kind.Column, Pairs),
        YSd = Add(Fitting, "--y-sd", "SD of each Y", Kind.Column, Pairs),

        Intercept = Add(Goal, "--intercept", "True intercept", Kind.Number, Scenarios, null, "0, or the pilot's"),
        Slope = Add(Goal, "--slope", "True slope", Kind.Number, Scenarios, null, "1, or the pilot's"),
        Step = Add(Assay, "--round", "The step to which results are rounded, such as 0.1", Kind.Number, Simulate),
        BendPercent = Add(Assay, "--bend", "Y reads this much low at the top of the range", Kind.Percent, Simulate),
        HumpPercent = Add(Assay, "--hump", "Y reads this much high in the middle of the range", Kind.Percent, Simulate),
        Days = Add(Assay, "--days", "Deal the samples in turn to this many days", Kind.Whole, Simulate),
        DayCvPercent = Add(Assay, "--day-cv", "The CV of each method's calibration from day to day", Kind.Percent, Simulate),
        NamesRuns = Add(Assay, "--name-runs", "Tell the analysis each sample's day", Kind.Flag, Simulate),
        Verdicts = Add(Goal, "--verdicts", "Count the verdicts", Kind.Flag, Simulate,
            "Give each study the whole analysis, and count its findings. An allowable bias implies it."),
        Runs = Add(Goal, "--runs", "Simulated studies", Kind.Whole, Scenarios,
            "More simulated studies give a steadier answer, and take longer.", "1000"),
        Coverage = Add(Goal, "--coverage", "Also measure how often the limits hold the truth", Kind.Flag, Simulate),
        PlantedOutliers = Add(Goal, "--planted-outliers", "Planted outliers", Kind.Whole, Simulate,
            "Study the outlier test with this many outliers; 0 gives its false alarms."),
        OutlierSize = Add(
            Goal, "--outlier-size", "The size of a planted outlier, in residual SDs", Kind.Number, Simulate, null, "6"),

        ConfidencePercent = Add(Intervals, "--confidence", "Confidence, %", Kind.Percent, Judged | Scenarios,
            "How sure the limits are to hold the true bias.", "95"),
        IntervalMethod = Add(Intervals, "--ci", "Confidence limits by",
            Kind.OneOf(default(IntervalMethod), "Jackknife", "Bootstrap", "BCa bootstrap", "Formula or ranks"), Pairs | Scenarios,
            "How the confidence limits are found. A bootstrap takes longer.", "the method's usual means"),
        Resamples = Add(Intervals, "--resamples", "Resamples", Kind.Whole, Pairs | Scenarios, null, "1999"),
        Seed = Add(Intervals, "--seed", "Seed", Kind.Whole, Pairs | Scenarios, null, "1"),
        OutlierTest = Add(Intervals, "--outliers", "Outlier test",
            Kind.OneOf(default(OutlierTest), "Screen of the residuals", "ESD test of the differences", "None"), Fit,
            "Outliers are marked, and never removed for you.", "the method's usual one"),
        MaxOutliers = Add(Intervals, "--max-outliers", "Most outliers", Kind.Whole, Fit, null, "5% of the samples, up to 25"),
        OutlierThreshold = Add(Intervals, "--outlier-threshold", "Flag below P", Kind.Positive, Fit, null, "0.01"),
        Calibration = Add(Intervals, "--calibration", "Calibrated P",
            Kind.OneOf(default(OutlierCalibration), "Unless the study is too large", "Always", "Never"), Fit,
            "Checks by simulation whether an outlier could be chance.", "auto"),
        EsdOn = Add(Intervals, "--esd-on", "ESD test of",
            Kind.OneOf(default(DifferenceScale), "Differences", "Percent differences"), Fit,
            null, "the steadier differences"),

        Sheet = Add(Misread, "--sheet", "Sheet", Kind.Text, Read, null, "every sheet with these columns", reads: true),
        JoinSheets = Add(Misread, "--join-sheets", "The sheets are one table", Kind.Flag, Read,
            "Read a table that continues on further sheets as one.", reads: true),
        Cells = Add(Misread, "--cells", "Block of cells", Kind.Text, Read,
            "Read only this block, with its headings, such as A1:E41.", reads: true),
        Encoding = Add(Misread, "--encoding", "Encoding", Kind.Text, Read,
            "If letters look wrong, try windows-1250 or the like.", "automatic", reads: true),
        Delimiter = Add(Misread, "--delimiter", "Between cells", Kind.Delimiter, Read,
            "What stands between cells: a comma, semicolon, tab, bar, space or symbol.", "automatic", reads: true),
        DecimalMark = Add(Misread, "--decimal", "Decimal mark", Kind.DecimalMark, Read, "The decimal mark: point or comma.",
            "automatic", reads: true),

        Title = Add(Report, "--title", "Title", Kind.Text, Tasks.All),
        Analyst = Add(Report, "--analyst", "Analyst", Kind.Text, Tasks.All),
        Signatures = Add(Report, "--signature", "Signature lines", Kind.Texts, Tasks.All, "The role of each who signs."),
        Analyte = Add(Report, "--analyte", "Analyte", Kind.Text, Tasks.Studies),
        Unit = Add(Report, "--unit", "Unit", Kind.Text, Tasks.Studies, null, "the file's", "units"),
        Laboratory = Add(Report, "--laboratory", "Laboratory", Kind.Text, Read),
        Specimen = Add(Report, "--specimen", "Specimen type", Kind.Text, Judged | Profile),
        Dates = Add(Report, "--dates", "Study dates", Kind.Text, Judged | Profile, ofOneStudy: true),
        LimitSource = Add(Report, "--limit-source", "Source of the limits", Kind.Text, Judged | Profile,
            "Where the limits come from, such as a regulation or your own procedure."),
        Comments = Add(Report, "--comments", "Comments", Kind.Lines, Read, ofOneStudy: true),
        XAnalyser = Add(Report, "--x-analyser", "Instrument of X", Kind.Text, Pairs),
        XSerial = Add(Report, "--x-serial", "Serial number of X", Kind.Text, Pairs),
        XLot = Add(Report, "--x-lot", "Reagent lot of X", Kind.Text, Pairs),
        YAnalyser = Add(Report, "--y-analyser", "Instrument of Y", Kind.Text, Pairs),
        YSerial = Add(Report, "--y-serial", "Serial number of Y", Kind.Text, Pairs),
        YLot = Add(Report, "--y-lot", "Reagent lot of Y", Kind.Text, Pairs),
        Appendix = Add(Report, "--appendix", "Technical appendix", Kind.Flag, Judged | Profile,
            "Adds every plot, figure and check to a PDF or HTML report.");

    public static IReadOnlyList<Setting> All => Entries;

    /// <summary>Those that each analyte may have of its own.</summary>
    public static IEnumerable<Setting> OfAnalytes => Entries.Where(setting => setting.Headers is not null);

    public static Setting? Find(string? key) =>
        Entries.Find(setting => setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    private static Setting Add(
        SettingGroup group, string option, string label, Kind kind, Tasks tasks, string? help = null, string? usual = null,
        string? headers = null, Setting? further = null, bool reads = false, bool ofOneStudy = false,
        [CallerMemberName] string key = "")
    {
        Entries.Add(new(key, group, option, label, kind, tasks)
        {
            Help = help,
            Default = usual,
            Headers = headers,
            Further = further,
            ChangesReading = reads,
            IsOfOneStudy = ofOneStudy,
        });
        return Entries[^1];
    }
}

/// <summary>The groups of settings.</summary>
internal static class SettingGroups
{
    public static readonly SettingGroup
        Assay = new("The assay", IsFolded: false), First = new("The comparison", IsFolded: false),
        Precision = new("The precision study", IsFolded: false), Singles = new("Single results, as in a lot check"),
        After = new("Reference interval, lots and sites"),
        Goal = new("Goal and assumptions"), Output = new("Output"), Roles = new("Samples, replicates and groups"),
        SecondFile = new("Where the second file differs"), Report = new("Details for the report"),
        Fitting = new("Method and precision"), Rows = new("Which results to use"),
        Intervals = new("Confidence limits and outliers"), Misread = new("If the data are misread");

    /// <summary>In the order of the help and of the form: first what everyone needs.</summary>
    public static IReadOnlyList<SettingGroup> All =>
        [Assay, First, Precision, Singles, After, Goal, Output, Roles, SecondFile, Report, Fitting, Rows, Intervals, Misread];
}
