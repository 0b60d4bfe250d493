using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web;

/// <summary>The only files that a request can name are its own uploads.</summary>
internal static class Uploads
{
    public static Func<string, StudyFile> Files(Upload?[] uploads, WebCaps caps, Func<string, string?> settingOf)
    {
        if (uploads.Sum(upload => upload?.Content.Length) > caps.UploadBytes)
        {
            throw caps.TooLarge;
        }

        var files = new Dictionary<string, ArraySegment<byte>>();
        foreach (Upload? given in uploads)
        {
            // Files from two folders may share a name, and one must never stand in for the other.
            var (name, content) = given ?? throw new Refusal(400, "An upload needs a name and its content.");
            if (!files.TryAdd(name, content) && !files[name].AsSpan().SequenceEqual(content))
            {
                throw new StudyException(
                    $"Two different files are called {Quoting.Quote(name)}. Rename one and choose it again.", settingOf(name));
            }
        }

        return name => StudyFile.Among(name, files, "The page");
    }
}
