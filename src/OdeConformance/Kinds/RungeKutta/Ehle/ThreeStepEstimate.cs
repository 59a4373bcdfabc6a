using OdeConformance.Algebra;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Kinds;

/// <summary>Estimates the error of three equal steps of a fourth-order Runge-Kutta method (Ehle 1969, section 5.5).</summary>
internal static class ThreeStepEstimate
{
    /// <summary>Equation 5.5.1, of order 5: 10 y* = y_0 + 18 y_1 - 9 y_2 + 3h (3 f_1 + 6 f_2 + f_3).</summary>
    public static MultistepMethod Formula { get; } = new("ehle-5.5.1", [-1, -18, 9, 10], [[0, 9, 18, 3]]);

    /// <summary>
    /// The factor E(Z) by which three steps and then the formula multiply the solution of y' = qy, where Z = 3qh and a
    /// step multiplies by numerator over denominator (section 5.8).
    /// </summary>
    public static (Polynomial<Surd> Numerator, Polynomial<Surd> Denominator) CombinedFactor(
        Polynomial<Surd> numerator, Polynomial<Surd> denominator)
    {
        var (alpha, beta) = (Formula.Alpha.Values(), Formula.Beta[0].Values());
        var terms = Enumerable.Range(0, 4)
            .Select(j => new Polynomial<Surd>(j < 3 ? -alpha[j] : 0, beta[j]) * numerator.Pow(j) * denominator.Pow(3 - j));
        static Polynomial<Surd> InBlockStep(Polynomial<Surd> p) =>
            new(p.Coefficients.Select((coefficient, k) => coefficient / ((Surd)3).Pow(k)));
        return (InBlockStep(terms.Sum()), InBlockStep(new Polynomial<Surd>(alpha[3]) * denominator.Pow(3)));
    }

    /// <summary>
    /// The largest component of a change relative to the new state, or to rounding in the old one where the new is smaller still.
    /// </summary>
    public static double RelativeSize<T>(T[] change, T[] before, T[] after)
        where T : struct, IScalar<T> =>
        Enumerable.Range(0, change.Length)
            .Select(i =>
                change[i].Magnitude / Math.Max(Math.Max(after[i].Magnitude, Math.Sqrt(T.Epsilon) * before[i].Magnitude), Scalar.Tiny))
            .Aggregate(Math.Max);

    /// <summary>y_3 - y*, which estimates computed minus exact, from four points a step h apart.</summary>
    public static T[] Error<T>(MultistepFormula<T> formula, Point<T>[] block, T h)
        where T : struct, IScalar<T>
    {
        var corrected = new T[block[0].State.Length];
        formula.KnownPart(block.AsSpan(0, 3), block[3].Time, h, corrected);
        Vectors.AddMultiple<T>(corrected, h * formula.NewWeights[0], block[3].Slope);
        return [.. block[3].State.Zip(corrected, (computed, better) => computed - better)];
    }
}
