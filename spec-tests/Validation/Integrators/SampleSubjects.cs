using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleSteppers;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Tiny integrators, each with the one trait that a measurement is to find.</summary>
internal static class SampleSubjects
{
    public static ISubject Answering(Stepping stepping, Func<SolveRequest, IRightHandSide, SolveOutcome> solve) =>
        Subject.From(new("scripted", stepping), solve);

    public static FixedSolver FixedSteps(Stepper step) => new(step, Claims.None);

    /// <summary>An adaptive subject that takes no notice of tolerances.</summary>
    public static ISubject EqualSteps(Stepper step, int steps) =>
        Answering(Stepping.Adaptive, (request, f) => FixedSteps(step).Solve(request with { Steps = steps }, f))
            .Refusing(request => request.Steps is not null);

    /// <summary>An adaptive driver that leaves all calls of f to the method.</summary>
    public static PresetStepSolver InShares(Stepper step, params double[] shares) => new(step, shares) { TakesFirstSlopes = false };

    /// <summary>With its steps in reverse order on long intervals, so that a whole run is not one table of many stages.</summary>
    public static ISubject Uneven(PresetStepSolver solver) => Subject.From(
        solver.Info, (request, f) => (request.T1 > 2 ? solver with { Shares = [.. solver.Shares.Reverse()] } : solver).Solve(request, f));

    /// <summary>Takes four steps of 3/10 of the interval, and interpolates in the last, linearly or by Hermite's cubic.</summary>
    public static ISubject Overstepping(Stepper step, bool isCubic) => Answering(Stepping.Adaptive, (request, f) =>
    {
        double h = 0.3 * (request.T1 - request.T0), last = request.T0 + (3 * h);
        double[] from = Enumerable.Range(0, 3).Aggregate(request.Y0.ToArray(), (y, n) => step(f, request.T0 + (n * h), y, h, null).Y);
        double[] to = step(f, last, from, h, null).Y;
        double[] weights = isCubic ? [-7.0 / 27, 7.0 / 27, 4 * h / 27, -2 * h / 27] : [-1.0 / 3, 1.0 / 3];
        return SolveOutcome.Done(request.T1, Table.Combine(from, 1, weights, [from, to, f.Evaluate(last, from), f.Evaluate(last + h, to)]));
    });

    /// <summary>Of order 1 at tolerances down to 1e-7 and of order 5 below, in steps that show no table.</summary>
    public static ISubject RisingOrder(int components = 2) => Answering(Stepping.Adaptive, (request, f) =>
        EqualSteps(request.Rtol < 1e-7 ? OneStepMethods.Explicit(Table.Lawson5) : LinearlyImplicit(1), 2).Solve(request, f))
        .LimitedTo(components);

    public static MultistepSolver AdamsBashforth3(Table starter) =>
        new([1], [23.0 / 12, -16.0 / 12, 5.0 / 12], 0, OneStepMethods.Explicit(starter), Claims.None);

    /// <summary>Two methods in turn, so that a step depends on those before it, in steps that seem to iterate.</summary>
    public static ISubject TakingTurns(Stepper first, Stepper second) => Answering(Stepping.Fixed, (request, f) =>
    {
        int taken = 0;
        Stepper next = (g, t, y, h, slope) => (taken++ % 2 == 0 ? first : second)(g, t, y, h, slope);
        return FixedSteps(WithIdleCall(next, 0, isOnlyInMotion: true)).Solve(request, f);
    });

    /// <summary>
    /// A scalar subject whose error and calls on the problems of the convergence check are given. Those are y' = y cos t and
    /// y' = -2 t y^2 from 1, up to t = 2 in fixed steps and otherwise to 10. For an error of NaN it refuses.
    /// </summary>
    public static ISubject Converging(ISubject subject, Func<SolveRequest, bool, (double Error, int Calls)> onProblem) =>
        Subject.From(subject.Info with { MaxDimension = 1 }, (request, f) =>
        {
            if (request is not ({ Y0: [1], T1: 2, Steps: > 2 } or { Y0: [1], T1: 10, Steps: null }))
            {
                return subject.Solve(request, f);
            }

            bool isWave = f.Evaluate(1, [1])[0] > 0;
            var (error, calls) = onProblem(request, isWave);
            for (int call = 1; call < calls; call++)
            {
                f.Evaluate(0, [1]);
            }

            double end = request.T1, exact = isWave ? Math.Exp(Math.Sin(end)) : 1 / (1 + (end * end));
            return double.IsNaN(error) ? SolveOutcome.Failed("too tight") : SolveOutcome.Done(end, [exact + error]);
        });

    /// <summary>Replaces the answer to y' = zy from 1, given z and the steps, wherever there is one. For NaN it refuses.</summary>
    public static ISubject Bent(ISubject subject, Func<double, int, double?> answer) => Subject.From(subject.Info, (request, f) =>
    {
        bool isTestEquation = request is { T0: 0, Y0: [1] } && request.T1 == request.Steps;
        if (!isTestEquation || answer(f.Evaluate(0, [1])[0], request.Steps!.Value) is not { } y)
        {
            return subject.Solve(request, f);
        }

        return double.IsNaN(y) ? SolveOutcome.Failed("refused") : SolveOutcome.Done(request.T1, [y]);
    });

    /// <summary>Exact on trees up to order 5, and then off by a share of what y has gained. For a miss of NaN it refuses.</summary>
    public static SolveOutcome OffBy(double miss, SolveRequest request, IRightHandSide f, int steps)
    {
        SolveOutcome exact = FixedSteps(OneStepMethods.Explicit(Table.Lawson5)).Solve(request with { Steps = steps }, f);
        return double.IsNaN(miss)
            ? SolveOutcome.Failed("refused")
            : SolveOutcome.Done(request.T1, exact.Y.Zip(request.Y0, (end, start) => start + ((end - start) * (1 + miss))));
    }
}
