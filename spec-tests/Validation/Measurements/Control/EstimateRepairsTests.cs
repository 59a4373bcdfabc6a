using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ControlBench;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The coefficients that are blamed for a faulty estimate.</summary>
public sealed class EstimateRepairsTests
{
    /// <summary>Kutta's third-order family at the nodes 1/4 and 1, with a second row of order 2.</summary>
    private static readonly Table Unlisted =
        new([[], [0.25], [-1.4, 2.4]], [-1.0 / 6, 8.0 / 9, 5.0 / 18], [0, 0.25, 1], [2.0 / 3, -2.0 / 9, 5.0 / 9]);

    private static readonly Table Shampine = Table.BogackiShampine;

    [Fact]
    public void A_sound_pair_has_no_suspect() => Assert.Empty(Suspects(Shampine));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    [InlineData(0.5)]
    [InlineData(-3)]
    public void One_wrong_weight_is_named_whatever_the_constant_of_the_controller(double constant) =>
        Assert.Equal([new("bhat[1]", "1/4", "7/24")], Suspects(Scaled(Shampine.WithBHat(1, 0.25), constant)));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Two_wrong_weights_are_named_at_the_usual_constant(double constant) => Assert.Equal(
        [new("bhat[1]", "1/4", "7/24"), new("bhat[3]", "3/8", "1/3")],
        Suspects(Scaled(Shampine.WithBHat(1, 0.25).WithBHat(3, 0.375), constant)));

    [Fact]
    public void At_another_constant_most_weights_must_agree() =>
        Assert.Empty(Suspects(Scaled(Shampine.WithBHat(1, 0.25).WithBHat(3, 0.375), 0.5)));

    [Fact]
    public void Three_wrong_weights_are_another_formula() =>
        Assert.Empty(Suspects(Shampine.WithBHat(1, 0.25).WithBHat(2, 0.5).WithBHat(3, 0.1)));

    [Fact]
    public void Of_two_stages_one_must_agree()
    {
        Assert.Equal([new("bhat[1]", "3/4", "1")], Suspects(Table.HeunEuler.WithBHat(1, 0.75), 2, 1));
        Assert.Empty(Suspects(Scaled(Table.HeunEuler, 0.5).WithBHat(1, 0.7), 2, 1));
    }

    [Fact]
    public void A_pair_that_advances_with_the_catalogues_second_row_is_compared_with_the_first() =>
        Assert.Equal([new("bhat[1]", "1/10", "37/378")], Suspects(Table.CashKarp.Swapped().WithBHat(1, 0.1), 4, 5));

    [Fact]
    public void A_wrong_stage_that_only_the_estimate_uses_is_named_before_any_weight()
    {
        Assert.Equal([new("a[6,2]", "3", "2")], Suspects(Table.Fehlberg.WithA(6, 2, 3).WithBHat(1, 0.1), 4, 5));
        Assert.Equal([new("c[6]", "1/3", "1/2")], Suspects(Table.Fehlberg.WithC(6, 1.0 / 3), 4, 5));
    }

    [Fact]
    public void The_node_of_a_last_stage_that_is_reused_must_be_one() =>
        Assert.Equal([new("c[4]", "9/10", "1")], Suspects(Shampine.WithC(4, 0.9)));

    [Fact]
    public void In_single_precision_stages_are_named_but_no_weights()
    {
        static IReadOnlyList<Suspect> InSingle(Table table) => EstimateRepairs.Of(UnderControl(InSinglePrecision(Pair(table, 4, 5))));

        Assert.Equal("a[6,2]", Assert.Single(InSingle(Table.Fehlberg.WithA(6, 2, 3))).Entry);
        Assert.Empty(InSingle(Table.Fehlberg.WithBHat(1, 0.1)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_weights_of_an_unlisted_pair_are_mended_by_the_order_conditions(double constant) =>
        Assert.Contains(new("bhat[2]", "-1/4", "-2/9"), Suspects(Scaled(Unlisted.WithBHat(2, -0.25), constant)));

    [Fact]
    public void An_unlisted_pair_is_not_mended_without_a_claim_or_simple_weights()
    {
        Assert.Empty(EstimateRepairs.Of(UnderControl(Pair(Unlisted.WithBHat(2, -0.25), 3, 2) with { Claims = Order(3) })));
        Assert.Empty(Suspects(Scaled(Unlisted.WithBHat(2, -0.25), Math.PI / 3)));
        Assert.Empty(EstimateRepairs.Of(UnderControl(InSinglePrecision(Pair(Unlisted.WithBHat(2, -0.25), 3, 2)))));
    }

    [Theory]
    [InlineData(ToleranceSupport.Both)]
    [InlineData(ToleranceSupport.Relative)]
    public void A_fault_in_the_table_itself_is_blamed_first(ToleranceSupport support)
    {
        ISubject solver = Pair(Unlisted.WithA(3, 2, 2.5), 3, 2).Greeting(info => info with { Tolerances = support });

        Assert.Contains("a[3,2]", EstimateRepairs.Of(UnderControl(solver)).Select(suspect => suspect.Entry));
    }

    [Fact]
    public void A_table_that_cannot_be_read_has_no_suspect() =>
        Assert.Empty(EstimateRepairs.Of(UnderControl(Opaque(Pair(Shampine.WithBHat(1, 0.25), 3, 2)))));

    /// <summary>The pair whose estimate is a multiple of this one's.</summary>
    private static Table Scaled(Table table, double constant) =>
        table with { BHat = [.. table.B.Zip(table.BHat!, (b, other) => b - (constant * (b - other)))] };

    private static IReadOnlyList<Suspect> Suspects(Table table, int order = 3, int embedded = 2) =>
        EstimateRepairs.Of(UnderControl(Pair(table, order, embedded)));
}
