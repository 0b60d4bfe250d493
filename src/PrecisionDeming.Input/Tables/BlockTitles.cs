namespace PrecisionDeming.Input;

/// <summary>Finds, among the lines over each repeat of a header, the one that tells the blocks apart.</summary>
internal sealed class BlockTitles(Grid grid, HeaderRows header)
{
    private const int MostLines = 20;

    private static readonly HashSet<string> Pages = Vocabulary.Words("page seite página pagina sida side");

    private readonly int _main = header.Main!.Value;

    /// <summary>"Compound 1: Cortisol" and "Compound 2: Cortisone" name their blocks after the colon.</summary>
    public static (string Label, string[] Titles) Shorten(string[] titles)
    {
        string[][] parts = Array.ConvertAll(titles, title => title.Split(':', 2, StringSplitOptions.TrimEntries));
        return Array.TrueForAll(parts, each => each is [_, var name] && name.Any(char.IsLetter)
                && Names.Shape(each[0]) == Names.Shape(parts[0][0]))
            && parts.DistinctBy(each => each[1]).Count() == titles.Distinct().Count()
                ? (parts[0][0].TrimEnd(" #0123456789".ToCharArray()), Array.ConvertAll(parts, each => each[1]))
                : ("", titles);
    }

    /// <summary>A line for each of the headers that start in these rows; null where no line differs between them.</summary>
    public (int Row, string Text)[]? Find(int[] tops)
    {
        int[] heights = Array.ConvertAll(tops, top =>
            Enumerable.Range(1, Math.Min(MostLines, top)).TakeWhile(up => IsTitle(top - up)).Count());
        List<(int Row, string Text)[]> lines =
            [.. Enumerable.Range(1, heights.Min()).Select(up => Lines(tops, _ => up)).TakeWhile(AreLaidOutAlike)];
        var worded = lines.FindAll(DifferInWords);
        if (worded.Count == 0)
        {
            // Of numbered lines the highest is the title, and those under it are figures such as a curve's.
            return lines.FindLast(line => Variety(line) > 1 && !Names.Split(line[0].Text).Exists(Pages.Contains));
        }

        // Some blocks may have more lines than others, and over the first stands the heading of the whole file.
        var highest = Lines(tops, block => block == 0 ? Math.Min(heights[0], heights[1]) : heights[block]);
        worded.AddRange(AreLaidOutAlike(highest) && DifferInWords(highest) ? [highest] : []);
        return worded.MaxBy(line => (Variety(line), !IsDetail(line[0].Text)));
    }

    private static int Variety((int Row, string Text)[] line) =>
        line.DistinctBy(each => each.Text, StringComparer.OrdinalIgnoreCase).Count();

    private static bool DifferInWords((int Row, string Text)[] line) =>
        line.DistinctBy(each => string.Join(' ', Names.Split(each.Text).Where(word => !Names.HasDigit(word)))).Skip(1).Any();

    // "Weighting: 1/x", as against "Cortisol" and "Compound: Cortisol".
    private static bool IsDetail(string text) =>
        text.Split(':') is [var label, _, ..]
            && !Names.Split(label).Exists(word => word == "name" || HeaderWords.IsAnalyte(word));

    private (int Row, string Text)[] Lines(int[] tops, Func<int, int> up) =>
        [.. tops.Select((top, block) => (top - up(block), Text(top - up(block))))];

    private bool AreLaidOutAlike((int Row, string Text)[] line) =>
        Array.TrueForAll(line, each => grid.Filled(each.Row).SequenceEqual(grid.Filled(line[0].Row)));

    // Not a sample that lacks its results, nor one with all of them.
    private bool IsTitle(int row) => grid.Filled(row) is [var first, ..] cells && !grid.AreAlike(row, _main)
        && !Vocabulary.IsResultLike(grid.Cell(row, first))
        && (cells.Length < grid.Filled(_main).Length || !cells.Any(column => Vocabulary.IsResultLike(grid.Cell(row, column))))
        && !(Names.HasDigit(grid.Cell(row, first))
            && Names.Shape(grid.Cell(row, first)) == Names.Shape(grid.Cell(header.FirstData, first)));

    private string Text(int row) => grid.Filled(row) switch
    {
        [var label, var name] => $"{grid.Cell(row, label).TrimEnd(':')}: {Vocabulary.OneLine(grid.Shown(row, name))}",
        var cells => Vocabulary.OneLine(string.Join(' ', cells.Select(column => grid.Shown(row, column)))),
    };
}
