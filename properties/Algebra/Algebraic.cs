using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

/// <summary>Generators of surds, polynomials and matrices.</summary>
internal static class Algebraic
{
    public static Gen<Rational> NonZero => Numbers.Fraction().Where(value => !value.IsZero);

    /// <summary>Small fractions, and some whose terms pass 64 bits.</summary>
    public static Gen<Rational> AnyFraction => Gen.OneOf(Numbers.Fraction(), Numbers.Fraction().Two().Select(pair => pair.Item1.Pow(31) + pair.Item2));

    public static Gen<Surd> RealSurd => SurdOver(2, 3, 6, 10, 15);

    public static Gen<Surd> AnySurd => SurdOver(-1, -2, -6, 2, 3, 6, 15);

    public static Gen<Surd> Gaussian => Numbers.Fraction(2).Two().Select(pair => pair.Item1 + (Surd.I * pair.Item2));

    /// <summary>Rational points of the unit circle, -1 among them.</summary>
    public static Gen<Surd> OnCircle => Gen.Frequency((1, Gen.Constant<Surd>(-1)), (5, Numbers.Fraction().Select(t => (1 + (Surd.I * t)) / (1 - (Surd.I * t)))));

    public static Gen<T[]> Some<T>(this Gen<T> element, int least, int most) => Gen.Choose(least, most).SelectMany(count => element.ArrayOf(count));

    public static Gen<Polynomial<T>> Polynomials<T>(Gen<T> coefficient, int mostDegree)
        where T : IRing<T> => coefficient.Some(0, mostDegree + 1).Select(coefficients => new Polynomial<T>(coefficients));

    public static Gen<Matrix<Rational>> Matrices(int size) =>
        Gen.OneOf(Numbers.Fraction(), Gen.Constant(Rational.Zero)).ArrayOf(size * size).Select(entries => new Matrix<Rational>(size, size, (i, j) => entries[(i * size) + j]));

    /// <summary>Lists that shrink by losing an element.</summary>
    public static Arbitrary<T[]> Shrinking<T>(this Gen<T[]> lists) => Arb.From(lists, list => list.Select(T[] (_, i) => [.. list[..i], .. list[(i + 1)..]]));

    private static Gen<Surd> SurdOver(params int[] radicands) =>
        Numbers.Fraction().Zip(Gen.Elements([1, .. radicands])).Some(0, 3).Select(terms => terms.Select(term => term.Item1 * Surd.Sqrt(term.Item2)).Sum());
}
