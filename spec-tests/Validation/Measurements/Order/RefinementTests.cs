using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Series of runs, and the rates that they show.</summary>
public class RefinementTests
{
    private static readonly Probe AtRest = Probe.Of(0) with { Solution = _ => [0] };

    [Theory]
    [InlineData(1, new[] { 0.5, 2.2, 1.8, 2.1 }, 2)]
    [InlineData(1, new[] { 2.3, 2, 2 }, null)]
    [InlineData(1, new[] { 2, 1.7, 2 }, null)]
    [InlineData(1, new[] { 2.0, 2 }, null)]
    [InlineData(1, new[] { 0.1, 0.1, 0.1 }, null)]
    [InlineData(1e-4, new[] { 1.0, 1, 1 }, 1)]
    [InlineData(1e-6, new[] { 1.0, 1, 1 }, null)]
    [InlineData(1e-6, new[] { 2.0, 2, 2 }, 2)]
    [InlineData(1e-6, new[] { 3.0, 3, 3, 20 }, 3)]
    public void An_order_is_steady_once_three_rates_above_noise_agree_on_it(double firstError, double[] rates, int? order) =>
        Assert.Equal(order, Halvings("p", firstError, rates).SteadyOrder);

    [Theory]
    [InlineData(new[] { 1, 2, 3.5 }, 3.5, true)]
    [InlineData(new[] { 1, 2.5, 50 }, 2.5, false)]
    [InlineData(new[] { 1, 2.5, double.NegativeInfinity }, 2.5, false)]
    [InlineData(new[] { 50.0 }, null, false)]
    public void In_fixed_steps_the_rate_is_the_last_between_finite_errors_above_rounding(double[] rates, double? rate, bool isEnough)
    {
        Refinement series = Halvings("p", 1, rates);

        Assert.Equal((rate, isEnough), (series.Rate is { } found ? Math.Round(found, 9) : (double?)null, series.HasEnoughRuns));
    }

    [Fact]
    public void Under_error_control_the_rates_are_fitted_to_the_finest_runs()
    {
        // From the second run on, four times the error goes with half the work and sixteen times the tolerance.
        Trial Run(int i) => RunWithError(i == 0 ? 100 : Math.Pow(4, -i), Resolution.Within(Math.Pow(16, -i)), i == 0 ? 7 : 10 << i);
        var series = new Refinement("p", [.. Enumerable.Range(0, 6).Select(Run)], 1e-12);

        Assert.Equal(2, series.Rate!.Value, 1e-9);
        Assert.Equal(0.25, series.WorkGrowth!.Value, 1e-9);
        Assert.Equal(0.5, series.ErrorDecay!.Value, 1e-9);
        Assert.Equal((null, Stepping.Adaptive), (series.SteadyOrder, series.Series.Stepping));
        Assert.Equal(new ConvergencePoint(1.0 / 16, 0.25, 20), series.Series.Points[1]);
    }

    [Fact]
    public void One_noisy_run_does_not_set_the_rate_under_error_control()
    {
        Trial Run(int i) => RunWithError(Math.Pow(4, -Math.Min(i, 3)), Resolution.Within(Math.Pow(10, -i)), 10 << i);

        // The least-squares slope of 0, 2, 4, 6, 6.
        Assert.Equal(1.6, new Refinement("p", [.. Enumerable.Range(0, 5).Select(Run)], 1e-12).Rate!.Value, 1e-9);
    }

    [Fact]
    public void A_series_in_fixed_steps_is_plotted_against_the_step_size()
    {
        ISubject subject = Costing(Stepping.Fixed, _ => 3, _ => 0.5);

        ConvergenceSeries series = Refinement.InSteps(RunnerOf(subject), "p", AtRest with { T0 = 1, T1 = 3 }, 8).Series;

        Assert.Equal(("p", Stepping.Fixed, new ConvergencePoint(0.25, 0.5, 3)), (series.Problem, series.Stepping, series.Points[0]));
    }

    [Theory]
    [InlineData(0, 1, 512)]
    [InlineData(0, 12, 16)]
    [InlineData(16, 1, 64)]
    [InlineData(250, 1, 32)]
    public void Steps_double_until_rounding_or_until_enough_runs_have_grown_costly(int callsPerStep, int order, int finest)
    {
        ISubject subject = Costing(
            Stepping.Fixed,
            request => Math.Min(callsPerStep * request.Steps!.Value, 1000),
            request => Math.Pow(request.Steps!.Value, -order));

        Refinement series = Refinement.InSteps(RunnerOf(subject), "p", AtRest, 4);

        Assert.Equal((finest, (int)Math.Log2(finest) - 1), (series.Finest.Request.Steps, series.Rungs.Count));
    }

    [Fact]
    public void Coarse_runs_may_be_refused_but_not_the_finest()
    {
        ISubject subject = Costing(Stepping.Fixed, _ => 0, _ => 1);
        Refinement Refine(ISubject each) => Refinement.InSteps(RunnerOf(each), "p", AtRest, 4);

        Assert.Equal(16, Refine(subject.Refusing(request => request.Steps < 16)).Rungs[0].Request.Steps);
        Assert.Throws<ObstacleException>(() => Refine(subject.Refusing(request => request.Steps > 16)));
        Assert.Throws<ObstacleException>(() => Refine(subject.Overruled(each => each.Steps == 8 ? SolveOutcome.OverBudget("hung") : null)));
    }

    [Theory]
    [InlineData(0, false, 1e-11, 10)]
    [InlineData(0, true, 1e-5, 4)]
    [InlineData(450, false, 1e-5, 4)]
    [InlineData(2500, false, 1e-2, 1)]
    public void Tolerances_tighten_tenfold_as_far_as_the_arithmetic_and_the_cost_allow(int calls, bool isSingle, double finest, int runs)
    {
        ISubject subject = Costing(Stepping.Adaptive, _ => calls, _ => 1);

        Refinement series = Refinement.InTolerances(RunnerOf(subject.DeclaredSingle(isSingle)), "p", AtRest).Value;

        Assert.Equal((finest, runs, null), (series.Finest.Request.Rtol, series.Rungs.Count, series.Refusal));
    }

    [Fact]
    public void The_loosest_tolerance_may_be_refused_and_any_other_refusal_ends_the_series()
    {
        Measurement<Refinement> Refine(Func<SolveRequest, bool> isRefused) =>
            Refinement.InTolerances(RunnerOf(Costing(Stepping.Adaptive, _ => 0, _ => 1).Refusing(isRefused)), "p", AtRest);

        Refinement series = Refine(request => request.Rtol is 1e-2 or 1e-5).Value;
        Obstacle obstacle = Refine(request => request.Rtol > 1e-4).Obstacle!;

        Assert.Equal([1e-3, 1e-4], series.Rungs.Select(trial => trial.Request.Rtol));
        Assert.Equal(1e-5, series.Refusal!.Request.Rtol);
        Assert.Equal((Hindrance.Unanswered, 1e-2), (obstacle.Kind, obstacle.Trial!.Request.Rtol));
    }

    private static ISubject Costing(Stepping stepping, Func<SolveRequest, int> calls, Func<SolveRequest, double> error) =>
        Answering(stepping, (request, f) =>
        {
            for (int call = 0; call < calls(request); call++)
            {
                f.Evaluate(0, [0]);
            }

            return SolveOutcome.Done(request.T1, [error(request)]);
        });
}
