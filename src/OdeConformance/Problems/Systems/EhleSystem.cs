namespace OdeConformance.Problems;

/// <summary>The nonlinear problems of Ehle 1969, section 5.6, which are written y' = B(y) y with two unknowns.</summary>
internal abstract class EhleSystem : OdeSystem
{
    /// <summary>The entries of B(y), which is not the Jacobian.</summary>
    public abstract (T B11, T B12, T B21, T B22) Coefficients<T>(T y1, T y2)
        where T : struct, IScalar<T>;

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        var b = Coefficients(y[0], y[1]);
        (dydt[0], dydt[1]) = (b.B11 * y[0] + b.B12 * y[1], b.B21 * y[0] + b.B22 * y[1]);
    }

    public sealed class Third : EhleSystem
    {
        public override (T B11, T B12, T B21, T B22) Coefficients<T>(T y1, T y2) => (y2 * y2 - 1, 1 + y2, -1, y1 * y1 + 2 * y1 - 19);

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
        {
            var b = Coefficients(y[0], y[1]);
            (jacobian[0], jacobian[1]) = (b.B11, b.B12 + (2 * y[0] + 1) * y[1]);
            (jacobian[2], jacobian[3]) = (b.B21 + (2 * y[0] + 2) * y[1], b.B22);
        }
    }

    public sealed class Fourth : EhleSystem
    {
        public override (T B11, T B12, T B21, T B22) Coefficients<T>(T y1, T y2) =>
            (17 * y2 - 20, 4 * y2 * y2 - 36 * y2 + 76, 10 - y1 * y1, y1 * y1 + 3 * y1 - 41);

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
        {
            var b = Coefficients(y[0], y[1]);
            (jacobian[0], jacobian[1]) = (b.B11, b.B12 + 17 * y[0] + (8 * y[1] - 36) * y[1]);
            (jacobian[2], jacobian[3]) = (b.B21 - 2 * y[0] * y[0] + (2 * y[0] + 3) * y[1], b.B22);
        }
    }
}
