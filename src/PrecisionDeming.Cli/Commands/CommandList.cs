using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Validation;
using PrecisionDeming.Studies.Running;
using static PrecisionDeming.Cli.Requests.AnalysisOptions;
using static PrecisionDeming.Cli.Requests.OutputOptions;

namespace PrecisionDeming.Cli.Commands;

/// <summary>Every command that gives a result, with its options in the order that its help lists them.</summary>
internal static class CommandList
{
    private const string DataFile = "A text file, a workbook or a saved study; - reads standard input.";
    private const string SecondFile = "A second file with Y, where each analyser gave its own. They are joined on --id.";

    public static CommandSpec Fit { get; } = new(
        "fit",
        "Compare a new method (Y) with an established one (X): the line, the bias, diagnostics and a verdict.",
        DataFile,
        () => [.. OfStudies(Method), RequireAcceptable, RequireRobust, .. OfOutliers, .. OfStudyReports])
    {
        Task = StudyTask.Fit,
        FurtherFiles = SecondFile,
        Examples =
        [
            "deming fit results.csv",
            "deming fit results.xlsx --x Old --y New --level 12 --level 30 --allowable-bias 10% --report report.pdf",
            "deming fit results.csv --x-profile rl:sigma=0.5,kappa=0.03 --y-profile precision.csv",
            "deming fit export.csv --id Sample --instrument Analyser --value Result --x Old --y New --by Analyte",
            "deming fit old.csv new.xlsx --id Sample --x Glucose --y GLU --where Material!=QC",
        ],
    };

    public static CommandSpec Compare { get; } = new(
        "compare",
        "Fit every method that applies, side by side, and say which suits the data.",
        DataFile,
        () => [.. OfStudies(), .. OfStudyReports])
    {
        Task = StudyTask.Compare,
        FurtherFiles = SecondFile,
        Examples = ["deming compare results.csv --x Old --y New --level 12 --report methods.html"],
    };

    public static CommandSpec Instruments { get; } = new(
        "instruments",
        "Compare three or more instruments at once, none of them the standard.",
        DataFile,
        () =>
        [
            InputOptions.Column, InputOptions.Id, InputOptions.Instrument, InputOptions.Value, InputOptions.By,
            InputOptions.Where, InputOptions.Exclude, InputOptions.Correct, Reference, .. OfVerdicts, RequireAcceptable,
            RequireRobust, Confidence,
            .. InputOptions.OfFile, .. Common, Samples, Plots, Analyte, Unit, .. OfSigning, Save, InputOptions.Like,
        ])
    {
        Task = StudyTask.Instruments,
        FurtherFiles = "A file for each further instrument, joined on the sample id.",
        Examples =
        [
            "deming instruments analysers.csv --level 30 --allowable-bias 10% --report analysers.pdf",
            "deming instruments export.csv --id Sample --instrument Analyser --value Result --reference Main",
        ],
    };

    public static CommandSpec Profile { get; } = new(
        "profile",
        "Fit a precision profile to a precision study or to replicates.",
        DataFile,
        () => [Model, .. InputOptions.OfPrecision, .. InputOptions.OfFile, .. Common, Plots, Analyte, Unit, Save,
            InputOptions.Like])
    {
        Task = StudyTask.Profile,
        Examples =
        [
            "deming profile precision.csv --report new-method.json",
            "deming profile duplicates.csv --replicate Run1 --replicate Run2 --model rl",
        ],
    };

    public static CommandSpec Simulate { get; } = new(
        "simulate",
        "Measure the bias, RMSE, efficiency and coverage of the methods in a scenario.",
        null,
        () => [.. SimulationOptions.OfSimulate, .. OfInference, .. Common, Plots])
    {
        Run = SimulationOptions.Simulate,
        Examples =
        [
            "deming simulate --preset table1 --runs 10000",
            "deming simulate --n 40 --range 8:80 --x-profile rl:0.9,0.08 --y-profile cv:0.05 --level 12 --coverage",
        ],
    };

    public static CommandSpec Plan { get; } = new(
        "plan",
        "Find how many samples a study needs, from profiles or from a pilot study.",
        "A pilot study, in place of the profiles and the range.",
        () => [.. SimulationOptions.OfPlan, .. OfInference, .. InputOptions.OfPairs, .. InputOptions.OfFile, .. Common])
    {
        Run = SimulationOptions.Plan,
        FileIsOptional = true,
        Examples =
        [
            "deming plan --range 8:80 --x-profile rl:0.9,0.08 --y-profile cv:0.05 --level 12 --half-width 0.5",
            "deming plan pilot.csv --level 12 --allowable-bias 10% --chance 90",
        ],
    };

    public static CommandSpec Validate { get; } = new(
        "validate", "Check this installation against built-in reference results.", null, () => Common)
    {
        Run = (arguments, _, context) => ValidationRun.Run(arguments, context),
        Examples = ["deming validate --report validation.pdf --signature \"Checked by\""],
    };

    public static CommandSpec[] All => [Fit, Compare, Instruments, Profile, Simulate, Plan, Validate];

    private static OptionSpec[] OfStudyReports =>
    [
        .. InputOptions.OfFile, .. Common, Samples, Plots, Analyte, Unit, .. OfSigning, .. OfTwoMethods, Save, InputOptions.Like,
    ];

    private static OptionSpec[] OfStudies(params OptionSpec[] method) =>
    [
        .. InputOptions.OfPairs, InputOptions.By, InputOptions.Run, .. InputOptions.OfSecondFile, Between, Log, .. OfVerdicts,
        .. method, Lambda, XProfile, YProfile, InputOptions.XSd, InputOptions.YSd, .. OfInference,
    ];
}
