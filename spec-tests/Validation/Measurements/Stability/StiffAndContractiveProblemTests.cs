using System.Numerics;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The problems on which stiffness and contractivity are tried.</summary>
public class StiffAndContractiveProblemTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Contractive_problems_run_from_mild_to_stiff_and_never_grow(bool isScalar)
    {
        Probe[] problems = [.. ContractiveProblems.For([1, 0, 0.5], isScalar)];
        Complex[] values = [.. problems.SelectMany(problem => new[] { 0, 0.5, 1 }.Select(t => Lambda(problem, t)))];

        Assert.All(values, value => Assert.InRange(value.Real, -100, 0));
        Assert.All(values[..30], value => Assert.InRange(value.Magnitude, 0, 1));
        Assert.Contains(values, value => value.Real < -50);
        Assert.InRange(values.Count(value => value == 0), values.Length / 5, values.Length / 2);
        Assert.Equal((!isScalar, !isScalar), (values.Any(value => value.Imaginary > 20), values.Any(value => value.Imaginary < -20)));
        Assert.All(values, value => Assert.InRange(value.Imaginary, -100, 100));
    }

    [Fact]
    public void Each_node_has_a_value_of_its_own_that_holds_halfway_to_the_next()
    {
        Probe[] problems = [.. ContractiveProblems.For([1, 0.2, 0.6, 0.6000001], isScalar: true)];
        bool Differ(double t, double s) => problems.Any(problem => Lambda(problem, t) != Lambda(problem, s));
        double[] times = [0, 0.39, 0.41, 0.79, 0.81, 2];

        Assert.Equal([false, true, false, true, false], times.Zip(times.Skip(1), Differ));
    }

    [Fact]
    public void A_scalar_problem_is_linear_so_that_a_solution_is_also_a_distance() => Assert.All(
        ContractiveProblems.For([0], isScalar: true), problem => Assert.Equal(2 * Lambda(problem, 0).Real, problem.F.Evaluate(0, [2])[0]));

    [Fact]
    public void Without_nodes_the_problems_are_constant() =>
        Assert.All(ContractiveProblems.For([], isScalar: true), problem => Assert.Equal(Lambda(problem, 0), Lambda(problem, 1)));

    [Theory]
    [InlineData(0.5, 0.5, true)]
    [InlineData(2, 0.5, false)]
    [InlineData(0.5, 2, false)]
    public void In_fixed_steps_the_stiff_problem_is_crossed_if_both_runs_stay_bounded(double coarse, double fine, bool isCrossed)
    {
        StiffResponse? response = Stiff(FixedSteps(LinearlyImplicit(1)), request => request.Steps == 16 ? coarse : fine);

        Assert.Equal(isCrossed ? (16, 32) : (null, null), (response?.Coarse.Request.Steps, response?.Fine!.Request.Steps));
        Assert.True(response?.Coarse.Probe.IsContrived ?? true);
    }

    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0.1, false)]
    public void Under_error_control_it_takes_one_roughly_right_answer(double error, bool isCrossed)
    {
        StiffResponse? response = Stiff(EqualSteps(LinearlyImplicit(1), 2), _ => error);

        Assert.Equal((isCrossed, null), (response is not null, response?.Fine));
    }

    [Fact]
    public void Under_error_control_the_stiff_problem_is_put_with_a_tolerance() =>
        Assert.Null(Stiff(EqualSteps(LinearlyImplicit(1), 2), _ => 0)!.Coarse.Request.Steps);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Only_an_implicit_table_is_tried(bool isImplicit) =>
        Assert.Equal(isImplicit, Stiff(FixedSteps(isImplicit ? OneLeg(1) : Explicit(Table.Euler)), _ => 0) is not null);

    [Theory]
    [InlineData(new[] { 4.0 / 3, -1.0 / 3 }, new double[0], 2.0 / 3, null, true)]
    [InlineData(new[] { 1.0 }, new[] { 1.5, -0.5 }, 0, null, false)]
    [InlineData(new[] { 1.0 }, new[] { 8.0 / 12, -1.0 / 12 }, 5.0 / 12, null, false)]
    [InlineData(new[] { 1.0 }, new[] { 0.5 }, 0.5, new[] { 1.5, -0.5 }, false)]
    public void BDF_is_tried_but_no_Adams_formula_or_pair(double[] values, double[] slopes, double last, double[]? predictor, bool isTried)
    {
        var subject = new MultistepSolver(values, slopes, last, Explicit(Table.Euler), new()) { Predictor = predictor };

        Assert.Equal(isTried, Stiff(subject, _ => 0) is not null);
    }

    private static Complex Lambda(Probe problem, double t)
    {
        double[] slope = problem.F.Evaluate(t, problem.Y0);
        return new(slope[0], slope.ElementAtOrDefault(1));
    }

    /// <summary>For a subject with a given error on the problem whose solution is sin t.</summary>
    private static StiffResponse? Stiff(ISubject subject, Func<SolveRequest, double> error) => subject
        .Overruled(request => request is { T1: 2, Y0: [0] } ? SolveOutcome.Done(2, [Math.Sin(2) + error(request)]) : null)
        .LimitedTo(1)
        .UnderExamination()
        .Stiff.ValueOrNull;
}
