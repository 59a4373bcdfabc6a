using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>A one-step method in its most general form: a step of size k adds k Phi(t, u, k) (Henrici 1962).</summary>
internal sealed class IncrementFunction(Func<double, double[], double, double[]> phi)
{
    /// <summary>The increment function that an integrator has on a system.</summary>
    public static IncrementFunction Of(TimeIntegrator integrator, OdeSystem system) => new((t, u, k) =>
    {
        var step = integrator.Integrate<DoubleDouble>(system, t, (DoubleDouble)t + k, [.. u], new FixedSteps(1));
        return [.. step.State.Zip(u, (next, y) => ((next - y) / k).Value)];
    });

    public double[] At(double t, double[] u, double k) => phi(t, u, k);

    /// <summary>The states of equal steps over a problem's interval, the initial one first.</summary>
    public double[][] Integrate(Problem problem, int steps)
    {
        var k = (problem.End - problem.Start) / steps;
        List<double[]> states = [[.. problem.InitialState]];
        for (var n = 0; n < steps; n++)
        {
            states.Add([.. states[n].Zip(phi(problem.Start + n * k, states[n], k), (y, slope) => y + k * slope)]);
        }

        return [.. states];
    }
}
