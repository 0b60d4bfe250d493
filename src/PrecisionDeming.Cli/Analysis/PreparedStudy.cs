using PrecisionDeming.Cli.Profiles;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Input;
using PrecisionDeming.Reports.Results;

namespace PrecisionDeming.Cli.Analysis;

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
    private readonly ProfileSource? _xProfile;
    private readonly ProfileSource? _yProfile;
    private readonly CancellationToken _cancellation;

    public PreparedStudy(Study study, StudySettings settings, ProfileSources profiles, CancellationToken cancellation)
    {
        (Study, Settings, _cancellation) = (study, settings, cancellation);
        Samples = new(new Readings(study.X, study.XCounts, study.XSd), new Readings(study.Y, study.YCounts, study.YSd));
        _xProfile = study.XSd is null && settings.XProfile is { } x ? profiles.Find(x, AnalysisOptions.XProfile) : null;
        _yProfile = study.YSd is null && settings.YProfile is { } y ? profiles.Find(y, AnalysisOptions.YProfile) : null;
        if (KnowsX != KnowsY)
        {
            var (known, option, sd) = KnowsX
                ? ("X", AnalysisOptions.YProfile, "--y-sd")
                : ("Y", AnalysisOptions.XProfile, "--x-sd");
            throw option.Error(
                $"In {Wording.Quote(study.Name)}, the precision of {known} alone is given. Add {option.Name} or {sd}.");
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

    private bool KnowsX => _xProfile is not null || Study.XSd is not null;

    private bool KnowsY => _yProfile is not null || Study.YSd is not null;

    private MethodReadings XReplicates => new(Study.X, Study.XCounts, Study.XVariances);

    private MethodReadings YReplicates => new(Study.Y, Study.YCounts, Study.YVariances);

    /// <summary>A failure of the library, with the sample named as the user knows it and the option that is the remedy.</summary>
    public Notice Describe(FitFailure failure)
    {
        string sample = failure.SampleIndex is not { } index ? "a sample"
            : Study.Ids[index] is { } id ? $"sample {Wording.Quote(id)} (row {Study.Rows[index]})"
            : $"row {Study.Rows[index]}";
        string remedy = failure.Reason switch
        {
            FailureReason.ReadingNotPositive => " Use --method rl.",
            FailureReason.TooFewSamples when Study.Excluded.Count > 0 => $" Rows excluded: {Study.Excluded.Count}.",
            _ => "",
        };
        return new(Notices.Code(failure.Reason), failure.Describe(sample) + remedy);
    }

    public MethodChoice ChooseForFit(ComparisonRequest request, Arguments arguments)
    {
        string name = request.Method ?? (KnowsX ? Methods.Known : Methods.Default);
        if (name == Methods.Known && !KnowsX && !arguments.Has(AnalysisOptions.Settings))
        {
            throw AnalysisOptions.XProfile.Error("The method known needs --x-profile and --y-profile, or --x-sd and --y-sd.");
        }

        if (name == Methods.Known && !arguments.Has(AnalysisOptions.Settings))
        {
            arguments.Forbid(
                "has no meaning with given profiles or SDs, which already fix the ratio. Leave it out.", AnalysisOptions.Lambda);
        }

        MethodChoice choice = Choose(name);
        Methods.RequireSupport(choice.Method, request.Inference);
        return choice;
    }

    public MethodChoice Choose(string name)
    {
        RegressionMethod plain = Methods.Named(name, Settings.Lambda);
        try
        {
            return name == Methods.Known ? ChooseKnown(plain)
                : plain.Lambda is null ? new(plain)
                : Settings.Lambda is not null ? new(plain) { LambdaSource = "given" }
                : ChooseLambda(plain);
        }
        catch (FitException exception)
        {
            return new(plain) { Failure = Describe(exception.Failure) };
        }
    }

    private MethodChoice ChooseLambda(RegressionMethod plain)
    {
        var fallback = new MethodChoice(plain) { LambdaSource = "default" };
        PrecisionLevel[] x = XReplicates.Levels(), y = YReplicates.Levels();
        if (x.Length == 0 || y.Length == 0)
        {
            return fallback;
        }

        // A ratio of variances from a handful of repeats could be wrong tenfold, which is worse than assuming 1.
        const int LeastDegreesOfFreedom = 5;
        bool Suffices(PrecisionLevel[] levels) =>
            levels.Sum(level => level.DegreesOfFreedom) >= LeastDegreesOfFreedom && levels.Any(level => level.Variance > 0);
        var unable = new Notice(
            "lambda-not-estimated",
            "The replicates are too few, or too alike, to estimate λ, so it is taken as 1. Give --lambda to change that.");
        return Suffices(x) && Suffices(y)
            ? new(Methods.Named(plain.Name, VarianceRatio.FromReplicates(x, y))) { LambdaSource = "replicates" }
            : fallback with { Warnings = [unable] };
    }

    private MethodChoice ChooseKnown(RegressionMethod plain)
    {
        if (!KnowsX)
        {
            return new(plain) { Failure = new("no-profiles", "It needs --x-profile and --y-profile, or --x-sd and --y-sd.") };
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
