using OdeConformance.Algebra;
using OdeConformance.Kinds;

namespace OdeConformance.Testing;

/// <summary>The explicit Runge-Kutta methods that have as many stages as their order, for orders 2 and 3.</summary>
public static class TableauFamilies
{
    /// <summary>Two stages and order 2, with a second node that is not 0.</summary>
    public static RungeKuttaMethod SecondOrderFamily(Surd c2) => Spelt.Tableau([[], [c2]], [1 - 1 / (2 * c2), 1 / (2 * c2)]);

    /// <summary>Three stages and order 3, with the nodes 0, 2/3 and 2/3, and a last weight that is not 0.</summary>
    public static RungeKuttaMethod EqualNodesFamily(Surd b3) =>
        Spelt.Tableau([[], [(Surd)2 / 3], [(Surd)2 / 3 - 1 / (4 * b3), 1 / (4 * b3)]], [Surd.One / 4, (Surd)3 / 4 - b3, b3]);

    /// <summary>Three stages and order 3, with the nodes 0, 2/3 and 0, and a last weight that is not 0.</summary>
    public static RungeKuttaMethod ZeroNodeFamily(Surd b3) =>
        Spelt.Tableau([[], [(Surd)2 / 3], [-1 / (4 * b3), 1 / (4 * b3)]], [Surd.One / 4 - b3, (Surd)3 / 4, b3]);

    /// <summary>Three stages and order 3, with three distinct nodes of which the first is 0 and the second is not 2/3.</summary>
    public static RungeKuttaMethod DistinctNodesFamily(Surd c2, Surd c3)
    {
        var (b2, b3) = ((3 * c3 - 2) / (6 * c2 * (c3 - c2)), (2 - 3 * c2) / (6 * c3 * (c3 - c2)));
        var a32 = 1 / (6 * b3 * c2);
        return Spelt.Tableau([[], [c2], [c3 - a32, a32]], [1 - b2 - b3, b2, b3]);
    }
}
