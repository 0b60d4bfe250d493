using System.Text.Json;
using PrecisionDeming.Studies;
using PrecisionDeming.Studies.Results;
using PrecisionDeming.Studies.Running;
using PrecisionDeming.Studies.Saving;
using PrecisionDeming.Studies.Settings;
using PrecisionDeming.Studies.Simulation;

namespace PrecisionDeming.Web.Study;

/// <summary>A checked question of the page, ready to run. Its only files are its own uploads.</summary>
internal sealed class StudyJob
{
    private const string PlanTask = "plan";

    private readonly StudyBody _body;
    private readonly WebCaps _limits;
    private readonly CancellationToken _cancellation;
    private readonly Func<string, StudyFile> _file;

    public StudyJob(StudyBody body, WebCaps limits, CancellationToken cancellation)
    {
        (_body, _limits, _cancellation) = (body, limits, cancellation);
        _file = Uploads.Files(body.Uploads, limits, _ => null);
        Definition = Read<StudyDefinition>(body.Definition);
        if (Definition.Exclusions.Count + Definition.Corrections.Count + Definition.Levels.Count > limits.Options)
        {
            throw new Refusal(413, $"The page takes at most {limits.Options} levels, exclusions and corrections.");
        }
    }

    public StudyDefinition Definition { get; }

    public bool Suggests => _body.Suggest;

    public bool IsUnfinished => _body.IsUnfinished;

    public bool IsPlan => _body.Task == PlanTask;

    /// <summary>The study or, for a plan, its pilot.</summary>
    public StudyRequest Request => field ??= new(
        IsPlan ? StudyTask.Fit : Spelling.Find<StudyTask>(_body.Task)
            ?? throw new Refusal(400, $"The page has no task {Quoting.Quote(_body.Task)}."),
        Definition,
        _body.Files is [] ? throw new Refusal(400, "A study needs data.") : [.. _body.Files.Select(name => _file(name ?? ""))])
    {
        Origin = _body.Origin is { } origin ? StudyArchive.Read(_file(origin), Context()) : null,
    };

    public RunContext Context(bool keepsInputs = false) => new(PageHost.Instance, null, _cancellation)
    {
        WantsPlots = !keepsInputs,
        KeepsInputs = keepsInputs,
        Caps = _limits.Input,
    };

    public RunResult Run() =>
        IsPlan ? PlanRun.Run(Plan(), _body.Files is [] ? null : Request, Context()) : Request.Run(Context());

    /// <summary>The result, or a draft of it and the slow parts that it lacks.</summary>
    public (RunResult Result, IReadOnlyList<string> Pending) RunFirst() =>
        !IsPlan && (Request.Task is StudyTask.Fit or StudyTask.Compare) ? Drafts.First(Request, () => Context()) : (Run(), []);

    /// <summary>The result as people read it: its record lists the labels without their quotation marks.</summary>
    public static RunResult ForPeople(RunResult result)
    {
        static string Bare(string name) => name.Replace("“", "").Replace("”", "");
        return result with
        {
            Run = result.Run with { Settings = [.. result.Run.Settings.Select(each => each with { Name = Bare(each.Name) })] },
        };
    }

    /// <summary>Where the plan is silent on a setting that a study has too, the definition speaks for it.</summary>
    private PlanDefinition Plan()
    {
        var asked = Read<PlanDefinition>(_body.Plan ?? throw new Refusal(400, "A plan needs its settings."));
        var silent = Catalogue.All.Except([Catalogue.XProfile, Catalogue.YProfile])
            .Where(setting => setting.GivenIn(asked) is null);
        return asked.With(silent, Definition);
    }

    private T Read<T>(JsonElement json)
    {
        try
        {
            return json.Deserialize<T>(DefinitionJson.Options(_file)) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            string? key = error.Path?.Split('.', '[').ElementAtOrDefault(1);
            string setting = PageHost.Labels.Keys.FirstOrDefault(each => each.Equals(key, StringComparison.OrdinalIgnoreCase))
                ?? throw new Refusal(400, $"The definition of the study cannot be read at {Quoting.Quote(error.Path ?? "$")}.");
            throw new StudyException($"{PageHost.Instance.Name(setting)} cannot take this value. Check it.", setting);
        }
        catch (ArgumentException)
        {
            throw new StudyException("Each allowable limit must be an amount or a percentage above 0.");
        }
    }
}
