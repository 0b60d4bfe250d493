using PrecisionDeming.Regression.Slopes;

namespace PrecisionDeming.Tests.Regression.Slopes;

public class RankSetTests
{
    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(512)]
    [InlineData(40_000)]
    public void Counts_and_selections_match_a_sorted_list(int n)
    {
        var random = new Random(n);
        int[] members = [.. Enumerable.Range(0, n)];
        random.Shuffle(members);
        var set = new RankSet();
        var sorted = new List<int>();
        set.Reset(n);
        foreach (int member in members)
        {
            int place = ~sorted.BinarySearch(member);
            sorted.Insert(place, member);
            Assert.Equal(place, set.Add(member));
            int rank = random.Next(sorted.Count);
            Assert.Equal(sorted[rank], set.Select(rank));
        }
    }
}
