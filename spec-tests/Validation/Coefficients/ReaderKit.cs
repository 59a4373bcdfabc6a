using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Small subjects and traces for the readers of coefficients.</summary>
internal static class ReaderKit
{
    public static Runner RunnerFor(ISubject subject) => new(subject, new() { TimeBudget = TimeSpan.FromMinutes(2) }, CancellationToken.None);

    /// <summary>An adaptive subject that takes three unequal steps whatever the tolerance.</summary>
    public static ISubject InThreeSteps(Stepper step) => Subject.From(new("three steps", Stepping.Adaptive), (request, f) =>
    {
        var (t, y) = (request.T0, request.Y0.ToArray());
        foreach (double h in new[] { 0.05, 0.35, 0.6 }.Select(share => share * (request.T1 - request.T0)))
        {
            (t, y) = (t + h, step(f, t, y, h, null).Y);
        }

        return SolveOutcome.Done(request.T1, y);
    });

    /// <summary>A subject whose every outcome passes through a function.</summary>
    public static ISubject Amended(ISubject subject, Func<SolveRequest, IRightHandSide, SolveOutcome, SolveOutcome> amend) =>
        Subject.From(subject.Info, (request, f) => amend(request, f, subject.Solve(request, f, CancellationToken.None)));

    /// <summary>A subject that refuses a problem whose first component feeds its own growth.</summary>
    public static ISubject RefusingGrowth(ISubject subject) =>
        Amended(subject, (request, f, outcome) => f.Linearize(request.T0, [.. request.Y0]).Jacobian[0][0] > 0 ? SolveOutcome.Failed("unstable") : outcome);

    /// <summary>A trace with times and weights in units of h. Rows are filled up with zeros to the length of the last.</summary>
    public static SlopeTrace TraceOf(double h, double[] times, params double[][] rows) =>
        new([.. times.Select(t => h * t)], [.. rows.Select(row => Padded(row, rows[^1].Length).Select(weight => h * weight).ToArray())], []);

    public static MeasuredTableau AsMeasured(Table table) => new([.. table.A.Select(row => Padded(row, table.Stages))], table.B, table.C);

    public static void AssertTable(Table expected, MeasuredTableau? read)
    {
        static double[] Entries(MeasuredTableau table) => [.. table.A.SelectMany(row => row), .. table.B, .. table.C];

        Assert.NotNull(read);
        Assert.Equal(Entries(AsMeasured(expected)), Entries(read), (x, y) => Math.Abs(x - y) < 1e-12);
    }

    private static double[] Padded(double[] row, int length) => [.. row, .. new double[length - row.Length]];
}
