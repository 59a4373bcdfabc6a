using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>How an adaptive subject arrives at the end of the interval.</summary>
/// <param name="InterpolantOrder">
/// If it steps past the end and interpolates back less accurately than it steps, the order of that interpolation; otherwise null.
/// </param>
/// <param name="Trial">A run that shows it.</param>
internal sealed record Landing(int? InterpolantOrder, Trial Trial)
{
    private const int HighestOrder = 9;

    // Wide enough for a ten-digit table, and far below the error of an interpolant over a long step.
    private const double Exact = 1e-8;

    // Earlier calls may lie in the first step, where a stage can be exact although the step is not.
    private const double EarliestShare = 0.02;

    /// <summary>Whether its answer may come from an interpolant, however accurate.</summary>
    public bool PassesTheEnd => StepsPastTheEnd(Trial);

    /// <summary>Compares the answer with the values at which f was called, some of which are the ends of steps.</summary>
    public static Landing Of(Runner runner, LongSteps longSteps)
    {
        Trial? trial = null;
        for (int order = 1; order <= HighestOrder; order++)
        {
            RootedTree tree = TreeProblem.Quadrature(order);
            (TreeProblem problem, trial) = LongSteps.Run(runner, longSteps.Disguises[0], [tree]);
            if (!trial.IsFinite || !StepsPastTheEnd(trial))
            {
                break;
            }

            bool IsExact(double t, IReadOnlyList<double> y) =>
                Math.Abs(problem.Error(tree, t, y)) <= runner.Arithmetic.AboveNoise(Exact) * Math.Pow(t, order);
            if (!IsExact(1, trial.Y))
            {
                return new(LateCalls(trial).Any(call => IsExact(call.T, call.Y)) ? order - 1 : null, trial);
            }
        }

        return new(null, trial!);
    }

    /// <summary>The calls after the first steps, up to the end of the interval.</summary>
    public static IEnumerable<Call> LateCalls(Trial trial)
    {
        double[] times = [.. trial.Calls.Select(call => call.T).Where(t => trial.Share(t) <= 1).Distinct().Order()];
        double middle = times.ElementAtOrDefault(times.Length / 2);
        return trial.Calls.Where(call => call.T >= middle && trial.Share(call.T) is >= EarliestShare and <= 1);
    }

    private static bool StepsPastTheEnd(Trial trial) =>
        trial.Calls.Any(call => call.T > trial.Request.T1) && trial.Calls.All(call => Math.Abs(trial.Share(call.T) - 1) > 1e-6);
}
