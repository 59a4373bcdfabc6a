using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class RefinementTests
{
    // The solution is 0, so an answer is its own error.
    private static readonly Probe Rest = Probe.Of(0) with { T0 = 1, T1 = 3, Solution = _ => [0] };

    [Theory]
    [InlineData(1e-3, new[] { 1.0, 1, 1 }, 1)]
    [InlineData(1e-6, new[] { 1.0, 1, 1 }, null)]
    [InlineData(1e-9, new[] { 2.0, 2, 2 }, 2)]
    [InlineData(1e-9, new[] { 1, 2.2, 1.8, 2 }, 2)]
    [InlineData(1e-9, new[] { 3.0, 2, 2 }, null)]
    [InlineData(1e-9, new[] { 2.0, 2 }, null)]
    [InlineData(1.0 / 1024, new[] { 2, 2.25, 2 }, null)]
    [InlineData(1e-3, new[] { 0.0, 0, 0 }, null)]
    public void An_order_is_steady_when_the_last_three_rates_are_near_it_and_the_error_has_not_stalled(double finestError, double[] rates, int? order)
    {
        Trial[] rungs = [.. Enumerable.Range(0, rates.Length + 1).Select(i => Run(Resolution.InSteps(1 << (4 * i)), finestError * Math.Pow(16, rates.Skip(i).Sum())))];

        Assert.Equal(order, new Refinement("rest", rungs).SteadyOrder);
    }

    [Fact]
    public void With_fixed_steps_the_rate_is_that_of_the_two_finest_runs_above_rounding()
    {
        double[] errors = [1, 0.5, 0.25, 0.25 / 8, 1e-12];

        var refinement = new Refinement("rest", [.. errors.Select((error, i) => Run(Resolution.InSteps(4 << i), error, evaluations: 100 + i))]);

        Assert.Equal(3, refinement.Rate!.Value, 1e-12);
    }

    [Fact]
    public void With_tolerances_the_rate_is_fitted_to_the_work_of_the_five_finest_runs()
    {
        // Least squares on five equally spaced points weighs them -2, -1, 0, 1, 2, over 10.
        double[] digits = [0, 0, 1, 2, 3, 9];

        var refinement = new Refinement("rest", [.. digits.Select((each, i) => Run(Resolution.Within(1e-3), Math.Pow(10, -each), (int)Math.Pow(10, i)))]);

        Assert.Equal(2, refinement.Rate!.Value, 1e-12);
    }

    [Fact]
    public void The_growth_of_the_work_is_that_of_the_three_finest_runs()
    {
        int[] work = [10, 10, 10, 100, 1000];

        var refinement = new Refinement("rest", [.. work.Select((each, i) => Run(Resolution.Within(Math.Pow(100, -i)), 1, each))]);

        Assert.Equal(0.5, refinement.WorkGrowth!.Value, 1e-12);
    }

    [Fact]
    public void Runs_of_equal_work_give_no_rate() =>
        Assert.Null(new Refinement("rest", [Run(Resolution.Within(1e-2), 1e-3, 50), Run(Resolution.Within(1e-3), 1e-4, 50)]).Rate);

    [Fact]
    public void A_series_is_plotted_against_the_step_size_or_the_tolerance()
    {
        ConvergenceSeries inSteps = new Refinement("rest", [Run(Resolution.InSteps(8), 0.5, 32)]).Series;
        ConvergenceSeries inTolerances = new Refinement("rest", [Run(Resolution.Within(1e-3), 0.5, 32)]).Series;

        Assert.Equal((Stepping.Fixed, new ConvergencePoint(0.25, 0.5, 32)), (inSteps.Stepping, inSteps.Points.Single()));
        Assert.Equal((Stepping.Adaptive, new ConvergencePoint(1e-3, 0.5, 32)), (inTolerances.Stepping, inTolerances.Points.Single()));
    }

    [Theory]
    [InlineData(1e-13, 1, new[] { 16 })]
    [InlineData(1e-12, 1, new[] { 16, 32, 64, 128, 256, 512 })]
    [InlineData(1, 999, new[] { 16, 32, 64, 128, 256, 512 })]
    [InlineData(1, 1000, new[] { 16, 32, 64, 128 })]
    public void Steps_are_doubled_until_the_error_is_rounding_or_four_runs_have_been_costly(double error, int work, int[] steps)
    {
        Refinement refinement = Refinement.InSteps(Answering(_ => Done(error), work), "rest", Rest, 16);

        Assert.Equal(steps, refinement.Rungs.Select(trial => trial.Request.Steps!.Value));
    }

    [Fact]
    public void Too_coarse_a_run_may_be_refused()
    {
        Refinement refinement = Refinement.InSteps(Answering(request => request.Steps < 16 ? SolveOutcome.Failed("coarse") : Done(0)), "rest", Rest, 4);

        Assert.Equal(16, refinement.Rungs.Single().Request.Steps);
    }

    [Fact]
    public void A_hang_on_the_way_to_finer_steps_is_a_failure()
    {
        Runner runner = Answering(request => request.Steps == 8 ? SolveOutcome.OverBudget("stuck") : Done(1));

        Finding finding = Assert.Throws<EarlyFindingException>(() => Refinement.InSteps(runner, "rest", Rest, 4)).Finding;

        Assert.Equal((Verdict.Fail, 8), (finding.Verdict, finding.Reproduction!.Request.Steps));
    }

    [Theory]
    [InlineData(799, 1e-11)]
    [InlineData(800, 1e-5)]
    [InlineData(2499, 1e-5)]
    [InlineData(2500, 1e-2)]
    public void Tolerances_are_tightened_while_the_work_allows_and_loose_ones_are_allowed_more(int work, double tightest)
    {
        Refinement refinement = Refinement.InTolerances(Answering(_ => Done(1), work), "rest", Rest);

        Assert.Equal(tightest, refinement.Finest.Request.Rtol);
        Assert.Null(refinement.Refusal);
    }

    [Fact]
    public void A_refusal_ends_the_tightening_unless_it_is_of_the_loosest_tolerance()
    {
        Runner runner = Answering(request => request.Rtol is 1e-2 or 1e-5 ? SolveOutcome.Failed("no") : Done(1));

        Refinement refinement = Refinement.InTolerances(runner, "rest", Rest);

        Assert.Equal([1e-3, 1e-4], refinement.Rungs.Select(trial => trial.Request.Rtol));
        Assert.Equal(1e-5, refinement.Refusal?.Request.Rtol);
    }

    private static SolveOutcome Done(double error) => SolveOutcome.Done(Rest.T1, [error]);

    private static Trial Run(Resolution resolution, double error, int evaluations = 1) => new(Rest, resolution.Request(Rest), Done(error), [], evaluations, 0);

    private static Runner Answering(Func<SolveRequest, SolveOutcome> answer, int work = 1) => new(
        Subject.From(new("scripted", Stepping.Fixed | Stepping.Adaptive), (request, f) =>
        {
            for (int i = 0; i < work; i++)
            {
                f.Evaluate(request.T0, [0]);
            }

            return answer(request);
        }),
        new(),
        CancellationToken.None);
}
