namespace OdeConformance.Algebra;

/// <summary>
/// Greatest common divisors without the growth of coefficients in Euclid's algorithm, and the repeated roots that they reveal.
/// </summary>
internal static class CommonFactors
{
    extension(Polynomial<Surd> p)
    {
        /// <summary>A greatest common divisor, determined up to a constant factor.</summary>
        public Polynomial<Surd> CommonFactor(Polynomial<Surd> other)
        {
            if (p.Degree < 1 || other.Degree < 1)
            {
                return p.IsZero ? other : other.IsZero ? p : Polynomial<Surd>.One;
            }

            // A common factor divides both norms, so coprime norms spare the arithmetic in square roots.
            var (a, b) = (p.Norm(), other.Norm());
            var shared = ModularGcd.Of(a, b);
            return shared.Degree == 0 || (a.Degree == p.Degree && b.Degree == other.Degree) ? shared : p.Gcd(other);
        }

        /// <summary>The product of the conjugates of p, which is rational, in whole numbers.</summary>
        public Polynomial<Surd> Norm()
        {
            var whole = p.Primitive();
            var isRational = whole.Coefficients.All(coefficient => coefficient.IsRational);
            return isRational ? whole : (whole * whole.Map(Surd.Automorphism(whole.Coefficients))).Norm();
        }

        /// <summary>The polynomial with the same roots, each of them simple.</summary>
        public Polynomial<Surd> SquareFreePart()
        {
            var rest = p.Shift(-p.Valuation);
            return (rest / rest.CommonFactor(rest.Derivative())).Primitive().Shift(Math.Min(p.Valuation, 1));
        }

        /// <summary>Square-free factors whose product is a multiple of p: the m-th has the roots of multiplicity m or more.</summary>
        public IEnumerable<Polynomial<Surd>> SquareFreeLayers()
        {
            for (var rest = p; rest.Degree > 0;)
            {
                var layer = rest.SquareFreePart();
                yield return layer;
                rest /= layer;
            }
        }
    }
}
