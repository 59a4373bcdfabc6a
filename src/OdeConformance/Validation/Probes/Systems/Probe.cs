using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>A problem that is put to a subject.</summary>
/// <param name="System">Its right-hand side.</param>
/// <param name="Equations">The same, as text.</param>
/// <param name="Y0">The initial value.</param>
internal sealed record Probe(OdeSystem System, string Equations, double[] Y0)
{
    public IRightHandSide F => new SystemSlopes(System);

    public double T0 { get; init; }

    public double T1 { get; init; } = 1;

    /// <summary>The solution at a time, if it is known.</summary>
    public Func<double, double[]>? Solution { get; init; }

    /// <summary>A system that starts from zero.</summary>
    public static Probe Of(params Term[] slopes)
    {
        string Name(int index) => slopes.Length == 1 ? "y" : $"y{index + 1}";
        return new(new Formulas(slopes), string.Join("; ", slopes.Select((slope, i) => $"{Name(i)}' = {slope.Write(Name)}")), new double[slopes.Length]);
    }

    public static Probe Of(Problem problem) =>
        new(problem.System, $"{problem.Name} ({problem.Description})", [.. problem.InitialState]) { T0 = problem.Start, T1 = problem.End, Solution = Remembered(problem.SolutionAt) };

    /// <summary>A right-hand side that may answer anything, and whose derivatives are given as zero.</summary>
    public static Probe Scripted(int dimension, Func<double, double[], double[]> answer) =>
        new(OdeSystem.From((t, y, slope) => answer(t, y.ToArray()).CopyTo(slope), (_, _, _) => { }, (_, _, _) => { }), "a scripted f", new double[dimension]);

    private static Func<double, double[]> Remembered(Func<double, double[]> solution)
    {
        var known = new Dictionary<double, double[]>();
        return t => known.TryGetValue(t, out double[]? y) ? y : known[t] = solution(t);
    }

    private sealed class Formulas(Term[] slopes) : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            for (int i = 0; i < slopes.Length; i++)
            {
                dydt[i] = slopes[i].At(t, y);
            }
        }
    }
}
