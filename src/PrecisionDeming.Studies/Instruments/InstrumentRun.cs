using PrecisionDeming.Instruments;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Instruments;

/// <summary>From a definition to the comparison of three or more instruments.</summary>
internal static class InstrumentRun
{
    public static InstrumentsResult Run(StudyRequest asked, RunContext context)
    {
        StudyDefinition definition = asked.Definition;
        InferenceOptions limits = InferenceSettings.Options(definition.ConfidencePercent, null, null, null);
        Catalogue.Value.Forbid(
            definition.FurtherValues is [var second, ..] ? second : null, "names one column here. Give it once.");
        IReadOnlyList<InstrumentData> studies =
            InstrumentReader.Read(asked.ReadData(context), asked.Layout(context), context.Cancellation);
        if (studies.MaxBy(study => study.Instruments.Count) is { Instruments.Count: < InstrumentReadings.MinInstruments } most)
        {
            throw Catalogue.Columns.Error(InstrumentAnalysis.TooFew(most, context.Host));
        }

        if (definition.Reference is { } reference && !studies.Any(study => study.Find(reference) is not null))
        {
            string[] names = [.. studies.SelectMany(study => study.Instruments).Distinct()];
            throw Catalogue.Reference.Refuse(reference, $"one of the instruments: {Wording.List(names)}");
        }

        SettingsInForce[] settings = SettingsInForce.Assign([.. studies.Select(AnalysisNames.Of)], definition, context);
        List<InstrumentComparison> comparisons =
        [
            .. studies.Select((study, i) => new InstrumentAnalysis(study, settings[i], definition, limits, context)
                .Run(context.Work.Part(i, studies.Count))),
        ];
        var left = new Leftovers(studies, settings, definition);
        comparisons[0] = comparisons[0] with
        {
            Warnings =
            [
                .. left.Warnings, .. comparisons[0].Warnings,
                .. IgnoredSettings.OfReading(definition, context).Select(IgnoredSettings.OfRun),
            ],
        };
        return new()
        {
            Run = context.Record(definition, definition.Report, (Catalogue.ConfidencePercent, limits.Percent())),
            Comparisons = comparisons,
            NotCompared = left.All,
            Reservation = left.Reservation,
        };
    }

    public static int? Find(this InstrumentData study, string name) =>
        study.Instruments.ToList().FindIndex(own => Vocabulary.SameName(own, name)) is >= 0 and var index ? index : null;
}
