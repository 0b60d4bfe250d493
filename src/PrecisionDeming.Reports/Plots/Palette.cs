using OxyPlot;

namespace PrecisionDeming.Reports.Plots;

internal sealed record Pen(OxyColor Colour, double Width, double[]? Dashes = null);

/// <summary>Okabe and Ito's colours for colour-blind readers. Shapes and dashes repeat each distinction for grey print.</summary>
internal static class Palette
{
    public static OxyColor Ink { get; } = OxyColor.FromRgb(0x1B, 0x24, 0x30);

    public static OxyColor Frame { get; } = OxyColor.FromRgb(0x7A, 0x84, 0x90);

    public static OxyColor Grid { get; } = OxyColor.FromRgb(0xEC, 0xEF, 0xF2);

    public static OxyColor Band { get; } = OxyColor.FromRgb(0xCF, 0xE3, 0xF1);

    public static OxyColor Blue { get; } = OxyColor.FromRgb(0x00, 0x72, 0xB2);

    public static OxyColor Vermilion { get; } = OxyColor.FromRgb(0xD5, 0x5E, 0x00);

    public static OxyColor Green { get; } = OxyColor.FromRgb(0x00, 0x9E, 0x73);

    public static Pen Fit { get; } = new(Ink, 1.5);

    public static Pen Outline { get; } = new(Ink, 1);

    public static Pen Reference { get; } = new(Frame, 1.1, [5, 3]);

    public static Pen Level { get; } = new(Green, 1.4, [1.2, 2]);

    public static Pen Limit { get; } = new(Vermilion, 1.3, [6, 2, 1.2, 2]);

    public static Pen Bent { get; } = new(Blue, 2, [3, 1.5]);

    private static Pen[] Curves { get; } =
    [
        new(Ink, 1.8),
        new(Vermilion, 1.4, [6, 2]),
        new(Blue, 1.4, [1.2, 1.6]),
        new(Green, 1.4, [6, 2, 1.2, 2]),
        new(OxyColor.FromRgb(0xCC, 0x79, 0xA7), 1.4, [3, 2]),
        new(OxyColor.FromRgb(0xE6, 0x9F, 0x00), 1.4),
        new(OxyColor.FromRgb(0x56, 0xB4, 0xE9), 1.4, [10, 3]),
        new(Ink, 1, [5, 2, 1, 2, 1, 2]),
        new(Blue, 0.8),
        new(Vermilion, 1.8, [1, 3]),
    ];

    /// <summary>A pen for each of several curves; the first stands out.</summary>
    public static Pen Curve(int index) => Curves[index % Curves.Length];
}
