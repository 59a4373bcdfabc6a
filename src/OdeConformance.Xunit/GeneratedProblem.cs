using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using OdeConformance.Problems;

namespace OdeConformance.Xunit;

/// <summary>One summand of the equation for y[Row]: the product of a coefficient and of those factors that are given.</summary>
/// <param name="Row">The equation that it belongs to.</param>
/// <param name="Coefficient">The constant factor.</param>
/// <param name="Linear">The component that is a factor.</param>
/// <param name="Cosine">The component whose cosine is a factor.</param>
/// <param name="Timed">Whether t is a factor.</param>
internal sealed record Term(int Row, double Coefficient, int? Linear, int? Cosine, bool Timed)
{
    public IEnumerable<Term> Simplifications()
    {
        Term[] changed =
            [this with { Linear = null }, this with { Cosine = null }, this with { Timed = false }, this with { Coefficient = 1 }];
        return changed.Where(term => term != this);
    }

    public Term Renumbered(Func<int, int> number) => this with
    {
        Row = number(Row),
        Linear = Linear is { } linear ? number(linear) : null,
        Cosine = Cosine is { } cosine ? number(cosine) : null,
    };
}

/// <summary>A system on [0, 1] from y = Y0. Its right-hand side is smooth and grows at most linearly, so its solution is tame.</summary>
internal sealed class GeneratedProblem(double[] y0, Term[] terms) : OdeSystem
{
    private const int MostComponents = 3;
    private const int MostTermsInARow = 2;

    public Problem ToProblem() => new(this, 1, y0);

    public static Gen<GeneratedProblem> Generator(int? maxDimension) =>
        from dimension in Gen.Choose(1, Math.Min(maxDimension ?? MostComponents, MostComponents))
        from start in Gen.Elements(-1, -0.5, 0, 0.5, 1).ArrayOf(dimension)
        from rows in Gen.CollectToArray(Enumerable.Range(0, dimension), row => Terms(row, dimension).ArrayOf(MostTermsInARow))
        select new GeneratedProblem(start, [.. rows.SelectMany(row => row)]);

    /// <summary>The problems with one component, one term or one factor fewer, or with one number made 1.</summary>
    public IEnumerable<GeneratedProblem> Simplifications() =>
    [
        .. Enumerable.Range(0, y0.Length).Where(_ => y0.Length > 1).Select(Without),
        .. terms.Select((_, i) => Replacing(i)),
        .. terms.SelectMany((term, i) => term.Simplifications().Select(simpler => Replacing(i, simpler))),
        .. Enumerable.Range(0, y0.Length).Where(i => y0[i] != 1)
            .Select(i => new GeneratedProblem([.. y0[..i], 1, .. y0[(i + 1)..]], terms)),
    ];

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        dydt.Fill(0);
        foreach (Term term in terms)
        {
            T linear = term.Linear is { } i ? y[i] : 1, cosine = term.Cosine is { } j ? T.Cos(y[j]) : 1;
            dydt[term.Row] += term.Coefficient * (term.Timed ? t : 1) * linear * cosine;
        }
    }

    /// <summary>The equations, such as <c>y1' = t * y2; y2' = -0.5 * cos(y1)</c>.</summary>
    public override string ToString() => string.Join("; ", Enumerable.Range(0, y0.Length).Select(Equation));

    private static Gen<Term> Terms(int row, int dimension)
    {
        var component = Gen.Choose(0, dimension - 1).Select(index => (int?)index);
        var perhaps = Gen.OneOf(component, Gen.Constant<int?>(null));
        return from coefficient in Gen.Elements(-1, -0.5, 0.5, 1)
               from linear in perhaps
               from cosine in perhaps
               from timed in Gen.Elements(false, true)
               select new Term(row, coefficient, linear, cosine, timed);
    }

    // The other equations use a remaining component in its place, so that they keep their form.
    private GeneratedProblem Without(int component)
    {
        int Renumber(int index) => index < component ? index : Math.Max(index - 1, 0);
        var kept = terms.Where(term => term.Row != component).Select(term => term.Renumbered(Renumber));
        return new([.. y0[..component], .. y0[(component + 1)..]], [.. kept]);
    }

    private GeneratedProblem Replacing(int index, params Term[] others) => new(y0, [.. terms[..index], .. others, .. terms[(index + 1)..]]);

    private string Equation(int row)
    {
        string sum = string.Join(" + ", terms.Where(term => term.Row == row).Select(Product).DefaultIfEmpty("0"));
        return $"{Name(row)}' = {sum.Replace("+ -", "- ", StringComparison.Ordinal)}";
    }

    private string Name(int component) => y0.Length == 1 ? "y" : $"y{component + 1}";

    private string Product(Term term)
    {
        string?[] factors =
        [
            term.Coefficient == 1 ? null : term.Coefficient.ToString(CultureInfo.InvariantCulture),
            term.Timed ? "t" : null,
            term.Linear is { } linear ? Name(linear) : null,
            term.Cosine is { } cosine ? $"cos({Name(cosine)})" : null,
        ];
        return string.Join(" * ", factors.OfType<string>().DefaultIfEmpty("1"));
    }
}
