using System.Text;

namespace PrecisionDeming.Input.Tests;

/// <summary>Short ways to read a text or a fixture. In a text, a tilde stands for a line end.</summary>
internal static class Given
{
    public static string Fixture(string name) => Repository.PathOf($"tests/PrecisionDeming.Input.Tests/Fixtures/{name}");

    public static InputFile Bytes(byte[] bytes, ReadOptions? options = null) =>
        Read("test", new MemoryStream(bytes), options ?? ReadOptions.Default);

    private static InputFile Read(string name, Stream stream, ReadOptions options) =>
        TableReader.Read(name, TableReader.ReadAll(name, stream, options.Caps.Bytes, default), options);

    public static InputFile ReadPath(string path, ReadOptions options)
    {
        using var stream = TableReader.Open(path);
        return Read(path, stream, options);
    }

    public static InputFile File(string name, ReadOptions? options = null) => ReadPath(Fixture(name), options ?? new());

    public static InputFile Named(string name, string text) =>
        TableReader.Read(name, Encoding.UTF8.GetBytes(text.Replace('~', '\n')), new());

    public static string[] Codes(IEnumerable<InputWarning> warnings) => [.. warnings.Select(warning => warning.Code)];

    public static InputFile Text(string text, ReadOptions? options = null) =>
        Bytes(Encoding.UTF8.GetBytes(text.Replace('~', '\n')), options);

    public static IReadOnlyList<PairedData> Studies(InputFile file, Layout? layout = null)
    {
        var studies = PairReader.Read([file], layout ?? new());
        Assert.All(studies, study => Assert.Equal(study.RowsRead, study.RowsUsed + study.Excluded.Count(row => !row.RowUsed)));
        return studies;
    }

    public static PairedData Study(string text, Layout? layout = null, ReadOptions? options = null) =>
        Assert.Single(Studies(Text(text, options), layout));

    public static InputException Refusal(string text, Layout? layout = null, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Studies(Text(text, options), layout));
}
