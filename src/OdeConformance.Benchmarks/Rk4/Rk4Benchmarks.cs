using BenchmarkDotNet.Attributes;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;
using OdeConformance.Integration;

namespace OdeConformance.Benchmarks;

/// <summary>
/// A million classical Runge-Kutta steps once round the orbit, in three libraries. Each must close it before it is timed.
/// </summary>
[MemoryDiagnoser]
[WarmupCount(3)]
[IterationCount(10)]
public class Rk4Benchmarks
{
    private const int Steps = 1_000_000;

    private readonly TimeIntegrator rk4 = TimeIntegratorFactory.Create("rk4");
    private readonly Orbit orbit = new();
    private readonly double[] start = Orbit.Start;
    private Odeint.Integrate? odeint;

    [GlobalSetup(Target = nameof(Reference))]
    public void CheckReference() => RequireClosed(Reference());

    [GlobalSetup(Target = nameof(MathNetNumerics))]
    public void CheckMathNet() => RequireClosed(MathNetNumerics());

    [GlobalSetup(Target = nameof(BoostOdeint))]
    public void CheckOdeint() => RequireClosed(BoostOdeint());

    [Benchmark(Baseline = true, Description = "OdeConformance")]
    public IReadOnlyList<double> Reference() => rk4.Integrate(orbit, 0, Orbit.Period, start, new FixedSteps(Steps)).State;

    [Benchmark(Description = "Math.NET Numerics")]
    public IReadOnlyList<double> MathNetNumerics()
    {
        var path = RungeKutta.FourthOrder(
            CreateVector.Dense(start), 0, Orbit.Period, Steps + 1, (_, y) => CreateVector.Dense(Orbit.Slope(y.AsArray())));
        return path[^1].AsArray();
    }

    [Benchmark(Description = "Boost.Odeint")]
    public IReadOnlyList<double> BoostOdeint()
    {
        double[] y = [.. start];
        (odeint ??= Odeint.Compile())(y, Orbit.Mu, Orbit.Period, Steps);
        return y;
    }

    private static void RequireClosed(IReadOnlyList<double> end)
    {
        if (!end.Zip(Orbit.Start).All(pair => Math.Abs(pair.First - pair.Second) < 1e-7))
        {
            throw new InvalidOperationException("The orbit did not close.");
        }
    }
}
