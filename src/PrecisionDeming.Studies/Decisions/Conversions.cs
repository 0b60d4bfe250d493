using PrecisionDeming.Agreement;
using PrecisionDeming.Checks;
using PrecisionDeming.Decisions;
using PrecisionDeming.Numerics;
using PrecisionDeming.Studies.Analysis;

namespace PrecisionDeming.Studies.Decisions;

/// <summary>methods.md#equivalents: what a laboratory can do about a difference between the methods.</summary>
internal static class Conversions
{
    public static AnalysisResult AddTo(
        AnalysisResult result, BiasModel model, Judgement judgement, PreparedData prepared, Work work)
    {
        SettingsInForce settings = prepared.Settings;
        double confidence = result.Confidence / 100;
        Func<double, Estimate>? curve = Curve(judgement);
        Estimate Predict(double position) => (curve ?? model.BiasAt)(position).Shifted(position);
        Estimate Equivalent(double level) => Predict(settings.Position(level)) is var at && settings.Log ? at.Antilog() : at;
        ValueRange? given = settings.Own.ReferenceInterval;
        return result with
        {
            DecisionLevels = [.. result.DecisionLevels.Select(level => level with { Equivalent = Equivalent(level.Level) })],
            ReferenceInterval = given is null ? null : new(given, Equivalent(given.Min), Equivalent(given.Max)),
            Correction = curve is null && Recalibration.Of(model) is { } correction
                ? new(correction.Intercept, correction.Slope, Achieved(correction, prepared, confidence, work))
                : null,
            ConcordanceCorrelation = ConcordanceCorrelation.Of(model.Samples, confidence),
            IsConvertedByCurve = curve is not null,
            Predict = result.Data is null ? null : Predict,

            // A median of slopes draws its resamples when the first prediction is asked for, which may have been just now.
            Bootstrap = given is not null && model is LineModel { Inference.Resampling: { } drawn }
                ? new(drawn.Requested, drawn.Failed)
                : result.Bootstrap,
            Warnings = [.. result.Warnings, .. Extrapolated(given, result.XRange, settings)],
        };
    }

    /// <summary>The bias by a curve, where the relation bends; null where the model's own holds.</summary>
    private static Func<double, Estimate>? Curve(Judgement judgement) =>
        judgement.Curve is { } curve ? curve.BiasAt
        : judgement.Case.Shape is { IsRejected: true } test ? level => test.BiasAt(level, judgement.Case.Model.Confidence)
        : null;

    private static CorrectedError? Achieved(Recalibration correction, PreparedData prepared, double confidence, Work work)
    {
        Func<int, double[]>? readings = prepared.Pairs.OfY.IsReplicated ? prepared.Pairs.OfY.Numbers : null;
        double required = prepared.Settings.RequiredPercent;
        if (prepared.Settings.ErrorLimit is not { } limit
            || FitException.OrNull(() => correction.Achieves(readings, limit, required, confidence, work)) is not { } total)
        {
            return null;
        }

        // No correction brings back a result that the new method missed.
        double Corrected(double y) => correction.Intercept + correction.Slope * y;
        int count = total.Count + prepared.Pairs.Censored.Count(sample => SingleResults.CertainlyOutside(
            sample with { Y = sample.Y with { Low = Corrected(sample.Y.Low), High = Corrected(sample.Y.High) } },
            limit) is not null);
        return new(
            count, total.Within, Shares.Wilson(total.Within, count, confidence) ?? total.PercentWithin,
            TotalError.VerdictOf(total.Within, count, required));
    }

    private static Notice[] Extrapolated(ValueRange? interval, ValueRange? positions, SettingsInForce settings) =>
        interval is var (from, to) && positions is var (first, last)
            && (settings.Level(first), settings.Level(last)) is var (low, high)
            && (from < low || to > high)
            ? [new("reference-outside-range", $"The reference interval {from} to {to} reaches beyond the samples' range of "
                + $"{low:G6} to {high:G6}, so its equivalent is extrapolated.")]
            : [];
}
