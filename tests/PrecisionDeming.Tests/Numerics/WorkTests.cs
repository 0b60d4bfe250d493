using PrecisionDeming.Numerics;

namespace PrecisionDeming.Tests.Numerics;

public class WorkTests
{
    [Fact]
    public void Every_item_runs_once_and_progress_rises_to_the_end_of_its_part()
    {
        int[] runs = new int[1001];
        var progress = new Recorder();
        new Work(progress, default).Part(1, 4).For(runs.Length, () => index => Interlocked.Increment(ref runs[index]));
        Assert.All(runs, count => Assert.Equal(1, count));
        Assert.Equal(progress.Values.Order(), progress.Values);
        Assert.Equal((true, 0.5), (progress.Values[0] > 0.25, progress.Values[^1]));
    }

    [Fact]
    public void The_first_failure_in_order_is_the_one_thrown()
    {
        var error = Assert.Throws<InvalidOperationException>(() => default(Work).For(1000, () => index =>
        {
            if (index >= 14)
            {
                throw new InvalidOperationException($"{index}");
            }

            Thread.Sleep(1);
        }));
        Assert.Equal("14", error.Message);
    }

    private sealed class Recorder : IProgress<double>
    {
        public List<double> Values { get; } = [];

        public void Report(double value) => Values.Add(value);
    }
}
