using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Analysis.SampleBranches;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class CharacteristicPolynomialTests
{
    [Fact]
    public void Horners_rule_evaluates_from_the_constant_term_up() => Assert.Equal(new Complex(-2, 2), Horner.Evaluate([1, 2, 3], Complex.ImaginaryOne));

    [Fact]
    public void Roots_are_found_though_the_coefficients_are_beyond_the_range_of_a_double()
    {
        var huge = 1 / Tiny(400);
        Assert.Equal(3, new CharacteristicPolynomial(new(-huge * Rising("1 1"), huge * Rising("1"))).SpectralRadius(2), 1e-14);
    }

    [Fact]
    public void A_root_that_is_lost_at_a_pole_is_infinite()
    {
        // At z = 3/2, BDF 2 is left with 1 - 4 zeta.
        var roots = new CharacteristicPolynomial(new(Rising("1"), Rising("-4"), Rising("3 -2"))).RootsAt(1.5);
        Assert.Equal([0.25, double.PositiveInfinity], roots.Select(root => Math.Round(root.Real, 12)));
    }

    [Fact]
    public void The_factor_that_an_unused_stage_leaves_is_cancelled() =>
        Assert.Equal([Rising("-1 -1"), Rising("1")], CharacteristicPolynomial.Of(new RungeKuttaMethod("", [[], [0, 1]], [1, 0])).Phi.Coefficients.AsEnumerable());

    [Fact]
    public void The_terms_of_a_defect_are_taken_about_the_given_step()
    {
        // About the newer value, C_2 of Euler's method is -(-1)^2/2 - (-1) + 0.
        Assert.Equal(Row("-1/2 1 0"), Of("-1 1", "1 0").Characteristic.DefectTerms(2, 1));
    }

    [Fact]
    public void The_polynomial_is_written_in_zeta() => Assert.Contains("zeta^2", Named("bdf-2").Characteristic.ToString(), StringComparison.Ordinal);

    [Fact]
    public void Scaling_the_formulas_of_a_pair_changes_nothing() =>
        Assert.Equal(Rising("1 1 1/2"), StabilityFunction.Of(Heun(Of("-2 2", "2 0"), Of("-3 3", "3/2 3/2"))).Numerator);

    [Fact]
    public void A_pair_keeps_one_root_where_all_its_roots_vanish() =>
        Assert.Equal(Rising("0 1"), PredictorCorrectorRecurrence.At(Heun(Of("-1 1", "1 0"), Of("-1 1", "1/2 1/2")), -1 + Surd.I));

    [Fact]
    public void A_long_tableau_can_be_within_reach_when_exact_and_beyond_it_with_its_neighbours()
    {
        // 29 Euler steps, and an unused stage with a very long entry.
        Coefficient[] ones = [.. Enumerable.Repeat((Coefficient)1, 29)];
        var method = new RungeKuttaMethod("long", [.. Enumerable.Range(0, 29).Select(i => ones.Take(i)), ones.Skip(1).Prepend(Rational.Dyadic(1, 17000))], [.. ones, 0]);
        Assert.Equal(-Polynomial<Surd>.FromRoots(Enumerable.Repeat(-Surd.One, 29)), TestEquation.Apply(method, Perturbation.None)[0]);
        Assert.StartsWith("long: 30 stages", Assert.Throws<InputException>(() => TestEquation.Apply(method, new(1e-16, 0))).Message, StringComparison.Ordinal);
    }

    private static PredictorCorrectorMethod Heun(MultistepMethod euler, MultistepMethod trapezoidal) =>
        new("", euler, trapezoidal, [ModeStep.Predict, ModeStep.Evaluate, ModeStep.Correct, ModeStep.Evaluate]);
}
