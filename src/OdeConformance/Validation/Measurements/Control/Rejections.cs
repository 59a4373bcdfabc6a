using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>Runs that force an adaptive subject to reject steps.</summary>
internal static class Rejections
{
    // An estimate can be blind to one kink, and a step can end on one by luck.
    private static readonly double[] Kinks = [0.37, 0.61, 0.83];

    /// <summary>Runs across a kink in f, one for each of several places.</summary>
    public static Trial[] AcrossKinks(Runner runner, double tolerance) => [..
        from kink in Kinks
        let probe = Probe.Of(Switch(kink, 1, 1 + (20 * (Time - kink)))) with { Solution = t => [t + (10 * (t - kink) * (t - kink))] }
        select runner.Solve(probe, Resolution.Within(tolerance)).Completed()];

    /// <summary>A subject that rejects the step across a violent change in f goes back to times that it otherwise does not visit.</summary>
    public static bool AreNeverMade(Examination examination)
    {
        IEnumerable<double> Times(Term slope) =>
            examination.Runner.Solve(Probe.Of(slope), examination.Usual, Disguise.Allowance).Calls.Select(call => call.T);
        HashSet<double> calm = [.. Times(1)];
        bool IsUnmoved(double change) =>
            calm.IsSupersetOf(Times(Switch(change, 1, 50 * Cos((7 * State(0)) + (9 * Time)))).Where(t => t < change));

        // A step notices only a change that comes before its last stage, so the changes lie close enough for some to do that.
        return Enumerable.Range(1, 20).Select(k => Math.Pow(0.83, k)).All(IsUnmoved);
    }
}

/// <summary>
/// Beside a component that forces rejections runs one that the formula integrates exactly. Any error in it comes from what a rejected
/// step left behind, or from an iteration that had no need to get it right.
/// </summary>
/// <param name="Stormy">The run with rejections.</param>
/// <param name="Expected">The exact value of the second component at the end.</param>
/// <param name="Miss">Its relative error in that run.</param>
/// <param name="CalmMiss">Its relative error in a run without rejections.</param>
internal sealed record Passenger(Trial Stormy, double Expected, double Miss, double CalmMiss)
{
    /// <summary>Runs it.</summary>
    /// <param name="examination">The subject.</param>
    /// <param name="size">Its size: small enough for the controller not to see it, or as large as the other component.</param>
    public static Passenger Of(Examination examination, double size)
    {
        const double End = 2;
        bool isQuadratic =
            examination.Order.Value is { Varies: false, Overall.Order: > 1 } && examination.Landing.Value.InterpolantOrder is not < 2;
        Term slope = isQuadratic ? 2 * size * Time : size;
        double expected = size + (size * (isQuadratic ? End * End : End));
        Trial Run(Term driver) => examination.Solve(Probe.Of(driver, slope) with { T1 = End, Y0 = [3, size] }).Completed();
        double MissOf(Trial trial) => Trial.Distance([trial.Y[1] / expected], [1]);

        // A step can end on one kink by luck.
        Trial calm = Run(0.1), stormy = Run(Probes.Kinked + Switch(0.59, 0, 9 * (Time - 0.59)));
        return new(stormy, expected, MissOf(stormy), MissOf(calm));
    }
}
