using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>One step of a multistep code. The weights are those of Hairer, Nørsett and Wanner, sections III.1 and III.5.</summary>
public sealed class StepFormulaTests
{
    private static readonly double[] Equal = [1, 0, -1, -2, -3, -4];

    /// <summary>After steps of half the length.</summary>
    private static readonly double[] Doubled = [1, 0, -0.5, -1, -1.5];

    private static readonly Dictionary<string, StepFormula> Formulas = new()
    {
        ["Euler"] = new(Equal, [], [0, 1]),
        ["trapezoidal"] = new(Equal, [], [0.5, 0.5]),
        ["Adams-Bashforth 3"] = new(Equal, [], [0, 23.0 / 12, -16.0 / 12, 5.0 / 12]),
        ["Adams-Moulton 3"] = new(Equal, [], [5.0 / 12, 8.0 / 12, -1.0 / 12]),
        ["BDF 3"] = new(Equal, [7.0 / 11, -2.0 / 11], [6.0 / 11]),
        ["BDF 2, doubled"] = new(Doubled, [0.8], [0.6]),
        ["Adams-Bashforth 2, doubled"] = new(Doubled, [], [0, 2, -1]),
        ["leapfrog"] = new(Equal, [-1], [0, 2]),
    };

    [Theory]
    [InlineData("Euler", 1, 1, false, false)]
    [InlineData("trapezoidal", 2, 1, true, false)]
    [InlineData("Adams-Bashforth 3", 3, 3, false, true)]
    [InlineData("Adams-Moulton 3", 3, 2, true, true)]
    [InlineData("BDF 3", 3, 3, true, true)]
    [InlineData("BDF 2, doubled", 2, 2, true, true)]
    [InlineData("Adams-Bashforth 2, doubled", 2, 2, false, true)]
    [InlineData("leapfrog", 2, 2, false, true)]
    public void A_classical_formula_is_the_best_of_its_shape(string name, int order, int reach, bool isImplicit, bool hasMemory)
    {
        StepFormula formula = Formulas[name];
        StepFormula best = new StepFormula(formula.Nodes, new double[formula.Rises.Length], [.. formula.Slopes.Select(w => 9 * w)]).Best;

        Assert.Equal((order, order, order, reach), (formula.Size, formula.Order, formula.IntendedOrder, formula.Reach));
        Assert.Equal((isImplicit, hasMemory), (formula.IsImplicit, formula.HasMemory));
        Assert.Equal(0, Trial.Distance([.. formula.Rises, .. formula.Slopes], [.. best.Rises, .. best.Slopes]), 1e-12);
        Assert.Equal((formula.Nodes == Equal, formula.Nodes == Equal), (formula.IsOnEqualSteps, formula.HasEqualStepWeights));
    }

    [Fact]
    public void Coefficients_are_listed_oldest_first()
    {
        var (alpha, beta) = Formulas["BDF 3"].Coefficients;

        Assert.Equal(0, Trial.Distance([-2.0 / 11, 9.0 / 11, -18.0 / 11, 1], alpha), 1e-15);
        Assert.Equal([0, 0, 0, 6.0 / 11], beta);
    }

    [Theory]
    [InlineData(-1, true)]
    [InlineData(-1.01, false)]
    public void Only_the_steps_that_it_reaches_over_need_be_equal(double third, bool areEqual) =>
        Assert.Equal(areEqual, new StepFormula([1, 0, third, -7], [1.0 / 3], [2.0 / 3]).IsOnEqualSteps);

    // The changes are the differences of order 0, 1 and 2, which spoil the conditions from order 1, 2 and 3 on.
    [Theory]
    [InlineData(1e-4, 0, 1.0, 0.0, 0.0)]
    [InlineData(1e-4, 1, 1.0, -1.0, 0.0)]
    [InlineData(1e-4, 2, 1.0, -2.0, 1.0)]
    [InlineData(1e-7, 3, 1.0, 0.0, 0.0)]
    public void A_slip_costs_the_orders_whose_conditions_it_breaks(double size, int order, params double[] change)
    {
        double[] slopes = [.. Formulas["Adams-Moulton 3"].Slopes.Zip(change, (weight, share) => weight + (size * share))];

        Assert.Equal(order, new StepFormula(Equal, [], slopes).Order);
    }

    [Fact]
    public void Large_weights_may_carry_more_rounding() =>
        Assert.Equal(1, new StepFormula([1, 0, -0.001, -0.002], [], [0, 300 + 1e-7, -200, -99]).Order);

    [Fact]
    public void Weights_for_equal_steps_lose_order_on_unequal_ones()
    {
        var stale = new StepFormula(Doubled, [], [0, 1.5, -0.5]);

        Assert.Equal((true, 1), (stale.HasEqualStepWeights, stale.Order));
        Assert.False(new StepFormula(Doubled, [], [0, 1.5 + 5e-7, -0.5 - 5e-7]).HasEqualStepWeights);
    }

    [Theory]
    [InlineData(false, 1, 1)]
    [InlineData(false, 0.5, 2)]
    [InlineData(false, 5.0 / 12, 3)]
    [InlineData(false, 9.0 / 24, null)]
    [InlineData(false, 2.0 / 3, null)]
    [InlineData(true, 2.0 / 3, 2)]
    [InlineData(true, 6.0 / 11, 3)]
    [InlineData(true, 12.0 / 25, null)]
    [InlineData(true, 0.5, null)]
    public void A_leading_weight_names_a_formula_of_its_own_family_below_its_size(bool isBdf, double leading, int? order)
    {
        StepFormula formula = isBdf ? new(Equal, [1, 1, 1], [leading]) : new(Equal, [], [leading, 1, 1, 1]);

        Assert.Equal((order, order ?? 4), (formula.FixedLeadingOrder, formula.IntendedOrder));
    }

    // Shampine and Reichelt's kappas, with the leading weight 1 / ((1 - kappa) (1 + 1/2 + ... + 1/order)).
    [Theory]
    [InlineData(1 / 1.185, 4, 1)]
    [InlineData(0.6, 4, 2)]
    [InlineData(6 / (11 * 1.0823), 4, 3)]
    [InlineData(12 / (25 * 1.0415), 4, 4)]
    [InlineData(12 / (25 * 1.0415), 5, 4)]
    [InlineData(12 / (25 * 1.0415), 3, null)]
    [InlineData(0.7, 5, null)]
    public void A_numerical_differentiation_formula_is_known_by_its_leading_weight(double leading, int rises, int? order)
    {
        var formula = new StepFormula(Equal, [.. Enumerable.Repeat(1.0, rises)], [leading]);

        Assert.Equal((order, order ?? rises + 1), (formula.NdfOrder, formula.IntendedOrder));
    }

    [Theory]
    [InlineData(0.25, 0.125, true)]
    [InlineData(0.25, 0.25, false)]
    [InlineData(-4, 0.5, true)]
    [InlineData(-4, 1, false)]
    public void Nearness_is_relative_to_the_largest_weight_or_to_one(double weight, double gap, bool isNear)
    {
        var formula = new StepFormula(Equal, [0.125], [weight]);

        Assert.Equal(isNear, formula.IsNear(new(Equal, [0.125 + gap], [weight]), share: 0.125));
        Assert.Equal(isNear, formula.IsNear(new(Equal, [0.125], [weight + gap]), share: 0.125));
    }
}
