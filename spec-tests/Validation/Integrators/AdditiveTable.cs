using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>An additive pair with a diagonally implicit half, whose stages get a fixed number of Newton corrections.</summary>
internal sealed record AdditiveTable(Table Explicit, Table Implicit)
{
    public static AdditiveTable HeunTrapezoidal { get; } = new(Table.HeunEuler, Table.Trapezoidal);

    /// <summary>Forward-backward Euler: each half leaves one of the two stages unused.</summary>
    public static AdditiveTable Euler { get; } = new(new([[], [1]], [1, 0], [0, 1]), new([[], [0, 1]], [0, 1], [0, 1]));

    /// <summary>A pair of order 2 whose halves have different nodes.</summary>
    public static AdditiveTable HeunSdirk { get; } = new(Table.HeunEuler, Table.Sdirk(0.25));

    public int Corrections { get; init; } = 3;

    public Stepper Step => (f, t, y, h, _) =>
    {
        List<double[]> explicitSlopes = [], implicitSlopes = [];
        double[] Advanced(double[] explicitRow, double[] implicitRow) =>
            Table.Combine(Table.Combine(y, h, explicitRow, explicitSlopes), h, implicitRow, implicitSlopes);

        for (int i = 0; i < Implicit.Stages; i++)
        {
            double[] known = Advanced(Explicit.A[i], Implicit.A[i]);
            var (stage, slope) = Solve(f, t + (Implicit.C[i] * h), known, h * Implicit.A[i].ElementAtOrDefault(i));
            implicitSlopes.Add(slope);
            explicitSlopes.Add(f.EvaluatePart(SplitPart.Explicit, t + (Explicit.C[i] * h), stage));
        }

        return new(Advanced(Explicit.B, Implicit.B), y, y);
    };

    /// <summary>Solves stage = known + weight fI(t, stage), and takes the slope from that equation.</summary>
    private (double[] Stage, double[] Slope) Solve(IRightHandSide f, double t, double[] known, double weight)
    {
        if (weight == 0)
        {
            return (known, f.EvaluatePart(SplitPart.Implicit, t, known));
        }

        var newton = Matrix<double>.Build.DenseIdentity(known.Length) - (weight * OneStepMethods.Jacobian(f, t, known, Iteration.Newton));
        var increment = Vector<double>.Build.Dense(known.Length);
        double[] Stage() => Table.Combine(known, 1, [1], [[.. increment]]);
        for (int correction = 0; correction < Corrections; correction++)
        {
            increment += newton.Solve((weight * Vector<double>.Build.Dense(f.EvaluatePart(SplitPart.Implicit, t, Stage()))) - increment);
        }

        return (Stage(), [.. increment / weight]);
    }
}
