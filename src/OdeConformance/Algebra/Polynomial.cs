using System.Collections.Immutable;
using System.Globalization;

namespace OdeConformance.Algebra;

/// <summary>An immutable polynomial over a ring, itself a ring, so that two variables are a polynomial of polynomials.</summary>
public sealed class Polynomial<T> : IRing<Polynomial<T>>
    where T : IRing<T>
{
    /// <summary>Takes the coefficients from the constant term up.</summary>
    public Polynomial(params IEnumerable<T> coefficients)
    {
        T[] all = [.. coefficients];
        Coefficients = ImmutableArray.Create(all, 0, Array.FindLastIndex(all, coefficient => !coefficient.IsZero) + 1);
    }

    /// <inheritdoc/>
    public static Polynomial<T> Zero { get; } = new();

    /// <inheritdoc/>
    public static Polynomial<T> One { get; } = new(T.One);

    /// <summary>The variable.</summary>
    public static Polynomial<T> X { get; } = new(T.Zero, T.One);

    /// <summary>From the constant term up; the last is not zero.</summary>
    public ImmutableArray<T> Coefficients { get; }

    /// <summary>The degree; -1 for the zero polynomial.</summary>
    public int Degree => Coefficients.Length - 1;

    /// <inheritdoc/>
    public bool IsZero => Coefficients.IsEmpty;

    /// <summary>The coefficient of the highest power; zero for the zero polynomial.</summary>
    public T Leading => this[Degree];

    /// <summary>The power of the lowest non-zero term; 0 for the zero polynomial.</summary>
    internal int Valuation => Coefficients.TakeWhile(coefficient => coefficient.IsZero).Count();

    /// <summary>The coefficient of a power; zero outside the stored range.</summary>
    public T this[int power] => power >= 0 && power <= Degree ? Coefficients[power] : T.Zero;

    /// <inheritdoc/>
    public static Polynomial<T> operator +(Polynomial<T> a, Polynomial<T> b) => Generate(Math.Max(a.Degree, b.Degree), k => a[k] + b[k]);

    /// <inheritdoc/>
    public static Polynomial<T> operator -(Polynomial<T> a, Polynomial<T> b) => Generate(Math.Max(a.Degree, b.Degree), k => a[k] - b[k]);

    /// <inheritdoc/>
    public static Polynomial<T> operator -(Polynomial<T> a) => a.Map(coefficient => -coefficient);

    /// <summary>Scales every coefficient.</summary>
    public static Polynomial<T> operator *(T factor, Polynomial<T> a) => a.Map(coefficient => factor * coefficient);

    /// <summary>Scales every coefficient.</summary>
    public static Polynomial<T> operator *(Polynomial<T> a, T factor) => factor * a;

    /// <inheritdoc/>
    public static Polynomial<T> operator *(Polynomial<T> a, Polynomial<T> b) =>
        Generate(a.Degree + b.Degree, ReferenceEquals(a, b) ? a.OfSquare : k => Convolution(a, b, k, lastOfA: k));

    /// <summary>Whether all coefficients are equal.</summary>
    public static bool operator ==(Polynomial<T>? a, Polynomial<T>? b) => Equals(a, b);

    /// <summary>Whether any coefficient differs.</summary>
    public static bool operator !=(Polynomial<T>? a, Polynomial<T>? b) => !Equals(a, b);

    /// <inheritdoc/>
    public static Polynomial<T> From(Rational value) => new(T.From(value));

    /// <summary>The polynomial whose coefficients up to <paramref name="degree"/> come from a function of the power.</summary>
    internal static Polynomial<T> Generate(int degree, Func<int, T> coefficient) =>
        new(Enumerable.Range(0, Math.Max(0, degree + 1)).Select(coefficient));

    /// <summary>The monic polynomial with these roots.</summary>
    public static Polynomial<T> FromRoots(params IEnumerable<T> roots) =>
        roots.Aggregate(One, (product, root) => product * new Polynomial<T>(-root, T.One));

    /// <summary>The value at a point.</summary>
    public T Evaluate(T x)
    {
        var value = T.Zero;
        for (var k = Degree; k >= 0; k--)
        {
            value = (value * x) + this[k];
        }

        return value;
    }

    /// <summary>p(inner(x)).</summary>
    public Polynomial<T> Compose(Polynomial<T> inner) =>
        inner.Degree <= 1 ? About(inner[0]).Stretch(inner[1]) : Map(coefficient => new Polynomial<T>(coefficient)).Evaluate(inner);

    /// <summary>p(factor x).</summary>
    internal Polynomial<T> Stretch(T factor)
    {
        var powers = factor.Powers(Degree);
        return Generate(Degree, k => this[k] * powers[k]);
    }

    /// <summary>p(-x).</summary>
    internal Polynomial<T> Reflect() => Generate(Degree, k => k % 2 == 0 ? this[k] : -this[k]);

    /// <summary>x^n p(1/x), with n the degree.</summary>
    internal Polynomial<T> Reverse() => Generate(Degree, k => this[Degree - k]);

    /// <summary>x^power p(x); a negative power drops the lowest terms.</summary>
    internal Polynomial<T> Shift(int power) => Generate(Degree + power, k => this[k - power]);

    /// <summary>The terms up to a degree.</summary>
    internal Polynomial<T> Truncate(int degree) => Generate(degree, k => this[k]);

    /// <summary>The derivative.</summary>
    public Polynomial<T> Derivative() => Generate(Degree - 1, k => T.From(k + 1) * this[k + 1]);

    /// <summary>The antiderivative that vanishes at 0.</summary>
    public Polynomial<T> Integral() => Generate(Degree, k => T.From(new Rational(1, k + 1)) * this[k]).Shift(1);

    /// <summary>The polynomial with each coefficient replaced by its image.</summary>
    public Polynomial<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : IRing<TResult> => new(Coefficients.Select(map));

    /// <inheritdoc/>
    public bool Equals(Polynomial<T>? other) => other is not null && Coefficients.AsSpan().SequenceEqual(other.Coefficients.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => Coefficients.Aggregate(0, HashCode.Combine);

    /// <summary>Rising powers of z.</summary>
    public override string ToString() => ToString("z");

    /// <summary>Rising powers, such as <c>1 - 1/2 z + z^2</c>.</summary>
    public string ToString(string variable)
    {
        var terms = Enumerable.Range(0, Degree + 1).Where(k => !this[k].IsZero).Select(k => Term($"{this[k]}", variable, k));
        return string.Join(" + ", terms.DefaultIfEmpty("0")).Replace("+ -", "- ", StringComparison.Ordinal);
    }

    // The terms a_i b_(k-i) of a product, up to some i.
    private static T Convolution(Polynomial<T> a, Polynomial<T> b, int k, int lastOfA)
    {
        var sum = T.Zero;
        for (var i = Math.Max(0, k - b.Degree); i <= Math.Min(lastOfA, a.Degree); i++)
        {
            sum += a[i] * b[k - i];
        }

        return sum;
    }

    private static string Term(string coefficient, string variable, int power)
    {
        var monomial = power == 1 ? variable : string.Create(CultureInfo.InvariantCulture, $"{variable}^{power}");
        return power == 0 ? coefficient : coefficient switch
        {
            "1" => monomial,
            "-1" => "-" + monomial,
            _ => coefficient.Contains(' ', StringComparison.Ordinal) ? $"({coefficient}) {monomial}" : $"{coefficient} {monomial}",
        };
    }

    // A coefficient of the square, in which all terms but the middle one come twice.
    private T OfSquare(int k)
    {
        var half = Convolution(this, this, k, lastOfA: ((k + 1) / 2) - 1);
        return k % 2 == 0 ? half + half + (this[k / 2] * this[k / 2]) : half + half;
    }

    // p(origin + x), by Taylor's shift.
    private Polynomial<T> About(T origin)
    {
        T[] a = [.. Coefficients];
        for (var lowest = 0; lowest < Degree && !origin.IsZero; lowest++)
        {
            for (var k = Degree - 1; k >= lowest; k--)
            {
                a[k] += origin * a[k + 1];
            }
        }

        return new(a);
    }
}
