using PrecisionDeming.Input;

namespace PrecisionDeming.Studies.Running;

/// <summary>The settings that messages name, beyond those of the reader, and the refusals of a setting.</summary>
internal static class Terms
{
    public static Term Levels => new(nameof(StudyDefinition.Levels));

    public static Term AllowableBias => new(nameof(StudyDefinition.AllowableBias));

    public static Term AllowableError => new(nameof(StudyDefinition.AllowableError));

    public static Term WithinPercent => new(nameof(StudyDefinition.WithinPercent));

    public static Term Between => new(nameof(StudyDefinition.Between));

    public static Term Log => new(nameof(StudyDefinition.Log));

    public static Term EsdOn => new(nameof(StudyDefinition.EsdOn));

    public static Term Analyses => new(nameof(StudyDefinition.Analyses));

    public static Term Method => new(nameof(StudyDefinition.Method));

    public static Term Lambda => new(nameof(StudyDefinition.Lambda));

    public static Term XProfile => new(nameof(StudyDefinition.XProfile));

    public static Term YProfile => new(nameof(StudyDefinition.YProfile));

    public static Term ConfidencePercent => new(nameof(StudyDefinition.ConfidencePercent));

    public static Term IntervalMethod => new(nameof(StudyDefinition.IntervalMethod));

    public static Term Resamples => new(nameof(StudyDefinition.Resamples));

    public static Term Seed => new(nameof(StudyDefinition.Seed));

    public static Term OutlierTest => new(nameof(StudyDefinition.OutlierTest));

    public static Term MaxOutliers => new(nameof(StudyDefinition.MaxOutliers));

    public static Term OutlierThreshold => new(nameof(StudyDefinition.OutlierThreshold));

    public static Term Calibration => new(nameof(StudyDefinition.Calibration));

    public static Term Model => new(nameof(PrecisionTable.Model));

    public static Term Range => new(nameof(ScenarioDefinition.Range));

    public static Term Spacing => new(nameof(ScenarioDefinition.Spacing));

    public static Term Intercept => new(nameof(ScenarioDefinition.Intercept));

    public static Term Slope => new(nameof(ScenarioDefinition.Slope));

    public static Term Runs => new(nameof(ScenarioDefinition.Runs));

    public static Term SampleCount => new(nameof(SimulationDefinition.SampleCount));

    public static Term Preset => new(nameof(SimulationDefinition.Preset));

    public static Term Coverage => new(nameof(SimulationDefinition.Coverage));

    public static Term PlantedOutliers => new(nameof(SimulationDefinition.PlantedOutliers));

    public static Term OutlierSize => new(nameof(SimulationDefinition.OutlierSize));

    public static Term Verdicts => new(nameof(SimulationDefinition.Verdicts));

    public static Term Step => new(nameof(SimulationDefinition.Step));

    public static Term BendPercent => new(nameof(SimulationDefinition.BendPercent));

    public static Term HumpPercent => new(nameof(SimulationDefinition.HumpPercent));

    public static Term Days => new(nameof(SimulationDefinition.Days));

    public static Term DayCvPercent => new(nameof(SimulationDefinition.DayCvPercent));

    public static Term NamesRuns => new(nameof(SimulationDefinition.NamesRuns));

    public static Term HalfWidth => new(nameof(PlanDefinition.HalfWidth));

    public static Term ChancePercent => new(nameof(PlanDefinition.ChancePercent));

    public static InputException Error(this Term setting, string message) => new(message, setting);

    /// <summary>The refusal of a value, which says what is wanted instead.</summary>
    public static InputException Refuse(this Term setting, object value, string wanted) =>
        new($"{setting} is {Wording.Quote($"{value}")}, but must be {wanted}.", setting);

    /// <summary>Refuses a setting that has a value, where it would otherwise be ignored in silence.</summary>
    public static void Forbid(this Term setting, object? value, string reason)
    {
        if (value is not null)
        {
            throw setting.Error($"{setting} {reason}");
        }
    }

    public static double? Checked(this Term setting, double? value, string wanted, Func<double, bool> isAllowed) =>
        value is not { } number || isAllowed(number) ? value : throw setting.Refuse(number, wanted);

    public static int? Whole(this Term setting, int? value, int least, int most) =>
        (int?)setting.Checked(value, $"a whole number from {least} to {most}", number => number >= least && number <= most);

    public static double? Factor(this Term setting, double? value) =>
        setting.Checked(value, "a number above 0, such as 18 or 0.0555", factor => factor is > 1e-100 and < 1e100);

    /// <summary>A percentage, as a fraction.</summary>
    public static double? Fraction(this Term setting, double? percent, double least, double most) =>
        setting.Checked(percent, $"a percentage from {least} to {most}", number => number >= least && number <= most) / 100;

    public static IReadOnlyList<double> Finite(this Term setting, IReadOnlyList<double> values)
    {
        foreach (double value in values)
        {
            setting.Checked(value, "a finite number", number => Math.Abs(number) < 1e100);
        }

        return values;
    }
}
