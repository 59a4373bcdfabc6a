using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Puppet;

namespace OdeConformance.SpecTests.Validation;

public class ToleranceCheckTests
{
    // A power of two, so that its multiples are exact.
    private const double Unit = 1.0 / 1024;

    [Fact]
    public void A_scalar_subject_has_no_norm() =>
        AssertFinding(Verdict.Skip, "a single component", new Puppet((_, _) => null) { MaxDimension = 1 }.Undergo(ToleranceChecks.Norm));

    // The tolerance is 1e-6.
    [Theory]
    [InlineData(0, 2e-4, Verdict.Pass, "controls the error of every component")]
    [InlineData(0, 4e-4, Verdict.Fail, "component 1 of 5: the error is 0.0004, against 0")]
    [InlineData(Unit, 30 * Unit, Verdict.Pass, "every component")]
    [InlineData(Unit, 31 * Unit, Verdict.Fail, "component 1 of 5")]
    public void An_error_in_a_system_must_be_far_beyond_both_the_tolerance_and_the_error_alone(double alone, double inSystem, Verdict verdict, string words) =>
        AssertFinding(verdict, words, (InSystems(_ => inSystem) with { WaveError = _ => alone }).Undergo(ToleranceChecks.Norm));

    [Fact]
    public void An_error_that_a_tighter_tolerance_removes_is_put_down_to_chance() =>
        Assert.Equal(Verdict.Pass, InSystems(request => request.Rtol >= 1e-6 ? 0.5 : 0).Undergo(ToleranceChecks.Norm).Verdict);

    [Fact]
    public void A_norm_that_forgets_the_absolute_value_fails() =>
        AssertFinding(Verdict.Fail, "a negative component", InSystems(request => request.Y0 is [< 0, _] ? 0.5 : 0).Undergo(ToleranceChecks.Norm));

    [Theory]
    [InlineData(19, 1, Verdict.Fail, "component 19 of 19")]
    [InlineData(2, -1, Verdict.Fail, "errors of opposite signs")]
    [InlineData(2, 1e6, Verdict.Warn, "beside a much larger one")]
    public void Each_kind_of_system_is_named_when_it_goes_wrong(int size, double last, Verdict verdict, string words) =>
        AssertFinding(verdict, words, InSystems(request => request.Y0.Count == size && request.Y0[^1] == last ? 0.5 : 0).Undergo(ToleranceChecks.Norm));

    [Fact]
    public void Refusing_a_long_system_does_not_hide_a_fault_in_a_short_one() =>
        AssertFinding(Verdict.Fail, "component 1 of 5", InSystems(request => request.Y0.Count > 5 ? throw new NotSupportedException() : 0.5).Undergo(ToleranceChecks.Norm));

    // The tolerance in force is 1e-8 on a solution of size 1e6.
    [Theory]
    [InlineData(0.05, Verdict.Pass, "with atol alone in force, the error is 5 times the tolerance")]
    [InlineData(10, Verdict.Fail, "it is 1000 times what atol allows")]
    public void The_error_is_given_as_a_multiple_of_the_tolerance(double error, Verdict verdict, string words) =>
        AssertFinding(verdict, words, Large(_ => (error, 1)).Undergo(ToleranceChecks.Absolute));

    [Fact]
    public void The_tolerance_that_is_not_in_force_allows_a_tenth_of_the_error()
    {
        SolveRequest request = Large(_ => (10, 1)).Undergo(ToleranceChecks.Absolute).Reproduction!.Request;

        Assert.Equal(0.1, request.Rtol * request.Y0[0] / request.Atol, 1e-12);
    }

    [Theory]
    [InlineData(100, "after 20000 evaluations", "about 100 evaluations")]
    [InlineData(1100, "after 22000 evaluations", "about 1100 evaluations")]
    public void A_run_is_stopped_at_twenty_times_the_usual_work_but_not_before_twenty_thousand_evaluations(int usual, string words, string expected)
    {
        Finding finding = (Large(_ => (0, int.MaxValue)) with { WaveCost = _ => usual }).Undergo(ToleranceChecks.Absolute);

        AssertFinding(Verdict.Fail, words, finding);
        Assert.Equal(expected, finding.Reproduction!.Expected);
    }

    [Fact]
    public void A_tolerance_that_changes_neither_work_nor_error_is_ignored()
    {
        Finding finding = Loosened(usualWhenTight: 151, work: 91, errorGrowth: 2);

        AssertFinding(Verdict.Fail, "ignores atol: loosening it 10000 times", finding);
        Assert.Equal(("about 100 evaluations", "91"), (finding.Reproduction!.Expected, finding.Reproduction.Observed));
    }

    [Theory]
    [InlineData(150, 91, 2)]
    [InlineData(151, 90, 2)]
    [InlineData(151, 91, 3)]
    public void A_tolerance_is_not_ignored_if_there_is_little_to_save_or_the_work_or_the_error_responds(int usualWhenTight, int work, double errorGrowth) =>
        Assert.Equal(Verdict.Pass, Loosened(usualWhenTight, work, errorGrowth).Verdict);

    /// <summary>Both the loose run with equal tolerances and the tight run with atol alone take 100 evaluations.</summary>
    private static Finding Loosened(int usualWhenTight, int work, double errorGrowth) =>
        (Large(request => request.Atol > 1 ? (errorGrowth * Unit, work) : (Unit, 100)) with { WaveCost = tolerance => tolerance < 1e-4 ? usualWhenTight : 100 })
            .Undergo(ToleranceChecks.Absolute);

    private static Puppet Large(Func<SolveRequest, (double Error, int Work)> run) => new((request, f) =>
    {
        var (error, work) = run(request);
        Spend(work, request, f);
        return Answer(request, (request.Y0[0] * Wave(10)) - error);
    });

    /// <summary>Solves a system of waves and resting components, with an error in the first.</summary>
    private static Puppet InSystems(Func<SolveRequest, double> error) => new((request, f) =>
        Answer(request, [.. f.Evaluate(0, [.. request.Y0]).Select((slope, k) => (request.Y0[k] * (slope == 0 ? 1 : Wave(10))) - (k == 0 ? error(request) : 0))]));
}
