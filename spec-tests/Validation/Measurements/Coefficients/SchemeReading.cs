using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What the tests of reading a method from a subject share: small subjects, and comparisons with typed tables.</summary>
internal static class SchemeReading
{
    public static Runner RunnerOf(ISubject subject) => new(subject, new(), CancellationToken.None);

    public static Examination ExaminationOf(ISubject subject, Claims? claims = null) =>
        new(RunnerOf(subject), subject.Info.Stepping, claims ?? Claims.None, new());

    /// <summary>Its last two stages are at the end of the step, in different states.</summary>
    public static Table AtOneTime { get; } = new([[0, 0, 0], [0.5, 0.5, 0], [0.75, 0, 0.25]], [0.375, 0.25, 0.375], [0, 1, 1]);

    public static FixedSolver InEqualSteps(Stepper step) => new(step, Claims.None);

    /// <summary>An adaptive driver that leaves all calls of f to the method.</summary>
    public static PresetStepSolver InShares(Stepper step, params double[] shares) => new(step, shares) { TakesFirstSlopes = false };

    /// <summary>With its steps in reverse order on long intervals, so that a whole run is not one table of many stages.</summary>
    public static ISubject Uneven(PresetStepSolver solver) => Subject.From(
        solver.Info, (request, f) => (request.T1 > 2 ? solver with { Shares = [.. solver.Shares.Reverse()] } : solver).Solve(request, f));

    public static ISubject Narrow(ISubject subject, int? components) => subject.Greeting(info => info with { MaxDimension = components });

    public static ISubject AsSplit(ISubject subject) => subject.Greeting(info => info with { Form = ProblemForm.Split });

    public static ISubject WithRtolAlone(ISubject subject) => subject
        .Refusing(request => request.Y0.Contains(0))
        .Greeting(info => info with { Tolerances = ToleranceSupport.Relative });

    /// <summary>The subject with all that it passes to f, gets back and returns rounded to 32 bits.</summary>
    public static ISubject InSingle(ISubject subject) => Subject.From(
        subject.Info with { Precision = ArithmeticPrecision.Single },
        (request, f) => subject.Solve(request, new SingleSlopes(f)) is { Status: SolveStatus.Done } outcome
            ? SolveOutcome.Done(outcome.T, Rounded([.. outcome.Y]))
            : SolveOutcome.Failed("no answer"));

    /// <summary>The subject with a relative error in its answers to some requests.</summary>
    public static ISubject Erring(ISubject subject, double error, Func<SolveRequest, bool> where) => Subject.From(
        subject.Info,
        (request, f) => where(request)
            ? SolveOutcome.Done(request.T1, subject.Solve(request, f).Y.Select(value => value * (1 + error)))
            : subject.Solve(request, f));

    public static Stepper Switching(double time, Stepper early, Stepper late) =>
        (f, t, y, h, slope) => (t < time ? early : late)(f, t, y, h, slope);

    /// <summary>A step that is preceded by calls of f, at these shares of it, which it makes no use of.</summary>
    public static Stepper AfterIdleCalls(Stepper step, params double[] shares) => (f, t, y, h, slope) =>
    {
        Array.ForEach(shares, share => f.Evaluate(t + (share * h), y));
        return step(f, t, y, h, slope);
    };

    /// <summary>A step that asks for the Jacobian, and makes no use of it.</summary>
    public static Stepper AfterJacobian(Stepper step) => (f, t, y, h, slope) =>
    {
        f.Linearize(t, y);
        return step(f, t, y, h, slope);
    };

    public static MeasuredTableau AsMeasured(Table table, double error = 1e-15) => new(Square(table), table.B, table.C, error);

    public static void IsTable(Table expected, MeasuredTableau? read, double tolerance = 1e-12)
    {
        Assert.NotNull(read);
        AreRows([.. Square(expected), expected.B, expected.C], [.. read.A, read.B, read.C], tolerance);
    }

    public static void AreRows(double[][] expected, IEnumerable<IEnumerable<double>> read, double tolerance = 1e-12)
    {
        double[][] rows = [.. read.Select(row => row.ToArray())];
        bool IsClose(double[] x, double[] y) => x.Length == y.Length && x.Zip(y, (u, v) => Math.Abs(u - v)).All(gap => gap <= tolerance);
        string Text(double[][] matrix) => string.Join("; ", matrix.Select(row => string.Join(' ', row)));
        bool areEqual = rows.Length == expected.Length && expected.Zip(rows, IsClose).All(isClose => isClose);
        Assert.True(areEqual, $"expected {Text(expected)}, read {Text(rows)}");
    }

    private static double[][] Square(Table table) =>
        [.. table.A.Select(row => row.Concat(new double[table.Stages - row.Length]).ToArray())];

    private static double[] Rounded(double[] values) => Array.ConvertAll(values, value => (double)(float)value);

    private sealed class SingleSlopes(IRightHandSide f) : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y) => Rounded(f.Evaluate((float)t, Rounded([.. y])));

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => f.Linearize(t, y);
    }
}
