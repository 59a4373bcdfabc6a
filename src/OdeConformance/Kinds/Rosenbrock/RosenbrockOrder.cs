using System.Collections.Concurrent;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// The order conditions of Rosenbrock's scheme (Ehle 1969, equation 2.5.9). A problem that depends on t is integrated with t as
/// one more component, so the autonomous conditions are all there is.
/// </summary>
internal sealed class RosenbrockOrder
{
    private readonly RosenbrockMethod method;
    private readonly Func<Coefficient, Surd> value;
    private readonly ConcurrentDictionary<(int Stage, RootedTree Tree), Surd> increments = new();

    public RosenbrockOrder(RosenbrockMethod method)
        : this(method, entry => entry.Value)
    {
    }

    private RosenbrockOrder(RosenbrockMethod method, Func<Coefficient, Surd> value) => (this.method, this.value) = (method, value);

    /// <summary>Phi: the tree's coefficient in the numerical solution, to be compared with 1/gamma.</summary>
    public Surd ElementaryWeight(RootedTree tree) => Combination(method.W, method.Stages, tree);

    public OrderResult Find(Tolerance tolerance = default)
    {
        // A weight is a form of degree n in the entries, so n times its value on their moduli bounds its sensitivity.
        var moduli = new RosenbrockOrder(method, entry => Rational.FromDouble(entry.Value.ToComplex().Magnitude));
        var formula = new Formula(
            tree => OrderCondition.Exact(tree, 0, ElementaryWeight(tree)),
            tree => tree.Order * (double)tree.Density * moduli.ElementaryWeight(tree).ToDouble());
        return new OrderSearch([formula], tolerance).Run();
    }

    /// <summary>The Euclidean norm of the error coefficients of one order.</summary>
    public double ErrorNorm(int order) => Math.Sqrt(RootedTree.OfOrder(order)
        .Sum(tree => Math.Pow((ElementaryWeight(tree) - new Rational(1, tree.Density)).ToComplex().Magnitude / tree.Symmetry, 2)));

    private Surd Combination(IReadOnlyList<Coefficient> row, int stages, RootedTree tree) =>
        Enumerable.Range(0, stages).Select(j => value(row[j]) * Increment(j, tree)).Sum();

    // K = h f(Y) + a h J(Z) K: the Jacobian's term gives one child to K and the others to Z.
    private Surd Increment(int i, RootedTree tree) => increments.GetOrAdd((i, tree), _ =>
    {
        var (fromF, fromZ, fromJacobian) = (Surd.One, Surd.One, Surd.Zero);
        foreach (var child in tree.Children)
        {
            var z = Combination(method.C[i], i, child);
            fromF *= Combination(method.B[i], i, child);
            (fromJacobian, fromZ) = ((fromJacobian * z) + (fromZ * Increment(i, child)), fromZ * z);
        }

        return fromF + (value(method.A[i]) * fromJacobian);
    });
}
