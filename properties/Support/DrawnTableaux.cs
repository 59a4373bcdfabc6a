using OdeConformance.Algebra;
using OdeConformance.Properties.Problems;
using static OdeConformance.TestSupport.TypedTableaux;

namespace OdeConformance.TestSupport;

/// <summary>Exact tableaux that have a property by construction.</summary>
internal static class DrawnTableaux
{
    extension(Draws draw)
    {
        public Surd Exact() => draw.Fraction();

        public Surd NonZero() => draw.Exact() is { IsZero: false } entry ? entry : new Rational(2, 7);

        public Surd[] Entries(int count) => [.. Enumerable.Range(0, count).Select(_ => draw.Exact())];

        /// <summary>Of order 1 at least. Entry (i, j) is zero from j = i + band on: 0 is explicit, 1 diagonally implicit.</summary>
        public RungeKuttaMethod Consistent(int stages, int band)
        {
            var b = draw.Entries(stages - 1);
            return Tableau([.. Enumerable.Range(0, stages).Select(i => draw.Entries(Math.Min(stages, i + band)))], [.. b, 1 - b.Sum()]);
        }

        /// <summary>Consistent, with up to three stages and any pattern.</summary>
        public RungeKuttaMethod AnyTableau() => draw.Consistent(draw.UpTo(3), draw.UpTo(4) - 1);

        /// <summary>Distinct nodes in [0, 1], in any order.</summary>
        public Surd[] DistinctNodes(int most) => [.. draw.Entries(draw.UpTo(most)).Select(entry => (entry + 1) / 2).Distinct()];

        /// <summary>Collocation whose node polynomial is orthogonal to exactly the degrees below r; null if its zeros are not real and distinct.</summary>
        public (RungeKuttaMethod Method, int R)? Superconvergent()
        {
            var s = draw.UpTo(3) + 1;
            var r = draw.UpTo(s + 1) - 1;
            var terms = Enumerable.Range(r, s - r).Select(j => (j == r ? draw.NonZero() : draw.Exact()).RationalPart / (1 << 2 * (s - j)) * Nodes.Gauss(j));
            var q = Nodes.Gauss(s) + terms.Sum();
            return Sturm.CountRealRoots(q.Map(term => (Surd)term)) == s ? (RungeKuttaFamilies.OnZerosOf("collocation", q, StageRule.Collocation), r) : null;
        }

        /// <summary>Explicit, with two stages and order 2.</summary>
        public RungeKuttaMethod SecondOrder() => SecondOrderFamily(draw.NonZero());

        /// <summary>Explicit, with three stages and order 3, from any of the three families.</summary>
        public RungeKuttaMethod ThirdOrder()
        {
            var (family, x, y) = (draw.UpTo(3), draw.NonZero(), draw.NonZero());
            return family == 1 ? EqualNodesFamily(x) : family == 2 || x == y ? ZeroNodeFamily(x) : DistinctNodesFamily(x, y);
        }

        /// <summary>With two stages and order 3 or more, and this entry above the diagonal.</summary>
        public RungeKuttaMethod ImplicitThirdOrder(Surd a12)
        {
            var c1 = draw.Exact() is var node && 2 * node == 1 ? 0 : node;
            var c2 = (2 - 3 * c1) / (3 - 6 * c1);
            var b1 = (c2 - Surd.One / 2) / (c2 - c1);
            var a22 = (Surd.One / 6 - b1 * a12 * (c2 - c1) - c1 / 2) / ((1 - b1) * (c2 - c1));
            return Tableau([[c1 - a12, a12], [c2 - a22, a22]], [b1, 1 - b1]);
        }

        /// <summary>Of any order from 0 to 4, with nodes that are the row sums.</summary>
        public RungeKuttaMethod OfSomeOrder() => draw.UpTo(7) switch
        {
            1 => Tableau([draw.Entries(2), draw.Entries(2)], draw.Entries(2)),
            2 => draw.SecondOrder(),
            3 => draw.ThirdOrder(),
            4 => draw.ImplicitThirdOrder(draw.Exact()),
            5 => CollocationAt(draw.DistinctNodes(4)),
            6 => CollocationAt(SymmetricNodes(draw.NonZero())),
            _ => draw.AnyTableau(),
        };

        /// <summary>Positive weights, and the positive semidefinite G, often singular, as its matrix M.</summary>
        public (RungeKuttaMethod Method, Matrix<Surd> G) AlgebraicallyStable()
        {
            var s = draw.UpTo(3);
            Surd[] shares = [.. draw.Entries(s).Select(entry => entry + new Rational(3, 2))];
            Surd[] b = [.. shares.Select(share => share / shares.Sum())];
            var (root, spin) = (new Matrix<Surd>(s, draw.UpTo(s + 1) - 1, (_, _) => draw.Exact() / 2), new Matrix<Surd>(s, s, (_, _) => draw.Exact() / 4));
            var g = new Matrix<Surd>(s, s, (i, j) => root.Rows[i].Dot(root.Rows[j]));
            return (Tableau(b.Select((_, i) => b.Select((_, j) => ((g[i, j] + b[i] * b[j]) / 2 + spin[i, j] - spin[j, i]) / b[i])), b), g);
        }
    }

    public static Surd[] SymmetricNodes(Surd width) => [(1 - width) / 2, Surd.One / 2, (1 + width) / 2];

    public static RungeKuttaMethod SecondOrderFamily(Surd alpha) => Tableau([[], [alpha]], [1 - 1 / (2 * alpha), 1 / (2 * alpha)]);

    public static RungeKuttaMethod EqualNodesFamily(Surd alpha) =>
        Tableau([[], [(Surd)2 / 3], [(Surd)2 / 3 - 1 / (4 * alpha), 1 / (4 * alpha)]], [Surd.One / 4, (Surd)3 / 4 - alpha, alpha]);

    public static RungeKuttaMethod ZeroNodeFamily(Surd alpha) =>
        Tableau([[], [(Surd)2 / 3], [-1 / (4 * alpha), 1 / (4 * alpha)]], [Surd.One / 4 - alpha, (Surd)3 / 4, alpha]);

    public static RungeKuttaMethod DistinctNodesFamily(Surd c2, Surd c3)
    {
        var (b2, b3) = ((3 * c3 - 2) / (6 * c2 * (c3 - c2)), (2 - 3 * c2) / (6 * c3 * (c3 - c2)));
        var a32 = 1 / (6 * b3 * c2);
        return Tableau([[], [c2], [c3 - a32, a32]], [1 - b2 - b3, b2, b3]);
    }
}
