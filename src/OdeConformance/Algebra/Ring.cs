namespace OdeConformance.Algebra;

/// <summary>Sums and powers in any ring.</summary>
public static class Ring
{
    /// <summary>The sum; zero for no terms.</summary>
    public static T Sum<T>(this IEnumerable<T> terms)
        where T : IRing<T> => terms.Aggregate(T.Zero, (sum, term) => sum + term);

    internal static T Dot<T>(this IReadOnlyList<T> left, IReadOnlyList<T> right)
        where T : IRing<T>
    {
        var sum = T.Zero;
        for (var i = 0; i < left.Count; i++)
        {
            if (left[i] is { IsZero: false } factor)
            {
                sum += factor * right[i];
            }
        }

        return sum;
    }

    /// <summary>1, the value, its square, and so on up to a power.</summary>
    internal static List<T> Powers<T>(this T value, int highest)
        where T : IRing<T>
    {
        List<T> powers = [T.One];
        while (powers.Count <= highest)
        {
            powers.Add(powers[^1] * value);
        }

        return powers;
    }

    /// <summary>A power with a non-negative exponent; 0^0 is 1.</summary>
    public static T Pow<T>(this T value, int exponent)
        where T : IRing<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (exponent <= 1)
        {
            return exponent == 0 ? T.One : value;
        }

        var half = value.Pow(exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * value;
    }
}
