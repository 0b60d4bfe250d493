namespace PrecisionDeming.Studies.Profiles;

/// <summary>Reads a profile written out: <c>rl:sigma=0.5,kappa=0.03</c>, or by position <c>rl:0.5,3%</c>.</summary>
internal static class ProfileText
{
    public static IReadOnlyList<string> FormNames => [.. ProfileNotation.Forms.Select(ProfileNotation.Name)];

    public static string Forms => string.Join("; ", ProfileNotation.Forms.Select(Pattern));

    public static ProfileForm? FormNamed(string name)
    {
        foreach (ProfileForm form in ProfileNotation.Forms)
        {
            if (ProfileNotation.Name(form).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return form;
            }
        }

        return null;
    }

    /// <summary>The form that the text starts with, or null when it is something else, such as a file's name.</summary>
    public static ProfileForm? FormOf(string text) => text.Split(':', 2) is [var name, _] ? FormNamed(name) : null;

    public static PrecisionProfile Parse(string text, Setting setting)
    {
        ProfileForm form = FormOf(text) ?? throw setting.Refuse(text, $"one of {Forms}");
        string[] names = ProfileNotation.ParameterNames(form);
        string[] parts = text.Split(':', 2)[1].Split(',', StringSplitOptions.TrimEntries);
        double[] values = new double[names.Length];
        Array.Fill(values, double.NaN);
        for (int place = 0; place < parts.Length && parts.Length == names.Length; place++)
        {
            string[] sides = parts[place].Split('=', 2, StringSplitOptions.TrimEntries);
            int index = sides.Length == 1 ? place : Array.IndexOf(names, sides[0].ToLowerInvariant());
            if (index >= 0)
            {
                var (digits, isPercent) = names[index] == "kappa" ? Spelling.Amount(sides[^1]) : (sides[^1], false);
                values[index] = Spelling.Number(digits) / (isPercent ? 100 : 1) ?? double.NaN;
            }
        }

        return TryCreate(form, values)
            ?? throw setting.Refuse(text, $"{Pattern(form)}, each a number with a decimal point (an SD or a CV is not negative)");
    }

    /// <summary>Null when a value is missing or out of its range.</summary>
    public static PrecisionProfile? TryCreate(ProfileForm form, double[] values)
    {
        try
        {
            return ProfileNotation.Create(form, values);
        }
        catch (ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    private static string Pattern(ProfileForm form) =>
        $"{ProfileNotation.Name(form)}:{string.Join(',', ProfileNotation.ParameterNames(form).Select(name => name + "=…"))}";
}
