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
}
