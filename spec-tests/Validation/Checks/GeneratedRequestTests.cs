using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Requests are drawn from a seed, and a failure is shrunk.</summary>
public class GeneratedRequestTests
{
    [Fact]
    public void One_seed_gives_the_same_requests_and_another_gives_others()
    {
        Assert.Equal(Requests(new() { Seed = 7 }), Requests(new() { Seed = 7 }));
        Assert.NotEqual(Requests(new() { Seed = 7 }), Requests(new() { Seed = 8 }));
    }

    [Fact]
    public void A_deep_search_asks_many_times_as_much() => Assert.True(Requests(new() { Deep = true }).Count > 5 * Requests(new()).Count);

    [Fact]
    public void A_check_draws_the_same_requests_alone_as_after_others() =>
        Assert.Empty(Requests(new(), "scales").Except(Requests(new(), "intervals", "scales")));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_sound_pair_answers_the_requests_of_any_seed(int seed)
    {
        string[] generated = ["intervals", "scales", "output-times", "step-control", "stiff-problems"];

        ConformanceResult result = Conformance.Check(Dopri(), new() { Seed = seed, Only = generated });

        Assert.All(result.Checks, check => check.Is(Verdict.Pass));
        Assert.Equal(seed, result.Seed);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Sticking_at_an_output_at_the_start_shrinks_to_that_one_output(int seed)
    {
        ISubject stuck = Dopri().Overruled(request => request.At is [var first, ..] && first == request.T0
            ? SolveOutcome.Done(request.T0, request.Y0, request.At.Select(_ => request.Y0))
            : null);

        CheckResult check = Conformance.Check(stuck, new() { Only = ["output-times"], Seed = seed }).Checks[0].Is(Verdict.Fail);

        SolveRequest smallest = check.Reproduction!.Request;
        Assert.Equal([0], smallest.At);
        Assert.Equal((0, true), (smallest.T0, smallest.T1 > 0));
    }

    [Fact]
    public void Outputs_that_are_taken_to_be_evenly_spaced_shrink_to_three()
    {
        static double[] Even(IReadOnlyList<double> at) =>
            at.Count < 3 ? [.. at] : [.. at.Select((_, i) => double.Lerp(at[0], at[^1], (double)i / (at.Count - 1)))];

        CheckResult check = Dopri().Rewriting(request => request with { At = Even(request.At) }).Only("output-times").Is(Verdict.Fail);

        Assert.Equal(3, check.Reproduction!.Request.At.Count);
    }

    [Fact]
    public void A_repeated_output_that_is_dropped_shrinks_to_one_time_twice()
    {
        ISubject subject = Dopri().Rewriting(request => request with { At = [.. request.At.Distinct()] });

        CheckResult check = subject.Only("output-times").Is(Verdict.Fail);

        Assert.True(check.Reproduction!.Request.At is [var first, var second] && first == second, check.Reproduction.ToString());
    }

    [Fact]
    public void Refusing_the_end_as_the_only_output_is_warned_of()
    {
        CheckResult check = Dopri().Refusing(request => request.At.SequenceEqual([request.T1])).Only("output-times").Is(Verdict.Warn);

        Assert.Equal([check.Reproduction!.Request.T1], check.Reproduction.Request.At);
    }

    [Fact]
    public void A_fault_of_every_step_count_shrinks_to_few_steps_from_zero()
    {
        ISubject subject = Fixed(Table.Euler, 1)
            .Rewriting(request => request with { T1 = request.T1 - ((request.T1 - request.T0) / request.Steps!.Value) });

        SolveRequest smallest = subject.Only("intervals").Is(Verdict.Fail).Reproduction!.Request;

        Assert.Equal(0, smallest.T0);
        Assert.InRange(smallest.Steps!.Value, 1, 6);
    }

    private static List<string> Requests(ConformanceOptions options, params string[] only)
    {
        List<SolveRequest> requests = [];
        Conformance.Check(Fixed(Table.Rk4, 4).Recording(requests), options with { Only = only.Length > 0 ? only : ["intervals"] });
        return [.. requests.Select(request => $"{request.T0} {request.T1} {request.Steps} {string.Join(' ', request.Y0)}")];
    }
}
