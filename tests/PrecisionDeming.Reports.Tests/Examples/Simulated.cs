using System.Text;
using PrecisionDeming.Studies.Running;
using static System.FormattableString;

namespace PrecisionDeming.Reports.Tests.Examples;

/// <summary>Runs on simulated files, with a CV of 2% in each method.</summary>
internal static class Simulated
{
    public static StudyDefinition Judged { get; } = new()
    {
        Id = "Sample",
        Unit = "U/L",
        Levels = [40, 120],
        AllowableBias = new(percent: 5),
        AllowableError = CliaLimits.For("ALT"),
    };

    /// <summary>Every fifth analyte reads 12% high, and every seventh has a gross error.</summary>
    public static ComparisonResult Fit(int samples, int analytes = 1, StudyDefinition? study = null) =>
        (ComparisonResult)Runs.Real(
        StudyTask.Fit, (study ?? Judged) with { X = "Old", Y = "New", By = analytes > 1 ? "Test" : null },
        File(samples, analytes));

    public static RunResult Instruments(int samples, int analytes) => Runs.Real(
        StudyTask.Instruments, Judged with { Columns = ["Old", "New", "Third"], By = "Test" }, File(samples, analytes));

    private static StudyFile File(int samples, int analytes)
    {
        var random = new Random(11);
        double Error() => 1 + 0.02 * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        var text = new StringBuilder("Test,Sample,Old,New,Third\n");
        for (int test = 1; test <= analytes; test++)
        {
            for (int i = 0; i < samples; i++)
            {
                double truth = 20 * Math.Pow(20, i / (samples - 1.0));
                double high = (test % 5 == 0 ? 1.12 : 1) * (test % 7 == 0 && i == 9 ? 1.6 : 1);
                text.Append(
                    Invariant($"Test {test},{26100 + i},{truth * Error():F1},{high * truth * Error():F1},{truth * Error():F1}\n"));
            }
        }

        return StudyFile.FromStream("simulated.csv", new MemoryStream(Encoding.UTF8.GetBytes(text.ToString())));
    }
}
