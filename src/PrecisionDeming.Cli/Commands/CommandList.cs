using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Validation;

namespace PrecisionDeming.Cli.Commands;

/// <summary>Every command that gives a result.</summary>
internal static class CommandList
{
    private const string DataFile = "A text file, a workbook or a saved study; - reads standard input.";
    private const string SecondFile = "A second file with Y, where each analyser gave its own. They are joined on --id.";

    public static CommandSpec Fit { get; } = new(
        Tasks.Fit,
        "Compare a new method (Y) with an established one (X): the line, the bias, diagnostics and a verdict.",
        DataFile)
    {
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
        Tasks.Compare,
        "Fit every method that applies, side by side, and say which suits the data.",
        DataFile)
    {
        FurtherFiles = SecondFile,
        Examples = ["deming compare results.csv --x Old --y New --level 12 --report methods.html"],
    };

    public static CommandSpec Instruments { get; } = new(
        Tasks.Instruments,
        "Compare three or more instruments at once, none of them the standard.",
        DataFile)
    {
        FurtherFiles = "A file for each further instrument, joined on the sample id.",
        Examples =
        [
            "deming instruments analysers.csv --level 30 --allowable-bias 10% --report analysers.pdf",
            "deming instruments export.csv --id Sample --instrument Analyser --value Result --reference Main",
        ],
    };

    public static CommandSpec Profile { get; } = new(
        Tasks.Profile,
        "Fit a precision profile to a precision study or to replicates.",
        DataFile)
    {
        Examples =
        [
            "deming profile precision.csv --report new-method.json",
            "deming profile duplicates.csv --replicate Run1 --replicate Run2 --model rl",
        ],
    };

    public static CommandSpec Simulate { get; } = new(
        Tasks.Simulate,
        "Measure the bias, RMSE, efficiency and coverage of the methods in a scenario.",
        null)
    {
        Run = Definitions.Simulate,
        Examples =
        [
            "deming simulate --preset table1 --runs 10000",
            "deming simulate --n 40 --range 8:80 --x-profile rl:0.9,0.08 --y-profile cv:0.05 --level 12 --coverage",
        ],
    };

    public static CommandSpec Plan { get; } = new(
        Tasks.Plan,
        "Find how many samples a study needs, from profiles or from a pilot study.",
        "A pilot study, in place of the profiles and the range.")
    {
        Run = Definitions.Plan,
        FileIsOptional = true,
        Examples =
        [
            "deming plan --range 8:80 --x-profile rl:0.9,0.08 --y-profile cv:0.05 --level 12 --half-width 0.5",
            "deming plan pilot.csv --level 12 --allowable-bias 10% --chance 90",
        ],
    };

    public static CommandSpec Validate { get; } = new(
        Tasks.Validate, "Check this installation against built-in reference results.", null)
    {
        Run = (arguments, _, context) => ValidationRun.Run(arguments, context),
        Examples = ["deming validate --report validation.pdf --signature \"Checked by\""],
    };

    public static CommandSpec[] All => [Fit, Compare, Instruments, Profile, Simulate, Plan, Validate];
}
