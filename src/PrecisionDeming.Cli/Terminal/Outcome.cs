using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>What a result means for standard error and the exit code.</summary>
internal static class Outcome
{
    /// <summary><paramref name="unmet"/> is the message of a requirement that the verdicts fail, if there is one.</summary>
    public static ExitCode Announce(RunResult result, string? unmet, StandardStreams streams)
    {
        Say(streams, "warning", (result as ResultToSign)?.Warnings ?? []);
        switch (result)
        {
            case ComparisonResult comparison:
                return Announce(comparison, unmet, streams);
            case InstrumentsResult instruments:
                foreach (InstrumentComparison each in instruments.Comparisons)
                {
                    string prefix = instruments.Comparisons.Count > 1 ? each.Name + ": " : "";
                    Say(streams, "warning", each.Warnings.Where(warning => !warning.IsOfRun)
                        .Select(warning => warning with { Message = prefix + warning.Message }));
                    Say(streams, "error", each.Failure is { } failure
                        ? [failure with { Message = prefix + failure.Message }]
                        : []);
                }

                return Ending(instruments.Comparisons.Any(each => each.Failure is not null), unmet, streams);
            case ProfileResult profile:
                return Announce(profile, "", streams);
            case ProfileGroupsResult all:
                return all.Groups.Max(group => group.Profile is { } own
                    ? Announce(own, $"{group.Name}: ", streams)
                    : Fail(streams, [group.Failure! with { Message = $"{group.Name}: {group.Failure.Message}" }]));
            case SimulationResult simulation:
                Say(streams, "warning", simulation.Warnings);
                return ExitCode.Done;
            case PlanResult plan:
                Say(streams, "warning", plan.Warnings);
                return plan.Failure is null ? ExitCode.Done : Fail(streams, [plan.Failure]);
            case ValidationResult { Passed: false }:
                streams.Say("error", "This installation does not reproduce its reference results. Do not use it.");
                return ExitCode.NotMet;
            default:
                return ExitCode.Done;
        }
    }

    private static ExitCode Announce(ProfileResult profile, string prefix, StandardStreams streams)
    {
        Say(streams, "warning", profile.Warnings.Select(warning => warning with { Message = prefix + warning.Message }));
        return profile.Profiles.Count > 0
            ? ExitCode.Done
            : Fail(streams, profile.NotFitted.Select(form =>
                form.Failure with { Message = $"{prefix}{form.Model}: {form.Failure.Message}" }));
    }

    private static ExitCode Announce(ComparisonResult result, string? unmet, StandardStreams streams)
    {
        bool comparesMethods = result.Recommendations is not null, failed = false;
        int perStudy = result.Analyses.Count / (result.Recommendations?.Count ?? result.Analyses.Count);
        for (int first = 0; first < result.Analyses.Count; first += perStudy)
        {
            AnalysisResult[] study = [.. result.Analyses.Skip(first).Take(perStudy)];
            string prefix = result.Analyses.Count > perStudy ? study[0].Name + ": " : "";

            // Among the methods of one study, what only one of them has to say carries its name.
            foreach (Notice warning in study.SelectMany(analysis => analysis.Warnings).Where(each => !each.IsOfRun).Distinct())
            {
                string only = comparesMethods
                    && study.Where(analysis => analysis.Warnings.Contains(warning)).ToList() is [var one]
                    ? one.Method + ": "
                    : "";
                streams.Say("warning", prefix + only + warning.Message);
            }

            if (Array.TrueForAll(study, analysis => analysis.Failure is not null))
            {
                failed = true;
                streams.Say(
                    "error", prefix + study.FirstOrDefault(analysis => analysis.Method != "known", study[0]).Failure?.Message);
            }
        }

        return Ending(failed, unmet, streams);
    }

    private static ExitCode Ending(bool failed, string? unmet, StandardStreams streams)
    {
        if (!failed && unmet is not null)
        {
            streams.Say("error", unmet);
            return ExitCode.NotMet;
        }

        return failed ? ExitCode.NoFit : ExitCode.Done;
    }

    private static ExitCode Fail(StandardStreams streams, IEnumerable<Notice> failures)
    {
        Say(streams, "error", failures);
        return ExitCode.NoFit;
    }

    private static void Say(StandardStreams streams, string kind, IEnumerable<Notice> notices)
    {
        foreach (Notice notice in notices)
        {
            streams.Say(kind, notice.Message);
        }
    }
}
