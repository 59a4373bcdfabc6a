using OdeConformance.Analysis;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The disguises under which a subject takes long steps, and what its calls then show.</summary>
public class LongStepsTests
{
    private const int Times = 10;

    private static readonly ISubject Euler = EqualSteps(OneStepMethods.Explicit(Table.Euler), 4);

    [Fact]
    public void A_subject_with_an_absolute_tolerance_is_first_given_tiny_components()
    {
        LongSteps steps = LongSteps.Of(Euler.UnderExamination()).Value;

        Assert.Equal((3, true, 0, 0.25), (steps.Disguises.Count, steps.HeedsAtol, steps.Offset, steps.LongestGap));
        Assert.InRange(steps.Disguises[0].Size / steps.Disguises[0].Resolution.Atol, 0, 1e-10);
        Assert.InRange(steps.FirstStep.Span, 1e-9, 1e-6);
        Assert.InRange(LongSteps.Of(Euler.DeclaredSingle().UnderExamination()).Value.Disguises[0].Size, Math.Cbrt(1.2e-38), 1e-10);
    }

    [Fact]
    public void Relative_control_is_fooled_only_away_from_zero()
    {
        LongSteps steps = LongSteps.Of(Euler.WithTolerances(ToleranceSupport.Relative).UnderExamination()).Value;

        Assert.Equal((2, false, 1), (steps.Disguises.Count, steps.HeedsAtol, steps.Offset));
    }

    [Fact]
    public void A_disguise_that_is_refused_or_costly_is_left_out()
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
            Zoo.Fixed(Table.Euler, null).Solve(request with { Steps = request.Y0[0] == 0 ? 2600 : 1 }, f));

        Disguise left = Assert.Single(LongSteps.Of(subject.Refusing(request => request.Rtol > 1).UnderExamination()).Value.Disguises);

        Assert.InRange(left.Resolution.Rtol, 1e-3, 1);
        Assert.Equal(Hindrance.NoLongSteps, LongSteps.Of(Euler.Refusing(_ => true).UnderExamination()).Obstacle?.Kind);
    }

    [Fact]
    public void A_tolerance_that_is_merely_loose_is_tried_on_an_easier_polynomial()
    {
        List<double> slopesAtEnd = [];
        LongSteps.Of(Answering(Stepping.Adaptive, (request, f) =>
        {
            slopesAtEnd.Add(f.Evaluate(1, [1])[0]);
            return Euler.Solve(request, f);
        }).UnderExamination());

        Assert.True(slopesAtEnd[2] < slopesAtEnd[1]);
    }

    [Theory]
    [InlineData(0, 0, false, false)]
    [InlineData(0, 1, false, false)]
    [InlineData(0, 2, false, true)]
    [InlineData(2, 0, false, true)]
    [InlineData(8, 8, false, false)]
    [InlineData(9, 9, false, true)]
    [InlineData(9, 9, true, false)]
    [InlineData(10, 10, true, true)]
    public void Work_that_depends_on_the_problem_or_returns_to_each_time_is_an_iteration(
        int calm, int hard, bool hasJacobian, bool iterates) =>
        Assert.Equal(iterates, LongSteps.Of(Repeating(calm, hard, hasJacobian ? 0 : null).UnderExamination()).Value.Iterates);

    [Fact]
    public void Of_unequal_gaps_the_longest_is_kept() =>
        Assert.Equal(1.0 / Times, LongSteps.Of(Repeating(0, 0, null).UnderExamination()).Value.LongestGap, 1e-12);

    [Fact]
    public void Calls_at_the_ends_are_no_sign_of_an_iteration()
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
        {
            double[] shares = IsHard(request) ? [0, 0, 0, 0.5, 1, 1, 1] : [0, 0.5, 1];
            Array.ForEach(shares, share => f.Evaluate(share * request.T1, [0]));
            return SolveOutcome.Done(request.T1, request.Y0);
        });

        Assert.False(LongSteps.Of(subject.UnderExamination()).Value.Iterates);
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData(3, false)]
    [InlineData(4, true)]
    [InlineData(9, true)]
    public void A_Jacobian_is_renewed_if_no_more_than_a_step_follows_the_last(int? jacobianBefore, bool renews) =>
        Assert.Equal(renews, LongSteps.Of(Repeating(0, 0, jacobianBefore).UnderExamination()).Value.RenewsJacobian);

    [Theory]
    [InlineData(0, 2, true)]
    [InlineData(5, 6, false)]
    [InlineData(2, 0, false)]
    public void Working_harder_takes_clearly_more_calls_at_each_time(int calm, int hard, bool isHarder)
    {
        Runner runner = RunnerOf(Repeating(calm, hard, null));
        Trial calmRun = LongSteps.Run(runner, BelowAtol, [RootedTree.Leaf]).Trial;

        Assert.Equal(isHarder, LongSteps.WorksHarder(LongSteps.RunHardProblem(runner), calmRun));
    }

    [Fact]
    public void The_hard_problem_is_solved_once_in_an_examination()
    {
        List<SolveRequest> requests = [];
        Examination examination = Euler.Recording(requests).UnderExamination();

        _ = examination.HardRun;
        LongSteps.Of(examination);

        Assert.Single(requests, IsHard);
    }

    [Fact]
    public void The_hard_problem_is_nonlinear_and_damped_and_stays_clear_of_zero()
    {
        var (end, nearer, further) = (0.0, 0.0, 0.0);
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
        {
            (nearer, further) = (f.Linearize(0, [1]).Jacobian[0][0], f.Linearize(0, [2]).Jacobian[0][0]);
            end = EqualSteps(OneStepMethods.Explicit(Table.Euler), 100).Solve(request, f).Y[0];
            return SolveOutcome.Done(request.T1, [end]);
        });

        LongSteps.RunHardProblem(RunnerOf(subject));

        Assert.InRange(end, 1, 3);
        Assert.InRange(further / nearer, 3, 10);
        Assert.True(nearer < 0);
    }

    [Fact]
    public void Outputs_are_asked_for_at_shares_of_the_disguised_interval()
    {
        Trial trial = LongSteps.Run(RunnerOf(Euler), BelowAtol with { Span = 4 }, [RootedTree.Leaf], [0.25, 0.5]).Trial;

        Assert.Equal([1, 2], trial.Request.At);
        Assert.True(trial.Probe.IsUnusual);
    }

    private static bool IsHard(SolveRequest request) => request.T1 > 1;

    /// <summary>Calls f at the start and at ten inner times, twice at some of them, and asks for the Jacobian before one.</summary>
    private static ISubject Repeating(int onCalm, int onHard, int? jacobianBefore) => Answering(Stepping.Adaptive, (request, f) =>
    {
        f.Evaluate(0, [0]);
        for (int i = 0; i < Times; i++)
        {
            double t = (i + 0.5) * request.T1 / Times;
            if (i == jacobianBefore)
            {
                f.Linearize(t, [0]);
            }

            f.Evaluate(t, [0]);
            if (i < (IsHard(request) ? onHard : onCalm))
            {
                f.Evaluate(t, [1]);
            }
        }

        return SolveOutcome.Done(request.T1, request.Y0);
    });
}
