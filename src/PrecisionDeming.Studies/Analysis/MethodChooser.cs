using PrecisionDeming.Checks;
using PrecisionDeming.Studies.Profiles;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>
/// A method made ready for one study, or the reason why it does not apply. One without a line has no regression.
/// </summary>
internal sealed record MethodChoice(StudyMethod Method, RegressionMethod? Regression)
{
    public string? LambdaSource { get; init; }

    public ReplicateLambda? Replicates { get; init; }

    public GivenProfilesResult? Given { get; init; }

    public IReadOnlyList<(string Name, PrecisionProfile Profile)> Profiles { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    public Notice? Failure { get; init; }
}

/// <summary>Gives a method what is known about the precision of X and Y in one study.</summary>
internal sealed class MethodChooser
{
    private readonly ProfileCandidates? _xProfile;
    private readonly ProfileCandidates? _yProfile;
    private readonly CancellationToken _cancellation;
    private readonly Lazy<(VarianceRatio Lambda, ReplicateLambda From)?> _fromReplicates;

    public MethodChooser(PreparedData prepared, ProfileSources profiles, CancellationToken cancellation)
    {
        (Prepared, _cancellation, _fromReplicates) = (prepared, cancellation, new(EstimateLambda));
        var (pairs, settings) = (prepared.Pairs, prepared.Settings);
        _xProfile = pairs.OfX.Columns.Sd is null && settings.Own.XProfile is { } x ? profiles.Find(x, Catalogue.XProfile) : null;
        _yProfile = pairs.OfY.Columns.Sd is null && settings.Own.YProfile is { } y ? profiles.Find(y, Catalogue.YProfile) : null;
        if (KnowsX != KnowsY)
        {
            var (known, profile, sd) = KnowsX
                ? ("X", Catalogue.YProfile, Catalogue.YSd)
                : ("Y", Catalogue.XProfile, Catalogue.XSd);
            throw profile.Error(
                $"In {Wording.Quote(pairs.Name)}, the precision of {known} alone is given. Add {profile} or {sd}.");
        }

        if (settings.Log && KnowsX && (_xProfile, _yProfile) is not (ReplicateSource, ReplicateSource))
        {
            throw Catalogue.Log.Error(
                $"Given profiles and SDs describe the results, not their logarithms. Leave out {Catalogue.Log}, or give "
                + $"{Catalogue.Lambda} in their place.");
        }
    }

    public PreparedData Prepared { get; }

    /// <summary>
    /// No unit is converted unasked, so levels, limits or a profile in another one would be applied as they stand.
    /// </summary>
    public IEnumerable<Notice> UnitWarnings =>
    [
        .. Notices.UnitMismatch("The settings are", Prepared.Settings.Own.Unit, Prepared.Unit),
        .. Notices.LargeInLogs(Prepared.Settings),
        .. Notices.UnitMismatch("X's profile is", _xProfile?.Unit, Prepared.Unit),
        .. Notices.UnitMismatch("Y's profile is", _yProfile?.Unit, Prepared.Unit),
    ];

    private static string BothPrecisions =>
        $"{Catalogue.XProfile} and {Catalogue.YProfile}, or {Catalogue.XSd} and {Catalogue.YSd}";

    private bool KnowsX => _xProfile is not null || Prepared.Pairs.OfX.Columns.Sd is not null;

    private bool KnowsY => _yProfile is not null || Prepared.Pairs.OfY.Columns.Sd is not null;

    public MethodChoice ChooseForFit(ComparisonRequest request)
    {
        StudyMethod method = request.Definition.Method ?? (KnowsX ? StudyMethod.KnownProfiles : StudyMethod.RockeLorenzato);
        if (method.TakesProfiles && !request.HasOwnSettings)
        {
            if (!KnowsX)
            {
                throw Catalogue.XProfile.Error($"The method known needs {BothPrecisions}.");
            }

            Catalogue.Lambda.Forbid(
                request.Definition.Lambda,
                "has no meaning with given profiles or SDs, which already fix the ratio. Leave it out.");
        }

        request.RequireSupport(method);
        return Choose(method);
    }

    public MethodChoice Choose(StudyMethod method)
    {
        var plain = new MethodChoice(method, method.HasLine ? method.Create(Prepared.Settings.Own.Lambda) : null);
        try
        {
            return method.TakesProfiles ? WithProfiles(plain)
                : !method.TakesLambda ? plain
                : Prepared.Settings.Own.Lambda is not null ? plain with { LambdaSource = "given" }
                : WithLambda(plain);
        }
        catch (FitException exception)
        {
            return plain with { Failure = Prepared.Describe(exception.Failure) };
        }
    }

    private (VarianceRatio, ReplicateLambda)? EstimateLambda()
    {
        PrecisionLevel[] x = Prepared.Samples.XReadings.Levels(), y = Prepared.Samples.YReadings.Levels();
        return VarianceRatio.CanRestOn(x) && VarianceRatio.CanRestOn(y) ? (VarianceRatio.FromReplicates(x, y), new(x, y)) : null;
    }

    private MethodChoice WithLambda(MethodChoice plain)
    {
        var fallback = plain with { LambdaSource = "default" };
        if (Prepared.Samples.XReadings.Counts is null || Prepared.Samples.YReadings.Counts is null)
        {
            return fallback;
        }

        var unable = new Notice(
            "lambda-not-estimated",
            $"The replicates are too few, or too alike, to estimate λ, so it is taken as 1. Give {Catalogue.Lambda} to "
                + "change that.");
        return _fromReplicates.Value is var (lambda, from)
            ? plain with { Regression = plain.Method.Create(lambda), LambdaSource = "replicates", Replicates = from }
            : fallback with { Warnings = [unable] };
    }

    private MethodChoice WithProfiles(MethodChoice plain)
    {
        if (!KnowsX)
        {
            return plain with { Failure = new("no-profiles", $"It needs {BothPrecisions}.") };
        }

        var (pairs, samples) = (Prepared.Pairs, Prepared.Samples);
        ChosenProfile? x = _xProfile?.Choose("X", samples.XReadings, _cancellation);
        ChosenProfile? y = _yProfile?.Choose("Y", samples.YReadings, _cancellation);
        GivenProfile Given(ChosenProfile? chosen) => new(chosen?.Source ?? "an SD for each reading", chosen?.Profile.ToString());
        return plain with
        {
            Regression = RegressionMethod.KnownProfiles(x?.Profile, y?.Profile),
            Given = new(Given(x), Given(y)),
            Profiles =
                [.. x is null ? [] : new[] { (pairs.XName, x.Profile) }, .. y is null ? [] : new[] { (pairs.YName, y.Profile) }],
            Warnings = [.. (x?.Warnings ?? []).Union(y?.Warnings ?? [])],
        };
    }
}
