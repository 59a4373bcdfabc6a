using OdeConformance.Methods;
using OdeConformance.Problems;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>
/// A subject whose errors and work are chosen by a test. The yardstick problems of the adaptive checks get their exact solutions, less
/// a chosen error; anything else goes to the script, and where that returns null to the understudy.
/// </summary>
internal sealed record Puppet(Func<SolveRequest, IRightHandSide, SolveOutcome?> Script) : ISubject
{
    private static readonly Lazy<double[]> Pendulum = new(() => ProblemCatalogue.Get("pendulum").SolutionAt(10));

    /// <summary>A real integrator, which gives the puppet its table, order and claims. Without one it is adaptive, and has no steady order.</summary>
    public ISubject? Understudy { get; init; }

    /// <summary>The error on y' = y cos t at each tolerance.</summary>
    public Func<double, double> WaveError { get; init; } = _ => 0;

    /// <summary>The evaluations spent on y' = y cos t at each tolerance.</summary>
    public Func<double, int> WaveCost { get; init; } = _ => 1;

    public int? MaxDimension { get; init; }

    public int Budget { get; init; } = 30_000;

    public SubjectInfo Info => Understudy?.Info ?? new("puppet", Stepping.Adaptive) { Claims = Claims.None, Dense = true, MaxDimension = MaxDimension };

    /// <summary>The solution of y' = y cos t from 1.</summary>
    public static double Wave(double t) => Math.Exp(Math.Sin(t));

    public static SolveOutcome Answer(SolveRequest request, params double[] y) => SolveOutcome.Done(request.T1, y);

    public static void Spend(int evaluations, SolveRequest request, IRightHandSide f)
    {
        double[] y = [.. request.Y0];
        for (int n = 0; n < evaluations; n++)
        {
            f.Evaluate(request.T0, y);
        }
    }

    public static void AssertFinding(Verdict verdict, string words, Finding finding)
    {
        Assert.True(finding.Verdict == verdict, $"{finding.Verdict}: {finding.Detail}");
        Assert.True(finding.Detail.Contains(words, StringComparison.Ordinal), finding.Detail);
    }

    /// <summary>A puppet that leaves everything but the yardsticks to an integrator.</summary>
    public static Puppet Of(ISubject understudy) => new((_, _) => null) { Understudy = understudy };

    /// <summary>So much work at every tolerance that the checks ask for none below 1e-3.</summary>
    public Puppet Costly() => this with { WaveCost = tolerance => tolerance < 1e-2 ? 2500 : 1 };

    public Finding Undergo(Func<Examination, Finding> check) =>
        check(new(new(this, new() { EvaluationBudget = Budget, TimeBudget = TimeSpan.FromMinutes(2) }, CancellationToken.None), Info.Stepping, Info.Claims));

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        if (request is { Steps: null, T1: 10, Y0: [1], At: [] })
        {
            Spend(WaveCost(request.Rtol), request, system);
            return Answer(request, Wave(10) - WaveError(request.Rtol));
        }

        return request is { Steps: null, T1: 10, Y0: [0, 1] }
            ? Answer(request, Pendulum.Value)
            : Script(request, system) ?? Understudy?.Solve(request, system, cancellationToken) ?? SolveOutcome.Failed("not in the script");
    }
}
