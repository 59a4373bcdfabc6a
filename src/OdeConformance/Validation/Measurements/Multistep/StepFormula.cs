using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace OdeConformance.Validation;

/// <summary>
/// One step of a multistep code as y_0 - y_1 = sum of Rises_i (y_(i+1) - y_(i+2)) + h sum of Slopes_j f_j, where point 0 is the
/// new one and the others count back from it.
/// </summary>
/// <param name="Nodes">The time of each point, in steps of h from point 1. They go back a little further than the formula does.</param>
/// <param name="Rises">The weights of the earlier changes in y. An Adams formula has none.</param>
/// <param name="Slopes">The weights of the slopes.</param>
internal sealed record StepFormula(double[] Nodes, double[] Rises, double[] Slopes)
{
    /// <summary>Weights that differ by less are the same.</summary>
    public const double SameWeight = 1e-6;

    // A condition is met if its terms cancel this well.
    private const double Cancelled = 1e-8;

    // Klopfenstein's and Shampine's kappa of the numerical differentiation formulas of orders 1 to 4.
    private static readonly double[] Kappas = [-0.1850, -1.0 / 9, -0.0823, -0.0415];

    // The leading weight of the Adams-Moulton formula of each order.
    private static readonly Dictionary<int, double> AdamsMoulton =
        Enumerable.Range(1, MeshReplay.MostWeights).ToDictionary(order => order, AdamsMoultonLeadingWeight);

    /// <summary>
    /// Whether the step fits the form of Adams and that of BDF equally well. Just after the start a change in y is a sum of few
    /// slopes, so these weights need not be the code's.
    /// </summary>
    public bool IsAmbiguous { get; init; }

    public bool IsImplicit => Slopes[0] != 0;

    public bool HasMemory => Rises.Length > 0 || Slopes.Length > 2;

    /// <summary>Which weights it has. Formulas of one shape are one formula on different steps.</summary>
    public (int Rises, int Slopes, bool IsImplicit) Shape => (Rises.Length, Slopes.Length, IsImplicit);

    /// <summary>The number of its weights, which is the order that they can give it.</summary>
    public int Size => Rises.Length + Used.Count();

    /// <summary>The earlier steps that it reaches over.</summary>
    public int Reach => Math.Max(Rises.Length + 1, Slopes.Length - 1);

    public bool IsOnEqualSteps => Nodes.Take(Reach + 1).Select((node, j) => Math.Abs(node - (1 - j))).Max() < SameWeight;

    /// <summary>The highest degree of polynomial that it follows exactly, up to its size.</summary>
    public int Order => IsNear(Best, SameWeight) ? Size : Enumerable.Range(1, Size).TakeWhile(Meets).Count();

    /// <summary>The formula of this shape that has the full order on these steps.</summary>
    public StepFormula Best => field ??= BestOn(Nodes);

    /// <summary>Whether its weights are those for equal steps.</summary>
    public bool HasEqualStepWeights => IsNear(BestOn([.. Nodes.Select((_, j) => 1.0 - j)]), SameWeight / 100);

    /// <summary>
    /// The order, below its size, of the BDF or Adams-Moulton formula that gives the new slope this weight on equal steps; null if
    /// none does. Codes with a fixed leading coefficient keep that weight, and so do those that interpolate their history.
    /// </summary>
    public int? FixedLeadingOrder =>
        OrderWithLeadingWeight(Size - 1, order => Rises.Length > 0 ? 1 / Harmonic(order) : AdamsMoulton[order]);

    /// <summary>The order of the numerical differentiation formula that gives the new slope this weight; null if none does.</summary>
    public int? NdfOrder =>
        OrderWithLeadingWeight(Math.Min(Kappas.Length, Size - 1), order => 1 / ((1 - Kappas[order - 1]) * Harmonic(order)));

    /// <summary>The order that its leading weight, or else its size, says that it was built for.</summary>
    public int IntendedOrder => FixedLeadingOrder ?? NdfOrder ?? Size;

    /// <summary>The weights of sum alpha_j y_j = h sum beta_j f_j, oldest first, with 1 as the last alpha.</summary>
    public (double[] Alpha, double[] Beta) Coefficients
    {
        get
        {
            double[] changes = [1, .. Rises.Select(weight => -weight)];
            IEnumerable<int> oldestFirst = Enumerable.Range(0, Reach + 1).Reverse();
            return (
                [.. oldestFirst.Select(j => changes.ElementAtOrDefault(j) - changes.ElementAtOrDefault(j - 1))],
                [.. oldestFirst.Select(j => Slopes.ElementAtOrDefault(j))]);
        }
    }

    private IEnumerable<int> Used => Enumerable.Range(0, Slopes.Length).Where(j => Slopes[j] != 0);

    private IEnumerable<double> Weights => Rises.Concat(Used.Select(j => Slopes[j]));

    /// <summary>Whether no weight differs from the other's by more than a share of the largest, or of 1.</summary>
    public bool IsNear(StepFormula other, double share) =>
        Trial.Distance([.. Rises, .. Slopes], [.. other.Rises, .. other.Slopes]) <= share * Weights.Select(Math.Abs).Append(1).Max();

    /// <summary>Whether any weight is that of another formula of this shape.</summary>
    public bool SharesAWeightWith(StepFormula other) =>
        Weights.Zip(other.Weights).Any(pair => Math.Abs(pair.First - pair.Second) <= SameWeight);

    private static double Harmonic(int count) => Enumerable.Range(1, count).Sum(j => 1.0 / j);

    private static double AdamsMoultonLeadingWeight(int order) =>
        new StepFormula([.. Enumerable.Range(0, order + 1).Select(j => 1.0 - j)], [], [.. Enumerable.Repeat(1.0, order)]).Best.Slopes[0];

    private int? OrderWithLeadingWeight(int highest, Func<int, double> weight) =>
        Enumerable.Range(1, highest).Cast<int?>().FirstOrDefault(order => Math.Abs(Slopes[0] - weight(order!.Value)) < SameWeight);

    /// <summary>What each weight multiplies, and then y_0 - y_1, for a polynomial whose slope is zero at the newest points.</summary>
    /// <remarks>Powers of t would lose the digits that tell a slip from rounding.</remarks>
    private double[] Terms(double[] nodes, int degree)
    {
        double[] slope = [1];
        foreach (double root in nodes.Take(degree - 1))
        {
            slope = [.. slope.Append(0).Zip(slope.Prepend(0), (own, lower) => lower - (root * own))];
        }

        double Value(int j) => slope.Select((coefficient, power) => coefficient * Math.Pow(nodes[j], power + 1) / (power + 1)).Sum();
        double Slope(int j) => nodes.Take(degree - 1).Aggregate(1.0, (product, root) => product * (nodes[j] - root));
        return [.. Rises.Select((_, i) => Value(i + 1) - Value(i + 2)), .. Used.Select(Slope), Value(0)];
    }

    private bool Meets(int degree)
    {
        double[] terms = [.. Terms(Nodes, degree).Zip(Weights.Append(-1), (term, weight) => term * weight)];
        return Math.Abs(terms.Sum()) <= Cancelled * terms.Sum(Math.Abs);
    }

    private StepFormula BestOn(double[] nodes)
    {
        Matrix conditions =
            Matrix.Build.DenseOfRowArrays(Enumerable.Range(1, Size).Select(degree => Terms(nodes, degree))).NormalizeRows(1);
        Vector weights = conditions.RemoveColumn(Size).LU().Solve(conditions.Column(Size));
        var slopes = new double[Slopes.Length];
        foreach (var (j, weight) in Used.Zip(weights.Skip(Rises.Length)))
        {
            slopes[j] = weight;
        }

        return new(nodes, [.. weights.Take(Rises.Length)], slopes);
    }
}
