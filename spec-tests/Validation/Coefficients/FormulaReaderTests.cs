using System.Globalization;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.ReaderKit;

namespace OdeConformance.SpecTests.Validation;

public class FormulaReaderTests
{
    [Theory]
    [InlineData(2, 8, true)]
    [InlineData(2, 9, false)]
    [InlineData(7, 9, true)]
    public void A_higher_claim_of_order_lengthens_the_search(int order, int steps, bool isRead)
    {
        MultistepSolver longLeap = MultistepSolver.Leapfrog with { Values = [.. new double[steps - 1], 1], Slopes = [steps] };

        Assert.Equal(isRead ? steps : null, Read(longLeap, order).Formula?.Steps);
    }

    [Fact]
    public void Coefficients_near_simple_fractions_keep_their_difference()
    {
        const double Slip = 1e-10;
        MultistepMethod formula = Read(MultistepSolver.Leapfrog with { Values = [0.5 + Slip, 0.5 - Slip], Slopes = [1.5 + Slip] }).Formula!;

        Assert.Equal("measured", formula.Name);
        Assert.Equal(-0.5 + Slip, formula.Alpha[0].ToDouble(), 1e-12);
        Assert.Equal(1.5 + Slip, formula.Beta[0][1].ToDouble(), 1e-12);
    }

    [Fact]
    public void A_formula_that_explodes_is_read_from_rounded_answers()
    {
        const double Root = 1234567.891;
        static double Rounded(double value) => double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        ISubject subject = Amended(MultistepSolver.Leapfrog with { Values = [Root], Slopes = [1] }, (_, _, outcome) => SolveOutcome.Done(outcome.T, outcome.Y.Select(Rounded)));
        MultistepMethod formula = Read(subject).Formula!;

        Assert.Equal(1, formula.Steps);
        Assert.Equal(-Root, formula.Alpha[0].ToDouble(), 1e-11 * Root);
    }

    [Fact]
    public void Nothing_is_read_of_a_subject_that_refuses_the_impulses() =>
        Assert.Equal(new Scheme(), Read(Subject.From(new("refuses", Stepping.Fixed), (_, _) => SolveOutcome.Failed("no"))));

    [Fact]
    public void A_formula_is_not_confirmed_if_one_of_the_runs_is_refused() => Assert.Equal(
        new Scheme(),
        Read(Amended(MultistepSolver.AdamsBashforth2, (request, _, outcome) => request.Y0[0] != 0 && request.Steps % 2 == 0 ? SolveOutcome.Failed("no") : outcome)));

    [Fact]
    public void A_pair_is_read_without_a_problem_that_grows() => Assert.Equal("pece", Read(RefusingGrowth(Predicted([1.5, -0.5]))).Pair!.Mode);

    [Theory]
    [InlineData(8, true)]
    [InlineData(9, false)]
    public void A_predictor_longer_than_the_search_is_left_unknown(int steps, bool isRead) =>
        Assert.Equal(isRead ? steps : null, Read(Predicted([0.5, .. new double[steps - 2], 0.5])).Pair!.Predictor?.Steps);

    [Fact]
    public void A_longer_Adams_predictor_takes_no_more_solves_to_confirm()
    {
        static int Solves(double[] predictor)
        {
            List<SolveRequest> requests = [];
            Scheme scheme = Read(Amended(Predicted(predictor), (request, _, outcome) =>
            {
                requests.Add(request);
                return outcome;
            }));
            Assert.Equal(predictor.Length, scheme.Pair!.Predictor!.Steps);
            return requests.Count;
        }

        Assert.Equal(Solves([1.5, -0.5]), Solves(MultistepSolver.AdamsBashforth4.Slopes));
    }

    // So large an implicit weight keeps the corrections from converging.
    [Theory]
    [InlineData(PredictorCorrectors.MaxCorrections, true)]
    [InlineData(PredictorCorrectors.MaxCorrections + 1, false)]
    public void Corrections_are_counted_as_far_as_a_mode_can_be_written(int corrections, bool isRead)
    {
        ISubject subject = Subject.FromStep("theta", (f, t, y, h) =>
        {
            double[] slope = f(t, y);
            return Enumerable.Range(0, corrections).Aggregate(Table.Combine(y, h, [1], [slope]), (x, _) => Table.Combine(y, h, [-44, 45], [slope, f(t + h, x)]));
        });

        Assert.Equal(isRead ? corrections : null, Read(subject).Pair?.Corrections);
    }

    [Fact]
    public void A_subject_that_shows_no_prediction_on_the_grid_is_no_pair() =>
        Assert.Equal(new Scheme(), Read(Subject.FromStep("late", (f, t, y, h) => Table.Combine(y, h, [1], [f(Math.BitIncrement(t + h), y)]))));

    /// <summary>The trapezoidal rule as the corrector of an Adams predictor.</summary>
    private static MultistepSolver Predicted(double[] predictor) => MultistepSolver.AdamsBashforth2 with { Slopes = [0.5], Implicit = 0.5, Predictor = predictor };

    private static Scheme Read(ISubject subject, int order = 2) => new FormulaReader(RunnerFor(subject), order).AddTo(new());
}
