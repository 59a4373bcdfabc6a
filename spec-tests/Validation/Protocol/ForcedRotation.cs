using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>y1' = y2, y2' = t - y1.</summary>
internal sealed class ForcedRotation : IRightHandSide
{
    public double[] Evaluate(double t, ReadOnlySpan<double> y) => [y[1], t - y[0]];

    public Linearization Linearize(double t, ReadOnlySpan<double> y) => new([[0, 1], [-1, 0]], [0, 1]);
}
