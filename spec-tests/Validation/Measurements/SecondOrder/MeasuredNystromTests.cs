using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The table of a second-order integrator is read back as it was typed in.</summary>
public class MeasuredNystromTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(1)]
    public void A_table_is_read_in_any_units_with_any_number_of_components(int? components)
    {
        NystromTableau typed = NystromTableau.Nystrom4 with { Times = [0, 0.25, 1], Drift = 1.5 };
        Runner runner = RunnerOf(typed.InFixedSteps().WithComponents(components));

        MeasuredNystrom? read = MeasuredNystrom.Read(new(runner, Resolution.InSteps(1), Size: 8, Span: 0.25));

        AssertSame(typed, read);
        Assert.Equal([1], read!.WrongTimes);
    }

    [Fact]
    public void An_evaluation_counts_if_the_position_the_velocity_or_a_stage_that_counts_uses_it()
    {
        double[] c = [0, 0.25, 0.5, 0.75, 0.875, 1];
        var typed = new NystromTableau(c, [[], [], [0, 0.5], [0.25], [], []], [0, 0, 0.5, 0, 0, 0], [0, 0, 0, 0, 1, 1e-18]);

        AssertSame(new([0.25, 0.5, 0.875], [[], [0.5], []], [0, 0.5, 0], [0, 0, 1]), Read(typed.InFixedSteps()));
    }

    [Fact]
    public void No_table_is_read_where_the_calls_depend_on_the_answers_or_there_is_no_answer()
    {
        ISubject verlet = NystromTableau.Verlet.InFixedSteps();
        ISubject withJacobian = verlet.Foreseeing(posed =>
        {
            posed.F.Linearize(0, new double[posed.Request.Y0.Count / 2]);
            return null;
        });

        Assert.All(
            [
                NystromTableau.ImplicitMidpoint.InFixedSteps(),
                withJacobian,
                verlet.Foreseeing(posed => posed.Request.Y0 is [0, 1] ? posed.CallingAt(0, 1).GiveUp() : null),
                verlet.Foreseeing(posed => posed.Request.Y0 is [0, 1] ? null : posed.CallingAt(0, 1).GiveUp()),
                verlet.Foreseeing(posed => posed.Answer(posed.Request.Y0)),
                verlet.Rewriting(request => request with { Steps = 100 }),
            ],
            subject => Assert.Null(Read(subject)));
    }

    [Fact]
    public void A_table_predicts_the_steps_of_its_integrator()
    {
        ISubject subject = (NystromTableau.Nystrom4 with { Times = [0.125, 0.25, 1], Drift = 1.5 }).InFixedSteps();
        Probe probe = Probe.SecondOrder(Term.Time - Term.Pow(Term.State(0), 2)) with { Y0 = [0.5, 0.25] };

        double[] predicted = Read(subject)!.Predict((t, q) => t - (q * q), [0.5, 0.25], steps: 3);

        Assert.Equal(0, Trial.Distance(RunnerOf(subject).Fixed(probe, 3).Y, predicted), 1e-14);
    }

    [Theory]
    [InlineData(new[] { 0, 1.0 }, new[] { 0.5, 0.5 }, "0 1; 1/2 1/2")]
    [InlineData(new[] { 0.5, 0.5 }, new[] { 1.0, 0 }, "1/2 1/2; 1 0")]
    [InlineData(new[] { 0.25, -0.5, 1.5 }, new[] { 0.75, 0.125, 0.375 }, "1/4 -1/2 3/2; 3/4 1/8 3/8")]
    public void Drifts_and_kicks_come_back_as_a_splitting_method(double[] drifts, double[] kicks, string written)
    {
        var method = Assert.IsType<SplittingMethod>(Read(NystromTableau.Splitting(drifts, kicks).InFixedSteps())!.ToMethod("mine"));

        Assert.Equal(written, $"{string.Join(' ', method.Drift)}; {string.Join(' ', method.Kick)}");
    }

    [Theory]
    [InlineData("b")]
    [InlineData("a")]
    public void One_entry_that_is_not_that_of_a_kick_makes_a_Nystrom_method(string entry)
    {
        NystromTableau typed = NystromTableau.Splitting([0, 0.5, 0.5], [0.25, 0.5, 0.25]).Off(entry, by: 1e-9);

        Assert.IsType<NystromMethod>(Read(typed.InFixedSteps())!.ToMethod("mine"));
    }

    [Fact]
    public void A_Nystrom_method_is_written_in_fractions_if_its_position_moves_with_the_velocity()
    {
        var method = Assert.IsType<NystromMethod>(Read(NystromTableau.Unlisted3.InFixedSteps())!.ToMethod("mine"));

        Assert.Equal("0 2/3 2/9 1/4 3/4", $"{method.C[0]} {method.C[1]} {method.A[1][0]} {method.B[0]} {method.Bp[1]}");
        Assert.Null(Read(NystromTableau.Unlisted3.Off("drift", 0.5).InFixedSteps())!.ToMethod("mine"));
        Assert.Null(Read(new NystromTableau([0], [[]], [0], [0]).InFixedSteps())!.ToMethod("mine"));
    }

    [Fact]
    public void Entries_are_known_to_some_roundings_of_the_largest_node()
    {
        static MeasuredNystrom Table(double node, double time) =>
            new([new(0, 0, [0, 0]), new(time, node, [0, 0])], [], [], 1, Arithmetic.Single);

        Assert.InRange(Table(0.01, 0.01).Reading.RelativeError, 1e-6, 1e-5);
        Assert.InRange(Table(-100, -100).Reading.RelativeError, 1e-4, 1e-3);
        Assert.Empty(Table(0.01, 0.010004).WrongTimes);
        Assert.Empty(Table(100, 100.01).WrongTimes);
        Assert.Equal([1], Table(0.01, 0.0101).WrongTimes);
        Assert.Equal(["1/3", "0.3333345"], new[] { 0.3333336, 0.3333345 }.Select(value => Table(1, 1).Entry(value).ToString()));
    }

    [Theory]
    [InlineData(false, false, 0.5)]
    [InlineData(false, false, 0.25)]
    [InlineData(false, false, 0.125)]
    [InlineData(true, false, 0.25)]
    [InlineData(true, true, 0.25)]
    [InlineData(true, true, 0.125)]
    public void The_first_of_several_unequal_steps_is_found_even_if_its_last_evaluation_serves_the_next(
        bool endsAtNewPosition, bool reusesIt, double firstShare)
    {
        ControlledNystrom solver = endsAtNewPosition ? ControlledNystrom.Dormand : ControlledNystrom.Sound;
        ControlledNystrom pair = solver with { TakesFirstStep = false, FirstShare = firstShare, IsFirstSameAsLast = reusesIt };

        AssertSame(pair.Tableau, Read(pair)!.FirstOfSeveral());
    }

    [Fact]
    public void One_step_shows_no_seam_and_nor_do_steps_of_a_splitting_or_without_a_stage_at_their_start()
    {
        static ISubject Twice(NystromTableau table) => table.InFixedSteps().Rewriting(request => request with { Steps = 2 });

        Assert.All(
            [
                ControlledNystrom.Dormand,
                Twice(NystromTableau.Verlet),
                Twice(NystromTableau.Euler),
                Twice(NystromTableau.Unlisted3 with { C = [0.25, 0.75] }),
            ],
            subject => Assert.Null(Read(subject)!.FirstOfSeveral()));
    }

    [Fact]
    public void No_script_has_more_components_than_the_integrator_takes_or_than_it_makes_calls()
    {
        List<SolveRequest> scalar = [], unlimited = [];

        Read(NystromTableau.Nystrom4.InFixedSteps().WithComponents(1).Recording(scalar));
        Read(NystromTableau.Nystrom4.InFixedSteps().Recording(unlimited));

        Assert.Equal((1, 3), (scalar.Max(request => request.Y0.Count) / 2, unlimited.Max(request => request.Y0.Count) / 2));
    }

    [Fact]
    public void There_is_no_seam_if_the_result_or_any_later_stage_looks_back_past_it()
    {
        MeasuredNystrom two = Read(NystromTableau.Nystrom4.InFixedSteps().Rewriting(request => request with { Steps = 2 }))!;
        MeasuredStage last = two.Stages[^1];
        static double[] Changed(double[] row) => [row[0] + 0.125, .. row[1..]];

        Assert.NotNull(two.FirstOfSeveral());
        Assert.Null((two with { B = Changed(two.B) }).FirstOfSeveral());
        Assert.Null((two with { Stages = [.. two.Stages[..^1], last with { Row = Changed(last.Row) }] }).FirstOfSeveral());
    }

    private static MeasuredNystrom? Read(ISubject subject) => MeasuredNystrom.Read(Stride.Of(subject.UnderExamination()).Value);

    private static void AssertSame(NystromTableau typed, MeasuredNystrom? read)
    {
        Assert.NotNull(read);
        IEnumerable<double> square = typed.A.SelectMany(row => typed.C.Select((_, j) => row.ElementAtOrDefault(j)));
        double[] expected = [.. typed.Times ?? typed.C, .. typed.C, .. square, .. typed.B, .. typed.Bp, typed.Drift];
        double[] found =
        [
            .. read.Stages.Select(stage => stage.Time), .. read.Stages.Select(stage => stage.Node),
            .. read.Stages.SelectMany(stage => stage.Row), .. read.B, .. read.Bp, read.Drift,
        ];
        Assert.Equal(expected, found, (x, y) => Math.Abs(x - y) < 1e-12);
    }
}
