namespace OdeConformance.Algebra;

/// <summary>What polynomials can do over a field: Euclid's algorithm and series division.</summary>
internal static class PolynomialDivision
{
    extension<T>(Polynomial<T> p)
        where T : IField<T>
    {
        public static Polynomial<T> operator /(Polynomial<T> a, Polynomial<T> b) => a.DivRem(b).Quotient;

        public static Polynomial<T> operator %(Polynomial<T> a, Polynomial<T> b) => a.DivRem(b).Remainder;

        public (Polynomial<T> Quotient, Polynomial<T> Remainder) DivRem(Polynomial<T> divisor)
        {
            var inverse = T.One / divisor.Leading;
            var rest = p.Coefficients.ToArray();
            var quotient = new T[Math.Max(0, p.Degree - divisor.Degree + 1)];
            for (var k = quotient.Length - 1; k >= 0; k--)
            {
                quotient[k] = rest[k + divisor.Degree] * inverse;
                for (var j = 0; j < divisor.Degree; j++)
                {
                    rest[k + j] -= quotient[k] * divisor[j];
                }
            }

            return (new(quotient), new(rest.Take(divisor.Degree)));
        }

        /// <summary>Scaled to leading coefficient 1; zero stays zero.</summary>
        public Polynomial<T> Monic() => p.IsZero ? p : T.One / p.Leading * p;

        /// <summary>The monic greatest common divisor.</summary>
        public Polynomial<T> Gcd(Polynomial<T> other) => other.IsZero ? p.Monic() : other.Gcd((p % other).Monic());

        /// <summary>The Taylor polynomial of p/denominator about 0, through a degree.</summary>
        public Polynomial<T> SeriesQuotient(Polynomial<T> denominator, int degree)
        {
            var series = new List<T>();
            for (var k = 0; k <= degree; k++)
            {
                series.Add((p[k] - series.Select((term, j) => term * denominator[k - j]).Sum()) / denominator[0]);
            }

            return new(series);
        }
    }
}
