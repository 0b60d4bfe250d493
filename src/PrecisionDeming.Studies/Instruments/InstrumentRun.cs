using PrecisionDeming.Instruments;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Instruments;

/// <summary>From a definition to the comparison of three or more instruments.</summary>
internal static class InstrumentRun
{
    public static ResultToSign Run(StudyRequest asked, RunContext context)
    {
        StudyDefinition definition = asked.Definition;
        InferenceOptions limits = InferenceSettings.Options(definition.ConfidencePercent, null, null, null);
        Catalogue.Value.Forbid(
            definition.FurtherValues is [var second, ..] ? second : null, "names one column here. Give it once.");
        IReadOnlyList<InstrumentData> groups =
            InstrumentReader.Read(asked.ReadData(context), asked.Layout(context), context.Cancellation);
        if (groups.MaxBy(data => data.Instruments.Count) is { Instruments.Count: < InstrumentReadings.MinInstruments } most)
        {
            throw Catalogue.Columns.Error(InstrumentAnalysis.TooFew(most, context.Host));
        }

        if (definition.Reference is { } reference && !groups.Any(data => data.Find(reference) is not null))
        {
            string[] names = [.. groups.SelectMany(data => data.Instruments).Distinct()];
            throw Catalogue.Reference.Refuse(reference, $"one of the instruments: {Wording.List(names)}");
        }

        SettingsInForce[] settings = SettingsInForce.Assign(groups, definition, context);
        List<InstrumentComparison> comparisons =
        [
            .. groups.Select((data, i) => new InstrumentAnalysis(data, settings[i], definition, limits, context)
                .Run(context.Work.Part(i, groups.Count))),
        ];
        var result = new InstrumentsResult
        {
            Run = context.Record(definition, definition.Report, (Catalogue.ConfidencePercent, limits.Percent())),
            Comparisons = comparisons,
        };
        return new Leftovers(groups, settings, definition).AddTo(result).With(IgnoredSettings.OfFiles(definition, context));
    }

    public static int? Find(this InstrumentData data, string name) =>
        data.Instruments.ToList().FindIndex(own => Vocabulary.SameName(own, name)) is >= 0 and var index ? index : null;
}
