using PrecisionDeming.Checks;
using PrecisionDeming.Instruments;
using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Instruments;

/// <summary>Holds the single readings of several instruments against the allowable total error.</summary>
internal sealed class InstrumentSingles(SettingsInForce settings, AllowableBias limit, int? reference, double confidence)
{
    /// <summary><paramref name="whole"/> is the same with the user's exclusions put back, if there are any.</summary>
    public TotalErrorResult Describe(InstrumentData data, InstrumentData? whole, InstrumentJudge judge, Evidence evidence)
    {
        InstrumentSpread[] judged = Judge(data);
        Func<int, (int, string?)> Samples(InstrumentSpread spread) =>
            i => (data.Rows[spread.Samples[i]], data.Ids[spread.Samples[i]]);
        string? Name(InstrumentSpread spread) => spread.Instrument is { } index ? data.Instruments[index] : null;
        var question = new ShareCase(
            judged[0].Error.Verdict, limit, settings.RequiredPercent, [.. judge.Pairs.Select(pair => pair.Judgement.Case)],
            whole is null ? null : () => FitException.OrNull(() => Judge(whole)[0].Error)?.Verdict);
        TotalErrorResult result = SingleResults.Describe(judged[0].Error, question, evidence, Samples(judged[0]));
        return result with
        {
            Instrument = Name(judged[0]),
            Instruments = reference is null ? null :
            [
                .. judged.Select(one => new InstrumentShare(
                    Name(one) ?? "", one.Error.Count, one.Error.Within, one.Error.PercentWithin, one.Error.Verdict,
                    SingleResults.Outside(one.Error, Samples(one)))),
            ],
        };
    }

    /// <summary>A limit such as &lt;3 stands for its nearest value, and only where even that is too far off.</summary>
    private InstrumentSpread[] Judge(InstrumentData data)
    {
        double[] centres = [.. data.Rows.Select((_, sample) =>
            OrderStatistics.Median([.. data.Means.Select(means => means[sample]).Where(double.IsFinite)]))];
        double[] Values(Bounds[] readings, int sample) =>
        [
            .. from reading in readings
               let nearest = reading.Nearest(centres[sample])
               where reading.IsExact || !TotalError.IsWithin(centres[sample], nearest, limit)
               select nearest,
        ];
        return InstrumentSpread.Of(
            [.. data.Methods.Select(method => method.Each(sample => Values(method.Known(sample), sample)))], reference, limit,
            settings.RequiredPercent, confidence);
    }
}
