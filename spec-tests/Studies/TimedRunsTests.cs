using OdeConformance.Integration;
using OdeConformance.Problems;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

/// <summary>Euler's method on y' = -y up to t = 2.</summary>
public sealed class TimedRunsTests
{
    private static readonly StudySeries Euler = new("euler", TimeIntegratorFactory.Create("euler"), null, []);
    private static readonly Study Decay = new("", Solving.Exponential(-1, end: 2), [Euler]);

    [Theory]
    [InlineData(false, 1e-20, 1e-16)]
    [InlineData(true, 0, 1e-30)]
    public void A_run_rounds_in_the_precision_of_its_study(bool extended, double least, double most)
    {
        var run = new TimedRuns(Decay with { Extended = extended }, null, default).Run(Euler, new(3));
        Assert.InRange((run.State[0] - (DoubleDouble)1 / 27).Magnitude, least, most);
    }

    [Fact]
    public void A_run_is_ended_only_once_it_is_beyond_the_tolerance_of_the_path()
    {
        // The first of two steps lands on 0, which is 1/e from the path, and the second stays there.
        var truth = new ReferencePath(Decay.Problem, 1e-6);
        StudyRun Run(double? tolerance) => new TimedRuns(Decay with { PathTolerance = tolerance }, null, default).Run(Euler, new(2), truth);
        var deviation = Run(null).Deviation!.Value;
        Assert.Equal(1 / Math.E, deviation, 1e-6);
        Assert.Equal("Reached t = 2.", Run(deviation).Message);
        Assert.Equal("Left the path at t = 1.", Run(Math.BitDecrement(deviation)).Message);
    }

    [Fact]
    public void A_run_without_a_true_path_has_no_deviation() => Assert.Null(new TimedRuns(Decay, null, default).Run(Euler, new(2)).Deviation);

    [Theory]
    [InlineData(0.49, 1, 5)]
    [InlineData(0.5, 0, 0)]
    public void Only_a_run_under_half_a_second_is_repeated_and_at_most_five_times(double seconds, int least, int most)
    {
        var run = new TimedRuns(Decay, null, default).Run(Euler, new(2)) with { CpuSeconds = seconds };
        var repeats = 0;
        new TimedRuns(Decay, (_, _, _) => repeats++, default).Retimed(Euler, run);
        Assert.InRange(repeats, least, most);
    }
}
