using OdeConformance.Calibration;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Sound integrators that look faulty at first sight.</summary>
public class FalseAlarmTests
{
    private static readonly ConformanceOptions AtABreakdown = new() { Only = ["nan"], TimeBudget = TimeSpan.FromMinutes(2) };

    [Fact]
    public void A_Newton_Krylov_iteration_owes_no_accuracy_to_a_component_far_below_atol()
    {
        Design design = Built.Adaptive with { Iteration = OdeConformance.Calibration.Iteration.NewtonKrylov };
        ISubject subject = Built.From(Built.Sdirk4, design, Order(4, 3));

        ConformanceResult result = subject.Check("order", "error-estimate", "rejected-steps", "linear-invariants");

        Assert.True(result.Conforms, result.Complaints());
        result.Named("rejected-steps").Is(Verdict.Pass);
    }

    [Theory]
    [InlineData(ArithmeticPrecision.Single)]
    [InlineData(ArithmeticPrecision.Double)]
    public void RK4_in_single_precision_conforms_with_a_warning_whatever_it_declares(ArithmeticPrecision declared)
    {
        Design design = new() { Stepping = Stepping.Fixed, Precision = ArithmeticPrecision.Single };
        ISubject subject = Built.From(Built.Named("rk4"), design, new() { Order = 4, Method = "rk4" });

        ConformanceResult result = subject.Greeting(info => info with { Precision = declared }).Check();

        Assert.True(result.Conforms, result.Complaints());
        result.Named("precision").Is(Verdict.Warn, "single precision");
        Assert.Equal(("rk4", 4), (result.Identified, result.Order));
    }

    [Fact]
    public void The_order_of_the_steps_is_told_from_that_of_an_interpolation_back_to_the_end()
    {
        Design design = Built.Overstepping with { Interpolant = Interpolant.Hermite };
        Tableau heun = Built.Named("heun").WithEmbedded(1, [1]);
        ISubject subject = Built.From(heun, design, Order(2), Defect.LinearInterpolant).Greeting(info => info with { Dense = false });

        ConformanceResult result = subject.Check("order", "end-point");

        Assert.True(result.Conforms, result.Complaints());
        Assert.Equal(2, result.Order);
        result.Claim("order").Is(Verdict.Pass, "interpolates back with order 1");
    }

    // 10,000 attempts of 13 stages each.
    [Fact]
    public void A_solver_that_gives_up_at_its_own_step_limit_does_not_hang()
    {
        ControlledSolver sound = Dopri();
        ISubject stubborn = Subject.From(sound.Info, (request, f) =>
        {
            SolveOutcome outcome = sound.Solve(request, f);
            for (int call = 0; outcome.Status == SolveStatus.Failed && call < 130_014; call++)
            {
                f.Evaluate(request.T0, [.. request.Y0]);
            }

            return outcome;
        });

        Conformance.Check(stubborn, AtABreakdown).Named("nan").Is(Verdict.Warn, "reports a failure");
        stubborn.Only("nan").Is(Verdict.Fail, "hangs", "--max-evaluations");
    }

    [Theory]
    [InlineData(false, false, Verdict.Fail)]
    [InlineData(true, false, Verdict.Pass)]
    [InlineData(false, true, Verdict.Pass)]
    public void Calling_f_at_no_real_time_is_a_hang_unless_it_comes_back_or_the_search_is_deep(bool comesBack, bool deep, Verdict verdict)
    {
        ControlledSolver sound = Dopri();
        ISubject lost = Subject.From(sound.Info, (request, f) =>
        {
            SolveOutcome outcome = sound.Solve(request, f);
            for (int call = 0; outcome.Status == SolveStatus.Failed && call < 2000; call++)
            {
                f.Evaluate(comesBack && call % 7 == 6 ? request.T0 : double.NaN, [.. request.Y0]);
            }

            return outcome;
        });

        Conformance.Check(lost, AtABreakdown with { Deep = deep }).Named("nan").Is(verdict);
    }

    [Fact]
    public void Control_per_unit_step_passes_at_any_scale_if_the_unit_is_the_interval()
    {
        (Dopri() with { IsPerUnitStep = true }).Only("scales").Is(Verdict.Pass);
        Dopri(Fault.EstimateLacksH).Only("scales").Is(Verdict.Fail);
    }

    [Fact]
    public void A_slope_that_is_asked_for_again_in_each_attempt_is_no_stage() => Assert.Equal(
        "cash-karp",
        new ControlledSolver((f, t, y, h, _) => Explicit(Table.CashKarp)(f, t, y, h, null), 4, Order(5)).Check("coefficients").Identified);
}
