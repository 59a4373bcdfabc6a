namespace OdeConformance.Problems;

// Sqrt, Log and Atan each correct the double result by one Newton step, which doubles the number of digits.
public readonly partial record struct DoubleDouble
{
    // Within an eighth of a turn, the terms of higher degree are below the precision.
    private const int LastTrigonometricTerm = 28;

    private static readonly DoubleDouble[] InverseFactorials = InverseFactorialsUpTo(LastTrigonometricTerm);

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
        DoubleDouble sum = 0;
        for (var n = isSine ? LastTrigonometricTerm - 1 : LastTrigonometricTerm; n >= 0; n -= 2)
        {
            sum = InverseFactorials[n] - sum * square;
        }

        var value = isSine ? rest * sum : sum;
        return quadrant < 2 ? value : -value;
    }

    private static DoubleDouble[] InverseFactorialsUpTo(int last)
    {
        List<DoubleDouble> values = [1];
        while (values.Count <= last)
        {
            values.Add(values[^1] / values.Count);
        }

        return [.. values];
    }
}
