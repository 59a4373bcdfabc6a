using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.TestSupport;

/// <summary>Exact tableaux and polynomials typed in a line: spaces part the entries, and semicolons the rows.</summary>
internal static class TypedTableaux
{
    /// <summary>The catalogue's Runge-Kutta tables of up to ten stages, and the first members of the collocation families.</summary>
    public static IReadOnlyList<RungeKuttaMethod> NamedTableaux => field ??=
        [.. Tables.Names.Concat(["gauss-2", "gauss-3", "radau-ia-2", "radau-iia-2", "radau-iia-3", "lobatto-iiia-3"]).Select(Catalogue.Get).OfType<RungeKuttaMethod>().Where(method => method.Stages <= 10)];

    /// <summary>Those whose entries are not rounded.</summary>
    public static IReadOnlyList<RungeKuttaMethod> ExactTableaux => field ??= [.. NamedTableaux.Where(method => OrderAnalysis.Of(method).Reading.IsExact)];

    /// <summary>A method of order 3 that meets every condition of order 4 that linear problems and quadrature impose.</summary>
    public static RungeKuttaMethod LinearlyOfOrderFour => Tableau("0; 1/2; 1/4 1/4; -1/2 -1/2 2", "1/6 1/3 1/3 1/6");

    public static RungeKuttaMethod Named(string name) => (RungeKuttaMethod)Catalogue.Get(name);

    public static Surd[] Row(string entries) => [.. entries.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(entry => EntryParser.Parse(entry).Value)];

    public static Surd Entry(string text) => Row(text).Single();

    /// <summary>From the constant term up.</summary>
    public static Polynomial<Surd> Poly(string coefficients) => new(Row(coefficients));

    public static RungeKuttaMethod Tableau(string a, string b, string? c = null) => Tableau(a.Split(';').Select(Row), Row(b), c is null ? null : Row(c));

    public static RungeKuttaMethod Tableau(IEnumerable<IEnumerable<Surd>> a, IEnumerable<Surd> b, IEnumerable<Surd>? c = null) =>
        new("tableau", a.Select(row => row.ToCoefficients().AsEnumerable()), b.ToCoefficients(), c?.ToCoefficients());

    public static RungeKuttaMethod CollocationAt(params IEnumerable<Surd> nodes) => RungeKuttaFamilies.Collocation("collocation", nodes.ToCoefficients());

    /// <summary>The exact order from every rooted tree, with no appeal to the simplifying conditions.</summary>
    public static int TreeOrder(RungeKuttaMethod method) => new RungeKuttaOrder(method).ByTrees().Order;

    public static void SameTableau(RungeKuttaMethod expected, RungeKuttaMethod actual)
    {
        Assert.Equal(expected.A.Values(), actual.A.Values());
        Assert.Equal([.. expected.B.Values(), .. expected.C.Values()], actual.B.Values().Concat(actual.C.Values()));
    }

    public static void HasFunction(RungeKuttaMethod method, string numerator, string denominator = "1")
    {
        var r = StabilityFunction.Of(method);
        Assert.Equal((Poly(numerator), Poly(denominator)), (r.Numerator, r.Denominator));
    }

    /// <summary>The Taylor polynomial of exp.</summary>
    public static Polynomial<Surd> ExpSeries(int degree) => Pade.Numerator(degree, 0).Map(term => (Surd)term);
}
