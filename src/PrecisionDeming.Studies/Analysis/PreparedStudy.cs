using PrecisionDeming.Input;
using PrecisionDeming.Studies.Profiles;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Studies.Analysis;

/// <summary>A method made ready for one study, or the reason why it does not apply.</summary>
internal sealed record MethodChoice(RegressionMethod Method)
{
    public string? LambdaSource { get; init; }

    public GivenProfilesResult? Given { get; init; }

    public IReadOnlyList<(string Name, PrecisionProfile Profile)> Profiles { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    public Notice? Failure { get; init; }
}

/// <summary>A study as the library takes it, with its settings and what is known about each method's precision.</summary>
internal sealed class PreparedStudy
{
    private readonly ProfileCandidates? _xProfile;
    private readonly ProfileCandidates? _yProfile;
    private readonly CancellationToken _cancellation;

    public PreparedStudy(Study study, StudySettings settings, ProfileSources profiles, CancellationToken cancellation)
    {
        (Study, Settings, _cancellation) = (study, settings, cancellation);
        Samples = new(new Readings(study.X, study.XCounts, study.XSd), new Readings(study.Y, study.YCounts, study.YSd));
        _xProfile = study.XSd is null && settings.XProfile is { } x ? profiles.Find(x, Terms.XProfile) : null;
        _yProfile = study.YSd is null && settings.YProfile is { } y ? profiles.Find(y, Terms.YProfile) : null;
        if (KnowsX != KnowsY)
        {
            var (known, profile, sd) = KnowsX ? ("X", Terms.YProfile, Term.YSd) : ("Y", Terms.XProfile, Term.XSd);
            throw profile.Error($"In {Wording.Quote(study.Name)}, the precision of {known} alone is given. Add {profile} or {sd}.");
        }
    }

    public Study Study { get; }

    public StudySettings Settings { get; }

    public PairedSamples Samples { get; }

    public string? Unit => Notices.UnitToShow(Settings.Unit, Study.Unit);

    /// <summary>
    /// No unit is ever converted, so levels, limits or a profile in another one would be applied as they stand.
    /// </summary>
    public IEnumerable<Notice> UnitWarnings =>
    [
        .. Notices.UnitMismatch("The settings are", Settings.Unit, Unit),
        .. Notices.UnitMismatch("X's profile is", _xProfile?.Unit, Unit),
        .. Notices.UnitMismatch("Y's profile is", _yProfile?.Unit, Unit),
    ];

    private static string BothPrecisions => $"{Terms.XProfile} and {Terms.YProfile}, or {Term.XSd} and {Term.YSd}";

    private bool KnowsX => _xProfile is not null || Study.XSd is not null;

    private bool KnowsY => _yProfile is not null || Study.YSd is not null;

    private MethodReadings XReplicates => new(Study.X, Study.XCounts, Study.XVariances);

    private MethodReadings YReplicates => new(Study.Y, Study.YCounts, Study.YVariances);

    /// <summary>A failure of the library, with the sample named as the user knows it and the setting that is the remedy.</summary>
    public Notice Describe(FitFailure failure)
    {
        string sample = failure.SampleIndex is not { } index ? "a sample"
            : Study.Ids[index] is { } id ? $"sample {Wording.Quote(id)} (row {Study.Rows[index]})"
            : $"row {Study.Rows[index]}";
        string remedy = failure.Reason switch
        {
            FailureReason.ReadingNotPositive => $" Use {Terms.Method.Set("rl")}.",
            FailureReason.TooFewSamples when Study.Excluded.Count > 0 => $" Rows excluded: {Study.Excluded.Count}.",
            _ => "",
        };
        return new(Notices.Code(failure.Reason), failure.Describe(sample) + remedy);
    }

    public MethodChoice ChooseForFit(ComparisonRequest request)
    {
        StudyMethod method = request.Definition.Method ?? (KnowsX ? StudyMethod.KnownProfiles : StudyMethod.RockeLorenzato);
        if (method.TakesProfiles && !request.HasOwnSettings)
        {
            if (!KnowsX)
            {
                throw Terms.XProfile.Error($"The method known needs {BothPrecisions}.");
            }

            Terms.Lambda.Forbid(
                request.Definition.Lambda, "has no meaning with given profiles or SDs, which already fix the ratio. Leave it out.");
        }

        Limits.RequireSupport(method.Name, method.IntervalMethods, request.Inference);
        return Choose(method);
    }

    public MethodChoice Choose(StudyMethod method)
    {
        RegressionMethod plain = method.Create(Settings.Lambda);
        try
        {
            return method.TakesProfiles ? ChooseKnown(plain)
                : !method.TakesLambda ? new(plain)
                : Settings.Lambda is not null ? new(plain) { LambdaSource = "given" }
                : ChooseLambda(method, plain);
        }
        catch (FitException exception)
        {
            return new(plain) { Failure = Describe(exception.Failure) };
        }
    }

    private MethodChoice ChooseLambda(StudyMethod method, RegressionMethod plain)
    {
        var fallback = new MethodChoice(plain) { LambdaSource = "default" };
        PrecisionLevel[] x = XReplicates.Levels(), y = YReplicates.Levels();
        if (x.Length == 0 || y.Length == 0)
        {
            return fallback;
        }

        var unable = new Notice(
            "lambda-not-estimated",
            $"The replicates are too few, or too alike, to estimate λ, so it is taken as 1. Give {Terms.Lambda} to change that.");
        return VarianceRatio.CanRestOn(x) && VarianceRatio.CanRestOn(y)
            ? new(method.Create(VarianceRatio.FromReplicates(x, y))) { LambdaSource = "replicates" }
            : fallback with { Warnings = [unable] };
    }

    private MethodChoice ChooseKnown(RegressionMethod plain)
    {
        if (!KnowsX)
        {
            return new(plain) { Failure = new("no-profiles", $"It needs {BothPrecisions}.") };
        }

        ChosenProfile? x = _xProfile?.Choose("X", XReplicates, _cancellation);
        ChosenProfile? y = _yProfile?.Choose("Y", YReplicates, _cancellation);
        GivenProfile Given(ChosenProfile? chosen) => new(chosen?.Source ?? "an SD for each reading", chosen?.Profile.ToString());
        return new(RegressionMethod.KnownProfiles(x?.Profile, y?.Profile))
        {
            Given = new(Given(x), Given(y)),
            Profiles =
                [.. x is null ? [] : new[] { (Study.XName, x.Profile) }, .. y is null ? [] : new[] { (Study.YName, y.Profile) }],
            Warnings = [.. (x?.Warnings ?? []).Union(y?.Warnings ?? [])],
        };
    }
}
