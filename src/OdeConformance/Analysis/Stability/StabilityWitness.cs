using System.Numerics;
using OdeConformance.Algebra;
using static System.FormattableString;

namespace OdeConformance.Analysis;

/// <summary>A point at which a reader can check that a kind of stability fails.</summary>
/// <param name="Point">The exact value of z; null for infinity.</param>
/// <param name="Modulus">|R(z)|, or the largest modulus of a root of the characteristic polynomial.</param>
/// <param name="Description">The same in words.</param>
public sealed record StabilityWitness(Surd? Point, double Modulus, string Description) : Witness(Description)
{
    /// <summary>The point in floating point; minus infinity stands for infinity.</summary>
    public Complex Z => Point?.ToComplex() ?? double.NegativeInfinity;

    /// <summary>Describes a point that is known to be unstable; null for no point.</summary>
    internal static StabilityWitness? At(CharacteristicPolynomial polynomial, Surd? point)
    {
        if (point is not { } z)
        {
            return null;
        }

        var p = polynomial.At(z);
        var modulus = LargestModulus(p, polynomial.Steps);
        return new(z, modulus, $"{Finding(p, polynomial.Steps, modulus)} at z = {Format(z)}");
    }

    /// <summary>Describes a point on which a root has modulus exactly 1.</summary>
    internal static StabilityWitness OnCircle(Rational z) => new(z, 1, $"a root has modulus 1 at z = {Format(z)}");

    /// <summary>Describes the limit at infinity of a method whose roots stay bounded.</summary>
    internal static StabilityWitness AtInfinity(CharacteristicPolynomial polynomial)
    {
        var modulus = LargestModulus(polynomial.AtPower(polynomial.DegreeInZ), polynomial.Steps);
        var subject = polynomial.Steps == 1 ? "|R(z)|" : "the largest modulus of a root";
        return new(null, modulus, Invariant($"{subject} tends to {modulus:G6} at infinity"));
    }

    private static string Finding(Polynomial<Surd> p, int steps, double modulus)
    {
        if (p.Degree < steps)
        {
            return "the step has no solution (a pole)";
        }

        if (steps == 1)
        {
            var squaredModulus = p[0] * p[0].Conjugate() / (p[1] * p[1].Conjugate());
            return $"|R(z)| = {Format(modulus, (squaredModulus - 1).ToDouble() / 2)}";
        }

        return HasCloseRootsOnCircle(p) ? "a multiple root lies on the unit circle" : $"a root has modulus {Format(modulus, modulus - 1)}";
    }

    private static double LargestModulus(Polynomial<Surd> p, int degree) =>
        p.Degree < degree ? double.PositiveInfinity : degree == 1 ? (p[0] / p[1]).ToComplex().Magnitude : Roots.Of(p).Max(Complex.Abs);

    // Rounding to double precision parts a double root by 1e-8.
    private static bool HasCloseRootsOnCircle(Polynomial<Surd> p)
    {
        const double Close = 1e-7;
        var roots = Roots.Of(p);
        bool IsMultiple(Complex root) => roots.Count(other => (other - root).Magnitude < Close) > 1;
        return roots.Max(Complex.Abs) < 1 + Close && roots.Any(root => root.Magnitude > 1 - Close && IsMultiple(root));
    }

    private static string Format(double modulus, double excess) =>
        excess >= 1e-4 ? Invariant($"{modulus:G6}") : excess > 0 ? Invariant($"1 + {excess:0.0e0}") : "just above 1";

    private static string Format(Surd z) => Figures.Of(z.ToComplex(), x => Invariant($"{x}"), y => y == 1 ? "i" : Invariant($"{y}i"));
}
