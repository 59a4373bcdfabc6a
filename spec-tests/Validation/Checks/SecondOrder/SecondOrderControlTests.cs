using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ControlledNystrom;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The estimate, the norm, the rejections and the dense output of a Nyström pair.</summary>
public class SecondOrderControlTests
{
    [Theory]
    [InlineData(null, Verdict.Pass, "up to order 2")]
    [InlineData(1, Verdict.Pass, "up to order 2")]
    [InlineData(2, Verdict.Pass, "up to order 2")]
    [InlineData(3, Verdict.Fail, "up to order 2, not 3")]
    public void An_estimate_has_at_least_the_claimed_order(int? claim, Verdict verdict, string ending)
    {
        Finding finding = Estimate(Sound, claim).Testifies(ClaimKeys.EmbeddedOrder, verdict, $"{ending}$");

        Assert.Equal(verdict == Verdict.Fail ? Symptom.FaultyEstimate : null, finding.Symptom);
    }

    [Fact]
    public void An_estimate_may_have_the_order_of_the_steps()
    {
        ControlledNystrom pair = Dormand with
        {
            Tableau = Dormand.Tableau with { B = Dormand.BHat, Bp = Dormand.BpHat },
            BHat = Dormand.Tableau.B,
            BpHat = Dormand.Tableau.Bp,
        };

        Estimate(pair, claim: null).Gives(Verdict.Pass, "order 3");
    }

    [Theory]
    [InlineData("single")]
    [InlineData("relative")]
    [InlineData("implicit")]
    [InlineData("scalar")]
    public void An_estimate_is_hidden_by_rounding_a_relative_tolerance_an_iteration_or_too_few_components(string cause)
    {
        ISubject subject = cause switch
        {
            "single" => Sound.DeclaredSingle(),
            "relative" => Sound.WithTolerances(ToleranceSupport.Relative),
            "implicit" => Implicit,
            _ => Sound.WithComponents(1),
        };

        Estimate(subject, claim: null).Gives(Verdict.Skip, "order of its estimate");
    }

    [Theory]
    [InlineData(null, Verdict.Skip)]
    [InlineData(0, Verdict.Pass)]
    [InlineData(1, Verdict.Skip)]
    public void A_response_that_short_coefficients_could_explain_neither_refutes_nor_measures(int? claim, Verdict verdict) =>
        Estimate(Sound with { TakesFirstStep = false, BpHat = [0.5 + 1e-10, 0, 0.5] }, claim).Gives(verdict);

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void One_component_is_enough_for_an_estimate_of_order_one(int? claim) =>
        Estimate(Verlet.WithComponents(1), claim).Gives(Verdict.Pass, "order 1");

    [Fact]
    public void An_order_that_varies_hides_the_estimate_and_the_dense_output()
    {
        Estimate(OfVaryingOrder, claim: 2).Gives(Verdict.Skip, "varies");
        SecondOrderControlChecks.DenseOrder(OfVaryingOrder.UnderExamination()).Gives(Verdict.Skip, "varies");
    }

    [Fact]
    public void A_norm_needs_two_components() =>
        SecondOrderControlChecks.Norm(Sound.WithComponents(1).UnderExamination()).Gives(Verdict.Skip, "single component");

    [Fact]
    public void A_norm_that_misses_the_last_velocity_fails() =>
        Norm(Sound with { Fault = Fault.NormMissesLastComponent }).Gives(Verdict.Fail, "last velocity");

    [Theory]
    [InlineData(0, 1e-5, Verdict.Pass, "every component")]
    [InlineData(1e-3, 1e-2, Verdict.Pass, "every component")]
    [InlineData(1e-3, 0.05, Verdict.Fail, "error is 0.05, and 0.001 with")]
    public void The_last_velocity_may_not_be_far_worse_than_the_first(double first, double last, Verdict verdict, string fact) =>
        Norm(Sound.Foreseeing(posed => posed.Span < 1e-6 ? posed.Off(posed.Request.Y0[2] == 2 ? first : last) : null)).Gives(verdict, fact);

    [Fact]
    public void The_fast_oscillation_that_tries_the_velocities_has_the_stated_solution_and_may_be_refused()
    {
        List<Foreseen> all = [];

        Norm(Sound.Noting(all)).Gives(Verdict.Pass);

        List<Foreseen> fast = all.FindAll(posed => posed.Span < 1e-6);
        Assert.Equal(2, fast.Count);
        Assert.All(fast, posed =>
        {
            Trial trial = RunnerOf(Sound).Solve(posed.Probe, Resolution.Within(1e-5, 1e-13));
            Assert.Equal(trial.Exact, trial.Y.ToArray(), (exact, found) => Math.Abs((found / exact) - 1) < 1e-3);
            Assert.True(posed.Probe.IsContrived);
        });
    }

    [Theory]
    [InlineData(0, 1e-4, Verdict.Pass, "error of 0.0001")]
    [InlineData(0, 1e-2, Verdict.Warn, "error is 0.01")]
    [InlineData(1e-3, 0.25, Verdict.Pass, "error of 0.25")]
    public void A_kink_may_cost_accuracy_but_not_a_thousand_tolerances_at_every_place(
        double onWave, double least, Verdict verdict, string fact)
    {
        // A hundred equal steps end one on each kink, and so are exact.
        int kinks = 0;
        SolveOutcome Across(Foreseen posed)
        {
            IReadOnlyList<double> y = Sound.Tableau.InFixedSteps().Solve(posed.Request with { Steps = 100 }, posed.F).Y;
            return posed.Answer(y[0] + (++kinks == 2 ? least : 4), y[1]);
        }

        ISubject subject = Sound.WithComponents(1).Foreseeing(posed => posed.Span == 1 ? Across(posed) : posed.Off(onWave));

        SecondOrderControlChecks.RejectedSteps(subject.UnderExamination()).Gives(verdict, fact);
    }

    [Fact]
    public void Keeping_the_force_of_a_rejected_step_fails()
    {
        Finding finding = RejectedSteps(Sound with { Fault = Fault.KeepsSlopeOfRejectedStep }).Gives(Verdict.Fail, "after rejected steps");

        Assert.Equal(Symptom.StaleSlope, finding.Symptom);
        finding.Reproduction!.Expected.Tells("q2' = 3e-12");
        RejectedSteps(Sound).Gives(Verdict.Pass);
    }

    [Theory]
    [InlineData(0, 5e-11, Verdict.Pass, "kink")]
    [InlineData(0, 1e-8, Verdict.Fail, "off by 1e-8")]
    [InlineData(1e-9, 1e-7, Verdict.Pass, "kink")]
    public void A_trace_of_rejections_is_more_than_rounding_and_than_a_calm_run_leaves(
        double calm, double stormy, Verdict verdict, string fact) =>
        RejectedSteps(Missing(Sound, calm, stormy)).Gives(verdict, fact);

    [Theory]
    [InlineData("order 2", Verdict.Pass)]
    [InlineData("order 3", Verdict.Fail)]
    [InlineData("unread", Verdict.Pass)]
    [InlineData("scalar", Verdict.Pass)]
    public void A_trace_is_looked_for_only_in_a_table_of_order_three_with_two_components(string kind, Verdict verdict)
    {
        static bool IsScript(Foreseen posed) => posed.Probe.Equations.Contains("script", StringComparison.Ordinal);
        ISubject subject = kind switch
        {
            "order 2" => Verlet,
            "order 3" => new ControlledNystrom(NystromTableau.Unlisted3, [0.5, 0], [1, 0], 1),
            "unread" => Sound.Foreseeing(posed => IsScript(posed) ? posed.GiveUp() : null),
            _ => Sound.WithComponents(1),
        };

        RejectedSteps(Missing(subject, calm: 0, stormy: 0.5)).Gives(verdict);
    }

    [Theory]
    [InlineData(Fault.None, null, Verdict.Pass, "order 2 in position and velocity")]
    [InlineData(Fault.None, 1, Verdict.Pass, "order 2 in position and velocity")]
    [InlineData(Fault.None, 2, Verdict.Pass, "order 2 in position and velocity")]
    [InlineData(Fault.None, 0, Verdict.Pass, "order 2 or more in position and velocity")]
    [InlineData(Fault.None, 3, Verdict.Fail, "order 2 in position and velocity, not 3")]
    [InlineData(Fault.LinearInterpolant, null, Verdict.Fail, "order 1 in position and velocity")]
    public void A_cubic_through_the_positions_has_order_two_in_the_velocity(Fault fault, int? claim, Verdict verdict, string ending)
    {
        Finding finding = DenseOrder(Sound with { Fault = fault, Claims = new() { DenseOrder = claim } });

        finding.Testifies(ClaimKeys.DenseOrder, verdict, $"{ending}$");
        Assert.Equal(verdict == Verdict.Fail ? Symptom.LowDenseOrder : null, finding.Symptom);
        finding.Reproduction?.Expected.Tells("y(");
    }

    [Fact]
    public void Steps_of_order_two_need_only_a_line_between_them() =>
        DenseOrder(Verlet with { Fault = Fault.LinearInterpolant }).Gives(Verdict.Pass, "order 1");

    [Fact]
    public void One_component_leaves_the_dense_order_open() =>
        DenseOrder(Sound.WithComponents(1)).Testifies(ClaimKeys.DenseOrder, Verdict.Skip, "through order 1");

    [Theory]
    [InlineData(7, null, null, Verdict.Skip)]
    [InlineData(6, null, null, Verdict.Pass)]
    [InlineData(5, 2, null, Verdict.Skip)]
    [InlineData(5, 2, 3, Verdict.Pass)]
    public void An_estimate_is_sought_two_orders_above_the_steps_and_confirmed_as_far_as_all_trees_fit(
        int respondsAt, int? components, int? claim, Verdict verdict)
    {
        // It has no estimate but for one more call on the quadrature for the position of one order.
        string quadrature = $"= {respondsAt - 1}{string.Concat(Enumerable.Repeat("*q1", respondsAt - 2))}";
        ISubject subject = (Sound with { BHat = Sound.Tableau.B, BpHat = Sound.Tableau.Bp }).Foreseeing(posed =>
        {
            posed.After(posed.Request.Rtol > 1e-10 && posed.Probe.Equations.Contains(quadrature, StringComparison.Ordinal) ? 1 : 0);
            return null;
        });

        Estimate(subject.WithComponents(components), claim).Gives(verdict);
    }

    [Fact]
    public void The_force_that_causes_rejections_has_kinks_but_no_jump()
    {
        List<Foreseen> posed = [];

        RejectedSteps(Missing(Sound, calm: 0, stormy: 0).Noting(posed));

        IRightHandSide f = posed[^1].Probe.In(ProblemForm.SecondOrder);
        double[] forces = [.. Enumerable.Range(0, 201).Select(i => f.Evaluate(i / 100.0, [0, 0])[0])];
        Assert.InRange(forces.Zip(forces.Skip(1), (earlier, later) => Math.Abs(later - earlier)).Max(), 0.1, 10);
    }

    // Exact answers on the ordinary problems spare these tests the runs by which the suite chooses its tolerances.
    private static Examination Examine(ISubject subject) => Seer.Exact(subject).UnderExamination();

    private static Finding Estimate(ISubject subject, int? claim) =>
        SecondOrderControlChecks.Estimate(Examine(subject.Claiming(new() { EmbeddedOrder = claim })));

    private static Finding Norm(ISubject subject) => SecondOrderControlChecks.Norm(Examine(subject));

    private static Finding RejectedSteps(ISubject subject) => SecondOrderControlChecks.RejectedSteps(Examine(subject));

    private static Finding DenseOrder(ISubject subject) => SecondOrderControlChecks.DenseOrder(Examine(subject));

    /// <summary>Has a relative error in the velocity that is to triple, beside a calm position or one that forces rejections.</summary>
    private static ISubject Missing(ISubject subject, double calm, double stormy) => subject.Foreseeing(posed =>
    {
        double miss = posed.Probe.Equations.Contains('?', StringComparison.Ordinal) ? stormy : calm;
        return posed.Request.Y0 is [3, _, 1, var velocity] ? posed.Answer(0, 0, 0, 3 * velocity * (1 + miss)) : null;
    });
}
