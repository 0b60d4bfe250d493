using static System.FormattableString;

namespace PrecisionDeming.Cli.Tests.Standings;

/// <summary>What is done to a sound study. The first three leave it sound.</summary>
public enum Spoiling
{
    Nothing,
    MissingResult,
    OwnMarks,
    ReadsHigh,
    SiteCalledOutside,
    ShiftsBetweenDays,
    TwoAnalytes,
    TypingError,
    BothMistyped,
    WordOfTwoMeanings,
    MissedPositive,
    EmptyRowsAsZeros,
}

/// <summary>A seeded study of 60 samples on three instruments, of which New is spoilt in one way.</summary>
internal sealed class DrawnStudy
{
    private const int Count = 60;

    private readonly Random _random;
    private readonly List<string> _rows;

    public DrawnStudy(Spoiling spoiling, int seed)
    {
        _random = new(seed);
        Header = $"Sample,{(spoiling == Spoiling.ShiftsBetweenDays ? "Day" : "Note")},Old,New,Third";
        _rows = [.. Enumerable.Range(0, Count).Select(i => Row(i, spoiling))];
        _rows.AddRange(spoiling switch
        {
            Spoiling.MissingResult => ["P1,a,41.0,QNS,41.2"],
            Spoiling.TypingError => ["P1,a,57.9,58..1,58.3"],
            Spoiling.BothMistyped => ["P1,a,6O.1,9..5,60.4"],
            Spoiling.WordOfTwoMeanings => ["P1,a,50.0,NR,50.3"],
            Spoiling.MissedPositive => ["P1,a,60.0,<3,60.5"],
            Spoiling.EmptyRowsAsZeros => ["P1,a,0,0,0", "P2,a,0,0,0", "P3,b,0,0,0"],
            _ => (string[])[],
        });
    }

    public string Header { get; }

    public string Text => string.Join('\n', _rows.Prepend(Header));

    /// <summary>This study as the group "first", and another as "second".</summary>
    public string Beside(DrawnStudy other) => string.Join(
        '\n', [$"Change,{Header}", .. _rows.Select(row => $"first,{row}"), .. other._rows.Select(row => $"second,{row}")]);

    private string Row(int i, Spoiling spoiling)
    {
        double truth = 10 * Math.Pow(8, _random.NextDouble());
        double factor = spoiling switch
        {
            Spoiling.ReadsHigh => 1.25,
            Spoiling.SiteCalledOutside => i % 6 == 0 ? 1.11 : 1,
            Spoiling.ShiftsBetweenDays => 1 + 0.02 * (i % 5 - 2),
            _ => 1,
        };
        var (x, y, third) = (Read(truth), Read(factor * truth), Read(truth));
        string note = spoiling switch
        {
            Spoiling.OwnMarks => y > x ? "wyżej" : "niżej",
            Spoiling.SiteCalledOutside => i % 6 == 0 ? "Outside" : "North",
            Spoiling.ShiftsBetweenDays => $"d{i % 5}",
            Spoiling.TwoAnalytes => i % 2 == 0 ? "ALT" : "AST",
            _ => i % 2 == 0 ? "a" : "b",
        };
        return Invariant($"S{i},{note},{x},{y},{third}");
    }

    /// <summary>With a CV of 1.5%, to three decimals.</summary>
    private double Read(double truth)
    {
        double normal = Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(2 * Math.PI * _random.NextDouble());
        return Math.Round(truth * (1 + 0.015 * normal), 3);
    }
}
