using System.Text.Json;
using System.Text.Json.Serialization;
using PrecisionDeming.Studies.Previews;

namespace PrecisionDeming.Web;

/// <summary>A command as the page sends it. <c>File</c> and the options can name only <c>Uploads</c>.</summary>
internal sealed record RequestBody(string Command, string File, GivenOption?[] Options, Upload?[] Uploads);

internal sealed record GivenOption(string Name, string Value);

internal sealed record Upload(string Name, byte[] Content);

/// <summary>A report's body. While anything is <c>Pending</c> ("limits", "calibration") it is a draft.</summary>
internal sealed record Answer(string Html, string Command, IReadOnlyList<string> Pending);

/// <summary><c>Role</c> is "X", "Y", "Sample", "Group" and the like, or null.</summary>
internal sealed record PreviewColumn(string Key, string Name, string? Role);

/// <summary><c>X</c> and <c>Y</c> are the values of their options; null while unsettled, or if the other file has them.</summary>
internal sealed record PreviewTable(string? Sheet, string? X, string? Y, PreviewColumn[] Columns, PreviewRow[] Rows, int File);

/// <summary><c>StudySheets</c> has the sheet of each analysis; it is empty while they cannot be read.</summary>
internal sealed record DataPreview(string ReadAs, PreviewTable[] Tables, string[] Instruments, string?[] StudySheets);

/// <summary><c>Option</c> names the field at fault, if one is.</summary>
internal sealed record Problem(string Message, string? Option);

/// <summary>What the page must know before it sends anything.</summary>
internal sealed record Setup(string Version, int UploadBytes, string TooLarge);

/// <summary>A request that the server will not serve, with its HTTP status.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(RequestBody))]
[JsonSerializable(typeof(Answer))]
[JsonSerializable(typeof(DataPreview))]
[JsonSerializable(typeof(Problem))]
[JsonSerializable(typeof(Setup))]
internal sealed partial class WebJson : JsonSerializerContext;
