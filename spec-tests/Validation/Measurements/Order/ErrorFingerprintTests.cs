using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>On the bushy and the tall tree of order 3, gamma Phi - 1 is (1/2, -1) for Heun and (-1/4, -1) for the midpoint rule.</summary>
public class ErrorFingerprintTests
{
    private static readonly ISubject Heun = EqualSteps(OneStepMethods.Explicit(Table.HeunEuler), 3);
    private static readonly ISubject Midpoint = EqualSteps(OneStepMethods.Explicit(Table.Midpoint), 2);

    // The chord between two unit vectors.
    private static readonly double Apart = 2 * Math.Sin((Math.Atan(0.5) + Math.Atan(0.25)) / 2);

    [Theory]
    [InlineData("heun", true)]
    [InlineData("midpoint", false)]
    public void Methods_of_one_order_are_told_apart_whatever_the_steps(string name, bool isSame)
    {
        ErrorFingerprint fingerprint = Of(Heun)!;

        Assert.Equal(isSame ? 0 : Apart, fingerprint.DistanceFrom(new(Catalogue.Get(name), order: 2), extrapolated: false), 1e-12);
        Assert.Equal(0, fingerprint.Uncertainty, 1e-12);
    }

    [Fact]
    public void Extrapolated_Euler_is_the_midpoint_rule() =>
        Assert.Equal(0, Of(Midpoint)!.DistanceFrom(new(Catalogue.Get("euler"), order: 1), extrapolated: true), 1e-12);

    [Fact]
    public void A_formula_that_changes_when_the_controller_sees_the_trees_is_that_uncertain()
    {
        ISubject changing = Answering(Stepping.Adaptive, (request, f) => (IsHidden(request) ? Heun : Midpoint).Solve(request, f));

        Assert.Equal(Apart, Of(changing)!.Uncertainty, 1e-12);
    }

    [Fact]
    public void There_is_none_without_room_for_a_tree_or_without_both_runs() => Assert.All(
        [Heun.LimitedTo(1), Heun.Refusing(IsHidden), Heun.Refusing(request => !IsHidden(request))], subject => Assert.Null(Of(subject)));

    private static bool IsHidden(SolveRequest request) => request.Rtol == BelowAtol.Resolution.Rtol;

    private static ErrorFingerprint? Of(ISubject subject) => ErrorFingerprint.Of(RunnerOf(subject), DirectSteps, order: 2);
}
