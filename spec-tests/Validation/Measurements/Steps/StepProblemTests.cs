using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ProbeFacts;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The problems on which step options are tried.</summary>
public sealed class StepProblemTests
{
    public static TheoryData<ProblemForm, int> FormsAndDirections => new()
    {
        { ProblemForm.FirstOrder, 1 }, { ProblemForm.FirstOrder, -1 }, { ProblemForm.SecondOrder, 1 }, { ProblemForm.SecondOrder, -1 },
    };

    [Theory]
    [MemberData(nameof(FormsAndDirections))]
    public void The_line_and_the_wave_have_their_solutions_and_the_subjects_form(ProblemForm form, int direction)
    {
        StepRuns runs = Runs(new PacedSolver { Form = form });

        Assert.All([runs.Line(direction, 3), runs.Wave(direction, 3)], probe =>
        {
            AssertSolvedByItsSolution(probe);
            Assert.Equal((3.0 * direction, form == ProblemForm.SecondOrder), (probe.T1 - probe.T0, probe.IsSecondOrder));
        });
    }

    [Fact]
    public void A_lost_sign_shows_on_the_line()
    {
        StepRuns runs = Runs(new PacedSolver());

        Assert.True(runs.Line(1).T0 < 0);
        Assert.True(runs.Line(-1).T1 > 0);
    }

    [Theory]
    [InlineData(ProblemForm.FirstOrder)]
    [InlineData(ProblemForm.SecondOrder)]
    public void A_disturbance_adds_to_the_slope_or_the_acceleration(ProblemForm form)
    {
        StepRuns runs = Runs(new PacedSolver { Form = form });

        // 1 + (1 + 2) * 2, and 1 + 2 + 2 * 2^2 / 2.
        Trial trial = runs.Solve(runs.Disturbed(2, length: 2), StepRuns.Loose);

        Assert.Equal(7, trial.Y[0], 1e-12);
        Assert.True(trial.Probe.IsContrived);
    }

    [Theory]
    [InlineData(ProblemForm.FirstOrder)]
    [InlineData(ProblemForm.SecondOrder)]
    public void The_ramp_is_steep_but_lies_between_two_lines(ProblemForm form)
    {
        StepRuns runs = Runs(new PacedSolver { Form = form });
        Probe ramp = runs.Ramp.Probe;
        double[] slopes = [.. Enumerable.Range(0, 1000).Select(k => ramp.F.Evaluate(ramp.T0 + ((k + 0.5) / 1000), ramp.Y0)[^1])];
        double[] changes = [.. slopes.Zip(slopes.Skip(1), (earlier, later) => later - earlier)];

        Assert.InRange(changes.Max(), 0.1, 1);
        Assert.All(changes[..50].Concat(changes[(int)(1000 * StepRuns.PastRamp)..]), change => Assert.Equal(0, change));
        Assert.True(form == ProblemForm.SecondOrder ? slopes[^1] == 0 : changes.Min() == 0);
        Assert.Same(runs.Ramp, runs.Ramp);
    }

    [Fact]
    public void Runs_without_an_option_are_made_once()
    {
        StepRuns runs = Runs(new PacedSolver());

        Assert.Same(runs.FreeLine(1), runs.SoundLine(1));
        Assert.Same(runs.PlainWave(-1), runs.PlainWave(-1));
    }

    [Theory]
    [InlineData(true, 0, 0, true)]
    [InlineData(false, 0, 0, false)]
    [InlineData(true, 0.5, 0, false)]
    [InlineData(true, 0, 2, false)]
    public void Backward_is_tried_only_where_it_is_right_without_options(bool isDeclared, double onLine, double onWave, bool isTried)
    {
        ISubject solver = new PacedSolver().Greeting(info => info with { Backward = isDeclared });
        double Error(SolveRequest asked) => asked.T0 == 0 ? onWave : onLine;

        Assert.Equal(isTried ? [1, -1] : [1], Runs(solver.WithError(asked => asked.T1 < asked.T0 ? Error(asked) : 0)).Directions);
    }

    [Theory]
    [InlineData(1, 2.001, true)]
    [InlineData(1, 2.1, false)]
    [InlineData(0.9, 2, false)]
    public void A_run_is_on_the_line_if_both_its_time_and_its_value_are(double t, double y, bool isOnIt) =>
        Assert.Equal(isOnIt, StepRuns.IsOnTheLine(RunOver([0, 1]) with { Outcome = SolveOutcome.Done(t, [y]) }));

    [Theory]
    [InlineData(0.1, 0, false)]
    [InlineData(1, 0, true)]
    [InlineData(1, 0.1, false)]
    [InlineData(10, 0.1, true)]
    [InlineData(double.NaN, 0.1, true)]
    public void A_run_is_astray_if_it_is_far_beyond_both_the_tolerance_and_the_plain_error(double error, double plain, bool isAstray)
    {
        static Trial Off(double by) => RunOver([0, 1]) with { Outcome = SolveOutcome.Done(1, [2 + by]) };

        Assert.Equal(isAstray, StepRuns.IsAstray(Off(error), Off(plain)));
    }

    [Theory]
    [InlineData(false, 1e-13, true)]
    [InlineData(false, 1e-7, false)]
    [InlineData(true, 1e-7, true)]
    [InlineData(true, 1e-4, false)]
    public void Times_are_the_same_within_the_rounding_of_the_subject(bool isSingle, double gap, bool areSame)
    {
        StepRuns runs = Runs(new PacedSolver().DeclaredSingle(isSingle));
        Trial trial = RunOver([0, 0.5, 1], 0, 0.25);

        Assert.Equal((areSame, areSame), (runs.CallsAt(trial, 0.25 + gap), runs.EndsAStepAt(trial, 0.5 - gap)));
    }

    [Theory]
    [MemberData(nameof(FormsAndDirections))]
    public void Only_the_moving_component_gets_the_tolerance_of_its_own(ProblemForm form, int direction)
    {
        var system = new ComponentTolerance(Runs(new PacedSolver { Form = form }.Greeting(WithLists)), place: 1, direction);

        Trial listed = system.Listed(own: 1e-6, others: 1e-2), tight = system.Uniform(1e-6), loose = system.Uniform(1e-2);

        AssertSolvedByItsSolution(listed.Probe);
        Assert.True(direction * listed.Request.T1 > Math.PI);
        Assert.Equal(listed.Exact.Select(value => value == 0 ? loose.Request.Atol : tight.Request.Atol), listed.Request.VectorAtol);
        Assert.Equal([false, true, false], listed.Exact[..3].Select(value => value != 0));
        Assert.Equal(loose.Request.Atol, listed.Request.Atol);
        Near.Relative(1e-6, tight.Request.Atol / tight.Request.Y0[1], 1e-12);
    }

    [Theory]
    [InlineData(false, 1e-10, 1e-8)]
    [InlineData(true, 1e-7, 5e-6)]
    public void Beside_a_list_rtol_is_negligible_but_within_the_range_of_the_arithmetic(bool isSingle, double least, double most)
    {
        StepRuns runs = Runs(new PacedSolver().DeclaredSingle(isSingle));

        Assert.InRange(new ComponentTolerance(runs, 0, 1).Uniform(1e-2).Request.Rtol, least, most);
    }

    private static SubjectInfo WithLists(SubjectInfo info) => info with { Supports = Features.VectorAtol };

    private static StepRuns Runs(ISubject subject) => subject.UnderExamination().StepRuns;
}
