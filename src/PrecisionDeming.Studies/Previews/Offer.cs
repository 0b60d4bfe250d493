using PrecisionDeming.Studies.Decisions;
using PrecisionDeming.Studies.Limits;

namespace PrecisionDeming.Studies.Previews;

/// <summary>
/// What CLIA has for an analysis. With an <c>Analyte</c> it was matched, and <c>Trouble</c> is about the unit. Without, it may be
/// one of <c>Near</c>. <c>Limit</c> has the published figures, and the amount in the unit of the results.
/// </summary>
internal sealed record CliaOffer(string? Analyte, string? Limit, string? Caution, string? Trouble, string[] Near);

/// <summary>What a host can offer for one analysis before it is run, and what its limits from a source come to.</summary>
/// <param name="Name">Of the analysis.</param>
/// <param name="Levels">From the range of the samples, where it needs levels and has none.</param>
/// <param name="Clia">Null while nothing names the analyte.</param>
/// <param name="BiasPercent">The allowable bias, where it is from biological variation.</param>
/// <param name="ErrorPercent">The allowable total error, likewise.</param>
internal sealed record Offer(string Name, double[] Levels, CliaOffer? Clia, double? BiasPercent, double? ErrorPercent)
{
    /// <summary>None while the study cannot be read. The analysis itself says why.</summary>
    public static Offer[] Of(StudyRequest request, RunContext context) => context.Host.Run(() => Layouts.Settled<Offer[]>(() =>
    {
        bool isChain = request.Definition.Chain;
        request = request.IsChain ? new SavedChain(request.Files, context).Requests(request.Definition)[^1] : request;
        StudyDefinition study = request.Definition with { Chain = isChain };
        IReadOnlyList<SampleView> views = request.Task == StudyTask.Instruments
            ? InstrumentReader.Read(request.ReadData(context), study.Layout(), context.Cancellation)
            : Pooling.AddTo(request.ReadPairs(context), study);
        return [.. views.Zip(SettingsInForce.AsGiven(views, study, context), (view, own) => Of(view, own.Own, views.Count))];
    })) ?? [];

    private static Offer Of(SampleView view, StudyDefinition own, int count)
    {
        static double? Varied(AllowableBias? limit) => LimitText.Cvs(limit?.Source) is null ? null : limit?.Percent;
        bool lacksLevels = own.Levels.Count == 0 && (own.AllowableBias is not null || own.Chain);
        return new(
            view.Name, lacksLevels ? LimitLookup.LevelsOf(view, own) : [], CliaOf(view, own, count), Varied(own.AllowableBias),
            Varied(own.AllowableError));
    }

    private static CliaOffer? CliaOf(SampleView view, StudyDefinition own, int count)
    {
        string? ofData = LimitLookup.UnitOfData(view, own), unit = ofData ?? own.Unit;
        string[] sought =
            LimitLookup.Sought(view, own, own.AllowableError is { IsPending: true } asked ? asked : CliaLimits.For(), count);
        CliaAnswer[] answers = Array.ConvertAll(sought, name => CliaLimits.Find(name, unit));
        CliaAnswer[] matched = [.. answers.Where(answer => answer.Entry is not null).DistinctBy(answer => answer.Entry)];
        if (matched is not [{ Entry: { } entry } found])
        {
            IEnumerable<CliaEntry> near =
                matched is [] ? sought.SelectMany(CliaNames.Resembling) : matched.Select(answer => answer.Entry!);
            return sought is [] ? null : new(null, null, null, null, [.. near.Select(each => each.Analyte).Distinct()]);
        }

        string? trouble = entry.Unit is not null && Units.Differ(own.Unit, ofData)
            ? $"The unit is {Wording.Quote(own.Unit)}, but the file says {Wording.Quote(ofData)}."
            : found.Reason;
        string converted = trouble is null && found.Limit?.Absolute is { } amount && amount != entry.Amount
            ? $" ({Spelling.Number($"{amount:G3}")} {Wording.Cut(unit ?? Suffixes.SplitHeader(sought[0]).Unit)})"
            : "";
        return new(entry.Analyte, entry.Published + converted, entry.Caution, trouble, []);
    }
}
