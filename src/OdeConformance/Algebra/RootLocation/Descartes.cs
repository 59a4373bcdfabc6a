using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>
/// Isolates roots by Descartes' rule of signs and bisection (Collins and Akritas 1976). That needs only additions, where a Sturm
/// chain of the same polynomial has coefficients a hundred times as long.
/// </summary>
internal static class Descartes
{
    /// <summary>In rising order, an open interval round each positive root, or the root itself as both ends.</summary>
    /// <param name="a">The coefficients of a square-free polynomial, from a constant term that is not zero.</param>
    public static List<(Rational Lower, Rational Upper)> Isolate(BigInteger[] a)
    {
        List<(Rational, Rational)> found = [];
        var exponent = BoundExponent(a);
        var pending = new Stack<Piece>([new(Stretched(a, exponent), 0, Rational.Dyadic(1, exponent))]);
        while (pending.TryPop(out var piece))
        {
            if (piece.A[0].IsZero)
            {
                found.Add((piece.Lower, piece.Lower));
            }

            if (piece.Variations == 1)
            {
                found.Add((piece.Lower, piece.Upper));
            }
            else if (piece.Variations > 1)
            {
                var middle = (piece.Lower + piece.Upper) / 2;
                var left = new Piece(Stretched(piece.A[0].IsZero ? piece.A[1..] : piece.A, -1), piece.Lower, middle);

                // The halves and a root between them have no more variations together than the whole.
                if (left.Variations < piece.Variations)
                {
                    pending.Push(new(PlusOne([.. left.A]), middle, piece.Upper));
                }

                pending.Push(left);
            }
        }

        return found;
    }

    // Kioustelidis 1986: positive roots are below twice the largest |a_k/a_n|^(1/(n-k)) among the a_k that differ in sign from a_n.
    private static int BoundExponent(BigInteger[] a) => 2 + Enumerable.Range(0, a.Length).Where(k => a[k].Sign == -a[^1].Sign)
        .Select(k => (int)(a[k].GetBitLength() - a[^1].GetBitLength() + 1) / (a.Length - 1 - k)).DefaultIfEmpty().Max();

    // p(2^exponent x), times the power of two that leaves the smallest whole numbers.
    private static BigInteger[] Stretched(BigInteger[] a, int exponent)
    {
        var powers = Enumerable.Range(0, a.Length).Where(k => !a[k].IsZero);
        var spare = powers.Min(k => (int)BigInteger.TrailingZeroCount(a[k]) + (k * exponent));
        return [.. a.Select((coefficient, k) => coefficient << ((k * exponent) - spare))];
    }

    // p(x + 1), in place.
    private static BigInteger[] PlusOne(BigInteger[] a)
    {
        for (var i = 1; i < a.Length; i++)
        {
            for (var k = a.Length - 1; k >= i; k--)
            {
                a[k - 1] += a[k];
            }
        }

        return a;
    }

    // The roots of A in (0, 1) stand for those in (Lower, Upper).
    private sealed record Piece(BigInteger[] A, Rational Lower, Rational Upper)
    {
        /// <summary>The number of those roots, or more by an even number.</summary>
        public int Variations { get; } = Sturm.Variations(PlusOne([.. Enumerable.Reverse(A)]).Select(coefficient => coefficient.Sign));
    }
}
