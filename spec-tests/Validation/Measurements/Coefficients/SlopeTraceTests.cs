using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A run with a scripted f spells out the weight of each slope in each argument and in the result.</summary>
public class SlopeTraceTests
{
    private static readonly double[][] OfKutta = [[0, 0, 0], [0.5, 0, 0], [-1, 2, 0], [1.0 / 6, 2.0 / 3, 1.0 / 6]];

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(1)]
    public void The_weights_are_read_however_few_components_the_subject_takes(int? components)
    {
        ISubject kutta = FixedSteps(Explicit(Table.Kutta3)).Refusing(request => request.Y0.Count > components);

        SlopeTrace trace = Read(kutta.WithComponents(components)).Value;

        Assert.Equal([0, 0.5, 1], trace.Times);
        AreRows(OfKutta, trace.Weights);
    }

    [Theory]
    [InlineData("tiny", 1e-14)]
    [InlineData("boundless", 1e-14)]
    [InlineData("slight", 1e-10)]
    public void The_stated_error_covers_the_rounding_of_a_disguise_and_little_more(string name, double most)
    {
        Disguise disguise = name == "tiny" ? Disguise.Tiny(Arithmetic.Double) : name == "slight" ? Disguise.Slight : Disguise.Boundless;

        SlopeTrace trace = SlopeTrace.Read(RunnerOf(InShares(Explicit(Table.Kutta3), 1)), disguise, Sharing.InitialSlope).Value;

        double error = trace.ErrorIn(disguise.Span);
        AreRows(OfKutta, trace.Weights.Select(row => row.Select(weight => weight / disguise.Span)), error);
        Assert.InRange(error, Arithmetic.Double.Epsilon, most);
    }

    [Theory]
    [InlineData(nameof(Sharing.InitialSlope), new[] { 0, 0, 1, 2, 3 })]
    [InlineData(nameof(Sharing.ByPoint), new[] { 0, 0, 1, 1, 2 })]
    [InlineData(nameof(Sharing.ByTime), new[] { 0, 0, 1, 1, 1 })]
    public void Repeated_calls_share_a_slope_as_far_as_is_asked(string sharing, int[] slopes)
    {
        Table repeating = new([[], [0], [0.5], [0.5], [0.25]], [0, 0, 0, 0, 1], [0, 0, 0.5, 0.5, 0.5]);

        Assert.Equal(slopes, Read(FixedSteps(Explicit(repeating)), Enum.Parse<Sharing>(sharing)).Value.SlopeOfCall);
    }

    [Theory]
    [InlineData(false, 1e-14, 1)]
    [InlineData(false, 1e-11, 2)]
    [InlineData(true, 2e-7, 1)]
    [InlineData(true, 1e-5, 2)]
    public void Times_are_one_if_they_differ_by_rounding_alone(bool isSingle, double relativeGap, int slopes)
    {
        ISubject subject = FixedSteps(Explicit(new([[], []], [0.5, 0.5], [1.0 / 64, (1 + relativeGap) / 64])));

        Assert.Equal(slopes, Read(isSingle ? subject.RoundedToSingle() : subject, Sharing.ByTime).Value.Times.Length);
    }

    [Theory]
    [InlineData(1e-8, 1, 3)]
    [InlineData(1e-4, 1, 3)]
    [InlineData(1e-4, 1, 1)]
    [InlineData(-1e-4, 1, 3)]
    [InlineData(1e-6, 0, 3)]
    public void The_nudges_of_a_difference_Jacobian_do_not_move_a_stage(double nudge, double diagonal, int nudgedComponents)
    {
        ISubject subject = Subject.FromStep("nudging", (f, t, y, h) =>
        {
            double[] first = f(t, y), last = f(t + h, y), stage = Table.Combine(y, h * diagonal, [1], [f(t + (h / 2), y)]);
            double[] slope = f(t + (h / 2), stage);
            for (int k = 0; k < (y.Length > 1 ? nudgedComponents : 0); k++)
            {
                f(t + (h / 2), [.. stage.Select((value, i) => i == k ? value + nudge : value)]);
            }

            return Table.Combine(y, h / 3, [1, 1, 1], [first, last, slope]);
        });

        AreRows([[0, 0, diagonal]], [Read(subject, Sharing.ByTime).Value.Weights[2]]);
    }

    [Theory]
    [InlineData(0.0, 1.0)]
    [InlineData(0.0, 1.00001, 1.0, 1.0)]
    public void A_tiny_stage_is_where_its_iteration_settles(params double[] iterates)
    {
        Stepper step = (f, t, y, h, _) =>
        {
            double[] slope = f.Evaluate(t + h, y);
            Array.ForEach(iterates, share => f.Evaluate(t + h, Table.Combine(y, h, [share], [slope])));
            return new(Table.Combine(y, h, [1], [slope]), y, y);
        };

        Disguise tiny = Disguise.Tiny(Arithmetic.Double) with { Span = 1 };
        AreRows([[1], [1]], SlopeTrace.Read(RunnerOf(InShares(step, 1)), tiny, Sharing.ByTime).Value.Weights);
    }

    [Theory]
    [InlineData(nameof(Sharing.ByTime), 0.5, 0.5)]
    [InlineData(nameof(Sharing.ByTimeBeforeResult), 1, 0)]
    public void A_call_at_the_result_hides_the_stage_of_that_time_unless_it_is_set_aside(string sharing, double first, double second)
    {
        var heun = new PresetStepSolver(Explicit(Table.HeunEuler), 1);

        AreRows([[first, second]], [Read(heun, Enum.Parse<Sharing>(sharing)).Value.Weights[1]]);
    }

    [Fact]
    public void A_stage_that_is_the_result_is_not_set_aside() =>
        AreRows([[1, 0]], [Read(new PresetStepSolver(Explicit(Table.Euler), 1), Sharing.ByTimeBeforeResult).Value.Weights[1]]);

    [Fact]
    public void Of_a_long_run_only_the_first_slopes_are_weighed()
    {
        SlopeTrace trace = Read(InShares(Explicit(Table.Euler), [.. Enumerable.Repeat(1.0 / 128, 128)])).Value;

        Assert.Equal(128, trace.Times.Length);
        Assert.InRange(trace.Columns, 35, 127);
        Assert.Null(FirstStep.Whole(trace));
    }

    [Theory]
    [InlineData("refuses", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("never calls", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("passes NaN", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("passes NaN in one component", nameof(Hindrance.CallsDependOnAnswers))]
    [InlineData("heeds the slope", nameof(Hindrance.CallsDependOnAnswers))]
    public void A_run_that_cannot_be_read_says_why(string habit, string why)
    {
        ISubject subject = Subject.FromStep(habit, (f, t, y, h) => habit switch
        {
            "refuses" => f(t, y)[0] > 0 ? throw new InvalidOperationException() : y,
            "never calls" => y,
            "passes NaN" => f(t + h, [.. f(t, y).Select(_ => double.NaN)]),
            "passes NaN in one component" => f(t + h, [.. f(t, y).Select((value, i) => i == 1 ? double.NaN : value)]),
            _ => f(t + (h * f(t, y)[0]), y),
        });

        Assert.Equal(Enum.Parse<Hindrance>(why), Read(subject).Obstacle?.Kind);
    }

    [Fact]
    public void The_background_answers_are_small_positive_and_apart()
    {
        double[] answers = [.. Enumerable.Range(0, 20).Select(SlopeTrace.Background).Order()];

        Assert.NotEmpty(answers);
        Assert.All(answers, answer => Assert.InRange(answer, 1e-3, 1e-2));
        Assert.All(answers.Zip(answers.Skip(1)), pair => Assert.True(pair.Second - pair.First > 1e-7));
    }

    private static Measurement<SlopeTrace> Read(ISubject subject, Sharing sharing = Sharing.InitialSlope) =>
        SlopeTrace.Read(RunnerOf(subject), Disguise.None, sharing);
}
