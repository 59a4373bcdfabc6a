namespace OdeConformance.Algebra;

/// <summary>The difference equation sum_j p_j y_(n+j) = psi_(n+s), with s the degree of p, in exact arithmetic.</summary>
internal static class LinearRecurrence
{
    /// <summary>The matrix that takes (y_n, ..., y_(n+s-1)) one step on when there is no forcing.</summary>
    public static Matrix<T> Companion<T>(Polynomial<T> p)
        where T : IField<T> => new(p.Degree, p.Degree, (i, j) => i == p.Degree - 1 ? -p[j] / p.Leading : j == i + 1 ? T.One : T.Zero);

    /// <summary>
    /// The starting values and those that follow, up to y_last. The equation and the forcing are given for the index of each new value.
    /// </summary>
    public static List<T> Solve<T>(Func<int, Polynomial<T>> equation, IEnumerable<T> start, int last, Func<int, T>? forcing = null)
        where T : IField<T>
    {
        List<T> y = [.. start];
        for (var n = y.Count; n <= last; n++)
        {
            var p = equation(n);
            y.Add(((forcing is null ? T.Zero : forcing(n)) - y[^p.Degree..].Dot(p.Coefficients)) / p.Leading);
        }

        return y;
    }
}
