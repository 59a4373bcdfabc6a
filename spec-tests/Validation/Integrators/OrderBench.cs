using System.Text.RegularExpressions;
using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Methods;
using OdeConformance.Validation;
using Complex = System.Numerics.Complex;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Tiny subjects and hand-made runs, for putting one measurement of order or stability to work alone.</summary>
internal static class OrderBench
{
    private static readonly ConformanceOptions Patience = new() { EvaluationBudget = 30_000, TimeBudget = TimeSpan.FromMinutes(2) };

    /// <summary>Components far below an absolute tolerance of 1e-5.</summary>
    public static Disguise BelowAtol { get; } = new(Size: 1e-18, Offset: 0, Resolution.Within(1e-5), Span: 1);

    public static LongSteps DirectSteps { get; } = new([BelowAtol], LongestGap: 1, Iterates: false);

    public static Runner RunnerOf(ISubject subject) => new(subject, Patience, CancellationToken.None);

    /// <summary>In the subject's one kind of stepping, under its own claims unless others are given.</summary>
    public static Examination ExaminationOf(ISubject subject, Claims? claims = null) =>
        new(RunnerOf(subject), subject.Info.Stepping, claims ?? subject.Info.Claims, Patience);

    public static ISubject Answering(Stepping stepping, Func<SolveRequest, IRightHandSide, SolveOutcome> solve) =>
        Subject.From(new("scripted", stepping), solve);

    public static ISubject FixedSteps(Stepper step) => new FixedSolver(step, Claims.None);

    /// <summary>An adaptive subject that takes no notice of tolerances.</summary>
    public static ISubject EqualSteps(Stepper step, int steps) =>
        Answering(Stepping.Adaptive, (request, f) => FixedSteps(step).Solve(request with { Steps = steps }, f))
            .Refusing(request => request.Steps is not null);

    /// <summary>Takes four steps of 3/10 of the interval, and interpolates in the last, linearly or by Hermite's cubic.</summary>
    public static ISubject Overstepping(Stepper step, bool isCubic) => Answering(Stepping.Adaptive, (request, f) =>
    {
        double h = 0.3 * (request.T1 - request.T0), last = request.T0 + (3 * h);
        double[] from = Enumerable.Range(0, 3).Aggregate(request.Y0.ToArray(), (y, n) => step(f, request.T0 + (n * h), y, h, null).Y);
        double[] to = step(f, last, from, h, null).Y;
        double[] weights = isCubic ? [-7.0 / 27, 7.0 / 27, 4 * h / 27, -2 * h / 27] : [-1.0 / 3, 1.0 / 3];
        return SolveOutcome.Done(request.T1, Table.Combine(from, 1, weights, [from, to, f.Evaluate(last, from), f.Evaluate(last + h, to)]));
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

    /// <summary>Of order 1 at tolerances down to 1e-7 and of order 5 below, in steps that show no table.</summary>
    public static ISubject RisingOrder(int components = 2) => Components(components, Answering(Stepping.Adaptive, (request, f) =>
        EqualSteps(request.Rtol < 1e-7 ? OneStepMethods.Explicit(Table.Lawson5) : LinearlyImplicit(1), 2).Solve(request, f)));

    public static MultistepSolver AdamsBashforth3(Table starter) =>
        new([1], [23.0 / 12, -16.0 / 12, 5.0 / 12], 0, OneStepMethods.Explicit(starter), Claims.None);

    public static ISubject Components(int? most, ISubject subject) =>
        subject.Greeting(info => info with { MaxDimension = most }).Refusing(request => request.Y0.Count > most);

    public static ISubject DeclaredSingle(ISubject subject) =>
        subject.Greeting(info => info with { Precision = ArithmeticPrecision.Single });

    public static ISubject RelativeOnly(ISubject subject) =>
        subject.Greeting(info => info with { Tolerances = ToleranceSupport.Relative });

    /// <summary>The one-leg theta method: R(z) = (1 + (1 - theta) z)/(1 - theta z), and M = 2 theta - 1.</summary>
    public static Stepper OneLeg(double theta) => OneStepMethods.Implicit(new([[theta]], [1], [theta]));

    /// <summary>The one-stage Rosenbrock method with the same R(z). It has order 2 where theta is 1/2.</summary>
    public static Stepper LinearlyImplicit(double theta, Func<Linearization, Linearization>? misuse = null) => (f, t, y, h, _) =>
    {
        var (jacobian, rate) = misuse is null ? f.Linearize(t, y) : misuse(f.Linearize(t, y));
        var matrix = Matrix<double>.Build.DenseIdentity(y.Length) - (theta * h * Matrix<double>.Build.DenseOfRowArrays(jacobian));
        var slope = matrix.Solve(Vector<double>.Build.Dense(Table.Combine(f.Evaluate(t, y), theta * h, [1], [rate])));
        return new(Table.Combine(y, h, [1], [slope.ToArray()]), y, y);
    };

    /// <summary>With one more call, shortly after the start of each step. If it is spared at rest, the step seems to iterate.</summary>
    public static Stepper WithIdleCall(Stepper step, double increment, bool isOnlyInMotion = false) => (f, t, y, h, firstSlope) =>
    {
        Attempt attempt = step(f, t, y, h, firstSlope);
        if (!isOnlyInMotion || !attempt.Y.SequenceEqual(y))
        {
            f.Evaluate(t + increment, y);
        }

        return attempt;
    };

    /// <summary>Two methods in turn, so that a step depends on those before it, in steps that seem to iterate.</summary>
    public static ISubject TakingTurns(Stepper first, Stepper second) => Answering(Stepping.Fixed, (request, f) =>
    {
        int taken = 0;
        Stepper next = (g, t, y, h, slope) => (taken++ % 2 == 0 ? first : second)(g, t, y, h, slope);
        return FixedSteps(WithIdleCall(next, 0, isOnlyInMotion: true)).Solve(request, f);
    });

    /// <summary>Exact on trees up to order 5, and then off by a share of what y has gained. For a miss of NaN it refuses.</summary>
    public static SolveOutcome OffBy(double miss, SolveRequest request, IRightHandSide f, int steps)
    {
        SolveOutcome exact = FixedSteps(OneStepMethods.Explicit(Table.Lawson5)).Solve(request with { Steps = steps }, f);
        return double.IsNaN(miss)
            ? SolveOutcome.Failed("refused")
            : SolveOutcome.Done(request.T1, exact.Y.Zip(request.Y0, (end, start) => start + ((end - start) * (1 + miss))));
    }

    /// <summary>A run over the interval [0, 2] whose answer has a given error.</summary>
    public static Trial RunWithError(double error, Resolution resolution, int evaluations = 0)
    {
        Probe atRest = Probe.Of(0) with { T1 = 2, Solution = _ => [0] };
        return new(atRest, resolution.Request(atRest), SolveOutcome.Done(2, [error]), []) { Evaluations = evaluations };
    }

    /// <summary>One step on y' = zy with a given answer, from 2 so that the answer is not the factor itself.</summary>
    public static Trial StepWithFactor(Complex z, Complex factor)
    {
        double[] Parts(Complex value) => z.Imaginary == 0 ? [value.Real] : [value.Real, value.Imaginary];
        Probe probe = Probes.Dahlquist(z) with { Y0 = Parts(2) };
        return new(probe, Resolution.InSteps(1).Request(probe), SolveOutcome.Done(1, Parts(2 * factor)), []);
    }

    /// <summary>Runs in 4, 8, 16 and more steps, whose errors fall from the first at the given rates.</summary>
    public static Refinement Halvings(string name, double firstError, params double[] rates)
    {
        Trial Run(int i) => RunWithError(firstError / Math.Pow(2, rates.Take(i).Sum()), Resolution.InSteps(4 << i), 10 << i);
        return new(name, [.. Enumerable.Range(0, rates.Length + 1).Select(Run)], RoundingLevel: 1e-12);
    }

    /// <summary>The text is whole, with no gap where a part is missing, and has each of the facts.</summary>
    public static void Reads(string text, params string[] facts)
    {
        Assert.False(Regex.IsMatch(text, @"^$|^[\s,;:]|[\s,;:]$|\s[\s,;:]|[,;:][,;:.]|\(\)"), $"ill-formed: '{text}'");
        Assert.All(facts, fact => Assert.Contains(fact, text, StringComparison.Ordinal));
    }

    /// <summary>Shows the evidence if the verdict is another.</summary>
    public static Finding Finds(Finding finding, Verdict verdict, params string[] facts)
    {
        Assert.True(finding.Verdict == verdict, $"expected {verdict}, got {finding.Verdict}: {finding.Detail}");
        Reads(finding.Detail, facts);
        return finding;
    }

    /// <summary>What a finding says of a claim; null if nothing.</summary>
    public static Verdict? Testifies(Finding finding, string claim) =>
        finding.Testimony.Where(said => said.Claim == claim).Select(said => (Verdict?)said.Verdict).Distinct().SingleOrDefault();
}
