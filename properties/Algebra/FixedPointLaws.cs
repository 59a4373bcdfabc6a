using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

public sealed class FixedPointLaws
{
    private static readonly Arbitrary<Rational> Fractions = Arb.From(Numbers.Fraction(20), Numbers.Shrink);

    [Theorem]
    public Property Arithmetic_follows_that_of_the_rationals() => Prop.ForAll(Fractions, Fractions, (a, b) =>
    {
        var (x, y) = (FixedPoint.From(a), FixedPoint.From(b));
        Agree(a + b, x + y);
        Agree(a - b, x - y);
        Agree(-a * b, -x * y.Conjugate());
        Agree(a / ((b * b) + 1), x / ((y * y) + FixedPoint.One));
        Assert.Equal((a.Sign, a.IsZero, a.ToComplex()), (x.Sign, x.IsZero, x.ToComplex()));
    });

    [Theorem(40)]
    public Property A_root_undoes_a_power() => Prop.ForAll(Fractions, Arb.From(Gen.Choose(2, 5)), (a, degree) =>
        Agree(a.Abs() + new Rational(1, 3), FixedPoint.From((a.Abs() + new Rational(1, 3)).Pow(degree)).Root(degree)));

    [Theorem(20)]
    public Property Sine_and_cosine_match_those_of_doubles_and_are_a_quarter_turn_apart() => Prop.ForAll(Fractions, a =>
    {
        var x = FixedPoint.From(a);
        Assert.Equal(Math.Sin(a.ToDouble()), x.Sin().ToComplex().Real, 1e-14);
        Assert.Equal(Math.PI, FixedPoint.Pi.ToComplex().Real);
        Agree(x.Cos().ToRational(), (x + (FixedPoint.Pi / FixedPoint.From(2))).Sin());
    });

    private static void Agree(Rational expected, FixedPoint found) => Assert.True((expected - found.ToRational()).Abs() < Rational.Dyadic(1, -580));
}
