using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The measurements that checks share, and what a result takes from them.</summary>
public class ExaminationTests
{
    private static readonly ConformanceResult Blank = new("subject", []);

    [Fact]
    public void The_first_adaptive_solve_is_one_loose_run_of_a_decay()
    {
        Examination examination = Of(Costing(_ => 1));

        Assert.Equal(Math.Exp(-1), examination.Basic.Exact[0]);
        Assert.Equal((1e-3, 1L), (examination.Basic.Request.Rtol, examination.Runner.Evaluations));
    }

    [Theory]
    [InlineData(1, 1e-6, 1e-6)]
    [InlineData(1, 2e-6, 1e-5)]
    [InlineData(1, 1, 1e-3)]
    [InlineData(700, 1e-6, 1e-6)]
    [InlineData(701, 1e-6, 1e-4)]
    [InlineData(2500, 1e-6, 1e-4)]
    [InlineData(2501, 1e-6, 1e-3)]
    public void The_tolerance_is_tightened_to_its_limit_while_runs_are_cheap(int cost, double limit, double tolerance) =>
        Assert.Equal(tolerance, Of(Costing(rtol => rtol is < 5e-4 and > 5e-8 ? cost : 1)).Affordable(limit).Request.Rtol);

    [Fact]
    public void The_slack_of_an_adaptive_subject_is_in_proportion_to_the_tolerance_that_it_can_afford() =>
        Assert.Equal(1e-4 / 1e-6, Of(Costing(rtol => rtol == 1e-5 || rtol == 1e-6 ? 701 : 1)).Slack / Of(Costing(_ => 1)).Slack, 1e-9);

    [Fact]
    public void A_subject_that_iterates_gets_more_slack() =>
        Assert.True(Of(new FixedSolver(Implicit(Table.BackwardEuler), Claims.None) { MaxDimension = 1 }).Slack > Of(Fixed(Table.Euler, 1)).Slack);

    [Theory]
    [InlineData(null, "cosine-growth pendulum")]
    [InlineData(1, "cosine-growth rational")]
    public void Tolerances_are_refined_on_a_system_if_the_subject_takes_one(int? maxDimension, string problems) =>
        Assert.Equal(problems, string.Join(' ', Of(Costing(_ => 1, maxDimension)).Refinements.Select(series => series.Name)));

    [Fact]
    public void Steps_are_refined_on_scalars_for_a_scalar_subject_and_the_series_reach_the_result()
    {
        Examination examination = Of(Fixed(Table.Lawson5, 5) with { MaxDimension = 1 });

        Assert.Equal([4, 4], examination.Refinements.Select(series => series.Rungs[0].Request.Steps));
        Assert.Equal(["cosine-growth", "rational"], examination.AddTo(Blank).Convergence.Select(series => series.Problem));
    }

    [Fact]
    public void The_coarsest_run_of_a_multistep_subject_is_mostly_past_its_start() =>
        Assert.All(Of(BuiltInSubjects.Get("mathnet-ab4")).Refinements, series => Assert.Equal(16, series.Rungs[0].Request.Steps));

    [Theory]
    [InlineData("stetter-predictor", false, true)]
    [InlineData("stetter-predictor", true, false)]
    [InlineData("adams-bashforth-2", false, false)]
    public void Divergence_is_admitted_only_where_it_is_both_said_and_true(string name, bool saysZeroStable, bool admits) =>
        Assert.Equal(admits, Of(BuiltInSubjects.Get(name), new() { ZeroStable = saysZeroStable }).AdmitsDivergence);

    [Theory]
    [InlineData("trapezoidal")]
    [InlineData("lobatto-iiia-2")]
    public void A_table_with_two_names_gets_the_one_that_is_claimed(string name)
    {
        Examination examination = Of(new FixedSolver(Implicit(Table.Trapezoidal), new() { Method = name }) { MaxDimension = 1 });

        Assert.Equal(name, examination.Match!.Known.Name);
        Assert.Same(examination.Match, examination.Match);
    }

    [Fact]
    public void A_faulty_table_is_diagnosed_once()
    {
        Examination examination = Of(Fixed(Table.Midpoint.WithC(2, 1), 2));

        Assert.Equal("c[2]", examination.Suspects[0].Entry);
        Assert.Same(examination.Suspects, examination.Suspects);
    }

    [Fact]
    public void A_result_names_the_method_once_it_is_read_and_the_order_once_it_is_measured()
    {
        Examination examination = Of(Fixed(Table.Euler, 1));
        (string?, int?) Known(ConformanceResult earlier) => examination.AddTo(earlier) is var result ? (result.Identified, result.Order) : default;

        Assert.Equal((null, null), Known(Blank));
        Assert.NotNull(examination.Scheme.Tableau);
        Assert.Equal(("euler", null), Known(Blank));
        Assert.False(examination.Order.IsUpperBound);
        Assert.Equal(("euler", 1), Known(Blank));
        Assert.Equal(("heun", 2), Known(Blank with { Identified = "heun", Order = 2 }));
    }

    [Fact]
    public void A_predictor_corrector_pair_is_named_though_it_is_no_single_formula()
    {
        Examination examination = Of(MultistepSolver.AdamsPece4);

        Assert.NotNull(examination.Scheme.Pair);
        Assert.Equal("abm-4-pece", examination.AddTo(Blank).Identified);
    }

    [Fact]
    public void A_bound_from_quadratures_is_the_order_of_a_linear_formula()
    {
        Examination examination = Of(BuiltInSubjects.Get("mathnet-ab2"));

        Assert.True(examination.Order.IsUpperBound);
        Assert.Equal(2, examination.AddTo(Blank).Order);
    }

    [Fact]
    public void A_glimpsed_table_counts_once_its_order_is_confirmed()
    {
        Examination examination = Of(new ControlledSolver(Doubled(Implicit(Table.Gauss2, tolerance: 1e-8), 4, extrapolate: false), 4, Order(4)));

        Assert.NotNull(examination.Scheme.Glimpse);
        Assert.Null(examination.AddTo(Blank).Identified);
        Assert.Equal(4, examination.MeasuredOrder);
        Assert.Equal("gauss-2", examination.AddTo(Blank).Identified);
        Assert.Same(examination.Method, examination.Method);
    }

    internal static Examination Of(ISubject subject, Claims? claims = null) =>
        new(new Runner(subject, new() { TimeBudget = TimeSpan.FromMinutes(2) }, default), subject.Info.Stepping, claims ?? subject.Info.Claims);

    /// <summary>An adaptive subject that does nothing but spend evaluations, as many as it is told for each tolerance.</summary>
    private static ISubject Costing(Func<double, int> evaluations, int? maxDimension = null) => Subject.From(new("costly", Stepping.Adaptive) { MaxDimension = maxDimension }, (request, f) =>
    {
        for (int left = evaluations(request.Rtol); left > 0; left--)
        {
            f.Evaluate(request.T0, [.. request.Y0]);
        }

        return SolveOutcome.Done(request.T1, request.Y0);
    });
}
