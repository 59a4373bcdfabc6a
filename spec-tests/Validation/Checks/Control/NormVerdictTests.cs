using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The check of the error norm, on solvers whose error and work a test chooses. The tolerance is 1e-6.</summary>
public sealed class NormVerdictTests
{
    private static readonly PricedSolver Sound = new();

    [Fact]
    public void A_solver_that_is_as_accurate_in_any_component_passes() => Judge(Sound).Gives(Verdict.Pass, "every component");

    [Fact]
    public void A_scalar_solver_has_no_norm() =>
        Assert.False(Judge(Sound.WithComponents(1)).Gives(Verdict.Skip).IsApplicable);

    [Theory]
    [InlineData(ProblemForm.FirstOrder)]
    [InlineData(ProblemForm.SecondOrder)]
    public void Each_trap_has_the_solution_that_it_states(ProblemForm form)
    {
        ISubject solver = new PacedSolver { Form = form }.WithComponents(3);

        Assert.All(NormResponse.All(solver.UnderExamination()), response => Assert.InRange(response.Trial.Error, 0, 0.05));
    }

    [Theory]
    [InlineData(3, "1 of 3", "2 of 3", "3 of 3", "3 of 3")]
    [InlineData(8, "1 of 5", "2 of 5", "3 of 5", "4 of 5", "5 of 5", "8 of 8")]
    [InlineData(null, "1 of 5", "2 of 5", "3 of 5", "4 of 5", "5 of 5", "19 of 19")]
    public void The_hard_equation_is_put_in_each_place_that_the_solver_has(int? dimension, params string[] places)
    {
        NormResponse[] alone = [.. NormResponse.All(Sound.WithComponents(dimension).UnderExamination())
            .Where(response => response.Trap == NormTrap.OneOfSeveral)];

        Assert.Equal(places, alone.Select(response => $"{response.Place} of {response.Trial.Y.Count}"));
        Assert.All(alone, each => Assert.Equal([each.Place - 1], each.Trial.Exact.Index().Where(y => y.Item != 1).Select(y => y.Index)));
    }

    [Theory]
    [InlineData(Verdict.Fail, "component 1 of 5:", 1.0, 1.0, 1.0, 1.0, 1.0)]
    [InlineData(Verdict.Fail, "opposite signs", 1.0, -1.0)]
    [InlineData(Verdict.Fail, "negative component", -1.0, 1.0)]
    [InlineData(Verdict.Warn, "much larger", 1.0, 1e6)]
    public void The_blind_spot_is_named_with_both_errors(Verdict verdict, string spot, params double[] start) =>
        Judge(Sound with { Error = (asked, tolerance) => asked.Y0.SequenceEqual(start) ? 0.002 : tolerance })
            .Gives(verdict, spot, "is 0.002,", "against 1e-6");

    // Alone, the equation takes 60 evaluations.
    [Theory]
    [InlineData(5, 5, Verdict.Fail)]
    [InlineData(5, 6, Verdict.Pass)]
    [InlineData(2, 5, Verdict.Pass)]
    [InlineData(200, 60, Verdict.Pass)]
    public void A_modest_loss_fails_only_beside_a_saving_that_no_mean_explains(double loss, int work, Verdict verdict) => Judge(Sound with
    {
        Error = (asked, tolerance) => asked.Y0.Count > 1 ? loss * 1e-6 : tolerance,
        Work = (asked, tolerance) => asked.Y0.Count > 1 ? work : Sound.Work(asked, tolerance),
    }).Gives(verdict);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_large_error_at_one_tolerance_alone_may_be_chance(bool isAtFirstTry) =>
        Judge(Sound with { Error = (asked, tolerance) => asked.Y0.Count > 1 && (tolerance >= 1e-6) == isAtFirstTry ? 0.002 : tolerance })
            .Gives(Verdict.Pass);

    private static Finding Judge(ISubject subject) => FindingOf(ToleranceChecks.Norm, subject);
}
