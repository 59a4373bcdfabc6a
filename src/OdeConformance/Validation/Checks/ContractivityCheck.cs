using System.Numerics;
using OdeConformance.Analysis;
using OdeConformance.Kinds;

namespace OdeConformance.Validation;

/// <summary>
/// B-stability. With distinct nodes it is the same as algebraic stability, and fails exactly when some y' = lambda(t) y with
/// Re lambda at most 0 grows in one step (Burrage and Butcher 1979). Such a lambda, one value per node, is the witness.
/// </summary>
internal static class ContractivityCheck
{
    public static Finding Run(Examination examination)
    {
        if (examination.Claims.BStable != true && examination.Claims.AlgebraicallyStable != true)
        {
            return Finding.Skip("not claimed");
        }

        string claim = examination.Claims.BStable == true ? "B-stability" : "algebraic stability";
        Finding linear = StabilityChecks.OnLeftHalfPlane(examination, claim);
        if (linear.Verdict == Verdict.Fail || (!examination.IsFixed && examination.Method is null))
        {
            return linear;
        }

        if (examination.Scheme.HasMemory)
        {
            return Finding.Skip("for a multistep method only A-stability, which it implies, can be checked; no growth was seen");
        }

        var table = examination.Method as RungeKuttaMethod;
        var reading = new Reading(Math.Max(1e-12, table is null ? 0 : OrderAnalysis.Of(table).Reading.RelativeError));
        if (table is not null && AlgebraicStability.Of(table, reading).Holds)
        {
            return Finding.Pass("its table is algebraically stable, and so B-stable");
        }

        // Without a table to agree with, the growth has to be more than a loose iteration's error.
        double margin = table is null ? 1e-2 : 1e-5;
        List<Probe> candidates = [.. Candidates(examination.Runner, table)];
        if (examination.IsFixed && candidates.Select(probe => examination.Runner.Fixed(probe, 1))
            .FirstOrDefault(trial => trial.IsFinite && Amplification.Size(trial) > 1 + margin) is { } witness)
        {
            return Finding.Fail(
                $"it claims {claim}, but on a contractive problem one step multiplies the distance between two solutions by {Figures.Of(Amplification.Size(witness), 6)}",
                witness.Reproduce("a value of length at most 1"));
        }

        return table is null
            ? Finding.Skip("its table cannot be read, and no contractive problem that was tried grows")
            : Finding.Fail($"it claims {claim}, but for the table that it uses {AlgebraicStability.Of(table, reading).Witness(reading)}", new(
                candidates[0].Equations, Resolution.InSteps(1).Request(candidates[0]), "no growth for any such lambda(t)", "a table that allows it"));
    }

    /// <summary>Contractive problems whose lambda has a value of its own at each node.</summary>
    internal static IEnumerable<Probe> Candidates(Runner runner, RungeKuttaMethod? table)
    {
        IEnumerable<double> times = table?.C.Select(node => node.ToDouble()) ?? runner.Fixed(Probes.Line(0, 1), 1).Calls.Select(call => call.T);
        double[] nodes = [.. times.Select(t => Math.Round(t, 4)).DefaultIfEmpty().Distinct().Order()];
        bool isScalar = runner.MaxDimension == 1;
        var random = new Random(1);
        Complex Draw(double size) => random.Next(3) switch
        {
            0 => 0,
            1 when !isScalar => new Complex(0, Math.Round(size * ((2 * random.NextDouble()) - 1), 2)),
            _ => -Math.Round(size * random.NextDouble(), 2),
        };

        // Mild values first: an iteration with a frozen Jacobian may refuse the others.
        return from size in new[] { 1.0, 3, 10, 100 }
               from attempt in Enumerable.Range(0, 16)
               let values = nodes.Select(_ => Draw(size)).ToArray()
               let growth = Piecewise(nodes, [.. values.Select(value => value.Real)])
               select isScalar
                   ? Probe.Of(growth * Term.State(0)) with { Y0 = [1] }
                   : Probes.Rotation(growth, Piecewise(nodes, [.. values.Select(value => value.Imaginary)]));
    }

    private static Term Piecewise(double[] nodes, double[] values) =>
        nodes.Length == 1 ? values[0] : Term.Switch(Math.Round((nodes[0] + nodes[1]) / 2, 5), values[0], Piecewise(nodes[1..], values[1..]));
}
