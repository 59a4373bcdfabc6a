using OdeConformance.Problems;

namespace OdeConformance.Integration;

/// <summary>The derivatives y', y'', ... of the solution through a point, for a multiderivative method of the given order.</summary>
internal sealed class SolutionDerivatives<T>(Evaluator<T> f, int order)
    where T : struct, IScalar<T>
{
    /// <summary>
    /// The first <paramref name="count"/> derivatives, at least one, for use in the step between the point and another time.
    /// </summary>
    public T[][] At(Point<T> point, int count, T otherTime)
    {
        if (count == 1)
        {
            return [point.Slope];
        }

        if (f.IsGeneric)
        {
            f.Work.Evaluations += count;
            return FromSeries(AutomaticDerivatives.SolutionSeries<T>(f.System, point.Time, point.State, count));
        }

        List<T[]> series = [point.State, point.Slope];
        if (f.HasJacobian && f.HasTimeDerivative)
        {
            series.Add(ChainRuleTerm(point, otherTime - point.Time));
        }

        while (series.Count <= count)
        {
            series.Add(SampledTerm(point.Time, series, otherTime));
        }

        return FromSeries(series);
    }

    /// <summary>As <see cref="At"/>, but kept with the point for the later steps of a multistep method.</summary>
    public T[][] Kept(Point<T> point, int count, T otherTime)
    {
        if (point.Derivatives is not { } kept || !kept.OtherTime.Equals(otherTime))
        {
            point.Derivatives = kept = (At(point, count, otherTime), otherTime);
        }

        return kept.Values;
    }

    /// <summary>Turns the Taylor coefficients of the solution into its derivatives, from the first on.</summary>
    public static T[][] FromSeries(IEnumerable<T[]> series)
    {
        List<T[]> derivatives = [];
        T factorial = 1;
        foreach (var term in series.Skip(1))
        {
            factorial *= derivatives.Count + 1;
            derivatives.Add(Array.ConvertAll(term, entry => factorial * entry));
        }

        return [.. derivatives];
    }

    /// <summary>y''/2, where y'' = f_t + f_y f.</summary>
    private T[] ChainRuleTerm(Point<T> point, T h)
    {
        var (jacobian, second) = (new T[f.Dimension * f.Dimension], new T[f.Dimension]);
        f.Jacobian(point, h, jacobian);
        f.TimeDerivative(point, h, second);
        Vectors.AddProduct<T>(second, 1, jacobian, point.Slope);
        return Array.ConvertAll(second, entry => 0.5 * entry);
    }

    /// <summary>
    /// The next Taylor coefficient of the solution, from interpolating f along the series so far at enough points of
    /// a step to keep the method's order (approximate Taylor methods: Baeza, Boscarino, Mulet, Russo and Zorío 2017).
    /// </summary>
    private T[] SampledTerm(T time, List<T[]> series, T otherTime)
    {
        var power = series.Count - 1;
        var slopes = new DividedDifferences<T>();
        slopes.Add(0, series[1]);
        var previous = 0.0;
        foreach (var node in DividedDifferences<T>.ChebyshevNodes(Math.Max(order, power) + 1).Skip(1))
        {
            // Far from t = 0 the times are coarse: use the offset that was really obtained, and use it once.
            var sampleTime = node == 1 ? otherTime : time + node * (otherTime - time);
            var offset = sampleTime - time;
            if (offset.Value != previous)
            {
                previous = offset.Value;
                var slope = new T[f.Dimension];
                f.Slope(sampleTime, Sum(series, offset), slope);
                slopes.Add(offset, slope);
            }
        }

        var expansion = slopes.Evaluate(new Taylor<T>([0, 1, .. new T[power]]), entry => new(entry));
        return [.. expansion.Select(entry => entry[power] / (power + 1))];
    }

    private T[] Sum(List<T[]> series, T offset)
    {
        var sum = new T[f.Dimension];
        T power = 1;
        foreach (var term in series)
        {
            Vectors.AddMultiple<T>(sum, power, term);
            power *= offset;
        }

        return sum;
    }
}
