using System.Buffers.Binary;

namespace PrecisionDeming.Input.Tests;

public class DamageTests
{
    private const int Number = 0x203, RunOfNumbers = 0xBD;

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xlsb")]
    [InlineData("ods")]
    public void No_changed_bit_of_a_zipped_workbook_changes_a_result(string format)
    {
        double[] x = [.. Enumerable.Range(1, 12).Select(i => i * 1.37)];
        byte[] whole = Books.Write(format, [["Old", "New"], .. x.Select(value => new object[] { value, value + 0.5 })]);
        var (read, refused) = (0, 0);
        for (int bit = 0; bit < 8 * whole.Length; bit += 3)
        {
            byte[] bytes = [.. whole];
            bytes[bit / 8] ^= (byte)(1 << (bit % 8));
            try
            {
                var study = Assert.Single(Given.Studies(Given.Bytes(bytes)));
                Assert.Equal(x.Select(value => (value, value + 0.5)), study.X.Zip(study.Y));
                read++;
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.True(read > 100 && refused > 100, $"{read} read, {refused} refused");
    }

    [Fact]
    public void Whole_records_are_read() => Assert.Equal(
        [(1, 2), (3, 4), (5, 6)],
        Given.Studies(Given.Bytes(Sheet(Run(2, last: 1)))).SelectMany(study => study.X.Zip(study.Y)));

    [Theory]
    [InlineData(2)]
    [InlineData(ushort.MaxValue)]
    public void A_run_of_numbers_that_claims_more_than_it_holds_is_refused(int last) => AssertDamaged(Sheet(Run(2, last)));

    [Fact]
    public void A_number_that_lacks_its_last_bytes_is_refused() => AssertDamaged(Sheet(Record(Number, 2, 0, 0, 0)));

    [Fact]
    public void A_sheet_without_its_end_is_refused() => AssertDamaged(Sheet(Run(2, last: 1))[..^4]);

    [Fact]
    public void Sectors_that_run_in_a_circle_are_refused()
    {
        byte[] bytes = File.ReadAllBytes(Given.Fixture("odd-cell.xls"));
        int Field(int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));
        var (directory, links) = (Field(0x30), 512 * (1 + Field(0x4C)));
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(links + (4 * directory)), directory);
        AssertDamaged(bytes);
    }

    private static void AssertDamaged(byte[] bytes) =>
        Assert.Contains("damaged", Assert.Throws<InputException>(() => Given.Bytes(bytes)).Message);

    // Two whole rows of Excel 97, and then the given record.
    private static byte[] Sheet(byte[] third) =>
        [.. Record(0x809, 0x600, 0x10, 0, 0, 0, 0, 0, 0), .. Run(0, last: 1), .. Run(1, last: 1), .. third, .. Record(0x0A)];

    // Two whole numbers, each with its style. The two lowest bits of a packed number say that it is whole.
    private static byte[] Run(int row, int last) =>
        Record(RunOfNumbers, row, 0, 0, (((2 * row) + 1) << 2) | 2, 0, 0, (((2 * row) + 2) << 2) | 2, 0, last);

    private static byte[] Record(int kind, params int[] words) =>
        [.. words.Prepend(2 * words.Length).Prepend(kind).SelectMany(word => BitConverter.GetBytes((ushort)word))];
}
