namespace OdeConformance.Problems;

// Sqrt, Log and Atan each correct the double result by one Newton step, which doubles the number of digits.
public readonly partial record struct DoubleDouble
{
    private static DoubleDouble HalfPi => new(1.5707963267948966, 6.123233995736766e-17);

    private static DoubleDouble LogTwo => new(0.6931471805599453, 2.3190468138462996e-17);

    /// <summary>The square root.</summary>
    public static DoubleDouble Sqrt(DoubleDouble x)
    {
        DoubleDouble root = Math.Sqrt(x.high);
        return x.high == 0 ? root : root + (x - root * root).high / (2 * root.high);
    }

    /// <summary>The exponential function.</summary>
    public static DoubleDouble Exp(DoubleDouble x)
    {
        var rough = Math.Exp(x.high);
        if (!double.IsNormal(rough))
        {
            return rough;
        }

        var doublings = (int)Math.Round(x.high / LogTwo.high);
        var rest = x - doublings * LogTwo;
        DoubleDouble sum = 1;
        for (var n = 23; n > 0; n--)
        {
            sum = 1 + sum * rest / n;
        }

        return Scale(sum, doublings);
    }

    /// <summary>The natural logarithm.</summary>
    public static DoubleDouble Log(DoubleDouble x)
    {
        var rough = Math.Log(x.high);
        var power = Exp(rough);
        return rough + 2 * ((x - power) / (x + power));
    }

    /// <summary>The sine.</summary>
    public static DoubleDouble Sin(DoubleDouble x) => SinAhead(x, quarterTurns: 0);

    /// <summary>The cosine.</summary>
    public static DoubleDouble Cos(DoubleDouble x) => SinAhead(x, quarterTurns: 1);

    /// <summary>The inverse tangent.</summary>
    public static DoubleDouble Atan(DoubleDouble x)
    {
        var rough = Math.Atan(x.high);
        var (sin, cos) = (Sin(rough), Cos(rough));
        return rough + (x * cos - sin) / (cos + x * sin);
    }

    private static DoubleDouble SinAhead(DoubleDouble x, int quarterTurns)
    {
        var turns = Math.Round(x.high / HalfPi.high);
        var rest = x - turns * HalfPi;
        var quadrant = ((long)turns + quarterTurns) & 3;
        var isSine = quadrant % 2 == 0;
        var square = rest * rest;
        DoubleDouble sum = 1;
        for (var n = isSine ? 27 : 28; n > 1; n -= 2)
        {
            sum = 1 - sum * square / (n * (n - 1));
        }

        var value = isSine ? rest * sum : sum;
        return quadrant < 2 ? value : -value;
    }
}
