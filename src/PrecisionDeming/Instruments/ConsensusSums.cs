namespace PrecisionDeming.Instruments;

/// <summary>One pass over the samples at a model, and the next model that it gives. A sample can be taken out again.</summary>
internal sealed class ConsensusSums
{
    private readonly ConsensusModel _model;
    private readonly InstrumentTotals[] _columns;

    private ConsensusSums(ConsensusModel model, InstrumentTotals[] columns) => (_model, _columns) = (model, columns);

    /// <param name="model">Where to take the sums.</param>
    /// <param name="omitted">A row of the frame to leave out, or −1.</param>
    public static ConsensusSums Of(ConsensusModel model, IReadOnlySet<int>? omitted = null)
    {
        var sums = new ConsensusSums(model, new InstrumentTotals[model.Count]);
        Measured[][] rows = model.Frame.Rows;
        for (int row = 0; row < rows.Length; row++)
        {
            if (omitted?.Contains(row) != true)
            {
                sums.Add(rows[row], 1);
            }
        }

        return sums;
    }

    public ConsensusSums Without(Measured[] row)
    {
        var sums = new ConsensusSums(_model, [.. _columns]);
        sums.Add(row, -1);
        return sums;
    }

    public double Readings(int instrument) => _columns[instrument].Count;

    /// <summary>The mean of 1 − ℓ: how much of an instrument's error shows in its residuals.</summary>
    public double Visibility(int instrument) => _columns[instrument].Freedom / _columns[instrument].Count;

    /// <summary>What a likelihood that was restricted by the lines too would add. The consensus absorbs one of them.</summary>
    public double LineLoss() => _columns.Sum(c => Math.Log(c.W * c.Spread)) * (_columns.Length - 1) / _columns.Length;

    /// <summary>The variance of an instrument's line at a reading, over that reading's own.</summary>
    public double LineLeverage(in Measured cell, double mu)
    {
        InstrumentTotals c = _columns[cell.Instrument];
        return _model.Weight(cell, mu) * (1 / c.W + (mu - c.Centre) * (mu - c.Centre) / c.Spread);
    }

    /// <summary>
    /// instruments.md#the-model: steps 2 and 3. Each scale is taken about the new line, which is the same at the fixed point
    /// and keeps a poor start from passing for imprecision. NaN where an instrument's samples have no spread.
    /// </summary>
    public double[] Next()
    {
        int count = _model.Count;
        double[] next = new double[3 * count];
        double meanHeight = 0, meanSlope = 0;
        for (int i = 0; i < count; i++)
        {
            InstrumentTotals c = _columns[i];
            double shift = c.Wr / c.W, product = c.Wrm - c.Centre * c.Wr;
            double turn = c.Spread > 1e-13 * c.Wmm ? product / c.Spread : double.NaN;
            double squares = Math.Max(c.Wrr - shift * c.Wr - turn * product, 0);
            meanHeight += (next[i] = _model.Height(i) + shift - turn * c.Centre) / count;
            meanSlope += (next[count + i] = _model.Slope(i) + turn) / count;
            next[2 * count + i] = Math.Log(_model.Scale(i) * squares / c.Freedom);
        }

        for (int i = 0; i < count; i++)
        {
            next[count + i] /= meanSlope;
            next[i] -= next[count + i] * meanHeight;
        }

        ConsensusModel.RaiseScalesToFloor(next);
        return next;
    }

    /// <summary>For each parameter, the factor that turns a change in it into SDs of one reading.</summary>
    public double[] Metric()
    {
        int count = _model.Count;
        double[] metric = new double[3 * count];
        for (int i = 0; i < count; i++)
        {
            InstrumentTotals c = _columns[i];
            (metric[i], metric[count + i], metric[2 * count + i]) = (Math.Sqrt(c.W / c.Count), Math.Sqrt(c.Wmm / c.Count), 1);
        }

        return metric;
    }

    /// <summary>A generous bound, in SDs of one reading, on the rounding error of the arithmetic.</summary>
    public double Noise()
    {
        double largest = 0, origin = _model.Frame.Origin;
        foreach (InstrumentTotals c in _columns)
        {
            largest = Math.Max(largest, (c.Wmm + origin * origin * c.W) / c.Count);
        }

        return 1e-14 * Math.Sqrt(largest);
    }

    private void Add(Measured[] row, double sign)
    {
        Location at = _model.Locate(row);
        double mu = at.Value;
        foreach (ref readonly Measured cell in row.AsSpan())
        {
            double weight = sign * _model.Weight(cell, mu), residual = _model.Residual(cell, mu);
            double freedom = 1 - _model.Leverage(cell, at);
            ref InstrumentTotals c = ref _columns[cell.Instrument];
            c.Count += sign;
            c.Freedom += sign * freedom;
            c.W += weight;
            c.Wm += weight * mu;
            c.Wmm += weight * mu * mu;
            c.Wr += weight * residual;
            c.Wrm += weight * residual * mu;
            c.Wrr += weight * residual * residual;
        }
    }

    /// <summary>An instrument's sums of 1, of 1 − ℓ, and of products of weight w, consensus m and residual r.</summary>
    private struct InstrumentTotals
    {
        public double Count, Freedom, W, Wm, Wmm, Wr, Wrm, Wrr;

        public readonly double Centre => Wm / W;

        public readonly double Spread => Wmm - Wm * Centre;
    }
}
