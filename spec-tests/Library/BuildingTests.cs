using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Library;

/// <summary>Methods made through the public API, and what can be asked of them.</summary>
public sealed class BuildingTests
{
    private static readonly Surd Half = Surd.One / 2;

    [Theory]
    [InlineData("dormand-prince", 5)]
    [InlineData("gauss-3", 6)]
    [InlineData("tsitouras", 5)]
    [InlineData("radau-iia-3", 5)]
    public void A_table_that_has_passed_through_doubles_keeps_its_order_and_stability(string name, int order)
    {
        var known = (RungeKuttaMethod)Catalogue.Get(name);
        var rounded = RungeKuttaMethod.Create("rounded", known.A.Select(row => row.Doubles()), known.B.Doubles(), known.C.Doubles());
        var analysis = MethodAnalysis.Of(rounded);

        Assert.Equal((order, !known.IsExplicit, false), (analysis.Order, analysis.AStable, analysis.IsExact));
        Assert.Equal(known.B.Doubles(), rounded.B.Doubles());
    }

    [Fact]
    public void Entries_may_mix_whole_numbers_doubles_and_exact_values()
    {
        var pair = RungeKuttaMethod.Create("heun", [[], [1]], [Half, 0.5], bHat: [1, 0]).WithDenseOutput([[1, 0], [-Half, Half]]);
        var analysis = MethodAnalysis.Of(pair);

        Assert.Equal((2, 1, 2, true), (analysis.Order, analysis.EmbeddedOrder, analysis.DenseOrder, analysis.IsExact));
        Assert.Equal(-Half, TreeConditions.Of(pair.Embedded()!).Residual(RootedTree.Tall(2)));
    }

    [Fact]
    public void Arrays_that_do_not_make_a_method_are_refused_by_name()
    {
        Assert.Throws<ArgumentException>("a", () => RungeKuttaMethod.Create("", Array.Empty<double[]>(), [1.0]));
        Assert.Throws<ArgumentException>("a", () => RungeKuttaMethod.Create("", [[0, 1]], [1]));
        Assert.Throws<ArgumentException>("b", () => RungeKuttaMethod.Create("", [[], [1]], [1]));
        Assert.Throws<ArgumentException>("b", () => RungeKuttaMethod.Create("", [[1]], [0.5, 0.5]));
        Assert.Throws<ArgumentException>("c", () => RungeKuttaMethod.Create("", [[], [1]], [0, 1], [1]));
        Assert.Throws<ArgumentException>("bHat", () => RungeKuttaMethod.Create("", [[], [1]], [0, 1], bHat: [1]));
        Assert.Throws<ArgumentException>("beta", () => MultistepMethod.Create("", [0, -1, 1], [-0.5, 1.5]));
        Assert.Throws<ArgumentException>("rho", () => MultistepMethod.OfHighestOrder("", new(1, 1), [1, 1]));
        Assert.Throws<ArgumentException>("derivatives", () => MultistepMethod.OfHighestOrder("", new(-1, 1), [1]));
        Assert.Throws<ArgumentException>("b", () => RosenbrockMethod.Create("", [1], [[1]], [[]], [1]));
        Assert.Throws<ArgumentException>(() => MultistepMethod.Create("", [1, 0], [1, 0]));
        Assert.Throws<ArgumentException>(() => RungeKuttaMethod.Create("", [[Surd.I]], [1]));
        Assert.Throws<NotFiniteNumberException>(() => RungeKuttaMethod.Create("", [[double.NaN]], [1]));
    }

    [Fact]
    public void The_formula_of_highest_order_for_the_leapfrog_rho_is_Simpsons_rule()
    {
        var simpson = MultistepMethod.OfHighestOrder("simpson", new(-1, 0, 1), [1, 1, 1]);

        Assert.Equal(new Polynomial<Surd>(1, 4, 1), 3 * simpson.Sigma());
    }

    [Fact]
    public void A_Rosenbrock_scheme_and_a_pair_are_built_from_their_parts()
    {
        var linearlyImplicit = RosenbrockMethod.Create("midpoint", [Half], [[]], [[]], [1]);
        var (euler, trapezoid) = (MultistepMethod.Create("", [-1, 1], [1, 0]), MultistepMethod.Create("", [-2, 2], [1, 1]));
        var heun = PredictorCorrectorMethod.Create("heun", euler, trapezoid, "PECE");

        Assert.Equal((2, 2), (MethodAnalysis.Of(linearlyImplicit).Order, MethodAnalysis.Of(heun).Order));
        Assert.Equal([-Surd.One / 3, Surd.One / 12], RootedTree.OfOrder(3).Select(TreeConditions.Of(linearlyImplicit).Residual));
    }

    // Each half has order 2, but their nodes differ, so the weights of one miss those of the other.
    [Fact]
    public void An_additive_pair_has_a_condition_for_each_colouring()
    {
        var midpoint = RungeKuttaMethod.Create("midpoint", [[], [Half]], [0, 1]);
        var pair = AdditiveMethod.Create("pair", midpoint, RungeKuttaMethod.Create("trapezoid", [[], [Half, Half]], [Half, Half]));
        var conditions = TreeConditions.Of(pair);
        var residuals = conditions.Trees(2).ToDictionary(tree => tree.ToString(), conditions.Residual);

        Assert.Equal(new Dictionary<string, Surd> { ["[[]]"] = 0, ["[[]2]"] = Half, ["[[]]2"] = -Half / 2, ["[[]2]2"] = 0 }, residuals);
        Assert.Equal(1, MethodAnalysis.Of(pair).Order);
    }

    [Fact]
    public void A_wrong_node_shows_only_in_the_trees_with_time()
    {
        var conditions = TreeConditions.Of(RungeKuttaMethod.Create("early", [[], [1]], [Half, Half], [0, 0]));

        Assert.Equal((Surd.Zero, -Half), (conditions.Residual(RootedTree.Tall(2)), conditions.Residual(RootedTree.Join(RootedTree.Time))));
    }

    [Fact]
    public void Questions_without_an_answer_are_refused()
    {
        var (conditions, diagram) = (TreeConditions.Of(Catalogue.Get("rk4")), StabilityDiagram.Of(Catalogue.Get("bdf-2")));

        Assert.Throws<ArgumentException>(() => TreeConditions.Of(Catalogue.Get("bdf-2")));
        Assert.Throws<ArgumentException>(() => conditions.Residual(RootedTree.Time));
        Assert.Throws<ArgumentException>(() => conditions.Residual(RootedTree.Join(RootedTree.Join(colour: 2))));
        Assert.Throws<ArgumentOutOfRangeException>(() => RootedTree.Tall(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => RootedTree.OfOrder(0));
        Assert.Throws<ArgumentException>(() => diagram.Region(new(1, -1, -1, 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => diagram.Region(height: 0));
        Assert.Null(diagram.OrderStar(Window.Square(1)));
    }

    [Fact]
    public void The_contours_of_Eulers_method_are_circles()
    {
        var diagram = StabilityDiagram.Of(Catalogue.Get("euler"));

        Assert.Equal(Math.PI, diagram.Region().Area, 0.01);
        Assert.Equal(4 * Math.PI, diagram.Region(height: 2).Area, 0.04);
    }

    [Fact]
    public void Each_witness_can_be_checked_with_the_public_API()
    {
        var method = (RungeKuttaMethod)Catalogue.Get("rk4");
        var analysis = MethodAnalysis.Of(method);
        var unmet = (UnmetCondition)analysis.Get(KnownProperties.Order).Witnesses[0];
        var point = (StabilityWitness)analysis.Get(KnownProperties.AStable).Witnesses[0];
        var z = point.Point!.Value;

        Assert.Equal((unmet.Found, 5), (TreeConditions.Of(method).ElementaryWeight(unmet.Tree!), unmet.Tree!.Order));
        Assert.NotEqual(unmet.Expected, unmet.Found);
        Assert.Equal((true, false), (z.Real.Sign <= 0, CharacteristicPolynomial.Of(method).IsStableAt(z)));
        Assert.Equal(point.Modulus, StabilityFunction.Of(method).At(z).ToComplex().Magnitude, 1e-12);
    }
}
