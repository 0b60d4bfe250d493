using System.Security.Cryptography;
using System.Text;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web.Study;

/// <summary>The files that the program was started with, in memory. The page that knows the token gets them, once.</summary>
internal sealed class Handover
{
    private Upload[]? _files;

    /// <exception cref="StudyException">A file cannot be read, or they are too large for the page.</exception>
    public Handover(IEnumerable<StudyFile> files, WebCaps limits)
    {
        var context = new RunContext(PageHost.Instance, null, CancellationToken.None) { Caps = limits.Input };
        _files = [.. files.Select(file =>
            new Upload(Path.GetFileName(file.Name), [.. context.Host.Run(() => context.ReadBytes(file))]))];
        if (_files.Sum(file => (long)file.Content.Length) > limits.UploadBytes)
        {
            throw new StudyException(limits.TooLarge.Message);
        }
    }

    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Upload[]? Take(string token) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(Token))
            ? Interlocked.Exchange(ref _files, null)
            : null;
}
