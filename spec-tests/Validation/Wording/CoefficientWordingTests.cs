using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleSchemes;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The facts that a reader needs about which method a subject is, and about what is wrong with it.</summary>
public class CoefficientWordingTests
{
    private static readonly Table Unknown = new([[], [0.3]], [0.25, 0.75], [0, 0.3]);

    [Fact]
    public void A_known_method_is_named_and_no_more()
    {
        Identity identity = IdentityOf(Table.Midpoint);

        Assert.EndsWith(" midpoint", CoefficientWording.Is(identity).Tells(), StringComparison.Ordinal);
        Assert.Empty(CoefficientWording.Cause(identity, Claims.None));
    }

    [Fact]
    public void A_pair_that_advances_with_its_other_weights_is_said_to() =>
        CoefficientWording.Is(IdentityOf(Table.BogackiShampine.Swapped())).Tells("bogacki-shampine", "embedded");

    [Fact]
    public void A_small_unknown_table_is_spelt_out() =>
        CoefficientWording.Is(IdentityOf(Unknown)).Tells("Runge-Kutta", "A = ((0, 0), (3/10, 0))", "b = (1/4, 3/4)", "c = (0, 3/10)");

    [Theory]
    [InlineData(4, 0, "b = (")]
    [InlineData(5, 0, "explicit", "5 stages")]
    [InlineData(5, 0.5, "implicit", "5 stages")]
    public void A_large_unknown_table_is_summed_up(int stages, double diagonal, params string[] facts)
    {
        double[][] rows = [.. Enumerable.Range(0, stages).Select(i => Enumerable.Repeat(0.1, i).Append(diagonal).ToArray())];
        Table table = new Table(rows, [.. rows.Select(_ => 1.0 / stages)], []).WithRowSums();

        CoefficientWording.Is(IdentityOf(table)).Tells(facts);
    }

    [Fact]
    public void An_unknown_formula_is_spelt_out_with_its_starter()
    {
        var formula = MultistepMethod.Create("read", [-0.5, -0.5, 1], [-0.25, 1.75, 0]);

        string text = CoefficientWording.Is(IdentityOf(new Scheme { Formula = formula, Starter = AsMeasured(Table.Midpoint) }));

        text.Tells("alpha = (-0.5, -0.5, 1)", "beta = (-0.25, 1.75, 0)", "start", "midpoint");
    }

    [Fact]
    public void An_unknown_additive_pair_is_called_one()
    {
        var pair = AdditiveMethod.Create("read", AsMeasured(Unknown).ToMethod(), AsMeasured(Table.Sdirk(0.2)).ToMethod());

        CoefficientWording.Is(IdentityOf(new Scheme { Table = pair })).Tells("additive", "catalogue");
    }

    [Fact]
    public void A_missing_df_dt_is_told_with_the_method_and_as_a_cause()
    {
        Identity identity = IdentityOf(
            new Scheme { Table = MethodFile.Parse(RosenbrockSamples.TwoStageTransformed), OmitsTimeDerivative = true });

        CoefficientWording.Is(identity).Tells("Rosenbrock", "df/dt");
        Cause(identity, Claims.None).Tells("df/dt");
    }

    [Theory]
    [InlineData("leapfrog", "leapfrog")]
    [InlineData(null, "a predictor,")]
    public void A_predictor_and_a_corrector_are_named_with_their_mode(string? predictor, string named)
    {
        var scheme = new Scheme { Pair = PairOf(predictor, "bdf-2"), Starter = AsMeasured(Table.Midpoint) };

        CoefficientWording.Is(IdentityOf(scheme)).Tells("PECE", named, "bdf-2", "midpoint");
    }

    [Theory]
    [InlineData(true, "predictor")]
    [InlineData(false, "corrector")]
    public void A_slip_in_a_pair_is_placed_in_its_formula(bool isInPredictor, string place)
    {
        MeasuredPair pair = PairOf("adams-bashforth-3", "adams-moulton-3");
        pair = isInPredictor
            ? pair with { Predictor = pair.Predictor!.With("beta[0]", "-5/12") }
            : pair with { Corrector = pair.Corrector.With("beta[0]", "1/12") };

        Cause(IdentityOf(new Scheme { Pair = pair }, Zoo.Order(3)), Zoo.Order(3)).Tells(place, "beta[0]");
    }

    [Fact]
    public void A_slip_in_a_table_opens_its_clause_and_ends_with_how_it_came_about()
    {
        Identity identity = IdentityOf(Table.Kutta3.WithA(3, 1, 1), Zoo.Order(3));

        string cause = CoefficientWording.Cause(identity, Zoo.Order(3));

        Assert.StartsWith("; a[3,1]", cause, StringComparison.Ordinal);
        Assert.Matches(@": [^:]*sign[^:]*$", cause);
    }

    [Fact]
    public void A_shared_array_is_a_cause_and_casts_no_doubt_on_the_label()
    {
        Table shared = new([[], [0.5], [0, 0.5], [0, 0, 1]], [0, 0, 0, 1], Table.Rk4.C);

        string cause = Cause(IdentityOf(shared, Zoo.Order(4)), Zoo.Order(4)).Tells("array", "b[");

        Assert.DoesNotContain("label", cause, StringComparison.Ordinal);
        Assert.Matches(@"(fit|\))$", cause);
    }

    [Fact]
    public void A_sound_method_of_another_order_casts_doubt_on_the_label() =>
        Cause(IdentityOf(Table.Midpoint, Zoo.Order(4)), Zoo.Order(4)).Tells("label");

    [Fact]
    public void The_likeliest_suspect_is_given_with_the_count_of_all()
    {
        Suspect first = new("b[2]", "1/4", "3/4"), second = new("c[7]", "8", "9");

        string alone = CoefficientWording.Mention([first]).Tells("b[2]", "1/4", "3/4");

        Assert.EndsWith("fit", alone, StringComparison.Ordinal);
        Assert.DoesNotContain("c[7]", CoefficientWording.Mention([first, second]).Tells(alone, "2 suspects"), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_finding_on_a_claimed_name_gives_that_name_and_its_own_facts()
    {
        Method claimed = Catalogue.Get("heun");
        Identity other = IdentityOf(Table.Midpoint);
        Trial stiff = new(Probes.Wave(), new(0, 1, [1]), SolveOutcome.Done(1, [1]), []) { Evaluations = 57 };
        var obstacle = new Obstacle(Hindrance.NoLinearFormula);

        string[] findings =
        [
            CoefficientWording.Linearised(claimed).Tells("iteration"),
            CoefficientWording.SeveralSteps(other, claimed).Tells("midpoint", "fixed"),
            CoefficientWording.NotSplit(claimed).Tells("split"),
            CoefficientWording.PairPartlyRead(other, claimed).Tells("midpoint", "predictor"),
            CoefficientWording.Unread(obstacle, claimed).Tells(obstacle.Describe()),
            CoefficientWording.OfOtherOrder(TimeIntegratorFactory.Create("heun"), 7).Tells("order 2", "order 7"),
            CoefficientWording.NotExplicit(claimed, stiff).Tells("explicit", "57 evaluations"),
            CoefficientWording.Varies(claimed).Tells("order"),
            CoefficientWording.SameFingerprint(claimed, new(RootedTree.OfOrder(4), [], 0)).Tells("4 trees"),
            CoefficientWording.OtherFingerprint(claimed, 6).Tells("order 6", "order 7"),
            CoefficientWording.SameSteps(claimed).Tells("steps"),
            CoefficientWording.Doubled(claimed).Tells("doubling"),
            CoefficientWording.Extrapolated(claimed).Tells("extrapolation"),
            CoefficientWording.NearSteps(claimed).Tells("rounding"),
            CoefficientWording.OtherMethod(claimed, null, Claims.None).Tells("steps"),
            CoefficientWording.OtherMethod(claimed, other, Claims.None).Tells("midpoint"),
        ];

        Assert.All(findings, finding => finding.Tells("heun"));
        Assert.Distinct(findings);
    }

    [Fact]
    public void A_slip_in_an_idle_stage_is_given_with_the_method_of_the_result() =>
        CoefficientWording.IdleSlip(IdentityOf(Table.Midpoint), [new("c[3]", "7", "1")]).Tells("midpoint", "c[3]");

    private static string Cause(Identity identity, Claims claims) => $"it fails{CoefficientWording.Cause(identity, claims)}";
}
