namespace PrecisionDeming.Studies;

/// <summary>The headline figures of one method applied to one set of samples. What does not exist is null.</summary>
public sealed class AnalysisSummary
{
    private readonly AnalysisResult _result;

    internal AnalysisSummary(AnalysisResult result) => _result = result;

    /// <summary>Its sheet, group and new method, as far as they tell analyses apart.</summary>
    public string Name => _result.Name;

    /// <summary>The method that was applied.</summary>
    public StudyMethod Method => _result.Described;

    /// <summary>The number of samples that were used.</summary>
    public int SampleCount => _result.N;

    /// <summary>Why these data give no fit; null when they give one.</summary>
    public Notice? Failure => _result.Failure;

    /// <summary>α, the constant bias.</summary>
    public Estimate? Intercept => _result.Intercept;

    /// <summary>β. The proportional bias is β − 1.</summary>
    public Estimate? Slope => _result.Slope;

    /// <summary>The bias at each decision level.</summary>
    public IReadOnlyList<LevelSummary> Levels =>
        [.. _result.DecisionLevels.Select(
            level => new LevelSummary(level.Level, level.Bias, level.JudgedBias, level.Verdict, level.Agreement))];

    /// <summary>The verdict of the worst decision level; null without levels and an allowable bias.</summary>
    public Verdict? Verdict => _result.Verdict;

    /// <summary>The verdict on single results; null without an allowable total error.</summary>
    public Verdict? TotalErrorVerdict => _result.TotalError?.Verdict;

    /// <summary>The verdicts on the bias, on single results and on the drift of lots together, and what they rest on.</summary>
    public Standing Standing => field ??= _result.Standing;

    /// <inheritdoc cref="Standing.IsAcceptableAndRobust"/>
    public bool IsAcceptableAndRobust => Standing.IsAcceptableAndRobust;

    /// <summary>
    /// What the verdicts rest on, the gravest first, each a sentence that says what to do. Empty when they are robust.
    /// </summary>
    public IReadOnlyList<string> Reservations => Standing.Reservations;

    /// <summary>The rows that were not used, each with its reason.</summary>
    public IReadOnlyList<ExcludedRow> Excluded => [.. _result.Excluded];

    /// <summary>What a reader of this analysis must know. Show them to your users.</summary>
    public IReadOnlyList<Notice> Warnings => [.. _result.Warnings];
}

/// <summary>The bias at one decision level.</summary>
public sealed class LevelSummary
{
    internal LevelSummary(double level, Estimate bias, Estimate judged, Verdict? verdict, AgreementResult? agreement) =>
        (Level, Bias, JudgedBias, Verdict, Agreement) =
            (level, bias, judged, verdict, agreement is var (lower, upper) ? new(lower, upper) : null);

    /// <summary>The decision level.</summary>
    public double Level { get; }

    /// <summary>Positive means that Y reads high.</summary>
    public Estimate Bias { get; }

    /// <summary>
    /// What the verdict is given on: the same or, where the relation bends, the bias of the samples near the level.
    /// </summary>
    public Estimate JudgedBias { get; }

    /// <summary>Null without an allowable bias.</summary>
    public Verdict? Verdict { get; }

    /// <summary>
    /// The 95% limits of agreement: where Y − X of single readings is expected at this level. Null for a pair of instruments.
    /// </summary>
    public ValueRange? Agreement { get; }
}
