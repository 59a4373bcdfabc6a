using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The error on a generated request is wrong only if no yardstick explains it.</summary>
public class ScenarioAccuracyTests
{
    private const double Tolerance = 1e-6;

    private static readonly Scenario Squeezed = new(Equation.Decay, Span: 0.002, Rate: 1000) { Tolerance = Tolerance };
    private static readonly Scenario InSteps = Squeezed with { Steps = 50 };

    [Theory]
    [InlineData(1e-7, 0, nameof(Flaw.None))]
    [InlineData(1e-5, 0, nameof(Flaw.WrongAnswer))]
    [InlineData(2e-3, 1e-3, nameof(Flaw.None))]
    [InlineData(1e-2, 1e-3, nameof(Flaw.WrongAnswer))]
    public void Fixed_steps_have_the_error_of_the_plain_form(double error, double inPlainForm, string flaw) =>
        Assert.Equal(flaw, Judge(Seer.Explicit, InSteps, drawn => drawn.RelativelyOff(IsPlain(drawn) ? inPlainForm : error)));

    [Fact]
    public void Fixed_steps_far_from_zero_may_add_the_rounding_of_time() => Assert.Equal(
        nameof(Flaw.None), Judge(Seer.Explicit, InSteps with { T0 = 2e6 }, drawn => drawn.RelativelyOff(IsPlain(drawn) ? 0 : 1e-5)));

    [Theory]
    [InlineData(1e-3, 0, nameof(Flaw.None))]
    [InlineData(0.03, 0.008, nameof(Flaw.None))]
    [InlineData(0.1, 0, nameof(Flaw.ScaleBound))]
    public void An_iteration_may_be_bound_to_a_scale(double error, double inPlainForm, string flaw) =>
        Assert.Equal(flaw, Judge(Seer.Implicit, InSteps, drawn => drawn.RelativelyOff(IsPlain(drawn) ? inPlainForm : error)));

    [Fact]
    public void So_may_a_Jacobian_by_differences()
    {
        var rosenbrock = new FixedSolver(OneStepMethods.Rosenbrock(Iteration.DifferenceNewton), new()) { MaxDimension = 2 };

        Assert.Equal(nameof(Flaw.ScaleBound), Judge(rosenbrock, InSteps, drawn => drawn.RelativelyOff(IsPlain(drawn) ? 0 : 0.1)));
    }

    [Theory]
    [InlineData(0.05, 0, nameof(Flaw.None))]
    [InlineData(0.3, 0, nameof(Flaw.WrongAnswer))]
    [InlineData(0.3, 0.01, nameof(Flaw.None))]
    public void With_long_steps_on_a_stiff_problem_only_a_gross_and_unusual_error_counts(double error, double usual, string flaw)
    {
        var stiff = new Scenario(Equation.Skew(1e4, hasTransient: false), Span: 1, Rate: 1) { Steps = 32 };

        Assert.Equal(flaw, Judge(Seer.Implicit.SolvingStiffProblems(usual), stiff, drawn => drawn.RelativelyOff(error)));
    }

    [Theory]
    [InlineData(200, 200, 0, nameof(Flaw.None))]
    [InlineData(1000, 1000, 0, nameof(Flaw.WrongAnswer))]
    [InlineData(1000, 10, 0, nameof(Flaw.None))]
    [InlineData(1000, 1000, 50, nameof(Flaw.None))]
    [InlineData(double.NaN, 0, double.NaN, nameof(Flaw.WrongAnswer))]
    public void An_error_of_many_tolerances_is_wrong_if_it_comes_again_and_the_plain_form_has_none(
        double first, double again, double inPlainForm, string flaw)
    {
        double InTolerances(Foreseen drawn) => IsPlain(drawn) ? inPlainForm : drawn.Request.Rtol == Tolerance ? first : again;

        Assert.Equal(flaw, Judge(Seer.Adaptive, Squeezed, drawn => drawn.RelativelyOff(InTolerances(drawn) * drawn.Request.Rtol)));
    }

    [Fact]
    public void A_plain_form_that_is_too_dear_to_finish_excuses_nothing() => Assert.Equal(
        nameof(Flaw.WrongAnswer), Judge(Seer.Adaptive, Squeezed, drawn => IsPlain(drawn) ? drawn.Crawl() : FarOff(drawn)));

    [Theory]
    [InlineData(1e-3, nameof(Flaw.None))]
    [InlineData(1e-7, nameof(Flaw.None))]
    [InlineData(1e-9, nameof(Flaw.WrongAnswer))]
    public void A_large_error_on_the_wave_excuses_one_at_a_tolerance_that_is_not_far_looser(double onWave, string flaw)
    {
        ISubject subject = Seer.Adaptive.OnTheWave(wave => wave.Off(wave.Request.Rtol == onWave ? 50 * onWave : 0));

        Assert.Equal(flaw, Judge(subject, Squeezed, drawn => IsPlain(drawn) ? null : FarOff(drawn)));
    }

    [Fact]
    public void The_rounding_of_time_excuses_an_error_that_no_tolerance_removes()
    {
        Scenario farOut = Squeezed with { T0 = 2e6 };

        Assert.Equal(nameof(Flaw.None), Judge(Seer.Adaptive, farOut, drawn => drawn.RelativelyOff(IsPlain(drawn) ? 0 : 2e-5)));
        Assert.Equal(nameof(Flaw.None), Judge(Seer.Adaptive, farOut, drawn => IsPlain(drawn) ? null : FarOff(drawn, times: 8000)));
    }

    [Fact]
    public void A_pulse_that_the_reference_integrator_misses_too_is_no_flaw()
    {
        var pulse = new Equation((_, _) => [Term.Switch(0.5, 0, Term.Switch(0.5001, 100, 0))], s => [s > 0.5 ? 1.01 : 1], (1, 1));
        var scenario = new Scenario(pulse, Span: 2, Rate: 1) { Size = 10, Tolerance = Tolerance };

        Assert.Equal(nameof(Flaw.None), Judge(Seer.Adaptive, scenario, drawn => drawn.Request.Y0 is [10] ? drawn.Answer(10) : null));
    }

    [Theory]
    [InlineData(1, 50, 50, 50, nameof(Flaw.Blind))]
    [InlineData(1, 50, 50, 25, nameof(Flaw.Blind))]
    [InlineData(1, 50, 5, 5, nameof(Flaw.None))]
    [InlineData(1, 50, 500, 50, nameof(Flaw.None))]
    [InlineData(300, 50, 50, 50, nameof(Flaw.None))]
    [InlineData(300, 500, 500, 500, nameof(Flaw.Blind))]
    public void An_estimate_is_blind_if_a_far_tighter_tolerance_gains_little_on_two_looser_ones(
        int evaluations, double first, double again, double tighter, string flaw)
    {
        double InTolerances(double asked) => asked == Tolerance ? first : asked > Tolerance / 10 ? again : tighter;
        SolveOutcome Answer(Foreseen drawn) => drawn.After(evaluations).RelativelyOff(Tolerance * InTolerances(drawn.Request.Rtol));

        Assert.Equal(flaw, Judge(Seer.Adaptive, Squeezed.Plain, Answer));
    }

    [Theory]
    [InlineData(1e-4, 5e-5, false)]
    [InlineData(1e-8, 5e-7, false)]
    [InlineData(1e-4, 5e-4, true)]
    public void A_stall_is_no_flaw_within_the_tolerance_at_a_slight_error_or_near_the_precision(double asked, double error, bool isSingle)
    {
        Scenario scenario = Squeezed.Plain with { Tolerance = asked };

        Assert.Equal(nameof(Flaw.None), Judge(Seer.Adaptive.DeclaredSingle(isSingle), scenario, drawn => drawn.RelativelyOff(error)));
    }

    [Fact]
    public void A_tighter_tolerance_that_is_refused_shows_no_stall() => Assert.Equal(
        nameof(Flaw.None), Judge(Seer.Adaptive, Squeezed.Plain, drawn => drawn.Request.Rtol < 1e-8 ? drawn.GiveUp() : drawn.Off(1e-3)));

    [Theory]
    [InlineData(0, 1e-2, 1e-4, nameof(Flaw.WrongOutput))]
    [InlineData(0, 1e-2, 1e-3, nameof(Flaw.None))]
    [InlineData(0, 1e-4, 0, nameof(Flaw.None))]
    [InlineData(50, 1e-2, 0, nameof(Flaw.None))]
    public void An_output_is_wrong_if_it_is_far_worse_than_the_answer_and_than_regular_ones(
        double tolerancesAtEnd, double error, double regular, string flaw)
    {
        SolveOutcome Answer(Foreseen drawn) =>
            drawn.RelativelyOff(tolerancesAtEnd * drawn.Request.Rtol, inOutputs: drawn.Request.At.Count == 1 ? error : regular);

        Assert.Equal(flaw, Judge(Seer.Adaptive, Squeezed with { Outputs = [0.999] }, Answer));
    }

    private static bool IsPlain(Foreseen drawn) => drawn.Span > 1;

    private static SolveOutcome FarOff(Foreseen drawn, double times = 1000) => drawn.RelativelyOff(times * drawn.Request.Rtol);

    private static string Judge(ISubject subject, Scenario scenario, Func<Foreseen, SolveOutcome?> answer)
    {
        Examination examination = subject.OnDrawnRequests(answer).UnderExamination();
        return new ScenarioJudge(examination).Of(new(examination, scenario)).ToString();
    }
}
