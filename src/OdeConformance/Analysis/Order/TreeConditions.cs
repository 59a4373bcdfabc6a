using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// The order conditions of a one-step method, one for each rooted tree (Hairer, Nørsett and Wanner 1993). They are evaluated exactly,
/// with the entries taken digit for digit, so a rounded table has small residuals that are not 0.
/// </summary>
public sealed class TreeConditions
{
    private readonly Func<RootedTree, Surd> weight;
    private readonly int colours;

    private TreeConditions(Func<RootedTree, Surd> weight, int colours) => (this.weight, this.colours) = (weight, colours);

    /// <summary>The conditions of a method's main formula. One instance is for one thread at a time.</summary>
    /// <exception cref="ArgumentException">
    /// The method's conditions are not those of trees. For a multistep method see <see cref="CharacteristicPolynomial.Defect"/>.
    /// </exception>
    public static TreeConditions Of(Method method)
    {
        ArgumentNullException.ThrowIfNull(method);
        var theory = MethodTheory.Of(method);
        return theory.ElementaryWeights() is { } weight
            ? new(weight, theory.Colours)
            : throw new ArgumentException($"The order conditions of {method.Name} are not those of rooted trees.", nameof(method));
    }

    /// <summary>The trees whose conditions make up one order on problems that do not depend on t.</summary>
    public IReadOnlyList<RootedTree> Trees(int order) => RootedTree.OfOrder(order, colours: colours);

    /// <summary>Phi: the tree's coefficient in the numerical solution.</summary>
    /// <exception cref="ArgumentException">The tree is the leaf of t alone, or has a colour for which the method has no part.</exception>
    public Surd ElementaryWeight(RootedTree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return !tree.IsTime && Fits(tree)
            ? weight(tree)
            : throw new ArgumentException($"The method has no condition for {tree}.", nameof(tree));
    }

    /// <summary>Phi - 1/gamma, which is 0 where the condition holds.</summary>
    public Surd Residual(RootedTree tree) => ElementaryWeight(tree) - new Rational(1, tree.Density);

    /// <summary>The Euclidean norm of the error coefficients (Phi - 1/gamma)/sigma of the <see cref="Trees"/> of one order.</summary>
    public double ErrorNorm(int order) =>
        Math.Sqrt(Trees(order).Sum(tree => Math.Pow(Residual(tree).ToComplex().Magnitude / tree.Symmetry, 2)));

    private bool Fits(RootedTree tree) => tree.Colour < RootedTree.FirstColour + colours && tree.Children.All(Fits);
}
