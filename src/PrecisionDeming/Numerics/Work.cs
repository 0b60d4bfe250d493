using System.Runtime.ExceptionServices;

namespace PrecisionDeming.Numerics;

/// <summary>The caller's hold on long work: its progress, from 0 to 1, and its cancellation.</summary>
internal readonly record struct Work(IProgress<double>? Progress, CancellationToken Cancellation)
{
    [ThreadStatic]
    private static bool _isWorker;

    /// <summary>The same cancellation without progress, for a step that is no measure of the whole.</summary>
    public Work Quiet => new(null, Cancellation);

    /// <summary>The work of step <paramref name="index"/> of <paramref name="count"/> equal steps.</summary>
    public Work Part(int index, int count) =>
        new(Progress is null ? null : new PartProgress(Progress, index, count), Cancellation);

    /// <summary>
    /// Runs items 0 to <paramref name="count"/> − 1 on all cores; a loop inside another runs on its own thread. Each thread
    /// makes its worker, with its buffers, once. When items throw, the first of them in order is rethrown, whatever the threads
    /// did.
    /// </summary>
    public void For(int count, Func<Action<int>> createWorker)
    {
        var loop = new Loop(this, count, createWorker);
        int threads = _isWorker ? 1 : Math.Min(Environment.ProcessorCount, count);
        if (threads > 1)
        {
            Parallel.For(0, threads, _ => loop.Drain());
        }
        else
        {
            loop.Drain();
        }

        Cancellation.ThrowIfCancellationRequested();
        loop.Fault?.Throw();
    }

    private sealed class PartProgress(IProgress<double> whole, int index, int count) : IProgress<double>
    {
        public void Report(double value) => whole.Report((index + value) / count);
    }

    private sealed class Loop(Work work, int count, Func<Action<int>> createWorker)
    {
        private readonly Lock _gate = new();
        private readonly int _chunk = Math.Clamp(count / 64, 1, 64);
        private int _taken;
        private int _done;
        private int _faultIndex = int.MaxValue;

        public ExceptionDispatchInfo? Fault { get; private set; }

        public void Drain()
        {
            bool wasWorker = _isWorker;
            _isWorker = wasWorker || count > 1;
            int index = 0;
            try
            {
                Action<int>? worker = null;
                while ((index = Interlocked.Add(ref _taken, _chunk) - _chunk) < Math.Min(count, Volatile.Read(ref _faultIndex)))
                {
                    worker ??= createWorker();
                    int start = index, end = Math.Min(count, index + _chunk);
                    for (; index < end; index++)
                    {
                        work.Cancellation.ThrowIfCancellationRequested();
                        worker(index);
                    }

                    Report(end - start);
                }
            }
            catch (Exception exception)
            {
                lock (_gate)
                {
                    if (index < _faultIndex)
                    {
                        (_faultIndex, Fault) = (index, ExceptionDispatchInfo.Capture(exception));
                    }
                }
            }
            finally
            {
                _isWorker = wasWorker;
            }
        }

        private void Report(int finished)
        {
            if (work.Progress is { } progress)
            {
                lock (_gate)
                {
                    _done += finished;
                    progress.Report((double)_done / count);
                }
            }
        }
    }
}
