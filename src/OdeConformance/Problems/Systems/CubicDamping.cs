using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.Problems;

/// <summary>
/// Any system with the cube of each component subtracted, which makes it nonlinear and cannot raise its one-sided Lipschitz constant.
/// </summary>
internal sealed class CubicDamping(OdeSystem system) : OdeSystem
{
    /// <summary>f = (S - S^T - B^T B) y - y^3 + g t, which is contractive whatever S, B and g are.</summary>
    public static CubicDamping Contractive(Matrix<double> s, Matrix<double> b, double[] g) =>
        new(new LinearSystem((s - s.Transpose() - b.TransposeThisAndMultiply(b)).ToRowArrays(), new double[g.Length], g));

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        system.Evaluate(t, y, dydt);
        for (var i = 0; i < y.Length; i++)
        {
            dydt[i] -= y[i] * y[i] * y[i];
        }
    }

    public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
    {
        system.Jacobian(t, y, jacobian);
        for (var i = 0; i < y.Length; i++)
        {
            jacobian[i * (y.Length + 1)] -= 3 * y[i] * y[i];
        }
    }
}
