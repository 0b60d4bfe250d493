using System.Text.Json.Serialization;
using PrecisionDeming.Studies.Decisions;

namespace PrecisionDeming.Studies;

/// <summary>
/// Everything that a study is, apart from its data: which columns hold what, what is allowed, and how it is analysed.
/// Immutable. Whatever is left out is found in the file or takes its usual value.
/// </summary>
/// <remarks>A column is named by its header or, where no header has that name, by its number from 1 or its letter.</remarks>
/// <example><code>
/// var study = new StudyDefinition { X = "Old", Y = "New", Levels = [12], AllowableBias = new(percent: 10) };
/// StudyResult result = study.Run("results.xlsx");
/// </code></example>
public sealed record StudyDefinition
{
    /// <summary>The established method: its column or, in a long table, its value in <see cref="Instrument"/>.</summary>
    public string? X { get; init; }

    /// <summary>The new method, likewise.</summary>
    public string? Y { get; init; }

    /// <summary>More new methods. Each gives an analysis of its own.</summary>
    public IReadOnlyList<string> FurtherY { get; init => field = [.. value]; } = [];

    /// <summary>Further columns with replicates of X.</summary>
    public IReadOnlyList<string> XReplicates { get; init => field = [.. value]; } = [];

    /// <summary>Further columns with replicates of Y.</summary>
    public IReadOnlyList<string> YReplicates { get; init => field = [.. value]; } = [];

    /// <summary>
    /// For <see cref="CompareInstruments"/>: the instruments' columns or, in a long table, their names. The default is all.
    /// </summary>
    public IReadOnlyList<string> Columns { get; init => field = [.. value]; } = [];

    /// <summary>
    /// For <see cref="CompareInstruments"/>: the instrument to judge the others against, in place of every pair.
    /// </summary>
    public string? Reference { get; init; }

    /// <summary>The column that names the sample. Rows that share an id are replicates.</summary>
    public string? Id { get; init; }

    /// <summary>More columns that name the sample together with <see cref="Id"/>, as patient and time do.</summary>
    public IReadOnlyList<string> FurtherId { get; init => field = [.. value]; } = [];

    /// <summary>In a long table, the column that names each row's instrument.</summary>
    public string? Instrument { get; init; }

    /// <summary>More columns that name the instrument together with <see cref="Instrument"/>.</summary>
    public IReadOnlyList<string> FurtherInstrument { get; init => field = [.. value]; } = [];

    /// <summary>In a long table, the column of results.</summary>
    public string? Value { get; init; }

    /// <summary>More columns of results, such as one for each analyte. Each gives an analysis of its own.</summary>
    public IReadOnlyList<string> FurtherValues { get; init => field = [.. value]; } = [];

    /// <summary>A column, such as the analyte, each of whose values gives an analysis.</summary>
    public string? By { get; init; }

    /// <summary>More columns that name the group together with <see cref="By"/>.</summary>
    public IReadOnlyList<string> FurtherBy { get; init => field = [.. value]; } = [];

    /// <summary><see cref="Id"/> for the second of two files, where it is named otherwise there.</summary>
    public string? YId { get; init; }

    /// <summary><see cref="FurtherId"/> for the second file, likewise.</summary>
    public IReadOnlyList<string> FurtherYId { get; init => field = [.. value]; } = [];

    /// <summary><see cref="Instrument"/> for the second file, likewise.</summary>
    public string? YInstrument { get; init; }

    /// <summary><see cref="FurtherInstrument"/> for the second file, likewise.</summary>
    public IReadOnlyList<string> FurtherYInstrument { get; init => field = [.. value]; } = [];

    /// <summary><see cref="Value"/> for the second file, likewise.</summary>
    public string? YValue { get; init; }

    /// <summary><see cref="By"/> for the second file, likewise.</summary>
    public string? YBy { get; init; }

    /// <summary><see cref="FurtherBy"/> for the second file, likewise.</summary>
    public IReadOnlyList<string> FurtherYBy { get; init => field = [.. value]; } = [];

    /// <summary><see cref="Sheet"/> for the second file, likewise.</summary>
    public string? YSheet { get; init; }

    /// <summary><see cref="Cells"/> for the second file, likewise.</summary>
    public string? YCells { get; init; }

    /// <summary>Analytes, or other groups, that the files name differently.</summary>
    public IReadOnlyList<SameAnalyte> Same { get; init => field = [.. value]; } = [];

    /// <summary>Texts that mean that no result was obtained, letter case aside.</summary>
    public IReadOnlyList<string> Missing { get; init => field = [.. value]; } = [];

    /// <summary>Texts that mean that the result is below the measuring range, letter case aside.</summary>
    public IReadOnlyList<string> Below { get; init => field = [.. value]; } = [];

    /// <summary>
    /// Columns that were worked out from the results or mean nothing, and sheets that are no part of the study. No check sees
    /// them, and the report says so.
    /// </summary>
    public IReadOnlyList<string> Ignore { get; init => field = [.. value]; } = [];

    /// <summary>Conditions on the rows to use, such as one that leaves out controls.</summary>
    public IReadOnlyList<RowFilter> Where { get; init => field = [.. value]; } = [];

    /// <summary>The block to read with its header, such as <c>A1:E41</c>. By default, all cells.</summary>
    public string? Cells { get; init; }

    /// <summary>Multiplies the results of X, to convert their unit. Levels, λ and profiles refer to the products.</summary>
    public double? XFactor { get; init; }

    /// <summary>Multiplies the results of Y, likewise.</summary>
    public double? YFactor { get; init; }

    /// <summary>The column with the SD of each X reading.</summary>
    public string? XSd { get; init; }

    /// <summary>The column with the SD of each Y reading.</summary>
    public string? YSd { get; init; }

    /// <summary>The column with each sample's day, run or lot. The limits then allow for shifts between runs.</summary>
    public string? RunColumn { get; init; }

    /// <summary>Only samples whose mean of X and Y lies in this range are used. The rest are listed as excluded.</summary>
    public ValueRange? Between { get; init; }

    /// <summary>Analyses log₁₀ of the results. Levels stay in their unit; the bias and allowable amounts are in log₁₀.</summary>
    public bool Log { get; init; }

    /// <summary>Samples to leave out, on the record.</summary>
    public IReadOnlyList<Exclusion> Exclusions { get; init => field = [.. value]; } = [];

    /// <summary>Cells to correct, on the record.</summary>
    public IReadOnlyList<Correction> Corrections { get; init => field = [.. value]; } = [];

    /// <summary>The sheet of a workbook. By default every sheet that holds the columns is read.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether the sheets with the same columns are one table, and not an analysis each.</summary>
    public bool JoinSheets { get; init; }

    /// <summary>The encoding of a text file, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>The character between the cells of a text file. A space stands for any run of blanks.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The unit of the results, for the reports. Nothing is converted.</summary>
    public string? Unit { get; init; }

    /// <summary>The medical decision levels.</summary>
    public IReadOnlyList<double> Levels { get; init => field = [.. value]; } = [];

    /// <summary>The bias that is allowed at each of <see cref="Levels"/>.</summary>
    public AllowableBias? AllowableBias { get; init; }

    /// <summary>The total error that is allowed for a single result, in figures or from <see cref="CliaLimits"/>.</summary>
    public AllowableBias? AllowableError { get; init; }

    /// <summary>The share of the results that must lie within <see cref="AllowableError"/>. The default is 95.</summary>
    public double? WithinPercent { get; init; }

    /// <summary>The reference interval of X, to be carried over to Y. It is not judged.</summary>
    public ValueRange? ReferenceInterval { get; init; }

    /// <summary>
    /// Whether the groups of <see cref="By"/> are successive changes of lot, whose cumulative bias is judged too.
    /// </summary>
    public bool Chain { get; init; }

    /// <summary>Adds one more analysis, last, of all the groups of <see cref="By"/> together.</summary>
    public bool Pooled { get; init; }

    /// <summary>Settings for single analyses, which override those of the study and of <see cref="SettingsFile"/>.</summary>
    public IReadOnlyList<AnalysisSettings> Analyses { get; init => field = [.. value]; } = [];

    /// <summary>A table with a row of settings for each analysis.</summary>
    public StudyFile? SettingsFile { get; init; }

    /// <summary>The default is <see cref="StudyMethod.RockeLorenzato"/>, or known profiles where those are given.</summary>
    public StudyMethod? Method { get; init; }

    /// <summary>λ. By default it comes from replicates of both methods, and is 1 without them.</summary>
    public VarianceRatio? Lambda { get; init; }

    /// <summary>The precision of X, where it is known.</summary>
    public ProfileSource? XProfile { get; init; }

    /// <summary>The precision of Y, where it is known.</summary>
    public ProfileSource? YProfile { get; init; }

    /// <summary>The confidence of all limits. The default is 95.</summary>
    public double? ConfidencePercent { get; init; }

    /// <summary>The means of getting limits. The default is the method's usual one.</summary>
    public IntervalMethod? IntervalMethod { get; init; }

    /// <summary>The number of bootstrap resamples. The default is 1,999.</summary>
    public int? Resamples { get; init; }

    /// <summary>The seed of resamples and simulations. The default is 1.</summary>
    public int? Seed { get; init; }

    /// <summary>The test for outliers. The default is the method's usual one.</summary>
    public OutlierTest? OutlierTest { get; init; }

    /// <summary>The most outliers to look for. The default is 5% of the samples, at most 25.</summary>
    public int? MaxOutliers { get; init; }

    /// <summary>The P below which a sample is flagged. The default is 0.01.</summary>
    public double? OutlierThreshold { get; init; }

    /// <summary>When flagged samples get a calibrated P.</summary>
    public OutlierCalibration? Calibration { get; init; }

    /// <summary>The differences that the ESD test takes. By default, those whose spread is steadier.</summary>
    public DifferenceScale? EsdOn { get; init; }

    /// <summary>The user's own words for the report.</summary>
    public ReportDetails Report { get; init; } = new();

    /// <summary>What only the fit of a precision profile needs.</summary>
    [JsonInclude]
    internal PrecisionTable Precision { get; init; } = new();

#pragma warning disable RS0026 // These overloads differ in their required parameters, and were released together.

    /// <summary>Reads the data and judges the new method. A string is taken as a path.</summary>
    /// <remarks>Data that give no fit are not an error: that analysis has a <see cref="AnalysisSummary.Failure"/>.</remarks>
    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    public StudyResult Run(StudyFile data, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyResult.Of(new(StudyTask.Fit, this, [data]), progress, cancellationToken);

    /// <summary>The same for one export from each analyser, joined on <see cref="Id"/>.</summary>
    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    public StudyResult Run(
        StudyFile x, StudyFile y, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyResult.Of(new(StudyTask.Fit, this, [x, y]), progress, cancellationToken);

    /// <summary>
    /// Fits every method that applies, side by side. <see cref="Method"/> and the outlier settings are not used.
    /// </summary>
    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    public StudyResult CompareMethods(
        StudyFile data, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyResult.Of(new(StudyTask.Compare, this, [data]), progress, cancellationToken);

    /// <summary>The same for one export from each analyser, joined on <see cref="Id"/>.</summary>
    /// <exception cref="StudyException">A setting or a file cannot be used.</exception>
    public StudyResult CompareMethods(
        StudyFile x, StudyFile y, IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        StudyResult.Of(new(StudyTask.Compare, this, [x, y]), progress, cancellationToken);

    /// <summary>Compares three or more instruments, none of them the standard, from one file or from a file for each.</summary>
    /// <exception cref="StudyException">
    /// A setting or a file cannot be used, or the data have fewer than three instruments.
    /// </exception>
    public StudyResult CompareInstruments(
        IReadOnlyList<StudyFile> data, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentOutOfRangeException.ThrowIfZero(data.Count, nameof(data));
        return StudyResult.Of(new(StudyTask.Instruments, this, [.. data]), progress, cancellationToken);
    }

#pragma warning restore RS0026

    /// <summary>
    /// Judges saved lot checks as successive changes of lot, and the bias that builds up over them. Each keeps its own settings,
    /// apart from those that are set here. Give them earliest first, unless they all name their lots.
    /// </summary>
    /// <exception cref="StudyException">A file cannot be used, or the checks are not a chain of one assay.</exception>
    public StudyResult FollowLots(
        IReadOnlyList<StudyFile> checks, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(checks);
        ArgumentOutOfRangeException.ThrowIfZero(checks.Count, nameof(checks));
        return StudyResult.Of(
            new(StudyTask.Fit, this with { Chain = true }, [.. checks.Select(SavedChain.AsSaved)]), progress, cancellationToken);
    }

    /// <summary>The same settings for new data: without exclusions, corrections, and what the report says of one study.</summary>
    public StudyDefinition ForNewData() =>
        Catalogue.All.Where(setting => setting.IsOfOneStudy).Aggregate(this, (study, setting) => study.With(setting, null));

    /// <summary>The study by another method, without the settings that only the old one could use.</summary>
    internal StudyDefinition ByMethod(StudyMethod method)
    {
        StudyDefinition study = this with
        {
            Method = method,
            Lambda = method.TakesLambda ? Lambda : null,
            IntervalMethod = IntervalMethod is { } means && method.IntervalMethods.Contains(means) ? means : null,
            OutlierTest = method.HasLine || OutlierTest != Studies.OutlierTest.Screen ? OutlierTest : null,
        };
        return method.TakesProfiles ? study : study with { XProfile = null, YProfile = null, XSd = null, YSd = null };
    }
}
