using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The catalogue's Runge-Kutta families, with the orders and stability that Ehle (1969) and Chipman (1971) give them.</summary>
internal static class RungeKuttaEntries
{
    private const string Collocation = "collocation:";

    public static IEnumerable<Family> Families()
    {
        var aStable = new Claims { AStable = true };
        var bStable = aStable with { AlgebraicallyStable = true, BStable = true };
        var lStable = bStable with { LStable = true };
        const string Butcher = "Butcher 1964; Ehle 1969, section 4.4", Ehle = "Ehle 1969, section 4.5";
        return
        [
            Quadrature(
                ["gauss", "gauss-legendre", "gl"], "The Gauss method", "Butcher 1964; Ehle 1969, section 4.3",
                (1, 6), Nodes.Gauss, StageRule.Collocation, 0, bStable),
            Quadrature(["radau-ia"], "Radau IA", Ehle, (1, 5), Nodes.RadauLeft, StageRule.Adjoint, 1, lStable),
            Quadrature(["radau-iia"], "Radau IIA", Ehle, (1, 7), Nodes.RadauRight, StageRule.Collocation, 1, lStable),
            Quadrature(["lobatto-iiia"], "Lobatto IIIA", Ehle, (2, 5), Nodes.Lobatto, StageRule.Collocation, 2, aStable),
            Quadrature(["lobatto-iiib"], "Lobatto IIIB", Ehle, (2, 5), Nodes.Lobatto, StageRule.Adjoint, 2, aStable),
            Quadrature(
                ["lobatto-iiic"], "Lobatto IIIC", "Chipman 1971, (2.1)",
                (2, 5), Nodes.Lobatto, StageRule.ConstantFirstColumn, 2, lStable),
            Quadrature(
                ["butcher-i", "radau-i"], "Butcher's type I (Radau I)", Butcher,
                (1, 3), Nodes.RadauLeft, StageRule.Collocation, 1, Claims.None),
            Quadrature(
                ["butcher-ii", "radau-ii"], "Butcher's type II (Radau II)", Butcher,
                (2, 3), Nodes.RadauRight, StageRule.Adjoint, 1, Claims.None),
            Quadrature(
                ["butcher-iii", "lobatto-iii"], "Butcher's type III (Lobatto III)", Butcher,
                (2, 4), Nodes.Lobatto, StageRule.ZeroLastColumn, 2, Claims.None),
            new(
                $"{Collocation}C,C,...",
                $"Collocation on up to {RungeKuttaFamilies.MaxStages} nodes, such as {Collocation}1/4,1/2,3/4.",
                [], OnNodes),
        ];
    }

    // Each end of the interval that is made a node costs one order.
    private static Family Quadrature(
        string[] stems, string title, string citation, (int Least, int Most) listed,
        Func<int, Polynomial<Rational>> nodes, StageRule rule,
        int fixedNodes, Claims stability) =>
        Family.Sized(
            stems,
            title,
            citation,
            new("stages", listed.Least, RungeKuttaFamilies.MaxStages, listed.Most),
            (name, stages) => RungeKuttaFamilies.OnZerosOf(name, nodes(stages), rule),
            stages => stability with { Order = (2 * stages) - fixedNodes });

    private static RungeKuttaMethod? OnNodes(string name) => name.StartsWith(Collocation, StringComparison.Ordinal)
        ? Method.Labelled(
            RungeKuttaFamilies.Collocation(
                name, [.. name[Collocation.Length..].Split(',').Select(node => new Cell(node, new Place(name)).Real())]),
            description: "Collocation on the given nodes.",
            citation: "Wright 1970; Chipman 1971, section 2")
        : null;
}
