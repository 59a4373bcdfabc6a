using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleMeasurements;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How a subject arrives at the end of the interval.</summary>
public class LandingTests
{
    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 3)]
    public void An_interpolant_that_is_worse_than_the_steps_shows_its_order(bool isCubic, int order)
    {
        Landing landing = Of(Overstepping(Explicit(Table.Lawson5), isCubic));

        Assert.Equal((order, true), (landing.InterpolantOrder, landing.PassesTheEnd));
    }

    [Fact]
    public void An_interpolant_is_not_blamed_for_the_error_of_the_steps()
    {
        Landing landing = Of(Overstepping(Explicit(Table.Midpoint), isCubic: true));

        Assert.Equal((null, true), (landing.InterpolantOrder, landing.PassesTheEnd));
    }

    [Fact]
    public void Ten_digit_coefficients_are_not_taken_for_an_interpolant() =>
        Assert.Equal(3, Of(Overstepping(Explicit(Table.Lawson5.Rounded(entry => Math.Round(entry, 10))), isCubic: true)).InterpolantOrder);

    [Theory]
    [InlineData(new[] { 0.5, 1 }, false)]
    [InlineData(new[] { 0.5, 0.9 }, false)]
    [InlineData(new[] { 0.5, 1, 1.2 }, false)]
    [InlineData(new[] { 0.5, 1.2 }, true)]
    public void A_subject_passes_the_end_if_it_calls_f_beyond_and_never_at_it(double[] times, bool passes) =>
        Assert.Equal(passes, new Landing(null, Calling(times)).PassesTheEnd);

    [Fact]
    public void A_subject_that_stops_at_the_end_or_refuses_needs_one_run()
    {
        List<SolveRequest> requests = [];
        ISubject inexact = Answering(Stepping.Adaptive, (request, f) => OffBy(1e-3, request, f, 4)).Recording(requests);

        Assert.Equal((null, 1), (Of(inexact).InterpolantOrder, requests.Count));
        Assert.Null(Of(Answering(Stepping.Adaptive, (request, f) => OffBy(double.NaN, request with { T1 = 1.2 }, f, 4))).InterpolantOrder);
    }

    [Theory]
    [InlineData(new[] { 0.8, 0, 0.2, 0.2, 0.2, 1, 0.5, 1.2, 1.4, 1.6 }, new[] { 0.8, 1, 0.5 })]
    [InlineData(new[] { 0, 0.2, 0.5, 1 }, new[] { 0.5, 1 })]
    [InlineData(new[] { 0, 1e-6, 1e-5, 1e-4, 1e-3, 0.3 }, new[] { 0.3 })]
    public void Late_calls_are_the_later_half_within_the_interval_and_clear_of_its_start(double[] times, double[] late) =>
        Assert.Equal(late, Landing.LateCalls(Calling(times)).Select(call => call.T / 2));

    private static Landing Of(ISubject subject) => Landing.Of(RunnerOf(subject), DirectSteps);

    private static Trial Calling(double[] shares) =>
        RunWithError(0, Resolution.Within(1)) with { Calls = [.. shares.Select(share => new Call(2 * share, [0], [0]))] };
}
