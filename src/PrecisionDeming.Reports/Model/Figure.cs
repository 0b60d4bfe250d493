using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Model;

/// <summary>A plot, built only when it is drawn. <c>Name</c> is the stem of its file name.</summary>
internal sealed record Figure(string Name, string Title, string Caption, Func<Chart> Build);

/// <summary>A plot across the whole page.</summary>
internal sealed record WideFigure(Figure Figure) : Block;

/// <summary>Plots two to a row.</summary>
internal sealed record FigureGrid(IReadOnlyList<Figure> Figures) : Block;
