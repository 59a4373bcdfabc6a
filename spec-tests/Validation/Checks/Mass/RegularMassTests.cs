using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Each way in which M y' = f can be solved worse than y' = f.</summary>
public class RegularMassTests
{
    [Fact]
    public void The_check_needs_the_feature() =>
        FindingOf(MassChecks.Regular, Seer.Explicit.Refusing(_ => true)).Gives(Verdict.Skip, "\"mass\"");

    [Theory]
    [InlineData("ignored")]
    [InlineData("transpose")]
    [InlineData("diagonal")]
    [InlineData("y' = M f")]
    [InlineData("upper triangle of the mass matrix alone")]
    [InlineData("lower triangle of the mass matrix alone")]
    [InlineData("symmetric matrix with the upper")]
    [InlineData("symmetric matrix with the lower")]
    [InlineData("symmetric part")]
    public void The_matrix_that_is_used_in_place_of_M_is_named(string fact)
    {
        double Entry(Matrix<double> m, int i, int j) => fact switch
        {
            "ignored" => i == j ? 1 : 0,
            "transpose" => m[j, i],
            "diagonal" => i == j ? m[i, j] : 0,
            "y' = M f" => m.Inverse()[i, j],
            "upper triangle of the mass matrix alone" => i <= j ? m[i, j] : 0,
            "lower triangle of the mass matrix alone" => i >= j ? m[i, j] : 0,
            "symmetric matrix with the upper" => m[Math.Min(i, j), Math.Max(i, j)],
            "symmetric matrix with the lower" => m[Math.Max(i, j), Math.Min(i, j)],
            _ => (m[i, j] + m[j, i]) / 2,
        };
        SolveOutcome EulerStep(Foreseen line)
        {
            Matrix<double> mass = Matrix<double>.Build.DenseOfRows(line.Request.Mass);
            var slope = mass.MapIndexed((i, j, _) => Entry(mass, i, j)).Solve(Vector<double>.Build.Dense(line.F.Evaluate(0, line.Exact)));
            return line.Answer(line.Request.Y0.Zip(slope, (start, change) => start + change));
        }

        Check(Seer.Explicit, posed => HasMass(posed) ? EulerStep(posed) : null).Gives(Verdict.Fail, "answer", fact);
    }

    [Theory]
    [InlineData(0, 5e-7, Verdict.Pass, "full nonsymmetric")]
    [InlineData(0, 1e-5, Verdict.Warn, "in 16 steps, whose solution is a line, its answer is 1e-5 off")]
    [InlineData(0, 1e-2, Verdict.Fail, "0.01 off$")]
    [InlineData(1e-4, 5e-3, Verdict.Pass, "full nonsymmetric")]
    public void A_line_is_as_exact_with_a_matrix_as_without(double plain, double withMass, Verdict verdict, string fact) =>
        Check(Seer.Explicit, Erring(IsLine, plain, withMass)).Gives(verdict, fact);

    [Theory]
    [InlineData(false, 1e-8)]
    [InlineData(true, 1e-5)]
    public void A_line_is_posed_at_a_tight_tolerance_that_the_precision_allows(bool isSingle, double tolerance) => Assert.Equal(
        tolerance,
        MassChecks.OnLine(Examine(Seer.Adaptive.DeclaredSingle(isSingle), _ => null), MassProblems.Line(1)).Trial.Request.Rtol);

    [Theory]
    [InlineData(0, 1e-5, Verdict.Pass)]
    [InlineData(1e-4, 5e-3, Verdict.Pass)]
    [InlineData(0, 1e-2, Verdict.Fail)]
    public void A_matrix_may_not_spoil_the_next_solve_without_one(double before, double after, Verdict verdict)
    {
        int solves = 0;

        Check(Seer.Explicit, posed => IsLine(posed) && !HasMass(posed) ? posed.Off(solves++ == 1 ? after : before) : null)
            .Gives(verdict, verdict == Verdict.Fail ? "on one without it returns (3.01" : "matrix");
    }

    [Theory]
    [InlineData(false, SolveStatus.Failed, Verdict.Fail)]
    [InlineData(true, SolveStatus.Failed, Verdict.Warn)]
    [InlineData(true, SolveStatus.Died, Verdict.Fail)]
    public void Only_a_matrix_that_needs_pivoting_may_be_refused(bool needsPivoting, SolveStatus status, Verdict verdict) => Check(
        Seer.Explicit,
        posed => IsLine(posed) && posed.Request.Mass is [[var corner, ..], ..] && corner == 0 == needsPivoting ? Seer.Ending(status) : null)
        .Gives(verdict, "on M y' = (");

    [Theory]
    [InlineData(true, Verdict.Fail)]
    [InlineData(false, Verdict.Pass)]
    public void A_matrix_is_tried_backward_if_the_integrator_runs_backward(bool runsBackward, Verdict verdict) => Check(
        Seer.Explicit.Greeting(info => info with { Backward = runsBackward }),
        posed => HasMass(posed) && posed.Span < 0 ? posed.Off(1) : null)
        .Gives(verdict);

    [Theory]
    [InlineData(0, 1e-9, Verdict.Pass, "1e-9 in 8 steps, against 0 ")]
    [InlineData(1e-3, 1.2e-3, Verdict.Pass, "0.0012 in 8 steps, against 0.001 ")]
    [InlineData(1e-3, 2e-3, Verdict.Pass, "0.002 in 128 steps")]
    [InlineData(1e-3, 0.05, Verdict.Fail, "0.05 in 128 steps, against 0.001 ")]
    [InlineData(0, 5e-7, Verdict.Pass, "5e-7 in 128 steps")]
    [InlineData(0, 5e-5, Verdict.Warn, "5e-5 in 128 steps")]
    [InlineData(0.2, 50, Verdict.Pass, "line")]
    public void Fixed_steps_are_refined_until_they_agree_and_may_not_be_far_worse_with_a_matrix(
        double plain, double withMass, Verdict verdict, string fact) =>
        Check(Seer.Explicit, Erring(IsNonlinear, plain, withMass)).Gives(verdict, fact);

    [Theory]
    [InlineData(3e-4, Verdict.Warn)]
    [InlineData(3e-3, Verdict.Fail)]
    public void Single_precision_leaves_more_room(double error, Verdict verdict) =>
        Check(Seer.Explicit.DeclaredSingle(), Erring(IsNonlinear, 0, error)).Gives(verdict);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_integrator_that_is_wrong_without_a_matrix_is_left_to_other_checks(bool isFixed) =>
        Check(isFixed ? Seer.Explicit : Seer.Adaptive, Erring(posed => IsLine(posed) || IsNonlinear(posed), 0.2, 50))
            .Gives(Verdict.Skip, "even without");

    [Theory]
    [InlineData(8, SolveStatus.Failed, Verdict.Pass, "in 32 steps")]
    [InlineData(999, SolveStatus.Failed, Verdict.Fail, "gives up")]
    [InlineData(4, SolveStatus.Died, Verdict.Fail, "crashes")]
    public void Only_coarse_steps_may_be_refused(int upToSteps, SolveStatus status, Verdict verdict, string fact) => Check(
        Seer.Explicit, posed => IsNonlinear(posed) && HasMass(posed) && posed.Request.Steps <= upToSteps ? Seer.Ending(status) : null)
        .Gives(verdict, fact);

    [Fact]
    public void A_crash_is_judged_beside_the_plain_run_of_the_same_steps() => Check(
        Seer.Explicit,
        posed => !IsNonlinear(posed) ? null : (HasMass(posed), posed.Request.Steps) switch
        {
            (false, 4) => posed.Off(1),
            (true, 8) => Seer.Ending(SolveStatus.Died),
            _ => null,
        }).Gives(Verdict.Fail, "crashes");

    [Theory]
    [InlineData(2, 2, Verdict.Fail, "falls to order 1: its error is 0.001 in 128 steps")]
    [InlineData(2, 1, Verdict.Warn, "falls to order 1")]
    [InlineData(1, 1, Verdict.Fail, "matrix its error is 0.001")]
    public void A_loss_of_order_fails_if_the_order_is_claimed(int order, int claim, Verdict verdict, string fact) => Check(
        Seer.Exact(Zoo.Fixed(order == 2 ? Table.Midpoint : Table.Euler, claim)),
        posed => IsNonlinear(posed) && HasMass(posed) ? posed.Off(0.128 / posed.Request.Steps!.Value) : null)
        .Gives(verdict, fact);

    [Theory]
    [InlineData(0, 10, 100, Verdict.Pass, "1e-5 at the tolerance 1e-6")]
    [InlineData(0, 100, 100, Verdict.Fail, "its answer is 0.0001 off at the tolerance 1e-6, and within 1e-6 without")]
    [InlineData(0, 100, 10, Verdict.Pass, "0.0001")]
    [InlineData(10, 100, 100, Verdict.Pass, "against 1e-5")]
    public void Under_error_control_a_far_larger_error_has_to_come_twice(
        double plain, double first, double again, Verdict verdict, string fact)
    {
        double InTolerances(Foreseen posed) => !HasMass(posed) ? plain : posed.Request.Rtol == 1e-6 ? first : again;

        Check(Seer.Adaptive, posed => IsNonlinear(posed) ? posed.Off(InTolerances(posed) * posed.Request.Rtol) : null).Gives(verdict, fact);
    }

    [Theory]
    [InlineData(1e-3, "output between steps is 0.05 off", true)]
    [InlineData(1e-2, "answer is 0.05 off", false)]
    public void An_error_that_is_mostly_in_the_output_is_reproduced_there(double atEnd, string fact, bool isInOutput)
    {
        Finding finding = Check(Seer.Adaptive, posed => IsNonlinear(posed) && HasMass(posed) ? posed.Off(atEnd, inOutputs: 0.05) : null);

        Assert.Equal(isInOutput, finding.Gives(Verdict.Fail, fact).Reproduction!.Expected.StartsWith("y(", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(150, Verdict.Pass, "full nonsymmetric")]
    [InlineData(200, Verdict.Warn, "200 evaluations, against 10 ")]
    public void A_matrix_may_not_cost_many_times_the_work(int work, Verdict verdict, string fact) =>
        Check(Seer.Adaptive, posed => IsNonlinear(posed) ? posed.After(HasMass(posed) ? work : 10).Off(0) : null).Gives(verdict, fact);

    [Fact]
    public void Refusing_the_nonlinear_problem_under_error_control_fails() =>
        Check(Seer.Adaptive, posed => IsNonlinear(posed) && HasMass(posed) ? posed.GiveUp() : null).Gives(Verdict.Fail, "gives up");

    [Theory]
    [InlineData(0, 100, Verdict.Pass)]
    [InlineData(0, 1e4, Verdict.Fail)]
    [InlineData(5, 1e4, Verdict.Warn)]
    [InlineData(50, 1e4, Verdict.Pass)]
    [InlineData(double.NaN, 1e4, Verdict.Pass)]
    public void Fixed_steps_may_not_explode_on_a_stiff_decay_only_because_of_the_matrix(double plain, double withMass, Verdict verdict) =>
        Check(Seer.Implicit, Erring(IsStiffDecay, plain, withMass))
            .Gives(verdict, verdict == Verdict.Pass ? [] : ["unstable", "10000 in 8 steps"]);

    [Fact]
    public void A_stiff_decay_may_be_refused_and_is_not_put_to_an_explicit_method()
    {
        Check(Seer.Implicit, posed => IsStiffDecay(posed) && HasMass(posed) ? posed.GiveUp() : null).Gives(Verdict.Pass);
        Check(Seer.Explicit, Erring(IsStiffDecay, 0, 1e4)).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(false, true, false, 150, Verdict.Pass)]
    [InlineData(false, true, false, 200, Verdict.Warn)]
    [InlineData(true, false, false, 200, Verdict.Warn)]
    [InlineData(true, true, false, 200, Verdict.Fail)]
    [InlineData(true, false, true, 200, Verdict.Fail)]
    public void Growth_that_error_control_turns_into_work_breaks_a_claim_of_a_method_without_iteration(
        bool isDirect, bool isAStable, bool isLStable, int work, Verdict verdict)
    {
        ISubject subject = isDirect ? Seer.Exact(new ControlledSolver(OneStepMethods.Rosenbrock(), 1, new())) : Seer.Adaptive;
        SolveOutcome Answer(Foreseen posed) =>
            HasMass(posed) ? posed.After(work).Off(posed.Request.Rtol > 1 ? 1e4 : 0) : posed.After(10).Off(0);

        Check(
            subject.WithComponents(2).SolvingStiffProblems().Claiming(new() { AStable = isAStable, LStable = isLStable }),
            posed => IsStiffDecay(posed) ? Answer(posed) : null).Gives(verdict);
    }

    [Fact]
    public void No_work_is_spent_without_the_feature_after_a_refused_line_or_on_a_plain_run_that_was_made()
    {
        List<Foreseen> lacking = [], refusing = [], sound = [];

        FindingOf(MassChecks.Regular, Seer.Explicit.Noting(lacking));
        Check(Seer.Explicit.Refusing(request => request.Mass is not null).Noting(refusing), _ => null).Gives(Verdict.Fail);
        Check(Seer.Explicit.Noting(sound), _ => null).Gives(Verdict.Pass);

        Assert.Empty(lacking);
        Assert.NotEmpty(refusing);
        Assert.All(refusing, posed => Assert.True(IsLine(posed)));
        Assert.Distinct(sound.Where(IsNonlinear).Select(posed => (HasMass(posed), posed.Request.Steps)));
    }

    private static bool HasMass(Foreseen posed) => posed.Request.Mass is not null;

    private static bool IsLine(Foreseen posed) => posed is { IsOrdinary: true, Request.Y0: [2, 3, ..] };

    private static bool IsNonlinear(Foreseen posed) => posed is { IsOrdinary: true, Request.Y0: [1, 1, ..] };

    private static bool IsStiffDecay(Foreseen posed) => posed is { Probe.IsContrived: true, Request.Y0: [2, 3, ..] };

    private static Func<Foreseen, SolveOutcome?> Erring(Func<Foreseen, bool> isMeant, double plain, double withMass) =>
        posed => isMeant(posed) ? posed.Off(HasMass(posed) ? withMass : plain) : null;

    private static Examination Examine(ISubject subject, Func<Foreseen, SolveOutcome?> answer) =>
        subject.Greeting(info => info with { Supports = Features.Mass }).Foreseeing(answer).UnderExamination();

    private static Finding Check(ISubject subject, Func<Foreseen, SolveOutcome?> answer) => MassChecks.Regular(Examine(subject, answer));
}
