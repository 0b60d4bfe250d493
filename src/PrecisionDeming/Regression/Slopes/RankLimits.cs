namespace PrecisionDeming.Regression.Slopes;

/// <summary>Confidence limits from the ranks of the slopes.</summary>
/// <remarks>
/// A slope limit is null when it is infinite. An intercept limit is null when the opposite slope limit is,
/// and both are null when some X is negative.
/// </remarks>
internal readonly record struct RankLimits(
    double? SlopeLower, double? SlopeUpper, double? InterceptLower, double? InterceptUpper);
