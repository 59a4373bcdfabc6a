using System.Diagnostics;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class RecorderTests
{
    [Fact]
    public void Slopes_and_Jacobians_draw_on_one_budget()
    {
        var recorder = new Recorder(new ForcedRotation(), 2, 3, default);
        recorder.Linearize(0, [1, 0]);
        recorder.Evaluate(0, [1, 0]);
        recorder.Linearize(0, [1, 0]);
        Assert.False(recorder.IsExhausted);

        Assert.Throws<OperationCanceledException>(() => recorder.Evaluate(0, [1, 0]));
        Assert.Equal((3, 2, true), (recorder.Evaluations, recorder.Jacobians, recorder.IsExhausted));
    }

    [Fact]
    public void A_solve_that_was_stopped_gets_no_more_slopes() =>
        Assert.Throws<OperationCanceledException>(() => new Recorder(new ForcedRotation(), 2, 3, new CancellationToken(canceled: true)).Evaluate(0, [1, 0]));

    [Fact]
    public void Silence_counts_from_the_latest_call()
    {
        var recorder = new Recorder(new ForcedRotation(), 2, int.MaxValue, default);
        Assert.All(Enumerable.Range(0, 1000), t => recorder.Evaluate(t, [1, 0]));

        long before = Stopwatch.GetTimestamp();
        recorder.Evaluate(0, [1, 0]);
        TimeSpan silence = recorder.Silence;

        Assert.InRange(silence, TimeSpan.Zero, Stopwatch.GetElapsedTime(before));
    }
}
