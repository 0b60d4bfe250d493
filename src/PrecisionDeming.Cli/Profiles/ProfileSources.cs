using System.Security.Cryptography;
using PrecisionDeming.Cli.Analysis;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Profiles;

/// <summary>Resolves the profiles of a run: written out, the study's replicates, a saved profile or a precision table.</summary>
internal sealed class ProfileSources(RunContext context)
{
    private readonly Dictionary<string, ProfileSource> _files = [];

    public ProfileSource Find(string text, OptionSpec option)
    {
        if (ProfileText.FormOf(text) is { } form)
        {
            PrecisionProfile profile = ProfileText.Parse(text, form, option);
            double kappa = profile.Parameters.GetValueOrDefault("kappa");
            var huge = new Notice(
                "cv-scale",
                $"{option.Name} has κ = {kappa}, a CV of {100 * kappa:G6}%. For {kappa}% write {kappa / 100:G6} or {kappa}%.");
            return new("as given", [profile], null, kappa >= 1 ? [huge] : []);
        }

        if (ProfileSource.IsOwnReplicates(text))
        {
            Arguments arguments = context.Arguments;
            OptionSpec columns = option == AnalysisOptions.XProfile ? InputOptions.XReplicate : InputOptions.YReplicate;
            return arguments.Has(InputOptions.Id) || arguments.Has(columns) || arguments.Has(InputOptions.Instrument)
                ? new ReplicateSource(option)
                : throw option.Error(
                    $"{option.Name} replicates needs a study with replicates: add {columns.Name}, "
                    + "or --id for rows that share a sample.");
        }

        return _files.TryGetValue(text, out ProfileSource? known) ? known : _files[text] = Read(text, option);
    }

    private ProfileSource Read(string name, OptionSpec option)
    {
        ArraySegment<byte> content;
        try
        {
            content = context.ReadBytes(name);
        }
        catch (InputException error)
        {
            throw option.Error($"{error.Message} {option.Name} takes a file, the word replicates, or one of {ProfileText.Forms}");
        }

        using var bytes = new MemoryStream([.. content]);
        if (SavedProfile.AsJson(bytes) is { } json)
        {
            context.Note(new(name, Convert.ToHexStringLower(SHA256.HashData(content)), "saved profile"));
            return SavedProfile.Read(json, name, option);
        }

        try
        {
            bytes.Position = 0;
            PrecisionData data = PrecisionReader.Read(
                context.ReadTable(name, bytes, ReadOptions.Default), new(), context.Work.Cancellation);
            var warnings =
                Notices.From(data.Warnings).Select(notice => notice with { Message = $"{name}: {notice.Message}" }).ToList();
            if (data.Excluded.Count > 0)
            {
                string rows = string.Join("; ", data.Excluded.Take(10).Select(row => $"row {row.Row}, {row.Reason}"));
                warnings.Add(new("profile-rows-excluded", $"{name}: {data.Excluded.Count} of its rows were not used ({rows})."));
            }

            var source = ProfileSource.Fitted($"fitted to {name}", ProfileRun.Levels(data), warnings, context.Work.Cancellation);
            return source with { Unit = data.Unit };
        }
        catch (Exception error) when (error is InputException or FitException)
        {
            throw option.Error(
                $"{option.Name} {Wording.Quote(name)} gives no profile. {error.Message} "
                + "Run deming profile on it with the options it needs, and give the .json report here.");
        }
    }
}
