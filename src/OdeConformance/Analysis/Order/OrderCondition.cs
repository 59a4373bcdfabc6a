using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>One order condition, evaluated.</summary>
/// <param name="Tree">The condition's tree.</param>
/// <param name="Power">For dense output, the power of theta whose coefficient is meant; otherwise 0.</param>
/// <param name="Residual">The size of gamma times the error in the elementary weight; 0 only if there is no error.</param>
/// <param name="WeightOf">Gives the elementary weight of that tree, which is seldom asked for.</param>
internal readonly record struct OrderCondition(RootedTree Tree, int Power, double Residual, Func<RootedTree, Surd> WeightOf)
{
    /// <summary>The weight of the exact solution.</summary>
    public Rational Expected => new(Target(Tree, Power), Tree.Density);

    /// <summary>gamma times the expected weight: the solution at theta has theta^order where the full step has 1.</summary>
    public static int Target(RootedTree tree, int power) => power == 0 || power == tree.Order ? 1 : 0;

    public static OrderCondition Exact(RootedTree tree, int power, Surd weight)
    {
        var error = (weight * (Rational)tree.Density) - Target(tree, power);
        return new(tree, power, error.IsZero ? 0 : Math.Max(double.Epsilon, error.ToComplex().Magnitude), _ => weight);
    }

    public Surd Weight() => WeightOf(Tree);
}

/// <summary>One row of weights, seen through its order conditions.</summary>
/// <param name="Condition">Evaluates the condition of a tree.</param>
/// <param name="Sensitivity">The residual that a unit of relative error in the entries can cause.</param>
internal sealed record Formula(Func<RootedTree, OrderCondition> Condition, Func<RootedTree, double> Sensitivity);

/// <summary>How closely the conditions of one order hold.</summary>
/// <param name="Residual">The largest relative residual.</param>
/// <param name="EntryError">The least relative error in the entries that accounts for it.</param>
internal readonly record struct Accuracy(double Residual, double EntryError)
{
    public static Accuracy Worst(IEnumerable<Accuracy> all) =>
        all.Aggregate(default(Accuracy), (x, y) => new(Math.Max(x.Residual, y.Residual), Math.Max(x.EntryError, y.EntryError)));
}
