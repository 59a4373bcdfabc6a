namespace OdeConformance.Problems;

/// <summary>An initial value problem with a known solution. A copy with another interval or initial state still has the right one.</summary>
internal sealed record Problem(OdeSystem System, double End, double[] InitialState)
{
    public string Name { get; init; } = "";

    public string Description { get; init; } = "";

    public double Start { get; init; }

    /// <summary>The values that the system was made with, by name.</summary>
    public IReadOnlyList<(string Name, double Value)> Parameters { get; init; } = [];

    /// <summary>The components, counted from 0, that make its usual picture: two in a plane, or one against time.</summary>
    public IReadOnlyList<int> Picture { get; init; } = [0];

    public int Dimension => InitialState.Length;

    public DoubleDouble[] PreciseInitialState => [.. InitialState.Select(y => (DoubleDouble)y)];

    /// <summary>Whether a formula gives the solution up to the end. Otherwise <see cref="ReferenceSolver"/> does.</summary>
    public bool HasExactSolution => ByFormula(Start, PreciseInitialState, End) is not null;

    /// <summary>The solution, rounded to double precision.</summary>
    /// <exception cref="InputException">The solution does not reach this time.</exception>
    public double[] SolutionAt(double time) => [.. PreciseSolutionAt(time).Select(y => y.Value)];

    /// <summary>The solution in extended precision. The tolerance is that of the reference solver, and can go down to 1e-24.</summary>
    /// <exception cref="InputException">The solution does not reach this time.</exception>
    public DoubleDouble[] PreciseSolutionAt(DoubleDouble time, double tolerance = ReferenceSolver.DefaultTolerance, CancellationToken cancellation = default) =>
        Advance(Start, PreciseInitialState, time, tolerance, cancellation);

    /// <summary>The state at t1 of the system's solution through any point.</summary>
    public DoubleDouble[] Advance(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t1, double tolerance, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var state = ByFormula(t0, y0, t1) ?? ReferenceSolver.Advance(System, t0, y0, t1, tolerance, cancellation);
        return Vectors.AreFinite<DoubleDouble>(state) ? state : throw new InputException(FormattableString.Invariant($"the solution overflows before t = {t1.Value:G10}"));
    }

    private DoubleDouble[]? ByFormula(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t1) => (System as IClosedForm)?.Flow(t0, y0, t1);
}
