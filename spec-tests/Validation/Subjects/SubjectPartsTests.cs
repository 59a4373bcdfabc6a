using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.StubRuns;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Requests, outcomes, and the subjects that are made from delegates and from the catalogue.</summary>
public class SubjectPartsTests
{
    private const Features Options =
        Features.MaxStep | Features.FirstStep | Features.VectorAtol | Features.Stops | Features.Mesh | Features.Events;

    private static readonly SolveRequest Plain = new(0, 1, [1, 0]) { Rtol = 1e-3, Atol = 1e-4 };

    [Fact]
    public void A_request_needs_just_the_features_that_it_uses()
    {
        Assert.Equal(Features.None, Plain.Needs);
        Assert.Equal(Features.MaxStep | Features.Stops, (Plain with { MaxStep = 1, Stops = [0.5] }).Needs);
        Assert.Equal(Features.FirstStep | Features.Events, (Plain with { FirstStep = 1, Events = [new()] }).Needs);
        Assert.Equal(Features.VectorAtol | Features.Mass, (Plain with { VectorAtol = [1, 1], Mass = [[0, 1], [1, 0]] }).Needs);
        Assert.Equal(Features.Mass | Features.SingularMass, (Plain with { Mass = [[1, 2], [2, 4]] }).Needs);
    }

    [Theory]
    [InlineData(Features.SingularMass, Features.None)]
    [InlineData(Features.SingularMass | Features.Mass, Features.None)]
    [InlineData(Features.Mass, Features.SingularMass)]
    [InlineData(Features.Mesh, Features.Mass | Features.SingularMass)]
    public void Support_for_singular_matrices_includes_regular_ones(Features supports, Features lacking) =>
        Assert.Equal(lacking, (Stub with { Supports = supports }).Lacking(Features.Mass | Features.SingularMass));

    [Fact]
    public void The_absolute_tolerance_of_a_component_is_its_own_if_it_has_one() =>
        Assert.Equal((1e-4, 7), (Plain.AtolOf(1), (Plain with { VectorAtol = [6, 7] }).AtolOf(1)));

    [Fact]
    public void By_default_all_of_f_is_implicit_and_there_are_no_events()
    {
        IRightHandSide f = new ForcedRotation();

        Assert.Equal([2, -1], f.EvaluatePart(SplitPart.Implicit, 0, [1, 2]));
        Assert.Equal([0, 0], f.EvaluatePart(SplitPart.Explicit, 0, [1, 2]));
        Assert.Empty(f.EvaluateEvents(0, [1, 2]));
    }

    [Fact]
    public void An_outcome_copies_what_it_is_given_and_keeps_it_through_additions()
    {
        double[] y = [1], output = [2], mesh = [3], atEvent = [4];

        SolveOutcome outcome = SolveOutcome.Done(5, y, [output]).WithMesh(mesh).WithEvents([new(0, 0, atEvent)]);
        Array.ForEach([y, output, mesh, atEvent], Array.Clear);

        Assert.Equal([1, 2, 3, 4, 5], [.. outcome.Y, .. outcome.At.Single(), .. outcome.Mesh, .. outcome.Events[0].Y, outcome.T]);
        Assert.Equal([y, output], outcome.Originals);
    }

    [Fact]
    public void A_sequence_may_fill_one_buffer_again_and_again()
    {
        double[] buffer = [0];
        double[] Filled(int value)
        {
            buffer[0] = value;
            return buffer;
        }

        SolveOutcome outcome = SolveOutcome.Done(1, Enumerable.Range(0, 1).Select(_ => 9.0), Enumerable.Range(1, 2).Select(Filled));

        Assert.Equal([1, 2], outcome.At.Select(state => state[0]));
        Assert.Equal([null, null, buffer], outcome.Originals);
    }

    [Fact]
    public void Each_kind_of_delegate_gets_the_parts_of_the_request()
    {
        var request = new SolveRequest(2, 3, [5]) { Steps = 7, Rtol = 11, Atol = 13 };
        IReadOnlyList<double> Answer(ISubject subject) => subject.Solve(request, Probe.Of(Time * State(0)).F).Y;

        Assert.Equal([10, 3, 7], Answer(Subject.FromFixedSteps("", (f, t0, t1, y0, steps) => [f(t0, y0)[0], t1, steps])));
        Assert.Equal([10, 3, 11, 13], Answer(Subject.FromAdaptive("", (f, t0, t1, y0, rtol, atol) => [f(t0, y0)[0], t1, rtol, atol])));
        Assert.Equal([37], Answer(Subject.FromScalarFixedSteps("", (f, t0, t1, y0, steps) => (f(t0, y0) * t1) + steps)));
    }

    [Fact]
    public void Each_kind_of_delegate_has_its_greeting()
    {
        Claims claims = Zoo.Order(3);

        Assert.Equal(new("a", Stepping.Adaptive) { Claims = claims }, Subject.FromAdaptive("a", (_, _, _, y, _, _) => y, claims).Info);
        Assert.Equal(new("b", Stepping.Fixed) { MaxDimension = 1 }, Subject.FromScalarFixedSteps("b", (_, _, _, y, _) => y).Info);
        Assert.Equal(
            new("c", Stepping.Fixed) { Form = ProblemForm.Split, Claims = claims },
            Subject.FromSystemStep("c", ProblemForm.Split, (_, _, y, _) => y, claims).Info);
        Assert.True(Stub.Backward);
    }

    [Fact]
    public void A_step_may_work_in_place_but_a_solver_may_not()
    {
        static double[] InPlace(double[] y) => [y[0] *= 0.99];

        Subject.FromStep("step", (_, _, y, _) => InPlace(y)).Only("array-ownership").Is(Verdict.Warn, "y0");
        Subject.FromFixedSteps("solver", (_, _, _, y, _) => InPlace(y)).Only("array-ownership").Is(Verdict.Fail, "y0");
    }

    [Theory]
    [InlineData("mathnet-rk2")]
    [InlineData("mathnet-rk4")]
    [InlineData("mathnet-rk2-vector")]
    [InlineData("MATHNET-RK4-VECTOR")]
    [InlineData("mathnet-ab1")]
    [InlineData("mathnet-ab2")]
    [InlineData("mathnet-ab3")]
    [InlineData("mathnet-ab4")]
    public void MathNet_takes_the_number_of_steps_that_is_asked_for(string name)
    {
        Trial trial = RunnerOf(BuiltInSubjects.Get(name)).Fixed(Ramp, 8);

        Assert.Equal(13, trial.Y[0], 1e-12);
        Assert.Contains(1.5, trial.Calls.Select(call => call.T));
    }

    [Fact]
    public void An_unknown_integrator_is_named_beside_the_nearest() =>
        Assert.Throws<InputException>(() => BuiltInSubjects.Get("mathnet-rk5")).Message.Mentions("'mathnet-rk5'", ", mathnet-");

    [Theory]
    [InlineData("heun", ProblemForm.FirstOrder, Features.Mass)]
    [InlineData("backward-euler", ProblemForm.FirstOrder, Features.Mass | Features.SingularMass)]
    [InlineData("verlet", ProblemForm.SecondOrder, Features.None)]
    public void A_reference_declares_the_form_and_the_matrices_of_its_method(string name, ProblemForm form, Features matrices)
    {
        SubjectInfo info = BuiltInSubjects.Get(name).Info;

        Assert.Equal((form, matrices), (info.Form, info.Supports & (Features.Mass | Features.SingularMass)));
    }

    [Theory]
    [InlineData("heun", Features.None, null)]
    [InlineData("simpson", Options, true)]
    public void A_reference_has_the_options_of_step_control_if_it_has_that(string name, Features lacking, bool? isZeroStable)
    {
        SubjectInfo info = BuiltInSubjects.Get(name).Info;

        Assert.Equal((lacking, isZeroStable), (info.Lacking(Options), info.Claims.ZeroStable));
    }

    // One step of length 1 from y = 1: (1 + 2)/(1 + 3) for the pair of Euler's methods.
    [Fact]
    public void A_split_reference_takes_each_part_with_its_own_table()
    {
        ISubject pair = BuiltInSubjects.Get("ars-1-1-1");
        IRightHandSide f = Probe.Split(Probe.Of(2 * State(0)), Probe.Of(-3 * State(0))).In(pair.Info.Form);

        Assert.Equal(0.75, pair.Solve(new(0, 1, [1]) { Steps = 1 }, f).Y[0], 1e-12);
    }

    [Fact]
    public void A_reference_in_fixed_steps_takes_a_mass_matrix_and_reports_no_mesh()
    {
        SolveOutcome outcome = BuiltInSubjects.Get("heun").Solve(new(0, 1, [0]) { Steps = 2, Mass = [[4]] }, Ramp.F);

        Assert.Equal((0.75, 0), (outcome.Y[0], outcome.Mesh.Count));
    }

    [Fact]
    public void A_reference_heeds_the_options_of_its_steps()
    {
        var request = new SolveRequest(0, 1, [0]) { Rtol = 1, Atol = 1, FirstStep = 0.125, MaxStep = 0.25, Stops = [0.3], At = [0.5] };

        SolveOutcome outcome = BuiltInSubjects.Get("heun").Solve(request, Ramp.F);

        Assert.Equal([0, 0.125, 0.3], outcome.Mesh.Take(3));
        Assert.InRange(outcome.Mesh[3], 0.3, 0.55);
        Assert.Equal(1.5, outcome.At[0][0], 1e-12);
    }

    [Fact]
    public void A_reference_takes_a_list_of_tolerances_in_place_of_the_single_one()
    {
        static int Steps(SolveRequest request) => BuiltInSubjects.Get("heun").Solve(request, new ForcedRotation()).Mesh.Count;

        Assert.Equal(Steps(Plain with { Atol = 0.1 }), Steps(Plain with { VectorAtol = [0.1, 0.1] }));
    }

    [Fact]
    public void A_reference_locates_the_events_that_are_asked_for_with_one_call_of_g_at_each_point()
    {
        Probe probe = Ramp.WithEvents((Time - 2, new(-1, Terminal: true)), (Time - 3, new(1)), (State(0) - 10, new(0, Terminal: true)));

        Trial trial = RunnerOf(BuiltInSubjects.Get("heun")).Solve(probe, Resolution.Within(1e-3));

        Assert.Equal([(1, 3), (2, 4)], trial.Outcome.Events.Select(located => (located.Index, Math.Round(located.T, 6))));
        Assert.Equal(4, trial.Outcome.T, 1e-6);
        Assert.DoesNotContain(trial.EventCalls.Zip(trial.EventCalls.Skip(1)), pair => pair.First.T == pair.Second.T);
    }
}
