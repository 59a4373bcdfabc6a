using OdeConformance.Integration;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

public sealed class OrderCheckTests
{
    [Theory]
    [InlineData(3.74, "Fail")]
    [InlineData(3.75, "Pass")]
    [InlineData(4.25, "Pass")]
    [InlineData(4.26, "Warn")]
    public void A_rate_at_the_edge_of_the_tolerance_passes(double rate, string verdict) =>
        Assert.Equal(verdict, OrderCheck.Of([Run(10) with { Rate = rate }], 4, 0.25).Verdict.ToString());

    [Fact]
    public void Of_several_failed_runs_the_finest_is_named()
    {
        var check = OrderCheck.Of([Run(10) with { Status = IntegrationStatus.NotFinite }, Run(20) with { Status = IntegrationStatus.NotFinite }], 4, 0.25);
        Assert.Equal(Verdict.Fail, check.Verdict);
        Assert.Contains("20 steps", check.Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1.0 / 64, false)]
    [InlineData(1.0 / 63, true)]
    public void A_rate_needs_an_error_above_the_level_of_rounding(double error, bool hasRate)
    {
        // The level after 36 steps is 10 + 6 units of 1/1024.
        var runs = new ConvergenceTable(1, 1.0 / 1024).Tabulate([Run(4) with { Error = 1 }, Run(36) with { Error = error }]);
        Assert.Equal(hasRate, runs[1].Rate is not null);
    }

    [Fact]
    public void One_failed_series_fails_the_study()
    {
        var series = new StudySeries("euler", TimeIntegratorFactory.Create("euler"), null, []);
        bool Passed(params Verdict[] verdicts) =>
            new StudyResult(new("", Solving.Exponential(1), []), [.. verdicts.Select(verdict => new SeriesResult(series, []) { Order = new(verdict, "") })]).Passed;
        Assert.True(Passed(Verdict.Pass, Verdict.Warn, Verdict.Skip));
        Assert.False(Passed(Verdict.Pass, Verdict.Fail));
    }

    private static StudyRun Run(int steps) => new(new StudyResolution(steps)) { State = [1], Work = new() { Steps = steps } };
}
