using System.Numerics;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Disguises;
using static OdeConformance.SpecTests.Validation.OneStepMethods;

namespace OdeConformance.SpecTests.Validation;

public class AStabilityCheckTests
{
    private static readonly Claims Claimed = new() { AStable = true };

    /// <summary>A stable factor that no rational function fits.</summary>
    internal static Complex Stepped(Complex z) => z.Magnitude < 2 ? 0.9 : 0.1;

    [Fact]
    public void Without_a_claim_only_an_implicit_method_is_remarked_on()
    {
        ISubject[] silent = [Zoo.Fixed(Table.Euler, 1), MultistepSolver.Leapfrog, Tableless(Claims.None)];

        Assert.All(silent, subject => Assert.Equal("not claimed", Check(subject).Detail));
        Check(OneLeg(1, Claims.None)).Reads(Verdict.Skip, "not claimed", "are A-stable");
    }

    [Fact]
    public void Step_control_hides_the_stability_of_a_method_without_a_table() => Check(Tableless(Claimed, 1).PosingAsAdaptive()).Reads(Verdict.Skip, "fixed-step mode");

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    [InlineData(0.4999999999)]
    public void A_table_passes_if_it_is_stable_to_the_digits_that_it_has(double theta) => Check(OneLeg(theta, Claimed)).Reads(Verdict.Pass, "its coefficients are A-stable");

    // |R| stays below 1 + 1.2e-7, which no run could show.
    [Fact]
    public void A_table_that_is_barely_unstable_neither_passes_nor_fails() => Check(OneLeg(0.49999997, Claimed)).Reads(Verdict.Skip, "could not be decided");

    // |1 + z| reaches 1.5 at z = -2.5, and the next point of a grid with 16 to the decade is 10^(7/16).
    [Fact]
    public void The_witness_is_the_nearest_real_point_with_clear_growth()
    {
        Finding finding = Check(new FixedSolver(Explicit(Table.Euler), Claimed));

        finding.Reads(Verdict.Fail, "claims A-stability", "but at z = -2.74 ", "by 1.74");
        Assert.Equal(("y' = -2.74*y", "no growth"), (finding.Reproduction!.Equations, finding.Reproduction.Expected));
    }

    // |R| tends to 0.501/0.499 = 1.004.
    [Fact]
    public void Slight_growth_is_not_put_down_to_the_iteration_if_the_table_shows_it_too() => Check(OneLeg(0.499, Claimed)).Reads(Verdict.Fail, "but at z = -", "by 1.00");

    [Theory]
    [InlineData(1 + 1e-2, Verdict.Pass)]
    [InlineData(1.011, Verdict.Fail)]
    public void Otherwise_an_iteration_is_allowed_one_percent(double factor, Verdict verdict) =>
        Check(new FixedSolver(PosingAsIterative(Rosenbrock()), Claimed).WithStabilityFunction(z => z == -100 ? factor : Stepped(z))).Reads(verdict);

    [Fact]
    public void A_table_refutes_the_claim_even_if_the_runs_look_stable()
    {
        Finding finding = Check(new FixedSolver(Explicit(Table.Euler), Claimed).WithStabilityFunction(z => 1 / (1 - z)));

        finding.Reads(Verdict.Fail, "with the coefficients that it uses", "z = -2.74 ");
        Assert.Equal("no growth", finding.Reproduction!.Expected);
        Assert.Contains("1.74 per step", finding.Reproduction.Observed, StringComparison.Ordinal);
    }

    // BDF3 is stable on the whole negative axis.
    [Fact]
    public void A_scalar_solver_is_refuted_at_an_imaginary_point_by_its_formula() =>
        Check((MultistepSolver.Bdf3 with { Claims = Claimed, MaxDimension = 1 }).WithStabilityFunction(z => Stepped(z))).Reads(Verdict.Fail, "with the coefficients that it uses", "i multiplies");

    [Fact]
    public void An_unstable_formula_is_shown_to_grow_in_a_run() => Check(MultistepSolver.AdamsBashforth2 with { Claims = Claimed }).Reads(Verdict.Fail, "but at z = -");

    [Fact]
    public void A_stable_formula_costs_no_further_runs()
    {
        Examination examination = MultistepSolver.Bdf2.UnderExamination();
        Assert.NotNull(examination.Method);
        long spent = examination.Runner.Evaluations;

        StabilityChecks.AStability(examination).Reads(Verdict.Pass, "its coefficients");

        Assert.Equal(spent, examination.Runner.Evaluations);
    }

    [Fact]
    public void A_hidden_formula_is_sampled_since_its_first_step_is_only_the_starter() =>
        Check((MultistepSolver.Leapfrog with { Claims = Claimed }).WithHiddenFormula().WithStabilityFunction(z => 1 / (1 - z))).Reads(Verdict.Pass, "sampled");

    [Fact]
    public void A_fitted_function_is_allowed_the_noise_of_its_samples()
    {
        double gamma = 1 / Math.Sqrt(7);

        Check(Tableless(Claimed).WithStabilityFunction(z => (1 + (gamma * (1 + 1e-7) * z)) / (1 - (gamma * z)))).Reads(Verdict.Pass, "fitted");
    }

    // The denominator has modulus at least 1 on both axes, and zeros at (-1 ± i sqrt 3)/2.
    [Fact]
    public void A_pole_between_the_axes_is_found() =>
        Check(Tableless(Claimed).WithStabilityFunction(z => 1 / ((1 + z + (z * z)) * (1 - (2 * z))))).Reads(Verdict.Fail, "but at z = -0.", "i each step");

    [Theory]
    [InlineData(0, 2, "z = 2i ")]
    [InlineData(-10000, 0, "z = -1e4 ")]
    public void Where_nothing_fits_growth_is_sought_on_both_axes(double x, double y, string place) =>
        Check(Tableless(Claimed).WithStabilityFunction(z => z == new Complex(x, y) ? 3 : Stepped(z))).Reads(Verdict.Fail, place, "by 3");

    [Theory]
    [InlineData(2, Verdict.Pass, "sampled, not decided")]
    [InlineData(1, Verdict.Skip, "could not be decided")]
    public void Samples_pass_a_method_only_if_they_include_the_imaginary_axis(int maxDimension, Verdict verdict, string fact) =>
        Check(Tableless(Claimed, maxDimension).WithStabilityFunction(z => Stepped(z))).Reads(verdict, fact);

    private static Finding Check(ISubject subject) => StabilityChecks.AStability(subject.UnderExamination());
}
