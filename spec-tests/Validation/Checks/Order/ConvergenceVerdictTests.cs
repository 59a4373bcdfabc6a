using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The verdict on convergence, for subjects whose errors on the documented problems are given.</summary>
public class ConvergenceVerdictTests
{
    // The error in n steps is size/n^rate. The midpoint rules have order 2, and only the implicit one iterates.
    [Theory]
    [InlineData(false, 2, 1, 2, Verdict.Pass, "2 on cosine-growth, 2 on rational")]
    [InlineData(false, null, 0.5, 0.5, Verdict.Pass, "0.5 on rational")]
    [InlineData(false, null, 0.01, 0, Verdict.Fail, "0.01 after 512 steps")]
    [InlineData(false, 2, double.PositiveInfinity, 0, Verdict.Fail, "not converge")]
    [InlineData(true, null, 0.01, 0, Verdict.Warn, "not converge")]
    [InlineData(true, 2, 0.01, 0, Verdict.Warn, "not converge")]
    [InlineData(true, 3, 0.01, 0, Verdict.Fail, "not converge")]
    [InlineData(true, 2, 0.5, 0, Verdict.Fail, "not converge")]
    [InlineData(false, 2, 1e-5, 0, Verdict.Warn, "stalls at 1e-5")]
    [InlineData(true, 2, 1e-5, 0, Verdict.Pass, "1e-5")]
    [InlineData(false, 2, 1e-9, 0, Verdict.Pass, "1e-9")]
    [InlineData(false, 3, 1, 2, Verdict.Fail, "claimed 3")]
    [InlineData(false, 2, 1, 1, Verdict.Warn, "claimed 2")]
    [InlineData(true, 2, 1, 1, Verdict.Warn, "iteration")]
    [InlineData(false, 3, 1, 3, Verdict.Skip, "refute")]
    public void In_fixed_steps_only_a_stall_or_a_settled_rate_counts(
        bool iterates, int? claim, double size, double rate, Verdict verdict, string fact) =>
        InSteps(FixedSteps(iterates ? OneLeg(0.5) : Explicit(Table.Midpoint)), claim, size, rate).Gives(verdict, fact);

    [Theory]
    [InlineData(false, 2, Verdict.Warn, Verdict.Skip)]
    [InlineData(false, 1, Verdict.Fail, Verdict.Fail)]
    [InlineData(true, 1, Verdict.Warn, Verdict.Skip)]
    public void A_slow_rate_refutes_an_order_unless_it_may_be_early_or_from_an_iteration(
        bool iterates, int rate, Verdict verdict, Verdict claim)
    {
        Finding finding = InSteps(FixedSteps(iterates ? Implicit(Table.RadauIIA2) : Explicit(Table.Kutta3)), 3, 1, rate);

        finding.OnClaim("order", claim);
        Assert.Equal((verdict, Symptom.SlowConvergence), (finding.Verdict, finding.Symptom));
    }

    [Theory]
    [InlineData(1e-4, Verdict.Pass)]
    [InlineData(5e-4, Verdict.Warn)]
    public void In_single_precision_an_error_near_rounding_is_no_stall(double error, Verdict verdict) =>
        InSteps(Zoo.Fixed(Table.Euler, null).DeclaredSingle(), null, error, 0).Gives(verdict);

    [Theory]
    [InlineData(null, Verdict.Warn)]
    [InlineData(8, Verdict.Fail)]
    public void A_high_order_may_need_more_steps_than_are_tried(int? claim, Verdict verdict) =>
        InSteps(Zoo.Fixed(Zoo.Published("butcher-7"), null), claim, 1, 0).Gives(verdict);

    // The error is size tol^decay, and the work grows like tol^-growth.
    [Theory]
    [InlineData(1, 0.8, 0.2, Verdict.Pass, "work")]
    [InlineData(1e-3, 0, 0.2, Verdict.Fail, "0.001 at the tolerance 1e-11")]
    [InlineData(1e-3, 0.1, 0.2, Verdict.Fail, "tolerance")]
    [InlineData(double.PositiveInfinity, 0, 0, Verdict.Fail, "tolerance")]
    [InlineData(1e-9, 0, 0.2, Verdict.Pass, "1e-9")]
    [InlineData(1, 0.3, 0.2, Verdict.Warn, "still")]
    [InlineData(0.1, 0.3, 0.2, Verdict.Pass, "1.5 on")]
    [InlineData(100, 0.25, 0.5, Verdict.Warn, "still")]
    [InlineData(20, 0.25, 0.5, Verdict.Pass, "on rational")]
    public void Under_error_control_the_error_must_follow_the_tolerance(
        double size, double decay, double growth, Verdict verdict, string fact)
    {
        ISubject subject = Controlled(Table.Euler, (tolerance, _) => size * Math.Pow(tolerance, decay), growth);

        Finding finding = ConvergenceChecks.Convergence(subject.UnderExamination()).Gives(verdict, fact);

        Assert.Equal(verdict == Verdict.Fail ? Symptom.SlowConvergence : null, finding.Symptom);
    }

    [Theory]
    [InlineData(1e-6, Verdict.Warn)]
    [InlineData(1e-7, Verdict.Pass)]
    public void Refusing_an_ordinary_tolerance_warns(double refused, Verdict verdict)
    {
        ISubject subject = Controlled(Table.Euler, (tolerance, _) => tolerance <= refused ? double.NaN : tolerance, 0.2);

        ConvergenceChecks.Convergence(subject.UnderExamination()).Gives(verdict, verdict == Verdict.Warn ? ["1e-6", "too tight"] : []);
    }

    // With work like tol^(-1/4), an error like tol^(rate/4) falls at that rate against it.
    [Theory]
    [InlineData(1.5, 1.5, Verdict.Warn)]
    [InlineData(1.5, 3, Verdict.Pass)]
    [InlineData(2, 2, Verdict.Pass)]
    public void Only_far_too_much_work_on_every_problem_casts_doubt_on_order_three(double onWave, double other, Verdict verdict)
    {
        ISubject subject = Controlled(Table.Kutta3, (tolerance, isWave) => 0.01 * Math.Pow(tolerance, (isWave ? onWave : other) / 4), 0.25);

        Finding finding = ConvergenceChecks.Convergence(subject.UnderExamination(Zoo.Order(3))).Gives(verdict, "cosine-growth");

        Assert.DoesNotContain("iteration", finding.Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1.5, false)]
    [InlineData(0.8, true)]
    public void Linear_interpolation_at_the_end_excuses_any_rate_near_two(double rate, bool dissents)
    {
        ISubject subject = Converging(
            Overstepping(Explicit(Table.Lawson5), isCubic: false), (request, _) => (Math.Pow(request.Rtol, rate / 4), Work(request, 0.25)));

        Assert.Equal(dissents, ConvergenceChecks.Dissent(subject.UnderExamination(Zoo.Order(5))) is not null);
    }

    [Fact]
    public void Too_few_runs_or_a_varying_order_contradict_no_claim()
    {
        ISubject few = Controlled(Table.Kutta3, (tolerance, _) => tolerance < 5e-5 ? double.NaN : Math.Pow(tolerance, 0.25), 0.25);
        ISubject varying = Converging(RisingOrder(), (request, _) => (Math.Pow(request.Rtol, 0.25), Work(request, 0.25)));

        Assert.All([few, varying], subject => Assert.Null(ConvergenceChecks.Dissent(subject.UnderExamination(Zoo.Order(3)))));
    }

    [Theory]
    [InlineData(0.5, 2, Verdict.Pass)]
    [InlineData(0.5, 3, Verdict.Fail)]
    [InlineData(0.50001, 2, Verdict.Skip)]
    public void A_method_for_second_order_equations_is_judged_by_its_own_trees(double firstDrift, int claim, Verdict verdict)
    {
        ISubject verlet = Subject.FromSystemStep("position Verlet", ProblemForm.SecondOrder, (f, t, state, h) =>
        {
            double[] q = state[..(state.Length / 2)], v = state[q.Length..];
            q = Table.Combine(q, h, [firstDrift], [v]);
            v = Table.Combine(v, h, [1], [f.Evaluate(t + (h / 2), q)]);
            return [.. Table.Combine(q, h, [1 - firstDrift], [v]), .. v];
        });

        ConvergenceChecks.Convergence(verlet.UnderExamination(Zoo.Order(claim))).Gives(verdict, "oscillator");
    }

    // Backward Euler keeps its order: its error is near h y''/(2 lambda).
    [Fact]
    public void The_order_on_a_stiff_problem_is_information() =>
        ConvergenceChecks.StiffOrder(FixedSteps(OneLeg(1)).LimitedTo(1).UnderExamination())
            .Gives(Verdict.Pass, "observed order", "32 steps");

    private static Finding InSteps(ISubject subject, int? claim, double size, double rate) => ConvergenceChecks.Convergence(
        Converging(subject, (request, _) => (size / Math.Pow(request.Steps!.Value, rate), 1)).UnderExamination(new() { Order = claim }));

    private static ISubject Controlled(Table table, Func<double, bool, double> error, double growth) =>
        Converging(EqualSteps(Explicit(table), 4), (request, isWave) => (error(request.Rtol, isWave), Work(request, growth)));

    private static int Work(SolveRequest request, double growth) => (int)Math.Round(4 * Math.Pow(request.Rtol, -growth));
}
