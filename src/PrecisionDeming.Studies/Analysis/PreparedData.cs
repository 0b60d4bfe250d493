namespace PrecisionDeming.Studies.Analysis;

/// <summary>A study as the library takes it: converted, within its range, on its scale, and with its settings.</summary>
internal sealed class PreparedData
{
    private (Differences Absolute, Differences? Percent)? _differences;

    public PreparedData(PairedData read, SettingsInForce settings)
    {
        PairedData Narrowed(PairedData pairs, bool keepsFarOff) =>
            Conversion.Apply(pairs, settings.Own.XFactor, settings.Own.YFactor).Within(settings.Own.Between, keepsFarOff);
        (Settings, Measured) = (settings, Narrowed(read, keepsFarOff: false));
        (Pairs, Samples) = Measured.OnScale(settings.Log);
        if (read.Excluded.Any(row => row.ByUser))
        {
            WithExcluded = Narrowed(new(read.Source.WithExcluded()), keepsFarOff: true).OnScale(settings.Log);
        }
        else if (settings.Own.Between is not null && Narrowed(read, keepsFarOff: true) is var wider
            && wider.X.Length > Measured.X.Length)
        {
            WithExcluded = wider.OnScale(settings.Log);
        }
    }

    /// <summary>In the unit of the file, with any samples that have no logarithm.</summary>
    public PairedData Measured { get; }

    /// <summary>On the scale of the analysis.</summary>
    public PairedData Pairs { get; }

    public SettingsInForce Settings { get; }

    public PairedSamples Samples { get; }

    /// <summary>With the user's exclusions put back, and any gross errors that the range left out; null without either.</summary>
    public (PairedData Pairs, PairedSamples Samples)? WithExcluded { get; }

    public string? Unit => Notices.UnitToShow(Settings.Own.Unit, Pairs.Unit);

    /// <summary>The same for every method, at the run's one confidence. Logarithms have none in percent.</summary>
    /// <exception cref="FitException">There are too few samples.</exception>
    public (Differences Absolute, Differences? Percent) Differences(double confidence) => _differences ??= (
        PrecisionDeming.Differences.Absolute(Samples, confidence),
        Settings.Log ? null : PrecisionDeming.Differences.Percent(Samples, confidence));

    /// <summary>
    /// A failure of the library, with the sample named as the user knows it and the setting that is the remedy.
    /// </summary>
    public Notice Describe(FitFailure failure, bool wantsLine = true)
    {
        string sample = failure.SampleIndex is { } index ? Notices.Sample(Pairs.Rows[index], Pairs.Ids[index]) : "a sample";
        string noLine = $"use {Catalogue.Method.Set(StudyMethod.Differences.Name)}, which needs no line.";
        string remedy = failure.Reason switch
        {
            FailureReason.ReadingNotPositive => $" Use {Catalogue.Method.Set(StudyMethod.RockeLorenzato.Name)}.",
            FailureReason.NoAssociation or FailureReason.NoSpread => $" If the range is narrow, {noLine}",
            FailureReason.TooFewSamples =>
                (Pairs.Excluded.Count > 0 ? $" Rows excluded: {Pairs.Excluded.Count}." : "")
                + (wantsLine && Samples.Count is 3 or 4 ? $" For so few, {noLine}" : ""),
            _ => "",
        };
        return new(Notices.Code(failure.Reason), failure.Describe(sample) + remedy);
    }

    /// <summary>The samples that the user excluded, where they would lie in a plot.</summary>
    public IReadOnlyList<PlottedPoint> ExcludedPoints()
    {
        if (WithExcluded is not var (whole, _))
        {
            return [];
        }

        HashSet<int> used = [.. Pairs.Rows];
        return
        [
            .. Enumerable.Range(0, whole.X.Length).Where(i => !used.Contains(whole.Rows[i]))
                .Select(i => new PlottedPoint(whole.Rows[i], whole.Ids[i], whole.X[i], whole.Y[i])),
        ];
    }
}
