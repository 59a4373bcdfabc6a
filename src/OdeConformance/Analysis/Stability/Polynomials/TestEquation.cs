using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Applies a method to y' = lambda y. Common factors are kept, so that the result depends continuously on the entries.</summary>
internal static class TestEquation
{
    public static Polynomial<Polynomial<Surd>> Apply(Method method, Perturbation perturbation) =>
        MethodTheory.Of(method).OnTestEquation(perturbation);

    /// <summary>For a method whose stability function is a Padé approximant of the exponential.</summary>
    public static Polynomial<Polynomial<Surd>> OfPade(int numerator, int denominator) =>
        new(-Pade.Numerator(numerator, denominator).Map(Surd.From), Pade.Denominator(numerator, denominator).Map(Surd.From));

    /// <summary>For a method whose stability function is 1 + z b (I - zA)^-1 e.</summary>
    public static Polynomial<Polynomial<Surd>> OfStages(string name, Matrix<Surd> a, IReadOnlyList<Surd> b, Perturbation perturbation)
    {
        var read = perturbation.Among(b);
        a = a.Map(read);
        Surd whole = a.Rows.SelectMany(row => row).CommonDenominator();
        return Effort.AllowsFunction(whole * a, IsLowerTriangular(a), perturbation.Error == 0 ? 1 : Ensemble.Neighbours + 1)
            ? OfStages(a, [.. b.Select(read)], [.. Enumerable.Repeat(Surd.One, b.Count)], perturbation)
            : throw new InputException($"{name}: {Figures.Of(b.Count)} stages with entries this long are beyond the limit "
                + "of what can be analysed; R(z) alone would take minutes.");
    }

    /// <summary>The same in any basis of the stage vectors, in which e is <paramref name="ones"/>.</summary>
    public static Polynomial<Polynomial<Surd>> OfStages(
        Matrix<Surd> a, Surd[] b, IReadOnlyList<Surd> ones, Perturbation perturbation = default)
    {
        // Q = det(I - zA), and P = Q R with R = 1 + sum_k b A^k e z^(k+1), has degree at most s. In w = z/d all entries are whole.
        Surd d = a.Rows.SelectMany(row => row).Concat(b).CommonDenominator();
        (a, b) = (d * a, Array.ConvertAll(b, weight => d * weight));
        var q = Eigenpolynomial(a).Reverse();

        // Where Q is not 1, only exact terms keep a factor that P shares with it.
        var mayRound = perturbation.Error > 0 && q.Degree == 0 && a.Rows.All(row => row.All(entry => entry.IsRational));
        var series = Series(a, b, ones, mayRound ? perturbation.BitsOfPolynomial(b.Length) : null);
        var p = (q * series).Truncate(b.Length);
        return new(-p.Stretch(1 / d), q.Stretch(1 / d));
    }

    /// <summary>det(zI - A), which the diagonal gives at once for most tables.</summary>
    public static Polynomial<Surd> Eigenpolynomial(Matrix<Surd> a) =>
        IsLowerTriangular(a) ? Polynomial<Surd>.FromRoots(a.Rows.Select((row, i) => row[i])) : a.CharacteristicPolynomial();

    public static bool IsLowerTriangular(Matrix<Surd> a) => a.Rows.SelectMany((row, i) => row.Skip(i + 1)).All(entry => entry.IsZero);

    // Each product with A lengthens the stages by a whole entry. They are cut back until the smallest has the bits that are kept.
    private static Polynomial<Surd> Series(Matrix<Surd> a, Surd[] b, IReadOnlyList<Surd> stages, int? keptBits)
    {
        List<Surd> series = [1, b.Dot(stages)];
        var droppedBits = 0;
        while (series.Count <= b.Length)
        {
            stages = a.Apply(stages);
            if (keptBits is { } kept)
            {
                var shortest = stages.Where(stage => !stage.IsZero).Select(stage => stage.Magnitude()).DefaultIfEmpty().Min();
                var spare = Math.Max(0, shortest - kept);
                stages = [.. stages.Select(stage => (Surd)(Rational)stage.RationalPart.ToFixedPoint(-spare))];
                droppedBits += spare;
            }

            series.Add(b.Dot(stages) * Rational.Dyadic(1, droppedBits));
        }

        return new(series);
    }
}
