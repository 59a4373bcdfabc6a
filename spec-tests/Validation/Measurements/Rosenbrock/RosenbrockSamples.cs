using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Small Rosenbrock methods that are in no catalogue.</summary>
internal static class RosenbrockSamples
{
    public const string TwoStageStandard = """
        {"kind": "rosenbrock-w", "alpha": [[], ["3/4"]], "gamma": [["1/2"], ["1/4", "1/2"]], "b": ["1/4", "3/4"]}
        """;

    public const string TwoStageTransformed = """
        {"a": [[], ["3/2"]], "coupling": [[], [1]], "gamma": "1/2", "m": ["-1/4", "3/2"], "c": [0, "3/4"], "d": ["1/2", "3/4"]}
        """;

    /// <summary>(I - 4/5 h J) k = h f + 4/5 h^2 df/dt.</summary>
    public static RosenbrockTable OneStage { get; } = new(A: [[]], Coupling: [[]], C: [0], D: [0.8], M: [1.25], E: [0]);

    /// <summary>The method of <see cref="TwoStageStandard"/>.</summary>
    public static RosenbrockTable TwoStage { get; } =
        new(A: [[], [1.5]], Coupling: [[], [1]], C: [0, 0.75], D: [0.5, 0.75], M: [-0.25, 1.5], E: [0, 0]);

    /// <summary>The response of a table, each of whose stages calls f unless they are said to share calls.</summary>
    public static RosenbrockResponse ResponseOf(Method table, params int[] callOfStage) => RosenbrockResponse.Of(
        TableValues.Of(table).Map(entry => entry.ToDouble(), number => (double)number),
        callOfStage.Length > 0 ? callOfStage : [.. Enumerable.Range(0, ((RosenbrockWMethod)table).Stages)]);

    public static Stepper WithoutTimeDerivative(Stepper step) =>
        WithDerivatives(step, (f, t, y) => f.Linearize(t, y) with { TimeDerivative = new double[y.Length] });

    public static Stepper WithDifferenceInTime(Stepper step) => WithDerivatives(step, (f, t, y) =>
    {
        const double Increment = 1.0 / (1 << 26);
        double[] now = f.Evaluate(t, y), later = f.Evaluate(t + Increment, y);
        return f.Linearize(t, y) with { TimeDerivative = [.. later.Zip(now, (after, before) => (after - before) / Increment)] };
    });

    public static Stepper WithDerivatives(Stepper step, Func<IRightHandSide, double, double[], Linearization> derivatives) =>
        (f, t, y, h, slope) => step(new OwnDerivatives(f, derivatives), t, y, h, slope);

    private sealed class OwnDerivatives(IRightHandSide f, Func<IRightHandSide, double, double[], Linearization> derivatives)
        : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y) => f.Evaluate(t, y);

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => derivatives(f, t, [.. y]);
    }
}
