using System.Numerics;
using System.Runtime.CompilerServices;

namespace PrecisionDeming.Numerics;

/// <summary>The runtime's own vector: four doubles with AVX2, two on Arm.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PortableLanes(Vector<double> value) : ILanes<PortableLanes>
{
    private readonly Vector<double> _value = value;

    public static int Width => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Of(double value) => new(new Vector<double>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Load(double[] source, int index) => new(new Vector<double>(source, index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Live(int count) =>
        new(Vector.LessThan<double>(Vector<double>.Indices, new Vector<double>(count)) & Vector<double>.One);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Min(PortableLanes left, PortableLanes right) => new(Vector.MinNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Max(PortableLanes left, PortableLanes right) => new(Vector.MaxNative(left._value, right._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Abs(PortableLanes value) => new(Vector.Abs(value._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Log(PortableLanes value) => new(Vector.Log(value._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes Exp(PortableLanes value) => new(Vector.Exp(value._value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes operator +(PortableLanes left, PortableLanes right) => new(left._value + right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes operator -(PortableLanes left, PortableLanes right) => new(left._value - right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes operator *(PortableLanes left, PortableLanes right) => new(left._value * right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PortableLanes operator /(PortableLanes left, PortableLanes right) => new(left._value / right._value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double[] destination, int index) => _value.CopyTo(destination, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum() => Vector.Sum(_value);
}
