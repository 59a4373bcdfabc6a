using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

public sealed class PolynomialLaws
{
    private static Gen<Polynomial<Rational>> Rationals => Algebraic.Polynomials(Numbers.Fraction(), 4);

    [Theorem]
    public Property Polynomials_form_a_ring() => Prop.ForAll(Rationals.Three().ToArbitrary(), x => RingLaws.Check(x.Item1, x.Item2, x.Item3));

    [Theorem(30)]
    public Property Polynomials_of_polynomials_form_a_ring() =>
        Prop.ForAll(Algebraic.Polynomials(Algebraic.Polynomials(Numbers.Fraction(), 2), 2).Three().ToArbitrary(), x => RingLaws.Check(x.Item1, x.Item2, x.Item3));

    [Theorem]
    public Property Every_operation_commutes_with_evaluation() => Prop.ForAll(Rationals.Two().ToArbitrary(), Algebraic.NonZero.ToArbitrary(), (pair, x) =>
    {
        var (p, q) = pair;
        Assert.Equal(p.Coefficients.Select((a, k) => a * x.Pow(k)).Sum(), p.Evaluate(x));
        Assert.Equal(p.Evaluate(x) * q.Evaluate(x), (p * q).Evaluate(x));
        Assert.Equal(p.Evaluate(x) * p.Evaluate(x), (p * p).Evaluate(x));
        Assert.Equal(p.Evaluate(q.Evaluate(x)), p.Compose(q).Evaluate(x));
        Assert.Equal(p.Evaluate(-x), p.Reflect().Evaluate(x));
        Assert.Equal(x.Pow(p.Degree + 1) * p.Evaluate(1 / x), p.Reverse().Shift(1).Evaluate(x));
        Assert.Equal(p, p.Truncate(1) + p.Shift(-2).Shift(2));
        Assert.Equal(p.Evaluate(x).Sign, p.Map(Surd.From).SignAt(x));
        Assert.All([x, new Rational(-3, 8)], at => Assert.Equal((Surd)p.Evaluate(at), p.Map(Surd.From).ValueAt(at)));
        Assert.Equal(p.Evaluate(3 * x), p.Stretch(x).Evaluate(3));
        Assert.Equal(p.Evaluate(x + 6), p.Compose(new(x, 2)).Evaluate(3));
    });

    [Theorem]
    public Property Derivatives_obey_the_product_rule_and_undo_integrals() => Prop.ForAll(Rationals.Two().ToArbitrary(), pair =>
    {
        var (p, q) = pair;
        Assert.Equal((p.Derivative() * q) + (p * q.Derivative()), (p * q).Derivative());
        Assert.Equal(p - new Polynomial<Rational>(p[0]), p.Derivative().Integral());
        Assert.Equal(Polynomial<Rational>.One, Polynomial<Rational>.X.Derivative());
    });

    [Theorem]
    public Property Division_leaves_a_remainder_of_lower_degree() => Prop.ForAll(Rationals.ToArbitrary(), Rationals.Where(q => !q.IsZero).ToArbitrary(), (p, q) =>
        (p / q * q) + (p % q) == p && (p % q).Degree < q.Degree);

    [Theorem]
    public Property A_series_quotient_multiplies_back() => Prop.ForAll(Rationals.ToArbitrary(), Rationals.Where(q => !q[0].IsZero).ToArbitrary(), (p, q) =>
        (p.SeriesQuotient(q, 6) * q).Truncate(6) == p);

    [Theorem]
    public Property The_common_factor_has_exactly_the_shared_roots() => Prop.ForAll(RootLists.Two().ToArbitrary(), pair =>
    {
        var (first, second) = pair;
        var shared = first.Distinct().SelectMany(root => Enumerable.Repeat(root, Math.Min(first.Count(root.Equals), second.Count(root.Equals))));
        var (p, q) = ((Surd)6 * Polynomial<Surd>.FromRoots(first), Polynomial<Surd>.FromRoots(second));
        Assert.Equal(Polynomial<Surd>.FromRoots(shared), p.CommonFactor(q).Monic());
        Assert.Equal(Polynomial<Surd>.FromRoots(shared), p.Gcd(q));
        Assert.Equal((p, p), (p.CommonFactor(new()), new Polynomial<Surd>().CommonFactor(p)));
    });

    // Modulo the first primes that the algorithm takes, these polynomials lose their leading term or gain a common root.
    [Theorem(40)]
    public Property Unlucky_primes_do_not_mislead_the_modular_gcd() =>
        Prop.ForAll(Gen.Elements<Surd>(1, 268_435_399, 268_435_367, 268_435_399L * 268_435_367).Three().ToArbitrary(), Algebraic.AnyFraction.ToArbitrary(), (primes, root) =>
        {
            var shared = new Polynomial<Surd>(1, primes.Item1) * Polynomial<Surd>.FromRoots(root);
            var (p, q) = (shared * Polynomial<Surd>.FromRoots(primes.Item2), shared * Polynomial<Surd>.FromRoots(-2 * primes.Item3));
            return p.CommonFactor(q).Monic() == shared.Monic();
        });

    [Theorem]
    public Property Square_free_layers_sort_roots_by_multiplicity() => Prop.ForAll(RootLists.Shrinking(), roots =>
    {
        var expected = Enumerable.Range(1, roots.Length).Select(m => Polynomial<Surd>.FromRoots(roots.Distinct().Where(root => roots.Count(root.Equals) >= m)));
        Assert.Equal(expected.Where(layer => layer.Degree > 0), Polynomial<Surd>.FromRoots(roots).SquareFreeLayers().Select(layer => layer.Monic()));
    });

    [Theorem]
    public Property The_primitive_part_is_a_positive_multiple_in_coprime_integers() =>
        Prop.ForAll(Rationals.Where(p => !p.IsZero).ToArbitrary(), Algebraic.RealSurd.Where(a => !a.IsZero).ToArbitrary(), (p, factor) =>
        {
            var primitive = (factor * p.Map(Surd.From)).Primitive();
            Assert.Equal(p.Map(Surd.From).Monic(), primitive.Monic());
            Assert.Equal(factor.Sign * p.Leading.Sign, primitive.Leading.Sign);
            Assert.All(primitive.Coefficients, a => Assert.True(a.IsRational && a.RationalPart.IsInteger));
            Assert.Equal(1, primitive.Coefficients.Select(a => a.RationalPart.Abs().Numerator).Aggregate(System.Numerics.BigInteger.GreatestCommonDivisor));
        });

    private static Gen<Surd[]> RootLists =>
        Gen.Frequency((6, Gen.Elements<Surd>(0, 1, -1, 300, new Rational(2, 3))), (1, Gen.Elements(Surd.Sqrt(2), -Surd.Sqrt(2), Surd.I, 1 + Surd.Sqrt(3)))).Some(0, 6);
}
