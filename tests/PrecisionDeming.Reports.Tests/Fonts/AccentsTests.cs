using System.Text;
using PrecisionDeming.Reports.Fonts;

namespace PrecisionDeming.Reports.Tests.Fonts;

public class AccentsTests
{
    [Fact]
    public void Every_Latin_Greek_and_Cyrillic_letter_is_put_together_again()
    {
        var letters = Enumerable.Range(0xC0, 0x440).Concat(Enumerable.Range(0x1E00, 0x200))
            .Where(code => char.IsLetter((char)code))
            .Select(code => char.ConvertFromUtf32(code).Normalize(NormalizationForm.FormD))
            .Where(parts => parts.Length > 1)
            .ToList();
        Assert.InRange(letters.Count, 750, 900);
        Assert.All(letters, parts => Assert.Equal(parts.Normalize(NormalizationForm.FormC), Accents.Joined(parts)));
    }

    [Theory]
    [InlineData("ê\u0323", "ệ")]
    [InlineData("q\u0301", "q\u0301")]
    [InlineData("\u0301a", "\u0301a")]
    public void Marks_join_in_any_order_and_none_is_lost(string typed, string expected) =>
        Assert.Equal(expected, Accents.Joined(typed));
}
