namespace OdeConformance.Problems;

/// <summary>Nonlinear systems of two unknowns.</summary>
internal static class PlanarSystems
{
    /// <summary>The angle and angular velocity of a pendulum whose g/l is given.</summary>
    public sealed class Pendulum(double gravity) : OdeSystem
    {
        /// <summary>The conserved energy, which is 0 at rest.</summary>
        public T Energy<T>(T angle, T velocity)
            where T : struct, IScalar<T> => velocity * velocity / 2 + gravity * (1 - T.Cos(angle));

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => (dydt[0], dydt[1]) = (y[1], -gravity * T.Sin(y[0]));

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian) =>
            (jacobian[1], jacobian[2]) = (1, -gravity * T.Cos(y[0]));
    }

    /// <summary>y'' = mu (1 - y^2) y' - y, which is stiff for large mu (van der Pol 1926).</summary>
    public sealed class VanDerPol(double mu) : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) =>
            (dydt[0], dydt[1]) = (y[1], mu * (1 - y[0] * y[0]) * y[1] - y[0]);

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian) =>
            (jacobian[1], jacobian[2], jacobian[3]) = (1, -2 * mu * y[0] * y[1] - 1, mu * (1 - y[0] * y[0]));
    }

    /// <summary>(-y1 y2, cos y1 - exp y2), whose stiffness changes along the solution.</summary>
    public sealed class VaryingStiffness : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) =>
            (dydt[0], dydt[1]) = (-y[0] * y[1], T.Cos(y[0]) - T.Exp(y[1]));

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian) =>
            (jacobian[0], jacobian[1], jacobian[2], jacobian[3]) = (-y[1], -y[0], -T.Sin(y[0]), -T.Exp(y[1]));
    }
}
