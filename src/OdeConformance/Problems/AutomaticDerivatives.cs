namespace OdeConformance.Problems;

/// <summary>Derivatives that are exact to rounding, from evaluating a function in Taylor series.</summary>
internal static class AutomaticDerivatives
{
    /// <summary>Writes, row by row, the Jacobian of a map that fills its second argument from its first.</summary>
    public static void Jacobian<T>(Action<Taylor<T>[], Taylor<T>[]> map, ReadOnlySpan<T> x, Span<T> jacobian)
        where T : struct, IScalar<T>
    {
        var point = Constants(x);
        var image = new Taylor<T>[jacobian.Length / x.Length];
        for (var j = 0; j < x.Length; j++)
        {
            point[j] = new(x[j], 1);
            map(point, image);
            point[j] = new(x[j]);
            for (var i = 0; i < image.Length; i++)
            {
                jacobian[i * x.Length + j] = image[i][1];
            }
        }
    }

    /// <summary>
    /// The Taylor coefficients y^(k)(t)/k!, for k from 0 to the degree, of the solution through (t, y), at the cost of
    /// one evaluation of f for each degree (Hairer, Nørsett and Wanner 1993).
    /// </summary>
    public static T[][] SolutionSeries<T>(OdeSystem system, T t, ReadOnlySpan<T> y, int degree)
        where T : struct, IScalar<T>
    {
        var series = Vectors.Allocate<T>(degree + 1, y.Length);
        y.CopyTo(series[0]);
        T[] time = [t, 1, .. new T[degree]];
        var (state, slope) = (new Taylor<T>[y.Length], new Taylor<T>[y.Length]);
        for (var k = 1; k <= degree; k++)
        {
            for (var i = 0; i < y.Length; i++)
            {
                var terms = new T[k];
                for (var power = 0; power < k; power++)
                {
                    terms[power] = series[power][i];
                }

                state[i] = new(terms);
            }

            system.Evaluate(new Taylor<T>(time[..k]), state, slope);
            for (var i = 0; i < y.Length; i++)
            {
                series[k][i] = slope[i][k - 1] / k;
            }
        }

        return series;
    }

    public static Taylor<T>[] Constants<T>(ReadOnlySpan<T> x)
        where T : struct, IScalar<T> => Array.ConvertAll(x.ToArray(), entry => new Taylor<T>(entry));
}
