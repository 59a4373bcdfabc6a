namespace OdeConformance.Problems;

/// <summary>
/// The restricted three-body problem in the frame that rotates with the masses 1 - mu at (-mu, 0, 0) and mu at
/// (1 - mu, 0, 0). The state is the position, then the velocity.
/// </summary>
internal sealed class ThreeBody(double mu) : OdeSystem
{
    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        var (fromEarth, fromMoon, across) = (y[0] + mu, y[0] - (1 - (T)mu), y[1] * y[1] + y[2] * y[2]);
        var (toEarth, toMoon) = (fromEarth * fromEarth + across, fromMoon * fromMoon + across);
        var (earth, moon) = ((1 - (T)mu) / (toEarth * T.Sqrt(toEarth)), mu / (toMoon * T.Sqrt(toMoon)));
        dydt[5] = -(earth + moon) * y[2];
        dydt[4] = y[1] - 2 * y[3] - (earth + moon) * y[1];
        dydt[3] = y[0] + 2 * y[4] - earth * fromEarth - moon * fromMoon;
        (dydt[0], dydt[1], dydt[2]) = (y[3], y[4], y[5]);
    }

    public override void Jacobian<T>(T t, ReadOnlySpan<T> y, Span<T> jacobian)
    {
        (jacobian[3], jacobian[10], jacobian[17]) = (1, 1, 1);
        (jacobian[18], jacobian[25]) = (1, 1);
        (jacobian[22], jacobian[27]) = (2, -2);
        AddTide(1 - (T)mu, [y[0] + mu, y[1], y[2]], jacobian[18..]);
        AddTide(mu, [y[0] - (1 - (T)mu), y[1], y[2]], jacobian[18..]);
    }

    /// <summary>Jacobi's integral, which is constant along every solution.</summary>
    public T JacobiConstant<T>(ReadOnlySpan<T> y)
        where T : struct, IScalar<T>
    {
        var (fromEarth, across) = (y[0] + mu, y[1] * y[1] + y[2] * y[2]);
        var potential = (1 - (T)mu) / T.Sqrt(fromEarth * fromEarth + across) + mu / T.Sqrt((fromEarth - 1) * (fromEarth - 1) + across);
        return y[0] * y[0] + y[1] * y[1] + 2 * potential - Vectors.Dot(y[3..], y[3..]);
    }

    // The gradient of one body's pull, into the rows of the accelerations.
    private static void AddTide<T>(T mass, ReadOnlySpan<T> offset, Span<T> rows)
        where T : struct, IScalar<T>
    {
        var square = Vectors.Dot(offset, offset);
        var pull = mass / (square * T.Sqrt(square));
        for (var i = 0; i < 3; i++)
        {
            Vectors.AddMultiple(rows.Slice(6 * i, 3), 3 * pull / square * offset[i], offset);
            rows[7 * i] -= pull;
        }
    }
}
