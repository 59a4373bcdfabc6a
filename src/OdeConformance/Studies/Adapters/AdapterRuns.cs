using OdeConformance.Integration;
using OdeConformance.Problems;
using OdeConformance.Validation;
using static System.FormattableString;

namespace OdeConformance.Studies;

/// <summary>Makes the runs of one adapter. Whatever goes wrong in one is the result of that run, and the study goes on.</summary>
internal sealed class AdapterRuns(AdapterSubject subject, Study study)
{
    private const int MostMishaps = 3;
    private const int CallsPerFixedStep = 1000;

    // These allow for a time that is summed step by step.
    private const double EndTolerance = 1e-9;
    private const double SingleEndTolerance = 1e-4;

    private int mishaps;

    /// <summary>How the adapter first broke the protocol, if it has.</summary>
    public string? Breach { get; private set; }

    /// <param name="resolution">The steps or tolerances.</param>
    /// <param name="progress">Told what share of the interval is done, on another thread.</param>
    /// <param name="cancellation">Ends the study with an <see cref="OperationCanceledException"/>.</param>
    public StudyRun Run(StudyResolution resolution, Action<double> progress, CancellationToken cancellation)
    {
        var run = new StudyRun(resolution) { FromAdapter = true, CpuSeconds = double.NaN, Status = IntegrationStatus.Failed };
        if (mishaps >= MostMishaps)
        {
            return run with { Message = Invariant($"Not run, since the adapter has hung, crashed or broken off {mishaps} times.") };
        }

        var (problem, limit) = (study.Problem, Math.Max(study.MaxSteps, (long)CallsPerFixedStep * (resolution.Steps ?? 0)));
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var calls = new CountedCalls(RightHandSide(), limit, t =>
        {
            patience.CancelAfter(study.TimeBudget);
            progress(double.IsFinite(t) ? Math.Clamp((t - problem.Start) / (problem.End - problem.Start), 0, 1) : 0);
        });
        var outcome = Solve(resolution, calls, patience);
        cancellation.ThrowIfCancellationRequested();
        run = run with { Work = calls.Work with { Steps = resolution.Steps ?? Math.Max(0, outcome.Mesh.Count - 1) } };
        if (calls.IsExhausted)
        {
            var message = Invariant($"Stopped after {limit} calls; 'maxSteps' can allow more.");
            return run with { Status = IntegrationStatus.TooManySteps, Message = message };
        }

        mishaps += outcome.Status is SolveStatus.OverBudget or SolveStatus.Died ? 1 : 0;
        var silence = patience.IsCancellationRequested ? Invariant($"No call of f for {study.TimeBudget.TotalSeconds:G3} s: ") : "";
        return outcome.Status switch
        {
            SolveStatus.Done => Judged(run, outcome),
            SolveStatus.Failed => run with { Message = $"The adapter gave up: {outcome.Message}" },
            _ => run with { Message = silence + outcome.Message },
        };
    }

    private IRightHandSide RightHandSide()
    {
        var slopes = new SystemSlopes(study.Problem.System);
        return subject.Info.Form == ProblemForm.SecondOrder ? new Accelerations(slopes) : slopes;
    }

    private SolveOutcome Solve(StudyResolution resolution, IRightHandSide system, CancellationTokenSource patience)
    {
        var request = new SolveRequest(study.Problem.Start, study.Problem.End, study.Problem.InitialState)
        {
            Steps = resolution.Steps,
            Rtol = resolution.Rtol ?? 0,
            Atol = resolution.Atol ?? 0,
        };
        try
        {
            // A new start after a mishap has a budget of its own.
            subject.EnsureRunningAsync(patience.Token).GetAwaiter().GetResult();
            patience.CancelAfter(study.TimeBudget);
            return subject.Solve(request, system, patience.Token);
        }
        catch (InputException error)
        {
            Breach ??= error is ProtocolBreachException ? error.Message : null;
            return SolveOutcome.Died(error.Message);
        }
    }

    // A success that ends elsewhere, or with NaN, has no error that could be plotted.
    private StudyRun Judged(StudyRun run, SolveOutcome outcome)
    {
        var (start, end) = (study.Problem.Start, study.Problem.End);
        var tolerance = subject.Info.Precision == ArithmeticPrecision.Single ? SingleEndTolerance : EndTolerance;
        run = run with { State = [.. outcome.Y.Select(y => (DoubleDouble)y)] };
        if (!(Math.Abs(outcome.T - end) <= tolerance * Math.Max(Math.Abs(start), Math.Abs(end))))
        {
            return run with { Message = Invariant($"The adapter reported success at t = {outcome.T:G10}, which is not the end.") };
        }

        return outcome.Y.All(double.IsFinite)
            ? run with { Status = IntegrationStatus.Succeeded, Message = "Reached the end." }
            : run with { Status = IntegrationStatus.NotFinite, Message = "The adapter reported success with a state that is not finite." };
    }
}
