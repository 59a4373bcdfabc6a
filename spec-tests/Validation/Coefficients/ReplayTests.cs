using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Runs of Heun's method on y' = t - y from y(0) = 0, made call by call. The first slope is zero, so only the times show the first step's size.</summary>
public class ReplayTests
{
    private const double H = 0.125;

    private readonly Probe _probe = Probe.Of(Term.Time + (-1 * Term.State(0)));
    private readonly List<Call> _calls = [];

    [Fact]
    public void A_chain_of_steps_to_the_answer_confirms_the_table() => Assert.Equal(new Scheme(), Replayed(3 * H, Steps(3)));

    [Theory]
    [InlineData(15, true)]
    [InlineData(16, false)]
    public void The_search_ends_after_a_long_stretch_of_calls_that_are_no_steps(int strays, bool isConfirmed)
    {
        double slope = F(0, 0);
        for (int i = 0; i < strays; i++)
        {
            F(0.5, 100 + i);
        }

        Assert.Equal(isConfirmed, Replayed(H, Step(0, 0, slope)) is not null);
    }

    [Theory]
    [InlineData(8, 7.5, true)]
    [InlineData(8, 8, false)]
    [InlineData(7, 6.5, false)]
    public void An_answer_at_no_step_is_taken_as_interpolated_only_after_many_steps_that_pass_the_end(int steps, double end, bool isConfirmed) =>
        Assert.Equal(isConfirmed, Replayed(end * H, Steps(steps) - 0.01) is not null);

    [Fact]
    public void A_nudge_of_the_initial_time_does_not_count_as_a_step()
    {
        F(0, 0);
        F(1e-11, 0);

        Assert.Null(Replayed(6.5 * H, Steps(7) - 0.01));
    }

    [Fact]
    public void Roundings_do_not_add_up_along_the_run()
    {
        const double Rounding = 7e-11;
        double y = Rounding;
        F(0, 0);
        for (int n = 0; n < 4; n++)
        {
            y = Step(n * H, y, F(n * H, y)) + Rounding;
        }

        Assert.NotNull(Replayed(4 * H, y));
    }

    [Fact]
    public void The_first_step_has_no_earlier_slope_to_reuse() => Assert.Null(Replayed(H, Step(0, 0, F(0.5, 3))));

    [Fact]
    public void A_step_that_begins_with_the_last_stage_is_stale_even_if_the_right_slope_was_taken()
    {
        double y = Steps(1), lastStage = _calls[^1].Slope[0];
        F(H, y);
        StaleSlope stale = Replayed(2 * H, Step(H, y, lastStage))!.StaleSlope!;

        Assert.Equal((H, false), (stale.Time, stale.AfterRejection));
    }

    [Fact]
    public void A_retry_that_begins_with_the_slope_of_the_rejected_step_is_stale_after_a_rejection()
    {
        double y = Steps(1);
        Step(H, y, F(H, y), 4 * H);
        StaleSlope stale = Replayed(2 * H, Step(H, y, _calls[^1].Slope[0]))!.StaleSlope!;

        Assert.Equal((H, true), (stale.Time, stale.AfterRejection));
    }

    [Fact]
    public void A_stale_step_after_the_answer_does_not_count()
    {
        double y = Steps(8);
        Step(8 * H, y, _calls[^1].Slope[0]);

        Assert.Equal(new Scheme(), Replayed(8 * H, y));
    }

    private double F(double t, double y)
    {
        _calls.Add(new(t, [y], [t - y]));
        return t - y;
    }

    private double Step(double t, double y, double first, double h = H) => y + (h / 2 * (first + F(t + h, y + (h * first))));

    private double Steps(int count) => Enumerable.Range(0, count).Aggregate(0.0, (y, n) => Step(n * H, y, F(n * H, y)));

    private Scheme? Replayed(double end, double answer) =>
        new Replay(ReaderKit.AsMeasured(Table.HeunEuler), new(_probe, new(0, end, [0]), SolveOutcome.Done(end, [answer]), _calls, _calls.Count, 0)).Run();
}
