using OxyPlot;
using PrecisionDeming.Reports.Composition;

namespace PrecisionDeming.Reports.Plots;

/// <summary>
/// Puts each dot's label at the nearest place that is inside the plot, clear of other labels and hides fewest dots.
/// The plot says how many labels found no place.
/// </summary>
internal static class DotLabels
{
    private const double FontSize = 10;
    private const double Beside = 7;

    private static readonly double[] Distances = [Beside, 18, 32, 50, 75, 105];

    private static readonly (int X, int Y)[] Directions = [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];

    public static void Draw(PlotCanvas canvas, OxyRect area, IReadOnlyList<(Dot Dot, ScreenPoint At)> dots)
    {
        var labelled = dots.Where(dot => dot.Dot.Label is not null).ToList();
        var taken = labelled.ConvertAll(dot => new OxyRect(dot.At.X - 4, dot.At.Y - 4, 8, 8));
        int unplaced = 0;
        foreach (var (dot, at) in labelled)
        {
            string text = PlotCanvas.Literal(dot.Label!);
            var size = canvas.MeasureText(text, null, FontSize);
            var free = Distances
                .SelectMany(
                    _ => Directions, (distance, direction) => (Distance: distance, Box: Box(at, size, distance, direction)))
                .Where(place => area.Contains(place.Box.TopLeft) && area.Contains(place.Box.BottomRight))
                .Where(place => !taken.Exists(other => Overlap(other, place.Box)))
                .ToList();
            if (free.Count == 0)
            {
                unplaced++;
                continue;
            }

            var (distance, box) = free.MinBy(
                place => place.Distance + 15 * dots.Count(other => place.Box.Inflate(2, 2).Contains(other.At)));
            taken.Add(box.Inflate(2, 0));
            if (distance > Beside)
            {
                var end = new ScreenPoint(Math.Clamp(at.X, box.Left, box.Right), Math.Clamp(at.Y, box.Top, box.Bottom));
                canvas.DrawLine(
                    [at + (end - at) * (5 / end.DistanceTo(at)), end], Palette.Frame, 0.6, default, null, LineJoin.Miter);
            }

            Write(canvas, box, text);
        }

        if (unplaced > 0)
        {
            string note = $"No room for {Digits.Count(unplaced, "label")}";
            var size = canvas.MeasureText(note, null, FontSize);
            Write(canvas, new(area.Right - size.Width - 2, area.Bottom - size.Height - 1, size.Width, size.Height), note);
        }
    }

    private static void Write(PlotCanvas canvas, OxyRect box, string text)
    {
        canvas.DrawRectangle(box, OxyColor.FromAColor(190, OxyColors.White), OxyColors.Undefined, 0, default);
        canvas.DrawText(box.TopLeft, text, Palette.Ink, null, FontSize);
    }

    private static OxyRect Box(ScreenPoint at, OxySize size, double distance, (int X, int Y) direction) => new(
        at.X + direction.X * (distance + size.Width / 2) - size.Width / 2,
        at.Y + direction.Y * (distance + size.Height / 2) - size.Height / 2,
        size.Width,
        size.Height);

    private static bool Overlap(OxyRect a, OxyRect b) =>
        a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;
}
