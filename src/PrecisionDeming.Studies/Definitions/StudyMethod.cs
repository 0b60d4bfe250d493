namespace PrecisionDeming.Studies;

/// <summary>
/// A method of analysis. This is its one description: the command, the page and the reports all take it from here.
/// </summary>
public sealed class StudyMethod
{
    private const string Weighted = "precision-profile weighted Deming regression {cite}";

    private readonly Func<VarianceRatio?, RegressionMethod>? _create;
    private readonly RegressionMethod? _plain;

    private StudyMethod(Func<VarianceRatio?, RegressionMethod>? create, string title, string citation, string phrase, string help)
    {
        (_create, _plain) = (create, create?.Invoke(null));
        (Title, Citation, Phrase, Help) = (title, citation, phrase, help);
    }

    /// <summary>Weighted Deming regression with a profile estimated from the data: the default.</summary>
    public static StudyMethod RockeLorenzato { get; } = new(
        RegressionMethod.RockeLorenzato, "Weighted Deming, profile estimated from the data", Literature.HawkinsKraker,
        Weighted + ", with a Rocke-Lorenzato variance profile, σ² + κ²μ², estimated from the data by maximum likelihood",
        "Suits most assays: it learns from the data how the scatter grows with concentration.");

    /// <summary>Weighted Deming regression with given profiles, or an SD for each reading.</summary>
    public static StudyMethod KnownProfiles { get; } = new(
        _ => RegressionMethod.KnownProfiles(null, null), "Weighted Deming, given profiles", Literature.HawkinsKraker,
        Weighted + " with given profiles", "Use it when a precision study or the package insert gives each method's precision.");

    /// <summary>Weighted Deming regression for a constant CV.</summary>
    public static StudyMethod ConstantCv { get; } = new(
        RegressionMethod.ConstantCv, "Weighted Deming, constant CV", Literature.HawkinsKraker,
        "weighted Deming regression for a constant CV {cite}", "For scatter in proportion to the concentration.");

    /// <summary>Unweighted Deming regression.</summary>
    public static StudyMethod ConstantSd { get; } = new(
        RegressionMethod.ConstantSd, "Deming, constant SD", Literature.Linnet1993, "unweighted Deming regression {cite}",
        "For scatter of one size across the range.");

    /// <summary>Linnet's weighted Deming regression.</summary>
    public static StudyMethod Linnet { get; } = new(
        RegressionMethod.Linnet, "Linnet's weighted Deming", Literature.Linnet1990, "Linnet's weighted Deming regression {cite}",
        "The established method for a constant CV.");

    /// <summary>Passing-Bablok regression.</summary>
    public static StudyMethod PassingBablok { get; } = new(
        _ => RegressionMethod.PassingBablok(), "Passing-Bablok", Literature.PassingBablok, "Passing-Bablok regression {cite}",
        "Resists outliers, but sticks at a slope of 1 when results have few digits.");

    /// <summary>Equivariant Passing-Bablok regression.</summary>
    public static StudyMethod PassingBablokEquivariant { get; } = new(
        _ => RegressionMethod.PassingBablokEquivariant(), "Equivariant Passing-Bablok", Literature.Bablok1988,
        "equivariant Passing-Bablok regression {cite}", "Passing-Bablok for methods in different units.")
    { ShortName = "equivariant P-B" };

    /// <summary>Theil-Sen regression.</summary>
    public static StudyMethod TheilSen { get; } = new(
        _ => RegressionMethod.TheilSen(), "Theil-Sen", Literature.Sen, "Theil-Sen regression {cite}",
        "Resists outliers, and takes the established method to have no error.");

    /// <summary>Ordinary least squares.</summary>
    public static StudyMethod OrdinaryLeastSquares { get; } = new(
        _ => RegressionMethod.OrdinaryLeastSquares(), "Ordinary least squares", Literature.Linnet1993,
        "ordinary least squares {cite}", "Takes the established method to have no error, and the scatter to be even.");

    /// <summary>Least squares with weights 1/X².</summary>
    public static StudyMethod WeightedLeastSquares { get; } = new(
        _ => RegressionMethod.WeightedLeastSquares(), "Weighted least squares", Literature.Linnet1993,
        "least squares weighted by 1/X² {cite}", "Takes the established method to have no error, and the CV to be constant.");

    /// <summary>No line: the bias is the mean difference. For a range too narrow for a line, and from 3 samples.</summary>
    public static StudyMethod Differences { get; } = new(
        null, "Mean difference", Literature.BlandAltman, "their mean difference {cite}",
        "No line: for a narrow range, as with sodium, or for a handful of samples.");

    /// <summary>Every method. Those that fit a line are compared in this order.</summary>
    public static IReadOnlyList<StudyMethod> All { get; } =
    [
        RockeLorenzato, KnownProfiles, ConstantCv, ConstantSd, Linnet, PassingBablok, PassingBablokEquivariant, TheilSen,
        OrdinaryLeastSquares, WeightedLeastSquares, Differences,
    ];

    internal static IReadOnlyList<StudyMethod> Lines { get; } = [.. All.Where(method => method.HasLine)];

    /// <summary>The name in results and saved studies, such as <c>rl</c>.</summary>
    public string Name => _plain?.Name ?? "differences";

    /// <summary>The name for people.</summary>
    public string Title { get; }

    /// <summary>The work to cite for it.</summary>
    public string Citation { get; }

    /// <summary>Its words in a methods paragraph, where <c>{cite}</c> stands for the reference.</summary>
    internal string Phrase { get; }

    /// <summary>When to choose it, in a laboratory's words.</summary>
    internal string Help { get; }

    /// <summary>For the narrow margin of a plot.</summary>
    internal string ShortName { get => field ?? Name; private init; }

    internal bool TakesLambda => _plain?.Lambda is not null;

    internal bool TakesProfiles => _plain?.Knowledge == ErrorKnowledge.Given;

    internal IReadOnlyList<IntervalMethod> IntervalMethods => _plain?.IntervalMethods ?? [IntervalMethod.Analytic];

    internal IReadOnlyList<IntervalMethod> IntervalMethodsForRuns => _plain?.IntervalMethodsForRuns ?? [IntervalMethod.Jackknife];

    internal bool HasLine => _plain is not null;

    /// <summary>The shape of the scatter that its weights take for granted, if they take one.</summary>
    internal ProfileForm? AssumedScatter => _plain?.AssumedScatter;

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static StudyMethod? Named(string? name) => All.FirstOrDefault(method => method.Name == name);

    /// <summary>
    /// λ goes to a method that has one. The method of known profiles comes as the one that takes the samples' SDs.
    /// </summary>
    internal RegressionMethod Create(VarianceRatio? lambda) =>
        _create?.Invoke(lambda) ?? throw Catalogue.Method.Refuse(Name, "a method that fits a line");
}
