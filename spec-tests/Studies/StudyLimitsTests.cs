using OdeConformance.Problems;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

/// <summary>Studies at the limits of the arithmetic, and of the reference solution.</summary>
public sealed class StudyLimitsTests
{
    // Seven stages, of which the last is the first of the next step.
    [Theory]
    [InlineData("dormand-prince", "double")]
    [InlineData("tsitouras", "double")]
    [InlineData("tsitouras", "extended")]
    public void A_rounded_table_reuses_its_last_slope_as_an_exact_one_does(string method, string precision) =>
        Assert.Equal(601, Run($"'problem': 'kepler', 'methods': '{method}', 'steps': [100], 'precision': '{precision}'").Runs[0].Work.Evaluations);

    [Fact]
    public void A_rate_that_rounding_has_spoilt_gets_no_verdict()
    {
        var check = Run("'problem': 'kepler', 'end': 60, 'methods': 'gauss-4', 'steps': [1600, 3200], 'orderTolerance': 0.25").Order!;
        Assert.Equal(Verdict.Skip, check.Verdict);
        Assert.Contains("extended", check.Detail, StringComparison.Ordinal);
    }

    // On this stiff problem the two-stage Gauss method has rate 2.
    [Fact]
    public void A_low_rate_that_rounding_did_not_cause_fails_however_small_the_errors()
    {
        var series = Run("'problem': 'prothero-robinson', 'parameters': {'lambda': -1e8}, 'end': 0.1, 'methods': 'gauss-2', 'steps': [40, 80], 'orderTolerance': 0.25");
        Assert.InRange(series.Runs[1].Error!.Value, 0, 1e-7);
        Assert.Equal(Verdict.Fail, series.Order!.Verdict);
    }

    [Fact]
    public void A_reference_that_is_out_of_reach_is_given_up_near_the_start()
    {
        var orbit = new CountedOrbit();
        Assert.Throws<InputException>(() => new ReferencePath(new(orbit, 1e6, [1, 0, 0, 1]), 1e-4));
        Assert.InRange(orbit.Flows, 1, 10_000);
    }

    [Fact]
    public void A_slow_start_that_gathers_pace_is_not_given_up()
    {
        var pace = new Pace(1e12, 100_000);
        Assert.DoesNotContain(Enumerable.Range(0, 27_000), step => pace.IsHopeless(Math.Pow(1.001, step)));
    }

    private static SeriesResult Run(string keys) => StudyFile.Parse($"{{{keys}}}".Replace('\'', '"')).Run().Series[0];

    private sealed class CountedOrbit : OdeSystem, IClosedForm
    {
        private readonly Kepler kepler = new();

        public int Flows { get; private set; }

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => kepler.Evaluate(t, y, dydt);

        public DoubleDouble[]? Flow(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t)
        {
            Flows++;
            return kepler.Flow(t0, y0, t);
        }
    }
}
