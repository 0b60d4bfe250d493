using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Model;

/// <summary>A plot, built only when it is drawn. <c>Name</c> is the stem of its file name.</summary>
internal sealed record Figure(string Name, string Title, string Caption, Func<Chart> Build)
{
    public static IReadOnlyList<Figure> In(Block block) => block switch
    {
        LeadFigures lead => lead.Figures,
        FigureGrid grid => grid.Figures,
        _ => [],
    };
}

/// <summary>One plot or a pair across the page. On paper they take the room that the text leaves.</summary>
internal sealed record LeadFigures(params IReadOnlyList<Figure> Figures) : Block
{
    /// <summary>In the plots' own units, where there is room.</summary>
    public double Height { get; init; } = Figures.Count == 1 ? Chart.WideHeight : Chart.PairHeight;

    public double Width => Figures.Count == 1 ? Chart.WideWidth : Chart.HalfWidth;
}

/// <summary>Plots two to a row.</summary>
internal sealed record FigureGrid(IReadOnlyList<Figure> Figures) : Block;
