namespace PrecisionDeming.Input;

/// <summary>Where one method's readings are: its columns and, in a long table, the rows of its instrument.</summary>
internal sealed record MethodColumns(string Name, IReadOnlyList<Column> Readings, Column? Sd = null, Column? Instrument = null)
{
    public IEnumerable<Column> All => Sd is null ? Readings : Readings.Append(Sd);

    /// <summary>A phrase that says where the readings are.</summary>
    public string Source =>
        $"{(Readings.Count > 1 ? "columns" : "column")} {Wording.List(Readings.Select(column => column.Name))}"
        + (Instrument is null ? "" : $" where {Instrument.Quoted} is {Wording.Quote(Name)}");

    /// <summary>A phrase that says what the method's value for a sample is.</summary>
    public string Description => Readings.Count > 1 ? $"the mean of {Source}" : Source;

    public bool Owns(Table table, int row) =>
        Instrument is null || table.Cell(row, Instrument).Equals(Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The rows without those of instruments other than this and its partners; a note counts them.</summary>
    public List<int> OwnRows(Table table, RowScreen screen, List<int> rows, MethodColumns[] partners, Remarks remarks)
    {
        if (Instrument is null)
        {
            return rows;
        }

        var own = rows.FindAll(row => screen.Reason(row) is not null || table.Cell(row, Instrument).IsEmpty
            || Owns(table, row) || partners.Any(partner => partner.Owns(table, row)));
        if (own.Count < rows.Count)
        {
            var others = rows.Except(own).Select(row => table.Text(row, Instrument)!).Distinct();
            remarks.Note($"This leaves aside {Wording.Count(rows.Count - own.Count, "row")} of {Wording.List(others)}.");
        }

        return own;
    }
}
