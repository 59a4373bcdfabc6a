using OdeConformance.Algebra;

namespace OdeConformance.Properties.Algebra;

public sealed class RecurrenceTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private static Arbitrary<Rational[]> Coefficients => Arb.From(Numbers.Fraction().Some(1, 4), Numbers.ShrinkEach);

    private static Arbitrary<Rational[]> Data => Arb.From(Numbers.Fraction().ArrayOf(40), Numbers.ShrinkEach);

    [Theorem(50)]
    [Trait("Claim", "ivp/11.112")]
    public Property The_eigenvalues_are_the_zeros_of_the_characteristic_polynomial()
    {
        Evidence($"Exact for 3 by 3 matrices similar to triangular ones, repeated eigenvalues included.");
        return Prop.ForAll(Algebraic.Matrices(3).ToArbitrary(), Algebraic.Matrices(3).Where(s => s.Rank() == 3).ToArbitrary(), Numbers.Fraction().ToArbitrary(), (entries, s, other) =>
        {
            var a = s * new Matrix<Rational>(3, 3, (i, j) => i <= j ? entries[i, j] : 0) * s.Inverse()!;
            Rational[] diagonal = [entries[0, 0], entries[1, 1], entries[2, 2]];
            Assert.Equal(Polynomial<Rational>.FromRoots(diagonal), a.CharacteristicPolynomial());
            Assert.All([.. diagonal, other], z => Assert.Equal(diagonal.Contains(z), ((z * Matrix<Rational>.Identity(3)) - a).Rank() < 3));
        });
    }

    [Theorem]
    [Trait("Claim", "ivp/11.113")]
    public Property A_companion_matrix_has_its_polynomial_as_characteristic_polynomial()
    {
        Evidence($"Exact for degrees 1 to 4.");
        return Prop.ForAll(Coefficients, alpha =>
        {
            var (p, s) = (new Polynomial<Rational>([.. alpha, 1]), alpha.Length);
            var companion = LinearRecurrence.Companion((Rational)3 * p);
            Assert.Equal([.. Matrix<Rational>.Identity(s).Rows.Skip(1).SelectMany(row => row), .. alpha.Select(a => -a)], companion.Rows.SelectMany(row => row));
            Assert.Equal(p, companion.CharacteristicPolynomial());
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.116")]
    public Property A_recurrence_with_varying_coefficients_is_a_system_of_first_order()
    {
        Evidence($"Exact over 6 steps.");
        return Prop.ForAll(Coefficients, Data, (start, data) =>
        {
            var s = start.Length;
            Rational A(int n, int j) => data[(4 * n) + j - 1];
            var y = LinearRecurrence.Solve(n => new([.. Enumerable.Range(0, s).Select(i => -A(n, s - i)), 1]), start, s + 5, n => data[^n]);
            IReadOnlyList<Rational> x = [.. Enumerable.Reverse(start)];
            for (var n = s; n <= s + 5; n++)
            {
                x = [.. new Matrix<Rational>(s, s, (i, j) => i == 0 ? A(n, j + 1) : i == j + 1 ? 1 : 0).Apply(x).Select((value, i) => i == 0 ? value + data[^n] : value)];
                Assert.Equal(y[n], x[0]);
            }
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.117")]
    public Property Variation_of_constants_needs_the_empty_product_to_be_the_identity()
    {
        var reach = new Reach("a last term that is not zero", 0.5);
        Evidence($"Exact for up to 4 steps. With the empty product 0 the sum lacks its last term, or X_0 when n = 0.");
        return Prop.ForAll(Algebraic.Matrices(2).Some(0, 4).Shrinking(), Data, (a, data) =>
        {
            // Term 0 is X_0, and term j is phi_j.
            Matrix<Rational> Term(int j) => new(2, 1, (i, _) => data[(2 * j) + i]);
            var (n, identity, zero) = (a.Length, Matrix<Rational>.Identity(2), Rational.Zero * Term(0));
            Matrix<Rational> Formula(Matrix<Rational> empty) =>
                Enumerable.Range(0, n + 1).Aggregate(zero, (sum, j) => sum + ((j == n ? empty : a[j..].Aggregate((product, next) => next * product)) * Term(j)));
            var iterated = Enumerable.Range(1, n).Aggregate(Term(0), (x, j) => (a[j - 1] * x) + Term(j));
            Assert.Equal(iterated, Formula(identity));
            Assert.Equal(iterated - Term(n), Formula(Rational.Zero * identity));
            Assert.Equal(reach.Count(!Term(n).Equals(zero)), !iterated.Equals(Formula(Rational.Zero * identity)));
        });
    }

    [Theorem(50)]
    [Trait("Claim", "ivp/11.118")]
    public Property Every_solution_is_a_convolution_with_the_impulse_response()
    {
        Evidence($"Exact up to y_10 for orders 1 to 4.");
        return Prop.ForAll(Coefficients, Data, (alpha, data) =>
        {
            var (p, s) = (new Polynomial<Rational>([.. alpha, 1]), alpha.Length);
            var theta = LinearRecurrence.Solve(_ => p, [.. new Rational[s - 1], 1], s + 9)[(s - 1)..];
            var w = new Matrix<Rational>(s, s, (j, i) => i <= j ? theta[j - i] : 0).Solve(data[..s])!.Value;
            var expected = Enumerable.Range(0, 11).Select(n => Enumerable.Range(0, n + 1).Select(i => theta[n - i] * (i < s ? w[i] : data[i])).Sum());
            Assert.Equal(expected, LinearRecurrence.Solve(_ => (Rational)2 * p, data[..s], 10, n => 2 * data[n]));
        });
    }
}
