using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.RosenbrockSamples;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The condition of order 2 for a method that is given zero in place of the Jacobian.</summary>
public class ZeroMatrixTests
{
    // Of order 2 with the true Jacobian, and Euler's method without it.
    private static readonly RosenbrockTable NeedsJacobian = OneStage with { D = [0.5], M = [2] };

    [Theory]
    [InlineData(Stepping.Fixed)]
    [InlineData(Stepping.Adaptive)]
    public void A_method_that_owes_its_order_to_the_Jacobian_is_shown_by_a_run(Stepping stepping)
    {
        ISubject subject = stepping == Stepping.Fixed
            ? FixedSteps(NeedsJacobian.Step)
            : InShares(NeedsJacobian.Step, 1).Refusing(request => request.Rtol < 1);

        Trial? breach = ZeroMatrix.Breach(subject.UnderExamination());

        // One Euler step from y = 1 with slope 1.
        Assert.Equal([2], breach?.Y);
        Assert.Contains("Jacobian", breach!.Probe.Equations, StringComparison.Ordinal);
        Assert.InRange(breach.Error, 1e-3, 0.1);
        Assert.Equal(breach.Request.Y0, breach.Probe.Solution!(0));
        Assert.True(breach.Probe.IsUnusual);
    }

    [Fact]
    public void Differences_come_out_as_zero_too()
    {
        Stepper step = WithDerivatives(
            NeedsJacobian.Step, (f, t, y) => new(OneStepMethods.Jacobian(f, t, y, Iteration.DifferenceNewton).ToRowArrays(), [0]));

        Assert.NotNull(Breach(FixedSteps(step)));
    }

    // The stage makes up for as much of the condition as the Jacobian does not.
    [Theory]
    [InlineData(0.05, true)]
    [InlineData(0.001, false)]
    public void A_miss_counts_once_it_is_well_above_the_terms_of_order_3(double miss, bool isShown)
    {
        Stepper step = (f, t, y, h, _) =>
        {
            double[] next = OneStepMethods.Explicit(new([[], [1 - (2 * miss)]], [0.5, 0.5], [0, 1]))(f, t, y, h, null).Y;
            return new(Table.Combine(next, miss * h * h * f.Linearize(t, y).Jacobian[0][0], [1], [f.Evaluate(t, y)]), y, y);
        };

        Assert.Equal(isShown, Breach(FixedSteps(step)) is not null);
    }

    [Fact]
    public void A_method_that_misses_it_with_the_true_Jacobian_too_is_not_shown() => Assert.Null(Breach(FixedSteps(OneStage.Step)));

    [Fact]
    public void An_error_that_does_not_shrink_with_the_rate_is_not_this_miss()
    {
        Stepper step = (f, t, y, h, slope) =>
        {
            double[] next = OneStepMethods.Explicit(Table.Midpoint)(f, t, y, h, slope).Y;
            return new([next[0] + (f.Linearize(t, y).Jacobian[0][0] == 0 ? 0.01 : 0)], y, y);
        };

        Assert.Null(Breach(FixedSteps(step)));
    }

    [Fact]
    public void A_refusal_shows_nothing() => Assert.Null(Breach(FixedSteps(NeedsJacobian.Step).Refusing(_ => true)));

    private static Trial? Breach(ISubject subject) => ZeroMatrix.Breach(subject.UnderExamination());
}
