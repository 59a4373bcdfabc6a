using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>Runge-Kutta methods that are determined by their nodes (Ehle 1969, chapter 4; Chipman 1971).</summary>
internal static class RungeKuttaFamilies
{
    public const int MaxStages = 50;

    /// <summary>The method on the real, distinct zeros of a polynomial. Its entries are exact where square roots suffice.</summary>
    public static RungeKuttaMethod OnZerosOf(string name, Polynomial<Rational> nodePolynomial, StageRule rule)
    {
        var definition = new NodeDefinition(nodePolynomial, rule);

        // D(s) alone does not make the rows of Radau IA (s = 1) and Lobatto IIIB (s = 2) sum to the nodes, as a definition must.
        var sumsToNodes = rule != StageRule.Adjoint
            || definition.Weigh(Polynomial<Rational>.One.Shift(definition.Stages)) == new Rational(1, definition.Stages + 1);
        var kept = sumsToNodes ? definition : null;
        return Nodes.ExactZeros(definition.NodePolynomial) is { } exact
            ? Tableau(name, exact, rule, value => value, kept)
            : Tableau(name, Nodes.ApproximateZeros(definition.NodePolynomial), rule, value => Approximations.Of(value.ToRational()), kept);
    }

    /// <summary>Collocation on given distinct real nodes. Rounded nodes give entries that are no more precise.</summary>
    public static RungeKuttaMethod Collocation(string name, params IReadOnlyList<Coefficient> nodes)
    {
        if (nodes.Count is 0 or > MaxStages || nodes.Any(node => !node.Value.IsReal) || nodes.Values().Distinct().Count() < nodes.Count)
        {
            throw new InputException($"{name}: collocation needs from 1 to {MaxStages} real nodes, no two alike.");
        }

        var digits = nodes.Max(node => node.Digits);
        if (digits > Approximations.DigitsOfExactDecimal)
        {
            FixedPoint[] rounded = [.. nodes.Select(node => FixedPoint.From(node.Value.Approximate(FixedPoint.Bits)))];
            var known = Math.Min(digits, Approximations.Digits);
            Coefficient Entry(FixedPoint value) => Approximations.Of(value.ToRational()) with { Digits = known };
            return Tableau(name, rounded, StageRule.Collocation, Entry, null);
        }

        var product = Polynomial<Surd>.FromRoots(nodes.Values());
        var definition = product.Coefficients.All(term => term.IsRational)
            ? new NodeDefinition(product.Map(term => term.RationalPart), StageRule.Collocation)
            : null;
        return Tableau(name, nodes.Values(), StageRule.Collocation, value => value, definition);
    }

    private static RungeKuttaMethod Tableau<T>(
        string name, IReadOnlyList<T> c, StageRule rule, Func<T, Coefficient> entry, NodeDefinition? definition)
        where T : IField<T>
    {
        var basis = Lagrange.Basis(c);
        var integrals = Array.ConvertAll(basis, polynomial => polynomial.Integral());
        var b = Array.ConvertAll(integrals, integral => integral.Evaluate(T.One));
        var collocation = new Matrix<T>(c.Count, c.Count, (i, j) => integrals[j].Evaluate(c[i]));

        // C(s-1) leaves each row free by a multiple of the divided difference, whose weights are the leading terms of the basis.
        T WithColumn(int column, T value, int i, int j) =>
            collocation[i, j] + ((value - collocation[i, column]) * basis[j].Leading / basis[column].Leading);

        var a = new Matrix<T>(c.Count, c.Count, (i, j) => rule switch
        {
            StageRule.Collocation => collocation[i, j],
            StageRule.Adjoint => b[j] * (T.One - (collocation[j, i] / b[i])),
            StageRule.ConstantFirstColumn => WithColumn(0, b[0], i, j),
            _ => WithColumn(c.Count - 1, T.Zero, i, j),
        });
        return new(name, a.Rows.Select(row => row.Select(entry)), b.Select(entry), c.Select(entry)) { Definition = definition };
    }
}
