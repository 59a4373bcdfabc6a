using System.Numerics;

namespace OdeConformance.Validation;

/// <summary>
/// Problems y' = lambda(t) y with Re lambda at most 0, and a value of lambda for each node. A method with distinct nodes is B-stable
/// exactly when none of them grows in one step (Burrage and Butcher 1979).
/// </summary>
internal static class ContractiveProblems
{
    private const int DrawsOfEachSize = 16;

    // Mild values first: an iteration with a frozen Jacobian may refuse the others.
    private static readonly double[] Sizes = [1, 3, 10, 100];

    public static IEnumerable<Probe> For(IEnumerable<double> stageTimes, bool isScalar)
    {
        double[] nodes = [.. stageTimes.Select(t => Math.Round(t, 4)).DefaultIfEmpty().Distinct().Order()];
        var random = new Random(1);
        Complex Draw(double size) => random.Next(3) switch
        {
            0 => 0,
            1 when !isScalar => new Complex(0, Math.Round(size * ((2 * random.NextDouble()) - 1), 2)),
            _ => -Math.Round(size * random.NextDouble(), 2),
        };

        return from size in Sizes
               from attempt in Enumerable.Range(0, DrawsOfEachSize)
               let values = nodes.Select(_ => Draw(size)).ToArray()
               let growth = Piecewise(nodes, [.. values.Select(value => value.Real)])
               select isScalar
                   ? Probe.Of(growth * Term.State(0)) with { Y0 = [1] }
                   : Probes.Rotation(growth, Piecewise(nodes, [.. values.Select(value => value.Imaginary)]));
    }

    private static Term Piecewise(double[] nodes, double[] values) => nodes.Length == 1
        ? values[0]
        : Term.Switch(Math.Round((nodes[0] + nodes[1]) / 2, 5), values[0], Piecewise(nodes[1..], values[1..]));
}
