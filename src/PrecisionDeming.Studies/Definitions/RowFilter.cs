using System.Text.Json.Serialization;

namespace PrecisionDeming.Studies;

/// <summary>A condition on the rows to use, letter case aside. The rows that fail it are listed as excluded.</summary>
/// <remarks>Of several values wanted in one column, any will do. All other conditions must hold.</remarks>
public sealed record RowFilter
{
    [JsonConstructor]
    internal RowFilter(string column, string value, bool isEqual) => (Column, Value, IsEqual) = (column, value, isEqual);

    /// <summary>The column that is tested.</summary>
    public string Column { get; }

    /// <summary>The text of a cell; empty for a blank one.</summary>
    public string Value { get; }

    /// <summary>Whether the rows with that value are the ones to keep.</summary>
    public bool IsEqual { get; }

    /// <summary>Keeps the rows with this value.</summary>
    public static RowFilter Is(string column, string value) => Checked(column, value, true);

    /// <summary>Keeps the rows with any other value.</summary>
    public static RowFilter IsNot(string column, string value) => Checked(column, value, false);

    /// <inheritdoc/>
    public override string ToString() => ToCondition().ToString();

    internal RowCondition ToCondition() => new(Column, Value, IsEqual);

    private static RowFilter Checked(string column, string value, bool isEqual)
    {
        ArgumentNullException.ThrowIfNull(column);
        ArgumentNullException.ThrowIfNull(value);
        return new(column, value, isEqual);
    }
}
