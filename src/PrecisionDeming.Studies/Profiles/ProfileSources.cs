using System.Security.Cryptography;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Profiles;

/// <summary>Resolves the profiles of a run: written out, the study's replicates, a saved profile or a precision table.</summary>
internal sealed class ProfileSources(RunContext context, StudyDefinition study)
{
    private readonly Dictionary<string, ProfileCandidates> _files = [];

    public ProfileCandidates Find(ProfileSource source, Setting setting)
    {
        if (source.File is { } file)
        {
            return _files.TryGetValue(file.Name, out ProfileCandidates? known) ? known : _files[file.Name] = Read(file, setting);
        }

        if (source == ProfileSource.Replicates)
        {
            var (columns, named) =
                setting == Catalogue.XProfile
                    ? (Catalogue.XReplicates, study.XReplicates)
                    : (Catalogue.YReplicates, study.YReplicates);
            return study.Id is not null || named.Count > 0 || study.Instrument is not null
                ? new ReplicateSource(setting)
                : throw setting.Error(
                    $"{setting.Set("replicates")} needs a study with replicates: add {columns}, "
                    + $"or {Catalogue.Id} for rows that share a sample.");
        }

        PrecisionProfile profile = source.Profile ?? ProfileText.Parse(source.Text, setting);
        double kappa = profile.Parameters.GetValueOrDefault("kappa");
        var huge = new Notice(
            "cv-scale",
            $"{setting} has κ = {kappa}, a CV of {100 * kappa:G6}%. For {kappa}% write {kappa / 100:G6} or {kappa}%.");
        return new("as given", [profile], null, kappa >= 1 ? [huge] : []);
    }

    private ProfileCandidates Read(StudyFile file, Setting setting)
    {
        string name = file.Name;
        ArraySegment<byte> content;
        try
        {
            content = context.ReadBytes(file);
        }
        catch (InputException error)
        {
            throw setting.Error($"{error.Message} {setting} takes a file, the word replicates, or one of {ProfileText.Forms}");
        }

        if (SavedProfile.AsJson(content) is { } json)
        {
            context.Note(new(name, Convert.ToHexStringLower(SHA256.HashData(content)), "saved profile"));
            return SavedProfile.Read(json, name, setting, context.Host);
        }

        try
        {
            PrecisionData data =
                PrecisionReader.Read(context.ReadTable(name, content, ReadOptions.Default), new(), context.Cancellation);
            var warnings =
                Notices.From(data.Warnings).Select(notice => notice with { Message = $"{name}: {notice.Message}" }).ToList();
            if (data.Excluded.Count > 0)
            {
                string rows = string.Join("; ", data.Excluded.Take(10).Select(row => $"row {row.Row}, {row.Reason}"));
                warnings.Add(new("profile-rows-excluded", $"{name}: {data.Excluded.Count} of its rows were not used ({rows})."));
            }

            var source = ProfileCandidates.Fitted(
                $"fitted to {name}", ProfileRun.Levels(data), warnings, context.Work.Cancellation);
            return source with { Unit = data.Unit };
        }
        catch (Exception error) when (error is InputException or FitException)
        {
            throw setting.Error(
                $"{setting} {Wording.Quote(name)} gives no profile. {error.Message}{context.Host.Say(Hint.ProfileFromTable)}");
        }
    }
}
