using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

/// <summary>An answer with events, set beside the right one. The track is a line from t = 1, to 3 or back to -1.</summary>
public sealed class EventRunTests
{
    private static readonly BisectingSolver Solver = new() { Step = 0.5, Backward = true };

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Zeros_are_due_in_the_direction_of_travel_up_to_the_first_terminal_event(int direction)
    {
        Watch ignored = At(direction, 0.1, ZeroKind.WrongDirection) with { Request = new(Direction: -direction, Terminal: true) };
        Watch Ending(double distance) => At(direction, distance) with { Request = new(Terminal: true) };

        EventRun run = Run(Solver, direction, Ending(1.7), At(direction, 1.4), Ending(1.2), At(direction, 0.3, ZeroKind.Faint), ignored);

        Assert.Equal([4, 3, 2, 1, 0], run.Zeros.Select(sought => sought.Index));
        Assert.Equal([3, 2], run.Due.Select(sought => sought.Index));
        Assert.Equal([1 + (direction * 0.3), 1 + (direction * 1.2)], run.Plain.Request.At);
        Assert.Same(run.Plain, run.Plain);
        Assert.Equal(0, run.EndError, 1e-12);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_run_without_events_has_output_at_the_zeros_and_the_times_asked_for_each_once(int direction)
    {
        double[] Times(params double[] distances) => [.. distances.Select(distance => 1 + (direction * distance))];
        EventScenario scenario = Scenario(direction, At(direction, 0.75), At(direction, 1.25)) with { At = Times(0.25, 0.75, 1) };

        Assert.Equal(Times(0.25, 0.75, 1, 1.25), new EventRun(RunnerOf(Solver), scenario).Plain.Request.At);
        Assert.Empty(new EventRun(RunnerOf(Solver with { Dense = false }), scenario).Plain.Request.At);
    }

    [Fact]
    public void A_zero_at_the_end_is_found_if_reported_but_never_due()
    {
        EventRun run = Run(Reporting(new(1, 3, [3, 3.5])), 1, At(1, 0.3), At(1, 2, ZeroKind.AtEnd));

        Assert.Equal((0, 1), (run.Due.Single().Index, run.Found.Single().Index));
    }

    [Fact]
    public void A_report_belongs_to_the_nearest_zero_of_its_function()
    {
        EventRun run = Run(Reporting(new(0, 2.25, [2.5, 3.5])), 1, Pair(1, 0.25, 1.5));

        SoughtZero found = run.Found.Single();
        Assert.Equal((2.5, 0.25, 0.125), (found.Zero.T, EventRun.TimeError(found), run.StateError(found)));
    }

    [Theory]
    [InlineData(0.25, 0.125)]
    [InlineData(0.125, 0.25)]
    public void The_error_at_the_end_is_the_larger_of_those_in_time_and_in_state(double inTime, double inState)
    {
        ISubject solver = Solver.Tampered((_, answer) => answer.Altered(answer.T + inTime, answer.Y.Moved(inState)));

        Assert.Equal(0.25, Run(solver, 1, At(1, 0.3)).EndError, 1e-12);
    }

    [Theory]
    [InlineData("end")]
    [InlineData("time")]
    [InlineData("output")]
    [InlineData("last event")]
    public void The_error_without_events_is_the_largest_that_bears_on_them(string place)
    {
        ISubject solver = Solver.Tampered((asked, answer) => (place, asked.T1) switch
        {
            ("end", 3) or ("last event", 2.25) => answer.Altered(y: answer.Y.Moved(0.25)),
            ("time", 3) => answer.Altered(t: 3.25),
            ("output", 3) => answer.Altered(at: answer.At.Select((y, i) => y.Moved(0.25 * i))),
            _ => answer,
        });

        Assert.Equal(0.25, Run(solver, 1, At(1, 0.75), At(1, 1.25)).ErrorWithoutEvents, 1e-12);
    }

    [Fact]
    public void With_no_event_due_the_error_without_events_is_that_at_the_end() =>
        Assert.Equal(0, Run(Solver, 1, At(1, 0, ZeroKind.AtStart)).ErrorWithoutEvents, 1e-12);

    [Theory]
    [InlineData(1, 0.25, true)]
    [InlineData(1, 0.5, false)]
    [InlineData(-1, 0.25, false)]
    public void Events_are_out_of_order_if_they_go_back_by_more_than_the_slack(int direction, double slack, bool isInverted)
    {
        LocatedEvent earlier = new(0, 1.25, [1, 1]), later = new(0, 1.75, [1, 1]);

        EventRun run = Run(Reporting(later, earlier), direction, At(direction, 0.3));
        double[] times = run.Inversion(slack) is var (first, second) ? [first.T, second.T] : [];

        Assert.Equal(isInverted ? [1.75, 1.25] : Array.Empty<double>(), times);
    }

    // The solver calls g at every half unit.
    [Theory]
    [InlineData(0.6, 0.9, true)]
    [InlineData(0.6, 1.1, false)]
    [InlineData(0, 0.4, true)]
    [InlineData(1.6, 2, true)]
    [InlineData(2.1, 2.2, false)]
    public void Two_zeros_are_hidden_if_g_is_called_past_them_but_not_between(double first, double second, bool areHidden)
    {
        Assert.All([1, -1], direction =>
        {
            EventRun run = Run(Sampling, direction, Pair(direction, first, second));

            Assert.Equal([areHidden, areHidden], run.Zeros.Select(run.IsHiddenInStep));
        });
    }

    [Fact]
    public void Only_a_neighbour_can_hide_a_zero()
    {
        EventRun run = Run(Sampling, 1, new Watch(Time, new(), new(1.1), new(1.2), new(2.2)), At(1, 0.3));

        Assert.Equal([true, true, false, false], run.Zeros.Select(run.IsHiddenInStep));
    }

    private static ISubject Sampling => Subject.From(Solver.Info, (asked, f) =>
    {
        for (int k = 0; k <= 4; k++)
        {
            f.EvaluateEvents(double.Lerp(asked.T0, asked.T1, k / 4.0), [.. asked.Y0]);
        }

        return SolveOutcome.Done(asked.T1, asked.Y0);
    });

    private static ISubject Reporting(LocatedEvent first, params LocatedEvent[] others) =>
        Solver.Tampered((asked, answer) => asked.Events.Count > 0 ? answer.WithEvents([first, .. others]) : answer);

    private static Watch At(int direction, double distance, ZeroKind kind = ZeroKind.Event) =>
        new(Time - (1 + (direction * distance)), new(), new Zero(1 + (direction * distance), kind));

    private static Watch Pair(int direction, double first, double second) =>
        new(At(direction, first).G * At(direction, second).G, new(), At(direction, first).Zeros[0], At(direction, second).Zeros[0]);

    private static EventScenario Scenario(int direction, params Watch[] watches) => new(Track.Line(Solver.Info, direction), 1e-8, watches);

    private static EventRun Run(ISubject subject, int direction, params Watch[] watches) =>
        new(RunnerOf(subject), Scenario(direction, watches));
}
