namespace PrecisionDeming.Numerics;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood 2014). Each resample or simulated study has a stream of its own, so results depend on
/// the seed alone, not on the threads or on a runtime's generator.
/// </summary>
internal sealed class RandomStream(int seed, long stream)
{
    /// <summary>The seed wherever the caller gives none.</summary>
    public const int DefaultSeed = 1;

    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _state = Mix(Mix((ulong)seed + Increment) + (ulong)stream * Increment);
    private double? _spareNormal;

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    /// <summary>A value strictly between 0 and 1.</summary>
    public double NextUniform() => ((Next() >> 12) + 0.5) / (1L << 52);

    /// <summary>A standard normal value, by Box and Muller's transform.</summary>
    public double NextNormal()
    {
        if (_spareNormal is { } spare)
        {
            _spareNormal = null;
            return spare;
        }

        double radius = Math.Sqrt(-2 * Math.Log(NextUniform()));
        var (sin, cos) = Math.SinCos(Math.Tau * NextUniform());
        _spareNormal = radius * sin;
        return radius * cos;
    }

    private ulong Next() => Mix(_state += Increment);

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
