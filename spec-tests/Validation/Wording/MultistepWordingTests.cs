using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts in what is said of multistep formulas.</summary>
public sealed class MultistepWordingTests
{
    private static readonly double[] Equal = [1, 0, -1, -2], Doubled = [1, 0, -0.5, -1];
    private static readonly StepFormula Euler = new(Equal, [], [0, 1]);
    private static readonly StepFormula Bdf2 = new(Equal, [1.0 / 3], [2.0 / 3]), Bdf3 = new(Equal, [7.0 / 11, -2.0 / 11], [6.0 / 11]);

    [Fact]
    public void Each_family_with_memory_is_listed_with_its_range_of_orders()
    {
        StepFormula moulton = new(Equal, [], [5.0 / 12, 8.0 / 12, -1.0 / 12]), leapfrog = new(Equal, [-1], [0, 2]);

        MultistepWording.Replayed([Euler, Bdf3, Bdf2, moulton, leapfrog], steps: 7)
            .Tells("5 of 7 steps", "with BDF of orders 2 to 3 and Adams-Moulton of order 3 and explicit of order 2,");
    }

    [Fact]
    public void Families_are_mentioned_only_if_some_formula_has_memory()
    {
        MultistepWording.Unverified([Euler, Bdf2], steps: 9).Tells("2 of 9 steps", "formula (BDF of order 2),", "unverified");
        MultistepWording.Unverified([Euler], steps: 9).Tells("1 of 9 steps", "formula,");
    }

    [Fact]
    public void An_unknown_formula_is_given_its_highest_order() =>
        MultistepWording.Unknown([new(Equal, [0.25], [0.75]), new(Equal, [0.5], [0.75])]).Tells("2 steps", "order 1", "3/4");

    [Fact]
    public void A_fault_is_reproduced_with_the_nodes_and_the_weights_of_full_order()
    {
        Reproduction shown = MultistepWording.Reproduce(RunOver([0, 1]), new(Doubled, [0.25], [0.75]));

        shown.Expected.Tells("(-0.5, 0, 1) steps", "alpha = (0.8, -1.8, 1)", "beta = (0, 0, 0.6)");
        shown.Observed.Tells("alpha = (0.25, -1.25, 1)", "beta = (0, 0, 0.75)");
    }

    [Fact]
    public void A_formula_below_its_size_is_expected_only_to_have_its_order() =>
        MultistepWording.Reproduce(RunOver([0, 1]), new(Doubled, [], [0.5, 0.3, 0.2])).Expected.Tells("weights of order 2");
}
