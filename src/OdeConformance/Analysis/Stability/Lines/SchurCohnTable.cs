using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The Schur-Cohn table with a parameter t, taken as far as its pivots are not identically zero. Where all pivots are positive,
/// each has accounted for one root inside the unit circle.
/// </summary>
internal sealed class SchurCohnTable
{
    private readonly int degree;
    private readonly bool isExactAndComplex;

    private SchurCohnTable(Ensemble<Polynomial<Surd>[]> coefficients, bool isReal, IReadOnlyList<Pivot> pivots)
    {
        Pivots = pivots;
        degree = coefficients.Centre.Length - 1;
        isExactAndComplex = coefficients.IsExact && !isReal;
    }

    public IReadOnlyList<Pivot> Pivots { get; }

    public bool IsComplete => Pivots.Count == degree;

    /// <summary>
    /// The coefficients of the factor with the roots that no pivot accounts for, if these lie symmetrically about the circle for every t.
    /// </summary>
    public Ensemble<Polynomial<Surd>[]>? SelfInversiveRest { get; private init; }

    /// <summary>
    /// Polynomials of which one vanishes wherever a root that is accounted for reaches the circle. The last pivot is enough, since
    /// the pivots are the leading minors of a definite matrix. But two roots that cross together give it a double zero, which
    /// rounding can remove and which the real form of that pivot leaves out; the pivot before it changes sign there.
    /// </summary>
    public IEnumerable<Polynomial<Surd>> Crossings => Pivots.TakeLast(isExactAndComplex ? 1 : 2).SelectMany(pivot => pivot.Factors);

    /// <summary>
    /// The table of the polynomial in zeta with these coefficients. Pivots often vanish at small integers, which it starts beyond.
    /// </summary>
    public static SchurCohnTable Of(Ensemble<Polynomial<Surd>[]> coefficients, int firstPoint = 11)
    {
        var degree = coefficients.Centre.Length - 1;
        var isReal = coefficients.Members.All(member => member.All(eta => eta.IsReal));

        // A one-step method's only pivot is quicker to multiply out than to interpolate.
        if (degree == 1 && (isReal ? LastRealPivot(coefficients) : FirstPivot(coefficients)) is { IsZero: false } only)
        {
            return new(coefficients, isReal, [only]);
        }

        List<Pivot> pivots = [];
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
                var rest = isSymmetric ? row.Select(member => member.Coefficients) : null;
                return new(coefficients, isReal, pivots) { SelfInversiveRest = rest };
            }

            pivots.Add(pivot);
            row = next;
        }

        return new(coefficients, isReal, pivots);
    }

    /// <summary>The table of the derivative with respect to zeta.</summary>
    public static SchurCohnTable OfDerivative(Ensemble<Polynomial<Surd>[]> coefficients) =>
        Of(coefficients.Select(Polynomial<Surd>[] (member) => [.. member.Select((eta, j) => (Surd)j * eta).Skip(1)]));

    private static Pivot FirstPivot(Ensemble<Polynomial<Surd>[]> coefficients) =>
        new(coefficients.Select(member => SquaredModulus(member[^1]) - SquaredModulus(member[0])));

    private static Polynomial<Surd> SquaredModulus(Polynomial<Surd> p) => p.RealPart().Pow(2) + p.ImaginaryPart().Pow(2);

    // For real coefficients the last pivot is p(1) (-1)^n p(-1) times a square (Jury 1964), whose zeros the pivot before it shares.
    private static Pivot LastRealPivot(Ensemble<Polynomial<Surd>[]> coefficients) => new(
        coefficients.Select(member => member.Sum()),
        coefficients.Select(member => member.Aggregate((sum, eta) => eta - sum)));
}
