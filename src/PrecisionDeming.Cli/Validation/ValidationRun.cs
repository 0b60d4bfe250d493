using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Json;
using PrecisionDeming.Cli.Commands;
using PrecisionDeming.Cli.Requests;
using PrecisionDeming.Reports;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Validation;

/// <summary>Runs each reference case the whole way, from the bytes of a file to the JSON, and compares.</summary>
internal static class ValidationRun
{
    public static ValidationResult Run(Arguments arguments, RunContext context) =>
        Run(new ReportDetails().With(arguments.Typed(StudyFile.FromPath)), context, ReferenceCases.All);

    public static ValidationResult Run(ReportDetails details, RunContext context, IEnumerable<ReferenceCase> cases) => new()
    {
        Run = context.Record(details),
        Environment =
        [
            new("Operating system", $"{RuntimeInformation.OSDescription} ({RuntimeInformation.ProcessArchitecture})"),
            new("Runtime", RuntimeInformation.FrameworkDescription),
            new(
                "Vector width",
                $"{(Vector512.IsHardwareAccelerated ? 8 : Vector.IsHardwareAccelerated ? Vector<double>.Count : 1)} doubles"),
        ],
        Cases = [.. cases.Select(reference => Check(reference, context))],
    };

    private static ValidationCase Check(ReferenceCase reference, RunContext context)
    {
        using JsonDocument? output = Output(reference, context);
        return new(reference.Name, reference.Reference,
        [
            .. reference.Expected.Select(expected => new ValidationCheck(
                expected.Path.Split('.', 3)[2], expected.Value, output is null ? null : Find(output.RootElement, expected.Path),
                expected.Tolerance)),
        ]);
    }

    /// <summary>Null when the program refuses the case, which then fails every check.</summary>
    private static JsonDocument? Output(ReferenceCase reference, RunContext context)
    {
        var arguments = new Arguments(reference.Command.Name, [reference.Name]);
        foreach (string[] pair in reference.Options.Split(' ', StringSplitOptions.RemoveEmptyEntries).Chunk(2))
        {
            arguments.Add(reference.Command.Options().Single(option => option.Option == pair[0]), pair[1]);
        }

        try
        {
            using var json = new MemoryStream();
            var run = new RunContext(CommandHost.Instance, null, context.Cancellation)
            {
                Invocation = CommandHost.Record(arguments),
            };
            StudyFile Data(string name) => new(name, _ => new MemoryStream(Encoding.UTF8.GetBytes(reference.Data)));
            JsonOutput.Write(Execution.Compute(reference.Command, arguments, Data, run).Result, json, includeSamples: false);
            return JsonDocument.Parse(json.ToArray());
        }
        catch (Exception error) when (error is StudyException or FitException)
        {
            return null;
        }
    }

    private static double? Find(JsonElement element, string path)
    {
        foreach (string key in path.Split('.'))
        {
            element = element.ValueKind switch
            {
                JsonValueKind.Array => element.EnumerateArray().ElementAtOrDefault(int.Parse(key, CultureInfo.InvariantCulture)),
                JsonValueKind.Object when element.TryGetProperty(key, out JsonElement child) => child,
                _ => default,
            };
        }

        return element.ValueKind == JsonValueKind.Number ? element.GetDouble() : null;
    }
}
