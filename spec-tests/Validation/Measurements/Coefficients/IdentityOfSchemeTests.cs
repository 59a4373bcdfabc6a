using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What the catalogue calls a method that was read, and what may be wrong with it.</summary>
public class IdentityOfSchemeTests
{
    private static readonly Table SharedArray = new([[], [0.5], [0, 0.5], [0, 0, 1]], [0, 0, 0, 1], Table.Rk4.C);

    [Theory]
    [InlineData("radau-iia-1", "backward-euler", "radau-iia-1")]
    [InlineData(null, "radau-iia-1", "radau-iia-1")]
    [InlineData(null, "euler", "backward-euler")]
    public void The_claim_and_then_the_subject_s_name_settle_a_tie(string? claimed, string ownName, string name)
    {
        var scheme = new Scheme { Tableau = AsMeasured(Table.BackwardEuler) };

        Assert.Equal(name, new Identity(scheme, scheme.Method, new() { Method = claimed }, ownName).Name);
    }

    [Fact]
    public void A_preferred_name_that_fits_only_with_its_other_weights_gives_way() =>
        Assert.Equal("fehlberg-5-4", IdentityOf(Table.Fehlberg.Swapped(), new() { Method = "fehlberg" }).Name);

    [Theory]
    [InlineData("rk4")]
    [InlineData("zonneveld")]
    public void A_stage_for_the_estimate_tells_a_pair_from_the_method_inside_it(string name) =>
        Assert.Equal(name, IdentityOf(Zoo.Published(name)).Name);

    [Theory]
    [InlineData(1e-13, 1e-10, true)]
    [InlineData(1e-13, 1e-6, false)]
    [InlineData(1e-5, 1e-6, true)]
    public void A_table_fits_within_its_reading_or_the_limit_of_a_claim(double error, double gap, bool fits)
    {
        RungeKuttaMethod read = AsMeasured(Table.Midpoint with { B = [0, 1 + gap] }).ToMethod();

        Assert.Equal(fits, Recognition.Fit(read, AsMeasured(Table.Midpoint).ToMethod(), new(error)) is not null);
    }

    [Theory]
    [InlineData(1e-6, 1e-7, true)]
    [InlineData(1e-15, 5e-14, false)]
    public void Only_a_coarse_table_takes_the_catalogue_s_digits(double error, double gap, bool isSharpened)
    {
        Identity identity = IdentityOf(Table.Gauss2.WithA(1, 2, Table.Gauss2.A[0][1] + gap), error: error);

        Assert.Equal(("gauss-2", isSharpened), (identity.Name, identity.Sharpened != identity.Method));
        Assert.Equal(Table.Gauss2.A[0][1], ((RungeKuttaMethod)identity.Sharpened!).A[0][1].ToDouble(), 1e-13);
        Assert.InRange(identity.AnalysisReading.RelativeError, 1e-14, 1e-11);
    }

    [Fact]
    public void An_unknown_table_is_analysed_as_coarsely_as_it_was_read()
    {
        Identity identity = IdentityOf(Table.Sdirk(0.2), error: 1e-7);

        Assert.Equal((identity.Method, identity.Reading), (identity.Sharpened, identity.AnalysisReading));
    }

    [Theory]
    [InlineData(true, 0.2, 1e-7, true)]
    [InlineData(false, 0.2, 1e-7, false)]
    [InlineData(true, 0.2, 1e-15, false)]
    [InlineData(true, 0.7886751345948129, 1e-7, false)]
    public void An_unknown_table_read_coarsely_through_an_iteration_is_blurred(bool iterates, double gamma, double error, bool isBlurred) =>
        Assert.Equal(isBlurred, IdentityOf(new Scheme { Tableau = AsMeasured(Table.Sdirk(gamma), error), Iterates = iterates }).IsBlurred);

    [Fact]
    public void A_pair_has_the_name_and_the_file_of_its_two_formulas()
    {
        Identity identity = IdentityOf(new Scheme { Pair = PairOf("adams-bashforth-2", "adams-moulton-2") });

        Assert.Equal("abm-2-pece", identity.Name);
        Assert.IsType<PredictorCorrectorMethod>(identity.Whole);
    }

    [Fact]
    public void Only_an_explicit_table_of_three_stages_or_more_shows_a_shared_array()
    {
        Assert.True(IdentityOf(SharedArray).UsesOnlyLatestSlope);
        Assert.False(IdentityOf(Table.Midpoint).UsesOnlyLatestSlope);
        Assert.False(IdentityOf(SharedArray.WithA(4, 2, 0.25)).UsesOnlyLatestSlope);
        Assert.False(IdentityOf(SharedArray with { B = [0, 0, 0.5, 0.5] }).UsesOnlyLatestSlope);
        Assert.False(IdentityOf(SharedArray.WithA(4, 4, 0.25)).UsesOnlyLatestSlope);
    }

    [Fact]
    public void A_shared_array_leads_back_to_the_method_with_those_nodes_and_the_claimed_order()
    {
        Identity identity = IdentityOf(SharedArray, new() { Order = 4 });

        Assert.Equal(
            [new("b[1]", "0", "1/6"), new("b[2]", "0", "1/3"), new("b[3]", "0", "1/3"), new Suspect("b[4]", "1", "1/6")],
            identity.Diagnosis.Suspects.OrderBy(suspect => suspect.Entry, StringComparer.Ordinal));
    }

    [Fact]
    public void Known_nodes_alone_are_no_reason_to_blame_many_entries()
    {
        Table other = new([[], [0.5], [0.25, 0.25], [0.5, 0.125, 0.375]], [0.1, 0.2, 0.3, 0.4], Table.Rk4.C);

        Assert.Empty(IdentityOf(other, Zoo.Order(4)).Diagnosis.Suspects);
    }

    [Fact]
    public void A_shared_array_with_unknown_nodes_has_no_repair() =>
        Assert.Empty(IdentityOf(SharedArray.WithA(2, 1, 0.3).WithA(4, 3, 0.8).WithRowSums(), Zoo.Order(4)).Diagnosis.Suspects);

    [Theory]
    [InlineData(1e-15)]
    [InlineData(1e-7)]
    public void A_slip_is_named_although_the_embedded_weights_are_not_in_the_table(double error) =>
        Assert.Equal(
            new Suspect("a[3,1]", "1", "-1"), IdentityOf(Table.Kutta3.WithA(3, 1, 1), Zoo.Order(3, 2), error).Diagnosis.Suspects[0]);

    [Fact]
    public void The_error_of_a_coarse_reading_does_not_hide_a_slip()
    {
        Method read = AsMeasured(Table.Unlisted4.WithA(4, 2, 2)).ToMethod().With("b[1]", "1000000001/6000000000");

        Repair repair = IdentityOf(new Scheme { Table = read, FormulaReading = new(1e-7) }, Zoo.Order(4)).Diagnosis.Repairs[0];

        Assert.Equal([new Suspect("a[4,2]", "2", "-2")], repair.Suspects);
    }

    [Fact]
    public void No_entry_is_blamed_in_one_of_many_tables_that_take_the_same_steps()
    {
        var scheme = new Scheme { Table = Catalogue.Get("kutta-3").With("a[3,1]", "1"), IsOneOfManyTables = true };

        Assert.Empty(IdentityOf(scheme, Zoo.Order(3)).Diagnosis.Suspects);
    }

    [Theory]
    [InlineData(true, "gamma[3,1]", "1/4", "-1/4")]
    [InlineData(false, "m[1]", "-2", "2")]
    public void A_Rosenbrock_slip_is_named_in_the_form_in_which_it_is_one_entry(bool isStandard, string entry, string typed, string meant)
    {
        var known = ((RosenbrockWMethod)Catalogue.Get("rodas3")).WithoutEstimate();
        var slipped = (RosenbrockWMethod)(isStandard ? known.ToStandardForm() : known).With(entry, typed);

        Identity identity = IdentityOf(new Scheme { Table = isStandard ? slipped.ToTransformedForm() : slipped }, Zoo.Order(3, 2));

        Assert.Equal([new Suspect(entry, typed, meant)], identity.Diagnosis.Repairs[0].Suspects);
    }

    [Theory]
    [InlineData("fixed, with a Jacobian", nameof(Hindrance.UsesJacobianInFormula))]
    [InlineData("fixed, refusing scripts", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("adaptive, with a Jacobian", nameof(Hindrance.UsesJacobianInFormula))]
    [InlineData("adaptive, with a stale slope", nameof(Hindrance.TableDoesNotPredictRun))]
    [InlineData("adaptive, with one stage", nameof(Hindrance.TableDoesNotPredictRun))]
    public void A_subject_without_an_identity_says_why(string sort, string why)
    {
        ISubject subject = sort switch
        {
            "fixed, with a Jacobian" => FixedSteps(RosenbrockSamples.OneStage.Step).Unreadable(),
            "fixed, refusing scripts" => FixedSteps(Explicit(Table.Euler)).Refusing(request => request.T1 == 1),
            "adaptive, with a Jacobian" => InShares(RosenbrockSamples.OneStage.Step, 0.25, 0.25, 0.5).Unreadable(),
            "adaptive, with a stale slope" => Uneven(new(Explicit(Table.Rk4), 0.25, 0.25, 0.5) { Fault = Fault.ReusesLastSlope }),
            _ => Uneven(InShares(Explicit(Table.Euler), 0.25, 0.25, 0.5)),
        };

        Assert.Equal(Enum.Parse<Hindrance>(why), subject.UnderExamination().Identity.Obstacle?.Kind);
    }

    [Fact]
    public void A_glimpsed_table_counts_once_the_trees_bear_it_out() =>
        Assert.Equal(
            "backward-euler", InShares(Implicit(Table.BackwardEuler), 0.25, 0.75).Unreadable().UnderExamination().Identity.Value.Name);

    [Fact]
    public void A_table_that_is_used_only_on_short_intervals_does_not_count()
    {
        PresetStepSolver brief = InShares(Implicit(Table.BackwardEuler), 1), usual = InShares(Implicit(Table.Gauss2), 1);
        ISubject subject = Subject.From(brief.Info, (request, f) => (request.T1 < 0.01 ? brief : usual).Solve(request, f));

        Assert.Null(subject.Unreadable().UnderExamination().Identity.ValueOrNull);
    }

    [Fact]
    public void An_order_that_varies_is_the_reason_that_there_is_no_table() =>
        Assert.Equal(Hindrance.OrderVaries, Zoo.VariableOrder(Claims.None).UnderExamination().Identity.Obstacle?.Kind);

    [Fact]
    public void The_first_pair_of_a_code_whose_order_varies_is_not_its_method()
    {
        PresetStepSolver opening = InShares(AdditiveTable.HeunSdirk.Step, 1);
        ISubject varying = Zoo.VariableOrder(Claims.None);
        Examination examination = Subject.From(
            opening.Info with { Form = ProblemForm.Split, Supports = Features.FirstStep },
            (request, f) => (request.FirstStep is null ? varying : opening).Solve(request, f)).UnderExamination();

        Assert.IsType<AdditiveMethod>(examination.Scheme.Value.Table);
        Assert.Equal(Hindrance.OrderVaries, examination.Identity.Obstacle?.Kind);
    }
}
