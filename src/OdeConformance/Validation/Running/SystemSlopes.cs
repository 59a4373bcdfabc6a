using System.Runtime.InteropServices;
using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>An <see cref="OdeSystem"/> as the right-hand side that a subject is given.</summary>
internal sealed class SystemSlopes(OdeSystem system) : IRightHandSide
{
    public double[] Evaluate(double t, ReadOnlySpan<double> y)
    {
        var slope = new double[y.Length];
        system.Evaluate(t, MemoryMarshal.Cast<double, Float64>(y), Scalars(slope));
        return slope;
    }

    public Linearization Linearize(double t, ReadOnlySpan<double> y)
    {
        double[] jacobian = new double[y.Length * y.Length], dfdt = new double[y.Length];
        system.Jacobian(t, MemoryMarshal.Cast<double, Float64>(y), Scalars(jacobian));
        system.TimeDerivative(t, MemoryMarshal.Cast<double, Float64>(y), Scalars(dfdt));
        return new Linearization([.. jacobian.Chunk(y.Length)], dfdt);
    }

    private static Span<Float64> Scalars(Span<double> values) => MemoryMarshal.Cast<double, Float64>(values);
}
