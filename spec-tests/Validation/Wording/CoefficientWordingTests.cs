using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.IdentityOfSchemeTests;
using static OdeConformance.SpecTests.Validation.SchemeReading;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts that a reader needs about which method a subject is, and about what is wrong with it.</summary>
public class CoefficientWordingTests
{
    private static readonly Table Unknown = new([[], [0.3]], [0.25, 0.75], [0, 0.3]);

    [Fact]
    public void A_known_method_is_named_and_no_more()
    {
        Identity identity = Of(Table.Midpoint);

        Assert.EndsWith(" midpoint", Says(CoefficientWording.Is(identity)), StringComparison.Ordinal);
        Assert.Empty(CoefficientWording.Cause(identity, Claims.None));
    }

    [Fact]
    public void A_pair_that_advances_with_its_other_weights_is_said_to() =>
        Says(CoefficientWording.Is(Of(Table.BogackiShampine.Swapped())), "bogacki-shampine", "embedded");

    [Fact]
    public void A_small_unknown_table_is_spelt_out() =>
        Says(CoefficientWording.Is(Of(Unknown)), "Runge-Kutta", "A = ((0, 0), (3/10, 0))", "b = (1/4, 3/4)", "c = (0, 3/10)");

    [Theory]
    [InlineData(4, 0, "b = (")]
    [InlineData(5, 0, "explicit", "5 stages")]
    [InlineData(5, 0.5, "implicit", "5 stages")]
    public void A_large_unknown_table_is_summed_up(int stages, double diagonal, params string[] facts)
    {
        double[][] rows = [.. Enumerable.Range(0, stages).Select(i => Enumerable.Repeat(0.1, i).Append(diagonal).ToArray())];
        Table table = new Table(rows, [.. rows.Select(_ => 1.0 / stages)], []).WithRowSums();

        Says(CoefficientWording.Is(Of(table)), facts);
    }

    [Fact]
    public void An_unknown_formula_is_spelt_out_with_its_starter()
    {
        var formula = MultistepMethod.Create("read", [-0.5, -0.5, 1], [-0.25, 1.75, 0]);

        string text = CoefficientWording.Is(Of(new Scheme { Formula = formula, Starter = AsMeasured(Table.Midpoint) }));

        Says(text, "alpha = (-0.5, -0.5, 1)", "beta = (-0.25, 1.75, 0)", "start", "midpoint");
    }

    [Fact]
    public void An_unknown_additive_pair_is_called_one()
    {
        var pair = AdditiveMethod.Create("read", AsMeasured(Unknown).ToMethod(), AsMeasured(Table.Sdirk(0.2)).ToMethod());

        Says(CoefficientWording.Is(Of(new Scheme { Table = pair })), "additive", "catalogue");
    }

    [Fact]
    public void A_missing_df_dt_is_told_with_the_method_and_as_a_cause()
    {
        Identity identity = Of(new Scheme { Table = MethodFile.Parse(RosenbrockSamples.TwoStageTransformed), OmitsTimeDerivative = true });

        Says(CoefficientWording.Is(identity), "Rosenbrock", "df/dt");
        Says(Cause(identity, Claims.None), "df/dt");
    }

    [Theory]
    [InlineData("leapfrog", "leapfrog")]
    [InlineData(null, "a predictor,")]
    public void A_predictor_and_a_corrector_are_named_with_their_mode(string? predictor, string named)
    {
        var scheme = new Scheme { Pair = MeasuredPairTests.Pair(predictor, "bdf-2"), Starter = AsMeasured(Table.Midpoint) };

        Says(CoefficientWording.Is(Of(scheme)), "PECE", named, "bdf-2", "midpoint");
    }

    [Theory]
    [InlineData(true, "predictor")]
    [InlineData(false, "corrector")]
    public void A_slip_in_a_pair_is_placed_in_its_formula(bool isInPredictor, string place)
    {
        MeasuredPair pair = MeasuredPairTests.Pair("adams-bashforth-3", "adams-moulton-3");
        pair = isInPredictor
            ? pair with { Predictor = pair.Predictor!.With("beta[0]", "-5/12") }
            : pair with { Corrector = pair.Corrector.With("beta[0]", "1/12") };

        Says(Cause(Of(new Scheme { Pair = pair }, Zoo.Order(3)), Zoo.Order(3)), place, "beta[0]");
    }

    [Fact]
    public void A_slip_in_a_table_opens_its_clause_and_ends_with_how_it_came_about()
    {
        Identity identity = Of(Table.Kutta3.WithA(3, 1, 1), Zoo.Order(3));

        string cause = CoefficientWording.Cause(identity, Zoo.Order(3));

        Assert.StartsWith("; a[3,1]", cause, StringComparison.Ordinal);
        Assert.Matches(@": [^:]*sign[^:]*$", cause);
    }

    [Fact]
    public void A_shared_array_is_a_cause_and_casts_no_doubt_on_the_label()
    {
        Table shared = new([[], [0.5], [0, 0.5], [0, 0, 1]], [0, 0, 0, 1], Table.Rk4.C);

        string cause = Says(Cause(Of(shared, Zoo.Order(4)), Zoo.Order(4)), "array", "b[");

        Assert.DoesNotContain("label", cause, StringComparison.Ordinal);
        Assert.Matches(@"(fit|\))$", cause);
    }

    [Fact]
    public void A_sound_method_of_another_order_casts_doubt_on_the_label() =>
        Says(Cause(Of(Table.Midpoint, Zoo.Order(4)), Zoo.Order(4)), "label");

    [Fact]
    public void The_likeliest_suspect_is_given_with_the_count_of_all()
    {
        Suspect first = new("b[2]", "1/4", "3/4"), second = new("c[7]", "8", "9");

        string alone = Says(CoefficientWording.Mention([first]), "b[2]", "1/4", "3/4");

        Assert.EndsWith("fit", alone, StringComparison.Ordinal);
        Assert.DoesNotContain("c[7]", Says(CoefficientWording.Mention([first, second]), alone, "2 suspects"), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_finding_on_a_claimed_name_gives_that_name_and_its_own_facts()
    {
        Method claimed = Catalogue.Get("heun");
        Identity other = Of(Table.Midpoint);
        Trial stiff = new(Probes.Wave(), new(0, 1, [1]), SolveOutcome.Done(1, [1]), []) { Evaluations = 57 };
        var obstacle = new Obstacle(Hindrance.NoLinearFormula);

        string[] findings =
        [
            Says(CoefficientWording.Linearised(claimed), "iteration"),
            Says(CoefficientWording.SeveralSteps(other, claimed), "midpoint", "fixed"),
            Says(CoefficientWording.NotSplit(claimed), "split"),
            Says(CoefficientWording.PairPartlyRead(other, claimed), "midpoint", "predictor"),
            Says(CoefficientWording.Unread(obstacle, claimed), obstacle.Describe()),
            Says(CoefficientWording.OfOtherOrder(TimeIntegratorFactory.Create("heun"), 7), "order 2", "order 7"),
            Says(CoefficientWording.NotExplicit(claimed, stiff), "explicit", "57 evaluations"),
            Says(CoefficientWording.Varies(claimed), "order"),
            Says(CoefficientWording.SameFingerprint(claimed, new(RootedTree.OfOrder(4), [], 0)), "4 trees"),
            Says(CoefficientWording.OtherFingerprint(claimed, 6), "order 6", "order 7"),
            Says(CoefficientWording.SameSteps(claimed), "steps"),
            Says(CoefficientWording.Doubled(claimed), "doubling"),
            Says(CoefficientWording.Extrapolated(claimed), "extrapolation"),
            Says(CoefficientWording.NearSteps(claimed), "rounding"),
            Says(CoefficientWording.OtherMethod(claimed, null, Claims.None), "steps"),
            Says(CoefficientWording.OtherMethod(claimed, other, Claims.None), "midpoint"),
        ];

        Assert.All(findings, finding => Says(finding, "heun"));
        Assert.Distinct(findings);
    }

    [Fact]
    public void A_slip_in_an_idle_stage_is_given_with_the_method_of_the_result() =>
        Says(CoefficientWording.IdleSlip(Of(Table.Midpoint), [new("c[3]", "7", "1")]), "midpoint", "c[3]");

    private static string Cause(Identity identity, Claims claims) => $"it fails{CoefficientWording.Cause(identity, claims)}";

    /// <summary>The text, once it is seen to hold the facts and to have no gap where a part is missing.</summary>
    private static string Says(string text, params string[] facts)
    {
        Assert.All(facts, fact => Assert.Contains(fact, text, StringComparison.Ordinal));
        Assert.DoesNotMatch(@"^$|^\W|[\s,;:]$|\s[\s,;:)]|[,;:]\S*[;:]", text);
        return text;
    }
}
