using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The table or pair in the first step of an adaptive subject, with its stages told apart by their tags.</summary>
public class OpeningStepReaderTests
{
    private static readonly Table Theta = new([[0.75]], [1], [0.75]);

    private static readonly ISubject Plain = InShares(Implicit(Theta), 0.25, 0.75);

    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    [InlineData(1)]
    public void A_table_is_read_with_any_number_of_components(int? components) =>
        IsTable(Theta, Reader(Plain.Refusing(request => request.Y0.Count > components).WithComponents(components)).Tableau(), 1e-8);

    [Fact]
    public void A_first_step_that_is_tiny_is_read_as_sharply()
    {
        const double Tiny = 1.0 / (1 << 20);

        MeasuredTableau? table = Reader(InShares(Implicit(Theta), Tiny, Tiny, 1 - (2 * Tiny))).Tableau();

        IsTable(Theta, table);
        Assert.InRange(table!.Error, 0, 1e-12);
    }

    [Fact]
    public void A_loose_iteration_without_a_Jacobian_does_not_hide_the_table() => IsTable(
        Theta, Reader(InShares(Implicit(Theta, Iteration.FixedPoint, tolerance: 1e-4), 0.0625, 0.1875, 0.25, 0.25, 0.25)).Tableau());

    [Fact]
    public void A_run_of_one_step_is_read() => IsTable(Theta, Reader(InShares(Implicit(Theta), 1)).Tableau());

    [Fact]
    public void A_relative_tolerance_alone_is_read_from_an_offset() => IsTable(Theta, Reader(Plain.WithRtolAlone()).Tableau());

    [Fact]
    public void An_explicit_table_is_not_read() => Assert.Null(Reader(InShares(Explicit(Table.Midpoint), 0.25, 0.75)).Tableau());

    [Fact]
    public void Single_precision_is_not_read() =>
        Assert.Null(Reader(Plain.DeclaredSingle()).Tableau());

    [Theory]
    [InlineData(true, 1e-7, false)]
    [InlineData(false, 1e-7, false)]
    [InlineData(false, 1e-10, true)]
    public void The_table_must_account_for_a_run_with_error_control_and_one_without(bool isControlled, double error, bool isRead)
    {
        ISubject subject = Plain.WithRelativeError(error, request => request.Y0[0] != 0 && request.Rtol < 1 == isControlled);

        Assert.Equal(isRead, Reader(subject).Tableau() is not null);
    }

    [Theory]
    [InlineData("real problems")]
    [InlineData("scripts")]
    [InlineData("error control")]
    public void A_refused_run_leaves_the_table_unread(string refused) => Assert.Null(Reader(Plain.Refusing(request => refused switch
    {
        "real problems" => request.Y0[0] != 0,
        "scripts" => request.Y0[0] == 0,
        _ => request.Rtol < 1,
    })).Tableau());

    [Theory]
    [InlineData(null)]
    [InlineData(1)]
    public void A_pair_is_read_with_the_error_of_its_entries(int? components)
    {
        var read = Reader(InShares(AdditiveTable.HeunSdirk.Step, 0.25, 0.75).AsSplit().WithComponents(components)).Pair();

        Assert.NotNull(read);
        IsTable(Table.HeunEuler, MeasuredTableau.Of(read.Value.Pair.Explicit));
        IsTable(Table.Sdirk(0.25), MeasuredTableau.Of(read.Value.Pair.Implicit));
        Assert.InRange(read.Value.Error, 1e-16, 1e-8);
    }

    [Fact]
    public void Two_explicit_halves_are_no_pair() =>
        Assert.Null(Reader(InShares(AfterJacobian(new AdditiveTable(Table.HeunEuler, Table.HeunEuler).Step), 0.25, 0.75).AsSplit()).Pair());

    [Fact]
    public void A_pair_that_gives_way_to_another_is_not_read()
    {
        Stepper changing = Switching(1, AdditiveTable.HeunSdirk.Step, AdditiveTable.HeunTrapezoidal.Step);

        Assert.Null(Reader(InShares(changing, 0.25, 0.25, 0.5).AsSplit()).Pair());
    }

    private static OpeningStepReader Reader(ISubject subject) => new(subject.UnderExamination());
}
