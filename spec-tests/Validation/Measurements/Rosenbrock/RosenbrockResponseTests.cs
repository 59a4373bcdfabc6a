using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.RosenbrockSamples;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How the calls and the result of a Rosenbrock step depend on the slopes and on df/dt, in powers of h J.</summary>
public class RosenbrockResponseTests
{
    // Alpha and b, and then their products with Gamma. The last column is the product with d.
    private static readonly double[][] PowerZero = [[0, 0, 0], [0.75, 0, 0.375], [0.25, 0.75, 0.6875]];
    private static readonly double[][] PowerOne = [[0, 0, 0], [0.375, 0, 0.1875], [0.3125, 0.375, 0.4375]];

    [Theory]
    [InlineData(TwoStageStandard)]
    [InlineData(TwoStageTransformed)]
    public void Both_forms_of_a_table_have_the_same_response(string file) => IsOfTwoStage(ResponseOf(MethodFile.Parse(file)));

    [Fact]
    public void Nodes_and_weights_of_df_dt_are_taken_as_given()
    {
        RosenbrockResponse response = ResponseOf(MethodFile.Parse(TwoStageTransformed).With("c[2]", "1").With("d[2]", "0"));

        AreRows([[0, 1], [0, 0.375, 0.125]], [response.Times, response.Terms[0].Column(2)]);
    }

    [Fact]
    public void Stages_that_share_a_slope_share_a_column() =>
        AreRows([[0, 0], [1, 0.6875]], ResponseOf(MethodFile.Parse(TwoStageStandard), 0, 0).Terms[0].ToRowArrays());

    [Theory]
    [InlineData("[[], [1], [0, 0]]", "[0, 1, 0]", 0, new[] { 0, 1 })]
    [InlineData("[[], [1], [0, 0]]", "[0, 0, 1]", 0, new[] { 2 })]
    [InlineData("[[], [1], [0, 0]]", "[0, 0, 1]", 1, new[] { 0, 2 })]
    public void A_call_is_used_if_the_result_depends_on_it_in_any_power(string alpha, string b, int coupling, int[] used)
    {
        string file = $$"""{"kind": "rosenbrock-w", "alpha": {{alpha}}, "gamma": [[1], [0, 1], [{{coupling}}, 0, 1]], "b": {{b}}}""";

        Assert.Equal(used, ResponseOf(MethodFile.Parse(file)).Used());
    }

    [Theory]
    [InlineData("c[2]", "1", 0.25)]
    [InlineData("m[1]", "3/4", 0.5 / 1.6875)]
    public void The_gap_is_relative_to_the_size_of_each_term(string entry, string value, double largest)
    {
        Method table = MethodFile.Parse(TwoStageTransformed);

        Assert.Equal(largest, ResponseOf(table).GapTo(ResponseOf(table.With(entry, value))).Maximum(), 1e-14);
    }

    [Fact]
    public void A_response_without_df_dt_is_compared_without_it()
    {
        Method table = MethodFile.Parse(TwoStageTransformed);
        RosenbrockResponse whole = ResponseOf(table), autonomous = ResponseOf(table.With("d[1]", "0").With("d[2]", "0"));

        Assert.Equal((true, false), (whole.UsesTimeDerivative, autonomous.UsesTimeDerivative));
        Assert.Equal(0, autonomous.GapTo(whole).AbsoluteMaximum());
        Assert.NotEqual(0, whole.GapTo(autonomous).AbsoluteMaximum());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(13)]
    [InlineData(12)]
    [InlineData(7)]
    public void The_response_is_read_from_a_running_subject(int? components)
    {
        ISubject subject = FixedSteps(TwoStage.Step).Refusing(request => request.Y0.Count > components);
        var script = new RosenbrockScript(RunnerOf(subject.WithComponents(components)), Disguise.None);

        IsOfTwoStage(script.Read()!);
        Assert.Equal((1, false), (script.StepSize, script.TakesDifference));
    }

    [Fact]
    public void The_first_of_several_steps_ends_at_the_next_Jacobian()
    {
        Disguise disguise = new(Size: 8, Offset: 1, Resolution.Within(1), Span: 2);
        var script = new RosenbrockScript(RunnerOf(InShares(TwoStage.Step, 0.125, 0.875)), disguise);

        IsOfTwoStage(script.Read()!);
        Assert.Equal(0.25, script.StepSize);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.0 / 1024)]
    public void A_difference_in_time_is_answered_with_df_dt(double share)
    {
        var script = new RosenbrockScript(RunnerOf(InShares(WithDifferenceInTime(TwoStage.Step), share, 0.5)), Disguise.None);

        RosenbrockResponse response = script.Read()!;

        IsOfTwoStage(response.Only(response.Used()), 1e-7);
        Assert.True(script.TakesDifference);
    }

    [Theory]
    [InlineData(1.5, 0, 1e-5)]
    [InlineData(0, 0, 0.5)]
    [InlineData(0, 0, 0)]
    [InlineData(1.5, 1e-5, 0.5)]
    public void A_stage_is_no_difference(double entry, double firstNode, double secondNode)
    {
        RosenbrockTable table = TwoStage with { A = [[], [entry]], C = [firstNode, secondNode] };
        var script = new RosenbrockScript(RunnerOf(InShares(table.Step, 1.0 / 16, 0.5)), Disguise.None);

        Assert.Equal((0.75, false), (script.Read()!.Terms[0][2, 1], script.TakesDifference));
    }

    [Theory]
    [InlineData("asks for no Jacobian")]
    [InlineData("never calls f")]
    [InlineData("calls f without end")]
    [InlineData("refuses all")]
    [InlineData("refuses systems")]
    [InlineData("steps otherwise in systems")]
    [InlineData("passes NaN")]
    [InlineData("passes NaN in one component")]
    public void A_step_that_does_not_follow_the_script_has_no_response(string habit)
    {
        Stepper step = habit switch
        {
            "asks for no Jacobian" => OneStepMethods.Explicit(Table.Euler),
            "never calls f" => (f, t, y, _, _) => new(f.Linearize(t, y).TimeDerivative, y, y),
            "calls f without end" => AfterIdleCalls(OneStage.Step, [.. Enumerable.Repeat(0.5, 60)]),
            "steps otherwise in systems" => (f, t, y, h, slope) => TwoStage.Step(f, t, y, y.Length > 1 ? h / 2 : h, slope),
            "passes NaN" => (TwoStage with { A = [[], [double.NaN]] }).Step,
            "passes NaN in one component" => (f, t, y, h, _) =>
                OneStage.Step(f, t, y, h, f.Evaluate(t + h, [.. y.Select((value, i) => i == 1 ? double.NaN : value)])),
            _ => OneStage.Step,
        };
        ISubject subject = FixedSteps(step)
            .Refusing(request => habit == "refuses all" || (habit == "refuses systems" && request.Y0.Count > 1));

        Assert.Null(new RosenbrockScript(RunnerOf(subject), Disguise.None).Read());
    }

    private static void IsOfTwoStage(RosenbrockResponse response, double tolerance = 1e-12)
    {
        AreRows([[0, 0.75]], [response.Times], tolerance);
        AreRows([.. PowerZero, .. PowerOne], response.Terms[..2].SelectMany(term => term.ToRowArrays()), tolerance);

        // The second weight meets only the diagonal of Gamma.
        Assert.All(response.Terms.Index(), term => Assert.Equal(0.75 / (1 << term.Index), term.Item[2, 1], tolerance));
    }
}
