using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The textbook controller around a Nyström method and its embedded weights.</summary>
internal sealed record ControlledNystrom(NystromTableau Tableau, double[] BHat, double[] BpHat, int EstimateOrder) : ISubject
{
    /// <summary>Nyström's method of order 4, compared with one of order 2.</summary>
    public static ControlledNystrom Sound { get; } = new(NystromTableau.Nystrom4, [0.5, 0, 0], [0.5, 0, 0.5], 2);

    /// <summary>The same, compared with positions of order 3 alone.</summary>
    public static ControlledNystrom OfPositions { get; } = new(Sound.Tableau, [1.0 / 3, 0, 1.0 / 6], Sound.Tableau.Bp, 3);

    public static ControlledNystrom Verlet { get; } = new(NystromTableau.Verlet, [0, 0], [1, 0], 1);

    public static ControlledNystrom Implicit { get; } = new(NystromTableau.ImplicitMidpoint, [0], [1], 1);

    /// <summary>The pair of orders 4 and 3 of Dormand, El-Mikkawy and Prince (1987), whose last stage is at the new position.</summary>
    public static ControlledNystrom Dormand { get; } = new(
        new(
            [0, 0.25, 0.7, 1],
            [[], [1.0 / 32], [0.007, 0.238], [1.0 / 14, 8.0 / 27, 25.0 / 189]],
            [1.0 / 14, 8.0 / 27, 25.0 / 189, 0],
            [1.0 / 14, 32.0 / 81, 250.0 / 567, 5.0 / 54]),
        [-7.0 / 150, 67.0 / 150, 0.15, -0.05],
        [13.0 / 21, -20.0 / 27, 275.0 / 189, -1.0 / 3],
        3);

    /// <summary>Takes one step of Verlet's method under a tolerance that is meant to go unheeded, and is otherwise sound.</summary>
    public static ISubject OfVaryingOrder => (Sound with { TakesFirstStep = false }).Foreseeing(posed =>
        posed.Request.Atol <= 1e-12 ? NystromTableau.Verlet.InFixedSteps().Solve(posed.Request with { Steps = 1 }, posed.F) : null);

    public Claims Claims { get; init; } = Claims.None;

    public bool TakesFirstStep { get; init; } = true;

    /// <summary>Its own first step, as a share of the interval.</summary>
    public double FirstShare { get; init; } = 1;

    public bool IsFirstSameAsLast { get; init; }

    public Fault Fault { get; init; }

    public SubjectInfo Info => new("mine", Stepping.Adaptive)
    {
        Form = ProblemForm.SecondOrder,
        Claims = Claims,
        Dense = true,
        Supports = TakesFirstStep ? Features.FirstStep : Features.None,
    };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        double t = request.T0, size = request.FirstStep ?? (FirstShare * Math.Abs(request.T1 - t));
        double[] y = [.. request.Y0];
        double[]? first = null;
        List<double[]> outputs = [];
        while (t != request.T1)
        {
            double end = size < Math.Abs(request.T1 - t) ? t + Math.CopySign(size, request.T1 - t) : request.T1, h = end - t;
            List<double[]> k = Tableau.Forces(system, t, y, h, first);
            double[] next = Tableau.Advance(y, h, k), other = (Tableau with { B = BHat, Bp = BpHat }).Advance(y, h, k);
            double error = Enumerable.Range(0, y.Length - (Fault == Fault.NormMissesLastComponent ? 1 : 0))
                .Max(i => Math.Abs(next[i] - other[i]) / (request.Atol + (request.Rtol * Math.Abs(y[i]))));
            first = (error <= 1 ? IsFirstSameAsLast : Fault == Fault.KeepsSlopeOfRejectedStep) ? k[^1] : null;
            if (error <= 1)
            {
                double[] passed = [.. request.At.Skip(outputs.Count).TakeWhile(at => (end - at) * h >= 0)];
                outputs.AddRange(passed.Select(at => Interpolate((at - t) / h, h, y, next)));
                (t, y) = (end, next);
            }

            size = Math.Abs(h) * Math.Clamp(0.9 * Math.Pow(error, -1.0 / (EstimateOrder + 1)), 0.2, 5);
        }

        return SolveOutcome.Done(t, y, outputs);
    }

    // The cubic through the positions and the velocities, and its derivative.
    private double[] Interpolate(double s, double h, double[] from, double[] to)
    {
        int n = from.Length / 2;
        double[][] data = [Table.Combine(to[..n], -1, [1], [from[..n]]), from[n..], to[n..]];
        double[] q = Table.Combine(from[..n], s, [s * (3 - (2 * s)), h * (1 - s) * (1 - s), h * s * (s - 1)], data);
        double[] v = Table.Combine(new double[n], 1, [6 * s * (1 - s) / h, (1 - s) * (1 - (3 * s)), s * ((3 * s) - 2)], data);
        return Fault == Fault.LinearInterpolant ? Table.Combine(from, s, [1, -1], [to, from]) : [.. q, .. v];
    }
}
