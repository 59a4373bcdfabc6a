using OdeConformance.Algebra;
using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace OdeConformance.TestSupport;

/// <summary>What the theorems build from <see cref="Draws"/>, beyond what the package offers to everyone.</summary>
internal static class TheoremDraws
{
    extension(Draws draw)
    {
        public Surd Exact() => draw.Fraction();

        /// <summary>A multiple of 1/8 from 1/8 to 17/8.</summary>
        public double Positive() => draw.Number() + 1.125;

        public RealMatrix Matrix(int size) => RealMatrix.Build.DenseOfRowArrays(draw.Rows(size, size));

        /// <summary>A matrix within 1/2 of the identity.</summary>
        public RealMatrix WellConditioned(int size) => RealMatrix.Build.DenseIdentity(size) + draw.Matrix(size) / (2 * size);

        public Polynomial<Rational> Polynomial(int degree) => Polynomial<Rational>.Generate(degree, _ => draw.Fraction());

        /// <summary>
        /// Collocation whose node polynomial is orthogonal to exactly the degrees below r; null if its zeros are not real and distinct.
        /// </summary>
        public (RungeKuttaMethod Method, int R)? Superconvergent()
        {
            var s = draw.UpTo(3) + 1;
            var r = draw.UpTo(s + 1) - 1;
            Rational Factor(int j) => (j == r ? draw.NonZero() : draw.Exact()).RationalPart / (1 << 2 * (s - j));
            var q = Nodes.Gauss(s) + Enumerable.Range(r, s - r).Select(j => Factor(j) * Nodes.Gauss(j)).Sum();
            return Sturm.CountRealRoots(q.Map(term => (Surd)term)) == s
                ? (RungeKuttaFamilies.OnZerosOf("collocation", q, StageRule.Collocation), r)
                : null;
        }
    }
}
