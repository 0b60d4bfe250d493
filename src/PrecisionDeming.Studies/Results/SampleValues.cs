namespace PrecisionDeming.Studies.Results;

/// <summary>Per-sample values as columns of equal length, in row order. A column that does not exist is null.</summary>
internal sealed record SampleValues
{
    public required IReadOnlyList<int> Row { get; init; }

    public required IReadOnlyList<string?> Id { get; init; }

    public required IReadOnlyList<double> X { get; init; }

    public required IReadOnlyList<double> Y { get; init; }

    public IReadOnlyList<int>? XReplicates { get; init; }

    public IReadOnlyList<int>? YReplicates { get; init; }

    /// <summary>μ̂, the estimated true value on X's scale. This and what follows are null after a failed fit.</summary>
    public IReadOnlyList<double>? Latent { get; init; }

    /// <summary>α + βμ̂.</summary>
    public IReadOnlyList<double>? Fitted { get; init; }

    /// <summary>Y − α − βX.</summary>
    public IReadOnlyList<double>? Residual { get; init; }

    public IReadOnlyList<double>? ScaledResidual { get; init; }

    /// <summary>The normal quantile of each scaled residual's rank: the other axis of the QQ plot.</summary>
    public IReadOnlyList<double>? NormalScore { get; init; }

    /// <summary>Every sample's scaled residual from the fit without the flagged samples.</summary>
    public IReadOnlyList<double>? RefitScaledResidual { get; init; }

    public IReadOnlyList<double>? LeaveOneOutResidual { get; init; }

    /// <summary>How far the sample moves the intercept, in standard errors.</summary>
    public IReadOnlyList<double>? InterceptInfluence { get; init; }

    /// <summary>How far the sample moves the slope, in standard errors.</summary>
    public IReadOnlyList<double>? SlopeInfluence { get; init; }

    /// <summary>(X + Y)/2, the horizontal axis of the difference plots.</summary>
    public IReadOnlyList<double>? PairMean { get; init; }

    public IReadOnlyList<double>? Difference { get; init; }

    public IReadOnlyList<double>? PercentDifference { get; init; }

    /// <summary>Y − X in percent of X, where single results are judged.</summary>
    public IReadOnlyList<double>? PercentOfX { get; init; }

    /// <summary>Y − X over the allowable total error.</summary>
    public IReadOnlyList<double>? ErrorIndex { get; init; }

    /// <summary>The correlation of X and Y, which a summary gives also where no line was fitted.</summary>
    public double? Pearson { get; init; }

    /// <summary>The samples that the user left out, which are in none of the columns.</summary>
    public IReadOnlyList<PlottedPoint> ExcludedByUser { get; init; } = [];

    /// <summary>The samples in which a limit contradicts the other result, each at its limit.</summary>
    public IReadOnlyList<PlottedPoint> Discordant { get; init; } = [];
}

/// <summary>
/// Curves over the range of the data and the decision levels, in rising order and dense enough for linear and log axes.
/// <c>Line</c> has no limits where they would cost too much. <c>Profiles</c> may be empty.
/// </summary>
internal sealed record Curves(IReadOnlyList<LevelResult> Line, IReadOnlyList<ProfileCurve> Profiles)
{
    /// <summary>The same levels by a flexible curve, where the line does not fit.</summary>
    public IReadOnlyList<LevelResult> Bent { get; init; } = [];

    /// <summary>Whichever has the limits of agreement that hold.</summary>
    public IReadOnlyList<LevelResult> Judged => Bent is [{ Agreement: not null }, ..] ? Bent : Line;
}

internal sealed record PlottedPoint(int Row, string? Id, double X, double Y)
{
    /// <summary>Both results as they were typed, where one is a limit.</summary>
    public (string X, string Y)? Typed { get; init; }

    public double Difference => Y - X;

    public double PairMean => (X + Y) / 2;

    public double PercentDifference => 100 * Difference / PairMean;

    public double PercentOfX => 100 * Difference / Math.Abs(X);
}

/// <summary>A precision profile, named for the legend.</summary>
internal sealed record ProfileCurve(string Name, IReadOnlyList<PrecisionPoint> Points);

/// <summary>There is no CV at or below 0.</summary>
internal sealed record PrecisionPoint(double Level, double Sd, double? CvPercent);
