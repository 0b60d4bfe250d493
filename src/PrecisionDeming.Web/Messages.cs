using System.Text.Json;
using System.Text.Json.Serialization;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Web;

/// <summary>A command as the page sends it. <c>File</c> and the options can name only <c>Uploads</c>.</summary>
internal sealed record RequestBody(string Command, string File, GivenOption?[] Options, Upload?[] Uploads);

internal sealed record GivenOption(string Name, string Value);

internal sealed record Upload(string Name, byte[] Content);

/// <summary>A report's body. While anything is <c>Pending</c> ("limits", "calibration") it is a draft.</summary>
internal sealed record Answer(string Html, string Command, IReadOnlyList<string> Pending);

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
