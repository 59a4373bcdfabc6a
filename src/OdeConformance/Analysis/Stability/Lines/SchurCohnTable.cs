using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The Schur-Cohn table with a parameter t, taken as far as its pivots are not identically zero. Where all pivots are positive,
/// each has accounted for one root inside the unit circle.
/// </summary>
internal sealed class SchurCohnTable
{
    private readonly Ensemble<SchurCohnRow> last;
    private readonly bool isReal;

    private SchurCohnTable(IReadOnlyList<Pivot> pivots, Ensemble<SchurCohnRow> last, bool isReal) =>
        (Pivots, this.last, this.isReal) = (pivots, last, isReal);

    public IReadOnlyList<Pivot> Pivots { get; }

    /// <summary>The coefficients of the factor that holds the roots which no pivot accounts for.</summary>
    public Ensemble<Polynomial<Surd>[]> Rest => last.Select(row => row.Coefficients);

    public bool IsComplete => Pivots.Count == Degree;

    /// <summary>Whether roots are left that lie symmetrically about the circle for every t.</summary>
    public bool EndsSelfInversive { get; private init; }

    /// <summary>
    /// Polynomials of which one vanishes wherever a root that is accounted for reaches the circle. The last pivot is enough, since
    /// the pivots are the leading minors of a definite matrix. But two roots that cross together give it a double zero, which
    /// rounding can remove and which the real form of that pivot leaves out; the pivot before it changes sign there.
    /// </summary>
    public IEnumerable<Polynomial<Surd>> Crossings => Pivots.TakeLast(last.IsExact && !isReal ? 1 : 2).SelectMany(pivot => pivot.Factors);

    private int Degree { get; init; }

    /// <summary>
    /// The table of the polynomial in zeta with these coefficients. Pivots often vanish at small integers, which it starts beyond.
    /// </summary>
    public static SchurCohnTable Of(Ensemble<Polynomial<Surd>[]> coefficients, int firstPoint = 11)
    {
        List<Pivot> pivots = [];
        var degree = coefficients.Centre.Length - 1;
        var isReal = coefficients.Members.All(member => member.All(eta => eta.IsReal));
        var row = coefficients.Select(member => SchurCohnRow.Of(member, firstPoint));
        while (pivots.Count < degree)
        {
            if (!row.Members.All(member => member.HasNext))
            {
                return Of(coefficients, 2 * firstPoint);
            }

            var isLast = pivots.Count == degree - 1;
            var next = isLast && isReal ? row : row.Select(member => member.Next());
            var pivot = isLast && isReal ? LastRealPivot(coefficients) : new(next.Select(member => member.Pivot));
            if (pivot.IsZero)
            {
                var isSymmetric = isLast || next.Select(member => new Polynomial<Polynomial<Surd>>(member.Coefficients)).Cleaned().IsZero;
                return new(pivots, row, isReal) { Degree = degree, EndsSelfInversive = isSymmetric };
            }

            pivots.Add(pivot);
            row = next;
        }

        return new(pivots, row, isReal) { Degree = degree };
    }

    /// <summary>The table of the derivative with respect to zeta.</summary>
    public static SchurCohnTable OfDerivative(Ensemble<Polynomial<Surd>[]> coefficients) =>
        Of(coefficients.Select(Polynomial<Surd>[] (member) => [.. member.Select((eta, j) => (Surd)j * eta).Skip(1)]));

    // For real coefficients the last pivot is p(1) (-1)^n p(-1) times a square (Jury 1964), whose zeros the pivot before it shares.
    private static Pivot LastRealPivot(Ensemble<Polynomial<Surd>[]> coefficients) => new(
        coefficients.Select(member => member.Sum()),
        coefficients.Select(member => member.Aggregate((sum, eta) => eta - sum)));
}
