using System.Globalization;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The one-leg theta method has R(z) = (1 + (1 - theta) z)/(1 - theta z), and M = 2 theta - 1.</summary>
public class StabilityClaimTests
{
    private static readonly Claims All = new() { AStable = true, LStable = true, BStable = true, AlgebraicallyStable = true };

    [Theory]
    [InlineData(1, Verdict.Pass, Verdict.Pass)]
    [InlineData(0.8, Verdict.Pass, Verdict.Fail)]
    [InlineData(0.5, Verdict.Pass, Verdict.Fail)]
    [InlineData(0.4999999999, Verdict.Pass, Verdict.Fail)]
    [InlineData(0.499, Verdict.Fail, Verdict.Fail)]
    [InlineData(0.25, Verdict.Fail, Verdict.Fail)]
    public void The_theta_method_is_stable_from_one_half_and_damps_only_at_one(double theta, Verdict stable, Verdict damping)
    {
        ConformanceResult result = OneLeg(theta).Check("a-stability", "l-stability", "b-stability");

        Assert.All(result.ClaimResults, claim => claim.Is(claim.Claim == "lStable" ? damping : stable));
        Assert.Equal(4, result.ClaimResults.Count);
    }

    // |R| reaches 1 + 1.2e-7, which is more than rounding and less than a run can show.
    [Fact]
    public void A_table_that_is_barely_unstable_is_not_confirmed() =>
        Assert.NotEqual(Verdict.Pass, OneLeg(0.49999997).Claim("aStable").Verdict);

    [Fact]
    public void The_limit_at_infinity_is_shown() => OneLeg(0.8).Claim("lStable").Is(Verdict.Fail, "0.25");

    [Fact]
    public void The_witness_of_growth_grows_when_it_is_typed_in()
    {
        Reproduction witness = Zoo.Fixed(Table.Euler, 1).Claiming(All).Only("a-stability").Is(Verdict.Fail).Reproduction!;

        double z = double.Parse(witness.Equations["y' = ".Length..^"*y".Length], CultureInfo.InvariantCulture);
        Assert.True(z * (witness.Request.T1 - witness.Request.T0) / witness.Request.Steps < -2, witness.ToString());
    }

    [Fact]
    public void Under_step_control_the_trapezoidal_rule_is_judged_by_its_table()
    {
        var subject = new ControlledSolver(ComparedWithEuler(Implicit(Table.Trapezoidal)), 1, All);

        ConformanceResult result = subject.Check("a-stability", "l-stability", "b-stability");

        Assert.All(result.ClaimResults, claim => claim.Is(claim.Claim == "aStable" ? Verdict.Pass : Verdict.Fail));
    }

    [Fact]
    public void Samples_alone_confirm_nothing()
    {
        // Each of the two is A-stable, but no one stability function fits both.
        Stepper switching = (f, t, y, h, firstSlope) =>
        {
            bool isStiff = Math.Abs(h) * f.Linearize(t, y).Jacobian.Max(row => row.Sum(Math.Abs)) > 3;
            return (isStiff ? Rosenbrock(gamma: 1) : Rosenbrock())(f, t, y, h, firstSlope);
        };

        new FixedSolver(switching, new() { AStable = true }).Claim("aStable").Is(Verdict.Skip);
    }

    [Fact]
    public void A_solver_that_is_explicit_on_mild_problems_is_not_confirmed_by_its_stiff_half()
    {
        Stepper switching = (f, t, y, h, firstSlope) =>
        {
            bool isStiff = Math.Abs(h) * f.Linearize(t, y).Jacobian.Max(row => row.Sum(Math.Abs)) > 5;
            return (isStiff ? Implicit(Table.BackwardEuler) : Explicit(Table.Euler))(f, t, y, h, firstSlope);
        };

        new FixedSolver(switching, new() { AStable = true }).Claim("aStable").Is(Verdict.Fail);
    }

    [Fact]
    public void B_stability_of_a_multistep_formula_is_left_unverified() =>
        MultistepSolver.Bdf2.Claiming(All).Claim("bStable").Is(Verdict.Skip, "multistep");

    [Fact]
    public void A_formula_and_a_pair_are_zero_stable_by_their_roots() => Assert.All(
        [MultistepSolver.Leapfrog, MultistepSolver.AdamsPece4],
        subject => subject.Claiming(new() { ZeroStable = true }).Claim("zeroStable").Is(Verdict.Pass));

    // rho = (zeta - 1)(zeta + 1.01), whose growth is too slow to spoil a short solve.
    [Fact]
    public void A_root_just_outside_the_circle_is_named()
    {
        MultistepSolver subject = MultistepSolver.Leapfrog with { Values = [-0.01, 1.01], Slopes = [2.01] };

        subject.Claiming(new() { ZeroStable = true }).Claim("zeroStable").Is(Verdict.Fail, "1.01");
    }

    private static FixedSolver OneLeg(double theta) => new(Implicit(new([[theta]], [1], [theta])), All);
}
