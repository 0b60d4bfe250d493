using System.Collections;
using System.Reflection;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Settings;

namespace PrecisionDeming.Studies.Tests;

public class CatalogueTests
{
    private const BindingFlags Any = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly object[] Records =
    [
        new StudyDefinition(), new ReportDetails(), new PrecisionTable(), new AnalysisSettings { Name = "" },
        new PlanDefinition(),
        new SimulationDefinition(),
    ];

    [Fact]
    public void Each_property_of_a_definition_is_reached_by_the_entry_of_its_name() => Assert.All(
        from record in Records
        from property in record.GetType().GetProperties(Any)
        where property.CanWrite && property.Name is not ("Report" or "Precision")
        select (record, property),
        each =>
        {
            Setting setting = Catalogue.Find(each.property.Name)!;
            object value = SomeValue(setting), changed = each.record.With(setting, value);
            Assert.Equal(value, each.property.GetValue(changed));
            Assert.Equal(value, setting.GivenIn(changed));
        });

    [Fact]
    public void Each_setting_reaches_the_definition_of_every_task_that_takes_it() => Assert.All(
        from setting in Catalogue.All
        from task in new (Tasks Tasks, object[] Records)[]
        {
            (Tasks.Studies, [new StudyDefinition()]), (Tasks.Simulate, [new SimulationDefinition()]),
            (Tasks.Plan, [new PlanDefinition(), new StudyDefinition()]), (Tasks.Validate, [new ReportDetails()]),
        }
        where (setting.Tasks & task.Tasks) != 0
        select (setting, task.Records),
        each => Assert.Contains(
            each.Records, record => each.setting.GivenIn(record.With(each.setting, SomeValue(each.setting))) is not null));

    [Fact]
    public void Each_property_of_the_layout_is_filled_from_its_setting()
    {
        MethodInfo layout = typeof(Layouts).GetMethod(nameof(Layouts.Layout), [typeof(StudyDefinition)])!;
        Assert.All(layout.ReturnType.GetProperties(), property =>
        {
            Setting setting = Catalogue.Find(property.Name)!;
            StudyDefinition study = new StudyDefinition().With(setting, SomeValue(setting));
            Assert.NotEmpty((IEnumerable)property.GetValue(layout.Invoke(null, [study]))!);
        });
    }

    [Fact]
    public void No_task_has_two_settings_for_one_option() => Assert.DoesNotContain(
        from task in Enum.GetValues<Tasks>().Where(task => int.IsPow2((int)task))
        from same in Catalogue.All.Where(each => each.Tasks.HasFlag(task)).GroupBy(each => each.Option)
        select same,
        same => same.Count() > 1);

    [Fact]
    public void An_analyte_can_hold_each_setting_that_the_settings_file_has_a_column_for() =>
        Assert.All(Catalogue.OfAnalytes, setting => Assert.NotNull(setting.In(new AnalysisSettings { Name = "" })));

    private static object SomeValue(Setting setting)
    {
        string text = setting.Kind.Choices is [var first, ..] ? first.Value : setting.Kind.Value switch
        {
            "low:high" => "1:2",
            "profile" => "cv:0.1",
            "column=value" or "name=name" or "row:column=value[:reason]" => "2:a=b",
            _ => "2",
        };
        return setting.Kind.Read(new(setting, [text], StudyFile.FromPath))!;
    }
}
