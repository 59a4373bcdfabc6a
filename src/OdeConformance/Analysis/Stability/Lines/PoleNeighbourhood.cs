using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>Finds a short decimal in the unstable island round a pole of the left half-plane.</summary>
internal static class PoleNeighbourhood
{
    private const int MostPlaces = 400;

    public static Surd UnstablePoint(CharacteristicPolynomial polynomial, Complex pole)
    {
        var leading = polynomial.Phi.Leading.SquareFreePart();
        var z = Rational.FromDouble(pole.Real) + (Surd.I * Rational.FromDouble(pole.Imaginary));
        for (var places = 1; ; places++)
        {
            var point = Round(z, places);
            if (places == MostPlaces || (point.Real.Sign < 0 && !polynomial.IsStableAt(point)))
            {
                return point;
            }

            // An island can be smaller than the spacing of doubles; Newton's method keeps the digits ahead of the search.
            z = Round(z - (leading.Evaluate(z) / leading.Derivative().Evaluate(z)), places + 20);
        }
    }

    private static Surd Round(Surd z, int places)
    {
        Rational scale = BigInteger.Pow(10, places);
        Rational Part(Surd part) => (part.Approximate(128 + (4 * places)) * scale).ToFixedPoint(0) / scale;
        return Part(z.Real) + (Surd.I * Part(z.Imaginary));
    }
}
