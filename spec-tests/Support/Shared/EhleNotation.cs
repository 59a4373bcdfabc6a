using System.Collections.Concurrent;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.TestSupport;

/// <summary>The Padé table as Ehle (1969) writes it: P(j,k) = N(j,k)/D(j,k), whose first index is the degree of the denominator.</summary>
internal static class EhleNotation
{
    private static readonly ConcurrentDictionary<(int, int), Acceptability> Verdicts = new();

    public static Polynomial<Surd> Z => Polynomial<Surd>.X;

    public static Polynomial<Surd> N(int j, int k) => Pade.Numerator(k, j).Map(Surd.From);

    public static Polynomial<Surd> D(int j, int k) => Pade.Denominator(k, j).Map(Surd.From);

    public static StabilityFunction P(int j, int k) => new(N(j, k), D(j, k));

    /// <summary>The verdicts on P(j,k), which many theorems share.</summary>
    public static Acceptability Entry(int j, int k) => Verdicts.GetOrAdd((j, k), _ => new(P(j, k)));

    public static Surd Q(Rational top, Rational bottom) => top / bottom;

    public static Rational Factorial(int n) => Integers.Factorial(n);

    /// <summary>A polynomial from its coefficients, constant term first, such as "1 1/2 sqrt(3)".</summary>
    public static Polynomial<Surd> Poly(string coefficients) => new(coefficients.Split(' ').Select(text => EntryParser.Parse(text).Value));

    public static Polynomial<Surd> Term(Surd coefficient, int power) => new Polynomial<Surd>(coefficient).Shift(power);

    /// <summary>p(iy) as a polynomial in y.</summary>
    public static Polynomial<Surd> OnAxis(Polynomial<Surd> p) => p.Stretch(Surd.I);

    public static Polynomial<Surd> Exp(int degree) => Polynomial<Surd>.Generate(degree, m => 1 / Factorial(m));

    /// <summary>The first term of exp(z) - R(z).</summary>
    public static Polynomial<Surd> LeadingError(StabilityFunction r)
    {
        var degree = r.Numerator.Degree + r.Denominator.Degree + 1;
        var defect = (r.Denominator * Exp(degree)) - r.Numerator;
        return defect.Truncate(defect.Valuation);
    }

    public static Func<Complex, Complex> Floating(Polynomial<Surd> p)
    {
        Complex[] coefficients = [.. p.Coefficients.Select(coefficient => coefficient.ToComplex())];
        return z => MathNet.Numerics.Polynomial.Evaluate(z, coefficients);
    }

    public static IEnumerable<int> Through(int first, int last) => Enumerable.Range(first, last - first + 1);

    public static IEnumerable<(int J, int K)> Square(int first, int last) => Through(first, last).SelectMany(j => Through(first, last).Select(k => (j, k)));

    public static void Each(int first, int last, Action<int> check) => Assert.All(Through(first, last), check);

    public static void EachPair(int first, int last, Action<int, int> check) => Assert.All(Square(first, last), entry => check(entry.J, entry.K));

    /// <summary>Asserts R = numerator/denominator, whether or not that is in lowest terms.</summary>
    public static void IsFunction(Polynomial<Surd> numerator, Polynomial<Surd> denominator, StabilityFunction r) =>
        Assert.Equal(numerator * r.Denominator, r.Numerator * denominator);

    public static void IsFunction(StabilityFunction expected, Method method) => IsFunction(expected.Numerator, expected.Denominator, StabilityFunction.Of(method));

    /// <summary>Asserts the exact order, A-stability and L-stability, and returns the stability function.</summary>
    public static StabilityFunction Has(Method method, int order, bool aStable, bool lStable)
    {
        var analysis = MethodAnalysis.Of(method);
        Assert.Equal((order, aStable, lStable), (analysis.Order, analysis.AStable, analysis.LStable));
        return StabilityFunction.Of(method);
    }
}
