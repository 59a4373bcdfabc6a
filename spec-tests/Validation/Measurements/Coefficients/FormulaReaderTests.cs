using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A multistep formula, or a predictor and a corrector, read from the response to an impulse.</summary>
public class FormulaReaderTests
{
    private const string AdamsBashforth = "alpha 0, -1, 1 | beta -1/2, 3/2, 0";
    private const string Trapezoidal = "alpha -1, 1 | beta 1/2, 1/2";

    private static readonly MultistepSolver TwoStep = MultistepSolver.AdamsBashforth2;

    [Theory]
    [InlineData(new[] { 1.0 }, new[] { 1.5, -0.5 }, AdamsBashforth)]
    [InlineData(new[] { 0, 1.0 }, new[] { 2.0 }, "alpha -1, 0, 1 | beta 0, 2, 0")]
    [InlineData(new[] { 0.5, 0.5 }, new[] { 1.75, -0.25 }, "alpha -1/2, -1/2, 1 | beta -1/4, 7/4, 0")]
    [InlineData(new[] { -4, 5.0 }, new[] { 4, 2.0 }, "alpha -5, 4, 1 | beta 2, 4, 0")]
    public void An_explicit_formula_is_read_whether_or_not_it_is_zero_stable(double[] values, double[] slopes, string formula)
    {
        Scheme scheme = Read(TwoStep with { Values = values, Slopes = slopes });

        Assert.Equal((formula, MeasuredTableau.Sharpest), (Described.Of(scheme.Formula!), scheme.Reading));
    }

    [Fact]
    public void A_scalar_subject_gets_one_impulse_at_a_time() =>
        Assert.Equal(AdamsBashforth, Described.Of(Read(TwoStep.Refusing(request => request.Y0.Count > 1).WithComponents(1)).Formula!));

    [Fact]
    public void A_loose_iteration_does_not_hide_its_formula()
    {
        Scheme scheme = Read(Corrected(TwoStep, "ecec"), iterates: true);

        Assert.Equal((Trapezoidal, null), (Described.Of(scheme.Formula!), scheme.Pair));
    }

    [Theory]
    [InlineData(2, 8, true)]
    [InlineData(2, 10, false)]
    [InlineData(8, 10, true)]
    public void A_higher_claimed_order_makes_it_look_further_back(int order, int steps, bool isRead)
    {
        MultistepSolver late = TwoStep with { Slopes = [0.5, .. new double[steps - 2], 0.5] };

        Assert.Equal(isRead ? steps : null, Read(late, order).Formula?.Steps);
    }

    [Fact]
    public void In_single_precision_the_formula_is_known_to_fewer_digits()
    {
        Scheme scheme = Read((TwoStep with { Slopes = [23.0 / 12, -4.0 / 3, 5.0 / 12] }).RoundedToSingle());

        AreRows([[5.0 / 12, -4.0 / 3, 23.0 / 12, 0]], [scheme.Formula!.Beta[0].Select(entry => entry.ToDouble())], 1e-6);
        Assert.InRange(scheme.Reading.RelativeError, 1e-7, 1e-3);
    }

    [Theory]
    [InlineData(1, 1e-6, false)]
    [InlineData(1, 1e-10, true)]
    [InlineData(1e6, 1e-6, false)]
    [InlineData(1e6, 3e-9, true)]
    [InlineData(1e6, 1e-10, true)]
    public void The_answers_on_another_problem_must_satisfy_the_formula(double growth, double error, bool isRead)
    {
        MultistepSolver formula = TwoStep with { Values = [Math.Pow(growth, 0.1)] };
        ISubject subject = formula.WithRelativeError(error, request => request.Y0[0] != 0 && request.Steps % 2 == 0);

        Assert.Equal(isRead, Read(subject, iterates: true).Formula is not null);
    }

    [Fact]
    public void An_explicit_formula_that_holds_only_where_f_is_free_of_y_is_not_read()
    {
        ISubject frozen = Subject.FromStep("frozen", (f, t, y, h) => Table.Combine(y, h, [1], [f(t, new double[y.Length])]));

        Assert.True(Read(frozen) is { Formula: null, Pair: null });
    }

    [Fact]
    public void A_refused_impulse_is_the_reason_given() =>
        Assert.Equal(Hindrance.ScriptedRunRefused, Read(TwoStep.Refusing(request => request.Y0[0] == 0)).WhyUnread);

    [Fact]
    public void One_refused_run_leaves_the_formula_unconfirmed() =>
        Assert.Null(Read(TwoStep.Refusing(request => request.Y0[0] != 0 && request.Steps % 3 == 0)).Formula);

    [Theory]
    [InlineData("ece")]
    [InlineData("ec")]
    [InlineData("ecec")]
    [InlineData("ecece")]
    public void The_mode_of_a_pair_is_read_with_both_formulas(string mode)
    {
        MeasuredPair pair = Read(Corrected(TwoStep, mode)).Pair!;

        Assert.Equal(($"p{mode}", AdamsBashforth, Trapezoidal), (pair.Mode, Described.Of(pair.Predictor!), Described.Of(pair.Corrector)));
    }

    [Fact]
    public void A_predictor_may_start_from_an_earlier_value()
    {
        MultistepSolver simpson = MultistepSolver.Leapfrog with { Slopes = [1.0 / 3, 4.0 / 3, 1.0 / 3] };

        MeasuredPair pair = Read(Corrected(MultistepSolver.Leapfrog, "ece", simpson)).Pair!;

        Assert.Equal("alpha -1, 0, 1 | beta 0, 2, 0", Described.Of(pair.Predictor!));
    }

    [Fact]
    public void Leapfrog_before_the_trapezoidal_rule_is_told_from_the_Adams_predictor_with_the_same_response() =>
        Assert.Equal("alpha -1, 0, 1 | beta 0, 2, 0", Described.Of(Read(Corrected(MultistepSolver.Leapfrog, "ece")).Pair!.Predictor!));

    [Fact]
    public void Milnes_predictor_is_read_before_Simpsons_rule()
    {
        MultistepSolver milne = TwoStep with { Values = [0, 0, 0, 1], Slopes = [8.0 / 3, -4.0 / 3, 8.0 / 3] };
        MultistepSolver simpson = MultistepSolver.Leapfrog with { Slopes = [1.0 / 3, 4.0 / 3, 1.0 / 3] };

        Assert.Equal("milne-pece", Read(Corrected(milne, "ece", simpson)).Pair?.Name);
    }

    [Fact]
    public void A_predictor_may_reach_as_far_back_as_a_formula() =>
        Assert.Equal(8, Read(Corrected(TwoStep with { Slopes = [0.5, .. new double[6], 0.5] }, "ece")).Pair?.Predictor?.Steps);

    [Fact]
    public void A_pair_is_read_in_single_precision()
    {
        Scheme scheme = Read(Corrected(TwoStep, "ece").RoundedToSingle());

        Assert.Equal(("pece", 2), (scheme.Pair?.Mode, scheme.Pair?.Predictor?.Steps));
        Assert.InRange(scheme.Reading.RelativeError, 1e-7, 1e-3);
    }

    [Theory]
    [InlineData(new[] { 0.5, 0.5 }, new[] { 1.75, -0.25 })]
    [InlineData(new[] { 1.0 }, new[] { 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0.5 })]
    public void A_predictor_that_cannot_be_told_from_the_corrector_is_left_out(double[] values, double[] slopes)
    {
        MeasuredPair pair = Read(Corrected(TwoStep with { Values = values, Slopes = slopes }, "ece")).Pair!;

        Assert.Equal((null, Trapezoidal), (pair.Predictor, Described.Of(pair.Corrector)));
    }

    /// <summary>Each letter of the mode evaluates f or corrects, by default with the trapezoidal rule.</summary>
    private static ISubject Corrected(MultistepSolver predictor, string mode, MultistepSolver? corrector = null)
    {
        corrector ??= TwoStep with { Slopes = [0.5, 0.5] };
        return Subject.FromFixedSteps("pair", (f, t0, t1, y0, steps) =>
        {
            double h = (t1 - t0) / steps;
            List<double[]> values = [y0], slopes = [f(t0, y0)];
            double[] Apply(MultistepSolver formula, IEnumerable<double[]> newestFirst) =>
                Table.Combine(Table.Combine(new double[y0.Length], 1, formula.Values, values), h, formula.Slopes, newestFirst);

            for (int n = 1; n <= steps; n++)
            {
                double[] y = Apply(predictor, slopes), slope = [];
                foreach (char letter in mode)
                {
                    slope = letter == 'e' ? f(t0 + (n * h), y) : slope;
                    y = letter == 'c' ? Apply(corrector, slopes.Prepend(slope)) : y;
                }

                values.Insert(0, y);
                slopes.Insert(0, slope);
            }

            return values[0];
        });
    }

    private static Scheme Read(ISubject subject, int order = 2, bool iterates = false) =>
        new FormulaReader(RunnerOf(subject), order).AddTo(new() { Iterates = iterates });
}
