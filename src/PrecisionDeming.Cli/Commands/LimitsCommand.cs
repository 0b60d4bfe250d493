using System.Text.Json;
using System.Text.Json.Nodes;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Cli.Terminal;
using PrecisionDeming.Studies.Limits;
using PrecisionDeming.Studies.Results;

namespace PrecisionDeming.Cli.Commands;

/// <summary><c>deming limits</c>: the CLIA limits, or those for one name.</summary>
internal static class LimitsCommand
{
    public const string Name = "limits";
    public const string Help = "List the US CLIA limits on total error, which --allowable-error clia uses.";
    public const string Analyte = "An analyte's name or abbreviation, or a part of its name.";

    public static readonly Setting Unit =
        OwnOptions.Of(SettingGroups.Output, "--unit", SettingKind.Text, Tasks.None, "Also give each amount in this unit.");

    public static Setting[] Options => [Unit, OwnOptions.Format];

    public static string[] Examples => ["deming limits", "deming limits glucose --unit mmol/L"];

    public static ExitCode Run(Arguments arguments, StandardStreams streams) => CommandHost.Instance.Run(() =>
    {
        string? name = arguments.Files is [var given] ? given : null, unit = arguments.Text(Unit)?.Trim();
        CliaAnswer? answer = name is null ? null : CliaLimits.Find(name, unit);
        IReadOnlyList<CliaEntry> entries = name is null ? CliaTable.All
            : answer?.Entry is { } match ? [match]
            : CliaNames.Resembling(name);
        if (entries.Count == 0 || (unit is not null && answer is { Entry: not null, Limit: null }))
        {
            throw new StudyException($"{answer?.Reason} deming limits lists them all.");
        }

        bool isJson = arguments.WantsJson();
        using StreamWriter output = streams.CreateWriter();
        if (isJson)
        {
            output.Write(Json(entries, unit, answer?.Entry) + "\n");
        }
        else
        {
            Write(output, entries, unit, answer);
        }

        return ExitCode.Done;
    });

    private static double? Converted(CliaEntry entry, string? unit) =>
        unit is null || entry.Unit is null ? null : entry.AmountIn(unit);

    private static void Write(StreamWriter output, IReadOnlyList<CliaEntry> entries, string? unit, CliaAnswer? answer)
    {
        string Limit(CliaEntry entry) => entry.Published + (Converted(entry, unit) is { } amount && unit != entry.Unit
            ? $" ({amount:G4} {unit})"
            : "");
        int names = entries.Max(entry => entry.Analyte.Length), limits = entries.Max(entry => Limit(entry).Length);
        output.WriteLine($"US CLIA limits on total error ({CliaTable.Edition}). Of two, the greater counts.");
        output.WriteLine();
        foreach (CliaEntry entry in entries)
        {
            output.WriteLine(
                $"{entry.Analyte.PadRight(names)}  {Limit(entry).PadRight(limits)}  {entry.Section}  {entry.Caution}".TrimEnd());
        }

        output.WriteLine();
        output.WriteLine(answer switch
        {
            null => "A later amendment may have changed them. Check the regulation before you rely on one.",
            { Entry: { } match } => $"Also known here as: {string.Join(", ", match.OtherNames.Split('|'))}.",
            _ => "None has exactly that name. Give a study the name as it stands here.",
        });
    }

    private static string Json(IReadOnlyList<CliaEntry> entries, string? unit, CliaEntry? match) => new JsonObject
    {
        ["schemaVersion"] = RunResult.CurrentSchemaVersion,
        ["edition"] = CliaTable.Edition,
        ["matched"] = match?.Analyte,
        ["limits"] = new JsonArray([.. entries.Select(entry => new JsonObject
        {
            ["analyte"] = entry.Analyte,
            ["otherNames"] = new JsonArray([.. entry.OtherNames.Split('|').Select(other => JsonValue.Create(other))]),
            ["section"] = entry.Section,
            ["percent"] = entry.Percent,
            ["amount"] = entry.Amount,
            ["unit"] = entry.Unit,
            ["convertedAmount"] = Converted(entry, unit),
            ["caution"] = entry.Caution,
        })]),
    }.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" });
}
