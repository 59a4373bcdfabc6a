using MathNet.Numerics.LinearAlgebra;
using OdeConformance.Algebra;
using Exact = OdeConformance.Algebra.Matrix<OdeConformance.Algebra.Rational>;

namespace OdeConformance.Properties.Algebra;

public sealed class MatrixLaws
{
    private static Arbitrary<(Exact, Exact, Exact)> Triples => Gen.Choose(1, 4).SelectMany(size => Algebraic.Matrices(size).Three()).ToArbitrary();

    [Theorem(50)]
    public Property Products_are_associative_distributive_and_reversed_by_transposition() => Prop.ForAll(Triples, triple =>
    {
        var (a, b, c) = triple;
        Assert.Equal(a * b * c, a * (b * c));
        Assert.Equal((a * b) - (a * c), a * (b - c));
        Assert.Equal(a + a, (Rational)2 * a);
        Assert.Equal(b.Transpose() * a.Transpose(), (a * b).Transpose());
        Assert.Equal<Rational>((a * b).Apply(c.Rows[0]), a.Apply(b.Apply(c.Rows[0])));
        Assert.NotEqual(a, a + Exact.Identity(a.RowCount));
    });

    [Theorem(50)]
    public Property The_determinant_is_multiplicative_and_agrees_with_MathNet() => Prop.ForAll(Triples, triple =>
    {
        var (a, b, _) = triple;
        Assert.Equal(a.Determinant() * b.Determinant(), (a * b).Determinant());
        Assert.Equal(CreateMatrix.Dense(a.RowCount, a.RowCount, (i, j) => a[i, j].ToDouble()).Determinant(), a.Determinant().ToDouble(), 1e-10);
    });

    [Theorem(50)]
    public Property A_matrix_is_a_root_of_its_characteristic_polynomial() => Prop.ForAll(Triples, triple =>
    {
        var (a, identity) = (triple.Item1, Exact.Identity(triple.Item1.RowCount));
        var p = a.CharacteristicPolynomial();
        Assert.Equal(Rational.Zero * a, p.Coefficients.Reverse().Aggregate(Rational.Zero * a, (value, coefficient) => (value * a) + (coefficient * identity)));
        Assert.Equal((a.RowCount, Rational.One), (p.Degree, p.Leading));
    });

    [Theorem]
    public Property Exactly_the_matrices_of_full_rank_have_an_inverse()
    {
        Reach singular = new("a singular matrix"), regular = new("a regular matrix");
        return Prop.ForAll(Triples, triple =>
        {
            var (a, right) = (triple.Item1, triple.Item2.Rows[0]);
            Assert.Equal(CreateMatrix.Dense(a.RowCount, a.RowCount, (i, j) => a[i, j].ToDouble()).Svd().S.Count(value => value > 1e-9), a.Rank());
            Assert.Equal(singular.Count(a.Determinant().IsZero), a.Inverse() is null);
            if (regular.Count(a.Rank() == a.RowCount))
            {
                Assert.Equal(Exact.Identity(a.RowCount), a * a.Inverse()!);
                Assert.Equal<Rational>(right, a.Apply(a.Solve(right)!.Value));
            }
        });
    }

    [Theorem]
    public Property A_symmetric_matrix_has_a_negative_direction_exactly_when_a_principal_minor_is_negative()
    {
        Reach indefinite = new("a negative direction"), semidefinite = new("a semidefinite matrix");
        return Prop.ForAll(Triples, Gen.Choose(0, 2).ToArbitrary(), (triple, kind) =>
        {
            var (a, b, _) = triple;
            var m = kind switch { 0 => a + a.Transpose(), 1 => a.Transpose() * a, _ => (a.Transpose() * a) - (new Rational(1, 16) * b.Transpose() * b) };
            var x = m.NegativeDirection();
            Assert.Equal(semidefinite.Count(PrincipalMinors(m).All(minor => minor.Sign >= 0)), x is null);
            if (indefinite.Count(x is not null))
            {
                Assert.Equal(-1, x!.Value.Dot(m.Apply(x.Value)).Sign);
            }
        });
    }

    private static IEnumerable<Rational> PrincipalMinors(Exact m) =>
        from subset in Enumerable.Range(1, (1 << m.RowCount) - 1)
        let kept = Enumerable.Range(0, m.RowCount).Where(i => (subset & (1 << i)) != 0).ToArray()
        select new Exact(kept.Length, kept.Length, (i, j) => m[kept[i], kept[j]]).Determinant();
}
