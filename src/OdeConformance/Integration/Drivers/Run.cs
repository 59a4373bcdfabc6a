using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>
/// What every driver shares: the last accepted point, the candidate for the next, and the reporting of accepted steps
/// to the outputs and the observer. Its memory does not grow with the number of steps.
/// </summary>
internal sealed class Run<T> : AcceptedStep<T>
    where T : struct, IScalar<T>
{
    private readonly IntegrationOptions<T> options;
    private readonly DenseOutput<T> dense;
    private readonly T[] outputTimes;
    private readonly List<IReadOnlyList<T>> outputs = [];

    public Run(Evaluator<T> f, Point<T> start, T end, IntegrationOptions<T> options, DenseOutput<T> dense)
    {
        (F, Current, Candidate, End, this.options, this.dense) = (f, start, new(f), end, options, dense);
        Direction = Math.Sign((end - start.Time).Value);
        outputTimes = [.. options.OutputTimes];
        outputs.AddRange(outputTimes.TakeWhile(time => (time - start.Time).Value == 0).Select(_ => start.State.ToArray()));
    }

    public Evaluator<T> F { get; }

    public Point<T> Current { get; private set; }

    public Point<T> Candidate { get; private set; }

    public T End { get; }

    /// <summary>1 forward, -1 backward and 0 on an empty interval.</summary>
    public int Direction { get; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether anything has to be reported before the end.</summary>
    public bool IsWatched => options.Observer is not null || outputTimes.Length > 0;

    /// <summary>The distance from the current point to the end.</summary>
    public double Remaining => (End - Current.Time).Magnitude;

    /// <summary>The shortest step that the resolution of the time allows.</summary>
    public double ShortestStep => Math.Max(4 * T.Epsilon * Current.Time.Magnitude, Scalar.Tiny);

    public override T StartTime => Current.Time;

    public override T Time => Candidate.Time;

    public override ReadOnlySpan<T> State => Candidate.State;

    public override T[] Interpolate(T time)
    {
        Require.That(
            Direction * (time - StartTime).Value >= 0 && Direction * (Time - time).Value >= 0,
            $"The time {time.Value} lies outside the step from {StartTime.Value} to {Time.Value}.");
        return dense.At(time, Current, Candidate);
    }

    /// <summary>Computes the candidate, by a step of size h to the given time.</summary>
    public IntegrationStatus Try(IStepper<T> stepper, T time, T h)
    {
        Candidate.MoveTo(time);
        dense.Source = stepper;
        var status = stepper.Step(Current, Candidate, h);
        return status == IntegrationStatus.Succeeded && !Vectors.AreFinite<T>(Candidate.State) ? IntegrationStatus.NotFinite : status;
    }

    /// <summary>Reports the candidate and makes it the current point. It fails if an output within the step is not finite.</summary>
    public bool Accept()
    {
        dense.Forget();
        var reported = outputs.Count;
        while (outputs.Count < outputTimes.Length && Direction * (Time - outputTimes[outputs.Count]).Value >= 0)
        {
            var output = dense.At(outputTimes[outputs.Count], Current, Candidate);
            if (!Vectors.AreFinite<T>(output))
            {
                outputs.RemoveRange(reported, outputs.Count - reported);
                return false;
            }

            outputs.Add(output);
        }

        F.Work.Steps++;
        options.Observer?.Invoke(this);
        (Current, Candidate) = (Candidate, Current);
        return true;
    }

    /// <summary>Why an adaptive driver has to stop before its next attempt, if it has to.</summary>
    public IntegrationStatus? Interruption(long maxAttempts) =>
        Cancellation.IsCancellationRequested ? IntegrationStatus.Cancelled
        : F.Work.Steps + F.Work.RejectedSteps >= maxAttempts ? IntegrationStatus.TooManySteps
        : null;

    public Solution<T> Finish(IntegrationStatus status, T[]? globalError = null) =>
        new(
            status, FormattableString.Invariant($"{Describe(status)} t = {Current.Time.Value}."),
            Current.Time, Current.State, outputs, F.Work)
        {
            GlobalErrorEstimate = globalError,
        };

    private static string Describe(IntegrationStatus status) => status switch
    {
        IntegrationStatus.Succeeded => "Reached",
        IntegrationStatus.NotFinite => "f or the solution became infinite or NaN after",
        IntegrationStatus.IterationFailed => "The iteration for the implicit equations did not converge after",
        IntegrationStatus.StepTooSmall => "The step fell below the resolution of the time, as it does where a solution blows up, at",
        IntegrationStatus.TooManySteps => "The limit on the number of steps was reached at",
        _ => "Cancelled at",
    };
}
