using System.Runtime.CompilerServices;
using PrecisionDeming.Studies.Profiles;
using static PrecisionDeming.Studies.Settings.Property;
using static PrecisionDeming.Studies.Settings.SettingGroups;
using static PrecisionDeming.Studies.Settings.Tasks;
using Kind = PrecisionDeming.Studies.Settings.SettingKind;

namespace PrecisionDeming.Studies.Settings;

/// <summary>
/// architecture.md#adding-a-setting: every setting, once, with the properties that it reaches. An entry has their name. The
/// record of a run lists the settings in this order, and so does each group of the help and of the page's form.
/// </summary>
internal static class Catalogue
{
    private const Tasks Piloted = Pairs | Plan, Read = Tasks.Studies | Plan;

    private static readonly List<Setting> Entries = [];

    public static readonly Setting
        ClaimedRepeatability = Add(Precision, "--claimed-repeatability", "Claimed repeatability", Kind.Claims, Profile,
            InTable(s => s.ClaimedRepeatability, (s, v) => s with { ClaimedRepeatability = v }),
            "The manufacturer's claim: an SD, or a CV such as 2%. One for all levels, or one for each in rising order."),
        ClaimedWithinLab = Add(Precision, "--claimed-within-lab", "Claimed within-laboratory precision", Kind.Claims, Profile,
            InTable(s => s.ClaimedWithinLab, (s, v) => s with { ClaimedWithinLab = v }),
            "The claim for the precision within the laboratory, written likewise."),
        Model = Add(Precision, "--model", "Form of the profile", Kind.OneOf(ProfileText.FormNames), Profile,
            InTable(s => s.Model, (s, v) => s with { Model = v }), "The report gives the formula of each.",
            "the one that fits best"),
        Mean = Add(Precision, "--mean", "Mean", Kind.Column, Profile, InTable(s => s.Mean, (s, v) => s with { Mean = v }),
            "In a summary table, each level's mean."),
        Sd = Add(Precision, "--sd", "SD", Kind.Column, Profile, InTable(s => s.Sd, (s, v) => s with { Sd = v }),
            "Each level's SD."),
        Variance = Add(Precision, "--variance", "Variance", Kind.Column, Profile,
            InTable(s => s.Variance, (s, v) => s with { Variance = v }), "Each level's variance."),
        Cv = Add(Precision, "--cv", "CV, %", Kind.Column, Profile, InTable(s => s.Cv, (s, v) => s with { Cv = v }),
            "Each level's CV, in percent."),
        ReadingCount = Add(Precision, "--n", "Number of readings", Kind.ColumnOrCount, Profile,
            InTable(s => s.ReadingCount, (s, v) => s with { ReadingCount = v }),
            "The readings at each level: one number for all, if no column gives it.", reads: true),
        DegreesOfFreedom = Add(Precision, "--df", "Degrees of freedom", Kind.ColumnOrCount, Profile,
            InTable(s => s.DegreesOfFreedom, (s, v) => s with { DegreesOfFreedom = v }),
            "The degrees of freedom at each level, if the study states them in place of that.", reads: true),
        Replicates = Add(Precision, "--replicate", "A replicate", Kind.Columns, Profile,
            InTable(s => s.Replicates, (s, v) => s with { Replicates = v }), "A column of raw replicates."),
        LevelColumns = Add(Precision, "--level-column", "One level's readings", Kind.Columns, Profile,
            InTable(s => s.LevelColumns, (s, v) => s with { LevelColumns = v })),

        Columns = Add(First, "--column", "An instrument's results", Kind.Columns, Tasks.Instruments,
            InStudy(s => s.Columns, (s, v) => s with { Columns = v }), "An instrument's column, or its name in a long table.",
            "all"),
        X = Add(First, "--x", "X, established", Kind.Column, Piloted | Profile, InStudy(s => s.X, (s, v) => s with { X = v }),
            "The established method: a column's name, number or letter. Not needed with two result columns."),
        FurtherY = Add(First, "--y", "Another new method", Kind.Columns, None,
            InStudy(s => s.FurtherY, (s, v) => s with { FurtherY = v })),
        Y = Add(First, "--y", "Y, new", Kind.Column, Piloted, InStudy(s => s.Y, (s, v) => s with { Y = v }),
            "The new method. Each one gives an analysis.", further: FurtherY),
        FurtherId = Add(Roles, "--id", "Sample id, further part", Kind.Columns, None,
            InStudy(s => s.FurtherId, (s, v) => s with { FurtherId = v })),
        Id = Add(Roles, "--id", "Sample id", Kind.Column, Read, InStudy(s => s.Id, (s, v) => s with { Id = v }),
            "The sample column, or several that together name a sample. Rows that share an id are replicates.",
            further: FurtherId),
        XReplicates = Add(Roles, "--x-replicate", "Replicates of X", Kind.Columns, Piloted,
            InStudy(s => s.XReplicates, (s, v) => s with { XReplicates = v })),
        YReplicates = Add(Roles, "--y-replicate", "Replicates of Y", Kind.Columns, Piloted,
            InStudy(s => s.YReplicates, (s, v) => s with { YReplicates = v })),
        FurtherInstrument = Add(Roles, "--instrument", "Instrument name, further part", Kind.Columns, None,
            InStudy(s => s.FurtherInstrument, (s, v) => s with { FurtherInstrument = v })),
        Instrument = Add(Roles, "--instrument", "Instrument name", Kind.Column, Read,
            InStudy(s => s.Instrument, (s, v) => s with { Instrument = v }),
            "In a long table, the column that names each row's instrument.", further: FurtherInstrument),
        FurtherValues = Add(Roles, "--value", "Further results", Kind.Columns, None,
            InStudy(s => s.FurtherValues, (s, v) => s with { FurtherValues = v })),
        Value = Add(Roles, "--value", "Result", Kind.Column, Read, InStudy(s => s.Value, (s, v) => s with { Value = v }),
            "In a long table or two files, the column of results.", further: FurtherValues),
        Exclusions = Add(Rows, "--exclude", "Exclusion", Kind.Exclusions, Judged | Plan,
            InStudy(s => s.Exclusions, (s, v) => s with { Exclusions = v }),
            "Leave a sample out, on the record. row=N names a row.", ofOneStudy: true),
        Corrections = Add(Rows, "--correct", "Correction", Kind.Corrections, Judged | Plan,
            InStudy(s => s.Corrections, (s, v) => s with { Corrections = v }), "Replace one cell, on the record.",
            ofOneStudy: true),
        Where = Add(Rows, "--where", "Rows to use", Kind.Filters, Read, InStudy(s => s.Where, (s, v) => s with { Where = v }),
            "Use only the rows that have a value, or that do not (!=): to leave out controls, for example.", reads: true),
        Ignore = Add(Rows, "--ignore", "Columns or sheets to ignore", Kind.Texts with { Value = "name" }, Read,
            InStudy(s => s.Ignore, (s, v) => s with { Ignore = v }),
            "Your word that a column is worked out from the results, or that it or a sheet means nothing. The report says so.",
            reads: true),
        Missing = Add(Rows, "--missing", "Words for no result", Kind.Texts, Judged | Plan,
            InStudy(s => s.Missing, (s, v) => s with { Missing = v }), "A cell with this text means that no result was obtained.",
            reads: true),
        Below = Add(Rows, "--below", "Words for below the range", Kind.Texts, Judged | Plan,
            InStudy(s => s.Below, (s, v) => s with { Below = v }),
            "A cell with this text means that the result is below the measuring range.", reads: true),
        XFactor = Add(Rows, "--x-factor", "Multiply X by", Kind.Positive, Piloted,
            InStudy(s => s.XFactor, (s, v) => s with { XFactor = v })
            + InRow(s => s.XFactor, (s, v) => s with { XFactor = v }), "A factor to convert its unit.", "1", "factorx"),
        YFactor = Add(Rows, "--y-factor", "Multiply Y by", Kind.Positive, Piloted,
            InStudy(s => s.YFactor, (s, v) => s with { YFactor = v })
            + InRow(s => s.YFactor, (s, v) => s with { YFactor = v }), "Levels are in the new unit.", "1", "factory"),
        FurtherBy = Add(Roles, "--by", "Group, further part", Kind.Columns, None,
            InStudy(s => s.FurtherBy, (s, v) => s with { FurtherBy = v })),
        By = Add(Roles, "--by", "Analyte or group", Kind.Column, Tasks.Studies, InStudy(s => s.By, (s, v) => s with { By = v }),
            "One analysis for each value of this column.", further: FurtherBy),
        RunColumn = Add(Roles, "--run", "Day or run", Kind.Column, Tasks.Studies,
            InStudy(s => s.RunColumn, (s, v) => s with { RunColumn = v }),
            "The day, run or lot of each sample, whose shifts are then allowed for."),
        FurtherYId = Add(SecondFile, "--y-id", "Sample id, second file, further part", Kind.Columns, None,
            InStudy(s => s.FurtherYId, (s, v) => s with { FurtherYId = v })),
        YId = Add(SecondFile, "--y-id", "Sample id, second file", Kind.Column, Pairs,
            InStudy(s => s.YId, (s, v) => s with { YId = v }), further: FurtherYId),
        FurtherYInstrument = Add(SecondFile, "--y-instrument", "Instrument, second file, further part", Kind.Columns, None,
            InStudy(s => s.FurtherYInstrument, (s, v) => s with { FurtherYInstrument = v })),
        YInstrument = Add(SecondFile, "--y-instrument", "Instrument name, second file", Kind.Column, Pairs,
            InStudy(s => s.YInstrument, (s, v) => s with { YInstrument = v }), further: FurtherYInstrument),
        YValue = Add(SecondFile, "--y-value", "Result, second file", Kind.Column, Pairs,
            InStudy(s => s.YValue, (s, v) => s with { YValue = v })),
        FurtherYBy = Add(SecondFile, "--y-by", "Group, second file, further part", Kind.Columns, None,
            InStudy(s => s.FurtherYBy, (s, v) => s with { FurtherYBy = v })),
        YBy = Add(SecondFile, "--y-by", "Analyte or group, second file", Kind.Column, Pairs,
            InStudy(s => s.YBy, (s, v) => s with { YBy = v }), further: FurtherYBy),
        YSheet = Add(SecondFile, "--y-sheet", "Sheet of the second file", Kind.Text, Pairs,
            InStudy(s => s.YSheet, (s, v) => s with { YSheet = v }), reads: true),
        YCells = Add(SecondFile, "--y-cells", "Block of the second file", Kind.Text, Pairs,
            InStudy(s => s.YCells, (s, v) => s with { YCells = v }), reads: true),
        Same = Add(SecondFile, "--same", "Names of one analyte", Kind.SameAnalytes, Judged,
            InStudy(s => s.Same, (s, v) => s with { Same = v })
            + InRow(s => s.Same, (s, v) => s with { Same = v }),
            "The two files' names for one analyte, such as AST=GOT. The analysis takes the first.", headers: "", reads: true),
        Between = Add(Rows, "--between", "Range to use", Kind.Range, Piloted,
            InStudy(s => s.Between, (s, v) => s with { Between = v })
            + InRow(s => s.Between, (s, v) => s with { Between = v }),
            "Use only the samples whose mean of X and Y lies in this range.", headers: ""),
        Log = Add(Fitting, "--log", "Log scale", Kind.YesOrNo, Piloted,
            InStudy<bool?>(s => s.Log ? true : null, (s, v) => s with { Log = v == true })
            + InRow(s => s.Log, (s, v) => s with { Log = v }),
            "For viral loads and titres. Levels stay in their unit; an allowable amount is then in log10.", headers: ""),

        Preset = Add(Assay, "--preset", "A study of the paper", Kind.OneOf(SimulationDefinition.PresetNames), Simulate,
            InSimulation(s => s.Preset, (s, v) => s with { Preset = v })),
        SampleCount = Add(Assay, "--n", "Samples in a study", Kind.Whole, Simulate,
            InSimulation(s => s.SampleCount, (s, v) => s with { SampleCount = v }), null, "100, or the preset's"),
        Range = Add(Assay, "--range", "Range of the samples", Kind.Range, Scenarios,
            InScenario(s => s.Range, (s, v) => s with { Range = v }), "The lowest and highest true concentration."),
        Spacing = Add(Assay, "--spacing", "Spacing of the samples", Kind.OneOf<Spacing>("", "") with { Field = null }, Scenarios,
            InScenario(s => s.Spacing, (s, v) => s with { Spacing = v }), null, "geometric, if the range is above 0"),

        Levels = Add(First, "--level", "Decision levels", Kind.Numbers, Judged | Scenarios,
            InStudy(s => s.Levels, (s, v) => s with { Levels = v })
            + InRow(s => s.Levels, (s, v) => s with { Levels = v })
            + InScenario(s => s.Levels, (s, v) => s with { Levels = v }), "The concentrations where a result changes care.",
            headers: "levels decisionlevel decisionlevels medicaldecisionlevel medicaldecisionlevels mdl"),
        AllowableBias = Add(First, "--allowable-bias", "Allowable bias", Kind.Limit, Judged | Scenarios,
            InStudy(s => s.AllowableBias, (s, v) => s with { AllowableBias = v })
            + InRow(s => s.AllowableBias, (s, v) => s with { AllowableBias = v })
            + InPlan(s => s.AllowableBias, (s, v) => s with { AllowableBias = v })
            + InSimulation(s => s.AllowableBias, (s, v) => s with { AllowableBias = v }),
            "How far the methods may differ on average: 10%, or an amount. Of both, the greater counts. "
            + "bv:CVI,CVG takes it from biological variation.",
            headers: "allowable allowedbias bias biaslimit allowablebiasabsolute allowablebiaspercent"),
        Reference = Add(First, "--reference", "Reference instrument", Kind.Text, Tasks.Instruments,
            InStudy(s => s.Reference, (s, v) => s with { Reference = v }), "Judge the others against this instrument alone.",
            "none: judge every pair"),
        AllowableError = Add(First, "--allowable-error", "Allowable total error", Kind.Limit, Judged,
            InStudy(s => s.AllowableError, (s, v) => s with { AllowableError = v })
            + InRow(s => s.AllowableError, (s, v) => s with { AllowableError = v }),
            "How far one patient's result may differ, written as the allowable bias is. It needs no decision level. "
            + "clia takes the US limit for the analyte.",
            headers: "allowableerrorpercent allowableerrorabsolute totalerror totalerrorpercent allowabletotalerror "
            + "totalallowableerror ate tae te tea teapercent"),
        WithinPercent = Add(Singles, "--within", "Share within it, %", Kind.Percent, Judged,
            InStudy(s => s.WithinPercent, (s, v) => s with { WithinPercent = v })
            + InRow(s => s.WithinPercent, (s, v) => s with { WithinPercent = v }),
            "The share of results that must meet the allowable total error.", "95", "withinpercent"),
        ReferenceInterval = Add(After, "--reference-interval", "Reference interval of X", Kind.Range, Pairs,
            InStudy(s => s.ReferenceInterval, (s, v) => s with { ReferenceInterval = v })
            + InRow(s => s.ReferenceInterval, (s, v) => s with { ReferenceInterval = v }),
            "The established method's reference interval, to be carried over to the new one.", headers: "referencerange"),
        Chain = Add(After, "--chain", "The groups are successive lots", Kind.Flag, Fit,
            InStudy(s => s.Chain, (s, v) => s with { Chain = v }),
            "Each group, or each saved lot check, is a change of lot. The bias that builds up over them is judged too."),
        Pooled = Add(After, "--pooled", "Also pool the groups", Kind.Flag, Pairs,
            InStudy(s => s.Pooled, (s, v) => s with { Pooled = v }), "Add one more analysis, of all the groups together."),
        SettingsFile = Add(Rows, "--settings", "File of limits", Kind.File, Judged,
            InStudy(s => s.SettingsFile, (s, v) => s with { SettingsFile = v }),
            "A table with each analyte's name, unit, levels and limits."),
        Analyses = Add(Rows, nameof(Analyses), "Limits for each analyte", Kind.Rows, None,
            InStudy(s => s.Analyses, (s, v) => s with { Analyses = v })),
        Name = Add(Rows, nameof(Name), "Analysis", Kind.Text, None,
            InRow<string?>(s => s.Name, (s, v) => s with { Name = v ?? "" })),
        ChancePercent = Add(Goal, "--chance", "Chance of passing, %", Kind.Percent, Plan,
            InPlan(s => s.ChancePercent, (s, v) => s with { ChancePercent = v }),
            "How often such a study should end as acceptable.", "90"),
        HalfWidth = Add(Goal, "--half-width", "Margin of the bias", Kind.Limit with { Repeats = false }, Plan,
            InPlan(s => s.HalfWidth, (s, v) => s with { HalfWidth = v }),
            "Another goal: know the bias to within this, such as 0.5 or 3%."),

        Method = Add(Fitting, "--method", "Method", Kind.OneOf(StudyMethod.All), Fit,
            InStudy(s => s.Method, (s, v) => s with { Method = v })
            + InPlan(s => s.Method, (s, v) => s with { Method = v })
            + InSimulation(s => s.Method, (s, v) => s with { Method = v }), null, "rl, or known with profiles"),
        LineMethod = Add(Fitting, "--method", "Method", Kind.OneOf(StudyMethod.Lines) with { Field = null }, Plan,
            InPlan(s => s.Method, (s, v) => s with { Method = v }), null, "rl", key: nameof(Method)),
        Methods = Add(Fitting, "--method", "Methods", Kind.SomeOf(SimulationDefinition.MethodNames), Simulate,
            InSimulation(s => s.Methods, (s, v) => s with { Methods = v }), null, "known, rl, linnet and passing-bablok"),
        Lambda = Add(Fitting, "--lambda", "Variance ratio λ", Kind.Lambda, Pairs | Scenarios,
            InStudy(s => s.Lambda, (s, v) => s with { Lambda = v })
            + InRow(s => s.Lambda, (s, v) => s with { Lambda = v })
            + InScenario(s => s.Lambda, (s, v) => s with { Lambda = v }),
            "The variance of X over the variance of Y: 4 if X has twice the SD of Y.", "1, or from replicates",
            "λ varianceratio"),
        XProfile = Add(Fitting, "--x-profile", "Precision of X", Kind.Profile, Pairs | Scenarios,
            InStudy(s => s.XProfile, (s, v) => s with { XProfile = v })
            + InRow(s => s.XProfile, (s, v) => s with { XProfile = v })
            + InScenario(s => s.XProfile, (s, v) => s with { XProfile = v }),
            "A formula such as rl:sigma=0.5,kappa=0.03, a file, or the word replicates.", headers: "profilex"),
        YProfile = Add(Fitting, "--y-profile", "Precision of Y", Kind.Profile, Pairs | Scenarios,
            InStudy(s => s.YProfile, (s, v) => s with { YProfile = v })
            + InRow(s => s.YProfile, (s, v) => s with { YProfile = v })
            + InScenario(s => s.YProfile, (s, v) => s with { YProfile = v }), headers: "profiley"),
        XSd = Add(Fitting, "--x-sd", "SD of each X", Kind.Column, Pairs, InStudy(s => s.XSd, (s, v) => s with { XSd = v })),
        YSd = Add(Fitting, "--y-sd", "SD of each Y", Kind.Column, Pairs, InStudy(s => s.YSd, (s, v) => s with { YSd = v })),

        Intercept = Add(Goal, "--intercept", "True intercept", Kind.Number, Scenarios,
            InScenario(s => s.Intercept, (s, v) => s with { Intercept = v }), null, "0, or the pilot's"),
        Slope = Add(Goal, "--slope", "True slope", Kind.Number, Scenarios,
            InScenario(s => s.Slope, (s, v) => s with { Slope = v }), null, "1, or the pilot's"),
        Step = Add(Assay, "--round", "The step to which results are rounded, such as 0.1", Kind.Number, Simulate,
            InSimulation(s => s.Step, (s, v) => s with { Step = v })),
        BendPercent = Add(Assay, "--bend", "Y reads this much low at the top of the range", Kind.Percent, Simulate,
            InSimulation(s => s.BendPercent, (s, v) => s with { BendPercent = v })),
        HumpPercent = Add(Assay, "--hump", "Y reads this much high in the middle of the range", Kind.Percent, Simulate,
            InSimulation(s => s.HumpPercent, (s, v) => s with { HumpPercent = v })),
        Days = Add(Assay, "--days", "Deal the samples in turn to this many days", Kind.Whole, Simulate,
            InSimulation(s => s.Days, (s, v) => s with { Days = v })),
        DayCvPercent = Add(Assay, "--day-cv", "The CV of each method's calibration from day to day", Kind.Percent, Simulate,
            InSimulation(s => s.DayCvPercent, (s, v) => s with { DayCvPercent = v })),
        NamesRuns = Add(Assay, "--name-runs", "Tell the analysis each sample's day", Kind.Flag, Simulate,
            InSimulation(s => s.NamesRuns, (s, v) => s with { NamesRuns = v })),
        Verdicts = Add(Goal, "--verdicts", "Count the verdicts", Kind.Flag, Simulate,
            InSimulation(s => s.Verdicts, (s, v) => s with { Verdicts = v }),
            "Give each study the whole analysis, and count its findings. An allowable bias implies it."),
        Runs = Add(Goal, "--runs", "Simulated studies", Kind.Whole, Scenarios,
            InScenario(s => s.Runs, (s, v) => s with { Runs = v }),
            "More simulated studies give a steadier answer, and take longer.", "1000"),
        Coverage = Add(Goal, "--coverage", "Also measure how often the limits hold the truth", Kind.Flag, Simulate,
            InSimulation(s => s.Coverage, (s, v) => s with { Coverage = v })),
        PlantedOutliers = Add(Goal, "--planted-outliers", "Planted outliers", Kind.Whole, Simulate,
            InSimulation(s => s.PlantedOutliers, (s, v) => s with { PlantedOutliers = v }),
            "Study the outlier test with this many outliers; 0 gives its false alarms."),
        OutlierSize = Add(Goal, "--outlier-size", "The size of a planted outlier, in residual SDs", Kind.Number, Simulate,
            InSimulation(s => s.OutlierSize, (s, v) => s with { OutlierSize = v }), null, "6"),

        ConfidencePercent = Add(Intervals, "--confidence", "Confidence, %", Kind.Percent, Judged | Scenarios,
            InStudy(s => s.ConfidencePercent, (s, v) => s with { ConfidencePercent = v })
            + InScenario(s => s.ConfidencePercent, (s, v) => s with { ConfidencePercent = v }),
            "How sure the limits are to hold the true bias.", "95"),
        IntervalMethod = Add(Intervals, "--ci", "Confidence limits by",
            Kind.OneOf<IntervalMethod>("Jackknife", "Bootstrap", "BCa bootstrap", "Formula or ranks"), Pairs | Scenarios,
            InStudy(s => s.IntervalMethod, (s, v) => s with { IntervalMethod = v })
            + InScenario(s => s.IntervalMethod, (s, v) => s with { IntervalMethod = v }),
            "How the confidence limits are found. A bootstrap takes longer.", "the method's usual means"),
        Resamples = Add(Intervals, "--resamples", "Resamples", Kind.Whole, Pairs | Scenarios,
            InStudy(s => s.Resamples, (s, v) => s with { Resamples = v })
            + InScenario(s => s.Resamples, (s, v) => s with { Resamples = v }), null, "1999"),
        Seed = Add(Intervals, "--seed", "Seed", Kind.Whole, Pairs | Scenarios, InStudy(s => s.Seed, (s, v) => s with { Seed = v })
            + InScenario(s => s.Seed, (s, v) => s with { Seed = v }), null, "1"),
        OutlierTest = Add(Intervals, "--outliers", "Outlier test",
            Kind.OneOf<OutlierTest>("Screen of the residuals", "ESD test of the differences", "None"), Fit,
            InStudy(s => s.OutlierTest, (s, v) => s with { OutlierTest = v }), "Outliers are marked, and never removed for you.",
            "the method's usual one"),
        MaxOutliers = Add(Intervals, "--max-outliers", "Most outliers", Kind.Whole, Fit,
            InStudy(s => s.MaxOutliers, (s, v) => s with { MaxOutliers = v }), null, "5% of the samples, up to 25"),
        OutlierThreshold = Add(Intervals, "--outlier-threshold", "Flag below P", Kind.Positive, Fit,
            InStudy(s => s.OutlierThreshold, (s, v) => s with { OutlierThreshold = v }), null, "0.01"),
        Calibration = Add(Intervals, "--calibration", "Calibrated P",
            Kind.OneOf<OutlierCalibration>("Unless the study is too large", "Always", "Never"), Fit,
            InStudy(s => s.Calibration, (s, v) => s with { Calibration = v }),
            "Checks by simulation whether an outlier could be chance.", "auto"),
        EsdOn = Add(Intervals, "--esd-on", "ESD test of", Kind.OneOf<DifferenceScale>("Differences", "Percent differences"), Fit,
            InStudy(s => s.EsdOn, (s, v) => s with { EsdOn = v }), null, "the steadier differences"),

        Sheet = Add(Misread, "--sheet", "Sheet", Kind.Text, Read, InStudy(s => s.Sheet, (s, v) => s with { Sheet = v }), null,
            "every sheet with these columns", reads: true),
        JoinSheets = Add(Misread, "--join-sheets", "The sheets are one table", Kind.Flag, Read,
            InStudy(s => s.JoinSheets, (s, v) => s with { JoinSheets = v }),
            "Read a table that continues on further sheets as one.", reads: true),
        Cells = Add(Misread, "--cells", "Block of cells", Kind.Text, Read, InStudy(s => s.Cells, (s, v) => s with { Cells = v }),
            "Read only this block, with its headings, such as A1:E41.", reads: true),
        Encoding = Add(Misread, "--encoding", "Encoding", Kind.Text, Read,
            InStudy(s => s.Encoding, (s, v) => s with { Encoding = v }), "If letters look wrong, try windows-1250 or the like.",
            "automatic", reads: true),
        Delimiter = Add(Misread, "--delimiter", "Between cells", Kind.Delimiter, Read,
            InStudy(s => s.Delimiter, (s, v) => s with { Delimiter = v }),
            "What stands between cells: a comma, semicolon, tab, bar, space or symbol.", "automatic", reads: true),
        DecimalMark = Add(Misread, "--decimal", "Decimal mark", Kind.DecimalMark, Read,
            InStudy(s => s.DecimalMark, (s, v) => s with { DecimalMark = v }), "The decimal mark: point or comma.", "automatic",
            reads: true),

        Title = Add(Report, "--title", "Title", Kind.Text, Tasks.All, InReport(s => s.Title, (s, v) => s with { Title = v })),
        Analyst = Add(Report, "--analyst", "Analyst", Kind.Text, Tasks.All,
            InReport(s => s.Analyst, (s, v) => s with { Analyst = v })),
        Signatures = Add(Report, "--signature", "Signature lines", Kind.Texts, Tasks.All,
            InReport(s => s.Signatures, (s, v) => s with { Signatures = v }), "The role of each who signs."),
        Analyte = Add(Report, "--analyte", "Analyte", Kind.Text, Tasks.Studies,
            InReport(s => s.Analyte, (s, v) => s with { Analyte = v })),
        Unit = Add(Report, "--unit", "Unit", Kind.Text, Tasks.Studies, InStudy(s => s.Unit, (s, v) => s with { Unit = v })
            + InRow(s => s.Unit, (s, v) => s with { Unit = v }), null, "the file's", "units"),
        Laboratory = Add(Report, "--laboratory", "Laboratory", Kind.Text, Read,
            InReport(s => s.Laboratory, (s, v) => s with { Laboratory = v })),
        Specimen = Add(Report, "--specimen", "Specimen type", Kind.Text, Judged | Profile,
            InReport(s => s.Specimen, (s, v) => s with { Specimen = v })),
        Dates = Add(Report, "--dates", "Study dates", Kind.Text, Judged | Profile,
            InReport(s => s.Dates, (s, v) => s with { Dates = v }), ofOneStudy: true),
        LimitSource = Add(Report, "--limit-source", "Source of the limits", Kind.Text, Judged | Profile,
            InReport(s => s.LimitSource, (s, v) => s with { LimitSource = v }),
            "Where the limits come from, such as a regulation or your own procedure."),
        Comments = Add(Report, "--comments", "Comments", Kind.Lines, Read,
            InReport(s => s.Comments, (s, v) => s with { Comments = v }), ofOneStudy: true),
        XAnalyser = Add(Report, "--x-analyser", "Instrument of X", Kind.Text, Pairs,
            InReport(s => s.XAnalyser, (s, v) => s with { XAnalyser = v })),
        XSerial = Add(Report, "--x-serial", "Serial number of X", Kind.Text, Pairs,
            InReport(s => s.XSerial, (s, v) => s with { XSerial = v })),
        XLot = Add(Report, "--x-lot", "Reagent lot of X", Kind.Text, Pairs, InReport(s => s.XLot, (s, v) => s with { XLot = v })),
        YAnalyser = Add(Report, "--y-analyser", "Instrument of Y", Kind.Text, Pairs,
            InReport(s => s.YAnalyser, (s, v) => s with { YAnalyser = v })),
        YSerial = Add(Report, "--y-serial", "Serial number of Y", Kind.Text, Pairs,
            InReport(s => s.YSerial, (s, v) => s with { YSerial = v })),
        YLot = Add(Report, "--y-lot", "Reagent lot of Y", Kind.Text, Pairs, InReport(s => s.YLot, (s, v) => s with { YLot = v })),
        Appendix = Add(Report, "--appendix", "Technical appendix", Kind.Flag, Judged | Profile,
            InReport(s => s.Appendix, (s, v) => s with { Appendix = v }),
            "Adds every plot, figure and check to a PDF or HTML report.");

    public static IReadOnlyList<Setting> All => Entries;

    /// <summary>Those that each analyte may have of its own.</summary>
    public static IEnumerable<Setting> OfAnalytes => Entries.Where(setting => setting.Headers is not null);

    public static Setting? Find(string? key) =>
        Entries.Find(setting => setting.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    private static Setting Add<T>(
        SettingGroup group, string option, string label, SettingKind<T> kind, Tasks tasks, Properties<T> properties,
        string? help = null, string? usual = null, string? headers = null, Setting? further = null, bool reads = false,
        bool ofOneStudy = false, [CallerMemberName] string key = "")
    {
        Entries.Add(new(key, group, option, label, kind, tasks)
        {
            Properties = properties.All,
            Help = help,
            Default = usual,
            Headers = headers,
            Further = further,
            ChangesTable = reads,
            IsOfOneStudy = ofOneStudy,
        });
        return Entries[^1];
    }
}
