using OdeConformance.Algebra;
using M = OdeConformance.Algebra.Matrix<OdeConformance.Algebra.Rational>;

namespace OdeConformance.SpecTests.Algebra;

public sealed class MatrixTests
{
    [Fact]
    public void A_matrix_is_written_row_by_row() => Assert.Equal("[1, 1/2; 0, -3]", M.FromRows([1, new(1, 2)], [0, -3]).ToString());

    [Fact]
    public void Matrices_are_equal_only_if_they_have_the_same_shape_and_every_row_agrees()
    {
        var m = M.FromRows([1, 2], [3, 4]);
        Assert.True(m.Equals(M.FromRows([1, 2], [3, 4])));
        Assert.All([M.FromRows([1, 2], [3, 5]), M.FromRows([[1, 2]]), null], other => Assert.False(m.Equals(other)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(-3)]
    public void A_zero_diagonal_with_any_other_entry_has_a_negative_direction(int entry)
    {
        var m = M.FromRows([0, 0, 0], [0, 0, entry], [0, entry, 0]);
        var x = m.NegativeDirection()!.Value;
        Assert.Equal(-1, x.Dot(m.Apply(x)).Sign);
    }

    // The Schur complement of the first entry is corner - 9/2.
    [Theory]
    [InlineData(8, true)]
    [InlineData(9, false)]
    [InlineData(10, false)]
    public void A_singular_matrix_is_on_the_edge_of_semidefiniteness(int twiceCorner, bool indefinite)
    {
        var m = M.FromRows([2, 3], [3, new(twiceCorner, 2)]);
        Assert.Equal(indefinite ? -1 : null, m.NegativeDirection() is { } x ? x.Dot(m.Apply(x)).Sign : (int?)null);
    }

    [Fact]
    public void Shapes_that_do_not_fit_are_refused()
    {
        var (wide, square) = (Matrix<Rational>.FromRows([1, 2, 3], [4, 5, 6]), Matrix<Rational>.Identity(2));
        Assert.Throws<ArgumentException>(() => square + wide);
        Assert.Throws<ArgumentException>(() => square - wide);
        Assert.Throws<ArgumentException>(() => wide * square);
        Assert.Throws<ArgumentException>(() => square.Apply([1, 2, 3]));
        Assert.Throws<ArgumentException>(() => Matrix<Rational>.FromRows([1], [2, 3]));
        Assert.Throws<InvalidOperationException>(() => wide.Determinant());
    }
}
