using OdeConformance.Analysis;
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
    // An implicit table is run only on chains, or with small steps, where this many sweeps of plain iteration converge.
    private const int Sweeps = 40;

    // A reading is relative to each entry, down to a tenth, while the error is relative to its row.
    private const double ReadingPerError = 20;

    /// <summary>How closely a table read from doubles is known at best.</summary>
    public static Reading Sharpest { get; } = new(1e-13);

    public int Stages => B.Length;

    public bool IsExplicit => A.Select((row, i) => row.Skip(i)).All(rest => rest.All(entry => entry == 0));

    /// <summary>Whether it is known to fewer digits than double precision has.</summary>
    public bool IsCoarse => ReadingPerError * Error > Sharpest.RelativeError;

    public Reading Reading => IsCoarse ? new(ReadingPerError * Error) : Sharpest;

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

    /// <summary>Solves a problem in equal steps, if asked with the last slope of each step as the first of the next.</summary>
    public double[] Solve(IRightHandSide f, SolveRequest request, bool reuseLastSlope = false)
    {
        double h = (request.T1 - request.T0) / request.Steps!.Value;
        double[] y = [.. request.Y0];
        double[]? first = null;
        for (int n = 0; n < request.Steps; n++)
        {
            double[][] slopes = Slopes(f, request.T0 + (n * h), y, h, first);
            (y, first) = (Advance(y, h, B, slopes), reuseLastSlope ? slopes[^1] : null);
        }

        return y;
    }

    /// <summary>y plus h times a combination of slopes.</summary>
    public static double[] Advance(double[] y, double h, double[] weights, double[][] slopes) =>
        [.. y.Select((value, k) => value + (h * weights.Zip(slopes, (weight, slope) => weight * slope[k]).Sum()))];

    private double[][] Slopes(IRightHandSide f, double t, double[] y, double h, double[]? first)
    {
        double[][] slopes = [.. B.Select(_ => first ?? new double[y.Length])];
        for (int sweep = IsExplicit ? 1 : Sweeps; sweep > 0; sweep--)
        {
            for (int i = first is null ? 0 : 1; i < Stages; i++)
            {
                slopes[i] = f.Evaluate(t + (C[i] * h), Advance(y, h, A[i], slopes));
            }
        }

        return slopes;
    }
}
