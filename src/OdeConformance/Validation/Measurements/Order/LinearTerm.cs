using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>
/// The condition of order 2 that quadratures cannot see, measured on a single equation. If it is missed by d, the even part of
/// R(z) - exp(z) is d z^2/2 for small z, while that of a method of order 2 or more falls like z^4.
/// </summary>
internal static class LinearTerm
{
    // Small enough for the next term to fade, and large enough to keep eight digits above rounding.
    private const double Small = 1.0 / 256;
    private const double Agreement = 0.1;
    private const double LeastResidual = 1e-7;

    /// <summary>The breach, if the same residual shows at two values of z; otherwise null.</summary>
    /// <param name="run">A run of y' = zy over unit time, in steps that do not depend on z.</param>
    public static Breach? Of(Func<double, Trial> run)
    {
        double Residual(double z) => (Amplification.Size(run(z)) + Amplification.Size(run(-z)) - (2 * Math.Cosh(z))) / (z * z);
        double coarse = Residual(Small), fine = Residual(Small / 2);
        bool isSteady = Math.Abs((fine / coarse) - 1) < Agreement;
        return isSteady && Math.Abs(fine) > LeastResidual ? new(RootedTree.Tall(2), fine) : null;
    }
}
