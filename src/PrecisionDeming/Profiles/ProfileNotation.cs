namespace PrecisionDeming;

/// <summary>The names of the profile forms and their parameters, as commands and saved profiles spell them.</summary>
internal static class ProfileNotation
{
    public static IReadOnlyList<ProfileForm> Forms { get; } =
    [
        ProfileForm.ConstantSd, ProfileForm.ConstantCv, ProfileForm.RockeLorenzato, ProfileForm.LinearSd, ProfileForm.Power,
        ProfileForm.Sadler,
    ];

    public static string Name(ProfileForm form) => form switch
    {
        ProfileForm.ConstantSd => "sd",
        ProfileForm.ConstantCv => "cv",
        ProfileForm.RockeLorenzato => "rl",
        ProfileForm.LinearSd => "linear-sd",
        ProfileForm.Power => "power",
        ProfileForm.Sadler => "sadler",
        _ => throw new ArgumentOutOfRangeException(nameof(form)),
    };

    public static string[] ParameterNames(ProfileForm form) => form switch
    {
        ProfileForm.ConstantSd => ["sigma"],
        ProfileForm.ConstantCv => ["kappa"],
        ProfileForm.RockeLorenzato or ProfileForm.LinearSd => ["sigma", "kappa"],
        ProfileForm.Power or ProfileForm.Sadler => ["a", "b", "j"],
        _ => throw new ArgumentOutOfRangeException(nameof(form)),
    };

    /// <summary>A profile from its values, in the order of <see cref="ParameterNames"/>.</summary>
    public static PrecisionProfile Create(ProfileForm form, IReadOnlyList<double> values) => form switch
    {
        ProfileForm.ConstantSd => PrecisionProfile.ConstantSd(values[0]),
        ProfileForm.ConstantCv => PrecisionProfile.ConstantCv(values[0]),
        ProfileForm.RockeLorenzato => PrecisionProfile.RockeLorenzato(values[0], values[1]),
        ProfileForm.LinearSd => PrecisionProfile.LinearSd(values[0], values[1]),
        ProfileForm.Power => PrecisionProfile.Power(values[0], values[1], values[2]),
        ProfileForm.Sadler => PrecisionProfile.Sadler(values[0], values[1], values[2]),
        _ => throw new ArgumentOutOfRangeException(nameof(form)),
    };
}
