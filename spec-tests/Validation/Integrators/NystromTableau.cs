using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A method for q'' = F(t, q), typed in and stepped without the library. A diagonal entry of A is solved by iteration.</summary>
internal sealed record NystromTableau(double[] C, double[][] A, double[] B, double[] Bp)
{
    public static NystromTableau Euler { get; } = new([0], [[]], [0], [1]);

    public static NystromTableau SymplecticEuler { get; } = new([0], [[]], [1], [1]);

    public static NystromTableau Verlet { get; } = new([0, 1], [[], [0.5]], [0.5, 0], [0.5, 0.5]);

    public static NystromTableau PositionVerlet { get; } = new([0.5], [[]], [0.5], [1]);

    public static NystromTableau ImplicitMidpoint { get; } = new([0.5], [[0.25]], [0.5], [1]);

    /// <summary>The method of order 3 on the nodes of Radau's quadrature, which is in no catalogue.</summary>
    public static NystromTableau Unlisted3 { get; } = new([0, 2.0 / 3], [[], [2.0 / 9]], [0.25, 0.25], [0.25, 0.75]);

    public static NystromTableau Nystrom4 { get; } =
        new([0, 0.5, 1], [[], [0.125], [0, 0.5]], [1.0 / 6, 1.0 / 3, 0], [1.0 / 6, 2.0 / 3, 1.0 / 6]);

    /// <summary>The times that F is given, if they are not the nodes.</summary>
    public double[]? Times { get; init; }

    /// <summary>The factor of the velocity in the new position.</summary>
    public double Drift { get; init; } = 1;

    public double IterationTolerance { get; init; } = 1e-15;

    /// <summary>The method that drifts and kicks in turn.</summary>
    public static NystromTableau Splitting(double[] drifts, double[] kicks)
    {
        double[] nodes = [.. drifts.Select((_, i) => drifts[..(i + 1)].Sum())];
        double[] Effects(int count, double time) => [.. kicks.Take(count).Select((kick, j) => kick * (time - nodes[j]))];
        double[][] rows = [.. nodes.Select((node, i) => Effects(i, node))];
        return new(nodes, rows, Effects(kicks.Length, nodes[^1]), kicks) { Drift = nodes[^1] };
    }

    /// <summary>The same with an error in the first entry of "b", "bp" or the second row of "a", or in the "drift".</summary>
    public NystromTableau Off(string entry, double by) => entry switch
    {
        "b" => this with { B = [B[0] + by, .. B[1..]] },
        "bp" => this with { Bp = [Bp[0] + by, .. Bp[1..]] },
        "a" => this with { A = [A[0], [A[1][0] + by], .. A[2..]] },
        _ => this with { Drift = Drift + by },
    };

    public ISubject InFixedSteps(Claims? claims = null) =>
        Subject.FromSystemStep("mine", ProblemForm.SecondOrder, (f, t, y, h) => Advance(y, h, Forces(f, t, y, h)), claims);

    /// <summary>
    /// Equal steps, and then an error in the velocities that falls with a power of the step size, as that of a starter does. It
    /// vanishes where F is constant.
    /// </summary>
    public ISubject WithStartingError(double power, Claims? claims = null)
    {
        ISubject sound = InFixedSteps(claims);
        return Subject.From(sound.Info, (request, f) =>
        {
            double[] y = [.. sound.Solve(request, f).Y], q = y[..(y.Length / 2)];
            double[][] ends = [f.Evaluate(request.T1, q), f.Evaluate(request.T0, [.. request.Y0.Take(q.Length)])];
            double[] v = Table.Combine(y[q.Length..], Math.Pow(request.Steps!.Value, -power), [1, -1], ends);
            return SolveOutcome.Done(request.T1, [.. q, .. v]);
        });
    }

    /// <summary>F at each stage. The first is taken as given, if it is.</summary>
    public List<double[]> Forces(IRightHandSide f, double t, double[] y, double h, double[]? first = null)
    {
        List<double[]> k = first is null ? [] : [first];
        for (int i = k.Count; i < C.Length; i++)
        {
            double time = t + ((Times ?? C)[i] * h);
            double[] known = Position(y, h, C[i], A[i], k);
            k.Add(A[i].Length > i ? Iterate(f, time, known, h * h * A[i][i]) : f.Evaluate(time, known));
        }

        return k;
    }

    public double[] Advance(double[] y, double h, List<double[]> k) =>
        [.. Position(y, h, Drift, B, k), .. Table.Combine(y[(y.Length / 2)..], h, Bp, k)];

    private static double[] Position(double[] y, double h, double drift, double[] weights, List<double[]> k) =>
        Table.Combine(Table.Combine(y[..(y.Length / 2)], h, [drift], [y[(y.Length / 2)..]]), h * h, weights, k);

    private double[] Iterate(IRightHandSide f, double time, double[] known, double factor)
    {
        const int MostSweeps = 30;
        double[] q = known;
        for (int sweep = 1; ; sweep++)
        {
            double[] force = f.Evaluate(time, q), next = Table.Combine(known, factor, [1], [force]);
            if (sweep == MostSweeps || q.Zip(next).All(x => Math.Abs(x.First - x.Second) <= IterationTolerance * Math.Abs(x.First)))
            {
                return force;
            }

            q = next;
        }
    }
}
