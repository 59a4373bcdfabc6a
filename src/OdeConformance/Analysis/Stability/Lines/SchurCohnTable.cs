using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// The Schur-Cohn table with a parameter t, taken as far as its pivots are not identically zero. Where all pivots are positive,
/// each has accounted for one root inside the unit circle. That can change only at a zero of the last pivot, since a definite
/// matrix whose leading minors these are becomes singular before any smaller minor turns negative.
/// </summary>
internal sealed class SchurCohnTable
{
    public SchurCohnTable(Ensemble<SchurCohnRow> first)
    {
        List<Pivot> pivots = [];
        for (Last = first; Last.Centre.Degree > 0;)
        {
            var next = Last.Select(row => row.Next());
            var pivot = new Pivot(next.Select(row => row.Pivot));
            if (pivot.Polynomial.IsZero)
            {
                EndsSelfInversive = Enumerable.Range(0, next.Centre.Parts.Count).All(j => next.Select(row => row.Parts[j]).Cleaned().IsZero);
                break;
            }

            pivots.Add(pivot);
            Last = next;
        }

        Pivots = pivots;
    }

    public IReadOnlyList<Pivot> Pivots { get; }

    /// <summary>The row that holds the roots which no pivot accounts for.</summary>
    public Ensemble<SchurCohnRow> Last { get; }

    public bool IsComplete => Last.Centre.Degree == 0;

    /// <summary>Whether roots are left that lie symmetrically about the circle for every t.</summary>
    public bool EndsSelfInversive { get; }

    /// <summary>A polynomial that vanishes wherever one of the roots accounted for reaches the circle.</summary>
    public Polynomial<Surd> Crossings => Pivots.Count == 0 ? Polynomial<Surd>.One : Pivots[^1].Polynomial;

    /// <summary>A pivot with its uncertainty.</summary>
    internal sealed class Pivot(Ensemble<Polynomial<Surd>> members)
    {
        public Polynomial<Surd> Polynomial { get; } = members.Cleaned();

        public bool IsPositiveAt(Rational t) => Polynomial.SignAt(t) > 0;

        public bool IsNoiseAt(Rational t) => members.Select(member => member.Evaluate(t)).Cleaned().IsZero;
    }
}
