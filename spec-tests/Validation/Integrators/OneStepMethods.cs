using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>One attempt at a step: the new value, an error estimate, and the last slope taken.</summary>
internal sealed record Attempt(double[] Y, double[] Error, double[] LastSlope);

/// <summary>Takes one step. The first slope is f(t, y), if the driver has it.</summary>
internal delegate Attempt Stepper(IRightHandSide f, double t, double[] y, double h, double[]? firstSlope);

/// <summary>How implicit stages are solved.</summary>
public enum Iteration
{
    Newton,
    DifferenceNewton,
    FixedPoint,
}

/// <summary>Plain one-step methods, written without the library.</summary>
internal static class OneStepMethods
{
    public static Stepper Explicit(Table table, Fault fault = Fault.None) => (f, t, y, h, firstSlope) =>
    {
        List<double[]> k = [firstSlope ?? f.Evaluate(t + (table.C[0] * h), y)];
        for (int i = 1; i < table.Stages; i++)
        {
            double[] argument = fault == Fault.AssignsInsteadOfAccumulating ? Table.Combine(y, h, [table.A[i][i - 1]], [k[i - 1]]) : Table.Combine(y, h, table.A[i], k);
            double[] slope = f.Evaluate(t + (table.C[i] * h), argument);
            k = fault == Fault.SlopesShareOneArray ? [.. Enumerable.Repeat(slope, i + 1)] : [.. k, slope];
        }

        return new(Table.Combine(y, h, table.B, k), Table.Combine(new double[y.Length], h, table.B.Zip(table.BHat ?? table.B, (b, other) => b - other), k), k[^1]);
    };

    /// <summary>Euler's method, with each component overwritten before the next one's slope is taken.</summary>
    public static Stepper EulerInPlace() => (f, t, y, h, _) =>
    {
        double[] next = [.. y];
        for (int i = 0; i < y.Length; i++)
        {
            next[i] += h * f.Evaluate(t, next)[i];
        }

        return new(next, y, y);
    };

    public static Stepper Implicit(Table table, Iteration iteration = Iteration.Newton, double tolerance = 1e-13, Fault fault = Fault.None) => (f, t, y, h, _) =>
    {
        double[][] Slopes(double[] stages) => [.. stages.Chunk(y.Length).Select((stage, i) => f.Evaluate(t + (table.C[i] * h), stage))];
        Matrix<double> Derivative(double[] stages)
        {
            var jacobians = stages.Chunk(y.Length).Select((stage, i) => Jacobian(f, t + (table.C[i] * h), stage, iteration)).ToList();
            return Matrix<double>.Build.Dense(stages.Length, stages.Length, (r, c) => h * table.A[r / y.Length][c / y.Length] * jacobians[c / y.Length][r % y.Length, c % y.Length]);
        }

        double[] Map(double[] stages) => Slopes(stages) is var k ? [.. table.A.SelectMany(row => Table.Combine(y, h, row, k))] : [];
        double[] solved = Solve(Map, Derivative, [.. table.B.SelectMany(_ => y)], tolerance, fault);
        bool isStifflyAccurate = table.A[^1].SequenceEqual(table.B);
        return new(isStifflyAccurate ? solved[^y.Length..] : Table.Combine(y, h, table.B, Slopes(solved)), y, y);
    };

    /// <summary>A two-stage Rosenbrock method of order 2, L-stable for the default gamma, with its first stage as the estimate.</summary>
    public static Stepper Rosenbrock(Iteration jacobian = Iteration.Newton, Fault fault = Fault.None, double gamma = 0.2928932188134524) => (f, t, y, h, _) =>
    {
        double[] f0 = f.Evaluate(t, y);
        Matrix<double> j = Jacobian(f, t, y, jacobian) * (fault == Fault.WrongJacobianSign ? -1 : 1);
        var rate = Vector<double>.Build.Dense(
            fault == Fault.NoTimeDerivative ? new double[y.Length]
            : jacobian == Iteration.Newton ? f.Linearize(t, y).TimeDerivative
            : [.. f.Evaluate(t + (1e-7 * h), y).Zip(f0, (later, now) => (later - now) / (1e-7 * h))]);
        var lu = (Matrix<double>.Build.DenseIdentity(y.Length) - (gamma * h * j)).LU();

        var k1 = lu.Solve(Vector<double>.Build.Dense(f0) + (gamma * h * rate));
        var k2 = lu.Solve(Vector<double>.Build.Dense(f.Evaluate(t + ((0.5 - gamma) * h), Table.Combine(y, h, [0.5 - gamma], [k1.ToArray()]))) + (gamma * h * rate));
        return new(Table.Combine(y, h, [1], [k2.ToArray()]), (h * (k2 - k1)).ToArray(), f0);
    };

    public static Stepper ComparedWithEuler(Stepper inner) => (f, t, y, h, firstSlope) =>
    {
        double[] next = inner(f, t, y, h, firstSlope).Y;
        return new(next, Table.Combine(next, -1, [1, h], [y, firstSlope!]), y);
    };

    /// <summary>Two half steps, compared with a whole one.</summary>
    public static Stepper Doubled(Stepper inner, int order, bool extrapolate) => (f, t, y, h, firstSlope) =>
    {
        double[] whole = inner(f, t, y, h, firstSlope).Y, halves = inner(f, t + (h / 2), inner(f, t, y, h / 2, firstSlope).Y, h / 2, null).Y;
        double[] error = [.. halves.Zip(whole, (fine, coarse) => (fine - coarse) / ((1 << order) - 1))];
        return new(extrapolate ? Table.Combine(halves, 1, [1], [error]) : halves, error, y);
    };

    /// <summary>Gragg's midpoint rule, extrapolated in as many columns as the tolerance needs: a variable-order method.</summary>
    public static Stepper Extrapolation(Func<double[], double[], bool> isAccurate) => (f, t, y, h, firstSlope) =>
    {
        List<double[]> row = [];
        for (int n = 2; ; n += 2)
        {
            double[] behind = y, now = Table.Combine(y, h / n, [1], [firstSlope!]);
            for (int m = 1; m < n; m++)
            {
                (behind, now) = (now, Table.Combine(behind, 2 * h / n, [1], [f.Evaluate(t + (m * h / n), now)]));
            }

            List<double[]> next = [now];
            for (int c = 0; c < row.Count; c++)
            {
                double factor = 1 / (Math.Pow((double)n / (n - (2 * c) - 2), 2) - 1);
                next.Add(Table.Combine(next[c], factor, [1, -1], [next[c], row[c]]));
            }

            row = next;
            if (n > 2 && Table.Combine(row[^1], -1, [1], [row[^2]]) is var error && (n == 12 || isAccurate(row[^1], error)))
            {
                return new(row[^1], [.. error.Select(entry => n < 12 ? entry / 100 : entry)], y);
            }
        }
    };

    /// <summary>Solves x = map(x) by Newton's method; with a zero derivative that is plain iteration.</summary>
    public static double[] Solve(Func<double[], double[]> map, Func<double[], Matrix<double>> derivative, double[] guess, double tolerance, Fault fault)
    {
        var x = Vector<double>.Build.DenseOfArray(guess);
        for (int iteration = 0; iteration < 50 || fault == Fault.UncappedNewton; iteration++)
        {
            var residual = Vector<double>.Build.Dense(map(x.ToArray())) - x;
            var change = (Matrix<double>.Build.DenseIdentity(x.Count) - derivative(x.ToArray())).Solve(residual);
            if (fault == Fault.KeepsGuessOnNaN && change.Exists(double.IsNaN))
            {
                return guess;
            }

            x += change;
            if (change.L1Norm() <= tolerance * (x.L1Norm() + (tolerance > 1e-12 ? 1 : 0)))
            {
                return x.ToArray();
            }
        }

        throw new InvalidOperationException("the iteration does not converge");
    }

    public static Matrix<double> Jacobian(IRightHandSide f, double t, double[] y, Iteration iteration) => iteration switch
    {
        Iteration.Newton => Matrix<double>.Build.DenseOfRowArrays(f.Linearize(t, y).Jacobian),
        Iteration.FixedPoint => Matrix<double>.Build.Dense(y.Length, y.Length),
        _ => Differences(f, t, y, f.Evaluate(t, y)),
    };

    private static Matrix<double> Differences(IRightHandSide f, double t, double[] y, double[] slope) => Matrix<double>.Build.DenseOfColumns(y.Select((value, j) =>
    {
        double delta = 1e-8 * Math.Max(1, Math.Abs(value));
        return f.Evaluate(t, [.. y.Select((each, k) => k == j ? each + delta : each)]).Zip(slope, (nudged, plain) => (nudged - plain) / delta).ToArray();
    }).ToArray());
}
