using System.Text.Json;
using System.Text.Json.Serialization;
using PrecisionDeming.Studies.Previews;

namespace PrecisionDeming.Web.Study;

/// <summary>
/// A question of the page. <c>Files</c> are its data. They, and any file of the definition, name <c>Uploads</c>.
/// </summary>
internal sealed record StudyBody(string Task, JsonElement Definition, string?[] Files, Upload?[] Uploads)
{
    /// <summary>For the task "plan", whose definition and files are those of the pilot study, if there is one.</summary>
    public JsonElement? Plan { get; init; }

    /// <summary>The upload with the saved study that these data came from, unchanged.</summary>
    public string? Origin { get; init; }

    /// <summary>Whether a preview should suggest the roles of the columns.</summary>
    public bool Suggest { get; init; }

    /// <summary>Whether the study is to be saved as it stands, without being run.</summary>
    public bool IsUnfinished { get; init; }
}

internal sealed record MethodEntry(string Name, string Title, string Help, bool TakesLambda, bool TakesProfiles, bool HasLine);

/// <summary>What the page must know to build its form.</summary>
internal sealed record StudySetup(
    string Version, int UploadBytes, string TooLarge, IReadOnlyDictionary<string, string> Labels,
    IReadOnlyList<MethodEntry> Methods, IReadOnlyList<string> ProfileForms, IReadOnlyList<GroupEntry> Groups,
    IReadOnlyList<string> ColumnKeys);

internal sealed record PreviewAnswer(GridPreview Preview, JsonElement Definition);

/// <summary><c>Names</c> are the saved studies in the order of the chain, which their lots gave if <c>IsByLots</c>.</summary>
internal sealed record ChainAnswer(StudyBody Study, string[] Names, bool IsByLots);

/// <summary>
/// A report's body. While anything is <c>Pending</c> ("limits", "calibration") it is a draft, and has no marks.
/// </summary>
internal sealed record StudyAnswer(string Html, IReadOnlyList<string> Pending, IReadOnlyList<RowMark> Marks, NextSteps Steps);

/// <summary><c>Setting</c> is the property of the definition that settles it, if one does.</summary>
internal sealed record StudyProblem(string Message, string? Setting);

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(StudyBody))]
[JsonSerializable(typeof(StudySetup))]
[JsonSerializable(typeof(PreviewAnswer))]
[JsonSerializable(typeof(Offer[]))]
[JsonSerializable(typeof(ChainAnswer))]
[JsonSerializable(typeof(PastedCells))]
[JsonSerializable(typeof(StudyAnswer))]
[JsonSerializable(typeof(StudyProblem))]
[JsonSerializable(typeof(Upload[]))]
internal sealed partial class StudyJson : JsonSerializerContext;
