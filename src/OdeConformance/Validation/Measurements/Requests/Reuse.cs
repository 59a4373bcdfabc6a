namespace OdeConformance.Validation;

/// <summary>One request, answered before and after another solve.</summary>
/// <param name="First">The first answer.</param>
/// <param name="Between">The solve in between.</param>
/// <param name="Second">The second answer.</param>
internal sealed record Reuse(Trial First, Trial Between, Trial Second)
{
    /// <summary>The distance between the answers; infinite if the second is missing.</summary>
    public double Gap => Trial.Distance(First.Y, Second.Y);

    /// <summary>Repeats a request after each of several drawn solves. What they leave behind must not matter.</summary>
    public static IEnumerable<Reuse> AfterOtherSolves(Examination examination, Draws draws)
    {
        Probe probe = Probes.Retimed(0, 1);
        Trial first = examination.Solve(probe).Completed();
        bool canRunBackward = examination.RunsBackward;
        Probe Other(int i)
        {
            double slope = draws.Between(20, 200), length = draws.Between(0.5, 3);
            return (i % 4) switch
            {
                0 => Probes.Line(probe.T0, probe.T1, slope),

                // It ends where the request begins, so that a solver may think that it is being continued.
                1 => Probes.Line(probe.T0 - length, probe.T0, slope),
                2 => Probes.Line(length, canRunBackward ? 0 : 2 * length, canRunBackward ? -slope : slope) with { IsUnusual = true },
                _ => examination.Runner.MaxDimension > 1 ? Probes.Cycle(2, k => k) : Probes.Wave() with { T1 = length },
            };
        }

        return draws.Many(4, Other).Select(other => Repeat(examination, first, examination.Solve(other)));
    }

    /// <summary>Repeats the very first request after a solve in which f breaks down.</summary>
    public static Reuse AfterFailure(Examination examination)
    {
        Resolution resolution = examination.IsFixed ? examination.Usual : Resolution.Within(examination.Basic.Request.Rtol);
        Trial failing = examination.Runner.Solve(new Breakdown(0.5, resolution).Probe, resolution, Disguise.Allowance);
        return Repeat(examination, examination.Basic, failing);
    }

    private static Reuse Repeat(Examination examination, Trial first, Trial between)
    {
        var resolution = new Resolution(first.Request.Steps, first.Request.Rtol, first.Request.Atol);
        int allowance = Math.Max(Disguise.Allowance, 20 * first.Evaluations);
        return new(first, between, examination.Runner.Solve(first.Probe, resolution, allowance));
    }
}
