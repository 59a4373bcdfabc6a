using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>How far one family of order conditions holds.</summary>
/// <param name="Order">The global order that the family allows.</param>
/// <param name="Breach">The condition that ends it; null if none was found, so that the order is a lower bound.</param>
/// <param name="Rounding">The condition that holds least closely, beyond noise; null if all hold to double precision.</param>
internal sealed record OrderLimit(int Order, Breach? Breach, Breach? Rounding = null);

/// <summary>An order condition that a subject misses.</summary>
/// <param name="Tree">Its tree.</param>
/// <param name="Residual">The relative error of the tree's component.</param>
/// <param name="Steps">The steps in the run that shows it.</param>
/// <param name="IsOneOff">Whether the error is made once, as by a starter, and not in every step. That costs one order less.</param>
internal sealed record Breach(RootedTree Tree, double Residual, int Steps = 1, bool IsOneOff = false);

/// <summary>The order of a subject.</summary>
/// <param name="Overall">On all problems.</param>
/// <param name="Autonomous">On problems that do not depend on t; null if those could not be told apart.</param>
internal sealed record OrderMeasurement(OrderLimit Overall, OrderLimit? Autonomous)
{
    /// <summary>Whether the trees do not give the order, because the subject changes its formula during a run.</summary>
    public bool Varies { get; init; }

    /// <summary>Whether only some kinds of tree could be tried, so that the order may be lower.</summary>
    public bool IsUpperBound { get; init; }

    public bool DependsOnTime => Overall.Order < Autonomous?.Order;
}
