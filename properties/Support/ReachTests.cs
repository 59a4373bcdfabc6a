namespace OdeConformance.TestSupport;

public sealed class ReachTests
{
    [Fact]
    public void A_condition_that_is_never_met_fails_even_if_each_case_makes_its_own_guard()
    {
        var error = Record.Exception(() => Enumerable.Range(0, 100).Count(_ => new Reach("the impossible").Count(false)));
        Assert.Contains("cases reached: the impossible", error?.Message, StringComparison.Ordinal);
    }
}
