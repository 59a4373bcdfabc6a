using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The Schur-Cohn table with a parameter t, taken as far as its pivots are not identically zero. Where all pivots are positive,
/// each has accounted for one root inside the unit circle. That can change only at a zero of the last pivot, since a definite
/// matrix whose leading minors these are becomes singular before any smaller minor turns negative.
/// </summary>
internal sealed class SchurCohnTable
{
    private readonly Ensemble<SchurCohnRow> last;

    private SchurCohnTable(IReadOnlyList<Pivot> pivots, Ensemble<SchurCohnRow> last, bool endsSelfInversive) =>
        (Pivots, this.last, EndsSelfInversive) = (pivots, last, endsSelfInversive);

    public IReadOnlyList<Pivot> Pivots { get; }

    /// <summary>The coefficients of the factor that holds the roots which no pivot accounts for.</summary>
    public Ensemble<Polynomial<Surd>[]> Rest => last.Select(row => row.Coefficients);

    public bool IsComplete => last.Centre.Degree == 0;

    /// <summary>Whether roots are left that lie symmetrically about the circle for every t.</summary>
    public bool EndsSelfInversive { get; }

    /// <summary>A polynomial that vanishes wherever one of the roots accounted for reaches the circle.</summary>
    public Polynomial<Surd> Crossings => Pivots.Count == 0 ? Polynomial<Surd>.One : Pivots[^1].Polynomial;

    /// <summary>The table of the polynomial in zeta with these coefficients. Pivots often vanish at small integers, which it starts beyond.</summary>
    public static SchurCohnTable Of(Ensemble<Polynomial<Surd>[]> coefficients, int firstPoint = 11)
    {
        List<Pivot> pivots = [];
        var row = coefficients.Select(member => SchurCohnRow.Of(member, firstPoint));
        while (row.Centre.Degree > 0)
        {
            if (!row.Members.All(member => member.HasNext))
            {
                return Of(coefficients, 2 * firstPoint);
            }

            var next = row.Select(member => member.Next());
            var pivot = new Pivot(next.Select(member => member.Pivot));
            if (pivot.Polynomial.IsZero)
            {
                return new(pivots, row, next.Select(member => new Polynomial<Polynomial<Surd>>(member.Coefficients)).Cleaned().IsZero);
            }

            pivots.Add(pivot);
            row = next;
        }

        return new(pivots, row, false);
    }

    /// <summary>The table of the derivative with respect to zeta.</summary>
    public static SchurCohnTable OfDerivative(Ensemble<Polynomial<Surd>[]> coefficients) =>
        Of(coefficients.Select(Polynomial<Surd>[] (member) => [.. member.Select((eta, j) => (Surd)j * eta).Skip(1)]));

    /// <summary>A pivot with its uncertainty.</summary>
    internal sealed class Pivot(Ensemble<Polynomial<Surd>> members)
    {
        public Polynomial<Surd> Polynomial { get; } = members.Cleaned();

        public bool IsPositiveAt(Rational t) => Polynomial.SignAt(t) > 0;

        public bool IsNoiseAt(Rational t) => members.Select(member => member.Evaluate(t)).Cleaned().IsZero;
    }
}
