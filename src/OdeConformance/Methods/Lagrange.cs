using OdeConformance.Algebra;

namespace OdeConformance.Methods;

/// <summary>Interpolation on distinct nodes.</summary>
internal static class Lagrange
{
    /// <summary>For each node, the polynomial of least degree that is 1 there and 0 at the others.</summary>
    public static Polynomial<T>[] Basis<T>(IReadOnlyList<T> nodes)
        where T : IField<T>
    {
        var product = Polynomial<T>.FromRoots(nodes);
        return [.. nodes.Select(node =>
        {
            var others = product / Polynomial<T>.FromRoots(node);
            return T.One / others.Evaluate(node) * others;
        })];
    }
}
