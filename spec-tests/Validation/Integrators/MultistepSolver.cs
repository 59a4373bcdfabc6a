using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The formula y[n+1] = sum Values[j] y[n-j] + h (Implicit f[n+1] + sum Slopes[j] f[n-j]), started by a one-step method.</summary>
internal sealed record MultistepSolver(double[] Values, double[] Slopes, double Implicit, Stepper Starter, Claims Claims) : ISubject
{
    public Fault Fault { get; init; }

    public Iteration Iteration { get; init; }

    public double Tolerance { get; init; } = 1e-13;

    /// <summary>Adams weights that predict the new value, which is then corrected once.</summary>
    public double[]? Predictor { get; init; }

    public int? MaxDimension { get; init; }

    public SubjectInfo Info => new("multistep", Stepping.Fixed) { Claims = Claims, MaxDimension = MaxDimension };

    public static MultistepSolver AdamsBashforth2 { get; } = new([1], [1.5, -0.5], 0, OneStepMethods.Explicit(Table.Euler), new() { Order = 2 });

    public static MultistepSolver AdamsBashforth4 { get; } = new([1], [55.0 / 24, -59.0 / 24, 37.0 / 24, -9.0 / 24], 0, OneStepMethods.Explicit(Table.Rk4), new() { Order = 4 });

    public static MultistepSolver AdamsPece4 { get; } = AdamsBashforth4 with { Slopes = [19.0 / 24, -5.0 / 24, 1.0 / 24], Implicit = 9.0 / 24, Predictor = AdamsBashforth4.Slopes };

    public static MultistepSolver Leapfrog { get; } = new([0, 1], [2], 0, OneStepMethods.Explicit(Table.Euler), new() { Order = 2 });

    public static MultistepSolver Bdf2 { get; } =
        new([4.0 / 3, -1.0 / 3], [], 2.0 / 3, OneStepMethods.Implicit(Table.BackwardEuler), new() { Order = 2, AStable = true, LStable = true, ZeroStable = true });

    public static MultistepSolver Bdf3 { get; } = new([18.0 / 11, -9.0 / 11, 2.0 / 11], [], 6.0 / 11, OneStepMethods.Implicit(Table.RadauIIA2), new() { Order = 3 });

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        int steps = request.Steps!.Value, history = new[] { Values.Length, Slopes.Length, Predictor?.Length ?? 0 }.Max();
        double t = request.T0, usual = (request.T1 - t) / (steps - (Fault == Fault.ConstantWeightsOnShortLastStep ? 0.5 : 0));
        List<double[]> ys = [[.. request.Y0]], fs = Fault == Fault.StartsWithZeroSlope ? [new double[request.Y0.Count]] : [];
        for (int n = 0; n < (Fault == Fault.AlwaysTakesItsStartingSteps ? Math.Max(steps, history - 1) : steps); n++)
        {
            double h = Fault == Fault.ConstantWeightsOnShortLastStep && n == steps - 1 ? usual / 2 : usual;
            fs.Insert(0, system.Evaluate(t, ys[0]));
            bool isStarting = fs.Count < history;
            Stepper starter = Fault == Fault.StartsWithEuler ? OneStepMethods.Explicit(Table.Euler) : Starter;
            ys.Insert(0, isStarting ? starter(system, t, ys[0], h, fs[0]).Y : Step(system, t + h, h, ys, fs));
            t += isStarting && Fault == Fault.AdvancesTimeTwiceWhileStarting ? 2 * h : h;
        }

        return SolveOutcome.Done(request.T1, ys[0]);
    }

    private double[] Step(IRightHandSide f, double t, double h, List<double[]> ys, List<double[]> fs)
    {
        double[] known = Table.Combine(Table.Combine(new double[ys[0].Length], 1, Values, ys), h, Slopes, fs);
        double[] Correct(double[] y) => Table.Combine(known, h, [Implicit], [f.Evaluate(t, y)]);
        return Implicit == 0 ? known
            : Predictor is not null ? Correct(Table.Combine(ys[0], h, Predictor, fs))
            : OneStepMethods.Solve(Correct, y => h * Implicit * OneStepMethods.Jacobian(f, t, y, Iteration), ys[0], Tolerance, Fault);
    }
}
