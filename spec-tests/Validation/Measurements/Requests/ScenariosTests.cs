using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The drawn requests have every shape that a check promises, and none that the subject cannot take.</summary>
public class ScenariosTests
{
    // Its work grows tenfold with every two digits: 20 evaluations at 1e-2, 200 at 1e-4, and 632 at 1e-5.
    private static readonly ISubject LowOrder =
        Seer.Adaptive.OnTheWave(wave => wave.After((int)Math.Round(2 / Math.Sqrt(wave.Request.Rtol))).Off(0));

    [Fact]
    public void Intervals_under_error_control_are_mostly_lines_and_many_end_just_past_zero()
    {
        Scenario[] drawn = [.. For(Seer.Adaptive).Intervals()];

        int surges = drawn.Count(scenario => scenario.Equation == Equation.LateSurge);
        Assert.InRange(surges, 2, drawn.Length / 4);
        Assert.Equal(drawn.Length - surges, drawn.Count(scenario => scenario.Equation == Equation.Line));
        int nearZero = drawn.Count(scenario => scenario.T1 / scenario.Span is > 0 and < 0.11);
        Assert.InRange((double)nearZero / drawn.Length, 0.4, 0.55);
        Assert.All(drawn, scenario => Assert.Equal((null, true), (scenario.Steps, scenario.Tolerance > 0)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Fixed_steps_meet_each_kind_of_unkind_rounding_in_turn(int seed)
    {
        Func<Scenario, double, int, bool>[] kinds =
        [
            (grid, h, n) => FallsShort(grid, grid.T0 + (n * h)) && Math.Ceiling((grid.T1 - grid.T0) / h) == n,
            (grid, h, n) => FallsShort(grid, Enumerable.Repeat(h, n).Aggregate(grid.T0, (t, step) => t + step)),
            (grid, h, n) => Math.Floor((grid.T1 - grid.T0) / h) == n - 1,
            (grid, h, n) => Math.Ceiling((grid.T1 - grid.T0) / h) == n + 1,
            (_, _, _) => true,
        ];
        static bool FallsShort(Scenario grid, double t) => grid.Span > 0 ? t < grid.T1 : t > grid.T1;

        Scenario[] drawn = [.. For(Seer.Explicit, seed).Intervals()];

        // The search for a rare kind may come to nothing, and then settles for an interval of length 1.
        var found = drawn.Select((grid, i) => (Grid: grid, IsUnkind: kinds[i % kinds.Length])).Where(each => Math.Abs(each.Grid.Span) != 1);
        Assert.InRange(found.Count(), (4 * kinds.Length) - 1, drawn.Length);
        foreach (var (grid, isUnkind) in found)
        {
            int steps = grid.Steps!.Value;
            Assert.True(isUnkind(grid, (grid.T1 - grid.T0) / steps, steps), $"{grid.T0} to {grid.T1} in {steps} steps");
            Assert.InRange(steps, Scenario.FewestSteps, 40);
        }
    }

    [Theory]
    [InlineData(false, 10, 51)]
    [InlineData(true, 1, 2.1)]
    public void An_interval_starts_no_farther_from_zero_than_the_precision_allows(bool isSingle, double least, double most)
    {
        Scenario[] drawn = [.. For(Seer.Adaptive.DeclaredSingle(isSingle), isDeep: true).Scales(scalesY: false)];

        double[] starts = [.. drawn.Select(scenario => scenario.T0 / Math.Abs(scenario.Span))];
        Assert.InRange(starts.Max(), least, most);
        Assert.InRange(-starts.Min(), least, most);
        Assert.InRange(starts.Count(start => start == 0), 1, drawn.Length / 2);
        Assert.All(drawn, scenario => Assert.InRange(scenario.Duration / scenario.Equation.Durations.Least, 0.99, 5.05));
    }

    [Theory]
    [InlineData(true, 1, 40)]
    [InlineData(false, 0, 0)]
    public void Some_runs_are_backward_if_the_subject_runs_backward(bool runsBackward, int least, int most)
    {
        ISubject subject = Seer.Adaptive.Greeting(info => info with { Backward = runsBackward });

        Assert.InRange(For(subject, isDeep: true).Scales(scalesY: false).Count(scenario => scenario.Span < 0), least, most);
    }

    [Theory]
    [InlineData(false, false, 1e6)]
    [InlineData(true, true, 1e6)]
    [InlineData(true, false, 1e9)]
    public void A_quarter_of_the_scales_are_near_each_extreme(bool isDeep, bool isSingle, double widest)
    {
        Scenarios scenarios = For(Seer.Adaptive.DeclaredSingle(isSingle), isDeep: isDeep);

        double[] spans = [.. scenarios.Scales(scalesY: false).Select(scenario => Math.Abs(scenario.Span))];

        Assert.Equal(spans.Length / 4, spans.Count(span => span / widest is > 0.3 and < 1.01));
        Assert.Equal(spans.Length / 4, spans.Count(span => span * widest is > 0.99 and < 3.1));
    }

    [Fact]
    public void The_solution_is_scaled_up_and_down_where_the_time_is_not_extreme()
    {
        Scenario[] drawn = [.. For(Seer.Explicit).Scales(scalesY: true)];

        Assert.Equal((2, 2), (drawn.Count(scenario => scenario.Size >= 10), drawn.Count(scenario => scenario.Size <= 0.1)));
        Assert.All(drawn, scenario => Assert.True(scenario.Size == 1 || Math.Abs(scenario.Span) is >= 1e-3 and <= 1e3));
        Assert.All(drawn, scenario => Assert.InRange(scenario.Size, 1e-6, 1e6));
        Assert.All(drawn, scenario => Assert.True(scenario.Steps > 40, "a multistep formula needs short steps on a smooth problem"));
        Assert.All(For(Seer.Explicit).Scales(scalesY: false), scenario => Assert.Equal(1, scenario.Size));
    }

    [Fact]
    public void Scales_and_smooth_problems_get_the_tightest_tolerances_and_stiff_ones_the_loosest()
    {
        Scenarios deep = For(Seer.Adaptive, isDeep: true);

        Assert.Equal([1e-11, 1e-10, 1e-9], Tolerances(deep.Scales(scalesY: false)));
        Assert.Equal([1e-11, 1e-10, 1e-9], Tolerances(deep.Nonstiff()));
        Assert.Equal([1e-11], Tolerances(For(Seer.Adaptive).Nonstiff()));
        Assert.Equal([1e-5, 1e-4, 1e-3], Tolerances(deep.Stiff(isStiffSolver: true)));
    }

    [Fact]
    public void Only_tolerances_that_cost_little_are_drawn_but_always_one()
    {
        ISubject dear = Seer.Adaptive.OnTheWave(wave => wave.After(600).Off(0));
        ISubject loose = Seer.Adaptive.Refusing(request => request.Rtol < 1e-2);

        Assert.Equal([1e-4, 1e-3], Tolerances(For(LowOrder).Intervals()));
        Assert.Equal([1e-3], Tolerances(For(dear).Intervals()));
        Assert.Equal([1e-2], Tolerances(For(loose).Intervals()));
    }

    [Fact]
    public void A_long_run_takes_some_thousands_of_steps()
    {
        ISubject pair = Zoo.Pair(Table.DormandPrince, 5, 4);
        Examination examination = pair.UnderExamination();

        Scenario run = Assert.Single(new Scenarios(examination, examination.DrawsFor("")).LongRun());

        Trial sample = examination.Runner.Solve((run with { Span = 20 }).Probe, run.Resolution);
        Assert.InRange(sample.Evaluations / 6.0 * run.Span / 20, 3500, 6000);
        Assert.Equal((Demand.Arrival, 1e-5), (run.Equation.Demand, run.Tolerance));
    }

    [Fact]
    public void A_long_run_is_looser_for_a_dear_method_and_means_nothing_with_fixed_steps()
    {
        ISubject dear = Seer.Adaptive.OnTheWave(wave => wave.After(800).Off(0));

        Assert.Equal([1e-3], Tolerances(For(dear).LongRun()));
        Assert.Empty(For(Seer.Explicit).LongRun());
    }

    [Fact]
    public void A_stretched_run_has_several_periods_in_a_very_long_time_at_a_tolerance_that_shows_them()
    {
        Scenario run = For(Seer.Adaptive).Stretched();

        Assert.InRange(run.Duration / Math.Tau, 2, 10);
        Assert.True(run.Span > 1e6);
        Assert.Equal(1e-6, run.Tolerance);
        Assert.InRange(For(Seer.Adaptive.Refusing(request => request.Rtol < 1e-2)).Stretched().Tolerance, 1e-6, 1e-4);
    }

    [Fact]
    public void Output_times_come_in_every_awkward_shape()
    {
        Predicate<double[]>[] shapes =
        [
            at => at is [0],
            at => at is [1],
            at => at is [> 0.005 and < 0.99],
            at => at is [>= 0.99 and < 1],
            at => at is [0, > 0, < 1],
            at => at is [> 0, < 1, 1],
            at => at is [0, > 0, _, < 1, 1],
            at => at is [var first, var second] && first == second,
            at => at is [var a, var b, var c, var d, _, _] && a == b && b < c && c == d,
            at => at is [<= 0.01, >= 0.99 and var late, < 1 and var later] && late < later,
            at => at is [> 0, .., < 1] && at.Length > 20,
        ];

        double[][] drawn = [.. For(Seer.Adaptive).Outputs().Select(scenario => scenario.Outputs.ToArray())];

        Assert.All(shapes, shape => Assert.Contains(drawn, shape));
        Assert.NotEmpty(drawn);
        Assert.All(drawn, at => Assert.True(at is [>= 0, ..] and [.., <= 1] && at.SequenceEqual(at.Order())));
    }

    [Fact]
    public void Outputs_are_mostly_on_a_line_that_moves_by_far_more_than_the_tolerance()
    {
        Scenario[] drawn = [.. For(Seer.Adaptive).Outputs()];

        Assert.Equal(2, drawn.Count(scenario => scenario.Equation == Equation.Wave));
        Assert.All(
            drawn.Where(scenario => scenario.Equation != Equation.Wave),
            scenario => Assert.Equal((Equation.Line, 1e-6, true), (scenario.Equation, scenario.Tolerance, scenario.Duration > 0.99)));
    }

    [Fact]
    public void A_deep_search_repeats_the_ends_and_has_more_outputs_on_the_wave()
    {
        Scenario[] drawn = [.. For(Seer.Adaptive, isDeep: true).Outputs()];

        Assert.Contains(drawn, scenario => scenario.Outputs is [0, 0, .., 1, 1]);
        Assert.All(drawn, scenario => Assert.Equal(scenario.Outputs.Order(), scenario.Outputs));
        Assert.InRange((double)drawn.Count(scenario => scenario.Equation == Equation.Wave) / drawn.Length, 0.4, 0.75);
    }

    [Theory]
    [InlineData(null, 5)]
    [InlineData(2, 5)]
    [InlineData(1, 4)]
    public void Each_smooth_problem_that_fits_is_posed_once(int? components, int count)
    {
        Scenario[] drawn = [.. For(Seer.Adaptive.WithComponents(components)).Nonstiff()];

        Assert.Equal((count, count), (drawn.Length, drawn.DistinctBy(scenario => scenario.Equation).Count()));
    }

    [Fact]
    public void A_second_order_integrator_gets_only_equations_with_accelerations()
    {
        Scenarios scenarios = For(ControlledNystrom.Sound);

        Assert.Equal([Equation.Rotation, Equation.Wave], scenarios.Nonstiff().Select(scenario => scenario.Equation));
        Assert.All(scenarios.Scales(scalesY: false), scenario => Assert.Same(Equation.Wave, scenario.Equation));
        Assert.Contains(scenarios.Intervals(), scenario => scenario.Equation == Equation.Line);
    }

    [Theory]
    [InlineData(false, false, 10, 100)]
    [InlineData(true, true, 1e4, 3e4)]
    [InlineData(true, false, 5e4, 1e6)]
    public void Problems_are_only_as_stiff_as_the_subject_can_bear(bool isStiffSolver, bool isSingle, double least, double most)
    {
        Scenarios scenarios = For(Seer.Adaptive.DeclaredSingle(isSingle), isDeep: true);

        Assert.InRange(scenarios.Stiff(isStiffSolver).Max(scenario => scenario.Equation.Stiffness), least, most);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_linear_stiff_problem_has_a_transient_only_where_the_steps_can_follow_it(bool isFixed)
    {
        Scenario[] drawn = [.. For(isFixed ? Seer.Explicit : Seer.Adaptive).Stiff(isStiffSolver: true)];

        Probe linear = drawn[0].Probe;
        Assert.Equal(isFixed, linear.F.Evaluate(0, linear.Y0)[0] > -100);
        Assert.Equal([isFixed, isFixed, isFixed], drawn.Select(scenario => scenario.Steps is not null));
    }

    [Fact]
    public void Fixed_steps_get_more_intervals_and_are_never_asked_for_a_tolerance()
    {
        List<SolveRequest> requests = [];
        Scenarios scenarios = For(Seer.Explicit.Recording(requests));

        Assert.True(scenarios.Intervals().Count() > For(Seer.Adaptive).Intervals().Count());
        Assert.NotEmpty(scenarios.Stiff(isStiffSolver: true));
        Assert.NotEmpty(requests);
        Assert.All(requests, request => Assert.NotNull(request.Steps));
    }

    [Fact]
    public void Uneven_outputs_on_the_wave_crowd_its_first_steps_and_a_line_keeps_to_its_own_length()
    {
        Scenario[] drawn = [.. For(Seer.Adaptive, isDeep: true).Outputs()];

        // The last two of each round are always on the wave. Cubes of uniform shares have the mean 1/4.
        IEnumerable<Scenario> uneven = drawn.Chunk(drawn.Length / 10).SelectMany(round => round[^2..]);
        Assert.Equal(0.25, uneven.SelectMany(scenario => scenario.Outputs.SkipLast(1)).Average(), tolerance: 0.12);
        IEnumerable<Scenario> lines = drawn.Where(scenario => scenario.Equation == Equation.Line);
        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.InRange(line.Duration / Equation.Line.Durations.Most, 0, 1.01));
    }

    [RequiresProgramFact("sh", "setsid")]
    public void An_adapter_is_spared_the_long_run_of_an_ordinary_search()
    {
        using var adapter = new ShellAdapter("""echo '{"protocol": 1, "name": "shell", "stepping": ["adaptive"]}'; read -r line""");
        using var subject = AdapterSubject.Start(adapter.Command);

        Assert.Empty(For(subject).LongRun());
    }

    private static double[] Tolerances(IEnumerable<Scenario> drawn) => [.. drawn.Select(scenario => scenario.Tolerance).Distinct().Order()];

    private static Scenarios For(ISubject subject, int seed = 1, bool isDeep = false)
    {
        Examination examination = subject.UnderExamination(options: Patient with { Seed = seed, Deep = isDeep });
        return new(examination, examination.DrawsFor("test"));
    }
}
