using OdeConformance.Problems;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

public class ConvergenceCheckTests
{
    private static readonly Dictionary<string, Func<int, ISubject>> Methods = new()
    {
        ["midpoint"] = claim => Fixed(Table.Midpoint, claim),
        ["rk4"] = claim => Fixed(Table.Rk4, claim),
        ["order 8"] = claim => Fixed(Published("prince-dormand-8-7"), claim),
        ["trapezoidal"] = claim => new FixedSolver(OneStepMethods.Implicit(Table.Trapezoidal), Order(claim)),
        ["rosenbrock"] = claim => new FixedSolver(OneStepMethods.Rosenbrock(), Order(claim)),
        ["adams-bashforth"] = _ => MultistepSolver.AdamsBashforth2,
        ["pece"] = _ => MultistepSolver.AdamsPece4,
        ["bdf"] = _ => MultistepSolver.Bdf2,
    };

    [Theory]
    [InlineData("midpoint", 2, 0.01, Verdict.Fail, "does not converge on rational: the error is 0.01 after 512 steps")]
    [InlineData("midpoint", 2, double.NaN, Verdict.Fail, "does not converge")]
    [InlineData("midpoint", 2, 1e-5, Verdict.Warn, "stalls at 1e-5 on rational")]
    [InlineData("midpoint", 2, 1e-9, Verdict.Pass, "observed order")]
    [InlineData("trapezoidal", 2, 0.1, Verdict.Fail, "does not converge")]
    [InlineData("trapezoidal", 2, 0.01, Verdict.Warn, "does not converge")]
    [InlineData("trapezoidal", 3, 0.01, Verdict.Fail, "does not converge")]
    [InlineData("trapezoidal", 2, 1e-5, Verdict.Pass, "observed order")]
    [InlineData("order 8", 8, 0.01, Verdict.Warn, "does not converge")]
    [InlineData("order 8", 9, 0.01, Verdict.Fail, "does not converge")]
    public void A_stall_is_judged_by_its_size_and_by_whether_an_iteration_or_a_high_order_explains_it(string method, int claim, double error, Verdict verdict, string words) =>
        AssertFinding(verdict, words, InSteps(Methods[method](claim), _ => error));

    [Theory]
    [InlineData("midpoint", 2, 2, Verdict.Pass, "too accurate to tell on cosine-growth, 2 on rational, too accurate to tell on pendulum")]
    [InlineData("rk4", 4, 3, Verdict.Warn, "order 3 on rational, not the claimed 4")]
    [InlineData("rk4", 4, 2, Verdict.Fail, "order 2 on rational, not the claimed 4")]
    [InlineData("midpoint", 3, 2, Verdict.Fail, "order 2 on rational, not the claimed 3")]
    [InlineData("trapezoidal", 2, 1, Verdict.Warn, "not the claimed 2; its iteration may stop early")]
    public void A_settled_rate_below_the_claim_fails_unless_the_order_conditions_speak_for_the_method(string method, int claim, int rate, Verdict verdict, string ending)
    {
        Finding finding = InSteps(Methods[method](claim), steps => Math.Pow(steps, -rate));

        Assert.Equal(verdict, finding.Verdict);
        Assert.EndsWith(ending, finding.Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1e-3, 0, Verdict.Fail, "does not follow the tolerance: on cosine-growth the error is still 0.001 at the tolerance 1e-11")]
    [InlineData(1e-9, 0, Verdict.Pass, "observed order")]
    [InlineData(500, 0.5, Verdict.Pass, "observed order")]
    [InlineData(2000, 0.5, Verdict.Warn, "the error is still 0.00632")]
    public void The_error_must_be_near_the_tolerance_or_fall_with_it(double factor, double power, Verdict verdict, string words) =>
        AssertFinding(verdict, words, InTolerances(tolerance => factor * Math.Pow(tolerance, power), _ => 1));

    // An error like tol^(1/2) for work like tol^(-1/6) is order 3, whose error should be like tol^(3/4).
    [Fact]
    public void A_higher_order_must_follow_the_tolerance_more_closely() =>
        AssertFinding(Verdict.Warn, "the error is still", InTolerances(tolerance => 500 * Math.Sqrt(tolerance), tolerance => (int)(10 * Math.Pow(tolerance, -1.0 / 6))));

    [Theory]
    [InlineData(1e-3, 1, 0)]
    [InlineData(1e-4, 1000, 0.5)]
    public void A_factor_of_a_thousand_is_still_allowed(double tightest, double factor, double power) =>
        AssertFinding(Verdict.Pass, "observed order", InTolerances(tolerance => factor * Math.Pow(tolerance, power), tolerance => tolerance > tightest ? 1 : 2500));

    [Theory]
    [InlineData("midpoint", Verdict.Skip, "an explicit method")]
    [InlineData("adams-bashforth", Verdict.Skip, "an explicit method")]
    [InlineData("pece", Verdict.Skip, "an explicit method")]
    [InlineData("trapezoidal", Verdict.Pass, "observed order 3")]
    [InlineData("bdf", Verdict.Pass, "observed order 3")]
    [InlineData("rosenbrock", Verdict.Pass, "observed order 3")]
    public void The_stiff_order_is_measured_unless_the_method_is_known_to_be_explicit(string method, Verdict verdict, string words) =>
        AssertFinding(verdict, words, Stiff(Methods[method](2), 8e-3, 1e-3));

    [Theory]
    [InlineData(4e-3, 1e-3, Verdict.Pass, "order 2 on the stiff Prothero-Robinson problem (error 0.001 in 32 steps)")]
    [InlineData(1e-12, 1e-14, Verdict.Pass, "at rounding level")]
    [InlineData(1, 0.01, Verdict.Skip, "does not solve")]
    [InlineData(0.5, 1, Verdict.Skip, "does not solve")]
    public void A_stiff_order_needs_two_errors_between_rounding_and_the_size_of_the_solution(double coarse, double fine, Verdict verdict, string words) =>
        AssertFinding(verdict, words, Stiff(Methods["trapezoidal"](2), coarse, fine));

    /// <summary>Errs on y' = -2 t y^2 alone, which is the problem that starts with a zero slope.</summary>
    private static Finding InSteps(ISubject method, Func<int, double> error) => new Puppet((request, f) => request switch
    {
        { T1: 2, Y0: [1] } => Answer(request, f.Evaluate(0, [1])[0] == 0 ? 0.2 - error(request.Steps!.Value) : Wave(2)),
        { T1: 3, Y0: [0, 1] } => Answer(request, ProblemCatalogue.Get("pendulum").SolutionAt(3)),
        _ => null,
    })
    { Understudy = method }.Undergo(ConvergenceChecks.Convergence);

    private static Finding InTolerances(Func<double, double> error, Func<double, int> cost) =>
        new Puppet((_, _) => null) { WaveError = error, WaveCost = cost }.Undergo(ConvergenceChecks.Convergence);

    private static Finding Stiff(ISubject method, double coarse, double fine) =>
        new Puppet((request, _) => request is { T1: 2, Steps: 16 or 32 } ? Answer(request, Math.Sin(2) - (request.Steps == 16 ? coarse : fine)) : null) { Understudy = method }
            .Undergo(ConvergenceChecks.StiffOrder);
}
