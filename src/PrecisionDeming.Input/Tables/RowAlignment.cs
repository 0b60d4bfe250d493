namespace PrecisionDeming.Input;

/// <summary>How the cells of delimited rows line up under the header.</summary>
/// <param name="HeaderShift">1 when the header lacks a cell for a first column of row names, as R writes it; else 0.</param>
/// <param name="Misaligned">The data rows whose cells may have slipped into other columns.</param>
internal sealed record RowAlignment(int HeaderShift, HashSet<int> Misaligned)
{
    private const int SampleRows = 300;

    public static RowAlignment Of(Grid grid, HeaderRows header, TableSource source)
    {
        if (source.Delimiter is not { } delimiter || source.IsTurned || header.FirstData == grid.RowCount)
        {
            return new(0, []);
        }

        int[] sample = [.. Enumerable.Range(header.FirstData, Math.Min(SampleRows, grid.RowCount - header.FirstData))];
        int usual = sample.CountBy(grid.Width).MaxBy(pair => pair.Value).Key;
        int[] typical = [.. sample.Where(row => grid.Width(row) == usual)];
        int width = header.Main is { } main ? Math.Max(grid.Width(main), grid.Width(header.Upper ?? main)) : usual;
        int shift = usual == width + 1 && HasRowNames(grid, header.Main!.Value, typical, usual) ? 1 : 0;
        width += shift;
        if (delimiter.IsSpace && usual != width && usual > 1)
        {
            throw new InputException($"The header of {source.Place} splits at its spaces into {width} names, but the rows have "
                + $"{usual} cells. Put names that hold spaces in quotes, or give the right {Term.Delimiter}.", Term.Delimiter);
        }

        // Only a comma can split a number in two, so with other delimiters a column without a header is just that.
        width = delimiter.Character == ',' ? width : Math.Max(width, usual);
        bool lastHoldsText = 2 * sample.Count(row => IsNumber(grid, row, width - 1)) < sample.Length;
        var misaligned = new HashSet<int>();
        for (int row = header.FirstData; row < grid.RowCount; row++)
        {
            int cells = grid.Width(row);
            if (delimiter.IsSpace ? cells != width : cells > width && Overflows(grid, row, width, lastHoldsText))
            {
                misaligned.Add(row - header.FirstData);
            }
        }

        if (2 * misaligned.Count > grid.RowCount - header.FirstData)
        {
            int row = misaligned.Min() + header.FirstData;
            throw new InputException($"Most rows of {source.Place} do not fit its {width} columns: row {grid.Number(row)} has "
                + $"{grid.Width(row)} cells. If numbers hold commas, export with semicolons or tabs, or put them in quotes; "
                + $"otherwise give each column a header, or the right {Term.Delimiter}.", Term.Delimiter);
        }

        return new(shift, misaligned);
    }

    private static bool HasRowNames(Grid grid, int header, int[] rows, int width)
    {
        string[] names = [.. rows.Select(row => grid.Cell(row, 0).ToString())];
        string firstHeader = grid.Cell(header, 0).ToString();
        bool headsIds = HeaderWords.IsId(firstHeader) || HeaderWords.IsCounter(firstHeader);
        bool numbered = names[0] == "1" && names.All(name => NumberText.Parse(name).IsWhole);
        bool secondHoldsIds = rows.All(row => !IsNumber(grid, row, 1) || grid.Cell(row, 1).SequenceEqual(grid.Cell(row, 0)));
        return names.Distinct().Count() == names.Length
            && 2 * rows.Count(row => IsNumber(grid, row, width - 1)) > rows.Length
            && (numbered || !names.Any(name => NumberText.Parse(name).IsNumber))
            && (!headsIds || secondHoldsIds);
    }

    // A remark after the last column is harmless; a number there, or a remark pushed out by a split number, is not.
    private static bool Overflows(Grid grid, int row, int width, bool lastHoldsText)
    {
        bool remark = false;
        for (int column = width; column < grid.Width(row); column++)
        {
            if (Vocabulary.IsResultLike(grid.Cell(row, column)))
            {
                return true;
            }

            remark |= !grid.Cell(row, column).IsEmpty;
        }

        return (lastHoldsText && IsNumber(grid, row, width - 1)) || (remark && MayHoldSplitNumber(grid, row, width));
    }

    private static bool MayHoldSplitNumber(Grid grid, int row, int width) =>
        Vocabulary.IsNoNumber(grid.Cell(row, width)) && Enumerable.Range(0, width - 1)
            .Any(column => NumberText.Parse(grid.Cell(row, column)).IsWhole && IsNumber(grid, row, column + 1));

    private static bool IsNumber(Grid grid, int row, int column) => NumberText.Parse(grid.Cell(row, column)).IsNumber;
}
