using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>An explicit method whose steps follow a plan and not their errors, so that a test knows every one of them.</summary>
internal sealed record PacedSolver : ISubject
{
    private const double Rounding = 1e-9;

    /// <summary>One stage in the middle of the step, which shows neither of its ends.</summary>
    public static Table MiddleStage { get; } = new([[]], [1], [0.5]);

    /// <summary>The tables, which take turns.</summary>
    public Table[] Tables { get; init; } = [Table.Rk4];

    /// <summary>The length that it wants for a step, counted from 0.</summary>
    public Func<SolveRequest, int, double> Pace { get; init; } = (_, _) => 0.25;

    /// <summary>The maximum that it puts on a step.</summary>
    public Func<SolveRequest, int, double?> Maximum { get; init; } = (asked, _) => asked.MaxStep;

    /// <summary>The first step that it takes in place of its own.</summary>
    public Func<SolveRequest, double?> First { get; init; } = asked => asked.FirstStep < 0.25 ? asked.FirstStep : null;

    /// <summary>The factor by which a step may grow to reach a stop or the end.</summary>
    public double Stretch { get; init; } = 1;

    /// <summary>Whether it tries again, with a fifth of the step, where the stages differ widely.</summary>
    public bool Rejects { get; init; }

    public bool HasMesh { get; init; }

    public ProblemForm Form { get; init; }

    public SubjectInfo Info => new("paced", Stepping.Adaptive)
    {
        Form = Form,
        Supports = Features.MaxStep | Features.FirstStep | Features.Stops | (HasMesh ? Features.Mesh : Features.None),
    };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        int direction = Math.Sign(request.T1 - request.T0);
        List<double> mesh = [request.T0];
        double[] y = [.. request.Y0];
        for (int n = 0; mesh[n] != request.T1; n++)
        {
            double t = mesh[n], goal = request.Stops.FirstOrDefault(stop => direction * (stop - t) > 0, request.T1);
            double wanted = (n == 0 ? First(request) : null) ?? Pace(request, n);
            double length = Math.Min(wanted, Maximum(request, n) ?? wanted);
            double end = Math.Abs(goal - t) <= (Stretch + Rounding) * length ? goal : t + (direction * length);
            Table table = Tables[n % Tables.Length];
            List<double[]> slopes = Stages(table, system, t, y, end - t);
            while (Rejects && Math.Abs(end - t) * Trial.Distance(slopes[0], slopes[^1]) > 1)
            {
                end = t + ((end - t) / 5);
                slopes = Stages(table, system, t, y, end - t);
            }

            y = Table.Combine(y, end - t, table.B, slopes);
            mesh.Add(end);
        }

        return SolveOutcome.Done(request.T1, y).WithMesh(HasMesh ? mesh : []);
    }

    private List<double[]> Stages(Table table, IRightHandSide f, double t, double[] y, double h)
    {
        List<double[]> slopes = [];
        int positions = y.Length / 2;
        foreach (var (row, node) in table.A.Zip(table.C))
        {
            double[] stage = Table.Combine(y, h, row, slopes);
            slopes.Add(Form == ProblemForm.SecondOrder
                ? [.. stage[positions..], .. f.Evaluate(t + (node * h), stage.AsSpan(0, positions))]
                : f.Evaluate(t + (node * h), stage));
        }

        return slopes;
    }
}
