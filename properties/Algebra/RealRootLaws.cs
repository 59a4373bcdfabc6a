using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

/// <summary>Polynomials are built from their real roots, times a factor without any.</summary>
public sealed class RealRootLaws
{
    private static Arbitrary<Surd[]> RealRootLists => Gen.Frequency(
        (8, Numbers.Fraction(2).Select(Surd.From)),
        (1, Gen.Elements(Surd.Sqrt(2), -Surd.Sqrt(2), 1 - Surd.Sqrt(3))),
        (1, Gen.Elements<Surd>(1_000_003, -1 + new Rational(1, 3).Pow(25), new Rational(1, 7).Pow(9)))).Some(0, 5).Shrinking();

    [Theorem(50)]
    public Property Sturm_counts_the_distinct_roots_of_a_half_open_interval() => Prop.ForAll(RealRootLists, Numbers.Fraction(2).Two().ToArbitrary(), (roots, ends) =>
    {
        var (low, high) = (ends.Item1, ends.Item1 + ends.Item2.Abs());
        var p = WithRoots(roots);
        Assert.Equal(roots.Distinct().Count(), Sturm.CountRealRoots(p));
        Assert.Equal(roots.Distinct().Count(root => (root - low).Sign > 0 && (root - high).Sign <= 0), Sturm.CountRealRoots(p, low, high));
        Assert.Equal(roots.Distinct().Count(root => (root - low).Sign > 0), Sturm.CountRealRoots(p, low));
    });

    [Theorem(50)]
    public Property The_Cauchy_index_adds_the_signs_of_the_residues() => Prop.ForAll(Algebraic.NonZero.Some(1, 5).ToArbitrary(), residues =>
    {
        var denominator = Polynomial<Surd>.FromRoots(residues.Select((_, k) => (Surd)(k - 2)));
        var numerator = residues.Select((residue, k) => (Surd)residue * denominator / Polynomial<Surd>.FromRoots(k - 2)).Sum();
        return Sturm.CauchyIndex(numerator, denominator) == residues.Sum(residue => residue.Sign);
    });

    [Theorem(50)]
    public Property Isolation_finds_each_root_once_and_in_order() => Prop.ForAll(RealRootLists, roots =>
    {
        Surd[] expected = [.. roots.Distinct().OrderBy(root => root.ToDouble())];
        var found = RealRoots.Of(WithRoots(roots));
        Assert.Equal(expected.Length, found.Count);
        Assert.All(expected.Zip(found), pair =>
        {
            Assert.True((pair.First - pair.Second.Lower).Sign >= 0 && (pair.First - pair.Second.Upper).Sign <= 0);
            Near.Relative(pair.First.ToDouble(), pair.Second.ToDouble(), 3e-16);
            Assert.Equal(pair.First == expected[0], pair.Second.IsRootOf(WithRoots([expected[0], 17])));
            Assert.True((RealRoots.Beyond(pair.Second) - pair.First).Sign > 0);
        });
    });

    [Theorem(50)]
    public Property A_polynomial_is_nowhere_negative_exactly_when_it_ends_upward_and_its_real_roots_are_even()
    {
        var reach = new Reach("no root of odd multiplicity");
        return Prop.ForAll(RealRootLists, Numbers.Fraction().Some(0, 2).ToArbitrary(), (doubled, others) =>
        {
            Surd[] roots = [.. doubled.Take(2), .. doubled.Take(2), .. others.Select(Surd.From)];
            var p = -WithRoots(roots);
            Assert.Equal(reach.Count(roots.CountBy(root => root).All(count => count.Value % 2 == 0)), RealRoots.IsNonNegative(p));
            Assert.True(RealRoots.FindNegative(p) is not { } x || p.Evaluate(x).Sign < 0);
            Assert.False(RealRoots.IsNonNegative(-p));
        });
    }

    [Theorem(60)]
    public Property An_open_interval_holds_a_root_exactly_when_the_test_says_so() =>
        Prop.ForAll(RealRootLists, Numbers.Fraction(2).ToArbitrary(), Algebraic.NonZero.ToArbitrary(), (roots, low, width) =>
        {
            var (p, high) = (WithRoots([.. roots, low]), low + width.Abs());
            Assert.Equal(roots.Any(root => (root - low).Sign > 0), RealRoots.AnyBetween(p, low, null));
            Assert.Equal(roots.Any(root => (root - low).Sign > 0 && (root - high).Sign < 0), RealRoots.AnyBetween(p, low, high));
        });

    [Theorem(100)]
    public Property An_even_polynomial_has_its_roots_on_both_sides() =>
        Prop.ForAll(Numbers.Fraction().Some(1, 3).ToArbitrary(), Numbers.Fraction(2).Two().ToArbitrary(), (halves, ends) =>
        {
            Rational[] roots = [.. halves, .. halves.Select(root => -root)];
            var p = Polynomial<Surd>.FromRoots([.. roots.Select(Surd.From), Surd.I, -Surd.I]);
            var (low, high) = (ends.Item1, ends.Item1 + ends.Item2.Abs() + new Rational(1, 4));
            Assert.Equal(roots.Any(root => low < root), RealRoots.AnyBetween(p, low, null));
            Assert.Equal(roots.Any(root => low < root && root < high), RealRoots.AnyBetween(p, low, high));
        });

    [Fact]
    public void A_constant_has_no_root_in_any_interval() => Assert.False(RealRoots.AnyBetween(new(3), 1, 2));

    [Fact]
    public void Roots_are_found_where_the_rational_parts_of_the_coefficients_have_none()
    {
        // x^2 - 3 sqrt(2) x + 4, whose rational part is x^2 + 4.
        var found = RealRoots.Positive(Polynomial<Surd>.FromRoots(Surd.Sqrt(2), Surd.Sqrt(8)));
        Assert.Equal([Math.Sqrt(2), Math.Sqrt(8)], found.Select(root => root.ToDouble()), (x, y) => Math.Abs(x - y) < 1e-15);
    }

    [Theorem(40)]
    public Property The_roots_of_a_product_are_those_of_its_factors_with_room_between_them() =>
        Prop.ForAll(RealRootLists, RealRootLists, (first, second) =>
        {
            Surd[] expected = [.. first.Union(second).Where(root => root.Sign > 0).OrderBy(root => root.ToDouble())];
            var found = RealRoots.Positive(WithRoots(first), WithRoots([.. second, .. first.Take(1)]));
            Assert.Equal(expected.Select(root => root.ToDouble()), found.Select(root => root.ToDouble()), (x, y) => Math.Abs((x / y) - 1) < 3e-16);
            Assert.All(found.Zip(found.Skip(1), RealRoots.Between), (x, k) =>
                Assert.InRange(((x - expected[k]) / (expected[k + 1] - expected[k])).ToDouble(), 0.1, 0.9));
            Assert.All(found, (root, k) => Assert.InRange((RealRoots.Beyond(root) - expected[k]).ToDouble(), 1e-9, 1.1 + (expected[k].ToDouble() / 10)));
        });

    [Fact]
    public void The_zero_polynomial_is_nowhere_negative_and_its_roots_cannot_be_counted()
    {
        var zero = Polynomial<Surd>.Zero;
        Assert.True(RealRoots.IsNonNegative(zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => RealRoots.Of(zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => Sturm.CountRealRoots(zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => RouthHurwitz.Count(zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => SchurCohn.Count(zero));
    }

    private static Polynomial<Surd> WithRoots(IEnumerable<Surd> roots) => Polynomial<Surd>.FromRoots(roots) * new Polynomial<Surd>(-3, 5, -3);
}
