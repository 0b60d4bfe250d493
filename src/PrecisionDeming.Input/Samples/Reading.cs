namespace PrecisionDeming.Input;

/// <summary>One result of one method: a number, a limit, a text that cannot be read, or none.</summary>
/// <param name="Row">Its row of the table, from 0.</param>
/// <param name="Value">The number; NaN for anything else.</param>
/// <param name="Limit">Where a result that is no number lies, with its text; null where it is missing.</param>
internal readonly record struct Reading(int Row, double Value, Bounds? Limit = null)
{
    public bool IsNumber => !double.IsNaN(Value);

    /// <summary>Null where it is missing.</summary>
    public Bounds? Known => IsNumber ? Bounds.Exactly(Value) : Limit;
}
