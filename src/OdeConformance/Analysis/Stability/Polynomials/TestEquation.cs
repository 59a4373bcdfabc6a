using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>Applies a method to y' = lambda y. Common factors are kept, so that the result depends continuously on the entries.</summary>
internal static class TestEquation
{
    public static Polynomial<Polynomial<Surd>> Apply(Method method, Perturbation perturbation) => method switch
    {
        RungeKuttaMethod { Definition: { } nodes } => OneStep(nodes.A.Map(Surd.From), [.. nodes.Weights.Select(Surd.From)], [1, .. new Surd[nodes.Stages - 1]]),
        RungeKuttaMethod table => Tableau(table.Name, table.A.Values(), table.B.Values(), perturbation),
        RosenbrockMethod table => Tableau(table.Name, new(table.Stages, table.Stages, (i, j) => (i == j ? table.A[i] : table.B[i][j]).Value), table.W.Values(), perturbation),
        MultistepMethod formula => Multistep(formula, perturbation),
        PredictorCorrectorMethod pair => PredictorCorrectorRecurrence.Of(pair, Polynomial<Surd>.X, perturbation),
        LawsonMethod { PadeDegrees: var (denominator, numerator) } =>
            new(-Pade.Numerator(numerator, denominator).Map(Surd.From), Pade.Denominator(numerator, denominator).Map(Surd.From)),
        _ => throw new InputException($"{method.Name}: the stability function is exp(z) itself, which no polynomial describes; it is stable exactly where Re z <= 0."),
    };

    private static Polynomial<Polynomial<Surd>> Multistep(MultistepMethod formula, Perturbation perturbation)
    {
        Polynomial<Surd>[] rows = [perturbation.Of(formula.Rho), .. Enumerable.Range(1, formula.Derivatives).Select(j => -perturbation.Of(formula.Sigma(j)))];
        return Polynomial<Polynomial<Surd>>.Generate(formula.Steps, i => new(rows.Select(row => row[i])));
    }

    private static Polynomial<Polynomial<Surd>> Tableau(string name, Matrix<Surd> a, IReadOnlyList<Surd> b, Perturbation perturbation)
    {
        var read = perturbation.Among(b);
        a = a.Map(read);
        Surd whole = a.Rows.SelectMany(row => row).CommonDenominator();
        return Effort.AllowsFunction(whole * a, IsLowerTriangular(a), perturbation.Error == 0 ? 1 : Ensemble.Neighbours + 1)
            ? OneStep(a, [.. b.Select(read)], [.. Enumerable.Repeat(Surd.One, b.Count)])
            : throw new InputException($"{name}: {Figures.Of(b.Count)} stages with entries this long are beyond the limit of what can be analysed; R(z) alone would take minutes.");
    }

    // Q = det(I - zA), and P = Q R with R = 1 + sum_k b A^k e z^(k+1), has degree at most s. In w = z/d all entries are whole.
    private static Polynomial<Polynomial<Surd>> OneStep(Matrix<Surd> a, Surd[] b, IReadOnlyList<Surd> ones)
    {
        Surd d = a.Rows.SelectMany(row => row).Concat(b).CommonDenominator();
        (a, b) = (d * a, Array.ConvertAll(b, weight => d * weight));
        List<Surd> series = [1];
        for (var stages = ones; series.Count <= b.Length; stages = a.Apply(stages))
        {
            series.Add(b.Dot(stages));
        }

        var q = Eigenpolynomial(a).Reverse();
        var p = (q * new Polynomial<Surd>(series)).Truncate(b.Length);
        return new(-p.Stretch(1 / d), q.Stretch(1 / d));
    }

    private static Polynomial<Surd> Eigenpolynomial(Matrix<Surd> a) =>
        IsLowerTriangular(a) ? Polynomial<Surd>.FromRoots(a.Rows.Select((row, i) => row[i])) : a.CharacteristicPolynomial();

    private static bool IsLowerTriangular(Matrix<Surd> a) => a.Rows.SelectMany((row, i) => row.Skip(i + 1)).All(entry => entry.IsZero);
}
