
namespace PrecisionDeming.Studies.Settings;

/// <summary>What the user can ask for. Each is a command, and most are a tab of the page.</summary>
[Flags]
internal enum Tasks
{
    None = 0,
    Fit = 1,
    Compare = 2,
    Instruments = 4,
    Profile = 8,
    Simulate = 16,
    Plan = 32,
    Validate = 64,
    Pairs = Fit | Compare,
    Judged = Pairs | Instruments,
    Studies = Judged | Profile,
    Scenarios = Simulate | Plan,
    All = Studies | Scenarios | Validate,
}

/// <summary>A heading of the help and of the page's form. The page keeps a folded one closed until it is needed.</summary>
internal sealed record SettingGroup(string Heading, bool IsFolded = true);

/// <summary>An entry of the <see cref="Catalogue"/>. In a message it stands for the host's name of the setting.</summary>
internal sealed class Setting(string key, SettingGroup group, string option, string label, SettingKind kind, Tasks tasks)
{
    /// <summary>The name of its properties.</summary>
    public string Key => key;

    public SettingGroup Group => group;

    public string Option => option;

    public string Label => label;

    public SettingKind Kind => kind;

    public Tasks Tasks => tasks;

    /// <summary>What the label leaves unsaid, in words that suit the command and the page alike.</summary>
    public string? Help { get; init; }

    /// <summary>What holds when it is not given.</summary>
    public string? Default { get; init; }

    /// <summary>The list that takes any values after the first.</summary>
    public Setting? Further { get; init; }

    /// <summary>For one that each analyte may have of its own: further headers of its column in the settings file.</summary>
    public string? Headers { get; init; }

    /// <summary>Whether it belongs to one set of data, and so is not carried to the next study.</summary>
    public bool IsOfOneStudy { get; init; }

    /// <summary>Whether it changes which cells are read, and so what the page's grid shows.</summary>
    public bool ChangesTable { get; init; }

    /// <summary>Whether it gives a column its role.</summary>
    public bool NamesColumn => kind.Value == SettingKind.Column.Value;

    /// <summary>Whether a plan can use it only for a pilot study.</summary>
    public bool NeedsData => (In(new PlanDefinition()) ?? In(new ReportDetails())) is null;

    public bool Repeats => kind.Repeats || Further is not null;

    /// <summary>None for an option of the command that is no setting of a study.</summary>
    public IReadOnlyList<Property> Properties { get; init; } = [];

    /// <summary>Its property in a record of settings; null where that has none.</summary>
    public Property? In(object settings) => Properties.FirstOrDefault(property => property.IsOf(settings));

    /// <summary>Its value in a record of settings, or in a part of that; null where it is not given.</summary>
    public object? GivenIn(object settings) => In(settings)?.Get(settings) ?? settings switch
    {
        StudyDefinition study => GivenIn(study.Report) ?? GivenIn(study.Precision),
        ScenarioDefinition scenario => GivenIn(scenario.Report),
        _ => null,
    };

    /// <summary>The setting with a value, as in "Give … to settle it".</summary>
    public string Set(string value) => new Term(key).Set(value);

    public override string ToString() => new Term(key).ToString();

    /// <summary>The refusal of a text that was typed for the option.</summary>
    public StudyException RefuseText(string text, string wanted) =>
        new($"{option} is {Wording.Quote(text)}, but must be {wanted}.", Key);
}
