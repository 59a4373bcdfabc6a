using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Equal steps that are forced on an adaptive subject.</summary>
public sealed class ForcedStepsTests
{
    [Fact]
    public void A_one_step_method_is_forced_to_cross_the_interval_in_one_step()
    {
        Disguise[] forced = Forced(new PacedSolver());

        Assert.NotEmpty(forced);
        Assert.All(forced, each => Assert.Equal(each.Resolution with { FirstStep = each.Span, MaxStep = each.Span }, each.Resolution));
    }

    [Fact]
    public void A_first_step_with_a_formula_of_its_own_does_not_stand_for_the_others() =>
        Assert.Empty(Forced(new PacedSolver { Tables = [Table.Euler, Table.Rk4] }));

    [Theory]
    [InlineData(Features.FirstStep)]
    [InlineData(Features.MaxStep)]
    public void It_takes_both_options(Features supported) =>
        Assert.Empty(Forced(new PacedSolver().Greeting(info => info with { Supports = supported })));

    [Theory]
    [InlineData("1/2", "1/2", 2, true)]
    [InlineData("1/2", "1/2", 3, false)]
    [InlineData("0", "1", 1, false)]
    [InlineData("0", "1", 2, false)]
    public void A_fitted_function_is_the_methods_if_it_has_its_order_above_the_first(string old, string newest, int order, bool isIt)
    {
        var fitted = new MultistepMethod("fitted", [-1, 1], [Coefficient.Parse(old), Coefficient.Parse(newest)]);

        Assert.Equal(isIt, ForcedSteps.IsTheMethods(fitted, order));
    }

    [Fact]
    public void An_explicit_fit_or_none_is_not_the_methods()
    {
        var leapfrog = new MultistepMethod("fitted", [-1, 0, 1], [0, 2, 0]);

        Assert.Equal((false, false), (ForcedSteps.IsTheMethods(leapfrog, 2), ForcedSteps.IsTheMethods(null, 2)));
    }

    private static Disguise[] Forced(ISubject subject) => [.. ForcedSteps.Disguises(RunnerOf(subject))];
}
