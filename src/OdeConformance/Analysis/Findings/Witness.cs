using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>Evidence that a reader can check: a tree, a point z, a vector.</summary>
/// <param name="Description">The same in words.</param>
public record Witness(string Description);

/// <summary>An order condition that fails.</summary>
/// <param name="Tree">Its tree; null for a condition of a multistep formula.</param>
/// <param name="Found">What the method gives.</param>
/// <param name="Expected">What the exact solution gives.</param>
/// <param name="Description">The same as an equation.</param>
public sealed record UnmetCondition(RootedTree? Tree, Surd Found, Rational Expected, string Description) : Witness(Description)
{
    // A smaller miss would not show in ten digits, and is given as a difference.
    private const double VisibleResidual = 1e-6;

    /// <summary>The condition of a tree, whose left side is written as <paramref name="formula"/>.</summary>
    internal static UnmetCondition Of(OrderCondition failure, string formula, Reading reading)
    {
        var (weight, expected) = (failure.Weight(), failure.Expected);
        var place = failure.Power > 0 ? $"at theta^{Figures.Of(failure.Power)}, " : "";
        var miss = failure.Residual > VisibleResidual
            ? $"= {Figures.Of(weight, reading)}, not {expected}"
            : $"misses {expected} by {Figures.Of((weight - expected).ToComplex(), 3)}";
        return new(failure.Tree, weight, expected, $"{place}{formula} {miss}");
    }
}
