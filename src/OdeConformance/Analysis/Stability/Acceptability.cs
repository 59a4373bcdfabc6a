namespace OdeConformance.Analysis;

/// <summary>Ehle's terms for a rational approximation R of the exponential (Ehle 1969, Definitions 1.1 to 1.3), decided exactly.</summary>
internal sealed class Acceptability(StabilityFunction function)
{
    private readonly LinearStability stability = LinearStability.Of(function);

    /// <summary>The largest p with R(z) - exp(z) = O(z^(p+1)).</summary>
    public int Order
    {
        get
        {
            // No rational function is the exponential, so some defect is not zero.
            var phi = CharacteristicPolynomial.Of(function);
            return Enumerable.Range(0, int.MaxValue).First(q => !phi.Defect(q).IsZero) - 1;
        }
    }

    /// <summary>|R| is at most 1 on the imaginary axis.</summary>
    public bool IsBoundedOnAxis => stability.IStable.Holds == true;

    /// <summary>R(0) = 1, and |R| is at most 1 on the closed left half-plane.</summary>
    public bool IsAAcceptable => function.Numerator[0] == function.Denominator[0] && stability.AStable.Holds == true;

    /// <summary>A-acceptable, and R vanishes at infinity.</summary>
    public bool IsLAcceptable => function.AtInfinity is { IsZero: true } && IsAAcceptable;

    /// <summary>
    /// Every solution decays on the open left half-plane. By the maximum principle, only R = 1 is A-acceptable without that.
    /// </summary>
    public bool IsStrictlyAStable => IsAAcceptable && function.Numerator != function.Denominator;
}
