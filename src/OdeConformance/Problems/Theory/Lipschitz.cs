using MathNet.Numerics.LinearAlgebra;

namespace OdeConformance.Problems;

/// <summary>The difference quotients of f in the state, whose suprema over all pairs are its Lipschitz constants.</summary>
internal static class Lipschitz
{
    /// <summary>|f(t, u) - f(t, v)| / |u - v| in the p-norm.</summary>
    public static double Quotient(OdeSystem system, double t, double[] u, double[] v, double p = 2) =>
        Difference(system.Slope(t, u), system.Slope(t, v)).Norm(p) / Difference(u, v).Norm(p);

    /// <summary>(u - v, f(t, u) - f(t, v)) / (u - v, u - v).</summary>
    public static double OneSidedQuotient(OdeSystem system, double t, double[] u, double[] v)
    {
        var apart = Difference(u, v);
        return apart * Difference(system.Slope(t, u), system.Slope(t, v)) / (apart * apart);
    }

    /// <summary>f(t, y) in double precision.</summary>
    public static double[] Slope(this OdeSystem system, double t, params double[] y)
    {
        var slope = new Float64[y.Length];
        system.Evaluate<Float64>(t, [.. y], slope);
        return [.. slope.Select(entry => entry.Value)];
    }

    private static Vector<double> Difference(double[] u, double[] v) => Vector<double>.Build.Dense(u.Length, i => u[i] - v[i]);
}
