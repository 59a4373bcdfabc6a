namespace OdeConformance.Algebra;

/// <summary>
/// Cauchy's bounds on the moduli of the roots of a real polynomial that is not constant (Ehle 1969, Theorems 1.2 and 1.3).
/// </summary>
internal static class RootBounds
{
    /// <summary>Every root has a smaller modulus.</summary>
    public static Rational Upper(Polynomial<Rational> p) =>
        1 + p.Coefficients.SkipLast(1).Max(coefficient => (coefficient / p.Leading).Abs());

    /// <summary>No root has a smaller modulus. The constant term must not be zero.</summary>
    public static Rational Lower(Polynomial<Rational> p) => 1 / Upper(p.Reverse());
}
