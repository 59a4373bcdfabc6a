using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Kinds;
using OdeConformance.Methods;

namespace OdeConformance.Validation;

/// <summary>A Butcher tableau read from a subject.</summary>
/// <param name="A">The matrix.</param>
/// <param name="B">The weights.</param>
/// <param name="C">The nodes.</param>
/// <param name="Error">The error of an entry, relative to the largest in its row if that is above 1.</param>
internal sealed record MeasuredTableau(double[][] A, double[] B, double[] C, double Error)
{
    // A reading is relative to each entry, down to a tenth, while the error is relative to its row.
    private const double ReadingPerError = 20;

    /// <summary>How closely a table read from doubles is known at best.</summary>
    public static Reading Sharpest { get; } = new(1e-13);

    public int Stages => B.Length;

    public bool IsExplicit => A.Select((row, i) => row.Skip(i)).All(rest => rest.All(entry => entry == 0));

    /// <summary>Whether it is known to fewer digits than double precision has.</summary>
    public bool IsCoarse => ReadingPerError * Error > Sharpest.RelativeError;

    public Reading Reading => IsCoarse ? new(ReadingPerError * LargestError) : Sharpest;

    /// <summary>The error of an entry in the row that has the largest.</summary>
    public double LargestError => Error * A.Append(B).SelectMany(row => row).Select(Math.Abs).Append(1).Max();

    /// <summary>The reference integrator of the table. Fixed steps have no use for its order.</summary>
    public ISubject Stepper => field ??= new ReferenceSubject(new TimeIntegrator(ToMethod(), order: 1));

    /// <summary>
    /// The stages at which one of several steps in the table is over: every later stage, and the result, build on their argument.
    /// </summary>
    public IEnumerable<int> Restarts =>
        from k in Enumerable.Range(1, Stages - 1)
        where C[k] is > 0 and < 1
        where A[k..].Append(B).All(row => Trial.Distance(row[..k], A[k][..k]) <= Reading.RelativeError)
        select k;

    /// <summary>The table with its entries written as an author would write them.</summary>
    public RungeKuttaMethod ToMethod() => new("measured", A.Select(row => Written(row, Error)), Written(B, Error), Written(C, Error));

    /// <summary>A row of measurements as entries: simple fractions where they are that to within the error.</summary>
    public static Coefficient[] Written(double[] row, double error) =>
        [.. row.Select(entry => Measured.Coefficient(entry, error * Math.Max(1, row.Max(Math.Abs))))];

    public static MeasuredTableau Of(RungeKuttaMethod method) => new(
        [.. method.A.Select(row => FloatingStages.Doubles(row))],
        FloatingStages.Doubles(method.B),
        FloatingStages.Doubles(method.C),
        Arithmetic.Double.Epsilon);

    /// <summary>The table of some slopes of a trace, for a step of size h that ends at the given row of weights.</summary>
    public static MeasuredTableau Of(SlopeTrace trace, int[] slopes, int resultRow, double h)
    {
        double error = trace.ErrorIn(h);
        double Entry(int row, int slope) => trace.Weights[row][slope] / h is var entry && Math.Abs(entry) < error ? 0 : entry;

        // Coupled stages can be called in any order, and are published by rising node.
        bool areCoupled = slopes.Any(i => slopes.Any(j => j > i && Entry(i, j) != 0));
        int[] stages = areCoupled ? [.. slopes.OrderBy(j => trace.Times[j])] : slopes;
        double[] Row(int row) => [.. stages.Select(j => Entry(row, j))];
        return new([.. stages.Select(Row)], Row(resultRow), [.. stages.Select(j => trace.Times[j] / h)], error);
    }

    /// <summary>Solves a problem in equal steps with the reference stepper; empty if it fails, or an entry is no number.</summary>
    public double[] Solve(IRightHandSide f, SolveRequest request) => A.Append(B).Append(C).All(row => row.All(double.IsFinite))
        ? [.. Stepper.Solve(request, f, CancellationToken.None).Y]
        : [];

    /// <summary>The same, but with the last slope of each step in place of the first of the next.</summary>
    public double[] SolveReusingLastSlope(IRightHandSide f, SolveRequest request)
    {
        // A step whose only weight is the last shows that slope.
        MeasuredTableau lastStage = new(A, [.. B.Select((_, i) => i == Stages - 1 ? 1.0 : 0)], C, Error);
        double h = (request.T1 - request.T0) / request.Steps!.Value;
        double[] y = [.. request.Y0], slope = f.Evaluate(request.T0, y);
        for (int n = 0; n < request.Steps && y.Length > 0; n++)
        {
            var step = new SolveRequest(request.T0 + (n * h), request.T0 + ((n + 1) * h), y) { Steps = 1 };
            var stale = new WithFirstSlope(f, step, slope);
            (y, slope) = (Solve(stale, step), [.. lastStage.Solve(stale, step).Zip(y, (moved, start) => (moved - start) / h)]);
        }

        return y;
    }

    private sealed class WithFirstSlope(IRightHandSide f, SolveRequest step, double[] slope) : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y) => t == step.T0 && y.SequenceEqual([.. step.Y0])
            ? slope
            : f.Evaluate(t, y);

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => f.Linearize(t, y);
    }
}
