using System.Numerics;
using OdeConformance.Algebra;
using P = OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Surd>;

namespace OdeConformance.SpecTests.Algebra;

public sealed class RealRootTests
{
    [Theory]
    [InlineData(1, new[] { 4, 5, 7 })]
    [InlineData(1, new[] { 8, 9, 10, 11 })]
    [InlineData(1, new[] { 16, 17, 19 })]
    [InlineData(1, new[] { -1, 1, 2, 3, 4, 5, 6, 7, 8 })]
    [InlineData(1, new[] { -3, -2, 7 })]
    [InlineData(16, new[] { 3 })]
    [InlineData(1000, new[] { -2, 3, 7 })]
    public void Each_positive_root_is_isolated_once_even_if_bisection_hits_it(int denominator, int[] numerators)
    {
        Rational[] roots = [.. numerators.Select(top => new Rational(top, denominator))];
        var found = Descartes.Isolate(P.FromRoots(roots.Select(Surd.From)).Primitive().Numerators());
        Assert.Equal(roots.Count(root => root.Sign > 0), found.Count);
        Assert.All(roots.Where(root => root.Sign > 0).Zip(found), pair => Assert.True(pair.Second == (pair.First, pair.First) || (pair.Second.Lower < pair.First && pair.First < pair.Second.Upper)));
    }

    [Fact]
    public void The_bound_on_the_roots_is_above_them_and_not_far()
    {
        // One sign change, so the first interval is the answer. The roots are 4.37..., 16 and 3/16.
        (BigInteger[] Coefficients, double Root)[] cases = [([-6, -3, 1], 4.37), ([-(1L << 36), 0, 0, 0, 1 << 20], 16), ([-3, 16], 3.0 / 16), ([-31, -7, -1, 1], 4.2)];
        Assert.All(cases, example => Assert.InRange(Assert.Single(Descartes.Isolate(example.Coefficients)).Upper.ToDouble(), example.Root, 8 * example.Root));
    }

    [Fact]
    public void The_roots_of_several_factors_are_merged_in_order_and_a_shared_one_counts_once()
    {
        P[] factors = [new(-2, 0, 1), P.FromRoots(new Rational(7, 5), new Rational(10, 7), 30), new P(-2, 0, 1) * P.FromRoots(-1, new Rational(1, 3)), P.FromRoots(-5)];
        Assert.All([factors, [.. Enumerable.Reverse(factors)]], order =>
        {
            var roots = RealRoots.Positive(order);
            Assert.Equal([1.0 / 3, 1.4, Math.Sqrt(2), 10.0 / 7, 30], roots.Select(root => root.ToDouble()), (a, b) => Math.Abs(a - b) <= 3e-16 * a);
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Roots_whose_intervals_touch_are_still_put_in_order(bool exactFirst)
    {
        // Bisection hits 2 exactly, which is an end of the intervals that hold 5/3 and 7/3.
        P exact = P.FromRoots(2, 3), others = P.FromRoots(new Rational(5, 3), new Rational(7, 3));
        var roots = exactFirst ? RealRoots.Positive(exact, others) : RealRoots.Positive(others, exact);
        Assert.Equal([5.0 / 3, 2, 7.0 / 3, 3], roots.Select(root => root.ToDouble()), (a, b) => Math.Abs(a - b) <= 3e-16 * a);
    }

    [Fact]
    public void Narrowing_doubles_the_digits()
    {
        Assert.All([new P(-2, 0, 1), new P(-Surd.Sqrt(2), 1), new P(-3 * Surd.Sqrt(2), 3 - Surd.Sqrt(2), 1)], p =>
        {
            var root = Enumerable.Range(0, 10).Aggregate(new RealRoot(p, 1, 2), (wide, _) => wide.Narrowed());
            Assert.True(root.Lower * root.Lower < 2 && root.Upper * root.Upper > 2);
            Assert.True(root.Width < Rational.Dyadic(1, -120));
        });
    }

    [Fact]
    public void A_zero_at_an_end_is_no_change_of_sign()
    {
        var p = P.FromRoots(2);
        Assert.Equal([true, false, false], [new RealRoot(p, 1, 3).ChangesSign, new RealRoot(p, 1, 2).ChangesSign, new RealRoot(p, 3, 4).ChangesSign]);
    }

    [Theory]
    [InlineData(8, 16, "1")]
    [InlineData(4, 12, "1")]
    [InlineData(1, 4, "3/10")]
    [InlineData(10, 70, "4")]
    public void The_point_between_two_roots_is_the_shortest_decimal_in_the_middle_half(int tenthsLeft, int tenthsRight, string point) =>
        Assert.Equal(point, RealRoots.Between(RealRoot.At(new(tenthsLeft, 10)), RealRoot.At(new(tenthsRight, 10))).ToString());

    [Fact]
    public void The_point_beyond_a_root_is_close_to_it_however_wide_its_interval()
    {
        Assert.InRange(RealRoots.Beyond(new(new P(-10_001, 0, 1), 90, 4000)).ToDouble(), 101, 106);
        Assert.Equal(2, RealRoots.Beyond(new(new P(-2, 0, 1), 0, 64)));
    }
}
