using System.Numerics;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Real integrators with some of their answers scripted, so that a check can be led down one path.</summary>
internal static class Disguises
{
    /// <summary>The examination of a subject, in fixed steps if it takes them.</summary>
    public static Examination UnderExamination(this ISubject subject) => new(
        new Runner(subject, new() { TimeBudget = TimeSpan.FromMinutes(2) }, default),
        subject.Info.Stepping.HasFlag(Stepping.Fixed) ? Stepping.Fixed : Stepping.Adaptive,
        subject.Info.Claims);

    /// <summary>Answers by a script, or by the subject where the script gives null.</summary>
    public static ISubject Overruled(this ISubject subject, Func<SolveRequest, IRightHandSide, SolveOutcome?> script) =>
        Subject.From(subject.Info, (request, f) => script(request, f) ?? subject.Solve(request, f, default));

    /// <summary>Multiplies by r(z) in each step on y' = zy with Re z at most 0, and refuses where that is null.</summary>
    public static ISubject WithStabilityFunction(this ISubject subject, Func<Complex, Complex?> r) => subject.Overruled((request, f) =>
        request.Y0 is not ([1] or [1, 0]) || Lambda(f, 0, request.Y0) is not { Real: <= 0 } z ? null
        : r(z) is { } factor && Enumerable.Repeat(factor, request.Steps!.Value).Aggregate(Complex.Multiply) is var y
            ? SolveOutcome.Done(request.T1, new[] { y.Real, y.Imaginary }.Take(request.Y0.Count))
            : SolveOutcome.Failed("too stiff"));

    /// <summary>The factor of y' = lambda(t) y at a time, from the slope at y = 1.</summary>
    public static Complex Lambda(IRightHandSide f, double t, IReadOnlyList<double> one)
    {
        double[] slope = f.Evaluate(t, [.. one]);
        return new(slope[0], slope.ElementAtOrDefault(1));
    }

    /// <summary>Refuses a long run that starts at rest, such as the impulse from which a multistep formula is read.</summary>
    public static ISubject WithHiddenFormula(this ISubject subject) => subject.Overruled((request, f) =>
        request.T1 > 10 && request.Y0.Concat(f.Evaluate(request.T0, [.. request.Y0])).All(value => value == 0) ? SolveOutcome.Failed("at rest") : null);

    /// <summary>Takes tolerances, and meets them all with steps of at most 1/4.</summary>
    public static ISubject PosingAsAdaptive(this ISubject subject) => Subject.From(
        subject.Info with { Stepping = Stepping.Adaptive },
        (request, f) => subject.Solve(request with { Steps = (int)Math.Ceiling(4 * (request.T1 - request.T0)) }, f, default));

    /// <summary>Calls f once more unless it is zero, so that the work depends on the problem as an iteration's does.</summary>
    public static Stepper PosingAsIterative(Stepper inner) => (f, t, y, h, _) =>
    {
        if (f.Evaluate(t, y)[0] != 0)
        {
            f.Evaluate(t, y);
        }

        return inner(f, t, y, h, null);
    };

    /// <summary>A Rosenbrock method, which has no table to read.</summary>
    public static FixedSolver Tableless(Claims claims, int? maxDimension = null) => new(OneStepMethods.Rosenbrock(), claims) { MaxDimension = maxDimension };

    /// <summary>The one-stage method with R(z) = (1 + (1 - theta) z)/(1 - theta z), which is A-stable and B-stable from theta = 1/2 on.</summary>
    public static FixedSolver OneLeg(double theta, Claims claims) => new(OneStepMethods.Implicit(new([[theta]], [1], [theta])), claims);

    /// <summary>Asserts the verdict, and that the detail carries each fact.</summary>
    public static void Reads(this Finding finding, Verdict verdict, params string[] facts)
    {
        Assert.True(finding.Verdict == verdict, $"{finding.Verdict} instead of {verdict}: {finding.Detail}");
        Assert.All(facts, fact => Assert.True(finding.Detail.Contains(fact, StringComparison.Ordinal), $"'{fact}' is not in: {finding.Detail}"));
    }
}
