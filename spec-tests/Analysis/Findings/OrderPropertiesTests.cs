using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

public sealed class OrderPropertiesTests
{
    [Theory]
    [InlineData("alpha = [0, -5/9, -153/128]\nbeta = [1/3, 15/16, 8/15]", "low-storage")]
    [InlineData("alpha = [-1, 1]\nbeta = [2, 0]", "not a consistent multistep formula")]
    public void An_inconsistent_multistep_formula_gets_a_warning_without_any_claim(string text, string hint) =>
        Assert.Contains(hint, Assert.Single(MethodAnalysis.Of(MethodFile.Parse(text)).Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData("rk4", "explicit Runge-Kutta, 4 stages")]
    [InlineData("radau-iia-2", "fully implicit Runge-Kutta, 2 stages, stiffly accurate")]
    [InlineData("leapfrog", "explicit linear multistep, 2 steps")]
    [InlineData("abm-2-pece", "predictor-corrector, 2 steps")]
    [InlineData("rosenbrock-euler", "Rosenbrock, 1 stage")]
    [InlineData("lawson-rk4-pade-1-1", "Lawson exponential, 4 stages")]
    public void The_kind_gives_the_family_and_the_size(string name, string kind) => Assert.Equal(kind, Described(Catalogue.Get(name))["kind"].Value);

    [Fact]
    public void Only_the_properties_that_apply_are_listed() =>
        Assert.Empty(Described(Printed("0", "1")).Keys.Intersect(["autonomous order", "embedded order", "dense order", "poles"]));

    [Fact]
    public void A_rounded_reading_comes_with_its_residual()
    {
        Assert.Equal(new("reading", "exact"), Described(Printed("0", "1"))["reading"]);
        Assert.EndsWith("residual of 2e-12", Described(Printed("0.500000000001", "1"), digits: 10)["reading"].Evidence, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_node_leaves_the_autonomous_order()
    {
        var properties = Described(Printed("0; 1/2", "0, 1", "0, 1/3"));

        Assert.Equal(("1", "2"), (properties["order"].Value, properties["autonomous order"].Value));
        Assert.Contains("do not depend on t", properties["autonomous order"].Evidence, StringComparison.Ordinal);
    }

    [Fact]
    public void The_main_formula_shows_three_failures_and_the_embedded_one_its_first()
    {
        // The classical method fails all nine conditions of order 5, and the midpoint rule within it both of order 3.
        var properties = Described(Printed("0; 1/2; 0, 1/2; 0, 0, 1", "1/6, 1/3, 1/3, 1/6", bHat: "0, 1, 0, 0"));

        Assert.Equal(3, properties["order"].Evidence.Split('\n').Length);
        Assert.Equal(new("embedded order", "2", "bhat.(c^2) = 1/4, not 1/3"), properties["embedded order"]);
    }

    [Fact]
    public void A_failure_of_the_dense_output_names_the_power_of_theta() =>
        Assert.Equal(new("dense order", "1", "at theta^2, b.(c) = 0, not 1/2"), Described(new RungeKuttaMethod("euler", [[0]], [1], dense: [[1]]))["dense order"]);

    [Fact]
    public void A_failure_of_a_Rosenbrock_method_names_the_tree() =>
        Assert.Equal("the weight of the tree [[]] = 1, not 1/2", Described(Catalogue.Get("rosenbrock-euler"))["order"].Evidence);

    [Theory]
    [InlineData("1/2 - 1/10^20", "b.(c) misses 1/2 by -1e-20")]
    [InlineData("1/2 + 1/2000000", "b.(c) misses 1/2 by 5e-7")]
    [InlineData("501/1000", "b.(c) = 501/1000, not 1/2")]
    public void A_miss_of_a_millionth_or_less_is_given_as_a_difference(string theta, string evidence) =>
        Assert.Equal(evidence, Described(Printed(theta, "1"), digits: 0)["order"].Evidence);

    [Theory]
    [InlineData("rk4", "1/120", "the coefficient of z^5 in exp(z) - R(z)")]
    [InlineData("bdf-2", "-1/3", "C_3/sigma(1)")]
    public void An_error_constant_says_how_it_is_defined(string name, string value, string definition) =>
        Assert.Equal(new("error constant", value, definition), Described(Catalogue.Get(name))["error constant"]);

    [Fact]
    public void An_order_that_the_digits_leave_open_blames_them() =>
        Assert.Contains("too few digits", Described(Printed("0; 0.3333; 1/3", "-1/2, 1000 + 3/2, -1000"), digits: 4)["order"].Evidence, StringComparison.Ordinal);

    private static Dictionary<string, MethodProperty> Described(Method method, int? digits = null) =>
        MethodAnalysis.Of(method, digits: digits).Properties.ToDictionary(property => property.Name);
}
