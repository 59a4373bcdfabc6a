using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Disguises;
using static OdeConformance.SpecTests.Validation.OneStepMethods;

namespace OdeConformance.SpecTests.Validation;

public class CoefficientCheckTests
{
    [Fact]
    public void The_reason_for_not_reading_a_method_suits_its_stepping()
    {
        Check(Tableless(Claims.None)).Reads(Verdict.Skip, "linear multistep formula");
        Check(Tableless(Claims.None, 1).PosingAsAdaptive()).Reads(Verdict.Skip, "adaptive steps");
    }

    [Fact]
    public void A_catalogue_method_is_given_by_its_name_alone() => Assert.Equal("it is rk4", Check(Zoo.Fixed(Table.Rk4, null)).Detail);

    [Fact]
    public void A_pair_that_advances_with_its_other_row_is_said_to() => Check(Zoo.Fixed(Table.BogackiShampine.Swapped(), 2)).Reads(Verdict.Pass, "with its embedded weights");

    [Fact]
    public void A_sound_unlisted_table_of_four_stages_is_written_out() => Check(Zoo.Fixed(Table.Unlisted4, null))
        .Reads(Verdict.Pass, "(0, 1/2, 0, 0), (1, -2, 2, 0)", "b = (1/6, 0, 2/3, 1/6)", "c = (0, 1/4, 1/2, 1)");

    [Theory]
    [InlineData(false, "an explicit Runge-Kutta method of 5 stages")]
    [InlineData(true, "an implicit Runge-Kutta method of 5 stages")]
    public void A_longer_table_is_given_by_its_kind_and_size(bool isImplicit, string description)
    {
        // Five Euler steps of unequal length, forward or backward.
        double[] b = [0.125, 0.25, 0.0625, 0.1875, 0.375];
        Table table = new Table([.. b.Select((_, i) => b.Select((weight, j) => j < i || (isImplicit && j == i) ? weight : 0).ToArray())], b, []).WithRowSums();

        Check(new FixedSolver(isImplicit ? Implicit(table) : Explicit(table), Zoo.Order(1))).Reads(Verdict.Pass, description);
    }

    [Fact]
    public void An_unlisted_formula_is_written_out_from_its_oldest_value() =>
        Check(MultistepSolver.AdamsBashforth2 with { Slopes = [3, -2] }).Reads(Verdict.Pass, "alpha = (0, -1, 1)", "beta = (-2, 3, 0)");

    [Fact]
    public void A_modified_predictor_is_left_unnamed() => Check(BuiltInSubjects.Get("abm-4-pmecme")).Reads(Verdict.Pass, ": a predictor, then");

    [Theory]
    [InlineData(null, Verdict.Warn, "; c[2] is 0, and 1 would fit")]
    [InlineData(2, Verdict.Pass, "c = (0, 0)")]
    public void A_slip_is_a_warning_unless_it_is_left_to_the_order_check(int? order, Verdict verdict, string fact) =>
        Check(Zoo.Fixed(Table.HeunEuler.WithC(2, 0), order)).Reads(verdict, fact);

    [Fact]
    public void Suspects_are_counted_if_there_are_several()
    {
        Suspect node = new("c[2]", "0", "1"), weight = new("b[1]", "1", "1/2");

        Assert.EndsWith("1 would fit", CoefficientCheck.Mention([node]), StringComparison.Ordinal);
        Assert.EndsWith("1 would fit (first of 2 suspects)", CoefficientCheck.Mention([node, weight]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_false_name_comes_with_the_entry_that_differs() =>
        Check(new FixedSolver(Explicit(Table.HeunEuler.WithC(2, 0)), Called("heun"))).Reads(Verdict.Fail, "claims to be heun", "c[2] is 0, and 1 would fit");

    [Theory]
    [InlineData(0.499)]
    [InlineData(0.4999999)]
    public void A_table_that_was_read_is_not_excused_for_being_near(double theta) => Check(OneLeg(theta, Called("implicit-midpoint"))).Reads(Verdict.Fail, "but is the Runge-Kutta method");

    [Theory]
    [InlineData("adams-bashforth-2", Verdict.Skip, "cannot be compared with adams-bashforth-2")]
    [InlineData("adams-bashforth-3", Verdict.Fail, "of order 3, but has order 2")]
    public void A_hidden_formula_is_held_only_to_the_order_of_its_name(string name, Verdict verdict, string fact) =>
        Check((MultistepSolver.AdamsBashforth2 with { Claims = Called(name) }).WithHiddenFormula()).Reads(verdict, fact);

    [Fact]
    public void A_claim_of_modifiers_is_not_judged_on_a_pair() =>
        Check(MultistepSolver.AdamsPece4 with { Claims = Called("abm-4-pmecme") }).Reads(Verdict.Skip, "modifiers such as those of abm-4-pmecme");

    [Theory]
    [InlineData(5e-7, false, Verdict.Pass, "agree with those of rk4")]
    [InlineData(5e-6, false, Verdict.Fail, "its steps differ")]
    [InlineData(5e-3, true, Verdict.Skip, "near those of rk4")]
    [InlineData(5e-2, true, Verdict.Fail, "its steps differ")]
    public void Without_a_table_the_steps_must_agree_to_six_digits_or_two_for_an_iteration(double error, bool iterates, Verdict verdict, string fact) =>
        Check(Blurred(iterates ? PosingAsIterative(Explicit(Table.Rk4)) : Explicit(Table.Rk4), error)).Reads(verdict, fact);

    [Fact]
    public void A_derivative_by_differences_widens_the_agreement()
    {
        Stepper differencing = (f, t, y, h, _) =>
        {
            double[] slope = f.Evaluate(t, y);
            f.Evaluate(t + 1e-6, y);
            return Explicit(Table.Rk4)(f, t, y, h, slope);
        };

        Check(Blurred(differencing, 5e-6)).Reads(Verdict.Pass, "agree with those of rk4");
    }

    private static Claims Called(string name) => new() { Method = name };

    private static Finding Check(ISubject subject) => CoefficientCheck.Run(subject.UnderExamination());

    /// <summary>Claims to be rk4, with a relative error in each answer, which no table accounts for.</summary>
    private static ISubject Blurred(Stepper step, double error)
    {
        var solver = new FixedSolver(step, Called("rk4"));
        return solver.Overruled((request, f) => request.Y0.Count == 1 ? null : SolveOutcome.Done(request.T1, solver.Solve(request, f, default).Y.Select(value => value * (1 + error))));
    }
}
