using MathNet.Numerics;
using MathNet.Numerics.Integration;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ExaminationTests;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How the search for the order is fitted to what was read of the subject.</summary>
public class ExaminationOrderTests
{
    [Theory]
    [InlineData(Stepping.Fixed, null, 12)]
    [InlineData(Stepping.Fixed, 14, 15)]
    [InlineData(Stepping.Adaptive, null, 12)]
    [InlineData(Stepping.Adaptive, 18, 14)]
    public void The_search_goes_one_order_past_a_high_claim_as_far_as_the_steps_allow(Stepping stepping, int? claim, int highest)
    {
        // Ten Gauss points are exact to order 20 where f does not depend on y. The exponential keeps the step from being a table.
        ISubject subject = Subject.From(new("quadrature", stepping) { MaxDimension = 1 }, (request, f) =>
        {
            int steps = request.Steps ?? 2;
            double h = (request.T1 - request.T0) / steps;
            double Step(double t, double y) =>
                y + (SpecialFunctions.Logistic(h * f.Linearize(t, [y]).Jacobian[0][0]) * 2 * GaussLegendreRule.Integrate(s => f.Evaluate(s, [y])[0], t, t + h, 10));
            return SolveOutcome.Done(request.T1, [Enumerable.Range(0, steps).Aggregate(request.Y0[0], (y, n) => Step(request.T0 + (n * h), y))]);
        });

        OrderLimit limit = Of(subject, new() { Order = claim }).Order.Overall;

        Assert.Equal((highest, null), (limit.Order, limit.Breach));
    }

    [Theory]
    [InlineData(TreeProblem.LargestSystem, true)]
    [InlineData(TreeProblem.LargestSystem - 1, false)]
    public void The_table_stands_in_only_for_a_subject_that_cannot_take_the_largest_system(int maxDimension, bool isAsked)
    {
        Examination examination = Of(Fixed(Table.Midpoint, 2) with { MaxDimension = maxDimension });
        Assert.NotNull(examination.Scheme.Tableau);
        long spent = examination.Runner.Evaluations;

        Assert.Equal(2, examination.Order.Overall.Order);
        Assert.Equal(isAsked, examination.Runner.Evaluations > spent);
    }

    // From order 6 on the probe's own trees are only a sample.
    [Fact]
    public void The_first_conditions_that_the_table_misses_are_put_to_the_subject()
    {
        FixedSolver solver = Fixed(Published("prince-dormand-8-7"), 8);
        List<double> answers = [];
        Examination examination = Of(Subject.From(solver.Info, (request, f) =>
        {
            SolveOutcome outcome = solver.Solve(request, f, default);
            answers.AddRange(outcome.Y);
            return outcome;
        }));
        double Answer(Probe probe) => solver.Solve(Resolution.InSteps(1).Request(probe), probe.F, default).Y[^1];

        Assert.Equal(8, examination.Order.Overall.Order);
        RootedTree[] missed = [.. OrderAnalysis.Of(examination.Method!).Tableau!.Autonomous.Failures.Select(failure => failure.Tree)];
        Assert.NotEmpty(missed.Except(TreeProblem.Trees(9, withTime: false)));
        Assert.All(missed, tree => Assert.Contains(Answer(TreeProblem.Of([tree])), answers));
    }

    // A method of order p may take p steps to start, and the counts are one more than a multiple of 12.
    [Theory]
    [InlineData(10, 13)]
    [InlineData(11, 25)]
    public void A_multistep_subject_is_run_past_the_start_that_its_claim_allows(int claim, int steps) =>
        Assert.Equal(steps, Of(BuiltInSubjects.Get("mathnet-ab2"), Order(claim)).Order.Overall.Breach!.Steps);

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 1)]
    public void A_one_step_subject_without_a_table_takes_a_single_step_only_if_its_work_varies(bool varies, int steps)
    {
        Attempt Step(IRightHandSide f, double t, double[] y, double h, double[]? slope) =>
            varies && f.Evaluate(t, y)[0] != 0 ? Rosenbrock()(f, t, y, h, f.Evaluate(t, y)) : Rosenbrock()(f, t, y, h, slope);

        OrderLimit limit = Of(new FixedSolver(Step, Claims.None) { MaxDimension = 1 }).Order.Overall;

        Assert.Equal((2, steps), (limit.Order, limit.Breach!.Steps));
    }

    [Fact]
    public void The_error_of_a_difference_is_not_taken_for_rounded_coefficients()
    {
        OrderLimit limit = Of(UnusualIntegratorTests.Cases["df/dt by a difference"].Subject).Order.Overall;

        Assert.Equal((3, null), (limit.Order, limit.Rounding));
    }

    // Stetter's predictor has order 3, and its root -5 hides that each step adds to the error.
    [Theory]
    [InlineData(null, 3)]
    [InlineData(1, null)]
    public void The_error_of_an_unstable_formula_is_not_taken_for_its_starters(int? maxDimension, int? autonomous)
    {
        OrderMeasurement order = Of(new MultistepSolver([-4, 5], [4, 2], 0, Explicit(Table.Rk4), Order(3)) { MaxDimension = maxDimension }).Order;

        Assert.Equal((3, false, autonomous), (order.Overall.Order, order.Overall.Breach!.IsOneOff, order.Autonomous?.Order));
    }
}
