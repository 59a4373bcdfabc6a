using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>A pivot of a Schur-Cohn table as a product of real polynomials in t, each with its uncertainty.</summary>
internal sealed class Pivot(params Ensemble<Polynomial<Surd>>[] factors)
{
    /// <summary>The factors, without the coefficients that vanish within the precision.</summary>
    public IReadOnlyList<Polynomial<Surd>> Factors { get; } = [.. factors.Select(factor => factor.Cleaned())];

    public bool IsZero => Factors.Any(factor => factor.IsZero);

    /// <summary>Whether it is negative for all small, or for all large, positive t.</summary>
    public bool IsNegativeAtAnEnd => Sign(factor => factor.Leading.Sign) < 0 || Sign(factor => factor[factor.Valuation].Sign) < 0;

    public bool IsPositiveAt(Rational t) => Sign(factor => factor.SignAt(t)) > 0;

    public bool IsNoiseAt(Rational t) => factors.Any(factor =>
    {
        // All members are scaled by the same power of the denominator, so that their values can be compared.
        var degree = factor.Members.Max(member => member.Degree);
        Surd ValueOf(Polynomial<Surd> member) =>
            member.ScaledValue(t.Numerator, t.Denominator) * ((Rational)t.Denominator).Pow(degree - member.Degree);
        return factor.Select(ValueOf).Cleaned().IsZero;
    });

    private int Sign(Func<Polynomial<Surd>, int> signOf) => Factors.Aggregate(1, (sign, factor) => sign * signOf(factor));
}
