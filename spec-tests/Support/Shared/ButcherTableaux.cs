using System.Collections.Concurrent;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.TestSupport;

/// <summary>Tableaux as the literature prints them, and the families built on Gauss, Radau and Lobatto quadrature.</summary>
internal static class ButcherTableaux
{
    private static readonly ConcurrentDictionary<string, RungeKuttaMethod> Built = new();
    private static readonly ConcurrentDictionary<string, Lazy<int>> TreeOrders = new();

    /// <summary>Ehle's nine families, each with the least number of stages at which its rows sum to its nodes.</summary>
    public static IReadOnlyList<(string Stem, int Least)> Families { get; } =
        [("gauss", 1), ("butcher-i", 1), ("butcher-ii", 2), ("butcher-iii", 2), ("radau-ia", 2), ("radau-iia", 1), ("lobatto-iiia", 2), ("lobatto-iiib", 3), ("lobatto-iiic", 2)];

    public static RungeKuttaMethod Named(string name) => Built.GetOrAdd(name, key => (RungeKuttaMethod)Catalogue.Get(key));

    /// <summary>The members of some families, from the least up to a number of stages.</summary>
    public static IEnumerable<RungeKuttaMethod> Members(int most, params string[] stems) =>
        from family in Families
        where stems.Length == 0 || stems.Contains(family.Stem)
        from stages in Enumerable.Range(family.Least, most - family.Least + 1)
        select Named(FormattableString.Invariant($"{family.Stem}-{stages}"));

    /// <summary>Rows are separated by semicolons and entries by commas; s stands for the square root of <paramref name="radicand"/>.</summary>
    public static RungeKuttaMethod Printed(string a, string b, string? c = null, string radicand = "1", string? bHat = null)
    {
        Coefficient[] Row(string text) => [.. text.Split(',').Select(entry => EntryParser.Parse(entry, name => name == "s" ? EntryParser.Parse($"sqrt({radicand})") : default(Coefficient?)))];
        return new("printed", a.Split(';').Select(Row), Row(b), c is null ? null : Row(c), bHat is null ? null : Row(bHat));
    }

    public static Surd Number(string text) => EntryParser.Parse(text).Value;

    public static Polynomial<Surd> Series(string coefficients) => new(coefficients.Split(',').Select(Number));

    /// <summary>A copy with one entry, named as in a report, written differently.</summary>
    public static T With<T>(this T method, string entry, string text)
        where T : Method => Position.Replace(method, [new(Position.All(method).Single(position => position.Name(method) == entry), EntryParser.Parse(text))]);

    /// <summary>A copy with every entry written as a decimal of so many significant digits.</summary>
    public static T Rounded<T>(this T method, int digits)
        where T : Method => method.Rewritten(value =>
        {
            var exponent = (int)Math.Floor(Math.Log10(Math.Abs(value.ToDouble()))) + 1 - digits;
            var scale = ((Rational)10).Pow(Math.Abs(exponent));
            return FormattableString.Invariant($"{(value.Approximate(600) * (exponent < 0 ? scale : 1 / scale)).ToFixedPoint(0)}e{exponent}");
        });

    /// <summary>A copy with every entry that is not zero written anew.</summary>
    public static T Rewritten<T>(this T method, Func<Surd, string> write)
        where T : Method => Position.Replace(
            method, Position.All(method).Where(position => !position.In(method).IsZero).Select(position => new Change(position, EntryParser.Parse(write(position.In(method).Value)))));

    /// <summary>The order that the rooted trees give, with no appeal to the simplifying conditions.</summary>
    public static int OrderByTrees(this RungeKuttaMethod method) => Built.GetValueOrDefault(method.Name) == method
        ? TreeOrders.GetOrAdd(method.Name, _ => new(() => new RungeKuttaOrder(method).ByTrees().Order)).Value
        : new RungeKuttaOrder(method).ByTrees().Order;

    public static (int B, int C, int D) Levels(this RungeKuttaMethod method) => SimplifyingConditions.Of(method) is var holds ? (holds.B, holds.C, holds.D) : default;

    public static void AssertSame(RungeKuttaMethod expected, RungeKuttaMethod actual)
    {
        Assert.Equal(expected.A.Values(), actual.A.Values());
        Assert.Equal<Surd>([.. expected.B.Values(), .. expected.C.Values()], [.. actual.B.Values(), .. actual.C.Values()]);
    }

    /// <summary>The order is proved from B, C and D, and up to five stages from every tree as well.</summary>
    public static void AssertOrder(int order, RungeKuttaMethod method)
    {
        Assert.True(OrderAnalysis.Of(method).Reading.IsExact);
        Assert.Equal(order, OrderAnalysis.Of(method).Order);
        Assert.True(method.Stages > 5 || method.OrderByTrees() == order, method.Name);
    }

    public static void AssertFunction(Polynomial<Surd> numerator, Polynomial<Surd> denominator, Method method)
    {
        var r = StabilityFunction.Of(method);
        Assert.Equal((numerator, denominator), (r.Numerator, r.Denominator));
    }

    public static void AssertPade(int numerator, int denominator, Method method) =>
        AssertFunction(Pade.Numerator(numerator, denominator).Map(Surd.From), Pade.Denominator(numerator, denominator).Map(Surd.From), method);

    public static void AssertStability(RungeKuttaMethod method, bool a, bool l, bool algebraic)
    {
        var analysis = MethodAnalysis.Of(method);
        Assert.Equal((true, a, l, algebraic), (analysis.IsExact, analysis.AStable, analysis.LStable, analysis.AlgebraicallyStable));
    }

    /// <summary>Entries that no surd holds are computed to 70 digits.</summary>
    public static void AssertClose(IEnumerable<Surd> expected, IEnumerable<Surd> actual) =>
        Assert.Equal(expected, actual, (x, y) => Math.Abs((x - y).ToDouble()) < 1e-65);
}
