using PrecisionDeming.Reports.Composition;
using PrecisionDeming.Reports.Text;

namespace PrecisionDeming.Reports;

internal sealed record TextOptions
{
    /// <summary>
    /// Adds the technical figures, the outlier trace, every excluded row, and each of several analyses in full.
    /// </summary>
    public bool Verbose { get; init; }

    /// <summary>Adds the per-sample values.</summary>
    public bool Samples { get; init; }

    public int Width { get; init; } = 100;
}

/// <summary>Writes a result for a terminal. Warnings are left out: they belong on standard error.</summary>
internal static class TextOutput
{
    public static void Write(RunResult result, TextWriter writer, TextOptions options)
    {
        var scope = new Scope(Medium.Terminal) { Technical = options.Verbose, Samples = options.Samples };
        new TextRenderer(writer, options.Width).Write(ReportComposer.Compose(result, scope));
    }

    /// <summary>Makes one line of a user's text harmless on a terminal. Line breaks become spaces.</summary>
    public static string Safe(string text) => PlainText.Visible(text);
}
