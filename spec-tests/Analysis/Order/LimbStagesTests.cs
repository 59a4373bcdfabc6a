using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class LimbStagesTests
{
    [Theory]
    [InlineData("1 + 1/10^25", 1e-25)]
    [InlineData("1 - 1/10^25", -1e-25)]
    [InlineData("1 + 1/10^33", 0)]
    public void A_residual_is_zero_ten_digits_beyond_those_asked_for(string value, double residual)
    {
        var stages = OneStage(20);
        Near.Relative(residual, stages.Residual(stages.Split([Number(value)]), stages.Ones, 1, 1), 1e-10);
    }

    [Fact]
    public void A_square_root_is_held_to_all_the_digits()
    {
        var stages = OneStage(50);
        var root = stages.Split([Number("sqrt(2)")]);
        Assert.Equal(0, stages.Residual(root, root, 1, 2));
    }

    [Fact]
    public void A_product_keeps_digits_to_spare_for_a_large_density()
    {
        var stages = OneStage(20);
        var product = stages.Multiply(stages.Split([Number("1/7")]), stages.Split([Number("1/11")]));
        Assert.Equal(0, stages.Residual(product, stages.Ones, 77_000, 1000));
    }

    [Fact]
    public void A_vector_is_scaled_to_its_largest_entry()
    {
        var stages = new LimbStages(Printed("1; 1", "1"), 20);
        var v = stages.Split([Number("10^60"), 1]);
        Near.Relative(3e120, stages.Residual(v, v, 3, 1), 1e-15);
    }

    [Fact]
    public void A_residual_may_have_more_bits_than_a_double_has_range()
    {
        var stages = OneStage(120);
        Near.Relative(1e200, stages.Residual(stages.Ones, stages.Ones, BigInteger.Pow(10, 200), 1), 1e-15);
    }

    [Theory]
    [InlineData("1/10^10", -1)]
    [InlineData("0", -1)]
    [InlineData("10^30", 1e240)]
    public void A_product_far_from_its_target_is_still_measured_from_it(string value, double residual)
    {
        var stages = OneStage(120);
        var x = stages.Split([Number(value)]);
        var square = stages.Multiply(x, x);
        var fourthPower = stages.Multiply(square, square);
        Near.Relative(residual, stages.Residual(fourthPower, fourthPower, 1, 1), 1e-15);
    }

    [Fact]
    public void A_huge_entry_of_the_matrix_costs_no_digits()
    {
        var stages = new LimbStages(Printed("10^40/3; 1", "1"), 20);
        Assert.Equal(0, stages.Residual(stages.Split([1, 0]), stages.Apply(stages.Split([Number("3/10^40"), 0])), 1, 1));
    }

    [Fact]
    public void Sums_over_many_stages_lose_nothing()
    {
        const int Count = 36;
        var a = new Matrix<Surd>(Count, Count, (i, j) => new Rational(1, i + j + 3));
        Surd[] v = [.. Enumerable.Range(0, Count).Select(j => (Surd)new Rational(1, j + 3))];
        var stages = new LimbStages(new("Hilbert", a.Rows.Select(row => row.ToCoefficients().AsEnumerable()), [1]), 100);
        var reciprocals = stages.Split([.. a.Apply([.. v]).Select(entry => Surd.One / entry)]);
        Assert.Equal(0, stages.Residual(reciprocals, stages.Apply(stages.Split(v)), 1, Count));
    }

    // A limb holds twenty bits or more, which is six digits. Twenty digits are guards, and limbs come in pairs.
    [Theory]
    [InlineData(20)]
    [InlineData(100)]
    public void The_limbs_are_no_more_than_the_digits_need(int digits) =>
        Assert.InRange(OneStage(digits).Ones.PairsOfLimbs, 1, 1 + ((digits + 20) / 12));

    [Theory]
    [InlineData(4, "1/4")]
    [InlineData(5, "5/24")]
    public void A_rounded_condition_gives_back_the_weight_of_Simpsons_rule(int order, string weight)
    {
        var rk4 = Named("rk4");
        var condition = new RoundedFormula(new(rk4, 20), rk4.B.Values(), 0).Condition(RootedTree.Bushy(order));
        Near.Relative(Number(weight).ToDouble(), condition.Weight().ToDouble(), 1e-15);
    }

    private static LimbStages OneStage(int digits) => new(Printed("1", "1"), digits);
}
