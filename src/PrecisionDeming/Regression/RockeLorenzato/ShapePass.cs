using System.Runtime.CompilerServices;
using PrecisionDeming.Numerics;

namespace PrecisionDeming.Regression.RockeLorenzato;

/// <summary>A sum over the samples, with its derivatives in the line's height and slope and in the shape t.</summary>
internal readonly record struct Sensitive(double Value, LineStep ByLine, double ByShape);

/// <summary>
/// The inner pass of the Rocke-Lorenzato fit (methods.md#the-search-for-the-shape). One sweep takes a Newton step in every
/// sample's true value, and gathers all that a Newton step in the line, and the gradient of the loss in t, need.
/// </summary>
/// <remarks>
/// The variances are g = λ·v(μ) and h = v(ν), with v(m) = t + (1 − t)m²/M and ν = α + βμ. A true value is stored as its
/// share s of the residual, μ = X + se/β, which equation 4 makes equal to τ = β²g/(h + β²g). A share stays between 0 and 1
/// and changes little with the line, so it is a good start for the next sweep.
/// </remarks>
internal struct ShapePass(SampleColumns samples, double[] shares, ShapeFrame frame, LineStep line, double t) : IPass
{
    /// <summary>
    /// The least slope allowed in a share's Newton step, which keeps the step downhill and at most 8 plain steps long.
    /// </summary>
    private const double LeastStiffness = 0.125;

    private const double SoftStiffness = 0.5;
    private const int BlockLength = 12;

    /// <summary>Σwe, with w = 1/(h + β²g).</summary>
    public Sensitive First { get; private set; }

    /// <summary>Σwez, z being μ measured from the origin.</summary>
    public Sensitive Second { get; private set; }

    /// <summary>W = Σwe².</summary>
    public Sensitive Squares { get; private set; }

    /// <summary>Σ ln v(μ)v(ν).</summary>
    public Sensitive Logs { get; private set; }

    /// <summary>The root mean square step of the shares, each weighted by its part of W.</summary>
    public double ShareChange { get; private set; }

    /// <summary>Whether any true value is near the point where equation 4 gains a second solution.</summary>
    public bool IsSoft { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        // One loop would wait on its own chain of divisions. Two short ones let the processor overlap neighbouring samples.
        Block<Terms<T>> block = default;
        Sums<T> sums = default;
        for (int start = 0; start < samples.Count; start += BlockLength * T.Width)
        {
            Span<Terms<T>> terms = block[..Math.Min(BlockLength, (samples.Count - start + T.Width - 1) / T.Width)];
            Locate(start, terms, ref sums);
            Accumulate(terms, ref sums);
        }

        (First, Second, Squares, Logs) = (sums.First.Total(), sums.Second.Total(), sums.Squares.Total(), sums.Logs.Total());
        ShareChange = Math.Sqrt(sums.Moves.Sum() / Math.Abs(Squares.Value));
        IsSoft = sums.Softness.Sum() < 0;
    }

    /// <summary>The variances at each true value, and Newton's step in its share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private readonly void Locate<T>(int start, Span<Terms<T>> terms, ref Sums<T> sums)
        where T : struct, ILanes<T>
    {
        var (xs, ys, xFactors, yFactors, ss, count) =
            (samples.X, samples.Y, samples.XFactor, samples.YFactor, shares, samples.Count);
        T one = T.Of(1), x0 = T.Of(frame.Origin.X), y0 = T.Of(frame.Origin.Y), height = T.Of(line.Height);
        T beta = T.Of(line.Slope), overBeta = T.Of(1 / line.Slope), betaLambda = T.Of(line.Slope * frame.Lambda);
        T constant = T.Of(t), growth = T.Of((1 - t) / frame.MeanSquare), overM = T.Of(1 / frame.MeanSquare);
        T softness = sums.Softness;
        for (int at = 0, i = start; at < terms.Length; at++, i += T.Width)
        {
            ref Terms<T> term = ref terms[at];
            T x = T.Load(xs, i), y = T.Load(ys, i), share = T.Load(ss, i), live = T.Live(count - i);
            T xz = x - x0, e = y - y0 - height - beta * xz, reach = e * overBeta, offset = share * reach;
            T mu = x + offset, nu = y - e + share * e, mu2 = mu * mu, nu2 = nu * nu;
            T vMu = constant + growth * mu2, vNu = constant + growth * nu2, both = vMu * vNu, overBoth = live / both;
            T betaG = betaLambda * T.Load(xFactors, i) * vMu, w = live / (T.Load(yFactors, i) * vNu + beta * betaG);
            T overMu = overBoth * vNu, overNu = overBoth * vMu, k = betaG * w;
            (term.X, term.E, term.Reach, term.Offset, term.Share, term.W, term.K) = (xz, e, reach, offset, share, w, k);
            term.GMu = (growth + growth) * mu * overMu;
            term.HNu = (growth + growth) * nu * overNu;
            term.GT = (one - mu2 * overM) * overMu;
            term.HT = (one - nu2 * overM) * overNu;
            term.Variances = live * both + (one - live);
        }

        for (int at = 0, i = start; at < terms.Length; at++, i += T.Width)
        {
            ref Terms<T> term = ref terms[at];
            T tau = beta * term.K, stiffness = one - term.K * term.E * (one - tau) * (term.GMu - beta * term.HNu);
            softness = T.Min(softness, stiffness - T.Of(SoftStiffness));
            term.Give = one / T.Max(stiffness, T.Of(LeastStiffness));
            term.Step = (tau - term.Share) * term.Give;
            T.Min(one, T.Max(default, term.Share + term.Step)).Store(ss, i);
        }

        sums.Softness = softness;
        for (int at = 0; at < terms.Length;)
        {
            // Four products of variances stay far inside the range of a double, so they share one logarithm.
            T product = one;
            for (int end = Math.Min(at + 4, terms.Length); at < end; at++)
            {
                product *= terms[at].Variances;
            }

            sums.Logs.Value += T.Log(product);
        }
    }

    /// <summary>Adds each sample's part of the sums, at the end of its Newton step, and of their derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private readonly void Accumulate<T>(Span<Terms<T>> terms, ref Sums<T> sums)
        where T : struct, ILanes<T>
    {
        T beta = T.Of(line.Slope), zero = default;
        foreach (ref readonly Terms<T> term in terms)
        {
            T e = term.E, x = term.X, z = x + term.Offset, w = term.W, k = term.K, give = term.Give, hNu = term.HNu;
            T tau = beta * k, rest = T.Of(1) - tau, c = k * e * rest, hMu = hNu * beta;

            // How μ moves: with Newton's step, and with the height, the slope and t.
            T mu0 = term.Step * term.Reach, muA = (zero - k - c * hNu) * give, muT = c * (term.GT - term.HT) * give;
            T muB = (k * (term.Reach * (rest - tau) - x) - c * hNu * z) * give;

            // The same four movements of u = we, through e and through ln(h + β²g).
            T u = w * e, viaMu = u * (tau * term.GMu + rest * hMu), viaNu = u * rest * hNu;
            T u0 = u - viaMu * mu0, uA = zero - w - viaMu * muA - viaNu;
            T uB = zero - w * x - viaMu * muB - viaNu * z - u * (k + k);
            T uT = zero - viaMu * muT - u * (tau * term.GT + rest * term.HT), logMu = term.GMu + hMu;
            sums.First.Add(u0, uA, uB, uT);
            sums.Second.Add(u0 * z + u * mu0, uA * z + u * muA, uB * z + u * muB, uT * z + u * muT);
            sums.Squares.Add(u0 * e, uA * e - u, uB * e - u * x, uT * e);
            sums.Logs.Add(logMu * mu0, logMu * muA + hNu, logMu * muB + hNu * z, logMu * muT + term.GT + term.HT);
            sums.Moves += u * e * term.Step * term.Step;
        }
    }

    [InlineArray(BlockLength)]
    private struct Block<TItem>
    {
        private TItem _first;
    }

    /// <summary>
    /// One vector of samples. X is measured from the origin, Reach is e/β, Offset is μ − X and K is βgw. GMu, HNu, GT and HT are
    /// the derivatives of ln g and ln h in their own true value and in t. Give is 1 over the slope of the share's equation.
    /// Padding has W and the derivatives 0.
    /// </summary>
    private struct Terms<T>
    {
        public T X, E, Reach, Offset, Share, W, K, GMu, HNu, GT, HT, Variances, Give, Step;
    }

    private struct Sums<T>
        where T : struct, ILanes<T>
    {
        public SensitiveSum<T> First, Second, Squares, Logs;
        public T Moves, Softness;
    }

    private struct SensitiveSum<T>
        where T : struct, ILanes<T>
    {
        public T Value, ByHeight, BySlope, ByShape;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(T value, T byHeight, T bySlope, T byShape)
        {
            Value += value;
            ByHeight += byHeight;
            BySlope += bySlope;
            ByShape += byShape;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly Sensitive Total() => new(Value.Sum(), new(ByHeight.Sum(), BySlope.Sum()), ByShape.Sum());
    }
}
