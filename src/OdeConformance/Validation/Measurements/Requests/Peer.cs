using OdeConformance.Integration;

namespace OdeConformance.Validation;

/// <summary>The reference integrator that an adaptive subject is compared with: explicit or stiff as it is, and of a like order.</summary>
/// <param name="Name">Its catalogue name.</param>
/// <param name="Runner">Runs it.</param>
/// <param name="WorkRatio">The subject's work on the wave, as a multiple of its own.</param>
internal sealed record Peer(string Name, Runner Runner, double WorkRatio)
{
    private static readonly string[] Explicit = ["heun", "bogacki-shampine", "dormand-prince"];
    private static readonly string[] Stiff = ["backward-euler", "tr-bdf2", "sdirk-5-4"];

    public static Peer Of(Examination examination)
    {
        // The work grows like tol^(-1/(q+1)) for an estimate of order q.
        int rank = examination.WaveLadder.Value.WorkGrowth switch
        {
            > 0.42 => 0,
            > 0.29 => 1,
            _ => 2,
        };
        string name = (examination.Stiff.ValueOrNull is null ? Explicit : Stiff)[rank];
        Runner runner = examination.Runner.For(new ReferenceSubject(TimeIntegratorFactory.Create(name)));
        Trial own = examination.Affordable(1e-6);
        Trial reference = runner.Solve(own.Probe, Resolution.Within(own.Request.Rtol));
        return new(name, runner, (double)own.Evaluations / reference.Evaluations);
    }

    public Trial Solve(Probe probe, Resolution resolution) => Runner.Solve(probe, resolution);
}
