using OdeConformance.Algebra;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Testing;

/// <summary>Makes methods that are named by their coefficients, since the name is what FsCheck prints of a counterexample.</summary>
internal static class Spelt
{
    public static RungeKuttaMethod Tableau(IReadOnlyList<IReadOnlyList<Surd>> a, IReadOnlyList<Surd> b) =>
        RungeKuttaMethod.Create($"A = {List(a.Select(List))}, b = {List(b)}", a, b);

    public static RungeKuttaMethod Collocation(IReadOnlyList<Surd> nodes) =>
        RungeKuttaMethod.Collocation($"collocation at {List(nodes)}", [.. nodes.Select(node => (Coefficient)node)]);

    public static MultistepMethod Formula(IReadOnlyList<Rational> alpha, params IReadOnlyList<IReadOnlyList<Rational>> beta)
    {
        static Surd[] Widened(IEnumerable<Rational> row) => [.. row.Select(Surd.From)];
        var name = $"alpha = {List(alpha)}, beta = {(beta is [var only] ? List(only) : List(beta.Select(List)))}";
        return MultistepMethod.Create(name, Widened(alpha), [.. beta.Select(Widened)]);
    }

    public static string List<T>(IEnumerable<T> entries) => $"[{string.Join(", ", entries)}]";
}
