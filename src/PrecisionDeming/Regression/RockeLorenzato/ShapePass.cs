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
    /// <summary>The least slope allowed in a share's Newton step, which keeps the step downhill and at most 8 plain steps long.</summary>
    private const double LeastStiffness = 0.125;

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
        var (xs, ys, xFactors, yFactors, ss, count) = (samples.X, samples.Y, samples.XFactor, samples.YFactor, shares, samples.Count);
        T one = T.Of(1), x0 = T.Of(frame.Origin.X), y0 = T.Of(frame.Origin.Y), height = T.Of(line.Height);
        T beta = T.Of(line.Slope), overBeta = T.Of(1 / line.Slope), lambda = T.Of(frame.Lambda);
        T constant = T.Of(t), growth = T.Of((1 - t) / frame.MeanSquare), overM = T.Of(1 / frame.MeanSquare);
        T f = default, fA = default, fB = default, fT = default, s2 = default, s2A = default, s2B = default, s2T = default;
        T q = default, qA = default, qB = default, qT = default, l = default, lA = default, lB = default, lT = default;
        T moves = default, softest = one;
        for (int block = 0; block < count; block += 4 * T.Width)
        {
            // Four products of variances stay far inside the range of a double, so they share one logarithm.
            T product = one;
            for (int i = block; i < Math.Min(count, block + 4 * T.Width); i += T.Width)
            {
                T x = T.Load(xs, i), y = T.Load(ys, i), share = T.Load(ss, i), live = T.Live(count - i);
                T xz = x - x0, e = y - y0 - height - beta * xz, reach = e * overBeta, offset = share * reach;
                T mu = x + offset, nu = y - e + share * e, z = xz + offset;
                T vMu = constant + growth * mu * mu, vNu = constant + growth * nu * nu, both = vMu * vNu, overBoth = one / both;
                T overMu = overBoth * vNu, overNu = overBoth * vMu;
                T betaG = beta * lambda * T.Load(xFactors, i) * vMu, w = one / (T.Load(yFactors, i) * vNu + beta * betaG);
                T k = betaG * w, tau = beta * k, rest = one - tau;

                // Derivatives of ln g and ln h: in their own true value, and in t.
                T gMu = (growth + growth) * mu * overMu, hNu = (growth + growth) * nu * overNu, hMu = hNu * beta;
                T gT = (one - mu * mu * overM) * overMu, hT = (one - nu * nu * overM) * overNu;

                // How μ moves: with Newton's step, and with the height, the slope and t.
                T c = k * e * rest, stiffness = one - c * (gMu - hMu);
                softest = T.Min(softest, stiffness);
                T give = one / T.Max(stiffness, T.Of(LeastStiffness)), step = (tau - share) * give;
                T.Min(one, T.Max(default, share + step)).Store(ss, i);
                T mu0 = step * reach, muA = (default(T) - k - c * hNu) * give, muT = c * (gT - hT) * give;
                T muB = (k * (reach * (rest - tau) - xz) - c * hNu * z) * give;

                // The same four movements of u = we, through e and through ln(h + β²g).
                w *= live;
                T u = w * e, viaMu = u * (tau * gMu + rest * hMu), viaNu = u * rest * hNu;
                T u0 = u - viaMu * mu0, uA = default(T) - w - viaMu * muA - viaNu;
                T uB = default(T) - w * xz - viaMu * muB - viaNu * z - u * (k + k);
                T uT = default(T) - viaMu * muT - u * (tau * gT + rest * hT);
                f += u0;
                fA += uA;
                fB += uB;
                fT += uT;
                s2 += u0 * z + u * mu0;
                s2A += uA * z + u * muA;
                s2B += uB * z + u * muB;
                s2T += uT * z + u * muT;
                q += u0 * e;
                qA += uA * e - u;
                qB += uB * e - u * xz;
                qT += uT * e;

                T logMu = live * (gMu + hMu), logNu = live * hNu;
                l += logMu * mu0;
                lA += logMu * muA + logNu;
                lB += logMu * muB + logNu * z;
                lT += logMu * muT + live * (gT + hT);
                product *= live * both + (one - live);
                moves += u * e * step * step;
            }

            l += T.Log(product);
        }

        First = new(f.Sum(), new(fA.Sum(), fB.Sum()), fT.Sum());
        Second = new(s2.Sum(), new(s2A.Sum(), s2B.Sum()), s2T.Sum());
        Squares = new(q.Sum(), new(qA.Sum(), qB.Sum()), qT.Sum());
        Logs = new(l.Sum(), new(lA.Sum(), lB.Sum()), lT.Sum());
        ShareChange = Math.Sqrt(moves.Sum() / Math.Abs(Squares.Value));
        IsSoft = T.Min(softest - T.Of(0.5), default).Sum() < 0;
    }
}
