using System.Globalization;
using System.Runtime.CompilerServices;
using PrecisionDeming.Numerics;

namespace PrecisionDeming;

/// <summary>The mathematical form of a precision profile: the variance v at concentration μ.</summary>
public enum ProfileForm
{
    /// <summary>v = σ².</summary>
    ConstantSd,

    /// <summary>v = (κμ)².</summary>
    ConstantCv,

    /// <summary>v = σ² + (κμ)².</summary>
    RockeLorenzato,

    /// <summary>v = (σ + κ|μ|)².</summary>
    LinearSd,

    /// <summary>v = a + b|μ|ʲ.</summary>
    Power,

    /// <summary>v = (a + b|μ|)ʲ.</summary>
    Sadler,
}

/// <summary>How the variance of a single reading depends on the concentration. Immutable.</summary>
/// <remarks>σ is an SD in the measurand's unit, and κ a CV as a fraction: 0.03 for 3%.</remarks>
public sealed class PrecisionProfile
{
    private readonly double _a;
    private readonly double _b;
    private readonly double _j;
    private readonly Func<double, double>? _function;

    private PrecisionProfile(ProfileForm form, double a, double b, double j = 1) => (Form, _a, _b, _j) = (form, a, b, j);

    private PrecisionProfile(Func<double, double> function) => _function = function;

    /// <summary>The form, or <see langword="null"/> for a profile made from a function.</summary>
    public ProfileForm? Form { get; }

    /// <summary>The parameters under the names of the factory method's arguments.</summary>
    public IReadOnlyDictionary<string, double> Parameters
    {
        get
        {
            string[] names = Form is { } form ? ProfileNotation.ParameterNames(form) : [];
            double[] values = Form == ProfileForm.ConstantCv ? [_b] : [_a, _b, _j];
            var parameters = new Dictionary<string, double>();
            for (int i = 0; i < names.Length; i++)
            {
                parameters[names[i]] = values[i];
            }

            return parameters;
        }
    }

    /// <summary>v = σ².</summary>
    public static PrecisionProfile ConstantSd(double sigma) => new(ProfileForm.ConstantSd, Require.NotNegative(sigma), 0);

    /// <summary>v = (κμ)².</summary>
    public static PrecisionProfile ConstantCv(double kappa) => new(ProfileForm.ConstantCv, 0, Require.NotNegative(kappa));

    /// <summary>v = σ² + (κμ)²: a constant SD near 0 and a constant CV far from it.</summary>
    public static PrecisionProfile RockeLorenzato(double sigma, double kappa) =>
        new(ProfileForm.RockeLorenzato, Require.NotNegative(sigma), Require.NotNegative(kappa));

    /// <summary>v = (σ + κ|μ|)². Where σ + κ|μ| is not positive, there is no variance.</summary>
    public static PrecisionProfile LinearSd(double sigma, double kappa) =>
        new(ProfileForm.LinearSd, Require.Finite(sigma), Require.Finite(kappa));

    /// <summary>v = a + b|μ|ʲ.</summary>
    public static PrecisionProfile Power(double a, double b, double j) =>
        new(ProfileForm.Power, Require.Finite(a), Require.Finite(b), Require.Finite(j));

    /// <summary>v = (a + b|μ|)ʲ.</summary>
    public static PrecisionProfile Sadler(double a, double b, double j) =>
        new(ProfileForm.Sadler, Require.Finite(a), Require.Finite(b), Require.Finite(j));

    /// <summary>Any function from concentration to variance (not SD). It is called from several threads at once.</summary>
    public static PrecisionProfile FromVariance(Func<double, double> variance)
    {
        ArgumentNullException.ThrowIfNull(variance);
        return new(variance);
    }

    /// <summary>The variance of a single reading at a concentration.</summary>
    public double VarianceAt(double level) => _function?.Invoke(level) ?? Variance(ScalarLane.Of(level)).Sum();

    /// <summary>The SD of a single reading at a concentration.</summary>
    public double SdAt(double level) => Math.Sqrt(VarianceAt(level));

    /// <summary>The profile as the command line writes it, such as <c>rl:sigma=0.5,kappa=0.03</c>.</summary>
    public override string ToString() => Form is { } form
        ? ProfileNotation.Name(form) + ":"
            + string.Join(',', Parameters.Select(pair => string.Create(CultureInfo.InvariantCulture, $"{pair.Key}={pair.Value}")))
        : "function";

    /// <summary>λ(σ² + κ²μ²): the profile of X where Y's is Rocke-Lorenzato.</summary>
    internal static PrecisionProfile ScaledRockeLorenzato(double sigma, double kappa, double lambda) =>
        RockeLorenzato(Math.Sqrt(lambda) * sigma, Math.Sqrt(lambda) * kappa);

    /// <summary>Replaces each of the first <paramref name="count"/> levels of a padded array by its variance.</summary>
    internal void ToVariances(double[] levels, int count)
    {
        if (_function is null)
        {
            var pass = new VariancePass(this, levels, count);
            Lanes.Run(ref pass);
            return;
        }

        for (int i = 0; i < count; i++)
        {
            levels[i] = _function(levels[i]);
        }

        Lanes.Pad(levels, count);
    }

    // methods.md#profiles
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Variance<T>(T level)
        where T : struct, ILanes<T>
    {
        T a = T.Of(_a), b = T.Of(_b), size = T.Abs(level);
        return Form switch
        {
            // Keeping the sign of a negative SD lets the fit refuse it.
            ProfileForm.LinearSd => (a + b * size) * T.Abs(a + b * size),
            ProfileForm.Power => a + b * Raise(size),
            ProfileForm.Sadler => Raise(a + b * size),
            _ => a * a + b * b * size * size,
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private T Raise<T>(T value)
        where T : struct, ILanes<T> => _j == 0 ? T.Of(1) : T.Exp(T.Of(_j) * T.Log(value));

    private readonly struct VariancePass(PrecisionProfile profile, double[] levels, int count) : IPass
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int i = 0; i < Lanes.Padded(count); i += T.Width)
            {
                profile.Variance(T.Load(levels, i)).Store(levels, i);
            }
        }
    }
}
