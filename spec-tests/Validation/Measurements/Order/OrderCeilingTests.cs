using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The highest order of a multistep code, on a subject whose steps and errors on each polynomial are given.</summary>
public class OrderCeilingTests
{
    [Theory]
    [InlineData(3, 0, 5, 3)]
    [InlineData(4, 0, 5, 4)]
    [InlineData(5, 0, 5, null)]
    [InlineData(10, 0, 12, 10)]
    [InlineData(11, 0, 12, null)]
    [InlineData(5, 1e-7, 5, 4)]
    [InlineData(4, -1e-7, 5, 3)]
    [InlineData(6, 1e-7, 5, null)]
    [InlineData(7, 1e-7, 12, 6)]
    [InlineData(8, 1e-7, 12, null)]
    [InlineData(4, 2e-9, 5, null)]
    public void Steps_that_are_held_back_show_the_degree_if_exact_and_else_one_less(int heldAt, double drift, int claim, int? order) =>
        Assert.Equal(order, OrderCeiling.Below(claim, RunnerOf(new Code(heldAt, drift)))?.Order);

    [Theory]
    [InlineData(4, 30, 15)]
    [InlineData(4, 28, null)]
    [InlineData(10, 40, 20)]
    [InlineData(10, 38, null)]
    public void The_order_must_stay_for_many_steps_and_far_more_than_one_degree_lower(int free, int held, int? steps) =>
        Assert.Equal(steps, OrderCeiling.Below(5, RunnerOf(new Code(4, 0) { FreeSteps = free, HeldSteps = held }))?.Steps);

    [Theory]
    [InlineData(0.9, 0, 3)]
    [InlineData(0.6, 0, null)]
    [InlineData(2, 0, null)]
    [InlineData(1, 1e-7, null)]
    public void A_drift_counts_if_it_reaches_the_answer_and_spares_the_lower_degree(double inAnswer, double lowerDrift, int? order) =>
        Assert.Equal(order, OrderCeiling.Below(5, RunnerOf(new Code(4, 1e-7) { InAnswer = inAnswer, LowerDrift = lowerDrift }))?.Order);

    [Theory]
    [InlineData(2, 4)]
    [InlineData(8, null)]
    public void A_few_inexact_steps_do_not_hide_an_exact_formula(int inexactSteps, int? order) =>
        Assert.Equal(order, OrderCeiling.Below(5, RunnerOf(new Code(4, 0) { InexactSteps = inexactSteps }))?.Order);

    [Fact]
    public void It_takes_double_precision_two_components_and_an_answer_at_each_degree()
    {
        ISubject code = new Code(4, 0);
        int solves = 0;

        Assert.All(
            [code.DeclaredSingle(), code.LimitedTo(1), code.Refusing(_ => solves++ == 0)],
            subject => Assert.Null(OrderCeiling.Below(5, RunnerOf(subject))));
    }

    [Fact]
    public void The_problem_has_the_solution_that_is_compared_with()
    {
        Probe probe = OrderCeiling.Below(5, RunnerOf(new Code(4, 0)))!.Trial.Probe;

        Assert.InRange(RunnerOf(Zoo.Fixed(Table.Rk4, null)).Fixed(probe, 3).Error, 0, 1e-13);
        Assert.True(probe.IsContrived);
    }

    [Theory]
    [InlineData(5, Verdict.Fail, "no further than 2")]
    [InlineData(3, Verdict.Pass, "reaches 3")]
    public void A_ceiling_refutes_a_varying_order_that_the_trees_have_not_confirmed(int claim, Verdict verdict, string fact)
    {
        ISubject subject = Answering(Stepping.Adaptive, (request, f) =>
            (request.T0 == -1 ? new Code(3, 1e-7) : RisingOrder(3)).Solve(request, f)).LimitedTo(3);

        Finding finding = OrderChecks.Order(subject.UnderExamination(Zoo.Order(claim))).Gives(verdict, fact);

        finding.OnClaim("order", verdict);
    }

    /// <summary>Follows Chebyshev polynomials in few steps below a degree and in many from there on, with an error that drifts.</summary>
    private sealed record Code(int HeldAt, double Drift) : ISubject
    {
        public int FreeSteps { get; init; } = 8;

        public int HeldSteps { get; init; } = 80;

        /// <summary>The error of the answer, as a multiple of that of the last step.</summary>
        public double InAnswer { get; init; } = 1;

        public double LowerDrift { get; init; }

        /// <summary>The last steps, each of which adds a little more than rounding.</summary>
        public int InexactSteps { get; init; }

        public SubjectInfo Info => new("code", Stepping.Adaptive);

        public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
        {
            // The slope of T_n at 1 is n^2. This call is also a prediction that a later one at the same time corrects.
            int degree = (int)Math.Round(Math.Sqrt(system.Evaluate(1, [0, 0])[0]));
            int steps = degree >= HeldAt ? HeldSteps : FreeSteps;
            double Value(int n, double t) => request.Y0[0] - Math.Cos(degree * Math.PI) + Math.Cos(n * Math.Acos(t));
            for (int n = 0; n <= steps; n++)
            {
                double share = (double)n / steps, t = (2 * share) - 1, jolts = 1e-11 * Math.Max(0, n + InexactSteps - steps);
                system.Evaluate(t, [Value(degree, t) + (share * Drift) + jolts, Value(degree - 1, t) + (share * LowerDrift)]);
            }

            return SolveOutcome.Done(1, [Value(degree, 1) + (InAnswer * Drift), Value(degree - 1, 1)]);
        }
    }
}
