using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The checks of events, on a sound solver whose answers are altered. On the line, y1 = t from t = 1 to 3.</summary>
public sealed class EventVerdictTests
{
    private static readonly BisectingSolver Forward = new(), BothWays = new() { Backward = true, Step = 0.25 };

    [Theory]
    [InlineData(false, "$")]
    [InlineData(true, ", forward and backward$")]
    public void A_pass_says_in_which_directions_it_was_earned(bool isBackwardToo, string directions)
    {
        BisectingSolver solver = BothWays with { Backward = isBackwardToo };

        FindingOf(EventChecks.Order, solver).Gives(Verdict.Pass, $"in order{directions}");
        FindingOf(EventChecks.Direction, solver).Gives(Verdict.Pass, $"no others{directions}");
        FindingOf(EventChecks.Ends, solver).Gives(Verdict.Pass, $"outside it{directions}");
    }

    [Theory]
    [InlineData(true, "events and the outputs before it")]
    [InlineData(false, "events before it")]
    public void A_pass_mentions_outputs_only_where_there_are_some(bool isDense, string fact) =>
        FindingOf(EventChecks.Terminal, Forward with { Dense = isDense }).Gives(Verdict.Pass, fact);

    [Fact]
    public void A_pass_counts_the_events_and_gives_the_worst_error_for_its_tolerance()
    {
        // So many steps make the wave too costly for a tight tolerance, so its larger delay counts for less.
        ISubject late = Listing(
            (asked, events) => events.Select(each => each with { T = each.T + (asked.Rtol == 1e-8 ? 9e-7 : 1e-5) }),
            Forward with { Step = 0.0625 });

        FindingOf(EventChecks.Accuracy, late).Gives(Verdict.Pass, "9 events;", "9e-7 off, at the tolerance 1e-8");
    }

    [Fact]
    public void A_solver_without_events_is_not_run()
    {
        List<SolveRequest> requests = [];

        FindingOf(EventChecks.Accuracy, new PacedSolver().Recording(requests)).Gives(Verdict.Skip, "\"events\"");

        Assert.Empty(requests);
    }

    [Fact]
    public void Refusing_plain_events_fails_and_refusing_others_warns()
    {
        ISubject refusing = Forward.Refusing(asked => asked.Events.Count > 0);

        FindingOf(EventChecks.Accuracy, refusing).Gives(Verdict.Fail, "gives up");
        FindingOf(EventChecks.Order, refusing).Gives(Verdict.Warn, "gives up");
        FindingOf(EventChecks.Order, Forward.Overruled(asked => asked.Events.Count > 0 ? SolveOutcome.Died("bug") : null))
            .Gives(Verdict.Fail);
    }

    [Fact]
    public void The_first_failure_ends_the_check_but_a_warning_does_not()
    {
        List<SolveRequest> requests = [];
        ISubject silent = Listing((_, _) => []);

        FindingOf(EventChecks.Order, silent.Recording(requests)).Gives(Verdict.Fail);
        FindingOf(EventChecks.Order, silent.Refusing(asked => asked.Events.Count == 3)).Gives(Verdict.Fail, "misses");

        Assert.Single(requests, asked => asked.Events.Count > 0);
    }

    [Fact]
    public void A_solver_that_is_grossly_wrong_without_events_is_left_to_other_checks() =>
        FindingOf(EventChecks.Order, Listing((_, _) => []).WithError(_ => 0.5)).Gives(Verdict.Skip, "without events");

    [Fact]
    public void A_missed_crossing_is_named_beside_all_that_are_due() =>
        FindingOf(EventChecks.Order, Listing((_, _) => []))
            .Gives(Verdict.Fail, "^it misses", "g2 at t = 2.23$")
            .Reproducing("^g2 at t = 2.23; g0 at t = 2.234; g1 at t = 2.238$", "^none$");

    [Fact]
    public void A_fault_that_shows_only_backward_says_so() =>
        FindingOf(EventChecks.Order, Listing((asked, events) => asked.T1 < asked.T0 ? [] : events, BothWays))
            .Gives(Verdict.Fail, "^backward in time, it misses", "t = -0.23");

    [Fact]
    public void A_missed_zero_on_the_end_of_a_step_is_explained() =>
        FindingOf(EventChecks.Ends, Listing((_, events) => events.Where(each => !IsOnLastStep(each))))
            .Gives(Verdict.Fail, "g0 at t = 2.875,", "exactly 0");

    [Fact]
    public void A_zero_that_a_root_finders_tolerance_may_hide_only_warns() =>
        FindingOf(EventChecks.Ends, Listing((_, events) => events.Where(each => each.T > 1 + 1e-6))).Gives(Verdict.Warn, "t = 1.0000001");

    [Fact]
    public void Two_zeros_within_a_step_only_warn() =>
        FindingOf(EventChecks.Ends, Forward with { Step = 2 }).Gives(Verdict.Warn, "g2 at t = 2.8", "two zeros");

    [Theory]
    [InlineData(4, 1 - 1e-5, "g0 at t = 0.99999, though its zero at t = 0.99999 lies outside")]
    [InlineData(3, 1, "g0 at t = 1, though a zero at the start")]
    public void A_report_at_or_before_the_start_fails(int functions, double t, string fact) =>
        FindingOf(EventChecks.Ends, Listing((asked, events) => asked.Events.Count == functions ? [new(0, t, [1, 4]), .. events] : events))
            .Gives(Verdict.Fail, fact)
            .Reproducing("g", "^g0 at t = ");

    [Fact]
    public void A_crossing_against_the_direction_fails()
    {
        ISubject deaf = Forward.Rewriting(asked => asked with { Events = [.. asked.Events.Select(_ => new EventRequest())] });

        FindingOf(EventChecks.Direction, deaf).Gives(Verdict.Fail, "g1 at t = 1.5,", "direction -1");
    }

    [Fact]
    public void Stopping_at_a_terminal_zero_at_the_start_only_warns()
    {
        ISubject stuck = Forward.Overruled(asked => asked.Events is [{ Terminal: true }] ? SolveOutcome.Done(asked.T0, asked.Y0) : null);

        FindingOf(EventChecks.Ends, stuck)
            .Gives(Verdict.Warn, "zero at the start", "(1, 4) at t = 1")
            .Reproducing("(3, 3.5) at t = 3", "t = 1");
    }

    [Fact]
    public void A_repeated_event_fails() =>
        FindingOf(EventChecks.Order, Listing((_, events) => [events[0], .. events])).Gives(Verdict.Fail, "g2 at t = 2.23 2 times");

    [Theory]
    [InlineData(1, 0, Verdict.Warn)]
    [InlineData(2, 0, Verdict.Fail)]
    [InlineData(1, 1e-6, Verdict.Warn)]
    [InlineData(1, 1e-3, Verdict.Fail)]
    public void A_zero_on_the_end_of_a_step_may_be_reported_by_both_steps(int repeats, double shift, Verdict verdict)
    {
        ISubject repeating = Listing((_, events) => events is [.., var last] && IsOnLastStep(last)
            ? [.. events, .. Enumerable.Repeat(last with { T = last.T + shift }, repeats)]
            : events);

        FindingOf(EventChecks.Ends, repeating).Gives(verdict, $"{repeats + 1} times");
    }

    [Fact]
    public void Events_in_the_order_of_their_indices_fail() =>
        FindingOf(EventChecks.Order, Listing((_, events) => events.OrderBy(each => each.Index)))
            .Gives(Verdict.Fail, "g1 at t = 2.238 before g2 at t = 2.23");

    [Theory]
    [InlineData(false, 5e-7, Verdict.Pass)]
    [InlineData(false, 5e-6, Verdict.Warn, "g1 at t = 2.238", "5e-6 in t", "1e-8")]
    [InlineData(false, 5e-4, Verdict.Fail, "0.0005 in t")]
    [InlineData(true, 1.5e-3, Verdict.Pass)]
    public void An_error_in_time_is_weighed_against_the_tolerance_and_the_precision(
        bool isSingle, double error, Verdict verdict, params string[] facts)
    {
        ISubject late = Listing((_, events) => events.Select(each => each.Index == 1 ? each with { T = each.T + error } : each));

        FindingOf(EventChecks.Order, late.DeclaredSingle(isSingle)).Gives(verdict, facts);
    }

    [Theory]
    [InlineData(0, 5e-6, Verdict.Warn, "state", "g1 at t = 2.238 is 5e-6 off")]
    [InlineData(0, 0.05, Verdict.Fail, "0.05 off")]
    [InlineData(0.001, 0.05, Verdict.Pass)]
    [InlineData(0.001, 0.5, Verdict.Fail)]
    public void An_error_in_state_is_weighed_against_the_error_without_events(
        double without, double error, Verdict verdict, params string[] facts)
    {
        ISubject off = Listing((_, events) => events.Select(each => each.Index == 1 ? each with { Y = each.Y.Moved(error) } : each));

        FindingOf(EventChecks.Order, off.WithError(_ => without)).Gives(verdict, facts);
    }

    [Fact]
    public void A_misplaced_event_is_reproduced_with_both_times_and_states()
    {
        Finding finding = FindingOf(EventChecks.Order, Listing((_, events) => [new(2, 2, [7, 8]), .. events.Skip(1)]));

        finding.Reproducing("g2 at t = 2.23 with y = (2.23, 3.6925)", "g2 at t = 2 with y = (7, 8)");
        Assert.Equal(Symptom.MisplacedEvent, finding.Symptom);
    }

    [Theory]
    [InlineData(false, 0.3, Verdict.Warn)]
    [InlineData(false, double.NaN, Verdict.Fail)]
    [InlineData(true, 0.3, Verdict.Fail)]
    public void On_the_wave_an_unmeasured_cubic_may_explain_any_finite_error(bool isDense, double error, Verdict verdict)
    {
        IEnumerable<LocatedEvent> Off(SolveRequest asked, IReadOnlyList<LocatedEvent> events) =>
            asked is { T0: 0, T1: 3 } ? events.Select(each => each with { Y = each.Y.Moved(error) }) : events;

        FindingOf(EventChecks.Accuracy, Listing(Off, Forward with { Dense = isDense })).Gives(verdict, "state");
    }

    [Fact]
    public void On_the_line_no_cubic_explains_an_error() =>
        FindingOf(EventChecks.Order, Listing((_, events) => events.Select(each => each with { T = 2 }), Forward with { Dense = false }))
            .Gives(Verdict.Fail);

    [Theory]
    [InlineData(5e-6, Verdict.Warn, "5e-6 off")]
    [InlineData(0.5, Verdict.Fail, "0.5 off")]
    public void Events_that_are_not_terminal_must_not_spoil_the_end(double error, Verdict verdict, string fact) =>
        FindingOf(EventChecks.Order, Forward.WithError(asked => asked.Events.Count > 0 ? error : 0))
            .Gives(verdict, "should not end", fact);

    [Fact]
    public void A_solve_must_end_at_its_terminal_event() =>
        FindingOf(EventChecks.Terminal, Forward.Tampered((asked, answer) => asked.Events.Count > 0 ? answer.Altered(t: 2.25) : answer))
            .Gives(Verdict.Fail, "at t = 2.25,", "terminal event at t = 2.23")
            .Reproducing("(2.23, 3.6925) at t = 2.23", "t = 2.25");

    [Fact]
    public void A_faint_or_hidden_miss_does_not_excuse_a_wrong_end()
    {
        ISubject missing = Listing((_, events) => events.Where(each => each.T > 1 + 1e-6));

        FindingOf(EventChecks.Ends, missing.Tampered((asked, answer) =>
            asked.Events.Count == 2 && answer.Events.Count == 1 ? answer.Altered(t: 2) : answer)).Gives(Verdict.Fail, "should not end");
    }

    [Theory]
    [InlineData(5e-6, Verdict.Warn, "5e-6 off")]
    [InlineData(0.5, Verdict.Fail, "0.5 off")]
    public void Outputs_before_a_terminal_event_must_be_right(double error, Verdict verdict, string fact) =>
        FindingOf(EventChecks.Terminal, Outputting(at => at.Select((y, i) => y.Moved(i * error))))
            .Gives(verdict, "output", fact)
            .Reproducing("(1.4, 3.9); (2.22", "; (2.");

    [Theory]
    [InlineData(1, "1 output,")]
    [InlineData(3, "3 outputs,")]
    public void Just_the_outputs_before_a_terminal_event_are_given(int count, string fact) =>
        FindingOf(EventChecks.Terminal, Outputting(at => at.Concat(at).Take(count))).Gives(Verdict.Fail, fact, "2 of the times");

    [Fact]
    public void An_event_after_the_terminal_one_fails() =>
        FindingOf(EventChecks.Terminal, Listing((asked, events) => asked.Events.Count > 1 ? [.. events, new(1, 2.234, [2, 3])] : events))
            .Gives(Verdict.Fail, "g1 at t = 2.234, after", "t = 2.23$");

    [Fact]
    public void A_right_answer_needs_no_run_without_events()
    {
        List<SolveRequest> requests = [];

        FindingOf(EventChecks.Order, Forward.Recording(requests));

        Assert.NotEmpty(requests);
        Assert.All(requests, asked => Assert.NotEmpty(asked.Events));
    }

    [Fact]
    public void A_value_of_zero_at_another_time_does_not_explain_a_miss() =>
        FindingOf(EventChecks.Ends, Listing((_, events) => events.Where(each => Math.Abs(each.T - 2.8) > 1e-9)))
            .Gives(Verdict.Fail, "g2 at t = 2.8$");

    private static bool IsOnLastStep(LocatedEvent located) => Math.Abs(located.T - 2.875) < 1e-9;

    private static ISubject Listing(
        Func<SolveRequest, IReadOnlyList<LocatedEvent>, IEnumerable<LocatedEvent>> change, BisectingSolver? solver = null) =>
        (solver ?? Forward).Tampered((asked, answer) => asked.Events.Count > 0 ? answer.WithEvents(change(asked, answer.Events)) : answer);

    private static ISubject Outputting(Func<IReadOnlyList<IReadOnlyList<double>>, IEnumerable<IEnumerable<double>>> change) =>
        Forward.Tampered((asked, answer) => asked.Events.Count > 0 ? answer.Altered(at: change(answer.At)) : answer);
}
