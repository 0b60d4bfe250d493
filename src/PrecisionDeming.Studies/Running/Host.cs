using System.Globalization;

namespace PrecisionDeming.Studies.Running;

/// <summary>A next step that only some hosts can offer.</summary>
internal enum Hint
{
    /// <summary>How a saved profile is made.</summary>
    MakeProfile,

    /// <summary>What to do with a precision table whose columns are not plain.</summary>
    ProfileFromTable,

    /// <summary>How to use the profile that was just fitted.</summary>
    UseProfile,

    /// <summary>Where to get the plots that a long report leaves out.</summary>
    AllPlots,

    /// <summary>What to do with only two instruments.</summary>
    TwoInstruments,

    /// <summary>Where a terminal's text is complete.</summary>
    FullText,
}

/// <summary>
/// Whoever runs a study: a program, the command or the page. Messages name each setting in the host's own words.
/// </summary>
internal class Host
{
    /// <summary>A program, which knows the settings as the properties of a definition.</summary>
    public static Host Program { get; } = new();

    /// <summary>Whether its names for the settings are plain words already, as the labels of a form are.</summary>
    public virtual bool HasPlainNames => false;

    /// <summary>The words for a property of a definition, set to <paramref name="value"/> if there is one.</summary>
    public virtual string Name(string setting, string? value = null) => Term.AsProperty(setting, value);

    /// <summary>A sentence with a space before it, or nothing.</summary>
    public virtual string Say(Hint hint) =>
        hint == Hint.TwoInstruments ? $" Two are compared by {nameof(StudyDefinition.Run)}." : "";

    /// <summary>Does work whose messages are in this host's words, whatever the caller's culture.</summary>
    /// <exception cref="StudyException">The work refused its input.</exception>
    public T Run<T>(Func<T> work)
    {
        CultureInfo outer = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return Term.Using(Name, work);
        }
        catch (InputException error)
        {
            throw new StudyException(error.Message, error.Setting?.Key);
        }
        finally
        {
            CultureInfo.CurrentCulture = outer;
        }
    }

    public void Run(Action work) => Run(() =>
    {
        work();
        return true;
    });
}

/// <summary>Lets a host quote users' text as the reader's messages do.</summary>
internal static class Quoting
{
    public static string Quote(string? text) => Wording.Quote(text);

    public static string List(IEnumerable<string> names) => Wording.List(names);

    public static string Suggest(string wanted, IEnumerable<string> names) => Wording.Suggest(wanted, names);
}
