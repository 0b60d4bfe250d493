using PrecisionDeming.Studies.Profiles;

namespace PrecisionDeming.Studies;

/// <summary>Where a method's known precision comes from. A <see cref="PrecisionProfile"/> converts to one.</summary>
public sealed class ProfileSource
{
    private const string OwnReplicates = "replicates";

    private ProfileSource(string text) => Text = text;

    /// <summary>A profile fitted to the study's own replicates.</summary>
    public static ProfileSource Replicates { get; } = new(OwnReplicates);

    /// <summary>A formula, which is read when the study runs; the word for replicates; or the file's name.</summary>
    internal string Text { get; }

    internal PrecisionProfile? Profile { get; private init; }

    internal StudyFile? File { get; private init; }

    /// <summary>This profile.</summary>
    public static implicit operator ProfileSource(PrecisionProfile profile) => FromProfile(profile);

    /// <summary>This profile. One made from a function cannot be saved with a study.</summary>
    public static ProfileSource FromProfile(PrecisionProfile profile)
    {
        ArgumentNullException.ThrowIfNull(profile);
        return new(profile.ToString()) { Profile = profile };
    }

    /// <summary>A saved profile, or the table of a precision study.</summary>
    public static ProfileSource FromFile(StudyFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return new(file.Name) { File = file };
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>As users write it: a formula, the word replicates, or else the name of a file.</summary>
    internal static ProfileSource Written(string text, Func<string, StudyFile> file) =>
        text.Trim().Equals(OwnReplicates, StringComparison.OrdinalIgnoreCase) ? Replicates
        : ProfileText.FormOf(text) is not null ? new(text)
        : FromFile(file(text));
}
