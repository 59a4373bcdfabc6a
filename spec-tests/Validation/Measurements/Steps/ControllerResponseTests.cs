using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How the steps on y' = y follow the tolerance.</summary>
public sealed class ControllerResponseTests
{
    [Theory]
    [InlineData(16, 64, 3, 3)]
    [InlineData(16, 64, 3.1, 3)]
    [InlineData(16, 64, 2.9, 3)]
    [InlineData(16, 64, 3.4, null)]
    [InlineData(9, 36, 3, 3)]
    [InlineData(8, 32, 3, null)]
    public void The_power_is_whole_only_if_it_is_near_a_whole_number_on_many_steps(int loose, int tight, double power, int? whole)
    {
        var response = new ControllerResponse(Run(Even(loose), Math.Pow(4, power) * 1e-6), Run(Even(tight), 1e-6));

        Assert.Equal(power, response.Power, 1e-9);
        Assert.Equal(whole, response.WholePower);
    }

    [Fact]
    public void Neither_the_first_steps_nor_the_last_two_count()
    {
        double[] ragged = [0, 0.001, 0.01, 0.1, 1, .. Even(64)[16..^2], 7.99, 8];

        var response = new ControllerResponse(Run(Even(16), 64e-6), Run(ragged, 1e-6));

        Assert.Equal((3, 0), (Math.Round(response.Power, 9), response.ShareOfCuts));
    }

    [Fact]
    public void Steps_are_compared_only_where_both_runs_have_settled()
    {
        double[] loose = [.. Even(16)[..13], 7.9, 8];

        Assert.Equal(3, new ControllerResponse(Run(loose, 64e-6), Run(Even(64), 1e-6)).Power, 1e-9);
    }

    [Theory]
    [InlineData(32)]
    [InlineData(16)]
    public void Steps_that_do_not_shrink_have_no_finite_power(int tight)
    {
        var response = new ControllerResponse(Run(Even(32), 1e-3), Run(Even(tight), 1e-6));

        Assert.Equal((double.PositiveInfinity, double.PositiveInfinity, null), (response.Power, response.MostPower, response.WholePower));
    }

    [Fact]
    public void A_controller_that_holds_its_steps_may_be_a_factor_of_two_from_its_limit()
    {
        double[] drifting = [.. Even(64).Select(t => t + (0.001 * t * (8 - t)))];
        var held = new ControllerResponse(Run(Even(16), 64e-6), Run(Even(64), 1e-6));
        ControllerResponse adjusted = held with { Tight = Run(drifting, 1e-6) };

        Assert.Equal((true, false), (held.HoldsItsSteps, adjusted.HoldsItsSteps));
        Assert.Equal(6, held.MostPower, 1e-9);
        Assert.InRange(adjusted.MostPower, 3.1, 3.9);
    }

    // The first step of each list ends past the start-up, and two more are added for the landing.
    [Theory]
    [InlineData(true, 0, 3.0, 3.0, 3.0, 3.0, 4.0)]
    [InlineData(false, 0, 3.0, 3.0, 3.0, 4.0, 5.0)]
    [InlineData(false, 0.25, 3.0, 1.0, 0.9, 0.8, 0.8)]
    [InlineData(false, 0.5, 3.0, 1.0, 3.0, 1.0, 3.0)]
    public void Steps_are_held_if_most_are_kept_and_cut_if_much_shorter(bool areHeld, double shareOfCuts, params double[] steps)
    {
        double[] all = [.. steps, 0.01, 0.001];
        Trial trial = Run([.. Enumerable.Range(0, all.Length + 1).Select(count => all.Take(count).Sum())], 1e-6);

        var response = new ControllerResponse(trial, trial);

        Assert.Equal((areHeld, shareOfCuts), (response.HoldsItsSteps, response.ShareOfCuts));
    }

    [Theory]
    [InlineData(ProblemForm.FirstOrder)]
    [InlineData(ProblemForm.SecondOrder)]
    public void The_problem_grows_through_unit_size_in_the_subjects_form(ProblemForm form)
    {
        Trial trial = Measure(new PacedSolver { HasMesh = true, Form = form })!.Tight;

        Assert.All(trial.Request.Y0.Zip(trial.Y), ends => Assert.Equal(1, ends.First * ends.Second, 0.01));
        Assert.Equal((form == ProblemForm.SecondOrder, true), (trial.Probe.IsSecondOrder, trial.Probe.IsContrived));
    }

    // The counts are the steps at 1e-3, at 1e-4 and so on; the last holds for all tighter tolerances.
    [Theory]
    [InlineData(1e-3, 1e-4, 64)]
    [InlineData(1e-3, 1e-4, 36)]
    [InlineData(1e-3, 1e-5, 16, 16, 64)]
    [InlineData(1e-5, 1e-6, 4, 4, 64)]
    [InlineData(1e-3, 1e-5, 9, 9, 64)]
    [InlineData(1e-7, 1e-9, 16)]
    public void The_tolerance_is_tightened_until_two_runs_have_steps_to_compare(double loose, double tight, params int[] counts)
    {
        ControllerResponse response = Measure(Stepping(counts))!;

        Assert.Equal((loose, tight), (response.Loose.Request.Rtol, response.Tight.Request.Rtol));
    }

    [Fact]
    public void Single_precision_is_asked_for_no_more_than_it_has() =>
        Assert.Equal(1e-5, Measure(Stepping(16).DeclaredSingle())!.Tight.Request.Rtol);

    [Fact]
    public void A_costly_run_ends_the_tightening_however_few_its_steps() =>
        Assert.Equal(1e-4, Measure(Stepping(16).LookingFirstAt(_ => new double[1000]))!.Tight.Request.Rtol);

    [Fact]
    public void A_refusal_ends_the_tightening()
    {
        Assert.Equal(1e-5, Measure(Stepping(16).Refusing(asked => asked.Rtol == 1e-7))!.Tight.Request.Rtol);
        Assert.Null(Measure(Stepping(16).Refusing(asked => asked.Rtol < 1e-3)));
    }

    [Fact]
    public void Runs_of_a_few_steps_show_no_response() => Assert.Null(Measure(Stepping(8)));

    private static PacedSolver Stepping(params int[] counts) => new()
    {
        HasMesh = true,
        Tables = [Table.Euler],
        Pace = (asked, _) => 8.0 / counts[Math.Min((int)Math.Round(-Math.Log10(asked.Rtol)) - 3, counts.Length - 1)],
    };

    private static ControllerResponse? Measure(ISubject subject) => ControllerResponse.Of(subject.UnderExamination().StepRuns);

    private static double[] Even(int steps) => [.. Enumerable.Range(0, steps + 1).Select(n => 8.0 * n / steps)];

    private static Trial Run(double[] mesh, double tolerance)
    {
        Trial trial = RunOver(mesh);
        return trial with { Request = trial.Request with { Rtol = tolerance } };
    }
}
