namespace OdeConformance.Problems;

/// <summary>Chemical kinetics. Each system conserves a linear combination of its concentrations.</summary>
internal static class Reactions
{
    /// <summary>A + B forms AB at rate c1, which splits at rate c2.</summary>
    public sealed class Association(double c1, double c2) : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            var formed = c1 * y[0] * y[1] - c2 * y[2];
            (dydt[0], dydt[1], dydt[2]) = (-formed, -formed, formed);
        }

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
        {
            ReadOnlySpan<T> gradient = [c1 * y[1], c1 * y[0], -c2];
            for (var j = 0; j < 3; j++)
            {
                (jacobian[j], jacobian[3 + j], jacobian[6 + j]) = (-gradient[j], -gradient[j], gradient[j]);
            }
        }
    }

    /// <summary>Three reactions with the rates 0.04, 1e4 and 3e7 (Robertson 1966).</summary>
    public sealed class Robertson : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            var (first, third) = (1e4 * y[1] * y[2] - y[0] / 25, 3e7 * y[1] * y[1]);
            (dydt[0], dydt[1], dydt[2]) = (first, -first - third, third);
        }

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
        {
            (jacobian[0], jacobian[1], jacobian[2], jacobian[7]) = (-(T)1 / 25, 1e4 * y[2], 1e4 * y[1], 6e7 * y[1]);
            (jacobian[3], jacobian[4], jacobian[5]) = (-jacobian[0], -jacobian[1] - jacobian[7], -jacobian[2]);
        }
    }

    /// <summary>The system of Jeltsch's Example 6, with the rates 0.013, 1000 and 2500.</summary>
    public sealed class Jeltsch : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            (dydt[1], dydt[2]) = (-((T)13 / 1000 + 1000 * y[0]) * y[1], -2500 * y[0] * y[2]);
            dydt[0] = dydt[1] + dydt[2];
        }

        public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
        {
            (jacobian[3], jacobian[4]) = (-1000 * y[1], -((T)13 / 1000 + 1000 * y[0]));
            (jacobian[6], jacobian[8]) = (-2500 * y[2], -2500 * y[0]);
            (jacobian[0], jacobian[1], jacobian[2]) = (jacobian[3] + jacobian[6], jacobian[4], jacobian[8]);
        }
    }
}
