using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class DifferenceNoiseTests
{
    // Ten times the increment for truncation, and 1e-15 over it for cancellation.
    [Theory]
    [InlineData(1e-6, 1.0001e-5)]
    [InlineData(1e-8, 2e-7)]
    [InlineData(1e-11, 1.000001e-4)]
    public void A_difference_in_one_component_leaves_truncation_and_cancellation(double increment, double bound) =>
        Near.Relative(bound, Noise((1, [0, 0]), (1, [0, increment])), 1e-9);

    [Fact]
    public void A_scalar_subject_shows_its_differences_in_t() => Near.Relative(2e-7, Noise((1, [0]), (1 + 1e-8, [0])), 1e-6);

    [Fact]
    public void A_small_move_of_a_single_equation_may_be_an_iteration() => Assert.Equal(0, Noise((1, [0]), (1, [1e-8])));

    [Fact]
    public void A_move_of_every_component_is_an_iteration() => Assert.Equal(0, Noise((1, [0, 0]), (1, [1e-8, 1e-8])));

    [Fact]
    public void A_move_of_both_t_and_y_is_a_stage() => Assert.Equal(0, Noise((1, [0, 0]), (1 + 1e-8, [0, 1e-8])));

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e-4)]
    public void A_move_as_small_as_rounding_or_as_large_as_a_step_is_no_increment(double move) => Assert.Equal(0, Noise((1, [0, 0]), (1, [0, move])));

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.1)]
    public void The_start_of_a_run_is_not_looked_at(double t) => Assert.Equal(0, Noise((t, [0, 0]), (t, [0, 1e-8])));

    [Fact]
    public void The_upper_median_of_the_increments_counts()
    {
        double[] increments = [1e-5, 1e-11, 1e-8, 1e-10];

        double noise = Noise([.. increments.SelectMany((increment, i) => new (double, double[])[] { (1 + i, [0, 0]), (1 + i, [0, increment]) })]);

        Near.Relative(2e-7, noise, 1e-9);
    }

    private static double Noise(params (double T, double[] Y)[] calls)
    {
        ISubject subject = Subject.From(new("calls", Stepping.Fixed) { MaxDimension = calls[0].Y.Length }, (request, f) =>
        {
            Array.ForEach(calls, call => f.Evaluate(call.T, call.Y));
            return SolveOutcome.Done(request.T1, request.Y0);
        });
        return DifferenceNoise.Of(new Runner(subject, new(), CancellationToken.None), Resolution.InSteps(1));
    }
}
