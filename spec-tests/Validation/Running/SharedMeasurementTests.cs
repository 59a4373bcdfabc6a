using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.StubRuns;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The measurements that an examination keeps for several checks.</summary>
public class SharedMeasurementTests
{
    private static readonly Dictionary<string, Func<Examination, object>> Shared = new()
    {
        ["basic"] = examination => examination.Basic,
        ["basic again"] = examination => examination.BasicAgain,
        ["explicit part"] = examination => examination.ExplicitPart,
        ["implicit part"] = examination => examination.ImplicitPart,
        ["scheme"] = examination => examination.Scheme,
        ["second order"] = examination => examination.SecondOrder,
        ["its order"] = examination => examination.SecondOrderOrder,
        ["identity"] = examination => examination.Identity,
        ["order"] = examination => examination.Order,
        ["wave"] = examination => examination.WaveLadder,
        ["refinements"] = examination => examination.Refinements,
        ["long steps"] = examination => examination.LongSteps,
        ["landing"] = examination => examination.Landing,
        ["half-plane"] = examination => examination.HalfPlane,
        ["stiff"] = examination => examination.Stiff,
        ["rtol"] = examination => examination.RelativeTolerance,
        ["atol"] = examination => examination.AbsoluteTolerance,
        ["steps"] = examination => examination.StepRuns,
        ["peer"] = examination => examination.Peer,
        ["recovery"] = examination => examination.Recovery,
    };

    public static TheoryData<string> Names => [.. Shared.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_measurement_is_made_once_even_if_it_fails(string name)
    {
        Examination examination = Stubbed((_, _) => SolveOutcome.Failed("no")).UnderExamination(mode: Stepping.Adaptive);

        Assert.Same(Shared[name](examination), Shared[name](examination));
    }

    [Fact]
    public void The_run_in_each_direction_is_made_once()
    {
        Examination examination = Idle(Stub).UnderExamination(mode: Stepping.Fixed);

        Assert.Same(examination.Unmirrored, examination.Unmirrored);
        Assert.Same(examination.Mirrored, examination.Mirrored);
    }

    [Fact]
    public void The_noise_of_differences_is_measured_once()
    {
        List<SolveRequest> requests = [];
        Examination examination = Stubbed((_, _) => SolveOutcome.Failed("no")).Recording(requests).UnderExamination(mode: Stepping.Fixed);
        var first = (examination.DifferenceNoise, requests.Count);

        Assert.Equal(first, (examination.DifferenceNoise, requests.Count));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Two_stages_at_nearly_one_time_are_taken_for_a_difference_unless_the_table_is_explicit(bool isTable)
    {
        ISubject subject = Subject.FromStep("Euler", (f, t, y, h) =>
        {
            double[] slope = f(t, y), nearby = f(t + (1e-6 * h), y);
            double[] root = [.. slope.Zip(nearby, (u, v) => Math.CopySign(Math.Sqrt(Math.Abs(u * v)), u))];
            return Table.Combine(y, h, [0.5, 0.5], isTable ? [slope, nearby] : [root, root]);
        });

        Assert.Equal(isTable, subject.UnderExamination(mode: Stepping.Fixed).DifferenceNoise == 0);
    }

    [Fact]
    public void Nothing_is_reported_before_a_check_has_paid_for_it()
    {
        Examination examination = Zoo.Fixed(Table.Euler, 1).UnderExamination(Claims.None);

        Assert.Equal((null, null), (examination.OrderIfMeasured, examination.IdentityIfMeasured));
        Assert.Equal((null, null), examination.SecondOrderIfMeasured);
        Assert.Empty(examination.RefinementsIfMeasured);
    }

    [Theory]
    [InlineData(0.375, true)]
    [InlineData(0.36787944117144233, false)]
    [InlineData(1, false)]
    public void Single_precision_shows_in_a_first_answer_that_is_about_right(double answer, bool isSingle)
    {
        Examination examination = Stubbed((_, _) => SolveOutcome.Done(1, [answer])).UnderExamination(mode: Stepping.Fixed);

        Assert.Equal((answer, isSingle), (examination.Basic.Y[0], examination.Runner.Arithmetic.IsSingle));
    }

    [Theory]
    [InlineData(ProblemForm.FirstOrder, Stepping.Fixed, "y' = -y")]
    [InlineData(ProblemForm.SecondOrder, Stepping.Adaptive, "q'' = -q")]
    public void The_first_solve_is_in_the_subjects_form_and_kind_of_stepping(ProblemForm form, Stepping mode, string equation)
    {
        Trial basic = Idle(Stub with { Form = form }).UnderExamination(mode: mode).Basic;

        basic.Probe.Equations.Mentions(equation);
        Assert.Equal(mode == Stepping.Fixed, basic.Request.Steps is not null);
    }

    [Theory]
    [InlineData(1, 1e-6, 1e-6)]
    [InlineData(1, 1e-8, 1e-8)]
    [InlineData(1, 1e-1, 1e-3)]
    [InlineData(600, 1e-6, 1e-5)]
    [InlineData(1500, 1e-6, 1e-4)]
    [InlineData(3000, 1e-6, 1e-3)]
    public void The_affordable_tolerance_is_looser_for_a_costly_subject(int work, double tightest, double tolerance)
    {
        ISubject subject = Stubbed((request, f) => AfterCalls(request.Rtol < 5e-4 ? work : 1, request, f));

        Assert.Equal(tolerance, subject.UnderExamination(mode: Stepping.Adaptive).Affordable(tightest).Request.Rtol);
    }

    [Theory]
    [InlineData(Stepping.Fixed)]
    [InlineData(Stepping.Adaptive)]
    public void The_usual_resolution_is_in_the_kind_of_stepping_examined(Stepping mode) =>
        Assert.Equal(mode == Stepping.Fixed, Idle(Stub).UnderExamination(mode: mode).Solve(Ramp).Request.Steps is not null);

    // The problem that is run both ways ends at exp(-2 sin 1.5).
    [Theory]
    [InlineData(true, 0, 1e-6, true)]
    [InlineData(true, 0, 1e-2, false)]
    [InlineData(true, 1e-3, 1e-2, true)]
    [InlineData(true, 1e-3, 1, false)]
    [InlineData(false, 0, 0, false)]
    public void A_subject_runs_backward_if_it_says_so_and_is_about_as_accurate(bool says, double forward, double backward, bool runs)
    {
        double Answer(SolveRequest request) => Math.Exp(-2 * Math.Sin(1.5)) + (request.T1 > request.T0 ? forward : backward);
        ISubject subject = Subject.From(Stub with { Backward = says }, (request, _) => SolveOutcome.Done(request.T1, [Answer(request)]));

        Assert.Equal(runs, subject.UnderExamination(mode: Stepping.Fixed).RunsBackward);
    }

    [Fact]
    public void Each_part_of_a_split_subject_gets_all_of_f_and_the_claims_that_are_about_it()
    {
        var claims = new Claims { Order = 3, AStable = true, Method = "ark-3" };
        Examination whole = Idle(Stub with { Form = ProblemForm.Split }).UnderExamination(claims, Stepping.Fixed);
        var (explicitPart, implicitPart) = (whole.ExplicitPart, whole.ImplicitPart);

        Assert.Equal((1, new Claims { Order = 3 }), (explicitPart.Runner.Posing.ExplicitShare, explicitPart.Claims));
        Assert.Equal((0, new Claims { Order = 3, AStable = true }), (implicitPart.Runner.Posing.ExplicitShare, implicitPart.Claims));
        Assert.All([whole, explicitPart, implicitPart], examination => Assert.Same(whole, examination.Whole));
    }

    [Fact]
    public void A_second_order_subject_is_not_given_the_trees_of_the_first_order_form() =>
        Assert.Equal(
            Hindrance.NoSecondOrderForm,
            Idle(Stub with { Form = ProblemForm.SecondOrder }).UnderExamination(mode: Stepping.Fixed).Order.Obstacle?.Kind);

    [Fact]
    public void Each_check_draws_its_own_requests_in_each_kind_of_stepping()
    {
        static int Draw(string check, Stepping mode) => Idle(Stub).UnderExamination(mode: mode).DrawsFor(check).Integer(0, 1_000_000);

        Assert.Distinct([Draw("nan", Stepping.Fixed), Draw("nan", Stepping.Adaptive), Draw("scales", Stepping.Fixed)]);
    }

    [Theory]
    [InlineData(ProblemForm.FirstOrder, Stepping.Fixed, 1, "cosine-growth to 2, rational to 2")]
    [InlineData(ProblemForm.FirstOrder, Stepping.Fixed, 2, "cosine-growth to 2, rational to 2, pendulum to 3")]
    [InlineData(ProblemForm.FirstOrder, Stepping.Adaptive, 1, "cosine-growth to 10, rational to 10")]
    [InlineData(ProblemForm.FirstOrder, Stepping.Adaptive, 2, "cosine-growth to 10, pendulum to 10")]
    [InlineData(ProblemForm.SecondOrder, Stepping.Fixed, 1, "oscillator to 3, cosine-growth to 3, pendulum to 3")]
    [InlineData(ProblemForm.SecondOrder, Stepping.Adaptive, 1, "cosine-growth to 10, pendulum to 3")]
    public void The_problems_under_refinement_suit_the_subject(ProblemForm form, Stepping mode, int maxDimension, string problems)
    {
        Examination examination = Idle(Stub with { Form = form, MaxDimension = maxDimension }).UnderExamination(mode: mode);

        Refinement[] refinements = examination.Refinements.Value;

        Assert.Equal(problems, string.Join(", ", refinements.Select(each => $"{each.Name} to {Wording.Number(each.Finest.Request.T1)}")));
        Assert.All(refinements, each => Assert.Equal(mode == Stepping.Fixed, each.IsFixed));
        Assert.Same(refinements, examination.RefinementsIfMeasured);
    }

    [Fact]
    public void A_formula_with_memory_is_refined_from_more_steps_than_its_start_takes()
    {
        static int? FewestSteps(ISubject subject) =>
            subject.WithComponents(1).UnderExamination(Claims.None).Refinements.Value[0].Rungs[0].Request.Steps;

        Assert.True(FewestSteps(MultistepSolver.Leapfrog) > FewestSteps(Zoo.Fixed(Table.Euler, 1)));
    }
}
