using MathNet.Numerics.LinearAlgebra.Factorization;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace OdeConformance.Validation;

/// <summary>
/// The formula of each step of a multistep code. One component makes the code choose its steps and orders. The others are too small
/// for it to notice, and get a random slope at each time, so that only the true weights account for the change in all of them.
/// No slope depends on y, so any iteration is exact at once.
/// </summary>
/// <param name="Trial">The run.</param>
/// <param name="Formulas">For each step of its mesh, the formula; null where none with few weights fits.</param>
internal sealed record MeshReplay(Trial Trial, IReadOnlyList<StepFormula?> Formulas)
{
    /// <summary>The components that it takes.</summary>
    public const int Dimension = 1 + Passengers;

    /// <summary>The most weights that a formula is looked for with.</summary>
    public const int MostWeights = 13;

    // The passengers outnumber the weights by enough that no formula fits by chance.
    private const int Passengers = 17;
    private const int MostRises = 6;
    private const double Unseen = 1e-20;

    // What rounding leaves of a change that a formula accounts for, and of a weight that is zero.
    private const double Residue = 1e-11;
    private const double NoWeight = 1e-9;

    private const double SameTime = 1e-13;

    // Where more steps than this show a formula, the values that the calls show are the accepted ones.
    private const double MostSteps = 0.8;

    public static MeshReplay? Of(StepRuns runs, double tolerance, double end)
    {
        Trial Run(IEnumerable<double> outputs) => runs.Solve(Problem(end), Resolution.Within(tolerance) with { At = [.. outputs] });
        Trial trial = Run([]);
        if (!trial.IsFinite || trial.Outcome.Mesh.Count < 3)
        {
            return null;
        }

        MeshReplay fromCalls = FromCalls(trial);
        if (!runs.Runner.Info.Dense || fromCalls.Formulas.Count(formula => formula is not null) > MostSteps * fromCalls.Formulas.Count)
        {
            return fromCalls;
        }

        // A code that stops its iteration after one correction never calls f at what it accepts, but gives that as output.
        IReadOnlyList<double> mesh = trial.Outcome.Mesh;
        Trial again = Run(mesh.Skip(1).SkipLast(1));
        bool isSameRun = again.IsFinite && again.Outcome.Mesh.SequenceEqual(mesh) && again.Outcome.At.Count == mesh.Count - 2;
        return isSameRun ? new(again, Fit(again, [again.Request.Y0, .. again.Outcome.At])) : fromCalls;
    }

    private static Probe Problem(double end)
    {
        var random = new Random(1);
        List<(double T, double[] Slopes)> drawn = [];
        double[] Answer(double t, double[] y)
        {
            double[]? slopes = drawn.FindLast(earlier => IsSame(earlier.T, t)).Slopes;
            if (slopes is null)
            {
                slopes = [.. Enumerable.Range(0, Passengers).Select(_ => Unseen * ((2 * random.NextDouble()) - 1))];
                drawn.Add((t, slopes));
            }

            return [Math.Cos(t) * Math.Exp(Math.Sin(t)), .. slopes];
        }

        return Probe.Scripted(Dimension, Answer) with
        {
            Equations = "y1' = cos(t)*exp(sin(t)), beside components with slopes of size 1e-20 that spell out the weights",
            T1 = end,
            Y0 = [1, .. new double[Passengers]],
        };
    }

    private static bool IsSame(double t, double other) => Math.Abs(t - other) <= SameTime * Math.Abs(t);

    /// <summary>
    /// The last call at the end of a step shows the accepted value if the new slope has gone into it, or if the code is explicit.
    /// Otherwise it shows a prediction. The answer tells which: it is the one value that is surely accepted.
    /// </summary>
    private static MeshReplay FromCalls(Trial trial)
    {
        IReadOnlyList<double> mesh = trial.Outcome.Mesh;
        bool IsUnnudged(Call call) => call.Y.Skip(1).All(value => Math.Abs(value) < 1e4 * Unseen);
        IReadOnlyList<double>? Seen(double t) => trial.Calls.LastOrDefault(call => IsSame(call.T, t) && IsUnnudged(call))?.Y;
        IReadOnlyList<double>? last = IsSame(mesh[^1], trial.Request.T1) ? trial.Y : null;
        StepFormula?[] formulas = Fit(trial, [trial.Request.Y0, .. mesh.Skip(1).SkipLast(1).Select(Seen), last]);
        bool isExplicit = formulas[^1] is { IsImplicit: false };
        return new(trial, Array.ConvertAll(formulas, formula => isExplicit || formula?.IsImplicit == true ? formula : null));
    }

    private static StepFormula?[] Fit(Trial trial, IReadOnlyList<double>?[] states)
    {
        static Vector? Carried(IReadOnlyList<double>? state) =>
            state is null ? null : Vector.Build.DenseOfEnumerable(state.Skip(1)) / Unseen;
        double[] mesh = [.. trial.Outcome.Mesh];
        Vector?[] values = Array.ConvertAll(states, Carried);
        Vector?[] slopes = Array.ConvertAll(mesh, t => Carried(trial.Calls.FirstOrDefault(call => IsSame(call.T, t))?.Slope));
        return [.. Enumerable.Range(1, values.Length - 1).Select(n => FitStep(mesh, values, slopes, n))];
    }

    /// <summary>The formula with the fewest weights, in the form of Adams, of BDF, or of BDF with the last slope too.</summary>
    private static StepFormula? FitStep(double[] mesh, Vector?[] values, Vector?[] slopes, int n)
    {
        double h = mesh[n] - mesh[n - 1];
        Vector? Change(int back) => values[n - back] is { } later && values[n - back - 1] is { } earlier ? (later - earlier) / h : null;
        if (Change(0) is not { } change)
        {
            return null;
        }

        // The columns of each form, in the order in which a longer formula takes them in. A slope that was never asked for has no weight.
        Vector?[] rises = [.. Enumerable.Range(1, Math.Min(MostRises, n - 1)).Select(Change).TakeWhile(rise => rise is not null)];
        Vector?[] pastSlopes = [.. Enumerable.Range(0, Math.Min(MostWeights, n + 1)).Select(back => slopes[n - back])];
        double[] nodes = [.. Enumerable.Range(0, Math.Min(MostWeights + 2, n + 1)).Select(back => (mesh[n - back] - mesh[n - 1]) / h)];
        StepFormula? InForm(int slopeCount, Vector?[] further)
        {
            Vector?[] columns = [.. pastSlopes.Take(slopeCount), .. further];
            return Shortest(columns, change) is { } weights && weights.Length > (further.Length > 0 ? slopeCount : 0)
                ? new(nodes, [.. weights.Skip(slopeCount)], [.. weights.Take(slopeCount)])
                : null;
        }

        StepFormula?[] fits = [InForm(MostWeights, []), InForm(1, rises), InForm(2, rises)];
        if (fits.OfType<StepFormula>().MinBy(formula => formula.Size) is not { } shortest)
        {
            return null;
        }

        bool IsRival(StepFormula? other) => other?.Size == shortest.Size && other.Rises.Length != shortest.Rises.Length;
        return shortest with { IsAmbiguous = fits.Any(IsRival) };
    }

    /// <summary>The weights of the fewest leading columns that add up to a vector; null if all of them do not.</summary>
    private static double[]? Shortest(Vector?[] columns, Vector sum)
    {
        int[] present = [.. Enumerable.Range(0, columns.Length).Where(j => columns[j] is not null)];
        if (present.Length == 0)
        {
            return null;
        }

        // The factors of the leading columns are the leading parts of the factors of all.
        var factors = Matrix.Build.DenseOfColumnVectors(present.Select(j => columns[j])).QR(QRMethod.Full);
        Vector rotated = factors.Q.TransposeThisAndMultiply(sum);
        bool Suffice(int count) => rotated.SubVector(count, Passengers - count).L2Norm() <= Residue * sum.L2Norm();
        int needed = Enumerable.Range(1, present.Length).FirstOrDefault(Suffice);
        if (needed == 0)
        {
            return null;
        }

        Vector solved = factors.R.SubMatrix(0, needed, 0, needed).LU().Solve(rotated.SubVector(0, needed));
        var weights = new double[present[needed - 1] + 1];
        foreach (var (j, weight) in present.Zip(solved))
        {
            weights[j] = Math.Abs(weight) < NoWeight ? 0 : weight;
        }

        return weights.All(double.IsFinite) && weights[^1] != 0 ? weights : null;
    }
}
