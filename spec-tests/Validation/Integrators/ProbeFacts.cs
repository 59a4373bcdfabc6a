using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Assertions on the problems that a subject is given.</summary>
internal static class ProbeFacts
{
    /// <summary>The stated solution begins at the initial value, and has the slopes that the equations give it.</summary>
    public static void AssertSolvedByItsSolution(Probe probe)
    {
        const double Step = 1e-5;
        Assert.Equal(0, Trial.Distance(probe.Y0, probe.Solution!(probe.T0)), 1e-12);
        foreach (double share in new[] { 0.13, 0.71 })
        {
            double t = probe.T0 + (share * (probe.T1 - probe.T0));
            double[] y = probe.Solution(t);
            double[] slope = [.. probe.Solution(t + Step).Zip(probe.Solution(t - Step), (after, before) => (after - before) / (2 * Step))];
            Assert.Equal(0, Trial.Distance(slope, probe.F.Evaluate(t, y)), 1e-7 * (1 + y.Max(Math.Abs)));
        }
    }
}
