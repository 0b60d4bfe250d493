namespace PrecisionDeming.Cli.Terminal;

internal enum ExitCode
{
    Done = 0,

    /// <summary>A fault of this program.</summary>
    Bug = 1,

    /// <summary>Bad usage, unreadable input, or a report that could not be written.</summary>
    BadInput = 2,

    NoFit = 3,

    /// <summary><c>--require-acceptable</c> was not met, or <c>validate</c> failed.</summary>
    NotMet = 4,

    /// <summary>Ctrl-C, by the shells' convention.</summary>
    Interrupted = 130,
}
