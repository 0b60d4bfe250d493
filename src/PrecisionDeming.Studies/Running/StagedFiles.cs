using System.Security.Cryptography;

namespace PrecisionDeming.Studies.Running;

/// <summary>
/// The files that one run writes. Each is written beside its place, and they move there only when all are whole. None goes
/// over one of the run's <paramref name="inputs"/>.
/// </summary>
internal sealed class StagedFiles(IReadOnlyList<InputRecord> inputs) : IDisposable
{
    private readonly List<(string Draft, string Path)> _staged = [];

    /// <exception cref="StudyException">The file could not be written.</exception>
    public void Add(string path, Action<Stream> write) => Attempt(path, () =>
    {
        RefuseIfInput(path);
        string draft = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path)) ?? "", $".{Guid.NewGuid():N}.part");
        using var stream = new FileStream(draft, FileMode.CreateNew);
        _staged.Add((draft, path));
        write(stream);
    });

    public static void CreateFolder(string path) => Attempt(path, () => Directory.CreateDirectory(path));

    /// <summary>
    /// Every place is tried first, so that a report that cannot be replaced leaves the others as they were too.
    /// </summary>
    public void Commit()
    {
        foreach (var (_, path) in _staged)
        {
            Attempt(path, () => RequireFree(path));
        }


        foreach (var (draft, path) in _staged)
        {
            Attempt(path, () => File.Move(draft, path, overwrite: true));
        }
    }

    public void Dispose()
    {
        foreach (var (draft, _) in _staged)
        {
            File.Delete(draft);
        }
    }

    private static void RequireFree(string path)
    {
        if (File.Exists(path))
        {
            // Windows replaces no file that is open or read-only. Elsewhere only a lock is a sign that it is in use.
            File.Open(path, FileMode.Open, OperatingSystem.IsWindows() ? FileAccess.ReadWrite : FileAccess.Read, FileShare.None)
                .Dispose();
        }
    }

    /// <summary>Windows's sharing and lock violations, and the "would block" of Linux and of macOS.</summary>
    private static bool IsInUse(Exception error) =>
        error.HResult is unchecked((int)0x80070020) or unchecked((int)0x80070021) or 11 or 35;

    private static void Attempt(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system's own message would name the draft, which the user never asked for.
            string cause = error switch
            {
                UnauthorizedAccessException => "there is no permission",
                DirectoryNotFoundException => "its folder does not exist",
                _ => "its place is full or read-only",
            };
            throw new StudyException(IsInUse(error)
                ? $"{Wording.File(path)} is open in another program, such as Excel, so nothing was written. Close it there, "
                    + "or choose another name."
                : $"{Wording.File(path)} could not be written: {cause}. Choose another name or place.");
        }
    }

    /// <summary>
    /// Comparing contents also catches links, other spellings of a path, and a file that came through standard input.
    /// </summary>
    private void RefuseIfInput(string path)
    {
        if (!File.Exists(path))
        {
            return;
        }

        using var existing = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        string hash = Convert.ToHexStringLower(SHA256.HashData(existing));
        if (inputs.Any(input => input.Sha256 == hash))
        {
            throw new StudyException(
                $"\"{path}\" holds an input of this run, so nothing is written over it. Choose another name.");
        }
    }
}
