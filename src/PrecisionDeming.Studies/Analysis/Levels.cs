namespace PrecisionDeming.Studies.Analysis;

/// <summary>Turns a bias at a position on the scale of the analysis into what a result says about that level.</summary>
internal static class Levels
{
    public static LevelResult Result(this SettingsInForce settings, double level, double position, Estimate predicted)
    {
        Estimate bias = predicted.AsBiasAt(position);
        Estimate? ratio = settings.Log ? bias.Antilog() : null;
        Verdict? verdict = settings.BiasLimit?.Judge(bias, position);
        return new(
            level, predicted, bias, settings.Log ? ratio?.Shifted(-1).Scaled(100) : bias.AsPercentOf(level),
            settings.BiasLimit?.At(position), verdict)
        {
            Position = position,
            LineVerdict = verdict,
            Ratio = ratio,
        };
    }

    /// <summary>The result at each decision level, given the prediction at a position.</summary>
    public static List<LevelResult> AtEach(this SettingsInForce settings, Func<double, Estimate> predicted)
    {
        var results = new List<LevelResult>();
        foreach (double level in settings.Levels)
        {
            results.Add(settings.Result(level, settings.Position(level), predicted(settings.Position(level))));
        }

        return results;
    }
}
