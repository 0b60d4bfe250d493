using OxyPlot;
using OxyPlot.Series;

namespace PrecisionDeming.Reports.Plots;

/// <summary>A point. One that stands for a sample has its row and a description; <c>Label</c> is printed beside it.</summary>
internal sealed record Dot(double X, double Y, int? Row = null, string? Description = null, string? Label = null);

internal enum Mark
{
    Sample,
    Estimate,
    Extreme,
    Confirmed,
    Flagged,
    Outside,
    Excluded,
    Discordant,

    /// <summary>One of several sets of samples, each with a shape and a colour.</summary>
    OfSet,
}

/// <summary>Dots that tell the canvas which sample each one is.</summary>
internal sealed class DotSeries(Mark mark, IReadOnlyList<Dot> dots) : XYAxisSeries
{
    private const int Crowd = 400;
    private const double Radius = 2.7;

    public int Set { get; init; }

    public int Count => dots.Count;

    public IEnumerable<(Dot Dot, ScreenPoint At)> Placed => dots.Select(dot => (dot, Transform(new DataPoint(dot.X, dot.Y))));

    public override void Render(IRenderContext rc)
    {
        foreach (var (dot, at) in Placed)
        {
            ((PlotCanvas)rc).Identify(dot);
            Draw(rc, at, dots.Count > Crowd ? 0.7 * Radius : Radius);
        }
    }

    public override void RenderLegend(IRenderContext rc, OxyRect legendBox) => Draw(rc, legendBox.Center, Radius);

    private void Draw(IRenderContext rc, ScreenPoint at, double radius)
    {
        const EdgeRenderingMode Smooth = EdgeRenderingMode.PreferGeometricAccuracy;
        OxyRect Square(double half) => new(at.X - half, at.Y - half, 2 * half, 2 * half);
        switch (mark)
        {
            case Mark.Sample:
                rc.DrawEllipse(Square(radius), OxyColor.FromAColor(150, Palette.Blue), OxyColors.Undefined, 0, Smooth);
                break;
            case Mark.OfSet:
                int corners = 3 + Set % 4;
                ScreenPoint Corner(int i) => at + new ScreenVector(Math.Sin(Math.Tau * i / corners), -Math.Cos(Math.Tau * i / corners)) * 3;
                var colour = Palette.Curve(Set).Colour;
                rc.DrawPolygon(
                    [.. Enumerable.Range(0, corners).Select(Corner)], Set % 2 == 0 ? OxyColors.Undefined : OxyColor.FromAColor(170, colour),
                    colour, 0.8, Smooth);
                break;
            case Mark.Estimate:
                rc.DrawEllipse(Square(3.4), Palette.Ink, OxyColors.Undefined, 0, Smooth);
                break;
            case Mark.Extreme:
                rc.DrawEllipse(Square(2.2), OxyColors.White, Palette.Ink, 0.8, Smooth);
                break;
            case Mark.Confirmed:
                rc.DrawRectangle(Square(3.6), Palette.Vermilion, Palette.Ink, 0.8, Smooth);
                break;
            case Mark.Excluded:
                rc.DrawEllipse(Square(3.8), OxyColors.White, Palette.Ink, 1.1, Smooth);
                break;
            case Mark.Discordant:
                rc.DrawRectangle(Square(3.6), OxyColors.White, Palette.Vermilion, 1.5, Smooth);
                break;
            case Mark.Outside:
                ScreenPoint[] diamond = [new(at.X, at.Y - 5), new(at.X + 5, at.Y), new(at.X, at.Y + 5), new(at.X - 5, at.Y)];
                rc.DrawPolygon(diamond, Palette.Vermilion, OxyColors.White, 0.6, Smooth);
                break;
            default:
                ScreenPoint[] triangle = [new(at.X, at.Y - 5), new(at.X + 4.6, at.Y + 3.2), new(at.X - 4.6, at.Y + 3.2)];
                rc.DrawPolygon(triangle, OxyColors.White, Palette.Vermilion, 1.5, Smooth);
                break;
        }
    }
}
