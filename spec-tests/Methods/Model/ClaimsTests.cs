using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Methods;

public sealed class ClaimsTests
{
    private static readonly Claims Published = Every(5, true, "dormand-prince");

    [Fact]
    public void A_claim_that_is_given_replaces_the_old_one_even_when_it_is_false() =>
        Assert.Equal(Every(3, false, "bogacki-shampine"), Published.OverriddenBy(Every(3, false, "bogacki-shampine")));

    [Fact]
    public void A_claim_that_is_not_given_leaves_the_old_one()
    {
        Assert.Equal(Published, Published.OverriddenBy(Claims.None));
        Assert.Equal(Published with { LStable = false }, Published.OverriddenBy(new() { LStable = false }));
    }

    private static Claims Every(int order, bool stable, string method) => new()
    {
        Order = order,
        EmbeddedOrder = order - 1,
        DenseOrder = order - 2,
        AStable = stable,
        LStable = stable,
        BStable = stable,
        AlgebraicallyStable = stable,
        ZeroStable = stable,
        Method = method,
    };
}
