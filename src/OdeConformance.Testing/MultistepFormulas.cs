using FsCheck;
using FsCheck.Fluent;
using OdeConformance.Algebra;
using OdeConformance.Kinds;
using Poly = OdeConformance.Algebra.Polynomial<OdeConformance.Algebra.Rational>;

namespace OdeConformance.Testing;

/// <summary>Generators of multistep formulas that meet a hypothesis by construction, and a shrinker that keeps one.</summary>
public static class MultistepFormulas
{
    private static readonly Poly PrincipalFactor = new(-1, 1);

    /// <summary>Linear formulas of up to four steps with a last alpha of 1, and no other constraint.</summary>
    public static Gen<MultistepMethod> Linear =>
        from steps in Gen.Choose(1, 4)
        from alpha in Numbers.Fraction(1).ArrayOf(steps)
        from beta in Numbers.Fraction(1).ArrayOf(steps + 1)
        select Spelt.Formula([.. alpha, 1], [beta]);

    /// <summary>Linear formulas that meet some of the order conditions, and those with one beta then moved.</summary>
    public static Gen<MultistepMethod> OfAnyOrder => Gen.Frequency(
        (1, Linear),
        (3, Preconsistent.SelectMany(Completed)),
        (2, from method in Preconsistent.SelectMany(Completed)
            from moved in Gen.Choose(0, method.Steps)
            from shift in NonZero
            let rows = Rows(method)
            select Spelt.Formula(rows[0], [[.. rows[1].Select((weight, j) => j == moved ? weight + shift : weight)]])));

    /// <summary>Formulas with up to four steps and three derivatives, in which whole columns often vanish.</summary>
    public static Gen<MultistepMethod> Multiderivative =>
        from older in Some(Gen.Frequency((5, Polynomials(3)), (1, Gen.Constant(Poly.Zero))), 1, 4)
        from newest in Polynomials(2)
        from alpha in NonZero
        select FromColumns([.. older, (newest * Poly.X) + new Poly(alpha)]);

    /// <summary>Monic rho of degree 1 to 4 with rho(1) = 0.</summary>
    public static Gen<Poly> Preconsistent => Some(Numbers.Fraction(), 0, 3).Select(lower => new Poly([.. lower, 1]) * PrincipalFactor);

    private static Gen<Rational> NonZero => Numbers.Fraction().Where(value => !value.IsZero);

    /// <summary>Monic rho that meets the root condition and has the root 1, often with all its roots on the circle.</summary>
    public static Gen<Poly> StableRho(int mostSteps)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostSteps);
        var onCircle = Gen.Elements<Poly>(new(1, 1), new(1, 0, 1), new(1, 1, 1), new(1, -1, 1), new(1, new Rational(2, 3), 1));
        var inside = Gen.OneOf(
            Numbers.Fraction(1).Select(root => Poly.FromRoots(root * 3 / 5)),
            Numbers.Fraction(1).Select(cosine => new Poly(new Rational(1, 4), -cosine, 1)));
        var products =
            from simple in Some(onCircle, 0, 2)
            from others in Some(inside, 0, 2)
            select simple.Distinct().Concat(others).Aggregate(PrincipalFactor, (product, factor) => product * factor);
        return products.Where(rho => rho.Degree <= mostSteps);
    }

    /// <summary>
    /// The formula of highest order for a rho with rho(1) = 0 that uses a random choice of the slopes, the oldest always.
    /// </summary>
    public static Gen<MultistepMethod> Completed(Polynomial<Rational> rho) =>
        Gen.Elements(0, 1, 1).ArrayOf(rho.Degree).Select(used => Completed(rho, [1, .. used]));

    /// <summary>The formula of highest order for such a rho that uses so many derivatives at each value, oldest first.</summary>
    public static MultistepMethod Completed(Polynomial<Rational> rho, IEnumerable<int> derivatives) =>
        FromRows(Rows(MultistepMethod.OfHighestOrder("completed", rho, [.. derivatives])));

    /// <summary>
    /// The methods that meet a hypothesis. They shrink by losing the oldest value or by one rational coefficient at a time,
    /// as far as the hypothesis allows.
    /// </summary>
    public static Arbitrary<MultistepMethod> Given(this Gen<MultistepMethod> methods, Func<MultistepMethod, bool>? hypothesis = null)
    {
        hypothesis ??= _ => true;
        return Arb.From(methods.Where(hypothesis), method => Simpler(method).Where(hypothesis));
    }

    private static Gen<T[]> Some<T>(Gen<T> element, int least, int most) =>
        Gen.Choose(least, most).SelectMany(count => element.ArrayOf(count));

    private static Gen<Poly> Polynomials(int mostDegree) => Some(Numbers.Fraction(), 0, mostDegree + 1).Select(terms => new Poly(terms));

    // Column j is alpha_j - sum_m beta_mj z^m.
    private static MultistepMethod FromColumns(Poly[] columns)
    {
        var derivatives = Enumerable.Range(1, Math.Max(1, columns.Max(column => column.Degree)));
        var beta = derivatives.Select(m => Array.ConvertAll(columns, column => -column[m]));
        return Spelt.Formula(Array.ConvertAll(columns, column => column[0]), [.. beta]);
    }

    private static Rational[][] Rows(MultistepMethod method) =>
        [.. method.Beta.Prepend(method.Alpha).Select(row => row.Select(entry => entry.Value.RationalPart).ToArray())];

    private static MultistepMethod FromRows(Rational[][] rows) => Spelt.Formula(rows[0], rows[1..]);

    private static IEnumerable<MultistepMethod> Simpler(MultistepMethod method)
    {
        if (method.Beta.Prepend(method.Alpha).Any(row => row.Any(entry => !entry.Value.IsRational)))
        {
            return [];
        }

        var rows = Rows(method);
        Rational[][][] shorter = method.Steps > 1 ? [[.. rows.Select(row => row[1..])]] : [];
        var simpler = Numbers.ShrinkEach([.. rows.SelectMany(row => row)]).Select(flat => flat.Chunk(method.Steps + 1).ToArray());
        return shorter.Concat(simpler.Where(changed => changed[0][^1] == rows[0][^1])).Select(FromRows);
    }
}
