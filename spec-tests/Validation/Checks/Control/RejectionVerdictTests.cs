using OdeConformance.Calibration;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The checks of what a step inherits from a rejected one.</summary>
public sealed class RejectionVerdictTests
{
    private static readonly ControlledSolver Scalar = Dopri() with { MaxDimension = 1 };

    [Fact]
    public void The_kinks_are_kinks_and_no_jumps()
    {
        Trial[] trials = Rejections.AcrossKinks(RunnerOf(Scalar), 1e-7);

        Assert.True(trials.Length > 1);
        Assert.All(trials, trial => Assert.InRange(trial.Error, 0, 1e-3));
        Assert.All(trials, trial => AssertContinuous(trial.Probe));
        AssertContinuous(Passenger.Of(new PacedSolver().UnderExamination(), 1).Stormy.Probe);
    }

    [Theory]
    [InlineData(0, Verdict.Warn, "error is 0.03 at the tolerance 1e-7", 0.01, 0.03, 0.02)]
    [InlineData(0, Verdict.Pass, "e-", 0.01, 0.0, 0.02)]
    [InlineData(0, Verdict.Pass, "crosses", 5e-5, 5e-5, 5e-5)]
    [InlineData(1e-3, Verdict.Pass, "error of 0.05 at the tolerance 1e-7", 0.06, 0.05, 0.07)]
    [InlineData(1e-4, Verdict.Warn, "bad step", 0.05, 0.05, 0.05)]
    [InlineData(0.01, Verdict.Warn, "bad step", 0.2, 0.2, 0.2)]
    public void A_large_error_at_every_kink_warns(double usualError, Verdict verdict, string fact, params double[] errors)
    {
        var atKinks = new Queue<double>(errors);
        double Error(SolveRequest asked) => asked switch
        {
            { T1: 10 } => usualError,
            { Y0: [0] } when atKinks.TryDequeue(out double error) => error,
            _ => 0,
        };

        Judge(Scalar.WithError(Error)).Gives(verdict, fact);
    }

    [Theory]
    [InlineData(7, Verdict.Fail)]
    [InlineData(100, Verdict.Pass)]
    public void A_solver_that_never_rejects_fails_unless_it_is_accurate_anyway(int steps, Verdict verdict) =>
        Judge(new PacedSolver { Pace = (asked, _) => asked.T1 / steps }.WithComponents(1)).Gives(verdict);

    [Fact]
    public void Rejections_are_seen_even_if_only_some_changes_in_f_cause_them()
    {
        Assert.True(Rejections.AreNeverMade(new PacedSolver().UnderExamination()));
        Assert.False(Rejections.AreNeverMade(new PacedSolver { Rejects = true, Pace = (_, n) => n < 5 ? 0.002 : 0.25 }.UnderExamination()));
    }

    [Fact]
    public void Steps_that_only_shrink_after_a_change_are_no_rejections() =>
        Assert.True(Rejections.AreNeverMade(Dopri(Fault.NeverRejects).UnderExamination()));

    // With y2' = 2t from 1, y2(2) = 5; with y2' = 1 it is 3.
    [Theory]
    [InlineData(4, 5)]
    [InlineData(1, 3)]
    public void The_passenger_is_the_highest_polynomial_that_the_method_follows_exactly(int order, double end)
    {
        var solver = new PacedSolver { Tables = [order == 1 ? Table.HeunEuler.Swapped() : Table.Rk4] };

        Passenger passenger = Passenger.Of(solver.UnderExamination(), 0.5);

        Assert.Equal(0.5 * end, passenger.Expected);
        Assert.Equal(0, Math.Max(passenger.Miss, passenger.CalmMiss), 1e-14);
    }

    [Theory]
    [InlineData(false, 0, 1e-8, Verdict.Pass)]
    [InlineData(false, 0, 1e-6, Verdict.Fail, "relative 1e-6", "is kept")]
    [InlineData(false, 1e-8, 1e-6, Verdict.Pass)]
    [InlineData(false, 1e-8, 1e-4, Verdict.Fail)]
    [InlineData(true, 0, 1e-4, Verdict.Pass)]
    [InlineData(true, 0, 1e-3, Verdict.Fail)]
    public void A_trace_must_stand_clear_of_rounding_and_of_a_calm_run(
        bool isSingle, double calm, double stormy, Verdict verdict, params string[] facts)
    {
        ISubject solver = WithTrace(Dopri(), calm, stormy);

        Judge(solver.DeclaredSingle(isSingle)).Gives(verdict, facts);
    }

    [Fact]
    public void A_trace_is_reproduced_with_the_exact_value_of_a_passenger_below_the_tolerance()
    {
        Finding finding = Judge(WithTrace(Dopri(), 0, 1e-3)).Reproducing("y2 = 5", "(");

        Assert.Equal(Symptom.StaleSlope, finding.Symptom);
        Assert.True(finding.Reproduction!.Request.Y0[1] < finding.Reproduction.Request.Atol / 100);
    }

    [Theory]
    [InlineData(1e-6, Verdict.Pass)]
    [InlineData(2e-5, Verdict.Pass)]
    [InlineData(0.1, Verdict.Fail)]
    [InlineData(0.5, Verdict.Fail)]
    public void An_iteration_owes_the_passenger_only_the_tolerance(double stormy, Verdict verdict)
    {
        Finding finding = Judge(WithTrace(IteratedTrapezoid.Solver, 0, stormy));

        Assert.Equal(verdict == Verdict.Fail ? 1 : null, finding.Gives(verdict).Reproduction?.Request.Y0[1]);
    }

    [Fact]
    public void Fresh_slopes_pass_only_in_a_table_that_was_read()
    {
        FindingOf(RejectionChecks.FirstSlope, Dopri()).Gives(Verdict.Pass, "slope");
        Assert.False(FindingOf(RejectionChecks.FirstSlope, Dopri().Opaque()).Gives(Verdict.Skip).IsApplicable);
    }

    [Fact]
    public void A_stale_slope_leaves_the_method_and_its_order_open() =>
        FindingOf(RejectionChecks.FirstSlope, Dopri(Fault.KeepsSlopeOfRejectedStep))
            .Gives(Verdict.Fail, "rejecting")
            .OnClaim(ClaimKeys.Method, Verdict.Skip)
            .OnClaim(ClaimKeys.Order, Verdict.Skip);

    [Fact]
    public void A_cubic_that_interpolates_back_to_the_end_keeps_the_passenger_quadratic()
    {
        ISubject solver = Built.From(Built.Named("dormand-prince"), Built.Overstepping with { Interpolant = Interpolant.Hermite });

        Assert.Equal(5, Passenger.Of(solver.UnderExamination(), 1).Expected);
    }

    [Fact]
    public void Direct_steps_that_show_no_table_owe_the_passenger_more_than_the_tolerance()
    {
        var takingTurns = new PacedSolver { Tables = [Table.Rk4, Table.Kutta3], Pace = (asked, _) => asked.T1 / 100 };

        Finding finding = Judge(WithTrace(takingTurns, 0, 1e-5)).Gives(Verdict.Fail, "relative 1e-5");

        Assert.True(finding.Reproduction!.Request.Y0[1] < finding.Reproduction.Request.Atol);
    }

    [Theory]
    [InlineData(true, Verdict.Pass)]
    [InlineData(false, Verdict.Skip)]
    public void Only_an_explicit_table_shows_its_first_slope(bool isExplicit, Verdict verdict) =>
        FindingOf(RejectionChecks.FirstSlope, isExplicit ? Seer.Explicit : Seer.Implicit).Gives(verdict);

    private static void AssertContinuous(Probe probe)
    {
        double[] slopes = [.. Enumerable.Range(0, 500).Select(k => probe.F.Evaluate(k * probe.T1 / 500, probe.Y0)[0])];
        Assert.InRange(slopes.Zip(slopes.Skip(1), (earlier, later) => Math.Abs(later - earlier)).Max(), 0.01, 0.2);
    }

    /// <summary>With a relative error in the passenger, by whether the first component moves calmly from 3 to 3.2.</summary>
    private static ISubject WithTrace(ISubject solver, double calm, double stormy) => solver.Tampered((asked, answer) =>
        asked.Y0 is [3, _] && answer.Y is [var driver, var passenger]
            ? answer.Altered(y: [driver, passenger * (1 + (Math.Abs(driver - 3.2) < 1e-6 ? calm : stormy))])
            : answer);

    private static Finding Judge(ISubject subject) => FindingOf(RejectionChecks.RejectedSteps, subject);
}
