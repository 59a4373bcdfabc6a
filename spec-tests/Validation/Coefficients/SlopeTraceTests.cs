using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class SlopeTraceTests
{
    [Fact]
    public void The_background_is_small_positive_and_different_under_every_slope()
    {
        double[] background = [.. Enumerable.Range(0, 100).Select(SlopeTrace.Background)];

        Assert.All(background, value => Assert.InRange(value, 1.0 / 256, 2.0 / 256));
        Assert.Distinct(background);
    }

    [Fact]
    public void A_run_whose_result_is_not_a_number_is_not_read() => Assert.Null(Read(Sharing.ByPoint, (f, y) => Times(double.NaN, f.Evaluate(0, y))));

    [Fact]
    public void A_run_with_one_component_of_one_argument_not_a_number_is_not_read() =>
        Assert.Null(Read(Sharing.ByPoint, (f, y) => f.Evaluate(1, [.. f.Evaluate(0, y).Select((value, k) => k == 1 ? double.NaN : value)])));

    [Theory]
    [InlineData(false, new[] { 0, 1, 2, 0 })]
    [InlineData(true, new[] { 0, 1, 1, 0 })]
    public void A_repeated_call_is_a_new_slope_unless_it_is_at_the_start_or_points_are_shared(bool byPoint, int[] expected)
    {
        SlopeTrace? trace = Read(byPoint ? Sharing.ByPoint : Sharing.InitialSlope, (f, y) =>
        {
            double[] slope = f.Evaluate(0, y);
            f.Evaluate(1, slope);
            f.Evaluate(1, slope);
            return f.Evaluate(0, y);
        });

        Assert.Equal(expected, trace!.SlopeOfCall);
    }

    [Fact]
    public void Times_that_differ_by_a_rounding_are_one_time() =>
        Assert.Equal([1024.0], Read(Sharing.ByTime, (f, y) => f.Evaluate(Math.BitIncrement(1024), f.Evaluate(1024, y)))!.Times);

    [Theory]
    [InlineData(new[] { 0.1, 0.2, 0.5 })]
    [InlineData(new[] { 0.1, 0.5, 0.5001 })]
    [InlineData(new[] { 0.4999, 0.5, 0.5001 })]
    [InlineData(new[] { 0.4998, 0.4999, 0.5, 0.5 })]
    public void A_stage_is_where_its_iteration_settled_whatever_nudges_follow(double[] iterates)
    {
        Assert.Equal(0.5, Stage(Sharing.ByTime, iterates, 1), 1e-14);
        Assert.Equal(0.5, Stage(Sharing.ByTime, iterates, AdaptiveSchemeReader.Tiny), 1e-14);
    }

    [Fact]
    public void A_last_call_at_the_result_can_be_passed_over()
    {
        Assert.Equal(1, Stage(Sharing.ByTime, [0.1, 0.5, 1], 1), 1e-14);
        Assert.Equal(0.5, Stage(Sharing.ByTimeBeforeResult, [0.1, 0.5, 1], 1), 1e-14);
    }

    [Fact]
    public void The_nudges_of_a_difference_Jacobian_at_zero_are_no_weights()
    {
        SlopeTrace? trace = Read(Sharing.ByTime, (f, y) =>
        {
            double[] slope = f.Evaluate(0, y);
            foreach (int nudged in Enumerable.Range(0, y.Length))
            {
                f.Evaluate(0, [.. y.Select((value, k) => k == nudged ? value + 1e-6 : value)]);
            }

            return f.Evaluate(1, slope);
        });

        Assert.Equal([0.0, 0], trace!.Weights[0]);
    }

    /// <summary>The weight read for a second stage that is called at these multiples of the first slope, which is also the result.</summary>
    private static double Stage(Sharing sharing, double[] iterates, double size)
    {
        double[] Run(IRightHandSide f, double[] y)
        {
            double[] slope = f.Evaluate(0, y);
            Array.ForEach(iterates, weight => f.Evaluate(1, Times(weight, slope)));
            return slope;
        }

        return Read(sharing, Run, size)!.Weights[1][0];
    }

    private static double[] Times(double factor, double[] y) => [.. y.Select(value => factor * value)];

    private static SlopeTrace? Read(Sharing sharing, Func<IRightHandSide, double[], double[]> run, double size = 1)
    {
        ISubject subject = Subject.From(new("calls", Stepping.Fixed), (request, f) => SolveOutcome.Done(request.T1, run(f, [.. request.Y0])));
        return SlopeTrace.Read(ReaderKit.RunnerFor(subject), Resolution.InSteps(1), 1, size, sharing);
    }
}
