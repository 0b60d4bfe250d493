using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Web.Study;

/// <summary>What the page can settle with a click, where a verdict is not robust.</summary>
/// <param name="Words">The texts in place of results whose meaning is not known.</param>
/// <param name="Names">The analytes that only one file has, where the run cannot do without them.</param>
/// <param name="Columns">The columns that should get a role.</param>
internal sealed record NextSteps(IReadOnlyList<string> Words, IReadOnlyList<LoneName> Names, IReadOnlyList<ColumnStep> Columns)
{
    private const int Most = 5;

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
        return new(
            [.. words.Concat(hasZeros ? ["0"] : []).Distinct(StringComparer.OrdinalIgnoreCase).Take(Most)],
            run.Reservation is null ? [] : [.. run.NotCompared.Select(each => new LoneName(each.Name, each.Place))],
            [
                .. failed.Where(check => check is { Column: not null, Role: not null })
                    .Select(check => new ColumnStep(check.Column!, check.Role!)).Distinct().Take(Most),
            ]);
    }
}

internal sealed record LoneName(string Name, int File);

internal sealed record ColumnStep(string Name, string Role);
