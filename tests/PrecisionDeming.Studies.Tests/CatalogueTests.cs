using System.Reflection;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Studies.Tests;

public class CatalogueTests
{
    private static readonly string[] Properties =
    [
        .. new[]
        {
            typeof(StudyDefinition), typeof(ReportDetails), typeof(PrecisionTable),
                typeof(AnalysisSettings), typeof(PlanDefinition),
            typeof(SimulationDefinition),
        }.SelectMany(type => type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(property => property.CanWrite && property.Name is not ("Report" or "Precision"))
            .Select(property => property.Name),
    ];

    [Fact]
    public void Each_property_of_a_definition_has_an_entry() =>
        Assert.Empty(Properties.Except(Catalogue.All.Select(each => each.Key)));

    [Fact]
    public void Each_entry_has_a_property() => Assert.Empty(Catalogue.All.Select(each => each.Key).Except(Properties));

    [Fact]
    public void No_task_has_two_settings_for_one_option() => Assert.DoesNotContain(
        from task in Enum.GetValues<Tasks>().Where(task => int.IsPow2((int)task))
        from same in Catalogue.All.Where(each => each.Tasks.HasFlag(task)).GroupBy(each => each.Option)
        select same,
        same => same.Count() > 1);

    [Fact]
    public void An_analyte_can_hold_each_setting_that_the_settings_file_has_a_column_for() =>
        Assert.All(Catalogue.OfAnalytes, setting => Assert.NotNull(setting.In(typeof(AnalysisSettings))));
}
