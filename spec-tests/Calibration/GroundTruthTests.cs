using OdeConformance.Calibration;
using OdeConformance.Methods;
using OdeConformance.Validation;
using Family = OdeConformance.Calibration.Family;

namespace OdeConformance.SpecTests.Calibration;

public sealed class GroundTruthTests
{
    [Fact]
    public void The_published_tables_have_the_orders_and_the_stability_that_the_literature_gives_them()
    {
        foreach (var name in ExplicitTables.CatalogueNames.Concat(ImplicitTables.CatalogueNames))
        {
            var published = Catalogue.Get(name).Claims;
            var found = GroundTruth.TrueClaims(Fixed(CatalogueTables.Get(name)));
            Assert.Equal((name, published.Order, published.EmbeddedOrder), (name, found.Order, found.EmbeddedOrder));
            Assert.Equal((name, published.AStable == true), (name, found.AStable == true));
            Assert.Equal((name, published.LStable == true), (name, found.LStable == true));
        }
    }

    [Theory]
    [InlineData("gauss-2", true)]
    [InlineData("radau-iia-3", true)]
    [InlineData("lobatto-iiic-3", true)]
    [InlineData("lobatto-iiia-3", false)]
    [InlineData("trapezoidal", false)]
    public void B_stability_is_that_of_the_classical_families(string name, bool stable) =>
        Assert.Equal(Margin.Known(stable), TruthOf(Fixed(CatalogueTables.Get(name)), new() { BStable = true }));

    [Fact]
    public void A_wrong_node_refutes_the_order_though_autonomous_problems_keep_it()
    {
        var wrong = CatalogueTables.Get("ssp-3-3") with { C = [0, 1, 1] };
        Assert.Equal(Truth.True, TruthOf(Fixed(wrong), new() { Order = 1 }));
        Assert.Equal(Truth.False, TruthOf(Fixed(wrong), new() { Order = 2 }));
    }

    [Fact]
    public void Local_extrapolation_gains_an_order_only_if_fixed_steps_are_not_offered()
    {
        var plain = Fixed(CatalogueTables.Get("rk4"));
        Specimen Offering(Stepping stepping) =>
            plain with { Design = new() { Stepping = stepping, Estimate = Estimate.ExtrapolatedDoubling } };
        Assert.Equal(Truth.True, TruthOf(Offering(Stepping.Adaptive), new() { Order = 5 }));
        Assert.Equal(Truth.False, TruthOf(Offering(Stepping.Adaptive), new() { Order = 6 }));
        Assert.Equal(Truth.False, TruthOf(Offering(Stepping.Adaptive | Stepping.Fixed), new() { Order = 5 }));
    }

    private static Specimen Fixed(Tableau table) => new(default, Family.Explicit, table, new() { Stepping = Stepping.Fixed });

    private static Truth TruthOf(Specimen specimen, Claims claim) => GroundTruth.Of(specimen with { Claims = claim }).Values.Single();
}
