namespace OdeConformance.Problems;

/// <summary>
/// A truncated power series. A result has as many terms as its longest operand, so a constant has one
/// (Griewank and Walther 2008).
/// </summary>
internal readonly struct Taylor<T>(params T[] terms) : IScalar<Taylor<T>>
    where T : struct, IScalar<T>
{
    public static double Epsilon => T.Epsilon;

    public double Value => this[0].Value;

    public double Magnitude => this[0].Magnitude;

    // The default value, as in a cleared span, is the constant 0.
    private int Length => terms?.Length ?? 1;

    /// <summary>The coefficient of the given power.</summary>
    public T this[int power] => power < terms?.Length ? terms[power] : default;

    public static implicit operator Taylor<T>(double value) => new((T)value);

    public static Taylor<T> operator +(Taylor<T> x, Taylor<T> y) => Combine(x, y, subtract: false);

    public static Taylor<T> operator -(Taylor<T> x, Taylor<T> y) => Combine(x, y, subtract: true);

    public static Taylor<T> operator -(Taylor<T> x) => default(Taylor<T>) - x;

    public static Taylor<T> operator *(Taylor<T> x, Taylor<T> y)
    {
        var product = new T[Math.Max(x.Length, y.Length)];
        for (var k = 0; k < product.Length; k++)
        {
            product[k] = Convolve(x, y, k);
        }

        return new(product);
    }

    public static Taylor<T> operator /(Taylor<T> x, Taylor<T> y) =>
        Recur(Math.Max(x.Length, y.Length), (quotient, k) => (x[k] - Convolve(quotient, y, k)) / y[0]);

    public static Taylor<T> Sqrt(Taylor<T> x) =>
        Recur(x.Length, (root, k) => k == 0 ? T.Sqrt(x[0]) : (x[k] - Convolve(root, root, k)) / (2 * root[0]));

    public static Taylor<T> Exp(Taylor<T> x) => Recur(x.Length, (power, k) => k == 0 ? T.Exp(x[0]) : Chain(x, power, k));

    public static Taylor<T> Log(Taylor<T> x) => Compose(x, T.Log(x[0]), 1 / x);

    public static Taylor<T> Atan(Taylor<T> x) => Compose(x, T.Atan(x[0]), 1 / (1 + x * x));

    public static Taylor<T> Sin(Taylor<T> x) => Oscillate(x, T.Sin(x[0]), T.Cos(x[0]));

    public static Taylor<T> Cos(Taylor<T> x) => Oscillate(x, T.Cos(x[0]), -T.Sin(x[0]));

    /// <summary>g(x) where g'' = -g, from g and g' at the first term.</summary>
    private static Taylor<T> Oscillate(Taylor<T> x, T value, T derivative)
    {
        var derivatives = new T[x.Length];
        return Recur(x.Length, (g, k) =>
        {
            derivatives[k] = k == 0 ? derivative : -Chain(x, g, k);
            return k == 0 ? value : Chain(x, new(derivatives), k);
        });
    }

    /// <summary>g(x), from g at the first term and the series g'(x).</summary>
    private static Taylor<T> Compose(Taylor<T> x, T value, Taylor<T> derivative) =>
        Recur(x.Length, (_, k) => k == 0 ? value : Chain(x, derivative, k));

    /// <summary>Term k of g(x), by the chain rule, from the earlier terms of g'(x).</summary>
    private static T Chain(Taylor<T> x, Taylor<T> derivative, int k)
    {
        T sum = default;
        for (var j = 1; j <= k; j++)
        {
            sum += j * x[j] * derivative[k - j];
        }

        return sum / k;
    }

    private static Taylor<T> Combine(Taylor<T> x, Taylor<T> y, bool subtract)
    {
        var sum = new T[Math.Max(x.Length, y.Length)];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = subtract ? x[k] - y[k] : x[k] + y[k];
        }

        return new(sum);
    }

    private static T Convolve(Taylor<T> x, Taylor<T> y, int k)
    {
        var first = Math.Min(k, x.Length - 1);
        var sum = x[first] * y[k - first];
        for (var j = first - 1; j >= 0 && k - j < y.Length; j--)
        {
            sum += x[j] * y[k - j];
        }

        return sum;
    }

    /// <summary>Builds a series term by term. The rule sees the series so far, with zeros from term k on.</summary>
    private static Taylor<T> Recur(int length, Func<Taylor<T>, int, T> rule)
    {
        var result = new T[length];
        for (var k = 0; k < length; k++)
        {
            result[k] = rule(new(result), k);
        }

        return new(result);
    }
}
