using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ProbeFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The requests with events have the answers that they state, and set the traps that they are for.</summary>
public sealed class EventScenarioTests
{
    private static readonly BisectingSolver Solver = new() { Step = 0.5 };

    [Theory]
    [InlineData(ProblemForm.FirstOrder, null, 2)]
    [InlineData(ProblemForm.FirstOrder, 1, 1)]
    [InlineData(ProblemForm.SecondOrder, 1, 2)]
    public void Each_track_solves_its_equations_and_is_its_own_mirror_image(ProblemForm form, int? dimension, int components)
    {
        SubjectInfo info = Solver.Info with { Form = form, MaxDimension = dimension };
        Track[] Tracks(int direction) => [Track.Line(info, direction), Track.Parabola(info, direction), Track.Wave(info, direction, 3)];

        Assert.All([.. Tracks(1), .. Tracks(-1)], track =>
        {
            AssertSolvedByItsSolution(track.Probe);
            Assert.Equal((components, form == ProblemForm.SecondOrder), (track.Probe.Y0.Length, track.Probe.IsSecondOrder));
            Assert.Equal(track.Direction * track.Length, track.Probe.T1 - track.Probe.T0);
        });
        Assert.All([Tracks(1), Tracks(-1)], tracks => Assert.Equal(
            0, Trial.Distance([1.5, 1.75, Math.Exp(Math.Sin(0.5))], [.. tracks.Select(track => track.HeightAt(0.5))]), 1e-12));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Each_stated_zero_is_a_crossing_of_its_kind_and_none_is_left_out(int direction)
    {
        EventScenarios all = Scenarios(Solver, direction);
        EventScenario[] scenarios = [.. all.Accuracy(), .. all.Directions(), .. all.Terminal(), .. all.InOneStep(), .. all.AtTheEnds()];

        Assert.NotEmpty(scenarios);
        Assert.All(scenarios, scenario => Assert.All(scenario.Watches, watch =>
        {
            Probe probe = scenario.Track.Probe.WithEvents((watch.G, watch.Request));
            double G(double t) => probe.F.EvaluateEvents(t, probe.Solution!(t))[0];
            Assert.Equal(direction, scenario.Track.Direction);
            Assert.All(watch.Zeros, zero => Assert.Equal(0, G(zero.T), 1e-11));
            Assert.All(watch.Zeros, zero => Assert.Equal(
                KindOf(probe, zero.T, Math.Sign(G(zero.T + (direction * 1e-3))), watch.Request.Direction), zero.Kind));

            bool[] signs = [.. Enumerable.Range(-1, 43).Select(k => G(double.Lerp(probe.T0, probe.T1, (k + 0.1) / 40)) > 0)];
            Assert.Equal(watch.Zeros.Length, signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second));
        }));
    }

    [Theory]
    [InlineData(1, 4, 2)]
    [InlineData(-1, 2, 1)]
    public void The_costly_wave_is_run_only_forward(int direction, int ofAccuracy, int ofDirections)
    {
        EventScenario[] accuracy = [.. Scenarios(Solver, direction).Accuracy()];

        Assert.Equal((ofAccuracy, ofDirections), (accuracy.Length, Scenarios(Solver, direction).Directions().Count()));
        Assert.Equal(accuracy.Select((_, i) => i >= 2), accuracy.Select(scenario => scenario.DefeatsCubics));
        Assert.Equal(accuracy.Select((_, i) => i == 0 && direction > 0), accuracy.Select(scenario => scenario.IsOrdinary));
    }

    [Fact]
    public void Each_direction_is_both_kept_and_dropped_and_a_dropped_crossing_is_terminal()
    {
        Watch[] watches = Scenarios(Solver, 1).Directions().First().Watches;

        Assert.Equal([-1, 0, 1], watches.Where(IsEvent).Select(watch => watch.Request.Direction).Order());
        Assert.Equal(
            [new(-1), new(1), new(1, Terminal: true)],
            watches.Where(watch => !IsEvent(watch)).Select(watch => watch.Request).OrderBy(asked => (asked.Direction, asked.Terminal)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Outputs_and_events_lie_close_on_both_sides_of_the_first_terminal_event(int direction)
    {
        EventScenario[] scenarios = [.. Scenarios(Solver, direction).Terminal()];
        double[] Beyond(EventScenario scenario, IEnumerable<double> times) => [.. times.Select(t => direction * (t - scenario.EndTime))];
        double[] outputs = Beyond(scenarios[0], scenarios[0].At), zeros = Beyond(scenarios[1], scenarios[1].Watches.Select(Time));

        Assert.Equal(outputs.Order(), outputs);
        Assert.Equal([-1, 1], outputs.Where(gap => Math.Abs(gap) < zeros.Where(zero => zero > 0).Min()).Select(Math.Sign));
        Assert.Equal([-1, 0, 1, 1, 1], zeros.Where(gap => Math.Abs(gap) < 0.02).Select(Math.Sign).Order());
        Assert.Equal(scenarios[0].TerminalTime, scenarios[1].TerminalTime);
        Assert.Equal(5, zeros.Distinct().Count());
        Assert.Empty(Scenarios(Solver with { Dense = false }, direction).Terminal().First().At);
    }

    [Fact]
    public void Close_events_come_in_neither_order_of_their_indices_and_two_are_simultaneous()
    {
        double[][] times = [.. Scenarios(Solver, 1).InOneStep().Select(scenario => scenario.Watches.Select(Time).ToArray())];

        Assert.Equal([2, 0, 1], times[0].Index().OrderBy(zero => zero.Item).Select(zero => zero.Index));
        Assert.InRange(times[0].Max() - times[0].Min(), 1e-3, 0.02);
        Assert.Equal(times[1][0], times[1][1]);
    }

    [Theory]
    [InlineData(false, 1e-5, 2)]
    [InlineData(true, 0.004, 0)]
    public void Zeros_lie_as_near_to_both_ends_as_the_precision_allows(bool isSingle, double margin, int faint)
    {
        EventScenario[] scenarios = [.. Scenarios(Solver.DeclaredSingle(isSingle), 1).AtTheEnds()];

        Assert.Equal(0, Trial.Distance([1 - margin, 1 + margin, 3 - margin, 3 + margin], [.. scenarios[0].Watches.Select(Time)]), 1e-12);
        Assert.Equal(faint, scenarios.SelectMany(scenario => scenario.Watches).Count(watch => watch.Zeros[0].Kind == ZeroKind.Faint));
        Assert.True(scenarios.Single(scenario => scenario.IsDisputed).Watches.Single().Request.Terminal);
        Assert.Contains(scenarios, scenario => scenario.Watches is [{ Zeros: [{ Kind: ZeroKind.AtEnd }] }]);
        Assert.Contains(scenarios.SelectMany(scenario => scenario.Watches), watch => watch.Zeros.Length == 2);
    }

    [Theory]
    [InlineData(0.5, 2.5)]
    [InlineData(1.999, null)]
    [InlineData(2, null)]
    public void A_zero_is_put_on_the_last_time_well_inside_the_interval_at_which_g_is_called(double step, double? time)
    {
        EventScenario? onStep = Scenarios(Solver with { Step = step }, 1).AtTheEnds()
            .SingleOrDefault(scenario => scenario.Watches is [var first, var second] && Time(first) == Time(second));

        Assert.Equal(time, onStep is null ? null : Time(onStep.Watches[0]));
    }

    // In the second row the work reaches its limit at the third rung, and grows as under an estimate of order 1.
    [Theory]
    [InlineData(0.3, 1e-8, 1e-8, 1e-5, 1e-4)]
    [InlineData(0.5, 1e-8, 1e-4, 1e-4, 1e-4)]
    public void A_curved_track_gets_a_tolerance_that_the_solver_can_afford(double growth, params double[] tolerances)
    {
        var solver = new PricedSolver { Work = (_, tolerance) => (int)(80 * Math.Pow(0.01 / tolerance, growth)) };

        Assert.Equal(tolerances, Scenarios(solver, 1).Accuracy().Select(scenario => scenario.Tolerance));
    }

    [Fact]
    public void Tolerances_stay_within_the_reach_of_the_solver()
    {
        Assert.Equal(1e-5, Scenarios(Solver.DeclaredSingle(), 1).Accuracy().First().Tolerance);
        Assert.Equal(1e-4, Scenarios(Solver.Refusing(_ => true), 1).Accuracy().ElementAt(2).Tolerance);
    }

    private static ZeroKind KindOf(Probe probe, double t, int crossing, int wanted) => ((t - probe.T0) / (probe.T1 - probe.T0)) switch
    {
        < 0 or > 1 => ZeroKind.Outside,
        0 => ZeroKind.AtStart,
        1 => ZeroKind.AtEnd,
        < 1e-6 or > 1 - 1e-6 => ZeroKind.Faint,
        _ => crossing == -wanted ? ZeroKind.WrongDirection : ZeroKind.Event,
    };

    private static bool IsEvent(Watch watch) => watch.Zeros[0].Kind == ZeroKind.Event;

    private static double Time(Watch watch) => watch.Zeros[0].T;

    private static EventScenarios Scenarios(ISubject subject, int direction) => new(subject.UnderExamination(), direction);
}
