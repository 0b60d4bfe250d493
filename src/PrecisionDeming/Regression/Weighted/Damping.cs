namespace PrecisionDeming.Regression.Weighted;

/// <summary>Watches a fixed-point iteration: shortens its steps while it fails to contract, and caps their number.</summary>
internal struct Damping(double tolerance)
{
    public const double Tightest = 1e-13;

    private const int MaxIterations = 3000;

    /// <summary>Below this, a change that no longer shrinks is rounding error.</summary>
    private const double NoiseCeiling = 1e-10;

    private const int Patience = 4;
    private const double LeastFactor = 1.0 / 64;

    private double _reference = double.PositiveInfinity;
    private int _iterations;
    private int _stalled;

    /// <summary>The part of each step to take.</summary>
    public double Factor { get; private set; } = 1;

    /// <summary>Takes the relative size of the latest whole step.</summary>
    /// <exception cref="FitException">The iteration diverged or reached its cap.</exception>
    public bool HasSettled(double change)
    {
        if (!double.IsFinite(change) || ++_iterations > MaxIterations)
        {
            throw Failures.NoConvergence();
        }

        if (change < 0.7 * _reference)
        {
            (_reference, _stalled) = (change, 0);
        }
        else if (++_stalled * Factor >= Patience)
        {
            if (change < NoiseCeiling)
            {
                return true;
            }

            (Factor, _reference, _stalled) = (Math.Max(Factor / 2, LeastFactor), change, 0);
        }

        return change <= tolerance;
    }
}
