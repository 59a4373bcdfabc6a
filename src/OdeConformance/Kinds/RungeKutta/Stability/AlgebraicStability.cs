using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// Algebraic stability (Burrage and Butcher 1979; Crouzeix 1979): no weight is negative, and the matrix
/// M_ij = b_i a_ij + b_j a_ji - b_i b_j is positive semidefinite.
/// </summary>
/// <param name="NegativeWeight">The stage, from 0, of a negative weight, if there is one.</param>
/// <param name="Direction">Otherwise a vector x with x^T M x &lt; 0, if there is one.</param>
/// <param name="Value">That weight, or x^T M x.</param>
internal sealed record AlgebraicStability(int? NegativeWeight = null, ImmutableArray<Surd>? Direction = null, Surd Value = default)
{
    /// <summary>
    /// An e such that no weight of the table as written, and no eigenvalue of its M, is below -e; null if none is proved.
    /// </summary>
    public double? Bound { get; private init; }

    public bool Holds => Bound is not null;

    /// <summary>A rounded table can be neither proved nor refuted.</summary>
    public bool IsRefuted => NegativeWeight is not null || Direction is not null;

    public static AlgebraicStability Of(RungeKuttaMethod method, Reading reading = default)
    {
        if (reading.IsExact && WrittenPrecision.Approximations(method) is not null && method.Definition is not null)
        {
            return OfDefinition(method);
        }

        var stages = new ExactStages(method);
        var slack = (Surd)Rational.FromDouble(reading.RelativeError);
        if (Enumerable.Range(0, method.Stages).FirstOrDefault(i => (stages.B[i] + slack).Sign < 0, -1) is >= 0 and var stage)
        {
            return new(stage, Value: stages.B[stage]);
        }

        // Most methods fail on the diagonal, which spares forming the matrix.
        var m = (int i, int j) => (stages.B[i] * stages.A[i, j]) + (stages.B[j] * stages.A[j, i]) - (stages.B[i] * stages.B[j]);
        var lenient = reading.IsExact ? m : WithinRounding(m, method, reading);
        if (Enumerable.Range(0, method.Stages).FirstOrDefault(i => lenient(i, i).Sign < 0, -1) is >= 0 and var index)
        {
            return new(Direction: Matrix<Surd>.Identity(method.Stages).Rows[index], Value: m(index, index));
        }

        return new Matrix<Surd>(method.Stages, method.Stages, lenient).NegativeDirection() is { } x
            ? new(Direction: x, Value: x.Dot(new Matrix<Surd>(method.Stages, method.Stages, m).Apply(x)))
            : new() { Bound = reading.IsExact ? 0 : LeastBound(new(method.Stages, method.Stages, m), stages.B, reading) };
    }

    /// <summary>M, in the basis of the stage vectors; a change of basis keeps its rank and its signs.</summary>
    public static Matrix<Surd> Matrix(ExactStages stages)
    {
        var weighted = stages.Gram * stages.A;
        return new(stages.B.Length, stages.B.Length, (i, j) => weighted[i, j] + weighted[j, i] - (stages.B[i] * stages.B[j]));
    }

    /// <summary>
    /// Whether the method is B-stable. That is the same as algebraic stability once stages that always agree are merged
    /// (Hundsdorfer and Spijker 1981).
    /// </summary>
    public static bool IsBStable(RungeKuttaMethod method, Reading reading = default) =>
        Of(method, reading).Holds || (method.Definition is null && Of(StageReduction.Merged(method, reading), reading).Holds);

    /// <summary>The witness in words; empty if the method is algebraically stable.</summary>
    public string Witness(Reading reading)
    {
        if (NegativeWeight is { } i)
        {
            return $"b[{Figures.Of(i + 1)}] = {Figures.Of(Value, reading)} is negative";
        }

        if (Direction is not { } x)
        {
            return Holds ? "" : "the entries have too few digits to tell whether a weight or an eigenvalue of M is negative";
        }

        if (x.Count(entry => !entry.IsZero) == 1)
        {
            var k = Figures.Of(x.TakeWhile(entry => entry.IsZero).Count() + 1);
            return $"M[{k},{k}] = 2 b[{k}] a[{k},{k}] - b[{k}]^2 = {Figures.Of(Value, reading)} is negative";
        }

        var vector = string.Join(", ", x.Select(entry => Figures.Of(entry, reading)));
        return $"x'Mx = {Figures.Of(Value, reading)} for x = ({vector}), where M[i,j] = b[i] a[i,j] + b[j] a[j,i] - b[i] b[j]";
    }

    // The proof is in the rational basis; the witness is then put in terms of the stages, which a reader can check.
    private static AlgebraicStability OfDefinition(RungeKuttaMethod method)
    {
        var stages = ExactStages.Of(method);
        if (stages.Gram.NegativeDirection() is not null)
        {
            var stage = Enumerable.Range(0, method.Stages).MinBy(i => method.B[i].ToDouble());
            return new(stage, Value: method.B[stage].Value);
        }

        var m = Matrix(stages);
        return m.NegativeDirection() is { } x
            ? new(Direction: [.. method.C.Select(node => new Polynomial<Surd>(x).Evaluate(node.Value))], Value: x.Dot(m.Apply(x)))
            : new() { Bound = 0 };
    }

    private static double? LeastBound(Matrix<Surd> m, IReadOnlyList<Surd> weights, Reading reading)
    {
        bool Suffices(Rational excess) => weights.All(weight => (weight + excess).Sign >= 0)
            && (m + ((Surd)excess * Matrix<Surd>.Identity(m.RowCount))).NegativeDirection() is null;
        return new Allowance(reading.RelativeError).Least(Suffices)?.ToDouble();
    }

    // Entries that rounding can account for are zero, and the diagonal gains enough to outweigh the errors of its row (Gershgorin).
    private static Func<int, int, Surd> WithinRounding(Func<int, int, Surd> m, RungeKuttaMethod method, Reading reading)
    {
        var (a, b) = (FloatingStages.Of(method).A, FloatingStages.Doubles(method.B));
        return (i, j) => (m(i, j) is var entry && Math.Abs(entry.ToDouble()) > Error(i, j) ? entry : 0)
            + (i == j ? Rational.FromDouble(Math.Min(double.MaxValue, 2 * b.Select((_, k) => Error(i, k)).Sum())) : 0);

        double Error(int i, int j) => Product(b[i], a[i][j]) + Product(b[j], a[j][i]) + Product(b[i], b[j]);

        double Product(double x, double y) =>
            x == 0 || y == 0 ? 0 : 2 * reading.RelativeError * Math.Max(0.1, Math.Abs(x)) * Math.Max(0.1, Math.Abs(y));
    }
}
