using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web;

/// <summary>The most that the page may ask for. Larger studies are for the command line.</summary>
internal sealed record WebCaps
{
    /// <summary>All the files of one request together.</summary>
    public int UploadBytes { get; init; } = 10_000_000;

    public int Rows { get; init; } = 100_000;

    public int Options { get; init; } = 2_000;

    public TimeSpan Time { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Further requests wait their turn, unread, so that memory stays bounded.</summary>
    public int RequestsAtOnce { get; init; } = 2;

    /// <summary>Files travel in base 64, beside the options.</summary>
    public long BodyBytes => UploadBytes * 4L / 3 + 500_000;

    public SizeCaps Input => new(UploadBytes, UnpackedBytes: 100_000_000, Rows, Columns: 500, Cells: 2_000_000);

    public Refusal TooLarge => new(
        413, $"The page takes files of up to {UploadBytes / 1e6} MB in all. Export only the results to compare.");

    public Refusal TooLong => new(
        503, $"This needs more than {Time.TotalSeconds} seconds, the limit of the page. "
        + "Use fewer resamples, samples or simulated studies.");
}
