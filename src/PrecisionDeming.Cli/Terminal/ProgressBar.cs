using System.Diagnostics;

namespace PrecisionDeming.Cli.Terminal;

/// <summary>
/// One line on a terminal, drawn only once the work has lasted long enough to wonder about, and wiped afterwards.
/// </summary>
internal sealed class ProgressBar(TextWriter terminal, TimeSpan delay) : IProgress<double>, IDisposable
{
    private const int Cells = 30;

    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Lock _gate = new();
    private int _percent = -1;
    private int _length;

    public void Report(double value)
    {
        int percent = Math.Clamp((int)(100 * value), 0, 100);
        lock (_gate)
        {
            if (percent > _percent && Stopwatch.GetElapsedTime(_start) >= delay)
            {
                string line = $"[{new string('#', percent * Cells / 100),-Cells}] {percent,3}%  Ctrl-C stops";
                (_percent, _length) = (percent, line.Length);
                terminal.Write("\r" + line);
            }
        }
    }

    public void Dispose()
    {
        if (_length > 0)
        {
            terminal.Write($"\r{new string(' ', _length)}\r");
            _length = 0;
        }
    }
}
