using System.Runtime.CompilerServices;
using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>
/// The fast path for a long, unobserved run of equal explicit Runge-Kutta steps on a small system in double precision,
/// where reading the tableau and calling f would cost more than the arithmetic.
/// </summary>
internal static class CompiledSteps
{
    /// <summary>Compiling takes some milliseconds, which fewer steps would not repay.</summary>
    public const int LeastSteps = 100_000;

    private const int StepsBetweenCancellationChecks = 1024;

    /// <summary>
    /// Takes what steps it can of the first count - 1, and leaves the rest to the driver: the last, which lands on the
    /// end point, one that fails, or all of them.
    /// </summary>
    public static void Take(Run<Float64> run, ExplicitRungeKutta<Float64> stepper, Float64 h, int count)
    {
        var (f, start, tableau) = (run.F, run.Current.Time, stepper.Tableau);
        if (count < LeastSteps || run.IsWatched || !RuntimeFeature.IsDynamicCodeCompiled
            || StepLoop.TryCompile(tableau.Method, f.System, f.Dimension, start.Value, h.Value) is not { } loop)
        {
            return;
        }

        // An f that keeps state of its own shows itself by a first step that differs from the ordinary one.
        var state = Array.ConvertAll(run.Current.State, entry => entry.Value);
        var (reached, goal) = (loop(state, 0, 1), 1.0);
        run.Try(stepper, start + h, h);
        if (!DoublePrecision.Wrap(state).SequenceEqual(run.Candidate.State))
        {
            return;
        }

        while (reached == goal && reached < count - 1 && !run.Cancellation.IsCancellationRequested)
        {
            goal = Math.Min(reached + StepsBetweenCancellationChecks, count - 1);
            reached = loop(state, reached, goal);
        }

        run.Current.MoveTo(start + reached * h, DoublePrecision.Wrap(state));
        f.Work.Steps = (long)reached;

        // As if by ordinary steps, in which a last stage that is the result also serves as the next first.
        f.Work.Evaluations = f.Work.Steps * (tableau.Nodes.Length - (tableau.LastStageIsResult ? 1 : 0));
    }
}
