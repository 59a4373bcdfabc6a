using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>The limits of size that docs/stability.md gives.</summary>
public sealed class EffortTests
{
    [Theory]
    [InlineData(170, true, true)]
    [InlineData(230, true, false)]
    [InlineData(70, false, true)]
    [InlineData(90, false, false)]
    public void A_tableau_in_doubles_may_have_about_200_stages_if_triangular_and_80_if_full(int stages, bool isTriangular, bool isAllowed)
    {
        // With its guard bits a double is a whole number of about 88 bits. One short entry makes the work no lighter.
        Surd entry = Rational.Dyadic(1, 88);
        var a = new Matrix<Surd>(stages, stages, (i, j) => isTriangular && j > i ? Surd.Zero : i + j == 0 ? Surd.One : entry);
        Assert.Equal(isAllowed, Effort.AllowsFunction(a, isTriangular, Ensemble.Neighbours + 1));
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(300, false)]
    public void Lines_are_decided_for_a_stability_function_up_to_a_degree_of_over_200(int degree, bool isAllowed) =>
        Assert.Equal(isAllowed, Effort.AllowsLines(Exact(Polynomial<Surd>.One.Shift(degree), Rising("1"))));

    [Theory]
    [InlineData(30, 150, true)]
    [InlineData(40, 200, false)]
    public void Lines_are_decided_for_30_steps_but_not_40_with_entries_as_long_as_those_of_Adams(int steps, int bits, bool isAllowed)
    {
        var newest = new Polynomial<Surd>(1, (Surd)Rational.Dyadic(1, bits));
        Assert.Equal(isAllowed, Effort.AllowsLines(Exact([.. Enumerable.Repeat(Rising("1"), steps), newest])));
    }

    [Theory]
    [InlineData(true, 60_000, true)]
    [InlineData(true, 200_000, false)]
    [InlineData(false, 10_000, true)]
    [InlineData(false, 50_000, false)]
    public void One_very_long_entry_can_put_even_twenty_stages_beyond_the_limit(bool isTriangular, int bits, bool isAllowed)
    {
        Surd Entry(int i, int j) => i + j == 0 ? Rational.Dyadic(1, bits) : Rational.One;
        var a = new Matrix<Surd>(20, 20, (i, j) => isTriangular && j > i ? Surd.Zero : Entry(i, j));

        Assert.Equal(isAllowed, Effort.AllowsFunction(a, isTriangular, repeats: 1));
    }

    [Theory]
    [InlineData(3000, true, true)]
    [InlineData(10_000, false, true)]
    [InlineData(100_000, false, false)]
    public void As_the_entries_of_ten_steps_lengthen_lines_are_given_up_before_points(int bits, bool allowsLines, bool allowsPoints)
    {
        var branches = Exact([.. Enumerable.Repeat(Rising("1"), 10), new Polynomial<Surd>(1, (Surd)Rational.Dyadic(1, bits))]);

        Assert.Equal((allowsLines, allowsPoints), (Effort.AllowsLines(branches), Effort.AllowsPoints(branches)));
    }

    [Theory]
    [InlineData(5000, 0, true)]
    [InlineData(50_000, 0, false)]
    [InlineData(0, 500, false)]
    public void Real_roots_of_degree_100_are_given_up_for_one_long_coefficient_or_a_long_unit(int bits, int unitBits, bool isAllowed)
    {
        var p = Rising("1").Shift(100) + new Polynomial<Surd>((Surd)Rational.Dyadic(1, bits));

        Assert.Equal(isAllowed, Effort.AllowsRealRoots(p, Rational.Dyadic(1, unitBits)));
    }

    [Fact]
    public void The_neighbours_of_a_rounded_tableau_bring_it_to_the_limit_sooner()
    {
        const int Stages = 16;
        var a = new Matrix<Surd>(Stages, Stages, (i, j) => (i, j) == (0, 1) ? Rational.Dyadic(1, 21_000) : Rational.One);
        Surd[] b = [.. Enumerable.Repeat(Surd.One, Stages)];

        // A has rank 2, which is then the degree of Q.
        Assert.Equal(2, TestEquation.OfStages("long", a, b, Perturbation.None).Leading.Degree);
        Assert.Throws<InputException>(() => TestEquation.OfStages("long", a, b, new(1e-4, 0)));
    }

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(1, 2, false)]
    [InlineData(1, 1, true)]
    [InlineData(2, 0, true)]
    public void Only_an_entry_above_the_diagonal_makes_a_tableau_as_costly_as_a_full_one(int row, int column, bool isTriangular) =>
        Assert.Equal(isTriangular, TestEquation.IsLowerTriangular(new(3, 3, (i, j) => (i, j) == (row, column) ? Surd.One : Surd.Zero)));
}
