using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The arrays of a request, and of an answer once it is given, are the caller's.</summary>
public class OwnershipCheckTests
{
    private static readonly ISubject Capable =
        Seer.Adaptive.Greeting(info => info with { Supports = Features.Stops | Features.VectorAtol });

    [Fact]
    public void An_integrator_gets_only_the_arrays_that_it_takes_and_may_refuse_a_later_run()
    {
        List<SolveRequest> requests = [];
        ISubject bare = Seer.Adaptive.Greeting(info => info with { Dense = false, Backward = false });

        Run(bare.Refusing(_ => requests.Count > 1).Recording(requests)).Gives(Verdict.Pass, "arrays");

        Assert.NotEmpty(requests);
        Assert.All(requests, request => Assert.True(request is { T1: > 0, At: [], Stops: [], VectorAtol: [] }));
        Assert.Distinct(requests.Select(request => request.T1));
    }

    [Fact]
    public void Times_lie_inside_the_interval_in_either_direction()
    {
        List<SolveRequest> requests = [];

        Run(Capable.Recording(requests)).Gives(Verdict.Pass);

        Assert.Equal([1, -1, 1], requests.Select(request => Math.Sign(request.T1)));
        Assert.All(requests, request => Assert.Equal([0.3, 0.7], request.At.Select(t => Math.Round(t / request.T1, 6))));
        Assert.All(requests, request => Assert.Equal(request.At, request.Stops));
    }

    [Fact]
    public void An_integrator_that_refuses_every_run_does_not_pass() =>
        Finding.Of(() => Run(Seer.Adaptive.Refusing(_ => true))).Gives(Verdict.Warn, "gives up");

    [Theory]
    [InlineData("y0")]
    [InlineData("output times")]
    [InlineData("stop times")]
    [InlineData("list of tolerances")]
    public void A_changed_array_of_the_request_is_named(string name)
    {
        ISubject subject = Capable.Rewriting(request =>
        {
            IReadOnlyList<double> changed = name switch
            {
                "y0" => request.Y0,
                "output times" => request.At,
                "stop times" => request.Stops,
                _ => request.VectorAtol,
            };
            ((double[])changed)[0] = 42;
            return request;
        });

        Reproduction reproduction = Run(subject).Gives(Verdict.Fail, $"caller's {name}").Reproduction!;

        reproduction.Expected.Tells(name);
        reproduction.Observed.Tells("42");
    }

    [Fact]
    public void Working_in_place_is_a_fault_of_a_solver_and_only_a_style_of_a_step()
    {
        static double[] InPlace(double[] y)
        {
            y[0]++;
            return y;
        }

        Run(Subject.FromFixedSteps("solver", (_, _, _, y, _) => InPlace(y))).Gives(Verdict.Fail, "caller's y0");
        Run(Subject.FromStep("step", (_, _, y, _) => InPlace(y))).Gives(Verdict.Warn, "caller's y0");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_buffer_that_the_next_solve_overwrites_fails_as_the_answer_or_as_an_output(bool isAnswer)
    {
        double[] buffer = [0];
        ISubject subject = Seer.Adaptive.Overruled(request =>
        {
            buffer[0]++;
            return SolveOutcome.Done(request.T1, isAnswer ? buffer : new double[] { 9 }, isAnswer ? null : [new double[] { 8 }, buffer]);
        });

        Reproduction reproduction = Run(subject).Gives(Verdict.Fail, "overwrites").Reproduction!;

        reproduction.Expected.Tells("after another solve", " 1");
        Assert.Equal("3", reproduction.Observed);
    }

    [Fact]
    public void Fixed_steps_are_given_no_options()
    {
        List<SolveRequest> requests = [];

        Run(Seer.Explicit.Greeting(info => info with { Dense = true }).Recording(requests)).Gives(Verdict.Pass);

        Assert.NotEmpty(requests);
        Assert.All(requests, request => Assert.Empty(request.At));
    }

    [RequiresProgramFact("sh", "setsid")]
    public void Another_process_shares_no_arrays()
    {
        using var adapter = new ShellAdapter("greet; read -r line");
        using var subject = AdapterSubject.Start(adapter.Command);

        Assert.False(Run(subject).Gives(Verdict.Skip, "another process").IsApplicable);
    }

    private static Finding Run(ISubject subject) => OwnershipCheck.Run(subject.UnderExamination());
}
