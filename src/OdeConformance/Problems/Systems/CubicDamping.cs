namespace OdeConformance.Problems;

/// <summary>
/// Any system with the cube of each component subtracted, which makes it nonlinear and cannot raise its one-sided Lipschitz constant.
/// </summary>
internal sealed class CubicDamping(OdeSystem system) : OdeSystem
{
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
