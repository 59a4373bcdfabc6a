using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>
/// A time and a state, whose slope is evaluated when first needed and then kept. That one rule gives
/// first-same-as-last and the reuse of the slope after a rejected step.
/// </summary>
internal sealed class Point<T>(Evaluator<T> f)
    where T : struct, IScalar<T>
{
    private readonly T[] slope = new T[f.Dimension];
    private bool hasSlope;

    public T Time { get; private set; }

    /// <summary>Writing to it keeps a slope that has been evaluated; <see cref="MoveTo(T)"/> drops that.</summary>
    public T[] State { get; } = new T[f.Dimension];

    public T[] Slope
    {
        get
        {
            if (!hasSlope)
            {
                f.Slope(Time, State, slope);
                hasSlope = true;
            }

            return slope;
        }
    }

    /// <summary>y', y'', ... once a multiderivative method has computed them for a step to another time.</summary>
    public (T[][] Values, T OtherTime)? Derivatives { get; set; }

    public void MoveTo(T time) => (Time, hasSlope, Derivatives) = (time, false, null);

    public void MoveTo(T time, ReadOnlySpan<T> state)
    {
        MoveTo(time);
        state.CopyTo(State);
    }

    public void CopyFrom(Point<T> other)
    {
        MoveTo(other.Time, other.State);
        other.slope.CopyTo(slope, 0);
        (hasSlope, Derivatives) = (other.hasSlope, other.Derivatives);
    }

    /// <summary>The time at a fraction of the way to another point: exactly that point's at 1, so never past the end.</summary>
    public T TimeTowards(Point<T> other, T fraction) => fraction.Value == 1 ? other.Time : Time + fraction * (other.Time - Time);
}
