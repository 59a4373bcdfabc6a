using OdeConformance.Integration;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

/// <summary>Most cases are Euler's method on y' = y, where N steps give (1 + 1/N)^N.</summary>
public sealed class StudyRunnerTests
{
    private const string Euler = "'problem': 'exponential', 'methods': 'euler', ";

    [Fact]
    public void Errors_rates_and_Richardson_estimates_allow_for_unequal_ratios_of_steps()
    {
        var runs = Run(Euler + "'steps': [100, 300, 400]").Series[0].Runs;
        Assert.All(runs, run => Assert.Equal(Math.E - Compound(run.Resolution.Steps!.Value), run.Error!.Value, 1e-12));
        Assert.Equal(Math.Log((Math.E - Compound(100)) / (Math.E - Compound(300)), 3), runs[1].Rate!.Value, 1e-9);
        Assert.Equal((Compound(400) - Compound(300)) * 3, runs[2].RichardsonError!.Value, 1e-11);
        Assert.Equal(1, runs[2].RichardsonRate!.Value, 0.02);
        Assert.Equal((null, null, null), (runs[0].Rate, runs[0].RichardsonError, runs[1].RichardsonRate));
    }

    [Theory]
    [InlineData("'reference': 'start'", 1.25)]
    [InlineData("'reference': [2]", 0.25)]
    [InlineData("'reference': 'richardson'", 0.25)]
    [InlineData("'reference': 'solution', 'start': 1, 'end': 0", 1 / Math.E - 0.25)]
    public void The_reference_decides_what_the_error_is(string reference, double error) =>
        Assert.Equal(error, Run(Euler + "'steps': [1, 2], " + reference).Series[0].Runs[1].Error!.Value, 1e-15);

    [Fact]
    public void Adaptive_runs_have_a_true_error_and_no_verdict_even_in_a_Richardson_study()
    {
        var series = Run("'problem': 'exponential', 'methods': 'dormand-prince', 'steps': [2, 4, 8], 'tolerances': [1e-8, 1e-12], 'reference': 'richardson', 'orderTolerance': 1").Series[1];
        var (coarse, fine) = (series.Runs[0], series.Runs[1]);
        Assert.Equal(Math.Abs(fine.State[0].Value - Math.E), fine.Error!.Value, 1e-15);
        Assert.Equal(Math.Log(coarse.Error!.Value / fine.Error.Value, (double)fine.Work.Steps / coarse.Work.Steps), fine.Rate!.Value, 1e-12);
        Assert.Equal((null, null), (series.Order, fine.RichardsonError));
    }

    [Theory]
    [InlineData(Euler + "'steps': [100, 200]", "Pass", "the rate 0.99 at 200 steps shows order 1")]
    [InlineData(Euler + "'steps': [100, 200], 'reference': 'start'", "Fail", "falls short of order 1")]
    [InlineData("'problem': 'parabola', 'methods': 'gauss-2', 'steps': [2, 4]", "Skip", "rounding")]
    [InlineData("'problem': 'exponential', 'methods': 'gauss-3', 'steps': [4, 8, 1000]", "Pass", "at 8 steps shows order 6")]
    [InlineData("'problem': 'exponential', 'methods': 'gauss-3', 'steps': [500, 1000], 'precision': 'extended'", "Pass", "6.00")]
    [InlineData("'problem': 'riccati', 'methods': 'gauss-3', 'steps': [100, 200], 'precision': 'extended'", "Pass", "6.00")]
    [InlineData("'problem': 'oscillator', 'end': 'pi', 'methods': 'euler', 'steps': [2, 16]", "Pass", "order 1")]
    [InlineData("'problem': 'two-rates', 'methods': 'euler', 'steps': [450, 900]", "Warn", "is above order 1")]
    [InlineData("'problem': 'exponential', 'methods': 'backward-euler', 'steps': [1, 2]", "Fail", "with 1 step did not reach the end")]
    [InlineData("'problem': 'exponential', 'methods': 'backward-euler', 'steps': [1, 100, 200]", "Pass", "shows order 1")]
    [InlineData("'problem': 'prothero-robinson', 'methods': 'euler', 'steps': [5, 10, 1000]", "Fail", "with 1000 steps did not reach the end")]
    public void The_finest_rate_above_rounding_is_held_to_the_order(string study, string verdict, string detail)
    {
        var result = Run(study + ", 'orderTolerance': 0.25");
        Assert.Equal((verdict, verdict != "Fail"), (result.Series[0].Order!.Verdict.ToString(), result.Passed));
        Assert.Contains(detail, result.Series[0].Order!.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_method_file_is_held_to_the_order_that_it_claims()
    {
        using var folder = new TemporaryFolder();
        folder.Write("slip.json", """{"kind": "runge-kutta", "A": [[], ["1/2"]], "b": ["1/2", "1/2"], "claims": {"order": 2}}""");
        var study = folder.Write("s.json", """{"problem": "exponential", "methods": {"file": "slip.json"}, "steps": [50, 100], "orderTolerance": 0.25}""");
        Assert.EndsWith("falls short of order 2", new StudyRunner(StudyFile.Read(study)).Run().Series[0].Order!.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void A_failed_run_is_a_result_and_gives_no_estimate()
    {
        var runs = Run("'problem': 'exponential', 'methods': 'backward-euler', 'steps': [1, 2, 4]").Series[0].Runs;
        Assert.Equal((false, null, null, null, null), (runs[0].Succeeded, runs[0].Error, runs[1].Rate, runs[1].RichardsonError, runs[2].RichardsonRate));
        Assert.NotNull(runs[2].Rate);
    }

    [Theory]
    [InlineData(0.05, 27, 26)]
    [InlineData(0.001, 1360, 1352)]
    [InlineData(1, 1, null)]
    public void The_cheapest_run_is_found_to_one_step_or_one_percent(double error, int within, int? beyond)
    {
        var found = Run(Euler + FormattableString.Invariant($"'cheapest': {{'error': {error}}}")).Series[0].Cheapest!;
        Assert.Equal((within, beyond), (found.Within!.Resolution.Steps, found.Beyond?.Resolution.Steps));
        Assert.True(Math.E - Compound(within) <= error && (beyond is null || Math.E - Compound(beyond.Value) > error));
    }

    [Fact]
    public void A_search_stops_at_its_limits_and_does_not_mistake_a_starter_for_the_method()
    {
        var result = Run("'problem': 'exponential', 'methods': ['euler', 'bdf-4', 'dormand-prince', {'name': 'heun', 'adaptive': true}], 'cheapest': {'error': 1e-7}, 'maxSteps': 100");
        Assert.Equal((null, 100), (result.Series[0].Cheapest!.Within, result.Series[0].Cheapest!.Beyond!.Resolution.Steps));
        Assert.Equal(IntegrationStatus.TooManySteps, result.Series[3].Cheapest!.Beyond!.Status);
        Assert.InRange(result.Series[3].Cheapest!.Beyond!.Resolution.Rtol!.Value, 1e-9, 1e-4);
        Assert.Same(result.Series[2], result.CheapestBy(run => run.Work.Evaluations));
        var found = result.Series[2].Cheapest!;
        var (within, beyond) = (found.Within, found.Beyond);
        Assert.True(within!.Error <= 1e-7 && beyond!.Error > 1e-7);
        Assert.InRange(beyond!.Resolution.Rtol!.Value / within.Resolution.Rtol!.Value, 1.99, 2.51);

        Assert.Equal(10, Run("'problem': 'exponential', 'methods': 'bdf-4', 'cheapest': {'error': 1}").Series[0].Cheapest!.Within!.Resolution.Steps);
        var hopeless = Run("'problem': 'exponential', 'methods': 'dormand-prince', 'cheapest': {'error': 1}, 'reference': [9]");
        Assert.Equal((null, 1e-14), (hopeless.CheapestBy(run => run.CpuSeconds), hopeless.Series[0].Cheapest!.Beyond!.Resolution.Rtol));
    }

    [Fact]
    public void Exact_points_joined_by_long_chords_do_not_keep_to_the_path()
    {
        // A chord of t^2/2 over a step h is off by h^2/8 at its middle.
        var found = Run("'problem': 'parabola', 'methods': 'gauss-2', 'largestStep': {'pathTolerance': 0.001}").Series[0].LargestStep!;
        Assert.Equal((12, 11), (found.Within!.Resolution.Steps, found.Beyond!.Resolution.Steps));
        Assert.Equal(1.0 / 8 / 144, found.Within.Deviation!.Value, 1e-12);
        Assert.Equal((1, "Left the path at t = 0.0909091."), (found.Beyond.Work.Steps, found.Beyond.Message));
    }

    [Theory]
    [InlineData(4096, 4096 / 2 + 1)]
    [InlineData(10_001, 10_000 / 4 + 2)]
    [InlineData(4095, 4096)]
    public void A_long_path_is_thinned_evenly_and_keeps_both_ends(int steps, int points)
    {
        var run = Run(Euler + $"'steps': {steps}").Series[0].Runs[0];
        Assert.Equal((points, (0, 1), (1, run.State[0].Value)), (run.Picture.Count, run.Picture[0], run.Picture[^1]));
        Assert.All(run.Picture.Take(points - 1).Index(), point => Assert.Equal(point.Index * run.Picture[1].X, point.Item.X, 1e-12));
    }

    [Fact]
    public void A_study_reports_its_progress_and_can_be_cancelled_within_a_run()
    {
        using var cancellation = new CancellationTokenSource();
        List<double> shares = [];
        void Watch(StudySeries series, StudyResolution resolution, double share)
        {
            shares.Add(share);
            if (share > 0.4)
            {
                cancellation.Cancel();
            }
        }

        Assert.Throws<OperationCanceledException>(new StudyRunner(Parse(Euler + "'start': 3, 'steps': 16384"), Watch, cancellation.Token).Run);
        Assert.Equal([0, 0.25, 0.5], shares);
    }

    [Fact]
    public void Timing_again_changes_nothing_but_the_times_and_leaves_long_runs_alone()
    {
        var runner = new StudyRunner(Parse(Euler + "'steps': [4, 8], 'cheapest': {'error': 1}, 'largestStep': {'pathTolerance': 1}"));
        var first = runner.Run();
        var (series, slow) = (first.Series[0], first.Series[0].Runs[0] with { CpuSeconds = 0.49 });
        series = series with { Runs = [slow, slow with { CpuSeconds = 9 }], Cheapest = new(slow, null), LargestStep = new(slow, null) };
        var again = runner.Retimed(first with { Series = [series] }).Series[0];
        Assert.All([again.Runs[0], again.Cheapest!.Within!, again.LargestStep!.Within!], run => Assert.Equal((true, slow), (run.CpuSeconds < 0.49, run with { CpuSeconds = 0.49 })));
        Assert.Equal(9, again.Runs[1].CpuSeconds);
    }

    private static double Compound(int steps) => Math.Pow(1 + 1.0 / steps, steps);

    private static Study Parse(string members) => StudyFile.Parse($"{{{members.Replace('\'', '"')}}}", "test");

    private static StudyResult Run(string members) => new StudyRunner(Parse(members)).Run();
}
