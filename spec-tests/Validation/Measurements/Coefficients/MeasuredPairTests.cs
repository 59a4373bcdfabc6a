using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.SampleSchemes;

namespace OdeConformance.SpecTests.Validation;

/// <summary>A predictor and a corrector that were read: their name, their order, and which of them has a slip.</summary>
public class MeasuredPairTests
{
    [Theory]
    [InlineData("adams-bashforth-2", "adams-moulton-2", 1, true, "abm-2-pece")]
    [InlineData("adams-bashforth-3", "adams-moulton-3", 2, false, "abm-3-pecec")]
    [InlineData("milne-predictor", "simpson", 1, true, "milne-pece")]
    [InlineData("milne-predictor", "hamming", 1, true, "hamming-pece")]
    [InlineData("stetter-predictor", "simpson", 1, true, "stetter-pece")]
    [InlineData("leapfrog", "adams-moulton-2", 1, true, null)]
    [InlineData("adams-bashforth-2", "bdf-2", 1, true, null)]
    [InlineData(null, "adams-moulton-2", 1, true, null)]
    public void Both_formulas_and_the_mode_give_the_name(string? predictor, string corrector, int sweeps, bool endsInE, string? name) =>
        Assert.Equal(name, (PairOf(predictor, corrector) with { Corrections = sweeps, EvaluatesLast = endsInE }).Name);

    [Theory]
    [InlineData("abm-2-pece", true)]
    [InlineData("abm-2-pec", false)]
    [InlineData("adams-moulton-2", false)]
    public void A_pair_is_a_known_one_only_in_the_same_mode(string name, bool isIt) =>
        Assert.Equal(isIt, PairOf("adams-bashforth-2", "adams-moulton-2").Is(Catalogue.Get(name)));

    [Fact]
    public void Only_a_pair_with_a_predictor_can_be_kept_as_a_method()
    {
        MeasuredPair pair = PairOf("leapfrog", "adams-moulton-2");

        Assert.True(pair.Is(pair.ToMethod()!));
        Assert.Null((pair with { Predictor = null }).ToMethod());
    }

    // Each correction gains one order on the predictor's, up to the corrector's.
    [Theory]
    [InlineData("adams-bashforth-2", 1, 3)]
    [InlineData("adams-bashforth-2", 3, 4)]
    [InlineData(null, 1, null)]
    public void The_order_follows_from_the_formulas(string? predictor, int corrections, int? order) =>
        Assert.Equal(order, new Scheme { Pair = PairOf(predictor, "adams-moulton-4") with { Corrections = corrections } }.FormulaOrder);

    [Fact]
    public void A_single_formula_has_its_own_order() => Assert.Equal(2, new Scheme { Formula = Formula("leapfrog") }.FormulaOrder);

    [Theory]
    [InlineData(1e-13)]
    [InlineData(5e-5)]
    public void A_slip_in_the_corrector_is_found_there(double error)
    {
        MeasuredPair pair = PairOf("adams-bashforth-3", "adams-moulton-3") with { Reading = new(error) };

        var (isInPredictor, result) = (pair with { Corrector = pair.Corrector.With("beta[0]", "1/12") }).Diagnose(3);

        Assert.Equal((false, new Suspect("beta[0]", "1/12", "-1/12")), (isInPredictor, result.Suspects[0]));
    }

    [Theory]
    [InlineData(1e-13)]
    [InlineData(5e-5)]
    public void A_slip_in_the_predictor_is_found_there(double error)
    {
        MeasuredPair pair = PairOf("adams-bashforth-3", "adams-moulton-3") with { Reading = new(error) };

        var (isInPredictor, result) = (pair with { Predictor = pair.Predictor!.With("beta[1]", "4/3") }).Diagnose(3);

        Assert.Equal((true, new Suspect("beta[1]", "4/3", "-4/3")), (isInPredictor, result.Suspects[0]));
    }

    [Fact]
    public void The_error_of_a_coarse_reading_does_not_hide_a_slip()
    {
        MultistepMethod slipped = Formula("adams-moulton-4").With("beta[1]", "5/24").With("beta[0]", "250000001/6000000000");

        MeasuredPair pair = PairOf("adams-bashforth-4", "adams-moulton-4") with { Corrector = slipped, Reading = new(1e-7) };

        Assert.Equal([new Suspect("beta[1]", "5/24", "-5/24")], pair.Diagnose(4).Result.Repairs[0].Suspects);
    }

    [Theory]
    [InlineData(1, 3, true)]
    [InlineData(2, 4, true)]
    [InlineData(1, 4, false)]
    public void A_predictor_needs_one_order_less_for_each_correction(int corrections, int order, bool isSound)
    {
        DiagnosisResult result = (PairOf("adams-bashforth-2", "adams-moulton-4") with { Corrections = corrections }).Diagnose(order).Result;

        Assert.Equal(isSound, result is { Repairs: [], Label: LabelDoubt.None });
    }

    [Fact]
    public void Short_weights_that_were_read_sharply_do_not_hide_a_slip()
    {
        MultistepMethod typed = Formula("adams-moulton-4")
            .With("beta[0]", "0.04166667").With("beta[1]", "0.20833333").With("beta[2]", "0.79166667");

        MeasuredPair pair = PairOf("adams-bashforth-4", "adams-moulton-4") with { Corrector = typed };

        Assert.Equal("beta[1]", Assert.Single(pair.Diagnose(4).Result.Repairs[0].Suspects).Entry);
    }

    [Fact]
    public void An_unread_predictor_is_not_blamed() => Assert.False(PairOf(null, "adams-moulton-2").Diagnose(2).IsInPredictor);

    [Fact]
    public void Digits_that_a_coarse_reading_lacks_are_no_slip()
    {
        var corrector = Formula("adams-moulton-3").With("beta[0]", "-83333/1000001");

        MeasuredPair pair = PairOf("adams-bashforth-3", "adams-moulton-3") with { Corrector = corrector, Reading = new(5e-5) };

        Assert.Empty(pair.Diagnose(3).Result.Suspects);
        Assert.NotEmpty((pair with { Reading = MeasuredTableau.Sharpest }).Diagnose(3).Result.Suspects);
    }
}
