using System.Globalization;
using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>
/// A sum of rational multiples of square roots of square-free integers, such as 1/4 - sqrt(3)/6. A negative radicand -d
/// stands for i sqrt(d). Such roots are linearly independent, so the form is unique and equality is exact. The default value is 0.
/// </summary>
public readonly struct Surd : IField<Surd>
{
    private readonly Term[]? roots;

    private Surd(Rational rationalPart, Term[]? roots) => (RationalPart, this.roots) = (rationalPart, roots);

    /// <inheritdoc/>
    public static Surd Zero => default;

    /// <inheritdoc/>
    public static Surd One => 1;

    /// <summary>The imaginary unit.</summary>
    public static Surd I => new(0, [new Term(-1, 1)]);

    /// <summary>The term without a root: the whole value when <see cref="IsRational"/>.</summary>
    public Rational RationalPart { get; }

    /// <summary>The terms with a root, by rising radicand.</summary>
    internal IReadOnlyList<Term> Roots => roots ?? [];

    /// <inheritdoc/>
    public bool IsZero => IsRational && RationalPart.IsZero;

    /// <summary>Whether no root is left in the value.</summary>
    public bool IsRational => roots is null;

    /// <summary>Whether the imaginary part is zero.</summary>
    public bool IsReal => roots is null || roots[0].Radicand.Sign > 0;

    /// <summary>The real part.</summary>
    public Surd Real => IsReal ? this : Collect(Terms.Where(term => term.Radicand.Sign > 0));

    /// <summary>The imaginary part, as a real number.</summary>
    public Surd Imaginary => IsReal
        ? Zero
        : Collect(Roots.Where(term => term.Radicand.Sign < 0).Select(term => term with { Radicand = -term.Radicand }));

    /// <summary>-1, 0 or 1, decided exactly.</summary>
    /// <exception cref="InvalidOperationException">The value is not real.</exception>
    public int Sign => Approximate(1).Sign;

    private IEnumerable<Term> Terms => Roots.Prepend(new Term(1, RationalPart));

    /// <summary>A fraction as a surd.</summary>
    public static implicit operator Surd(Rational value) => new(value, null);

    /// <summary>A whole number as a surd.</summary>
    public static implicit operator Surd(long value) => new(value, null);

    /// <inheritdoc/>
    public static Surd operator +(Surd a, Surd b) =>
        a.IsRational || b.IsRational ? new(a.RationalPart + b.RationalPart, a.roots ?? b.roots) : Collect(a.Terms.Concat(b.Terms));

    /// <inheritdoc/>
    public static Surd operator -(Surd a) => a.IsRational ? -a.RationalPart : a.Scale(-1);

    /// <inheritdoc/>
    public static Surd operator -(Surd a, Surd b) => a + -b;

    /// <inheritdoc/>
    public static Surd operator *(Surd a, Surd b) =>
        b.IsRational ? a.Scale(b.RationalPart)
        : a.IsRational ? b.Scale(a.RationalPart)
        : Collect(a.Terms.SelectMany(left => b.Terms.Select(left.Times)));

    /// <inheritdoc/>
    public static Surd operator /(Surd a, Surd b)
    {
        // Each partner rids the denominator of one generator of its field.
        while (!b.IsRational)
        {
            var partner = Automorphism([b])(b);
            (a, b) = (a * partner, b * partner);
        }

        return a.IsRational ? a.RationalPart / b.RationalPart : a.Scale(1 / b.RationalPart);
    }

    /// <summary>Whether the values are equal.</summary>
    public static bool operator ==(Surd a, Surd b) => a.Equals(b);

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(Surd a, Surd b) => !a.Equals(b);

    /// <inheritdoc/>
    public static Surd From(Rational value) => value;

    /// <summary>The principal square root.</summary>
    public static Surd Sqrt(Rational value) =>
        TrySqrt(value) ?? throw new ArgumentOutOfRangeException(nameof(value), "The radicand is too large to make square-free.");

    /// <summary>The principal square root, or null where the radicand's square-free part cannot be found by trial division.</summary>
    internal static Surd? TrySqrt(Rational value)
    {
        const int LargestTrialDivisor = 100_000;
        var rest = BigInteger.Abs(value.Numerator * value.Denominator);
        BigInteger outside = 1, inside = value.Sign;
        var p = BigInteger.One;
        while (++p * p * p <= rest && p <= LargestTrialDivisor)
        {
            for (; (rest % (p * p)).IsZero; rest /= p * p)
            {
                outside *= p;
            }

            if ((rest % p).IsZero)
            {
                (rest, inside) = (rest / p, inside * p);
            }
        }

        // Below p^3 the rest has at most two prime factors, so it is a square or square-free.
        var root = Integers.SquareRoot(rest);
        return root * root == rest ? Collect([new Term(inside, new Rational(outside * root, value.Denominator))])
            : p * p * p > rest ? Collect([new Term(inside * rest, new Rational(outside, value.Denominator))])
            : null;
    }

    /// <summary>An automorphism that moves one of the values, not all of them rational, and is its own inverse.</summary>
    internal static Func<Surd, Surd> Automorphism(IEnumerable<Surd> values)
    {
        BigInteger[] radicands = [.. values.SelectMany(value => value.Roots).Select(term => term.Radicand)];
        if (radicands.Any(radicand => radicand.Sign < 0))
        {
            return value => value.Conjugate();
        }

        // Negating sqrt(d) serves for any d > 1 that divides each radicand or is coprime to it.
        var d = radicands.Aggregate((found, radicand) =>
            BigInteger.GreatestCommonDivisor(found, radicand) is { IsOne: false } shared ? shared : found);
        return value => value.IsRational ? value : value.Flip(radicand => (radicand % d).IsZero);
    }

    /// <summary>The absolute value. Real values only.</summary>
    public Surd Abs() => Sign < 0 ? -this : this;

    /// <summary>The complex conjugate.</summary>
    public Surd Conjugate() => IsReal ? this : Flip(radicand => radicand.Sign < 0);

    /// <summary>A rational with relative error at most 2^-bits; the value itself when it is rational. Real values only.</summary>
    public Rational Approximate(int bits)
    {
        if (!IsReal)
        {
            throw new InvalidOperationException($"{this} is not real.");
        }

        if (IsRational)
        {
            return RationalPart;
        }

        var weight = Roots.Select(term => term.Factor.Abs()).Sum();
        for (var working = bits + 32; ; working *= 2)
        {
            var sum = RationalPart;
            foreach (var term in Roots)
            {
                sum += term.Factor * Rational.Dyadic(Integers.SquareRoot(term.Radicand << (2 * working)), -working);
            }

            if (sum.Abs() > weight * Rational.Dyadic(1, bits + 1 - working))
            {
                return sum;
            }
        }
    }

    /// <summary>The nearest double. Real values only.</summary>
    public double ToDouble() => Approximate(80).ToDouble();

    /// <summary>The real and imaginary parts, each rounded to the nearest double.</summary>
    public Complex ToComplex() => new(Real.ToDouble(), Imaginary.ToDouble());

    /// <inheritdoc/>
    public bool Equals(Surd other) => RationalPart == other.RationalPart && roots.AsSpan().SequenceEqual(other.roots);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Surd other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Roots.Aggregate(RationalPart.GetHashCode(), HashCode.Combine);

    /// <summary>The value as an entry of a method file, such as <c>1/4 - sqrt(3)/6</c>.</summary>
    public override string ToString() =>
        IsRational ? RationalPart.ToString()
        : string.Join(" + ", Terms.Where(term => !term.Factor.IsZero)).Replace("+ -", "- ", StringComparison.Ordinal);

    private static Surd Collect(IEnumerable<Term> terms)
    {
        var sums = new SortedList<BigInteger, Rational>();
        foreach (var term in terms)
        {
            sums[term.Radicand] = sums.GetValueOrDefault(term.Radicand) + term.Factor;
        }

        Term[] roots = [.. sums.Where(sum => !sum.Key.IsOne && !sum.Value.IsZero).Select(sum => new Term(sum.Key, sum.Value))];
        return new(sums.GetValueOrDefault(1), roots.Length == 0 ? null : roots);
    }

    private Surd Scale(Rational factor) => IsRational || factor.IsZero
        ? new(RationalPart * factor, null)
        : new(RationalPart * factor, Array.ConvertAll(roots!, term => term with { Factor = term.Factor * factor }));

    private Surd Flip(Func<BigInteger, bool> applies) =>
        new(RationalPart, [.. Roots.Select(term => applies(term.Radicand) ? term with { Factor = -term.Factor } : term)]);

    /// <summary>Factor * sqrt(Radicand).</summary>
    internal readonly record struct Term(BigInteger Radicand, Rational Factor)
    {
        public Term Times(Term other)
        {
            var shared = BigInteger.GreatestCommonDivisor(Radicand, other.Radicand);
            var bothImaginary = Radicand.Sign < 0 && other.Radicand.Sign < 0;
            return new(Radicand / shared * (other.Radicand / shared), Factor * other.Factor * (bothImaginary ? -shared : shared));
        }

        public override string ToString()
        {
            if (Radicand.IsOne)
            {
                return Factor.ToString();
            }

            var top = Factor.Numerator.IsOne ? "" : Factor.Numerator == -1 ? "-" : $"{(Rational)Factor.Numerator}*";
            var bottom = Factor.IsInteger ? "" : $"/{(Rational)Factor.Denominator}";
            return string.Create(CultureInfo.InvariantCulture, $"{top}sqrt({Radicand}){bottom}");
        }
    }
}
