using PrecisionDeming.Numerics;
using PrecisionDeming.Regression;

namespace PrecisionDeming.Instruments;

/// <summary>A reading that the other readings of its sample contradict.</summary>
/// <param name="Sample">The row.</param>
/// <param name="Instrument">The instrument most likely at fault.</param>
/// <param name="Expected">What the others say that it should have read.</param>
/// <param name="Z">The reading less that, in SDs.</param>
/// <param name="P">The chance of so wild a reading anywhere in a clean study.</param>
/// <param name="Rivals">Other instruments that may be at fault instead. Unless this is empty, the data cannot tell.</param>
internal sealed record WildReading(int Sample, int Instrument, double Expected, double Z, double P, IReadOnlyList<int> Rivals);

/// <summary>
/// instruments.md#the-model: the search for wild readings. It needs no fit of the whole study, which one of them can ruin.
/// </summary>
/// <param name="Wild">The wild readings, in the order of the samples.</param>
/// <param name="IsComplete">False when the search ran out of samples to set aside, so that there may be more.</param>
internal sealed record WildSearch(IReadOnlyList<WildReading> Wild, bool IsComplete)
{
    private const int MaxSuspects = 25;

    /// <summary>Wild readings hide one another, so the search looks past this many samples that pass.</summary>
    private const int MaxPatience = 3;

    /// <summary>What to leave out of a refit: each wild reading, with its rivals.</summary>
    public IEnumerable<(int Sample, int Instrument)> Suspects =>
        Wild.SelectMany(wild => wild.Rivals.Prepend(wild.Instrument).Select(instrument => (wild.Sample, instrument)));

    /// <exception cref="FitException">The study gives no fit, with or without its gross samples.</exception>
    public static WildSearch Of(InstrumentReadings readings, double falseAlarmRate = 0.05, Work work = default)
    {
        Require.Probability(falseAlarmRate);
        InstrumentAdmission.RequireColumns(readings);
        int count = readings.Usable.Length, most = Math.Clamp(count / 5, 1, MaxSuspects);
        int patience = Math.Clamp(count / 10, 1, MaxPatience);

        // The two readings of a sample that has no more make one test.
        int tests = readings.Usable.Sum(sample => readings.InstrumentsOf(sample).Length is > 2 and var read ? read : 1);
        List<int> suspects = [.. GrossSamples.Of(readings).Take(most)];
        ReadingScreen? judge = suspects.Count > 0 ? FitException.OrNull(() => JudgeWithout(readings, suspects, work)) : null;
        if (judge is null)
        {
            suspects.Clear();
            judge = JudgeWithout(readings, suspects, work);
        }

        List<WildReading> Judged(IEnumerable<int> samples) =>
            [.. samples.Order().SelectMany(sample => judge.Judge(sample, tests, falseAlarmRate))];
        List<WildReading> wild = Judged(suspects);
        int passed = 0;
        while (passed < patience && suspects.Count < most)
        {
            suspects.Add(judge.MostSuspect());
            if (FitException.OrNull(() => JudgeWithout(readings, suspects, work)) is not { } next)
            {
                break;
            }

            judge = next;
            (wild, passed) = Judged([suspects[^1]]).Count > 0 ? (Judged(suspects), 0) : (wild, passed + 1);
            work.Progress?.Report((double)suspects.Count / most);
        }

        work.Progress?.Report(1);
        return new(wild, passed > 0);
    }

    private static ReadingScreen JudgeWithout(InstrumentReadings readings, List<int> suspects, Work work)
    {
        InstrumentReadings rest = readings.WithoutSamples(suspects);
        InstrumentAdmission.RequireUsable(rest, Admission.MinSamples - Math.Min(suspects.Count, 1));
        return new(readings, new ConsensusSearch(new(rest), work.Quiet).Shapes());
    }
}
