using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.SpecTests.Validation;

/// <summary>
/// A Rosenbrock pair in the form that codes use: (I/(h gamma) - J) u_i = f(t + c_i h, y + sum a_ij u_j) + sum coupling_ij u_j/h
/// + h d_i df/dt. The result is y + sum m_i u_i, and the estimate sum e_i u_i.
/// </summary>
internal sealed record RosenbrockTable(double[][] A, double[][] Coupling, double[] C, double[] D, double[] M, double[] E)
{
    /// <summary>Shampine's pair of orders 4 and 3.</summary>
    public static RosenbrockTable Shampine { get; } = new(
        A: [[], [2], [48.0 / 25, 6.0 / 25], [48.0 / 25, 6.0 / 25]],
        Coupling: [[], [-8], [372.0 / 25, 12.0 / 5], [-112.0 / 125, -54.0 / 125, -2.0 / 5]],
        C: [0, 1, 0.6, 0.6],
        D: [0.5, -1.5, 121.0 / 50, 29.0 / 250],
        M: [19.0 / 9, 0.5, 25.0 / 108, 125.0 / 108],
        E: [17.0 / 54, 7.0 / 36, 0, 125.0 / 108]);

    /// <summary>ROS3P, of orders 3 and 2. Both formulas have one stability function, so the estimate vanishes on y' = zy.</summary>
    public static RosenbrockTable Ros3p { get; } = new(
        A: [[], [3 - Math.Sqrt(3)], [3 - Math.Sqrt(3)]],
        Coupling: [[], [(6 * Math.Sqrt(3)) - 12], [-2 * Math.Sqrt(3), -Math.Sqrt(3)]],
        C: [0, 1, 1],
        D: [0.5 + (Math.Sqrt(3) / 6), (Math.Sqrt(3) / 6) - 0.5, -0.5 - (1 / Math.Sqrt(3))],
        M: [2, 1 / Math.Sqrt(3), 1 - (1 / Math.Sqrt(3))],
        E: [(5 * Math.Sqrt(3) / 3) - 3, (1 / Math.Sqrt(3)) - 1, 0]);

    public Stepper Step => (f, t, y, h, _) =>
    {
        var (jacobian, rate) = f.Linearize(t, y);
        var lu = (Matrix<double>.Build.DenseIdentity(y.Length) - (h * D[0] * Matrix<double>.Build.DenseOfRowArrays(jacobian))).LU();
        List<double[]> u = [];
        for (int i = 0; i < M.Length; i++)
        {
            double[] slope = f.Evaluate(t + (C[i] * h), Table.Combine(y, 1, A[i], u));
            double[] right = Table.Combine(Table.Combine(new double[y.Length], 1, Coupling[i], u), h, [1, h * D[i]], [slope, rate]);
            u.Add((D[0] * lu.Solve(Vector<double>.Build.Dense(right))).ToArray());
        }

        return new(Table.Combine(y, 1, M, u), Table.Combine(new double[y.Length], 1, E, u), y);
    };
}
