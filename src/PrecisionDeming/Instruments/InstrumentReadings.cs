using PrecisionDeming.Numerics;
using static System.FormattableString;

namespace PrecisionDeming.Instruments;

/// <summary>The readings of three or more instruments: a row for each sample and a column for each instrument.</summary>
internal sealed class InstrumentReadings
{
    public const int MinInstruments = 3;

    private readonly double[,] _means;
    private readonly int[,]? _replicates;
    private readonly Func<int, double, double>? _step;
    private readonly IReadOnlyList<string>? _names;

    /// <param name="means">Each sample's mean on each instrument; NaN where there is none.</param>
    /// <param name="replicates">How many readings each mean has; 1 by default.</param>
    /// <param name="step">The step to which an instrument rounds a single reading of a given size; 0 for none.</param>
    /// <param name="names">What failures and warnings call the instruments.</param>
    public InstrumentReadings(
        double[,] means, int[,]? replicates = null, Func<int, double, double>? step = null, IReadOnlyList<string>? names = null)
    {
        (_means, _replicates, _step, _names) = ((double[,])means.Clone(), (int[,]?)replicates?.Clone(), step, names);
        ArgumentOutOfRangeException.ThrowIfLessThan(Instruments, MinInstruments, nameof(means));
        if (names is not null && names.Count != Instruments)
        {
            throw new ArgumentException("Give one name for each instrument.", nameof(names));
        }

        if (replicates is not null && (replicates.GetLength(0) != Samples || replicates.GetLength(1) != Instruments
            || Enumerable.Range(0, Samples).Any(sample => InstrumentsOf(sample).Any(i => replicates[sample, i] < 1))))
        {
            throw new ArgumentException("Give a count of 1 or more for each mean.", nameof(replicates));
        }

        Usable = [.. Enumerable.Range(0, Samples).Where(sample => InstrumentsOf(sample).Length >= 2)];
    }

    public int Samples => _means.GetLength(0);

    public int Instruments => _means.GetLength(1);

    /// <summary>The samples with two readings or more, in rising order. The others take no part.</summary>
    public int[] Usable { get; }

    public double this[int sample, int instrument] => _means[sample, instrument];

    public bool Has(int sample, int instrument) => !double.IsNaN(_means[sample, instrument]);

    public int Replicates(int sample, int instrument) => _replicates?[sample, instrument] ?? 1;

    public double Step(int sample, int instrument) =>
        _step is null ? 0 : Require.NotNegative(_step(instrument, _means[sample, instrument]), "step");

    public string Name(int instrument) => _names?[instrument] ?? Invariant($"the instrument at index {instrument}");

    public string Names(IEnumerable<int> instruments) => string.Join(", ", instruments.Select(Name));

    public int[] InstrumentsOf(int sample) => [.. Enumerable.Range(0, Instruments).Where(instrument => Has(sample, instrument))];

    /// <summary>The usable samples that an instrument read.</summary>
    public int[] SamplesOf(int instrument) => Array.FindAll(Usable, sample => Has(sample, instrument));

    /// <summary>The same table, with the same indices, in which the given readings are missing.</summary>
    public InstrumentReadings Without(IEnumerable<(int Sample, int Instrument)> readings)
    {
        var means = (double[,])_means.Clone();
        foreach (var (sample, instrument) in readings)
        {
            means[sample, instrument] = double.NaN;
        }

        return new(means, _replicates, _step, _names);
    }

    public InstrumentReadings WithoutSamples(IEnumerable<int> samples) =>
        Without(samples.SelectMany(sample => InstrumentsOf(sample).Select(instrument => (sample, instrument))));
}
