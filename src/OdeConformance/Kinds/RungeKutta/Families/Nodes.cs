using OdeConformance.Algebra;

namespace OdeConformance.Kinds;

/// <summary>The node polynomials of Gaussian quadrature on [0, 1] (Ehle 1969, sections 4.3 and 4.4), and their zeros.</summary>
internal static class Nodes
{
    private const int MostNewtonSteps = 10_000;

    /// <summary>The monic Legendre polynomial, shifted to [0, 1].</summary>
    public static Polynomial<Rational> Gauss(int stages) => Rodrigues(stages, 0, 0);

    /// <summary>The Radau nodes that begin with 0.</summary>
    public static Polynomial<Rational> RadauLeft(int stages) => Rodrigues(stages, 0, 1);

    /// <summary>The Radau nodes that end with 1.</summary>
    public static Polynomial<Rational> RadauRight(int stages) => Rodrigues(stages, 1, 0);

    public static Polynomial<Rational> Lobatto(int stages) => Rodrigues(stages, 1, 1);

    /// <summary>The zeros in rising order, if at most two of them are not 0, 1/2 or 1; otherwise null.</summary>
    public static Surd[]? ExactZeros(Polynomial<Rational> nodePolynomial)
    {
        var plain = new Rational[] { 0, new(1, 2), 1 }.Where(node => nodePolynomial.Evaluate(node).IsZero).ToArray();
        var rest = (nodePolynomial / Polynomial<Rational>.FromRoots(plain)).Monic();
        Surd[]? others = rest.Degree switch
        {
            0 => [],
            1 => [-rest[0]],
            2 when Surd.TrySqrt((rest[1] * rest[1]) - (4 * rest[0])) is { } root => [(-root - rest[1]) / 2, (root - rest[1]) / 2],
            _ => null,
        };
        return others?.Concat(plain.Select(Surd.From)).OrderBy(node => node.ToDouble()).ToArray();
    }

    /// <summary>The zeros of a monic polynomial, which must be real and distinct, in rising order.</summary>
    public static FixedPoint[] ApproximateZeros(Polynomial<Rational> nodePolynomial)
    {
        // Newton's iteration falls steadily onto the largest zero from any point beyond it, such as 1 plus the sum of their squares.
        var degree = nodePolynomial.Degree;
        var zero = FixedPoint.From(1 + nodePolynomial[degree - 1].Pow(2) - (2 * nodePolynomial[degree - 2]));
        var zeros = new FixedPoint[degree];
        for (var rest = nodePolynomial.Map(FixedPoint.From); rest.Degree > 0; rest /= Polynomial<FixedPoint>.FromRoots(zero))
        {
            zeros[rest.Degree - 1] = zero = Newton(rest, zero);
        }

        return zeros;
    }

    private static FixedPoint Newton(Polynomial<FixedPoint> polynomial, FixedPoint x)
    {
        var derivative = polynomial.Derivative();
        for (var count = 0; count < MostNewtonSteps; count++)
        {
            var step = polynomial.Evaluate(x) / derivative.Evaluate(x);
            x -= step;
            if (step.Units.GetBitLength() < FixedPoint.Bits / 2)
            {
                return x;
            }
        }

        throw new ArgumentException("The nodes must be real and distinct.", nameof(polynomial));
    }

    // The derivative of degree s of t^(s-left) (t-1)^(s-right).
    private static Polynomial<Rational> Rodrigues(int stages, int left, int right)
    {
        var polynomial = Polynomial<Rational>.FromRoots(1).Pow(stages - right).Shift(stages - left);
        while (polynomial.Degree > stages)
        {
            polynomial = polynomial.Derivative();
        }

        return polynomial.Monic();
    }
}
