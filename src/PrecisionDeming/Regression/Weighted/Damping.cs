namespace PrecisionDeming.Regression.Weighted;

/// <summary>One whole step of an iteration: its relative size, and which way it moved the slope and the true values.</summary>
internal readonly record struct Move(double Size, bool SlopeRises, bool SharesRise);

/// <summary>
/// Watches a fixed-point iteration that is not contracting: shortens its steps while it swings to and fro, lengthens them while
/// it only drifts, and caps their number.
/// </summary>
internal struct Damping(double tolerance)
{
    public const double Tightest = 1e-13;

    private const int MaxIterations = 3000;

    /// <summary>Below this, a change that no longer shrinks is rounding error.</summary>
    private const double NoiseCeiling = 1e-10;

    private const int Patience = 4;
    private const double LeastFactor = 1.0 / 64;

    private double _reference = double.PositiveInfinity;
    private Move _last;
    private int _iterations;
    private int _stalled;
    private bool _hasTurned;

    /// <summary>The part of each step to take.</summary>
    public double Factor { get; private set; } = 1;

    /// <exception cref="FitException">The iteration diverged or reached its cap.</exception>
    public bool HasSettled(Move move)
    {
        if (!double.IsFinite(move.Size) || ++_iterations > MaxIterations)
        {
            throw Failures.NoConvergence();
        }

        _hasTurned |= move.SlopeRises != _last.SlopeRises || move.SharesRise != _last.SharesRise;
        _last = move;

        // The first step is weighted by the starting values, so even a step of 0 does not show that the weights agree with the
        // line.
        if (_iterations == 1)
        {
            return false;
        }

        if (move.Size < 0.7 * _reference)
        {
            (_reference, _stalled, _hasTurned) = (move.Size, 0, false);
        }
        else if (++_stalled * Factor >= Patience)
        {
            if (move.Size < NoiseCeiling)
            {
                return true;
            }

            Factor = Math.Clamp(_hasTurned ? Factor / 2 : 2 * Factor, LeastFactor, 1);
            (_reference, _stalled, _hasTurned) = (move.Size, 0, false);
        }

        return move.Size <= tolerance;
    }
}
