namespace PrecisionDeming.Tests.Support;

/// <summary>Finds files of the checkout, and the public data sets that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>The path of a public data set. Skips the test when the set is absent, as it is other people's data.</summary>
    public static string PublicData(string name, string folder = "public")
    {
        string path = Path.GetFullPath(Path.Combine(Root, "..", "shared", "data", folder, name));
        Assert.SkipUnless(File.Exists(path), $"The data set {name} is not in ../shared/data/{folder}.");
        return path;
    }

    private static string FindRoot()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "PrecisionDeming.slnx")))
            {
                return folder.FullName;
            }
        }

        throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
