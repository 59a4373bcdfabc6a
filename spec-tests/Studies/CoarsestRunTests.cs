using OdeConformance.Integration;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

/// <summary>The search alone, on runs that integrate nothing.</summary>
public sealed class CoarsestRunTests
{
    private static readonly Study Growth = new("", Solving.Exponential(1), []);

    private readonly List<StudyResolution> tried = [];

    [Fact]
    public void Steps_are_doubled_and_then_bisected()
    {
        var found = Find(Growth, "euler", null, resolution => resolution.Steps >= 27);
        Assert.Equal([1, 2, 4, 8, 16, 32, 24, 28, 26, 27], tried.Select(resolution => resolution.Steps!.Value));
        Assert.Equal((27, 26), (found.Within!.Resolution.Steps, found.Beyond!.Resolution.Steps));
    }

    [Theory]
    [InlineData("euler", 8, new[] { 1, 2, 4, 8 })]
    [InlineData("bdf-2", 20, new[] { 6, 12, 20 })]
    public void A_hopeless_search_starts_beyond_any_starter_and_tries_the_limit_once(string method, int limit, int[] steps)
    {
        Assert.Null(Find(Growth with { MaxSteps = limit }, method, null, _ => false).Within);
        Assert.Equal(steps, tried.Select(resolution => resolution.Steps!.Value));
    }

    [Theory]
    [InlineData(7e-4, 5e-4, 1e-3)]
    [InlineData(3e-4, 2e-4, 5e-4)]
    [InlineData(1.5e-4, 1e-4, 2e-4)]
    public void A_tolerance_is_found_among_one_two_and_five_times_a_power_of_ten(double needed, double within, double beyond)
    {
        var found = Find(Growth, "euler", new(), resolution => resolution.Rtol <= needed);
        Assert.Equal((StudyResolution.Within(within), StudyResolution.Within(beyond)), (found.Within!.Resolution, found.Beyond!.Resolution));
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, 1e-20)]
    public void Only_extended_precision_tries_tolerances_below_the_rounding_of_doubles(bool extended, double? within) =>
        Assert.Equal(within, Find(Growth with { Extended = extended }, "euler", new(), resolution => resolution.Rtol <= 1e-20).Within?.Resolution.Rtol);

    private RunThreshold Find(Study study, string method, StudyController? controller, Func<StudyResolution, bool> meets)
    {
        StudyRun Run(StudyResolution resolution)
        {
            tried.Add(resolution);
            Assert.InRange(tried.Count, 1, 40);
            return new(resolution);
        }

        return CoarsestRun.Find(study, new(method, TimeIntegratorFactory.Create(method), controller, []), Run, run => meets(run.Resolution));
    }
}
