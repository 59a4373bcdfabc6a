using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class WrittenTableTests
{
    [Fact]
    public void An_excess_lengthens_Eulers_interval_by_as_much() =>
        Assert.Equal(2.25, Written("-1 1", "1 0").Within(new(1, 4)).RealInterval);

    // The roots tend to those of sigma.
    [Theory]
    [InlineData("0 0 1", "0", true)]
    [InlineData("0 1 4", "0", false)]
    [InlineData("0 1 4", "1/4", true)]
    [InlineData("0 1 4", "1/5", false)]
    [InlineData("0 1 0", "0", false)]
    [InlineData("0 1 0", "100", false)]
    public void Every_root_must_end_within_the_radius_and_an_explicit_formula_has_one_that_grows(string sigma, string radius, bool ends) =>
        Assert.Equal(ends, Written("0 -1 1", sigma).EndsWithin(Fraction(radius)));

    // The theta method with 0.499 exceeds 1.001 from z = -2.001/0.001501 = -1333.1 on.
    [Theory]
    [InlineData(1000, false)]
    [InlineData(1340, true)]
    [InlineData(1500, true)]
    [InlineData(1e9, true)]
    public void Plain_growth_counts_only_short_of_the_horizon(double horizon, bool counts)
    {
        var point = Written("-1 1", "501/1000 499/1000", Math.Pow(horizon, -2)).PlainlyUnstablePoint(PlaneAxis.Real);

        Assert.Equal(counts, point is not null);
        Assert.True(point is not { } z || (z.ToDouble() < -1333.1 && z.ToDouble() >= -horizon));
    }

    // R = r/(z + 100) is unstable within r of its pole, which lies on the horizon.
    [Theory]
    [InlineData("1/10", null)]
    [InlineData("5", -100.0)]
    public void A_narrow_island_is_not_plain_growth(string radius, double? point) =>
        Assert.Equal(point, Written($"-{radius} 100", "0 -1", 1e-4).PlainlyUnstablePoint(PlaneAxis.Real)?.ToDouble());

    [Fact]
    public void A_refusal_is_confirmed_with_the_modulus_as_written_and_keeps_the_rest_of_its_reason()
    {
        var proposed = new StabilityWitness(-4, 7, "seven");
        var confirmed = Written("-1 1", "1 0").Confirm(new(false, "seven, and so on", proposed))!;

        Assert.Equal((false, 3), (confirmed.Holds, confirmed.Witness!.Modulus));
        Assert.Equal($"{confirmed.Witness.Description}, and so on", confirmed.Reason);
    }

    [Fact]
    public void Only_a_refusal_at_a_point_that_is_unstable_as_written_is_confirmed()
    {
        var euler = Written("-1 1", "1 0");

        Assert.Null(euler.Confirm(StabilityVerdict.Yes));
        Assert.Null(euler.Confirm(new(null, "undecided", StabilityWitness.OnCircle(-4))));
        Assert.Null(euler.Confirm(StabilityVerdict.Unless(StabilityWitness.OnCircle(-2))));
    }

    // An error of 1e-10 parts a double root by some 1e-5, and double precision alone by some 1e-8.
    [Theory]
    [InlineData("1 99999/100000 0", 1e-10, true)]
    [InlineData("1 999/1000 0", 1e-10, false)]
    [InlineData("1 1/2 1/2", 1e-10, false)]
    [InlineData("1 0", 1e-10, false)]
    [InlineData("1 99999999/100000000 0", 1e-40, true)]
    public void Two_roots_on_the_circle_that_only_rounding_keeps_apart_confirm_a_refusal(string roots, double error, bool isConfirmed)
    {
        var method = Of(Polynomial<Surd>.FromRoots(Row(roots)).Coefficients, Row("1"));
        var refusal = StabilityVerdict.Unless(StabilityWitness.OnCircle(0));

        Assert.Equal(isConfirmed ? refusal : null, new WrittenTable(method, new(error)).Confirm(refusal));
    }

    private static WrittenTable Written(string alpha, string beta, double error = 1e-10) => new(Of(alpha, beta), new(error));
}
