using OdeConformance.Validation;
using Complex = System.Numerics.Complex;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Runs and measurements that are written down, so that a test can choose their figures.</summary>
internal static class SampleMeasurements
{
    /// <summary>Components far below an absolute tolerance of 1e-5.</summary>
    public static Disguise BelowAtol { get; } = new(Size: 1e-18, Offset: 0, Resolution.Within(1e-5), Span: 1);

    public static LongSteps DirectSteps { get; } = new([BelowAtol], LongestGap: 1, Iterates: false);

    /// <summary>An exact run of y' = 1 over a mesh, with calls of f at the given times.</summary>
    public static Trial RunOver(double[] mesh, params double[] callTimes)
    {
        Probe line = Probes.Line(mesh[0], mesh[^1]);
        SolveOutcome answer = SolveOutcome.Done(line.T1, line.Solution!(line.T1)).WithMesh(mesh);
        return new(line, Resolution.Within(1e-3).Request(line), answer, [.. callTimes.Select(t => new Call(t, line.Solution(t), [1]))])
        {
            Evaluations = callTimes.Length,
        };
    }

    /// <summary>A run over the interval [0, 2] whose answer has a given error.</summary>
    public static Trial RunWithError(double error, Resolution resolution, int evaluations = 0)
    {
        Probe atRest = Probe.Of(0) with { T1 = 2, Solution = _ => [0] };
        return new(atRest, resolution.Request(atRest), SolveOutcome.Done(2, [error]), []) { Evaluations = evaluations };
    }

    /// <summary>One step on y' = zy with a given answer, from 2 so that the answer is not the factor itself.</summary>
    public static Trial StepWithFactor(Complex z, Complex factor)
    {
        double[] Parts(Complex value) => z.Imaginary == 0 ? [value.Real] : [value.Real, value.Imaginary];
        Probe probe = Probes.Dahlquist(z) with { Y0 = Parts(2) };
        return new(probe, Resolution.InSteps(1).Request(probe), SolveOutcome.Done(1, Parts(2 * factor)), []);
    }

    /// <summary>Runs in 4, 8, 16 and more steps, whose errors fall from the first at the given rates.</summary>
    public static Refinement Halvings(string name, double firstError, params double[] rates)
    {
        Trial Run(int i) => RunWithError(firstError / Math.Pow(2, rates.Take(i).Sum()), Resolution.InSteps(4 << i), 10 << i);
        return new(name, [.. Enumerable.Range(0, rates.Length + 1).Select(Run)], RoundingLevel: 1e-12);
    }
}
