using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Small characteristic polynomials whose stable sets can be found by hand.</summary>
internal static class SampleBranches
{
    public static Surd Tiny(int places) => new Rational(1, 10).Pow(places);

    /// <summary>The branches of the polynomial with these coefficients of 1, zeta, zeta^2, ...</summary>
    public static RootBranches Exact(params Polynomial<Surd>[] etas) => RootBranches.Of(new CharacteristicPolynomial(new(etas)));

    /// <summary>The same, written as a multistep formula and read to so many digits.</summary>
    public static RootBranches Rounded(int digits, params Polynomial<Surd>[] etas) => RootBranches.Of(
        Of(etas.Select(eta => eta[0]), [.. Enumerable.Range(1, etas.Max(eta => eta.Degree)).Select(j => etas.Select(eta => -eta[j]))]), Reading.ToDigits(digits));

    public static RootBranches Listed(string name) => RootBranches.Of(Named(name), Reading.Exact);

    /// <summary>R = radius/(z - centre), which is unstable on just that open disc.</summary>
    public static RootBranches Disc(Surd centre, Surd radius) => Exact(new Polynomial<Surd>(-radius), new Polynomial<Surd>(-centre, 1));
}
