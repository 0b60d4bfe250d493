using System.Collections;

namespace PrecisionDeming.Studies.Settings;

/// <summary>Where a setting lies in one kind of record. The compiler checks each against the kind of the setting.</summary>
internal abstract class Property
{
    public static Properties<T> InStudy<T>(Func<StudyDefinition, T> get, Func<StudyDefinition, T, StudyDefinition> set) =>
        In(get, set);

    public static Properties<T> InRow<T>(Func<AnalysisSettings, T> get, Func<AnalysisSettings, T, AnalysisSettings> set) =>
        In(get, set);

    public static Properties<T> InReport<T>(Func<ReportDetails, T> get, Func<ReportDetails, T, ReportDetails> set) =>
        In(get, set);

    public static Properties<T> InTable<T>(Func<PrecisionTable, T> get, Func<PrecisionTable, T, PrecisionTable> set) =>
        In(get, set);

    public static Properties<T> InScenario<T>(
        Func<ScenarioDefinition, T> get, Func<ScenarioDefinition, T, ScenarioDefinition> set) => In(get, set);

    public static Properties<T> InPlan<T>(Func<PlanDefinition, T> get, Func<PlanDefinition, T, PlanDefinition> set) =>
        In(get, set);

    public static Properties<T> InSimulation<T>(
        Func<SimulationDefinition, T> get, Func<SimulationDefinition, T, SimulationDefinition> set) => In(get, set);

    public abstract bool IsOf(object settings);

    /// <summary>Null where the record does not give it.</summary>
    public abstract object? Get(object settings);

    public abstract object Set(object settings, object? value);

    private static Properties<T> In<TRecord, T>(Func<TRecord, T> get, Func<TRecord, T, TRecord> set)
        where TRecord : class => new([new Of<TRecord, T>(get, set)]);

    private sealed class Of<TRecord, T>(Func<TRecord, T> get, Func<TRecord, T, TRecord> set) : Property
        where TRecord : class
    {
        public override bool IsOf(object settings) => settings is TRecord;

        public override object? Get(object settings)
        {
            T value = get((TRecord)settings);
            return Equals(value, default(T)) || value is ICollection { Count: 0 } ? null : value;
        }

        public override object Set(object settings, object? value) => set((TRecord)settings, (T)value!);
    }
}

/// <summary>The properties of one setting, which all have its type.</summary>
internal sealed record Properties<T>(Property[] All)
{
    public static Properties<T> operator +(Properties<T> first, Properties<T> second) => new([.. first.All, .. second.All]);
}
