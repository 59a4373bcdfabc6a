using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Properties.Analysis;

/// <summary>A tableau with interpolatory weights on rational nodes, whose matrix meets C up to a chosen level and no further.</summary>
/// <param name="Nodes">Distinct nodes.</param>
/// <param name="Level">The level of C, from 1 to the number of nodes.</param>
/// <param name="Errors">What the rows miss the higher conditions by, besides a miss of 1 in the first row.</param>
internal sealed record QuadratureTableau(Rational[] Nodes, int Level, Rational[] Errors)
{
    /// <summary>Half of the node sets are symmetric about 1/2, where an odd number of nodes gains an order.</summary>
    public static Arbitrary<QuadratureTableau> Any => Arb.From(
        from count in Gen.Choose(1, 4)
        from drawn in Gen.Choose(-2, 14).Select(k => new Rational(k, 12)).ArrayOf(count)
        from isSymmetric in Gen.Elements(true, false)
        let nodes = (isSymmetric ? drawn.Take(count / 2).SelectMany(c => new[] { c, 1 - c }).Append(new(1, 2)) : drawn).Distinct().ToArray()
        from level in Gen.Choose(1, nodes.Length)
        from errors in Numbers.Fraction(1).ArrayOf(nodes.Length * nodes.Length)
        select new QuadratureTableau(nodes, level, errors),
        tableau => Numbers.ShrinkEach(tableau.Errors).Select(errors => tableau with { Errors = errors })
            .Concat(tableau.Nodes.Length > tableau.Level ? [tableau with { Nodes = tableau.Nodes[1..] }] : []));

    public int Stages => Nodes.Length;

    public Rational[] Weights => [.. Powers.Solve([.. Nodes.Select((_, k) => new Rational(1, k + 1))])!.Value];

    public RungeKuttaMethod Method => Tableau(Powers.Solve(new Matrix<Rational>(Stages, Stages, (k, i) => (Nodes[i].Pow(k + 1) / (k + 1)) + Miss(k, i)))!.Transpose());

    /// <summary>The tableau on the same rule whose matrix solves D(v); null if a weight is zero.</summary>
    public RungeKuttaMethod? Adjoint => Weights is var b
        && new Matrix<Rational>(Stages, Stages, (k, i) => b[i] * Nodes[i].Pow(k)).Solve(new Matrix<Rational>(Stages, Stages, (k, j) => b[j] * (1 - Nodes[j].Pow(k + 1)) / (k + 1))) is { } a
            ? Tableau(a)
            : null;

    private Matrix<Rational> Powers => new(Stages, Stages, (k, j) => Nodes[j].Pow(k));

    public override string ToString() => $"nodes ({string.Join(", ", Nodes)}), C({Level}), A = {Method.A.Values()}";

    private Rational Miss(int k, int i) => k < Level ? 0 : i == 0 ? 1 : Errors[(k * Stages) + i];

    private RungeKuttaMethod Tableau(Matrix<Rational> a) => new("generated", a.Rows.Select(row => row.ToCoefficients().AsEnumerable()), Weights.ToCoefficients(), Nodes.ToCoefficients());
}
