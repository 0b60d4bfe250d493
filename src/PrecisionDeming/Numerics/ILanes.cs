using System.Numerics;
using System.Runtime.Intrinsics;

namespace PrecisionDeming.Numerics;

/// <summary>
/// A few doubles worked on at once. A pass over the data is written once against this, and compiled for each width.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Width { get; }

    static abstract T Of(double value);

    static abstract T Load(double[] source, int index);

    /// <summary>1 in the first <paramref name="count"/> lanes and 0 in the rest, to keep padding out of sums.</summary>
    static abstract T Live(int count);

    static abstract T Min(T left, T right);

    static abstract T Max(T left, T right);

    static abstract T Abs(T value);

    static abstract T Log(T value);

    static abstract T Exp(T value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    void Store(double[] destination, int index);

    double Sum();
}

/// <summary>One loop over padded arrays, for any width.</summary>
internal interface IPass
{
    void Run<T>()
        where T : struct, ILanes<T>;
}

internal static class Lanes
{
    private const int Widest = 8;

    /// <summary>The array length that lets the widest lanes read <paramref name="count"/> values without a scalar tail.</summary>
    public static int Padded(int count) => (count + Widest - 1) / Widest * Widest;

    /// <summary>Makes room for <paramref name="count"/> padded values. The contents are lost when the array grows.</summary>
    public static void Reserve(ref double[] array, int count)
    {
        if (array.Length < Padded(count))
        {
            array = new double[Padded(count)];
        }
    }

    /// <summary>Repeats the last value through the padding, so that idle lanes compute nothing wilder than live ones.</summary>
    public static void Pad(double[] array, int count)
    {
        for (int i = count; i < Padded(count); i++)
        {
            array[i] = array[count - 1];
        }
    }

    /// <summary>Runs a pass at the widest width that this processor accelerates.</summary>
    public static void Run<TPass>(ref TPass pass)
        where TPass : struct, IPass
    {
        if (Vector512.IsHardwareAccelerated)
        {
            pass.Run<WideLanes>();
        }
        else if (Vector.IsHardwareAccelerated)
        {
            pass.Run<PortableLanes>();
        }
        else
        {
            pass.Run<ScalarLane>();
        }
    }
}
