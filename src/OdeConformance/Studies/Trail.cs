using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.Studies;

/// <summary>Watches a run: keeps its picture in bounded memory and, given the true path, measures how far the picture strays.</summary>
internal sealed class Trail
{
    private const int Capacity = 4096;
    private const int SegmentsPerPiece = 4;

    private readonly int[] components;
    private readonly ReferencePath? truth;
    private readonly List<(double X, double Y)> points = [];
    private (double X, double Y) last;
    private long stride = 1;

    public Trail(Problem problem, ReferencePath? truth = null)
    {
        (components, this.truth) = ([.. problem.Picture], truth);
        last = Point<DoubleDouble>(problem.Start, problem.PreciseInitialState);
        points.Add(last);
    }

    public long Steps { get; private set; }

    /// <summary>The greatest distance from the true point of the same time, over the ends and the middles of the segments drawn.</summary>
    public double Deviation { get; private set; }

    public IReadOnlyList<(double X, double Y)> Picture => Steps % stride == 0 ? points : [.. points, last];

    /// <summary>The picture of the true path.</summary>
    public static IReadOnlyList<(double X, double Y)> PictureOf(Problem problem, ReferencePath path)
    {
        var times =
            from piece in path.Times.Zip(path.Times.Skip(1))
            from k in Enumerable.Range(0, SegmentsPerPiece)
            select piece.First + k * (piece.Second - piece.First) / SegmentsPerPiece;
        return [.. times.Append(problem.End).Select(time => Point(problem.Picture, path, time))];
    }

    public void Add<T>(AcceptedStep<T> step)
        where T : struct, IScalar<T>
    {
        var point = Point(step.Time.Value, step.State);
        if (truth is not null)
        {
            Compare(point, Point(components, truth, step.Time.Value));
            var middle = ((last.X + point.X) / 2, (last.Y + point.Y) / 2);
            Compare(middle, Point(components, truth, (step.StartTime.Value + step.Time.Value) / 2));
        }

        // The stride is a power of 2, and a mask is far cheaper than a remainder.
        last = point;
        if ((++Steps & (stride - 1)) == 0)
        {
            Keep(point);
        }
    }

    private static (double X, double Y) Point(IReadOnlyList<int> components, ReferencePath path, double time) =>
        (components.Count == 1 ? time : path.At(time, components[0]), path.At(time, components[^1]));

    private (double X, double Y) Point<T>(double time, ReadOnlySpan<T> state)
        where T : struct, IScalar<T> => (components.Length == 1 ? time : state[components[0]].Value, state[components[^1]].Value);

    private void Compare((double X, double Y) drawn, (double X, double Y) right) =>
        Deviation = Math.Max(Deviation, double.Hypot(drawn.X - right.X, drawn.Y - right.Y));

    private void Keep((double X, double Y) point)
    {
        points.Add(point);
        if (points.Count > Capacity)
        {
            var index = 0;
            points.RemoveAll(_ => index++ % 2 == 1);
            stride *= 2;
        }
    }
}
