using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Web.Study;

/// <summary>What the page can settle with a click, where a verdict is not robust.</summary>
/// <param name="Words">The texts in place of results whose meaning is not known.</param>
/// <param name="Names">The analytes that only one file has, where the run cannot do without them.</param>
/// <param name="Columns">The columns that should get a role, or be ignored.</param>
internal sealed record NextSteps(IReadOnlyList<string> Words, IReadOnlyList<LoneName> Names, IReadOnlyList<ColumnStep> Columns)
{
    private const int Most = 5;

    /// <summary>The sheets whose results were not compared.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public static NextSteps Of(RunResult result)
    {
        if (result is not ResultToSign run)
        {
            return new([], [], []);
        }

        CheckResult[] failed = [.. run.Parts().SelectMany(part => part.FailedChecks)];

        // A text with a digit and no letter is a mistyped number, which is corrected in its cell.
        var words = failed.SelectMany(check => check.Samples ?? []).Select(sample => sample.Unreadable).OfType<string>()
            .Where(text => text.Any(char.IsLetter) || !text.Any(char.IsDigit));
        bool hasZeros = failed.Length > 0 && run.Parts().Any(part => part.Warnings.Any(warning => warning.Code == "zero-rows"));
        var ofChecks = failed.SelectMany(check => check.Steps, (check, setting) => new ColumnStep(check.Column!, setting.Key));
        var ofDoubts =
            from warning in run.Parts().SelectMany(part => part.Warnings)
            where warning.Column is not null
            from setting in new[] { Catalogue.By, Catalogue.Ignore }
            select new ColumnStep(warning.Column!, setting.Key);
        var names = run.NotCompared.Where(each => each.IsAnalyte && run.Reservation is not null);
        return new(
            [.. words.Concat(hasZeros ? ["0"] : []).Distinct(StringComparer.OrdinalIgnoreCase).Take(Most)],
            [.. names.Select(each => new LoneName(each.Name, each.Place))],
            [.. ofDoubts.Concat(ofChecks).Distinct().Take(2 * Most)])
        {
            Sheets = [.. run.NotCompared.Where(each => each.IsSheet).Select(each => each.Name)],
        };
    }
}

internal sealed record LoneName(string Name, int File);

internal sealed record ColumnStep(string Name, string Role);
