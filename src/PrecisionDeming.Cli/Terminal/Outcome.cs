using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>What a result means for standard error and the exit code.</summary>
internal static class Outcome
{
    /// <summary><paramref name="unmet"/> is the message of a requirement that the verdicts fail, if there is one.</summary>
    public static ExitCode Announce(RunResult result, string? unmet, StandardStreams streams)
    {
        switch (result)
        {
            case ResultToSign run:
                return Announce(run, unmet, streams);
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

    private static ExitCode Announce(ResultToSign run, string? unmet, StandardStreams streams)
    {
        Say(streams, "warning", run.Warnings);
        int sets = (run as ComparisonResult)?.Recommendations?.Count ?? run.Parts().Count;
        bool failed = false;
        foreach (JudgedAnalysis[] rivals in run.Parts().Chunk(run.Parts().Count / sets))
        {
            string prefix = sets > 1 ? rivals[0].Name + ": " : "";
            foreach (Notice warning in rivals.SelectMany(each => each.Warnings).Where(each => !each.IsOfRun).Distinct())
            {
                // Among rival methods, what only one of them has to say carries its name.
                JudgedAnalysis[] saying = Array.FindAll(rivals, each => each.Warnings.Contains(warning));
                string only = rivals.Length > 1 && saying is [AnalysisResult one] ? one.Method + ": " : "";
                streams.Say("warning", prefix + only + warning.Message);
            }

            if (Array.TrueForAll(rivals, each => each.Failure is not null))
            {
                JudgedAnalysis telling = rivals.FirstOrDefault(each => each is not AnalysisResult { Method: "known" }, rivals[0]);
                streams.Say("error", prefix + telling.Failure?.Message);
                failed = true;
            }
        }

        if (!failed && unmet is not null)
        {
            streams.Say("error", unmet);
        }

        return failed ? ExitCode.NoFit : unmet is null ? ExitCode.Done : ExitCode.NotMet;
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
