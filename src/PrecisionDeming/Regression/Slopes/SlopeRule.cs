namespace PrecisionDeming.Regression.Slopes;

/// <summary>Which pairwise slopes count, and which of them is the estimate.</summary>
internal enum SlopeRule
{
    /// <summary>Passing and Bablok (1983): the median, shifted by the number of slopes below −1.</summary>
    PassingBablok,

    /// <summary>Passing and Bablok (1988): the median of the absolute slopes.</summary>
    Equivariant,

    /// <summary>Theil and Sen: the median slope of the pairs with different X.</summary>
    TheilSen,
}
