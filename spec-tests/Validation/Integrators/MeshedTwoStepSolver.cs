using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A two-step code on a given mesh, with weights by the number of the step and its ratio to the one before.</summary>
internal sealed record MeshedTwoStepSolver(Func<int, double, TwoStepWeights> Weights) : ISubject
{
    public MeshedTwoStepSolver(Func<double, TwoStepWeights> weights)
        : this((_, ratio) => weights(ratio))
    {
    }

    /// <summary>The steps, in proportion; they are scaled to fill any interval. The first is Euler's.</summary>
    public double[] Steps { get; init; } = [2, 3, 4, 2, 3, 4, 2, 3, 4, 2, 3, 4];

    /// <summary>Whether it calls f at each value that it accepts, and not only at the prediction.</summary>
    public bool CallsAtResult { get; init; } = true;

    /// <summary>Whether it gives output, which it can only at the ends of its steps.</summary>
    public bool Dense { get; init; }

    public SubjectInfo Info => new("two-step", Stepping.Adaptive) { Supports = Features.Mesh, Dense = Dense };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        double TimeAfter(int steps) => double.Lerp(request.T0, request.T1, Steps[..steps].Sum() / Steps.Sum());
        double[] mesh = [.. Enumerable.Range(0, Steps.Length + 1).Select(TimeAfter)];
        List<double[]> values = [[.. request.Y0]], slopes = [system.Evaluate(request.T0, [.. request.Y0])];
        for (int n = 0; n < Steps.Length; n++)
        {
            double h = mesh[n + 1] - mesh[n];
            int before = Math.Max(0, n - 1);
            TwoStepWeights w = n == 0 ? new(0, 0, 1) : Weights(n, Steps[n] / Steps[before]);
            double[] known = Table.Combine(
                values[n], 1, [w.Rise, -w.Rise, h * w.Last, h * w.Before], [values[n], values[before], slopes[n], slopes[before]]);
            slopes.Add(system.Evaluate(mesh[n + 1], known));
            values.Add(Table.Combine(known, h, [w.New], [slopes[^1]]));
            if (CallsAtResult && w.New != 0)
            {
                slopes[^1] = system.Evaluate(mesh[n + 1], values[^1]);
            }
        }

        IEnumerable<double[]> outputs = request.At.Select(t => values[Math.Max(0, Array.IndexOf(mesh, t))]);
        return SolveOutcome.Done(request.T1, values[^1], outputs).WithMesh(mesh);
    }
}
