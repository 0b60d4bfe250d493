namespace PrecisionDeming.Regression.Slopes;

/// <summary>A buffer that grows on demand and is then reused. It must be written before it is read.</summary>
internal sealed class Scratch<T>
{
    private T[] _items = [];

    /// <summary>The first items of the buffer. They keep their values unless the buffer has to grow.</summary>
    public Span<T> Take(int length)
    {
        if (_items.Length < length)
        {
            _items = GC.AllocateUninitializedArray<T>(length);
        }

        return _items.AsSpan(0, length);
    }
}
