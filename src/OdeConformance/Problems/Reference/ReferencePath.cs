namespace OdeConformance.Problems;

/// <summary>A problem's solution at all times, as cubic Hermite pieces that are halved until each is right at its midpoint.</summary>
internal sealed class ReferencePath
{
    private const int FirstPieces = 61;
    private const int UsualMaxNodes = 500_000;
    private const double RelativeAccuracy = 1e-10;

    private readonly Problem problem;
    private readonly double accuracy;
    private readonly CancellationToken cancellation;
    private readonly int maxNodes;
    private readonly Pace pace;
    private readonly List<Node> nodes = [];
    private readonly double[] distances;

    /// <summary>Follows the solution to within an absolute accuracy, or to ten digits where that is coarser.</summary>
    /// <exception cref="InputException">The solution does not reach the end, or has too much detail.</exception>
    public ReferencePath(Problem problem, double accuracy, CancellationToken cancellation = default)
        : this(problem, accuracy, UsualMaxNodes, cancellation)
    {
    }

    /// <summary>The same, with a limit on the detail.</summary>
    public ReferencePath(Problem problem, double accuracy, int maxNodes, CancellationToken cancellation)
    {
        (this.problem, this.accuracy, this.maxNodes, this.cancellation) = (problem, accuracy, maxNodes, cancellation);
        pace = new(Distance(problem.End), maxNodes);
        nodes.Add(NodeAt(problem.Start, problem.PreciseInitialState));
        for (var k = FirstPieces - 1; k >= 0; k--)
        {
            Reach(Advance(nodes[^1], problem.End - k * (problem.End - problem.Start) / FirstPieces));
        }

        distances = [.. Times.Select(Distance)];
    }

    /// <summary>The ends of the pieces, which crowd where the solution turns quickly.</summary>
    public IEnumerable<double> Times => nodes.Select(node => node.Time);

    /// <summary>One component of the solution, counted from 0, at a time of the interval.</summary>
    public double At(double time, int component)
    {
        var found = Array.BinarySearch(distances, Distance(time));
        var right = Math.Clamp(found < 0 ? ~found : found, 1, nodes.Count - 1);
        return Hermite(nodes[right - 1], nodes[right], time, component);
    }

    private static double Hermite(Node left, Node right, double time, int i)
    {
        var h = right.Time - left.Time;
        var (s, rise) = ((time - left.Time) / h, (right.State[i] - left.State[i]).Value);
        var bend = (1 - 2 * s) * rise + (s - 1) * h * left.Slope[i].Value + s * h * right.Slope[i].Value;
        return left.State[i].Value + s * rise + s * (s - 1) * bend;
    }

    private double Distance(double time) => Math.Abs(time - problem.Start);

    // Appends nodes up to and including the given one.
    private void Reach(Node right)
    {
        var left = nodes[^1];
        var middle = Advance(left, (left.Time + right.Time) / 2);
        bool IsClose(DoubleDouble y, int i) =>
            (y - Hermite(left, right, middle.Time, i)).Magnitude <= accuracy + RelativeAccuracy * y.Magnitude;
        if (middle.Time == left.Time || middle.Time == right.Time || middle.State.Select(IsClose).All(close => close))
        {
            Append(right);
            return;
        }

        Reach(middle);
        Reach(right);
    }

    private void Append(Node node)
    {
        if (pace.IsHopeless(Distance(node.Time)))
        {
            throw new InputException(
                FormattableString.Invariant($"the reference path stops at t = {node.Time:G10}: it needs more than {maxNodes} points"));
        }

        nodes.Add(node);
    }

    private Node Advance(Node from, double time) => NodeAt(time, problem.Advance(from.Time, from.State, time, 1e-16, cancellation));

    private Node NodeAt(double time, DoubleDouble[] state)
    {
        var slope = new DoubleDouble[state.Length];
        problem.System.Evaluate<DoubleDouble>(time, state, slope);
        return new(time, state, slope);
    }

    private sealed record Node(double Time, DoubleDouble[] State, DoubleDouble[] Slope);
}
